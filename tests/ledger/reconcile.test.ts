// One invented post, edited again and again.
import { expect, test } from 'vitest';
import { reconcile } from '../../src/ledger/reconcile';
import { shortHash } from '../../src/base/hash';

const BUOY = 'A signal buoy drifts for 40 days in the outer belt';
const NEWS = 'The fleet window has a new button that copies orders';
const ALIKE = NEWS.replace('fleet', 'colony');

const base = (quote) => ({ id: shortHash(10, quote), source: 'forum', item: '1', excerpt: { quote } });
const news = (quote) => ({ ...base(quote), triage: { category: 'new coverage', section: { file: 'a.md' } } });
const evidence = (quote, stance = 'supports') => ({
  ...base(quote),
  match: { issue: 7, claim: { id: 'c', text: BUOY, file: 'a.md' }, confidence: 'high', stance },
});

/** Each edition is the post's lines and what the matcher finds in the new ones. Gives each finding's quote and fate. */
function after(editions, { wrong = false } = {}) {
  const known = new Map();
  for (const [lines, ...found] of editions) {
    const decisions = wrong ? [...known.keys()].map((finding) => ({ finding, action: 'wrong' })) : [];
    const { added, changed } = reconcile(
      { found, earlier: [...known.values()], wholeText: lines.join('\n') },
      { findings: known, decisions },
    );
    for (const finding of [...added, ...changed]) known.set(finding.id, finding);
  }
  return [...known.values()].map(({ excerpt, superseded }) => [excerpt.quote, superseded?.why ?? 'stands']);
}

test.each([false, true])('a line like an earlier one is news of its own (that one wrong: %s)', (wrong) => {
  const editions = [
    [[NEWS], news(NEWS)],
    [[NEWS, ALIKE], news(ALIKE)],
    [[NEWS, ALIKE], news(ALIKE), news(NEWS)],
  ];
  expect(after(editions, { wrong })).toEqual([
    [NEWS, 'stands'],
    [ALIKE, 'stands'],
  ]);
});

test('a line like the quoted one does not take its place', () => {
  const other = BUOY.replace('signal', 'weather');
  const editions = [
    [[BUOY], evidence(BUOY)],
    [[BUOY, other], evidence(other)],
  ];
  expect(after(editions)).toEqual([[BUOY, 'stands']]);
});

test.each([
  ['supports', 'contradicts'],
  ['contradicts', 'supports'],
])('a word that turns "%s" into "%s" is an edit of what was told', (before, now) => {
  const turned = BUOY.replace('outer', 'inner');
  const editions = [
    [[BUOY], evidence(BUOY, before)],
    [[turned], evidence(turned, now)],
  ];
  expect(after(editions)).toEqual([
    [BUOY, 'edit'],
    [turned, 'stands'],
  ]);
});

test('support that gave way to an objection counts again without it, and goes with its own line', () => {
  const objection = 'Buoys now last 90 days';
  const start = [
    [[BUOY], evidence(BUOY)],
    [[BUOY, objection], evidence(objection, 'contradicts')],
  ];
  const fates = (...rest) => after([...start, ...rest]).map(([, fate]) => fate);
  expect(fates()).toEqual(['judgement', 'stands']);
  expect(fates([[BUOY]])).toEqual(['stands', 'edit']);
  expect(fates([[objection]])).toEqual(['edit', 'stands']);
});

const byModel = (finding) => ({ ...finding, judge: 'llm', model: 'tiny' });
const correction = (text) => {
  const finding = byModel(news(BUOY));
  const triage = { ...finding.triage, category: 'correction', confidence: 'high', statement: { text } };
  return { ...finding, triage };
};
const readAgain = (earlier, found, judge) =>
  reconcile(
    { earlier, found, judge },
    { findings: new Map(earlier.map((each) => [each.id, each])), decisions: [] },
  );

test("a language model's verdict replaces that of the words, and not the reverse", () => {
  const other = 'Buoys are gone after 40 days';
  expect(readAgain([evidence(BUOY)], [byModel(evidence(other))], 'llm')).toMatchObject({
    added: [],
    changed: [{ id: evidence(BUOY).id, judge: 'llm', model: 'tiny', excerpt: { quote: other } }],
  });
  expect(readAgain([evidence(BUOY)], [byModel(evidence(BUOY, 'unclear'))], 'llm')).toMatchObject({
    added: [{ match: { stance: 'unclear' } }],
    changed: [{ superseded: { why: 'judgement' } }],
  });
  expect(readAgain([byModel(evidence(BUOY))], [evidence(BUOY, 'contradicts')])).toEqual({
    added: [],
    changed: [],
  });
});

test('what the model does not bear out is superseded, and its news on the same words is kept', () => {
  const { added, changed } = readAgain([evidence(BUOY), news(NEWS)], [byModel(news(BUOY))], 'llm');
  expect(added).toMatchObject([{ judge: 'llm', excerpt: { quote: BUOY } }]);
  expect(changed.map(({ superseded }) => superseded)).toEqual([{ why: 'judgement' }, { why: 'judgement' }]);
});

test('one passage corrects several statements, each once', () => {
  const found = [correction('Buoys drift for 30 days.'), correction('A buoy lasts a month.')];
  const { added } = readAgain([], found, 'llm');
  expect(new Set(added.map(({ id }) => id)).size).toBe(2);
  const again = readAgain(added, found.toReversed(), 'llm');
  expect(again.added).toEqual([]);
  expect(again.changed.toReversed()).toMatchObject(added);
});
