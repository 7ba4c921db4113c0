import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CADET, DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { forumSource, startForumScenario } from '../support/forum-scenario';
import { fault, FAULTS, NO_VERDICTS, startLanguageModel, statementsOf } from '../support/llm';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE, march } from '../support/scenario';

const KEY = 'key-of-the-ferry-company';
const REASON = 'The post says the same.';
/** The words find nothing in this. */
const PARAPHRASE = 'We made sure that those little scouts give up half a year on, for good.';

/** Supports a claim where the post has its sentence of `EVIDENCE`, or the paraphrase. */
function judge(question) {
  const pairs = [
    [EVIDENCE[103], 'nebul'],
    [EVIDENCE[104], '180 days'],
    [EVIDENCE[105], 'garrison'],
    [EVIDENCE[107], 'ten years'],
    [PARAPHRASE, '180 days'],
  ];
  const verdicts = pairs.flatMap(([quote, word]) => {
    const claim = statementsOf(question).find(({ text, unverified }) => unverified && text.includes(word));
    const verdict = { id: claim?.id, verdict: 'supports', sure: true, quote, reason: REASON };
    return claim && question.post.text.includes(quote) ? verdict : [];
  });
  return { verdicts, news: [] };
}

/** The text of all files in a checkout's cache. */
function cacheIn(cwd) {
  return readdirSync(join(cwd, '.aurora-monitor-cache'), { recursive: true, withFileTypes: true })
    .filter((file) => file.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name)))
    .join();
}

/** A forum whose backfill is done, with the model on from the start unless `on` is false. */
async function start({ on = true, backfilled = true, settings, answer = judge, ...options } = {}) {
  const llm = await startLanguageModel(answer);
  const config = (more) => ({ match: { llm: { ...llm.settings, ...settings, ...more } } });
  const env = { AURORA_MONITOR_LLM_KEY: KEY, ...options.env };
  const scenario = await startForumScenario({ ...options, backfilled, env, config: on ? config() : {} });
  async function runOn(day, ...args) {
    const result = await scenario.run(march(day), args);
    expect(result.code, result.stderr).toBe(0);
    return result.stdout + result.stderr;
  }
  return {
    ...scenario,
    llm,
    runOn,
    setModel: (more) => scenario.configure(config(more)),
    /** The texts that were asked about since the last call. */
    asked: () => llm.questions.splice(0).map(({ post }) => post.text),
    stored: (path = '') =>
      Object.entries(scenario.github.filesAt('main'))
        .filter(([name]) => name.includes(path))
        .join('\n'),
    lastDigest: () => scenario.github.discussions.at(-1).body,
  };
}

test("the model's verdict replaces the words', and a quiet day asks nothing", async () => {
  const { post, runOn, told, commentsOn, asked, old, stored, command, action } = await start();
  expect(asked()).toEqual([EVIDENCE[107]]);
  const [paraphrased, denied] = [post(PARAPHRASE), post(EVIDENCE[106])];
  const { summary } = await action(march(3));
  expect(summary).toMatch(/forum:\*\* [\d,]{4,} tokens spent/);
  expect(commentsOn(paraphrased)[0].body).toContain(REASON);
  expect(asked()).toHaveLength(2);

  expect(await runOn(8)).toContain(' 0 tokens spent');
  expect(asked()).toEqual([]);
  expect([paraphrased, denied, old].map(told)).toEqual([
    [1, 1],
    [0, 0],
    [0, 1],
  ]);
  expect(stored()).not.toContain('"held"');
  expect((await command(['status', '--now', march(8)])).stdout).toMatch(/Model: +[\d,]{4,} tokens spent/);
});

describe('when the model fails', () => {
  test('posts wait, the digest says why, and they get their comments later', async () => {
    const { post, runOn, told, llm, lastDigest, stored, commentsOn } = await start();
    const posts = [post(EVIDENCE[104]), post(EVIDENCE[106]), post(PARAPHRASE)];
    llm.answer = () => fault({ status: 402, json: { error: { message: `No credit on ${KEY}.` } } });
    const log = await runOn(3);
    expect(log).toMatch(/language model \(3\).*no credit.*Add credit/);
    await runOn(8);
    expect(lastDigest()).toMatch(
      /3 posts wait for the language model, which has failed since 2026-03-03.*Add credit/,
    );
    expect(posts.map(told)).toEqual([
      [0, 0],
      [0, 0],
      [0, 0],
    ]);
    expect(log + stored() + lastDigest()).not.toContain(KEY);

    llm.answer = judge;
    await runOn(9);
    await runOn(15);
    expect(posts.map(told)).toEqual([
      [1, 1],
      [0, 0],
      [1, 1],
    ]);
    expect(commentsOn(posts[0])[0].body).toContain(REASON);
    expect(lastDigest()).not.toContain('wait for the language model');
  });

  test.each(['wrongKey', 'refusal'])("the words' findings stand after seven days of %s", async (name) => {
    const { post, runOn, told, llm, asked } = await start();
    const written = post(EVIDENCE[104]);
    llm.answer = () => FAULTS[name];
    await runOn(3);
    await runOn(9);
    expect(told(written)).toEqual([0, 0]);
    expect(await runOn(10)).toContain('has failed for 7 days');
    expect(told(written)).toEqual([1, 0]);

    llm.answer = judge;
    asked();
    await runOn(15);
    expect([asked(), told(written)]).toEqual([[EVIDENCE[104]], [1, 1]]);
  });

  test.each([
    ['the cache is lost', ({ cwd }) => rmSync(join(cwd, '.aurora-monitor-cache'), { recursive: true })],
    ['the model is switched off', ({ configure }) => configure({ match: {} })],
  ])("the words' findings stand once %s", async (_, happen) => {
    const scenario = await start();
    const { post, runOn, told, llm, lastDigest } = scenario;
    const written = post(EVIDENCE[104]);
    llm.answer = () => FAULTS.noCredit;
    await runOn(3);
    happen(scenario);
    await runOn(4);
    await runOn(8);
    expect(told(written)).toEqual([1, 1]);
    expect(lastDigest()).not.toContain('language model');
  });

  test('one bad post holds up no other, even with a budget of one question', async () => {
    const { post, runOn, told, llm } = await start({ settings: { max_tokens_per_run: 1 } });
    const [good, bad] = [post(EVIDENCE[104], 2), post(EVIDENCE[105], 3)];
    llm.answer = (question) => (question.post.text === EVIDENCE[105] ? FAULTS.cutOff : judge(question));
    expect(await runOn(3)).toContain('cut its answer off');
    await runOn(4);
    expect([good, bad].map(told)).toEqual([
      [1, 0],
      [0, 0],
    ]);
  });

  test.each([
    ['the words stand', 11, () => FAULTS.noCredit],
    ['the model is back', 4, judge],
  ])('a line that is removed while it waits draws no comment once %s', async (_, day, answer) => {
    const { post, runOn, told, llm, forum, configure } = await start({ backfilled: false });
    configure({
      sources: { forum: { ...forumSource(forum), watch_topics: [9] } },
      match: { llm: llm.settings },
    });
    const list = post('A list of changes.', 1, { topic: 9 });
    await runOn(2, '--mode', 'backfill');
    llm.answer = () => FAULTS.noCredit;
    const edit = (lines, at) =>
      forum.editPost(list.id, { text: ['A list of changes.', ...lines].join('\n'), at });
    edit([EVIDENCE[104], EVIDENCE[105]], march(3, 1));
    await runOn(3);
    edit([EVIDENCE[105]], march(day, 1));
    llm.answer = answer;
    await runOn(day);
    expect(told(list)[0]).toBe(1);
    expect(llm.questions.map(({ post }) => post.text)).not.toContain('');
  });
});

describe('the budget', () => {
  test("takes the newest official posts first, for however long, and a backfill's draw no comment", async () => {
    const { post, runOn, told, asked, old, stored } = await start({
      backfilled: false,
      settings: { max_tokens_per_run: 1 },
    });
    const posts = [post(EVIDENCE[105], 2, { username: 'player' }), post(EVIDENCE[104], 2), old];
    await runOn(2, '--mode', 'backfill');
    expect(asked()).toEqual([EVIDENCE[104]]);
    expect(stored('state.json')).not.toContain('Abandoned mines');
    expect(stored('evidence/2026')).toContain('Abandoned mines');

    await runOn(22);
    expect([asked(), told(posts[0])]).toEqual([[EVIDENCE[107]], [0, 0]]);
    await runOn(29);
    expect(posts.map(told)).toEqual([
      [0, 1],
      [0, 1],
      [0, 1],
    ]);
  });

  test('keeps the state small however many posts wait', async () => {
    const { post, runOn, stored } = await start({ backfilled: false, settings: { max_tokens_per_run: 1 } });
    for (let count = 0; count < 200; count++) post(`${EVIDENCE[104]} This is note ${count}.`, 1);
    expect(await runOn(2, '--mode', 'backfill')).toContain('language model (200)');
    expect(stored('state.json').length).toBeLessThan(4000);
  });

  test("is estimated by a backfill's dry run, which asks nothing", async () => {
    const { runOn, asked, cwd } = await start({ backfilled: false });
    expect(await runOn(2, '--mode', 'backfill', '--dry-run')).toMatch(/an estimated [\d,]{4,} tokens/);
    expect([asked(), existsSync(join(cwd, '.aurora-monitor-cache'))]).toEqual([[], false]);
  });

  test('is not spent twice after a dry run', async () => {
    const { post, runOn, asked, told } = await start();
    const written = post(PARAPHRASE);
    await runOn(3, '--dry-run');
    asked();
    await runOn(3);
    expect([asked(), told(written)]).toEqual([[], [1, 0]]);
  });
});

test('switching it on reads the cached posts again, and supersedes what it does not bear out', async () => {
  const { post, runOn, told, setModel, command, asked } = await start({ on: false });
  const posts = [post(EVIDENCE[104]), post(EVIDENCE[106]), post(PARAPHRASE)];
  const readyIssues = async () =>
    JSON.parse((await command(['status', '--json', '--now', march(4)])).stdout)
      .claims.flatMap(({ standing, issues }) => (standing === 'open' ? [] : issues))
      .sort();
  await runOn(3);
  expect(await readyIssues()).toEqual([104, 106, 107]);

  setModel();
  await runOn(4);
  expect([asked().length, await readyIssues()]).toEqual([4, [104, 107]]);
  await runOn(8);
  expect(posts.map(told)).toEqual([
    [1, 1],
    [1, 0],
    [0, 1],
  ]);
});

test('a new claim is put to the model for the cached posts that the words match with it', async () => {
  const { post, runOn, editPage, llm, asked, told } = await start();
  const written = post('Orbital mirrors warm a frozen colony by 12 degrees.');
  await runOn(3);
  editPage(
    '4.1-colonies.md',
    'A mine extracts',
    'Orbital mirrors warm a frozen colony by 12 degrees *(unverified — #105)*.\n\nA mine extracts',
  );
  llm.answer = (question) => {
    const { id } = statementsOf(question).find(({ text }) => text.includes('mirrors'));
    return { verdicts: [{ id, verdict: 'supports', sure: true, quote: question.post.text, reason: REASON }] };
  };
  asked();
  await runOn(8);
  expect([asked().length, told(written)]).toEqual([1, [0, 1]]);
});

test('a correction is dropped where a later release makes the statement right again', async () => {
  const [earlier, later] = [
    'v1.1: A hydroponic farm feeds 7,000 settlers.',
    'v1.3: A hydroponic farm feeds 10,000 settlers.',
  ];
  const answer = (question) => {
    const { id, disputedBy } = statementsOf(question).find(({ text }) => text.includes('10,000')) ?? {};
    const quote = question.post.text;
    const verdict = disputedBy ? 'supports' : quote.includes('7,000') && 'contradicts';
    return id && verdict ? { verdicts: [{ id, verdict, sure: true, quote, reason: REASON }] } : NO_VERDICTS;
  };
  for (const [texts, rows] of [
    [[earlier], 1],
    [[earlier, later], 0],
  ]) {
    const { post, runOn, rowsOn } = await start({ backfilled: false, answer });
    const [first] = texts.map((text) => post(text, 1));
    await runOn(2, '--mode', 'backfill');
    expect(rowsOn(first)).toHaveLength(rows);
  }
});

test('the local models are not loaded for its posts', async () => {
  const { post, runOn, llm, configure } = await start();
  configure({ match: { meaning: true, llm: llm.settings } });
  post(EVIDENCE[104]);
  expect(await runOn(3)).not.toContain('Going on by');
});

describe('Reddit', () => {
  async function startWithReddit(settings) {
    const reddit = await startReddit();
    const sources = { reddit: { type: 'reddit', ...reddit.config() } };
    const scenario = await start({ sources, settings, env: REDDIT_ENV });
    scenario.asked();
    reddit.addPost({ text: EVIDENCE[105], at: march(3, 1) });
    return { ...scenario, comments: () => scenario.commentsWith('Unrest rises') };
  }

  test('is judged by the words unless it is named', async () => {
    const { runOn, asked, comments } = await startWithReddit();
    await runOn(3);
    expect([asked(), comments().length]).toEqual([[], 1]);
  });

  test('waits like any source once it is named, and nothing of its text or the answer is stored', async () => {
    const { runOn, llm, comments, stored, cwd } = await startWithReddit({ sources: ['reddit', 'froum'] });
    llm.answer = ({ post }) => fault({ status: 400, json: { error: { message: `Bad: ${post.text}` } } });
    const log = await runOn(3);
    expect(log).toContain('"froum", which is no source');
    expect(log).not.toContain('garrison');
    expect(comments()).toEqual([]);

    llm.answer = judge;
    await runOn(4);
    expect(comments().map(({ body }) => body.includes(REASON))).toEqual([true]);
    for (const words of [REASON, 'Musings of mine', 'example_pilot'])
      expect(stored('aurora-monitor/') + cacheIn(cwd)).not.toContain(words);
  });

  test('a row that a later run posts names the model, without its reason, and is not paid for again', async () => {
    const { runOn, asked, github, rowsWith, comments, setModel, configure, llm } = await startWithReddit({
      sources: ['reddit'],
    });
    configure({
      match: { llm: { ...llm.settings, sources: ['reddit'] } },
      github: { write_delay_ms: 0, max_comments: 0 },
    });
    await runOn(3);
    expect([asked().length, comments()]).toEqual([1, []]);
    setModel();
    await runOn(8);
    const [{ body }] = comments();
    expect([asked(), rowsWith('Unrest rises').length]).toEqual([[], 1]);
    expect(body).toContain('Judged by stand-in');
    for (const reason of [REASON, 'Like the manual'])
      expect(body + github.discussions.at(-1).body).not.toContain(reason);
  });
});

describe('Discord', () => {
  async function startWithDiscord(settings) {
    const discord = await startDiscord();
    const sources = { discord: { type: 'discord', ...discord.config() } };
    const scenario = await start({ sources, settings, env: DISCORD_ENV });
    scenario.asked();
    const say = (text, flaggedBy) => discord.addMessage({ text, at: march(3, 1), flaggedBy: [flaggedBy] });
    return { ...scenario, say, discord };
  }

  test('is judged by the words unless it is named', async () => {
    const { runOn, asked, say, commentsWith } = await startWithDiscord();
    say(EVIDENCE[105], PILOT);
    await runOn(3);
    expect([asked(), commentsWith('Unrest rises').length]).toEqual([[], 1]);
  });

  test('is judged by the model once it is named, and neither its text nor the answer is stored', async () => {
    const { runOn, asked, say, commentsWith, stored, cwd } = await startWithDiscord({ sources: ['discord'] });
    say(PARAPHRASE, PILOT);
    await runOn(3);
    expect([asked(), commentsWith(PARAPHRASE).map(({ body }) => body.includes(REASON))]).toEqual([
      [PARAPHRASE],
      [true],
    ]);
    for (const words of [REASON, 'little scouts', PILOT.username])
      expect(stored('aurora-monitor/') + cacheIn(cwd)).not.toContain(words);
  });

  test('shows only the link where the author has not agreed, since the reason may retell their words', async () => {
    const { runOn, say, github, discord } = await startWithDiscord({ sources: ['discord'] });
    const message = say(PARAPHRASE, CADET);
    await runOn(8);
    const posted = [...github.comments, ...github.discussions.slice(2)].map(({ body }) => body).join();
    expect(posted).toContain(discord.permalink(message));
    for (const words of [REASON, 'little scouts', PILOT.username]) expect(posted).not.toContain(words);
  });
});
