import { expect, test } from 'vitest';
import { startFeed } from '../support/feed';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import { BOT_CHECK, channelsYaml, PILOT, rollingVtt, SPEECH, startYoutube, video } from '../support/youtube';

test("a restored forum's new post gets its comment, the undone one keeps its row, and the digest tells", async () => {
  const { github, post, run, rowsWith, commentsWith } = await startForumScenario();
  const undone = post(EVIDENCE[104], 3);
  await run(march(4));
  post(EVIDENCE[103], 5, { id: undone.id, topic: 2 });
  expect(await run(march(8))).toMatchObject({ code: 0, stderr: expect.stringContaining('restored') });
  for (const issue of [103, 104]) {
    expect([commentsWith(EVIDENCE[issue]).length, rowsWith(`#${issue}`).length]).toEqual([1, 1]);
  }
  expect(github.discussions.at(-1).body).toContain('restored from a backup');
});

test('a feed that moves draws a comment for its new entry alone', async () => {
  const site = await startFeed();
  const { github, run, backfill } = await startScenario({
    sources: { blog: { type: 'feed', url: site.feedUrl } },
  });
  site.addEntry({ text: EVIDENCE[107], at: march(1) });
  await backfill(march(2));
  site.addEntry({ text: EVIDENCE[104], at: march(3) });
  await run(march(4));
  site.addEntry({ text: EVIDENCE[103], at: march(5) });
  site.addEntry({ text: EVIDENCE[105], at: march(0) });
  for (const entry of site.entries) {
    Object.assign(entry, {
      guid: `new-${entry.guid}`,
      link: `/new${entry.link}`,
      text: `${entry.text} Read on.`,
    });
  }
  expect(await run(march(8))).toMatchObject({ code: 0, stderr: expect.stringContaining('have moved') });
  expect(github.comments.map(({ issue }) => issue)).toEqual([104, 103]);
  expect(github.discussions.map(({ body }) => body).join()).toMatch(/#105[^]*have moved|have moved[^]*#105/);
});

test('a video from a blocked backfill gets a row, and no comment, when the block lifts', async () => {
  const site = await startYoutube([
    video('probes', -90, { captions: rollingVtt({ 0: SPEECH, 60: EVIDENCE[104] }) }),
  ]);
  const files = { 'aurora-monitor/channels.yaml': channelsYaml(PILOT) };
  const { github, run, backfill, rowsWith } = await startScenario({
    sources: { youtube: site.settings },
    files,
  });
  site.ytDlpError = BOT_CHECK;
  site.prepare();
  await backfill(march(2));
  site.ytDlpError = undefined;
  site.prepare();
  expect((await run(march(8))).code).toBe(0);
  expect([github.comments.length, rowsWith('#104').length]).toEqual([0, 1]);
});
