import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/bundle';
import { EVIDENCE, march, startScenario } from '../support/scenario';

const fields = (link) => ({
  link,
  author: 'example_pilot',
  date: '2026-03-02',
  passage: EVIDENCE[105].replace('any', 'every'),
});

const WAYS = {
  issue({ github }, link) {
    const body = Object.entries(fields(link)).map(([name, value]) => `### ${name}\n\n${value}`);
    github.addIssue({ number: 200, body: body.join('\n\n'), labels: [{ name: 'monitor-inbox' }] });
    return {};
  },
  dispatch(_, link) {
    const folder = tempFolder({ 'event.json': JSON.stringify({ client_payload: fields(link) }) });
    return { GITHUB_EVENT_NAME: 'repository_dispatch', GITHUB_EVENT_PATH: join(folder, 'event.json') };
  },
};

test.each([
  ['issue', 'https://www.reddit.com/r/farlight/comments/abc/', false],
  ['dispatch', 'https://discord.com/channels/1/2/3', false],
  ['dispatch', 'https://blog.example/unrest', true],
])('words handed in by %s from %s are stored: %s', async (way, link, isStored) => {
  const scenario = await startScenario({ sources: { inbox: { type: 'inbox' } } });
  const { github, run, cwd } = scenario;
  const env = WAYS[way](scenario, link);
  for (const day of [3, 3]) expect(await run(march(day), [], { env })).toMatchObject({ code: 0 });
  await run(march(8));

  expect(scenario.commentsWith('every colony')).toMatchObject([
    { issue: 105, body: expect.stringContaining(link) },
  ]);
  expect(scenario.rowsWith('every colony')).toMatchObject([
    { text: expect.stringContaining('example\\_pilot') },
  ]);
  const submissions = github.issues.filter(({ labels }) => labels[0].name === 'monitor-inbox');
  expect(submissions.map(({ state }) => state)).toEqual(isStored ? [] : ['closed']);
  const cached = readdirSync(cwd, { recursive: true }).filter((path) => path.endsWith('.jsonl'));
  const kept = JSON.stringify([
    github.filesAt('main'),
    cached.map((path) => readFileSync(join(cwd, path), 'utf8')),
  ]);
  expect(['every colony', 'example_pilot', link].map((text) => kept.includes(text))).toEqual([
    isStored,
    isStored,
    isStored,
  ]);
});

test('a submission reaches the cache though the run on its issue cannot save one', async () => {
  const scenario = await startScenario({ sources: { inbox: { type: 'inbox' } } });
  const cache = join(scenario.cwd, '.aurora-monitor-cache');
  WAYS.issue(scenario, 'https://blog.example/unrest');
  await scenario.run(march(3), [], { env: { GITHUB_EVENT_NAME: 'issues' } });
  rmSync(cache, { recursive: true });
  for (const day of [4, 5]) await scenario.run(march(day), [], { env: { GITHUB_EVENT_NAME: 'schedule' } });

  expect(readdirSync(join(cache, 'inbox')).filter((name) => name.endsWith('.jsonl'))).toEqual([
    '2026-03-04.jsonl',
  ]);
  expect(readFileSync(join(cache, 'inbox/2026-03-04.jsonl'), 'utf8')).toContain('every colony');
  expect(scenario.commentsWith('every colony')).toHaveLength(1);
});
