import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, ROOT, writeFiles } from '../support/bundle';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE } from '../support/scenario';
import { afterBackfill, CORRECTION } from './support';

const itemsOf = ({ cwd }) => jsonLines(readFileSync(join(cwd, 'items.jsonl'), 'utf8'));

async function afterDecisions() {
  const scenario = await afterBackfill([
    `Hello all.\n${EVIDENCE[103]}`,
    EVIDENCE[102],
    EVIDENCE[105],
    CORRECTION,
  ]);
  const [good, bad, dropped, novel] = ['Dense nebulae', 'tanker', 'Unrest', 'caravan'].map(scenario.idOf);
  await scenario.decide([
    `accept ${good} ${bad}`,
    `wrong ${bad}`,
    `dismiss ${bad} ${dropped}`,
    `issue ${novel}`,
  ]);
  return { ...scenario, ids: { good, bad, dropped, novel } };
}

test('says of each finding what its decision says, at the line where its claim now stands', async () => {
  const scenario = await afterDecisions();
  const { cwd, ids } = scenario;
  const page = 'manual/3.1-sensors.md';
  writeFiles(cwd, { [page]: `\n\n${readFileSync(join(cwd, page), 'utf8')}` });

  const labels = jsonLines((await scenario.command(['labels', '--items', 'items.jsonl'])).stdout);
  const item = expect.stringMatching(/^forum:/);
  expect(labels).toEqual([
    { item, finding: ids.bad, decision: 'wrong', claim: { file: '2.1-engines.md', line: 15 }, issues: [102] },
    { item, finding: ids.dropped, decision: 'dismiss' },
    expect.objectContaining({ finding: ids.novel, kind: 'triage', section: '5.1-trade.md' }),
    {
      item,
      finding: ids.good,
      decision: 'accept',
      claim: { file: '3.1-sensors.md', line: 9 },
      issues: [103],
      grade: 'evidence',
      stance: 'supports',
      quotes: [expect.stringContaining(EVIDENCE[103])],
    },
  ]);
  expect(itemsOf(scenario).map(({ id }) => id)).toEqual(labels.toSpliced(1, 1).map((label) => label.item));
  expect(itemsOf(scenario).at(-1).text).toBe(`Hello all.\n${EVIDENCE[103]}`);

  rmSync(join(cwd, '.aurora-monitor-cache'), { recursive: true });
  expect((await scenario.command(['labels', '--items', 'items.jsonl'])).code).toBe(2);
  await scenario.command(['labels', '--items', 'items.jsonl', '--force']);
  expect(itemsOf(scenario).at(-1).text).toBe(labels.at(-1).quotes[0]);
});

test('labels the claim that a row was routed to, and never writes what Reddit said', async () => {
  const reddit = await startReddit();
  reddit.addPost({ text: EVIDENCE[105], at: '2026-03-01T12:00:00Z' });
  const scenario = await afterBackfill([CORRECTION], {
    sources: { reddit: { type: 'reddit', ...reddit.config() } },
    env: REDDIT_ENV,
  });
  await scenario.decide([`route ${scenario.idOf('caravan')} #104`]);
  await scenario.decide(['accept all'], 'Reddit');

  const { stdout } = await scenario.command(['labels']);
  expect(jsonLines(stdout)).toMatchObject([
    { decision: 'route', grade: 'evidence', issues: [104], claim: { line: 13 } },
    { decision: 'accept', grade: 'evidence', issues: [105] },
  ]);
  expect(stdout).not.toContain('Unrest');
  expect(jsonLines((await scenario.command(['labels', '--items', 'items.jsonl'])).stdout)).toHaveLength(1);
  expect(itemsOf(scenario)).toMatchObject([{ source: 'forum' }]);
});

test.skipIf(!process.env.SHARED_DIR)("gives a pair of files that the bench's scorer takes", async () => {
  const { command, cwd } = await afterDecisions();
  const labels = await command(['labels', '--items', 'items.jsonl']);
  const issues = join(ROOT, 'fixtures/issues.json');
  const results = await command(['match', '--issues', issues, '--items', 'items.jsonl', '--json']);
  writeFiles(cwd, { 'labels.jsonl': labels.stdout, 'results.jsonl': results.stdout });

  const scorer = join(process.env.SHARED_DIR, 'bench/score.mjs');
  const args = [scorer, 'items.jsonl', 'labels.jsonl', 'results.jsonl', '--json'];
  expect(JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }))).toMatchObject({
    recall: { part: 1, whole: 1 },
    useful: { part: 1, whole: 2 },
    triaged: { part: 1, whole: 1 },
  });
});
