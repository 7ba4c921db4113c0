// The pull requests of a language model's corrections and version notes, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { FAULTS, NO_VERDICTS, startLanguageModel, statementsOf } from '../support/llm';
import { EVIDENCE } from '../support/scenario';
import { startSettling, tickedIn, updateCheckout } from '../support/settling';

const CORRECTIONS = 'aurora-monitor/corrections';
const [COLONIES, SENSORS] = ['manual/4.1-colonies.md', 'manual/3.1-sensors.md'];
const NEWS = 'Mines can be mothballed, which halves their need for workers.';

/** The model supports what `EVIDENCE` says, and contradicts as the test tells it to. */
async function start(settle = { corrections: true }) {
  const changes = [];
  const llm = await startLanguageModel((question) => {
    const [statements, { text }] = [statementsOf(question), question.post];
    const verdicts = statements.flatMap(({ id, text: statement }) => {
      const change = changes.find(({ quote, from }) => text.includes(quote) && statement.includes(from));
      if (!change)
        return text.includes(statement)
          ? { id, verdict: 'supports', sure: true, quote: statement, reason: 'It says so.' }
          : [];
      const { quote, from, to, sure = true } = change;
      return {
        id,
        verdict: 'contradicts',
        sure,
        quote,
        reason: 'The value differs.',
        replacement: statement.replace(from, to),
      };
    });
    const near = statements.find((each) => each.text.includes('A mine extracts'))?.id;
    return {
      verdicts,
      news: text.includes(NEWS) ? [{ near, quote: NEWS, reason: 'A mine can be mothballed.' }] : [],
    };
  });
  const scenario = await startSettling({ settle, config: { match: { llm: llm.settings } } });
  let topic = 1;
  const release = (version, some, fields = {}) => {
    changes.push(...some);
    const text = some.map(({ quote }) => quote).join('\n\n');
    return scenario.post(text, 3, { topic: ++topic, title: `v${version} changes`, ...fields });
  };
  return { ...scenario, release, llm };
}

const ore = (tons) => ({
  quote: `A mine extracts ${tons} tons of ore a year.`,
  from: '12 tons',
  to: `${tons} tons`,
});
const PROBES = { quote: 'Survey probes expire after 240 days.', from: '180 days', to: '240 days' };
const FARMS = {
  quote: 'A hydroponic farm may feed 14,000 settlers.',
  from: '10,000',
  to: '14,000',
  sure: false,
};

test('sure corrections collect by post, the newest version wins, and `fix` adds an unsure one', async () => {
  const { github, day, pull, release, idOf, credits, answersOn } = await start();
  release('1.3.0', [ore(15), PROBES]);
  release('1.2.0', [ore(13), FARMS]);
  release('1.1.0', [{ quote: 'Population grows by 3% a year.', from: '2%', to: '3%' }]);
  await day(8);
  const corrections = pull(CORRECTIONS);
  expect(corrections.title).toBe('Correct 3 statements');
  expect(corrections.body).toMatch(
    /### \[v1\.3\.0[^]*stand-in: The value differs[^]*### \[v1\.1\.0[^]*Closes #104/,
  );
  expect(github.file(COLONIES, CORRECTIONS)).toMatch(
    /3% a year.*10,000 settlers[^]*15 tons of ore a year.*\\hyperlink/,
  );
  const labels = [corrections, pull()].flatMap(({ head }) =>
    github.file(COLONIES, head.ref).match(/hypertarget\S+/g),
  );
  expect([labels.length, new Set(labels).size]).toEqual([3, 3]);
  expect((await day(9)).writes).toEqual([]);

  const [, unsure] = /14,000 settlers\.”<br>To apply it: `\/monitor fix (\w+)`/.exec(
    github.discussions.at(-1).body,
  );
  github.addReply(github.discussions.at(-1), `/monitor fix ${unsure}`);
  github.untick(corrections, idOf('15 tons'));
  await day(10);
  expect(answersOn(github.discussions.at(-1)).at(-1)).toContain('goes into the pull request of corrections');
  // The older 13 tons do not take the place of the 15 that were declined.
  expect(github.file(COLONIES, CORRECTIONS)).toMatch(/3% a year.*14,000 settlers[^]*12 tons of ore/);

  github.addReply(github.discussions.at(-1), '/monitor dismiss all');
  await day(10);
  expect(tickedIn(corrections)).toHaveLength(3);

  github.merge(corrections);
  await day(11);
  expect(github.file(SENSORS)).toMatch(/240 days and cannot be recovered by their launcher \\hyperlink/);
  expect([credits(104).length, pull(CORRECTIONS)]).toEqual([1, undefined]);
});

test('a quote that corrects several statements in a row is shown once', async () => {
  const { day, pull, release } = await start();
  const quote = 'A mine extracts 15 tons of ore a year, and population grows by 3% a year.';
  release('1.3.0', [{ ...ore(15), quote }, { quote, from: '2%', to: '3%' }, PROBES]);
  await day(8);
  const { body } = pull(CORRECTIONS);
  expect(tickedIn({ body })).toHaveLength(3);
  expect([quote, 'the same as above', PROBES.quote].map((text) => body.split(text).length - 1)).toEqual([
    1, 1, 1,
  ]);
});

test('a later version gets notes in a pull request of its own, which lists what the manual lacks', async () => {
  const { github, day, pull, release } = await start();
  release('2.0', [ore(20), { quote: NEWS, from: 'nothing' }]);
  release('2.0.0', [PROBES]);
  release('2.1.0', [ore(30)]);
  await day(3);
  const [first, second] = ['2.0', '2.1'].map((version) => pull(`aurora-monitor/notes-v${version}`));
  expect([pull(CORRECTIONS), tickedIn(first).length, tickedIn(second).length]).toEqual([undefined, 2, 1]);
  expect(first.body).toMatch(/manual lacks[^]*4\.1\.2 Mining.*A mine can be mothballed/);
  expect(second.body).not.toContain('mothballed');
  github.merge(first);
  await day(4);
  expect(github.file(COLONIES)).toMatch(
    /12 tons.*\n\n> \*\*v2\.0\+:\*\* A mine extracts 20 tons.*\\hyperlink/,
  );
  expect(github.file(SENSORS)).toMatch(/180 days.*#104.*\n\n> .*240 days/);
  expect(github.pulls.filter(({ head, state }) => state === 'open' && head.ref.includes('notes'))).toEqual([
    second,
  ]);
});

test('a note that waits becomes a correction once the manual has reached its version', async () => {
  const { day, pull, release, configure } = await start();
  release('2.0.0', [ore(20)]);
  await day(3);
  configure({ manual: { path: 'manual', version: '2.0', terms: ['Farlight'] } });
  await day(4);
  expect([pull('aurora-monitor/notes'), tickedIn(pull(CORRECTIONS)).length]).toEqual([undefined, 1]);
});

test.each([
  ['1.3.0', 'developer', 0],
  ['1.1.0', 'developer', 1],
  ['1.3.0', 'player', 1],
])(
  'a correction from v1.2 meets a post on v%s by a %s that backs the statement',
  async (version, who, left) => {
    const { day, pull, release, llm, rowsWith } = await start();
    release('1.2.0', [ore(15)]);
    await day(3);
    expect(tickedIn(pull(CORRECTIONS))).toHaveLength(1);

    const quote = 'Mines are back to 12 tons of ore a year.';
    release(version, [{ quote, from: 'nothing' }], who === 'player' ? { username: 'example_pilot' } : {});
    let isDown = true;
    llm.answer = (question) => {
      const { id } = statementsOf(question).find(({ disputedBy }) => disputedBy) ?? {};
      if (!id) return NO_VERDICTS;
      return isDown
        ? FAULTS.noCredit
        : { verdicts: [{ id, verdict: 'supports', sure: true, quote, reason: 'So.' }] };
    };
    // The question about the correction fails at first, and is asked again.
    await day(4);
    isDown = false;
    await day(8);
    expect([Number(pull(CORRECTIONS) !== undefined), rowsWith('15 tons').length]).toEqual([left, left]);
  },
);

test('a note on a claim is dropped once a still later release supports the claim', async () => {
  const { day, pull, release } = await start();
  release('2.0.0', [PROBES]);
  await day(3);
  expect(tickedIn(pull('aurora-monitor/notes'))).toHaveLength(1);
  release('2.1.0', [{ quote: EVIDENCE[104], from: 'nothing' }]);
  await day(4);
  expect(pull('aurora-monitor/notes')).toBeUndefined();
});

test('a citation that was merged is corrected like any statement when a newer post comes', async () => {
  const scenario = await start({ pull_requests: true, corrections: true });
  const { github, day, pull, release } = scenario;
  await day(3);
  github.merge(pull());
  updateCheckout(scenario);
  const quote = 'Abandoned mines now collapse after six years without maintenance.';
  release('1.3.0', [{ quote, from: 'ten years', to: 'six years' }]);
  await day(4);
  expect(github.file(COLONIES)).toMatch(/ten years without maintenance \\hyperlink/);
  expect(github.file(COLONIES, pull(CORRECTIONS).head.ref)).toContain('collapse after six years');
});

test('with corrections alone, the digest offers the reply that adds an unsure one', async () => {
  const { github, day, pull, release } = await start({ pull_requests: false, corrections: true });
  release('1.3.0', [FARMS]);
  await day(8);
  const digest = github.discussions.at(-1);
  const [, command] = /To apply it: `(\/monitor fix \w+)`/.exec(digest.body);
  github.addReply(digest, command);
  await day(9);
  expect([tickedIn(pull(CORRECTIONS)).length, pull()]).toEqual([1, undefined]);
});

test("the model's news is a row of the digest, as a whole fact", async () => {
  const { day, release, rowsWith } = await start();
  release('1.3.0', [{ quote: NEWS, from: 'nothing' }]);
  await day(8);
  expect(rowsWith(NEWS)).toHaveLength(1);
});

test("a player's word corrects nothing unasked", async () => {
  const { day, pull, release, commentsWith } = await start();
  release('1.3.0', [PROBES], { username: 'example_pilot' });
  await day(3);
  expect([commentsWith('240 days').length, pull(CORRECTIONS)]).toEqual([1, undefined]);
});

test('without the key nothing is corrected unasked, and `fix` opens its own pull request', async () => {
  const { github, day, pull, release, idOf } = await start({});
  release('1.3.0', [ore(15)]);
  await day(8);
  expect(github.pulls.map(({ body }) => body.includes(EVIDENCE[107]))).toEqual([true]);
  github.addReply(github.discussions.at(-1), `/monitor fix ${idOf('15 tons')}`);
  await day(9);
  expect(pull(`aurora-monitor/fix-${idOf('15 tons')}`).title).toMatch(/^Correct 12 tons to 15 tons/);
});

test('by words, a value joins the rolling pull request when asked, and a sentence to word does not', async () => {
  const { github, day, pull, post, idOf } = await startSettling({ settle: { corrections: true } });
  post(EVIDENCE[104].replace('180', '240'));
  post('Dense nebulae do not halve the range of passive thermal sensors.');
  await day(8);
  expect(pull(CORRECTIONS)).toBeUndefined();
  const [value, denial] = [idOf('240 days'), idOf('do not halve')];
  github.addReply(github.discussions.at(-1), `/monitor fix ${value} ${denial}`);
  await day(15);
  expect(tickedIn(pull(CORRECTIONS))).toEqual([value]);
  expect(pull(`aurora-monitor/fix-${denial}`).title).toMatch(/^Needs your wording/);
  expect(github.discussions.at(-1).body).toMatch(/1 correction can be merged/);
  expect(github.discussions.at(-1).body).toMatch(/waits for your wording/);
});

test('the digest says which corrections are proposed, and folds one that is merged', async () => {
  const scenario = await start();
  const { github, day, pull, release } = scenario;
  release('1.3.0', [PROBES]);
  await day(3);
  github.merge(pull(CORRECTIONS));
  updateCheckout(scenario);
  release('1.3.1', [ore(15)]);
  await day(4);
  await day(8);
  const { body } = github.discussions.at(-1);
  expect(body).toMatch(/<summary>On claims that have since changed[^]*240 days/);
  expect(body).toMatch(/15 tons.*It is in \[pull request \d+\]/);
  expect(body).not.toContain('To apply it');
  expect(body).toContain('0 entries are still undecided');
});

test('where posts name no version, the later post takes an earlier correction back', async () => {
  const { day, pull, release, llm, post } = await start();
  release('', [ore(15), PROBES], { title: 'Some changes' });
  await day(3);
  expect(tickedIn(pull(CORRECTIONS))).toHaveLength(2);

  const quotes = { '12 tons': 'Mines are back to 12 tons of ore a year.', '180 days': EVIDENCE[104] };
  post(Object.values(quotes).join('\n\n'), 4, { topic: 9, title: 'Second thoughts' });
  llm.answer = (question) => ({
    verdicts: statementsOf(question).flatMap(({ id, text, unverified }) => {
      const quote = Object.entries(quotes).find(([value]) => text.includes(value))?.[1];
      return quote && unverified ? { id, verdict: 'supports', sure: true, quote, reason: 'So.' } : [];
    }),
  });
  await day(5);
  expect(pull(CORRECTIONS)).toBeUndefined();
});

test('a fix that needed a wording is retitled once the model supplies one', async () => {
  const { github, day, pull, release, configure, llm } = await start({ corrections: false });
  const withModel = (match) => configure({ settle: { pull_requests: true }, match });
  withModel({});
  const quote = 'Survey probes do not expire after 180 days and cannot be recovered by their launcher.';
  release('1.3.0', [{ quote, from: 'expire after 180 days', to: 'never expire' }]);
  await day(3);
  const [, id] = /\/monitor fix (\w+)/.exec(github.comments.at(-1).body);
  github.addComment(104, `/monitor fix ${id}`, 'maintainer');
  await day(4);
  expect(pull('aurora-monitor/fix').title).toMatch(/^Needs your wording/);
  withModel({ llm: llm.settings });
  await day(5);
  await day(6);
  expect(pull('aurora-monitor/fix').title).toMatch(/^Correct .*never expire/);
});
