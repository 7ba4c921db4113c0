import { expect, it } from 'vitest';
import { changelog } from '../../src/sources/changelog';
import { writeFiles } from '../support/bundle';
import { quietWorld } from '../support/reading';
import { EVIDENCE, march, startScenario } from '../support/scenario';

const OLD = '## [1.0.0] - 2026-01-05\n\n### Removed\n\n- Tolls on tugs.\n';

async function setUp() {
  const scenario = await startScenario({ sources: { notes: { type: 'changelog', path: 'docs/NEWS.md' } } });
  const write = (text) => writeFiles(scenario.cwd, { 'docs/NEWS.md': text });
  const world = quietWorld({ cwd: scenario.cwd, env: { GITHUB_REPOSITORY: 'kiln/kiln' } });
  const source = changelog.open(changelog.settings.parse({ type: 'changelog', path: '.\\docs\\NEWS.md' }), {
    world,
  });
  const reader = {
    async read(text) {
      write(text);
      const { items, cursor } = (await source.read(reader.cursor, 'steady-state').next()).value;
      reader.cursor = cursor;
      return items;
    },
  };
  return { ...scenario, write, reader };
}

it('gives each release once, with its credit, and then only its edits', async () => {
  const { reader } = await setUp();
  expect(await reader.read(`## Unreleased\n- Soon.\n\n${OLD}`)).toEqual([
    {
      id: '1.0.0',
      title: '1.0.0 - 2026-01-05',
      text: '### Removed\n- Tolls on tugs.',
      version: '1.0.0',
      author: 'kiln/kiln',
      authority: 'changelog',
      url: 'https://github.com/kiln/kiln/blob/HEAD/docs/NEWS.md#100---2026-01-05',
      publishedAt: '2026-01-05T00:00:00.000Z',
    },
  ]);
  expect(await reader.read('')).toEqual([]);
  expect(await reader.read(OLD.replaceAll('\n', '\r\n'))).toEqual([]);
  expect(await reader.read(`## 1.1\n- Soon.\n\n${OLD}- Tolls on barges.\n`)).toMatchObject([
    { id: '1.1', notes: ['dated by when it was first seen'] },
    { id: '1.0.0', text: '### Removed\n- Tolls on barges.', notes: ['added or changed in an edit'] },
  ]);
});

it('reads the newest releases of a long file that is oldest first, and keeps its cursor small', async () => {
  const { reader } = await setUp();
  const release = (_, at) =>
    `## 1.${at}\n${Array.from('abcdef', (letter) => `- ${letter} ${at}\n`).join('')}`;
  const text = Array.from({ length: 1100 }, release).join('\n');
  const items = await reader.read(text);
  expect([items.length, items[0].id]).toEqual([1000, '1.1099']);
  expect(JSON.stringify(reader.cursor).length).toBeLessThan(80_000);
  expect(await reader.read(text.replace('- a 100\n', '- z\n'))).toMatchObject([
    { id: '1.100', history: true },
  ]);
});

it('refuses a path outside the repository', () => {
  for (const path of ['../NEWS.md', '/etc/NEWS.md', 'docs/../../NEWS.md'])
    expect(changelog.settings.safeParse({ type: 'changelog', path }).error.message).toContain(
      'inside the repository',
    );
});

it('names a missing file, and comments once on a new release', async () => {
  const { write, backfill, run, commentsWith } = await setUp();
  const failed = await backfill(march(1));
  expect(failed.code).toBe(1);
  expect(failed.stdout + failed.stderr).toMatch(/NEWS\.md does not exist\. Check the source's "path"/);
  write(OLD);
  expect(await backfill(march(2))).toMatchObject({ code: 0 });
  write(`## 1.1.0 (3 March 2026)\n\n* ${EVIDENCE[104]}\n\n${OLD}`);
  for (const day of [3, 4]) expect(await run(march(day))).toMatchObject({ code: 0 });
  expect(commentsWith('NEWS.md#110-3-march-2026')).toMatchObject([
    { issue: 104, body: expect.stringContaining('changelog') },
  ]);
});
