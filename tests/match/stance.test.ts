// All posts and pages here are invented, as is the manual in fixtures/manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { jsonLines } from '../support/bundle';
import { CHAT, commented, FARLIGHT, matcherFor, matcherOfPage } from './support';

const farlight = matcherFor(FARLIGHT);
const stanceOf = (text, matcher = farlight) => matcher.match(text, { byDeveloper: true }).matches[0]?.stance;
const marked = (...claims) =>
  matcherOfPage(claims.map((claim, index) => `- ${claim} *(unverified — #${index + 1})*`).join('\n'));

it.each([
  'I found that unrest rises one point every month when a colony lacks a garrison.',
  'Survey probes used to expire after 90 days, but now they expire after 180 days and cannot be recovered by their launcher.',
  'Survey probe lifetime increased from 90 to 180 days: probes expire then and cannot be recovered by their launcher.',
  'Currently, survey probes expire after 180 days and cannot be recovered by their launcher.',
  'A tanker refuels one escort at a time, now starting with the emptiest tank instead of the nearest ship.',
  'Fuel scoops work only in orbit of a gas giant, and harvest 14,000 litres a week.',
  'Without a garrison, unrest in a colony goes up by one point every month.',
  'Abandoned mines collapse after ten years without maintenance (was 20).',
  'No, abandoned mines collapse after ten years without maintenance.',
  'I was wrong, abandoned mines do collapse after ten years without maintenance.',
  'Survey probes still expire after 180 days and still cannot be recovered by their launcher.',
  "Survey probes expire after 180 days and can't be recovered by their launcher. Mines now cost 20 more.",
  'Tested this: my survey probes were gone after 180 days, they expire and the launcher cannot recover them.',
])('supports: %s', (text) => {
  expect(stanceOf(text)).toBe('supports');
});

it.each([
  'Survey probes used to expire after 180 days, but now they last 90 days.',
  'Survey probes no longer expire after 180 days.',
  'Survey probes no longer expire.',
  'The time after which survey probes expire has been increased from 180 days to 360 days.',
  'The time after which survey probes expire has been increased from 180 to 360 days.',
  'Survey probes expire after 360 days, up from 180, and cannot be recovered by their launcher.',
  'Currently, survey probes expire after 180 days and cannot be recovered by their launcher.\nFor v2.0, survey probes will expire after 90 days.',
  'Dense nebulae double the range of passive thermal sensors.',
  'Dense nebulae cut the range of passive thermal sensors by a quarter.',
  'A tanker refuels two escorts at a time, starting with the emptiest tank.',
  'Mass drivers can no longer fling ore packets between colonies in the same star system.',
  'Fuel scoops work only in orbit of a gas giant, and harvest 2,000 litres an hour.',
  'Fuel scoops do not work in orbit of a gas giant.',
  'Unrest rises by one point a year in any colony that lacks a garrison.',
  "Unrest doesn't rise in a colony that lacks a garrison.",
  'Abandoned mines never collapse, even after ten years without maintenance.',
  'Abandoned mines collapse after 20 years without maintenance (was ten).',
])('contradicts: %s', (text) => {
  expect(stanceOf(text)).toBe('contradicts');
});

it.each([
  'Fixed a bug that prevented dense nebulae from halving the range of passive thermal sensors.',
  'Fixed a bug where abandoned mines did not collapse after ten years without maintenance.',
  'The timer used to expire survey probes is 180 days, and they cannot be recovered by their launcher.',
  'Survey probes used to expire after 180 days.',
  'Survey probes expire after 180 days and cannot be recovered by their launcher. This is now 90 days.',
  'Survey probes expire after 180 days and cannot be recovered by their launcher. That is no longer the case.',
  'Fixed a bug that caused dense nebulae to halve the range of passive thermal sensors.',
  'Fixed a bug where abandoned mines collapsed after ten years without maintenance.',
  'It is not true that dense nebulae halve the range of passive thermal sensors.',
  'People say that dense nebulae halve the range of passive thermal sensors, but that is wrong.',
  "Dense nebulae don't affect the range of passive thermal sensors at all.",
  'A tanker refuels one escort at a time, starting with the fullest tank.',
  'A tanker refuels one escort at a time, now starting with the nearest ship instead of the emptiest tank.',
  'Mass drivers can now fling ore packets between colonies in different star systems.',
  'Fuel scoops work only in orbit of a gas giant, and harvest 2,000 tons a day.',
  'Unrest falls by one point a month in any colony that lacks a garrison.',
  'An overheated ion drive gains 15% thrust until it is repaired at a drydock.',
  'Abandoned mines previously collapsed after ten years without maintenance; they now last forever.',
  'Before v2.0, abandoned mines collapsed after ten years without maintenance.',
  'Removed the rule that abandoned mines collapse after ten years without maintenance.',
  'The rule that abandoned mines collapse after ten years without maintenance has been removed.',
])('leaves what is no plain conflict to a person: %s', (text) => {
  expect(stanceOf(text)).toBe('unclear');
});

it.each([
  'Currently, survey probes expire after 180 days and cannot be recovered by their launcher.\nIn the next version, they will last for 90 days.',
  'Currently, survey probes expire after 180 days and cannot be recovered by their launcher.\nI have changed this so that they stay until destroyed.',
  'Survey probes expire after 180 days and cannot be recovered by their launcher. I have changed this so that they stay until destroyed.',
  'At the moment survey probes expire after 180 days and cannot be recovered by their launcher. From v2.0 they will stay for ever.',
  'Fixed: abandoned mines collapse after ten years without maintenance.',
  'Fixed abandoned mines collapsing after ten years without maintenance.',
  'The wiki says dense nebulae halve the range of passive thermal sensors, but in my test the range was the same.',
  'I expected dense nebulae to halve the range of passive thermal sensors, but they do nothing.',
  'Dense nebulae halve the range of active thermal sensors.',
  'Dense nebulae have no effect on the range of passive thermal sensors.',
  'Dense nebulae reduce the range of passive thermal sensors.',
  'A tanker refuels all escorts at the same time, starting with the emptiest tank.',
  'A tanker refuels one escort at a time, starting with the nearest ship.',
  'An escort refuels one tanker at a time, starting with the emptiest tank.',
  'Mass drivers can fling ore packets between colonies in any star system.',
  'Mass drivers can fling ore packets between colonies, not only in the same star system.',
  'Mass drivers are no longer limited to flinging ore packets between colonies in the same star system.',
  'Fuel scoops work only in orbit of an ice giant, and harvest 2,000 litres a day.',
  'Fuel scoops work anywhere, even far from the orbit of a gas giant, and harvest 2,000 litres a day.',
  'Fuel scoops work only in orbit of a gas giant, and harvest 5 litres per crewman.',
  'Unrest rises by one point a month in any colony that has a garrison.',
  'Unrest rises by one point a month in any colony, even with a garrison.',
  'An overheated ion drive loses 15% of its thrust permanently and cannot be repaired at a drydock.',
  'An overheated ion drive loses up to 15% of its thrust until it is repaired at a drydock.',
  'An overheated ion drive loses 15% of its fuel until it is repaired at a drydock.',
  'An overheated ion drive loses some of its thrust until it is repaired at a drydock.',
  "I don't think abandoned mines collapse after ten years without maintenance.",
  'I doubt that abandoned mines collapse after ten years without maintenance.',
  'If abandoned mines collapsed after ten years without maintenance, I would have lost mine.',
  "I tested whether abandoned mines collapse after ten years without maintenance. They don't.",
  'Abandoned mines collapse after ten years without maintenance? Nope.',
  'I have never seen abandoned mines collapse after ten years without maintenance.',
  'Survey probes expire after 180 days but are recoverable by their launcher.',
])('is no support: %s', (text) => {
  expect(stanceOf(text)).not.toBe('supports');
});

it.each([
  [
    'The harbour pilot boards second, after the customs clerk',
    'The harbour pilot boards first, after the customs clerk.',
  ],
  [
    'Ballast is pumped before cargo is loaded at the quay',
    'Cargo is loaded before ballast is pumped at the quay.',
  ],
  ['A barge needs a crew of at least 4 sailors', 'A barge needs a crew of at most 4 sailors.'],
  [
    'Harbour tolls are 10 coins by daylight and 20 coins in darkness',
    'Harbour tolls are 20 coins by daylight and 10 coins in darkness.',
  ],
  ['Drag factor = hull length / keel depth', 'Drag factor = keel depth / hull length.'],
  [
    'At a tidal quay, ballast is pumped before heavy cargo is loaded',
    'At a tidal quay, ballast is pumped after heavy cargo is loaded.',
  ],
])('sees that "%s" is not restated by "%s"', (claim, text) => {
  expect(stanceOf(text, marked(claim))).toBe('unclear');
});

it('sets the value that a post gives against the one that it denies', () => {
  const text = 'A small locker does not hold 20 crates: mine holds 15, and the big one holds 150.';
  expect(marked('A small locker holds 20 crates').match(text).matches).toMatchObject([
    { stance: 'contradicts', conflict: { manual: '20 crates', post: '15' } },
  ]);
});

it('sees no conflict where both a rule and its condition are denied', () => {
  const matcher = marked('Harbour cranes unload grain barges only at quays that have a foreman');
  expect(stanceOf('If a quay has no foreman, harbour cranes never unload grain barges.', matcher)).toBe(
    'unclear',
  );
});

it('sees no conflict between rates of different things', () => {
  const matcher = marked('Brine in a salt pan evaporates at 0.4 inches a year');
  const [match] = matcher.match('Brine in a salt pan evaporates at 0.05 inches per 1% of salinity.').matches;
  expect(match).toMatchObject({
    stance: 'unclear',
    reasons: { penalties: ['it does not give the claim\'s "0.4 inches"'] },
  });
});

it('quotes the passage that changes a rule, not the one that states it', () => {
  const change = 'For v2.0, survey probes will expire after 90 days.';
  const text = `Currently, survey probes expire after 180 days and cannot be recovered by their launcher.\nThat is a long wait.\nPlayers have said so.\nI agree.\n${change}`;
  expect(commented(farlight.match(text))).toMatchObject([
    { quote: change, stance: 'contradicts', conflict: { manual: '180 days', post: '90 days' } },
  ]);
});

it.each([
  'For the next version, I am doubling that.',
  'So from now on they stay until they are shot.',
  'After this patch they last a whole year.',
  'I have corrected that.',
  'I am dropping the timer altogether.',
])('is no support where a later sentence takes it back, and quotes that too: %s', (change) => {
  const text = `Survey probes expire after 180 days and cannot be recovered by their launcher. I never liked it much.\n${change}`;
  expect(commented(farlight.match(text))).toMatchObject([{ stance: 'unclear', quote: text }]);
});

it('takes a question for one whatever follows it', () => {
  const text = 'Do dense nebulae really halve the range of passive sensors? I use thermal sensors a lot.';
  expect(commented(farlight.match(text))).toEqual([]);
});

it('matches a short claim word for word, and does not set it against its twin', () => {
  const matcher = marked('The cistern holds 2 litres.', 'The cistern holds 3 litres.');
  expect(commented(matcher.match('I looked it up. The cistern holds 2 litres.'))).toMatchObject([
    { issue: 1, stance: 'supports' },
  ]);
});

it('is no support where a value goes to the other item', () => {
  const matcher = marked(
    'Barges: toll = length x beam x harbour rate; Skiffs: toll = length x beam x harbour rate x 0.5',
  );
  expect(
    stanceOf('For skiffs the toll is length x beam x harbour rate. Barges pay that toll x 0.5.', matcher),
  ).toBe('unclear');
});

it('judges an item on its marked sentence', () => {
  const [first, second] = [
    'Lighthouses burn whale oil in a brass lamp.',
    'Keepers retire after nine winters of service',
  ];
  const matcher = marked(`${first} ${second}`);
  expect(commented(matcher.match(first))).toEqual([]);
  expect(commented(matcher.match(`${second}.`))).toMatchObject([{ stance: 'supports' }]);
});

it('says nothing of a row where the post gives the next one', () => {
  const matcher = matcherOfPage(
    '| Band | Escorts |\n| - | - |\n| Corsairs | 20% above the richest convoy in the sector *(unverified — #1)* |\n| Marauders | 50% above the richest convoy in the sector |',
  );
  expect(matcher.match('Marauders get 50% above the richest convoy in the sector.').matches).toEqual([]);
  expect(stanceOf('Corsairs get 50% above the richest convoy in the sector.', matcher)).toBe('contradicts');
});

it('takes a question for one when it is spoken', () => {
  const asked = 'um does a dense nebula halve the range of passive thermal sensors or not';
  expect(commented(farlight.match(`${CHAT}${asked} ${CHAT}`))).toEqual([]);
  expect(commented(farlight.match(`${CHAT}${asked.replace('does ', '')} ${CHAT}`))).toHaveLength(1);
});

describe.skipIf(!process.env.SHARED_DIR)('on the bench manual', () => {
  it('gives the right verdicts on inputs that once got wrong ones', { timeout: 60_000 }, () => {
    const shared = process.env.SHARED_DIR;
    const matcher = matcherFor(join(shared, 'bench/manual'));
    const items = jsonLines(readFileSync(join(shared, 'cases/verdicts.items.jsonl'), 'utf8'));
    const [denial, before, row, question] = items.map(({ text, title }) => matcher.match(text, { title }));
    const onRow = (name) => row.matches.filter(({ claim }) => claim.text.startsWith(`${name} |`));
    expect(commented(denial).map(({ stance }) => stance)).toEqual(['contradicts', 'contradicts']);
    expect([commented(before), onRow('Precursors'), commented(question)]).toEqual([[], [], []]);
    expect(onRow('Invaders')).toMatchObject([{ stance: 'supports' }]);
  });
});
