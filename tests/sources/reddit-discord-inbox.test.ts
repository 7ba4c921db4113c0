// Whole runs of the bundle, against Reddit, Discord and GitHub on loopback.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, tempFolder } from '../support/bundle';
import { CADET, DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { FAULTS } from '../support/faults';
import { REDDIT_ENV, REDDIT_TOKEN, startReddit } from '../support/reddit';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import { startServer } from '../support/server';

/** Words that no claim has, so that a copy of the post can be told from a copy of the manual. */
const own = (issue) => EVIDENCE[issue].replace(/\.$/, ', as my zebra save shows.');

async function setUp(config = {}) {
  const [reddit, discord] = [await startReddit(), await startDiscord()];
  const sources = {
    reddit: { type: 'reddit', ...reddit.config({ developers: { farlight_dev: 'Example Developer' } }) },
    discord: { type: 'discord', ...discord.config() },
    inbox: { type: 'inbox' },
  };
  const scenario = await startScenario({ sources, config, env: { ...REDDIT_ENV, ...DISCORD_ENV } });
  const submit = (
    author,
    { link = 'https://blog.example/probes', name = 'example_surveyor', text = EVIDENCE[104] } = {},
  ) =>
    scenario.github.addIssue({
      author,
      labels: [{ name: 'monitor-inbox' }],
      body: `### Link\n\n${link}\n\n### Author\n\n${name}\n\n### Date\n\n2026-03-02\n\n### Passage\n\n${text}`,
    });
  const commentsOn = (number) =>
    scenario.github.comments.filter(({ issue }) => issue === number).map(({ body }) => body);
  expect((await scenario.backfill(march(2))).code).toBe(0);
  return { ...scenario, reddit, discord, submit, commentsOn };
}

/** All that is committed, and all that a run left in the checkout. */
function stored({ github, cwd }) {
  const files = readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== 'config.yaml')
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
  return [...Object.values(github.filesAt('main')), ...github.commitMessages, ...files].join('\n');
}

it('takes a post of each type to one comment and one digest row, and keeps no Reddit or Discord text', async () => {
  const world = await setUp();
  const { reddit, discord, run, commentsOn, rowsWith } = world;
  const site = await startServer(() => ({ body: '' }));
  const post = reddit.addPost({ at: march(2, 12) });
  const reply = reddit.addComment(post, {
    at: march(3, 1),
    author: 'farlight_dev',
    text: `> ${EVIDENCE[107]}\n\n${own(105)}`,
  });
  const message = discord.addMessage({ at: march(3, 1), text: own(102), flaggedBy: [PILOT] });
  const submission = world.submit('maintainer', { link: `${site.url}/probes` });

  for (const day of [3, 4, 8, 9]) {
    const { code, stdout, stderr } = await run(march(day));
    expect(code, stderr).toBe(0);
    const kept = stored(world) + stdout + stderr;
    expect(kept).not.toMatch(/zebra|musings|example_pilot|farlight_dev|Example Developer/i);
    for (const secret of Object.values({ ...REDDIT_ENV, ...DISCORD_ENV, REDDIT_TOKEN }))
      expect(kept).not.toContain(secret);
  }
  for (const [issue, credit] of [
    [105, ['zebra', 'Example Developer', 'developer', '2026-03-03', reddit.url + reply.permalink]],
    [102, ['zebra', 'example\\_pilot', 'community', '2026-03-03', discord.permalink(message)]],
    [104, ['180 days', 'example\\_surveyor', 'community', '2026-03-02', `${site.url}/probes`]],
  ]) {
    const told = [...commentsOn(issue), ...rowsWith(`#${issue}`).map(({ text }) => text)];
    expect([commentsOn(issue).length, told.length]).toEqual([1, 2]);
    for (const text of told) for (const part of credit) expect(text).toContain(part);
  }
  expect(commentsOn(107)).toEqual([]);
  expect(discord.botReactions()).toEqual([[message.id, '🔖']]);
  expect(commentsOn(submission.number)).toEqual([expect.stringContaining('(#104)')]);
  expect([submission.state, site.requests]).toEqual(['closed', []]);
});

it('publishes only the link of a message that someone else flagged', async () => {
  const { discord, run, github, commentsOn, rowsWith } = await setUp();
  const message = discord.addMessage({ at: march(3, 1), text: own(102), flaggedBy: [CADET] });
  await run(march(3));
  await run(march(8));
  expect(commentsOn(102)).toEqual([expect.stringContaining(discord.permalink(message))]);
  expect(rowsWith(discord.permalink(message))).toHaveLength(1);
  expect(JSON.stringify([github.comments, github.discussions])).not.toMatch(/zebra|pilot|cadet/);
});

it('drops what was deleted before its comment or its digest was due', async () => {
  const { reddit, discord, run, configure, github } = await setUp({
    github: { write_delay_ms: 0, max_comments: 0 },
  });
  const posts = [105, 106].map((issue) => reddit.addPost({ at: march(3, 1), text: own(issue) }));
  const messages = [102, 103].map((issue) =>
    discord.addMessage({ at: march(3, 1), text: own(issue), flaggedBy: [PILOT] }),
  );
  const remove = (index) => {
    reddit.delete(posts[index]);
    discord.messages.delete(messages[index].id);
  };
  await run(march(3));
  remove(0);
  configure({ github: { write_delay_ms: 0 } });
  await run(march(4));
  expect(github.comments.map(({ issue }) => issue).sort()).toEqual([103, 106]);
  remove(1);
  expect((await run(march(8))).code).toBe(0);
  expect(github.discussions.filter(({ title }) => title.includes('Week of 2026-03-08'))).toHaveLength(2);
  expect(JSON.stringify(github.discussions)).not.toMatch(/zebra|pilot/);
});

it('delivers the rest while Reddit is blocked, says since when, and catches up', async () => {
  const { reddit, discord, run, submit, github, commentsOn } = await setUp();
  reddit.addPost({ at: march(3, 1), text: own(105) });
  discord.addMessage({ at: march(3, 1), text: own(102), flaggedBy: [PILOT] });
  submit('maintainer');
  reddit.fault = () => ({ ...FAULTS.html(), status: 403 });
  expect([(await run(march(3))).code, (await run(march(8))).code]).toEqual([1, 1]);
  expect([102, 104, 105].map((issue) => commentsOn(issue).length)).toEqual([1, 1, 0]);
  const digest = github.discussions.find(({ title }) => title === '[Reddit Monitor] Week of 2026-03-08');
  expect(digest.body).toMatch(/since 2026-03-03.*block page/);
  reddit.fault = undefined;
  expect((await run(march(9))).code).toBe(0);
  expect(commentsOn(105)).toHaveLength(1);
});

it("keeps a stranger's submission in triage, and answers a form with a missing field", async () => {
  const { run, submit, commentsOn, rowsWith } = await setUp();
  const claimed = submit('stranger', { name: 'farlight_dev' });
  const incomplete = submit('stranger', { link: '_No response_' });
  expect([(await run(march(3))).code, (await run(march(8))).code]).toEqual([0, 0]);
  expect(commentsOn(104)).toEqual([]);
  expect(rowsWith('farlight')).toMatchObject([
    { text: expect.stringMatching(/possible evidence.*\(community/) },
  ]);
  expect([claimed.state, incomplete.state]).toEqual(['closed', 'open']);
  expect(commentsOn(incomplete.number)).toEqual([expect.stringContaining('Link is missing')]);
});

it('comments once on a dispatch that is sent twice', async () => {
  const { run, commentsOn } = await setUp();
  const client_payload = {
    link: 'https://blog.example/a',
    author: 'farlight_dev',
    date: '2026-03-02',
    passage: EVIDENCE[106],
  };
  const folder = tempFolder({ 'event.json': JSON.stringify({ client_payload }) });
  const env = { GITHUB_EVENT_NAME: 'repository_dispatch', GITHUB_EVENT_PATH: join(folder, 'event.json') };
  for (const day of [3, 4]) await run(march(day), ['--source', 'inbox'], { env });
  expect(commentsOn(106)).toEqual([expect.stringContaining('Example Developer')]);
});

it('neither reacts nor answers in a dry run, and is off without credentials', async () => {
  const { discord, run, submit, github } = await setUp();
  discord.addMessage({ at: march(3, 1), text: own(102), flaggedBy: [PILOT] });
  const submission = submit('maintainer');
  const { code, stdout, stderr } = await run(march(3), ['--dry-run'], { env: { REDDIT_CLIENT_ID: '' } });
  expect(stdout).toMatch(/issue #102[^]*issue #104/);
  expect(stderr).toMatch(/REDDIT_CLIENT_ID.*2027-01-12/);
  expect([code, discord.botReactions(), github.comments, submission.state]).toEqual([0, [], [], 'open']);
});

it('finds the evidence in the shipped fixtures', async () => {
  const { code, stdout } = await cli(['run', '--fixtures', 'fixtures', '--source', 'reddit,discord,inbox']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Comment on issue #105[^]*Comment on issue #102[^]*possible evidence.*#104/);
});

it('keeps a Reddit finding whose author fixes a typo before the digest, and not one whose number changes', async () => {
  const world = await setUp();
  const { reddit, run, commentsOn, rowsWith, command } = world;
  const post = reddit.addPost({ at: march(2, 12) });
  const [mended, changed] = [own(105).replace('save', 'svae'), own(104)].map((text) =>
    reddit.addComment(post, { at: march(3, 1), author: 'farlight_dev', text }),
  );
  await run(march(3));
  mended.body = own(105);
  changed.body = own(104).replace('180', '120');
  await run(march(8));
  expect([commentsOn(105), commentsOn(104)]).toEqual([
    [expect.stringMatching(/^\*\*Supports/)],
    [expect.stringMatching(/^\*\*Withdrawn/)],
  ]);
  const rows = rowsWith('zebra');
  expect(rows).toMatchObject([{ text: expect.stringContaining('zebra save') }]);
  expect(stored(world)).not.toContain('zebra');
  expect(await command(['cite', rows[0].id, '--dry-run'])).toMatchObject({ code: 0 });
});
