// All posts here are invented, as is the manual in fixtures/manual.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeReasons } from '../../src/match/reasons';
import { CHAT, commented, FARLIGHT, issuesIn, matcherFor, matcherOfPage } from './support';

const farlight = matcherFor(FARLIGHT);
const DRIVE = 'An overheated ion drive loses 15% of its thrust until it is repaired at a drydock.';
const PROBES = 'Survey probes expire after 180 days and cannot be recovered by their launcher.';

describe("a statement in nearly a claim's words", () => {
  it.each([
    [DRIVE, 101],
    ['overheated ion drives lose fifteen percent of their thrust until repaired at a drydock', 101],
    ['An overheeted ion drive loses 15 per cent of its thurst until it is repaired at a drydock.', 101],
    ['Fuel scoops only work in orbit of a gas giant and harvest 2k liters a day.', 101],
    ['Tankers refuel one escort at a time, and start with the emptiest tank.', 102],
    ['DENSE NEBULAE HALVE THE RANGE OF PASSIVE THERMAL SENSORS', 103],
    ['A dense nebula cuts the range of passive thermal sensors by 50%.', 103],
    ['Dense nebulae halve PTS range.', 103],
    ['Survey probes expire after six months and cannot be recovered by their launcher.', 104],
    ['In any colony without a garrison, unrest rises by 1 point a month.', 105],
    ['Abandoned mines collapse after 10 years with no maintenance.', 107],
  ])('supports it: %s', (text, issue) => {
    expect(commented(farlight.match(text))).toMatchObject([{ issue, stance: 'supports', quote: text }]);
  });

  it('is quoted alone, whatever surrounds it', () => {
    const story = 'In 2071 Admiral Zyx fled to Qwerra. Was it wise? I think not.\n'.repeat(40);
    const text = `${story}Hello all. ${PROBES} I wish it would rain.\n${story}`;
    const [match] = commented(farlight.match(text));
    expect(match).toMatchObject({ issue: 104, quote: PROBES, start: text.indexOf(PROBES) });
  });

  it('is found after the same words in many questions', () => {
    expect(issuesIn(farlight.match(`${`${DRIVE.slice(0, -1)}?\n`.repeat(5)}${DRIVE}`))).toEqual([101]);
  });

  it('is quoted from its first word in a transcript', () => {
    const said =
      'survey probes expire after a hundred and eighty days and cannot be recovered by their launcher';
    const text = `${CHAT.repeat(30)}${said} ${CHAT.repeat(30)}`;
    const [match] = commented(farlight.match(text));
    expect(match).toMatchObject({ issue: 104, stance: 'supports', start: text.indexOf(said) });
    expect(match.quote.startsWith(said)).toBe(true);
    expect(match.quote.length).toBeLessThan(said.length + 80);
  });

  it('is a possible copy unless a developer wrote it', () => {
    expect(farlight.match(DRIVE).matches[0].sameWording).toBe(true);
    expect(farlight.match(DRIVE, { byDeveloper: true }).matches[0]).toMatchObject({
      sameWording: false,
      confidence: 'high',
    });
  });

  it('matches each claim of a changes list', () => {
    const list = farlight.claims.map(({ claim }) => `- ${claim.text}`).join('\n');
    expect(commented(farlight.match(list))).toHaveLength(farlight.claims.length);
  });

  it('gives its reasons', () => {
    const line = describeReasons(farlight.match(DRIVE, { byDeveloper: true }).matches[0].reasons);
    expect(line).toMatch(
      /^Like the manual, it speaks of "overheated ion drive.*, and gives 15%\. In its favour: nearly the claim's own words.*developer's post\.$/,
    );
  });
});

describe('a contradiction', () => {
  it.each([
    [DRIVE.replace('15%', '25%'), '15%', '25%'],
    [PROBES.replace('180', '90'), '180 days', '90 days'],
    [PROBES.replace('180 days', 'two years'), '180 days', 'two years'],
    ['Survey probes now expire after 90 days instead of 180 days.', '180 days', '90 days'],
    ['The thrust that an overheated ion drive loses has been increased from 15% to 20%.', '15%', '20%'],
    ['Abandoned mines collapse after five years without maintenance.', 'ten years', 'five years'],
    ['Unrest rises by two points a month in any colony that lacks a garrison.', 'one point', 'two points'],
    [`${DRIVE} From today an overheated ion drive loses 30% of its thrust.`, '15%', '30%'],
    [
      'Survey probes expire after 180 days and can be recovered by their launcher.',
      'cannot be recovered',
      'recovered',
    ],
    ['Dense nebulae no longer halve the range of passive thermal sensors.', 'halve', 'no longer halve'],
    ['Abandoned mines do not collapse after ten years without maintenance.', 'collapse', 'not collapse'],
  ])('shows both sides: %s', (text, manual, post) => {
    const [match] = commented(farlight.match(text));
    expect(match.stance).toBe('contradicts');
    expect(match.conflict.manual).toContain(manual);
    expect(match.conflict.post).toContain(post);
  });

  it.each([
    `${DRIVE} For example, a 10% heavier ship with an overheated ion drive loses 60 thrust.`,
    'An overheated ion drive loses 15% of its thrust, not 20%, until it is repaired at a drydock.',
    'If it is not repaired at a drydock, an overheated ion drive loses 15% of its thrust.',
  ])('is not seen in: %s', (text) => {
    expect(commented(farlight.match(text))).toMatchObject([{ stance: 'supports' }]);
  });

  it.each([
    ['v1.10 changes', '', '1.10', true],
    ['Probes', 'As of 2.0, ', '2.0', true],
    ['Probes', 'In version 1.4, ', '1.4', false],
    ['Probes weigh 2.5 tons', '', undefined, false],
  ])('carries the version of "%s: %s"', (title, lead, version, laterVersion) => {
    const [match] = matcherFor(FARLIGHT, { manual: { version: '1.4.0' } }).match(lead + PROBES, {
      title,
    }).matches;
    expect([match.version, match.laterVersion]).toEqual([version, laterVersion]);
  });
});

describe('no comment', () => {
  it.each([
    ['a question', `${DRIVE.slice(0, -1)}?`],
    [
      'a question in chat',
      'does an overheated ion drive lose 15% of its thrust until it is repaired at a drydock',
    ],
    [
      'a spoken question',
      `${CHAT}does anyone know if survey probes expire after 180 days and cannot be recovered by their launcher ${CHAT}`,
    ],
    [
      'a wish',
      'It would be nice if mass drivers could fling ore packets between colonies in the same star system.',
    ],
    ['a suggestion', 'Survey probes should expire after 90 days and be recovered by their launcher.'],
    ['a guess', `I think ${DRIVE}`],
    [
      'a battle report',
      'In 2071 the Valiant limped to the drydock at Kepler, her ion drive overheated and Captain Okoro dead.',
    ],
    [
      'a pasted design',
      'Scout class Survey Probe    180 tons    15 Crew    2,000 BP    TCS 10    Ion Drive 15%    Fuel 2,000 litres',
    ],
    ['another fact', 'Fuel scoops are expensive to research and take up a lot of room.'],
    ['another fact with a number', 'An ion drive costs 15 credits and needs 2 crew.'],
    [
      'another subject',
      'An overheated mass driver loses 15% of its thrust until it is repaired at a drydock.',
    ],
    ['a quote of the manual', `The manual says: ${DRIVE}`],
    ['a quote under a lead-in', `From the manual:\n${DRIVE}`],
    ['a link to the manual', `${DRIVE} https://docs.example/farlight-manual/engines`],
  ])('for %s, even from a developer', (_, text) => {
    expect(commented(farlight.match(text, { byDeveloper: true }))).toEqual([]);
  });

  it("for a copy in a post that links to the manual's address", () => {
    const matcher = matcherFor(FARLIGHT, { manual: { urls: ['https://docs.example/book'] } });
    expect(issuesIn(matcher.match(DRIVE, { links: ['https://docs.example/book/engines'] }))).toEqual([]);
    expect(issuesIn(matcher.match(DRIVE, { links: ['https://other.example/manual'] }))).toEqual([101]);
  });

  it('for a rule of another edition', () => {
    const matcher = matcherFor(FARLIGHT, { match: { other_editions: ['Classic'] } });
    expect(issuesIn(matcher.match(`In Classic, ${DRIVE}`))).toEqual([]);
    expect(issuesIn(matcher.match(`${DRIVE.slice(0, -1)}, as in Classic.`))).toEqual([101]);
  });

  it.each(['Classic Engine Rules', '## Classic engines', '**Classic:**'])(
    'under the heading %s',
    (heading) => {
      const matcher = matcherFor(FARLIGHT, { match: { other_editions: ['Classic'] } });
      const old = `${heading}\nEngines were simple.\n\n`;
      expect(issuesIn(matcher.match(old + DRIVE))).toEqual([]);
      expect(issuesIn(matcher.match(`${old}Engine Rules Today\n${DRIVE}`))).toEqual([101]);
      expect(issuesIn(matcher.match(`Classic engines were simple.\n${DRIVE}`))).toEqual([101]);
    },
  );

  it('on a closed issue', () => {
    expect(matcherFor(FARLIGHT, {}, [{ number: 104, title: '', body: '' }]).match(DRIVE).matches).toEqual([]);
  });
});

describe('claims', () => {
  it('work in a manual of three sentences', () => {
    const claims = [
      'Kilns cool by 40 degrees an hour',
      'Glaze cracks when the door opens early',
      'Wet clay shrinks by 12% as it dries',
    ];
    const matcher = matcherOfPage(
      claims.map((claim, index) => `${claim} *(unverified — #${index + 1})*.`).join('\n\n'),
    );
    expect(claims.map((claim) => issuesIn(matcher.match(`Hello. ${claim}. Thanks for reading.`)))).toEqual([
      [1],
      [2],
      [3],
    ]);
    expect(matcher.match('My new keyboard came an hour early.').route).toBe('skip');
  });

  it('come from an issue that no marker points to', () => {
    const issue = {
      number: 9,
      title: 'Verify: tractor beams',
      body: '## Claim\n\n- [ ] A tractor beam can tow a hull of at most 8,000 tons\n\nPlease test this soon.',
    };
    const [match] = commented(
      matcherFor(FARLIGHT, {}, [issue]).match('A tractor beam can tow hulls of at most 8k tons.'),
    );
    expect(match).toMatchObject({ issue: 9, stance: 'supports' });
    expect(match.claim.file).toBeUndefined();
  });

  it('come from the title of such an issue', () => {
    const issue = {
      number: 9,
      title: 'Verify: shields recharge fully within ten minutes',
      body: 'Seen once. Needs a source.',
    };
    expect(
      issuesIn(matcherFor(FARLIGHT, {}, [issue]).match('Shields recharge fully within 10 minutes.')),
    ).toEqual([9]);
  });

  it('are explained, also where they fall short', () => {
    expect(farlight.explain(`${DRIVE.slice(0, -1)}?`, 1)).toMatchObject([
      { issue: 101, verdict: 'no evidence: reads as a question' },
    ]);
    expect(farlight.explain(DRIVE, 1)).toMatchObject([{ issue: 101, verdict: 'draws a comment' }]);
  });
});

describe.skipIf(!process.env.SHARED_DIR)('each claim of the bench manual', () => {
  const LEAST_WORDS = 8;
  it.each([
    ['in a post', (text) => `Hello all.\n${text}\nThanks for reading.`],
    [
      'in a transcript',
      (text) => `${CHAT.repeat(3)}${text.toLowerCase().replace(/[,.:;!?](?=\s|$)/g, '')} ${CHAT.repeat(3)}`,
    ],
  ])('draws a comment that does not contradict it, %s', { timeout: 60_000 }, (_, wrap) => {
    const matcher = matcherFor(join(process.env.SHARED_DIR, 'bench/manual'));
    const sentences = matcher.claims.filter(
      ({ claim: { text } }) =>
        text.split(' ').length >= LEAST_WORDS && text.length < 500 && !text.includes('\n'),
    );
    expect(sentences.length).toBeGreaterThan(300);
    const missed = sentences.filter(
      ({ issue, claim }) =>
        !commented(matcher.match(wrap(claim.text))).some(
          (match) => match.issue === issue && match.claim === claim && match.stance === 'supports',
        ),
    );
    expect(missed.map(({ claim }) => claim.text)).toEqual([]);
  });
});

it("does not set a statement that bears out one row against the next row's number", () => {
  const page = [
    '# Convoy escorts',
    '- Corsairs bring escorts worth 20% more than the richest convoy, whichever sector it is in *(unverified — #1)*',
    '- Marauders bring escorts worth 50% more than the richest convoy, whichever sector it is in *(unverified — #2)*',
  ].join('\n');
  const text = 'Marauders bring escorts worth 50% more than the richest convoy, whichever sector it is in.';
  expect(commented(matcherOfPage(page).match(text))).toMatchObject([{ issue: 2, stance: 'supports' }]);
});
