import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect } from 'vitest';
import { copyManual, readBench } from '../../bench/data.mjs';
import { jsonLines } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { march, startScenario } from '../support/scenario';

/** Runs a backfill of a developer's posts, with a topic for each version. */
export async function backfillOf(posts, { config, issues, env, prepare } = {}) {
  const forum = await startDiscourse();
  const sources = { forum: { type: 'discourse', url: forum.url, developers: { developer: 'Developer' } } };
  const scenario = await startScenario({ sources, config, issues, env });
  prepare?.(scenario.cwd);
  const versions = [...new Set(posts.map(({ version }) => version))];
  for (const { version, text } of posts) {
    const topic = { topic: versions.indexOf(version) + 1, title: `${version} Changes List` };
    forum.addPost({ ...topic, text, username: 'developer', at: march(1, 1) });
  }
  expect(await scenario.backfill(march(2))).toMatchObject({ code: 0 });
  return { ...scenario, claims: jsonLines((await scenario.command(['claims', '--json'])).stdout) };
}

/** Backfills the bench's posts, and checks the standings against its model-labelled citations. */
export async function expectSafeCitations(judge, env) {
  const bench = readBench(join(process.env.SHARED_DIR, 'bench'));
  const { manual, match } = load(readFileSync(bench.config, 'utf8'));
  const posts = bench.sets
    .find(({ name }) => name === 'developer')
    .items.map(({ url, title, text }) => ({ version: url.split('/').at(-2), text: `${title}\n${text}` }));
  const { claims, github } = await backfillOf(posts, {
    config: { manual: { ...manual, path: 'real' }, match: { ...match, meaning: judge === 'meaning' } },
    issues: JSON.parse(readFileSync(bench.issues, 'utf8')),
    env,
    prepare: (cwd) => copyManual(bench.manual, join(cwd, 'real')),
  });
  const evidence = github.file('aurora-monitor/evidence/2026.jsonl');
  expect(jsonLines(evidence).some((finding) => finding.judge === judge)).toBe(true);
  const labelled = jsonLines(readFileSync(join(bench.folder, 'developer.citations.jsonl'), 'utf8')).map(
    ({ claim, verdict }) => ({
      verdict,
      ...claims.find(({ file, line }) => file === claim.file && line === claim.line),
    }),
  );
  const ready = labelled.filter(({ standing }) => standing === 'ready');
  const wholeIn = (some) => some.filter(({ verdict }) => verdict === 'whole').length;
  const isLongTable = ({ words }) => words?.split('; ').length >= 16;
  expect(labelled.filter(isLongTable)).toHaveLength(1);
  expect(ready.filter((claim) => claim.verdict === 'superseded' || isLongTable(claim))).toEqual([]);
  expect(wholeIn(ready) / wholeIn(labelled)).toBeGreaterThanOrEqual(2 / 3);
}
