// This reads the bench's real manual and posts in place, so it runs only where SHARED_DIR names them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { structuredPatch } from 'diff';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { copyManual, readBench } from '../../bench/data.mjs';
import { ROOT } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { isWrite } from '../support/github';
import { march, startScenario } from '../support/scenario';
import { BRANCH, issuesIn, publishManual, tickedIn } from '../support/settling';

test.skipIf(!process.env.SHARED_DIR)(
  '25 claims of the real manual are settled with one merge',
  { timeout: 300_000 },
  async () => {
    const bench = readBench(join(process.env.SHARED_DIR, 'bench'));
    const forum = await startDiscourse();
    const { manual, match, settle, citation } = load(
      readFileSync(join(ROOT, 'aurora-monitor/config.yaml'), 'utf8'),
    );
    const scenario = await startScenario({
      sources: {
        forum: {
          type: 'discourse',
          url: forum.url,
          site_name: 'Aurora Forums',
          developers: { developer: 'Steve Walmsley' },
        },
      },
      config: {
        manual: { ...manual, path: 'real' },
        match: { ...match, meaning: undefined },
        settle,
        citation,
      },
      issues: JSON.parse(readFileSync(bench.issues, 'utf8')),
    });
    const { github, cwd } = scenario;
    copyManual(bench.manual, join(cwd, 'real'));
    publishManual(scenario, 'real');
    for (const [index, { title, text }] of bench.sets
      .find(({ name }) => name === 'developer')
      .items.entries())
      forum.addPost({ title, text, topic: index + 1, username: 'developer' });
    async function run(day) {
      github.requests.length = 0;
      const result = await scenario.run(march(day));
      expect(result, result.stderr).toMatchObject({ code: 0 });
      return github.openOn(BRANCH);
    }

    await scenario.backfill(march(2));
    const pull = await run(3);
    expect(tickedIn(pull)).toHaveLength(25);
    const [unticked] = tickedIn(pull);
    github.untick(pull, unticked);
    await run(4);
    const merged = tickedIn(pull);
    expect(merged).not.toContain(unticked);
    await run(5);
    expect(github.operations().filter(isWrite)).toEqual(['Commit']);

    const lines = Object.values(github.changesOn(BRANCH))
      .flatMap(([before, after]) => structuredPatch('', '', before, after, '', '', { context: 0 }).hunks)
      .flatMap((hunk) => hunk.lines.filter((line) => line.length > 1));
    const removed = lines.filter((line) => line.startsWith('-'));
    expect(removed.filter((line) => !/unverified/i.test(line))).toEqual([]);
    expect(removed.length).toBeLessThanOrEqual(25);
    // One post has one entry on a page, however many claims it bears out there.
    const listed = pull.body.split('## In doubt')[0];
    const cited = [...listed.matchAll(/^ {2}— .*?\]\((\S+)\)[^]*?\[(\S+), line \d+\]/gm)];
    expect(cited).toHaveLength(25);
    const entries = new Set(cited.map(([, post, page]) => `${post} ${page}`)).size;
    expect(lines.filter((line) => line.startsWith('+\\hypertarget'))).toHaveLength(entries);
    expect(lines.filter((line) => line.startsWith('+'))).toHaveLength(removed.length + entries);

    const commit = github.merge(pull);
    const next = await run(6);
    expect(tickedIn(next).filter((id) => ![unticked, ...merged].includes(id))).toHaveLength(25);
    const credits = scenario.commentsWith(`Verified in commit ${commit}. Source: Steve Walmsley`);
    expect(credits.map(({ issue }) => issue).sort()).toEqual([...new Set(issuesIn({ body: listed }))]);

    const findings = github
      .file('aurora-monitor/evidence/2026.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const conflicts = findings.filter(
      ({ match, excerpt }) => match?.stance === 'contradicts' && /\d/.test(excerpt.conflict?.post),
    );
    github.addComment(next.number, `/monitor fix ${conflicts.map(({ id }) => id).join(' ')}`, 'maintainer');
    await run(7);
    const fixes = github.pulls.filter(({ head }) => head.ref !== BRANCH);
    expect(conflicts.length).toBeGreaterThan(0);
    expect(fixes.flatMap(tickedIn).sort()).toEqual(conflicts.map(({ id }) => id).sort());
    // What words cannot correct safely keeps its marker.
    const markersIn = (text) => text.match(/unverified/gi).length;
    for (const { head } of fixes.filter(({ title }) => title.startsWith('Needs your wording')))
      for (const [before, after] of Object.values(github.changesOn(head.ref)))
        expect(markersIn(after)).toBe(markersIn(before));
  },
);
