import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, writeFiles } from '../support/bundle';
import { EVIDENCE, startScenario } from '../support/scenario';
import {
  API_KEY,
  BOT_CHECK,
  channelsYaml,
  onDay,
  PILOT,
  rollingVtt,
  SPEECH,
  startYoutube,
  video,
} from '../support/youtube';

const HEARD = 'serve a probes expire after 180 days and cannot be recovered by their launcher';
const CHATTER = 'okay so let me just click on this and then we can have a look around';
const CAPTIONS = rollingVtt({ 0: SPEECH, 740: `${CHATTER} ${CHATTER} ${HEARD} ${CHATTER}` });
const SPOKEN_AT = 740 + CHATTER.split(' ').length;

/** A monitor whose backfill is done on Sunday, the 1st. */
async function start({ videos = [video('earlier', -30)], ...options } = {}) {
  const site = await startYoutube(videos);
  const files = {
    'aurora-monitor/channels.yaml': channelsYaml(PILOT),
    'aurora-monitor/dictionary.yaml': 'survey probes: [serve a probes]',
  };
  const scenario = await startScenario({ sources: { youtube: site.settings }, files, ...options });
  site.prepare();
  expect((await scenario.backfill(onDay(1))).code).toBe(0);
  const run = (day) => {
    site.prepare();
    return scenario.run(onDay(day));
  };
  return { ...scenario, site, run };
}

test('a video that is blocked on Monday and readable on Thursday gets one comment, which opens at the quote', async () => {
  const { site, run, github, rowsWith } = await start();
  site.videos.push(video('probes', 2, { captions: CAPTIONS }));
  site.ytDlpError = BOT_CHECK;
  for (const day of [2, 3, 4]) {
    expect(await run(day)).toMatchObject({ code: 0, stderr: expect.stringMatching(/warning: .*bot check/) });
  }
  expect(github.comments).toEqual([]);

  site.ytDlpError = undefined;
  for (const day of [5, 6, 8]) expect((await run(day)).code).toBe(0);
  expect(github.comments).toHaveLength(1);
  const [{ body }] = github.comments;
  expect(body).toMatch(/> .*survey probes expire after 180 days/);
  expect(body).toContain('from automatic captions');
  expect(body).toContain('Example Pilot YouTube — "Farlight tutorial: probes"');
  const opensAt = Number(/watch\?v=probes_____&t=(\d+)s/.exec(body)[1]);
  const wordsBeforeEvidence = /> (.*?)survey probes/.exec(body)[1].split(' ').length - 1;
  const quoteAt = SPOKEN_AT - wordsBeforeEvidence / 2;
  expect(opensAt).toBeGreaterThanOrEqual(quoteAt - 10);
  expect(opensAt).toBeLessThanOrEqual(quoteAt);

  const digest = github.discussions.at(-1);
  expect(digest.title).toBe('[YouTube Monitor] Week of 2026-03-08');
  expect(digest.body).toMatch(/Videos checked: 1\n.*Transcripts processed: 1\n/);
  expect(digest.body).not.toContain('waiting');
  expect(rowsWith(`&t=${opensAt}s`)).toHaveLength(1);
});

test('the digest names a waiting video, and a supplied file has it read on the next run', async () => {
  const { site, run, github, cwd } = await start();
  site.videos.push(video('probes', 2));
  site.ytDlpError = BOT_CHECK;
  for (const day of [2, 8]) await run(day);
  expect(github.discussions.at(-1).body).toMatch(/waiting for a transcript \(1\)\n\n.*probes.*bot check/);

  writeFiles(join(cwd, 'aurora-monitor/captions'), { 'probes_____.en.vtt': CAPTIONS });
  for (const day of [9, 10]) await run(day);
  expect(github.comments).toHaveLength(1);
});

test('evidence in a description is labelled so, and the transcript still gets its one comment', async () => {
  const { site, run, github, rowsWith } = await start();
  site.videos.push(video('probes', 2, { captions: CAPTIONS, description: EVIDENCE[104] }));
  site.ytDlpError = BOT_CHECK;
  for (const day of [2, 8]) await run(day);
  expect(rowsWith('#104')).toMatchObject([
    { text: expect.stringContaining('from the title and description only') },
  ]);
  site.ytDlpError = undefined;
  await run(10);
  expect(github.comments.map(({ body }) => body)).toEqual([
    expect.stringContaining('from automatic captions'),
  ]);
});

test('a backfill by the API reports and never comments, and the state holds no key or transcript', async () => {
  const videos = [video('probes', -400, { captions: CAPTIONS })];
  const { github, rowsWith } = await start({ videos, env: { YOUTUBE_API_KEY: API_KEY } });
  expect(github.comments).toEqual([]);
  expect(github.discussions).toMatchObject([{ title: '[YouTube Monitor] Backfill 2026-03-01' }]);
  expect(github.discussions[0].body).toContain('Channels to review');
  expect(rowsWith('#104')).toHaveLength(1);
  const committed = JSON.stringify(github.filesAt('main'));
  expect(committed).toContain('done:read');
  for (const text of [API_KEY, CHATTER]) expect(committed).not.toContain(text);
});

test('a feed that is down for three days fails the run', async () => {
  const { site, run } = await start();
  site.intercept = () => ({ status: 404, body: '' });
  expect([(await run(2)).code, (await run(5)).code]).toEqual([0, 1]);
});

test('the demo shows a video with its corrected words and its time', async () => {
  const { code, stdout } = await cli(['demo', '--source', 'youtube']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/issue #104[^]*> survey probes expire[^]*exampleScan&t=25\ds/);
  expect(stdout).toContain('Videos waiting for a transcript (1)');
});

test.skipIf(!process.env.SHARED_DIR)(
  'with no terms configured, the real manual tells its videos from others',
  async () => {
    const titles = ['Aurora 4X tutorial: missiles', 'Boost your bridge game', 'Cooking a mineral-rich soup'];
    const videos = titles.map((title, at) => video(`v${at}`, 0, { title, captions: undefined }));
    const { site } = await start({
      videos,
      config: { manual: { path: join(process.env.SHARED_DIR, 'bench/manual') } },
    });
    const asked = site.calls().flatMap(({ args }) => /watch\?v=(v\d)/.exec(args.at(-1))?.[1] ?? []);
    expect(asked).toEqual(['v0']);
  },
);
