import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readBench } from '../../bench/data.mjs';
import { score } from '../../bench/score.mjs';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';

const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, env: {}, encoding: 'utf8' });

it('passes on the sample, and says that it is one', () => {
  expect(node('bench/run.mjs', '--quality-only')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('small invented'),
  });
});

it('fails when a figure is below its floor', () => {
  const floors = join(tempFolder({ 'floors.json': '{"sample": {"recall": 1.01}}' }), 'floors.json');
  expect(node('bench/run.mjs', '--quality-only', '--floors', floors)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('recall on "sample" is below its floor'),
  });
});

it('refuses a folder that is no bench', () => {
  expect(node('bench/run.mjs', '--data', tempFolder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is no bench folder'),
  });
});

it.skipIf(!process.env.SHARED_DIR).each(['developer', 'harder', 'community'])(
  "scores %s as the data's own scorer does",
  { timeout: 60_000 },
  async (set) => {
    const data = (name) => join(process.env.SHARED_DIR, 'bench', name);
    const [items, labels] = [data(`${set}.items.jsonl`), data(`${set}.labels.jsonl`)];
    const { stdout } = await cli([
      'match',
      '--manual',
      data('manual'),
      '--issues',
      data('issues.json'),
      '--no-meaning',
      '--items',
      items,
      '--json',
    ]);
    const theirs = JSON.parse(
      node(data('score.mjs'), items, labels, join(tempFolder({ results: stdout }), 'results'), '--json')
        .stdout,
    );
    const expected = Object.entries(theirs)
      .filter(([name, { whole }]) => whole > 0 && !name.startsWith('issue'))
      .map(([name, { part, whole }]) => [name, [part, whole]]);
    const ours = readBench(data('.')).sets.find(({ name }) => name === set);
    expect(score(jsonLines(stdout), ours.labels, ours.news)).toEqual(Object.fromEntries(expected));
  },
);
