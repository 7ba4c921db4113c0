import { expect, test } from 'vitest';
import { claimChanges, identifyClaims } from '../../src/ledger/claim-identity';
import { buildLedger } from '../../src/ledger/ledger';
import { hasSameValues, stillSays } from '../../src/ledger/rewording';
import { manualFrom } from '../../src/manual/load';
import { configSchema } from '../../src/run/config/schema';

const settings = configSchema.parse({}).manual;
const manualOf = (pages) => manualFrom(Object.entries(pages), settings);
const marked = (text, issue = 7) => `${text} *(unverified — #${issue})*.\n\n`;
const BUOY = 'A signal buoy drifts for 40 days before its lamp goes dark';
const RAFT = 'A rescue raft drifts for 40 days before its lamp goes dark';

/** The ids in each edition of a manual, with the record kept as a run keeps it. */
function idsOver(...editions) {
  const recorded = [];
  return editions.map((pages) => {
    const { claims } = buildLedger(manualOf(pages), { findings: new Map(), decisions: [], claims: recorded });
    recorded.push(...claimChanges(claims, recorded));
    return claims.map(({ id }) => id);
  });
}

test('with no record, an id outlives the line, the page and the punctuation', () => {
  const idOf = (pages) => identifyClaims(manualOf(pages), [])[0].id;
  expect(idOf({ 'b.md': `# Moved\n\n${marked(BUOY.replace('days', 'Days,'))}` })).toBe(
    idOf({ 'a.md': marked(BUOY) }),
  );
});

test('an id outlives one light rewording after another, a new number and a new issue', () => {
  const steps = [
    ['signal', 'marker'],
    ['drifts', 'floats'],
    ['goes dark', 'fails'],
    ['40', '45'],
    ['lamp', 'lantern'],
  ];
  const texts = steps.reduce((all, [from, to]) => [...all, all.at(-1).replace(from, to)], [BUOY]);
  const editions = texts.map((text, index) => ({ [`page-${index}.md`]: marked(text) }));
  const ids = idsOver(...editions, { 'last.md': marked(texts.at(-1), 9) });
  expect(new Set(ids.flat()).size).toBe(1);
});

test('a claim that leaves gives its id to no neighbour, and has it again when it comes back', () => {
  const [both, one, swapped, back] = idsOver(
    { 'a.md': marked(BUOY) + marked(RAFT) },
    { 'a.md': marked(RAFT) },
    { 'a.md': marked(RAFT) + marked(BUOY.replace('signal', 'weather')) },
    { 'a.md': marked(BUOY) + marked(RAFT) },
  );
  expect([one, back]).toEqual([[both[1]], both]);
  expect(both).not.toContain(swapped[1]);
});

test('a settled claim gives its id to no new one like it', () => {
  const [[before], [after]] = idsOver({ 'a.md': marked(BUOY) }, { 'a.md': `${BUOY}.\n\n${marked(RAFT)}` });
  expect(after).not.toBe(before);
});

test('a claim that two pages repeat has an id on each, which stays when the other goes', () => {
  const [both, left] = idsOver(
    { 'a.md': marked(BUOY), 'b.md': marked(BUOY) },
    { 'a.md': '# A', 'b.md': marked(BUOY) },
  );
  expect(new Set(both).size).toBe(2);
  expect(left).toEqual([both[1]]);
});

test.each([
  ['It holds 1,000 tons', 'It stores 1000 tons', true],
  ['It takes three days', 'This takes 3 days', true],
  ['It cannot dock', "It can't moor", true],
  ['It takes three days', 'It takes two days', false],
  ['It takes 3 days', 'It takes 3 hours', false],
  ['It grows 3% per day', 'It grows 3% per year', false],
  ['It grows 3% a year', 'It grows 3% annually', true],
  ['It takes 3 dyas a monh', 'It takes 3 days a month', true],
  ['It reaches 50k km', 'It reaches 50m km', false],
  ['It costs 5 BP', 'It costs 5 MSP', false],
  ['It adds 5%', 'It adds −5%', false],
  ['It holds 10 settlers', 'It holds 10 colonists', true],
  ['It goes from 2 to 5', 'It goes from 5 to 2', false],
  ['It fires first', 'It fires second', false],
  ['It can dock', 'It cannot dock', false],
  ['Fog halves the range', 'Fog doubles the range', false],
  ['Fog increases the range', 'Fog reduces the range', false],
  ['Its range is limited', 'Its range is unlimited', false],
])('"%s" and "%s" have the same values: %s', (one, other, isSame) => {
  expect([hasSameValues(one, other), hasSameValues(other, one)]).toEqual([isSame, isSame]);
});

test('a post still says a passage after a typo is fixed, and not after its number is', () => {
  const post = (passage) => `Notes\nWe tried 12 things. ${passage}. It took 2 hours to see that.`;
  expect(stillSays(post(BUOY), BUOY.replace('signal', 'singal'))).toBe(true);
  expect(stillSays(post(BUOY.replace('40', '50')), BUOY)).toBe(false);
  expect(stillSays('Notes', BUOY)).toBe(false);
});

test.each([0, 1])(
  'of a claim that one page has twice, citing number %i leaves the other its own id',
  (cited) => {
    const page = (settled) => ({
      'a.md': [0, 1].map((index) => (index === settled ? `${BUOY}.\n\n` : marked(BUOY))).join(''),
    });
    const [both, left] = idsOver(page(), page(cited));
    expect(left).toEqual([both[1 - cited]]);
  },
);

test.each([
  ['The range is 100', 'The range is 1000'],
  ['The range is 100', 'The range is 100,000'],
  ['The range is 1', 'The range is 1.5'],
  ['5 tons fit in a pod', '25 tons fit in a pod'],
  ['5 tons fit in a pod', '0.5 tons fit in a pod'],
])('"%s" is no longer said by "%s"', (passage, line) => {
  expect([stillSays(`Notes\n${passage}`, passage), stillSays(`Notes\n${line}`, passage)]).toEqual([
    true,
    false,
  ]);
});

test.each([
  [
    'repeats that move down the page',
    marked(BUOY).repeat(2),
    'a.md',
    'Words.\n\n'.repeat(9) + marked(BUOY).repeat(2),
  ],
  ['one word in three', marked('Ship under fire'), 'a.md', marked('Ship under attack')],
  ['no issue, a new word and a new page', `${BUOY} *(unverified)*.`, 'b.md', `${BUOY} again *(unverified)*.`],
])('ids stay with %s', (_, before, file, now) => {
  const [ids, later] = idsOver({ 'a.md': before }, { [file]: now });
  expect([ids.length > 0, later]).toEqual([true, ids]);
});

test('a released finding whose claim was corrected and settled by hand goes to no neighbour', () => {
  const finding = { id: '1', match: { issue: 7, claim: { text: `${BUOY}.`, file: 'a.md', line: 1 } } };
  const records = { findings: new Map([['1', finding]]), decisions: [], claims: [] };
  const fateIn = (page) => buildLedger(manualOf({ 'a.md': page }), records).findings.get('1').outdated;
  const neighbour = marked(BUOY.replace('40', '60'));
  expect([fateIn(`${BUOY.replace('40', '45')}.\n\n${neighbour}`), fateIn(neighbour)]).toEqual([
    'gone',
    'changed',
  ]);
});
