// These read the bench's real manual and posts in place, so they run only where SHARED_DIR names them.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { copyManual, readBench } from '../../bench/data.mjs';
import { cli, jsonLines, tempFolder } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { march, startScenario } from '../support/scenario';

describe.skipIf(!process.env.SHARED_DIR)('with the real manual', { timeout: 120_000 }, () => {
  const bench = () => readBench(join(process.env.SHARED_DIR, 'bench'));
  const setOf = ({ sets }, wanted) => sets.find(({ name }) => name === wanted);

  it('a patch note comes through once its pages are taken out', async () => {
    const data = bench();
    const { itemsPath, labels } = setOf(data, 'harder');
    const evidence = labels.filter(({ grade }) => grade === 'evidence');
    const manual = tempFolder();
    copyManual(data.manual, manual);
    for (const { claim } of evidence) rmSync(join(manual, claim.file), { force: true });
    const issues = join(tempFolder({ 'issues.json': '[]' }), 'issues.json');
    const posts = new Set(evidence.map(({ item }) => item));
    const shareInTriage = async (folder) => {
      const args = ['--manual', folder, '--issues', issues, '--items', itemsPath, '--no-meaning', '--json'];
      const results = jsonLines((await cli(['match', ...args])).stdout);
      return results.filter(({ id, triage }) => posts.has(id) && triage.length > 0).length / posts.size;
    };
    // The manual repeats itself, so it still has some of these posts on other pages.
    expect(await shareInTriage(manual)).toBeGreaterThan(0.8);
    expect(await shareInTriage(data.manual)).toBeLessThan(0.5);
  });

  it('a report and a week have at most 20 open rows each, and every entry that waits, which then lapses', async () => {
    const data = bench();
    const forum = await startDiscourse();
    const { manual, match } = load(readFileSync(data.config, 'utf8'));
    const { github, cwd, command, backfill, run } = await startScenario({
      sources: { forum: { type: 'discourse', url: forum.url, developers: { developer: 'Developer' } } },
      config: { manual: { ...manual, path: 'real' }, match: { ...match, meaning: false } },
      issues: JSON.parse(readFileSync(data.issues, 'utf8')),
    });
    copyManual(data.manual, join(cwd, 'real'));
    const post = (name, day) => {
      for (const { title, text, author } of setOf(data, name).items) {
        const username = name === 'community' ? author : 'developer';
        forum.addPost({ title, text, username, topic: forum.posts.size + 1, at: march(day, 1) });
      }
    };
    post('developer', 1);
    expect(await backfill(march(2))).toMatchObject({ code: 0 });
    for (const name of ['harder', 'community']) post(name, 4);
    expect(await run(march(8))).toMatchObject({ code: 0 });

    const texts = github.discussions.map((each) =>
      [each, ...each.replies].map(({ body }) => body).join('\n'),
    );
    expect(texts).toHaveLength(2);
    for (const text of texts) {
      const open = text.replace(/<details>[^]*?<\/details>/g, '').match(/^\| `/gm);
      expect(open.length).toBeLessThanOrEqual(20);
    }
    const waitingOn = async (day) =>
      JSON.parse((await command(['status', '--json', '--now', march(day)])).stdout).sources[0].undecided;
    const undecided = await waitingOn(8);
    expect(undecided.length).toBeGreaterThan(20);
    expect(undecided.filter((id) => !texts.some((text) => text.includes(`\`${id}\``)))).toEqual([]);

    expect(await run(march(8 + 12 * 7))).toMatchObject({ code: 0 });
    const urgent = jsonLines(github.file('aurora-monitor/evidence/2026.jsonl'))
      .filter(({ match }) => match?.stance === 'contradicts' && match.confidence !== 'low')
      .map(({ id }) => id)
      .filter((id) => undecided.includes(id));
    expect(urgent.length).toBeGreaterThan(0);
    expect((await waitingOn(8 + 12 * 7)).sort()).toEqual(urgent.sort());
  });
});
