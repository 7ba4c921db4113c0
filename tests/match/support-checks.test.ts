// What keeps "Supports" safe: values, withdrawn text and the whole claim. All posts and claims are invented.
import { describe, expect, it } from 'vitest';
import { renderBbcode } from '../../src/sources/shared/bbcode';
import { htmlText } from '../../src/sources/shared/html-text';
import { matcherOfPage } from './support';

const matchOn = (claim, text, title = '') =>
  matcherOfPage(`${claim} *(unverified — #1)*.\n`).match(text, { byDeveloper: true, title }).matches[0];

describe('a value', () => {
  const sentence = (value) => `The harbour crane gauge shows ${value} during a heavy storm`;
  const stanceOf = (ours, theirs) => matchOn(sentence(ours), `${sentence(theirs)}.`).stance;

  it.each([
    ['0.25 hours', '.25 hours'],
    ['12,000 tons', '12 000 tons'],
    ['1.5 km', '1,5 km'],
    ['+5%', '5%'],
    ['-5 °C', '−5 °C'],
    ['45s', '45 seconds'],
    ['< 20%', 'less than 20%'],
    ['20%', '10% → 20%'],
    ['less than 20%', 'under 20%'],
    ['3/4', '¾'],
    ['8 kW', '8 kilowatts'],
    ['about 20 tons', '20 tons'],
    ['a drop by 20%', 'a drop by 20%'],
    ['version 1.8.2', 'v1.8.2'],
    ['max. 60 tons', 'up to 60 tons'],
  ])('"%s" is supported by "%s"', (ours, theirs) => {
    expect(stanceOf(ours, theirs)).toBe('supports');
  });

  it.each([
    ['+5%', '-5%'],
    ['5%', '−5%'],
    ['-5 degrees', '5 degrees'],
    ['5%', '±5%'],
    ['4.2', '4.20'],
    ['version 1.8.2', 'version 1.9.0'],
    ['1.8.2', '1.8.20'],
    ['v2.0', 'v2.0-beta.1'],
    ['45s', '45ms'],
    ['45 min', '45 h'],
    ['45 ms', '45 µs'],
    ['8 GB', '8 Gb'],
    ['8 kW', '8 MW'],
    ['8 km/h', '8 km/s'],
    ['8 km', '8 km/s'],
    ['8 °C', '8 °F'],
    ['$8', '€8'],
    ['8%', '8x'],
    ['< 20%', '> 20%'],
    ['≥ 20%', '≤ 20%'],
    ['>= 20%', '> 20%'],
    ['20%', '> 20%'],
    ['over 20%', '20%'],
    ['20 tons or more', '20 tons or less'],
    ['max. 20 tons', 'min. 20 tons'],
    ['20%', '20% → 30%'],
    ['20%', '20% -> 30%'],
    ['20 tons', '20 => 30 tons'],
    ['20 tons', '20 tons → none'],
    ['20 tons', '30 tons (was 20)'],
    ['20 tons', '20-30 tons'],
    ['20-30 tons', '20-40 tons'],
    ['20 tons', '20k tons'],
    ['500 tons', '2 500 tons'],
    ['5 tons', '.5 tons'],
    ['1/4', '1/8'],
    ['10^3 tons', '10^6 tons'],
    ['06:30', '06:45'],
    ['load x depth', 'load / depth'],
    ['load + depth', 'load - depth'],
    ['load < depth', 'load > depth'],
    ['load / depth', 'depth / load'],
    ['mode on', 'mode off'],
    ['grade B', 'grade C'],
    ['a drop by 20%', 'a drop to 20%'],
    ['a drop to 20 tons', 'a drop from 20 tons'],
    ['three tons', 'three and a half tons'],
    ['3 tons', '3 tons and a half'],
    ['3/4', '2 3/4'],
    ['¾', '⅓'],
    ['3d4', '3d4-1'],
    ['20 tons', '20 tons + 5%'],
    ['20 tons', '20 tons or 30 tons'],
    ['20 tons', 'roughly 20 tons'],
    ['20 tons', 'an additional 20 tons'],
    ['4.0.2', '4.0.2c'],
    ['^4.2', '~4.2'],
    ['8 L/s', '8 L/min'],
    ['8 F', '8 C'],
    ['8 V', '8 A'],
  ])('"%s" is not supported by "%s"', (ours, theirs) => {
    expect(stanceOf(ours, theirs)).not.toBe('supports');
  });

  it('that differs comes with the corrected claim, where that is safe', () => {
    expect(matchOn(sentence('-12 degrees'), `${sentence('4 degrees')}.`)).toMatchObject({
      conflict: { manual: '-12 degrees', post: '4 degrees' },
      replacement: { from: `${sentence('-12 degrees')}.`, to: `${sentence('4 degrees')}.` },
    });
    const dependent = matchOn(sentence('120 seconds (2 minutes)'), `${sentence('30 seconds')}.`);
    expect([dependent.stance, dependent.replacement]).toEqual(['contradicts', undefined]);
  });
});

describe('withdrawn text', () => {
  const RULE = 'Harbour pilots guide grain barges through the outer lock';

  it.each([
    ['Removed', `## Added\n- A legend.\n## Removed\n- Tolls.\n- ${RULE}.`],
    ['Removed', `Added\nA legend.\nRemoved\nTolls\n${RULE}.`],
    ['Removed', `**Removed**\r\n\r\n* ${RULE}\r\n`],
    ['Deprecated', `## Deprecated\n### Shipping\n- ${RULE}.`],
    ['Removed features', `## 🗑️ Removed features\n${RULE}.`],
    ['Known issues', `## Known issues\n- ${RULE}.`],
    ['Fixed', `### Fixed\n- ${RULE}.`],
    ['Old behaviour', `Old behaviour:\n${RULE}.\nNew behaviour:\nNobody does.`],
    ['Before', `Before:\n${RULE}.\nAfter:\nNobody does.`],
    ['Removed', `- Removed: ${RULE}.`],
    ['REMOVED', `[REMOVED] ${RULE}.`],
    ['no longer hold', `- These no longer hold:\n  - Tolls\n    - ${RULE}\n- Maps are larger.`],
    ['dropped the following', `We have dropped the following.\n1. Tolls\n2. ${RULE}`],
    ['Before', `Before | After\n${RULE} | Nobody does`],
    ['Old', `| Topic | New | Old |\n| --- | --- | --- |\n| Locks | | ${RULE} |`],
    ['v1.2', `v1.2 | v1.3\n${RULE} | Nobody does`],
    ['Status', `Rule | Status\n${RULE} | Removed`],
    ['~~', `~~${RULE}.~~ Nobody does.`],
    ['[s]', `[s]${RULE}.[/s]`],
    ['(removed)', `- ${RULE} (removed)`],
    ['v1.2', `v1.10 | v1.2\nNobody does | ${RULE}`],
    ['Old', `| Old | ${RULE} |\n| --- | --- |\n| New | Nobody does |`],
    ['took these rules out', `I took these rules out:\n- ${RULE}.`],
    ['got rid of', `Things we got rid of:\n- ${RULE}.`],
    ['decided against', `Ideas that I decided against:\n- ${RULE}.`],
    ['did not make it', `These did not make it into 2.0:\n- ${RULE}.`],
    ['Issues resolved', `## Issues resolved\n- ${RULE}.`],
    ['Future plans', `## Future plans\n- ${RULE}.`],
    ['was reverted', `- ${RULE}.\n- Tolls.\n- Maps.\n- Quays.\nEdit: everything above was reverted in 2.1.`],
    ['Undone', `- ${RULE}.\n  - Undone by the next patch.`],
  ])('is no support, and its quote shows "%s"', (label, text) => {
    expect(matchOn(RULE, text)).toMatchObject({ stance: 'unclear', quote: expect.stringContaining(label) });
    expect(matchOn(RULE, text).partial).toBeUndefined();
  });

  it.each([
    `## Removed\n- Tolls.\n## Added\n- ${RULE}.`,
    `Removed\nTolls.\nAdded\n${RULE}.`,
    `- These no longer hold:\n  - Tolls\n- ${RULE}`,
    `These no longer hold:\n- Tolls\n${RULE}.`,
    `- Removed the tolls\n- ${RULE}`,
    `Before:\nNobody helps.\nAfter:\n${RULE}.`,
    `Before | After\nNobody helps | ${RULE}`,
    `## Before you sail\n${RULE}.`,
    `## Shipping\n${RULE}.`,
    `v1.10 | v1.2\n${RULE} | Nobody does`,
    `Before | Nobody helps\nAfter | ${RULE}`,
    `Old harbour | ${RULE}\nNew harbour | Nobody does`,
    `Legacy | ${RULE}\nModern | Nobody does`,
    `A grounding can be undone:\n- ${RULE}.`,
    `These did not make it easier:\n- ${RULE}.`,
    `- ${RULE}.\n  - Dropped cargo floats.`,
    `- ${RULE}.\n- Tolls.\n  - Reverted.`,
    `## Locks\n- ${RULE}.\n## Fees\n- Tolls.\n- Dues.\n- Fines.\nThe above was removed.`,
  ])('does not reach a rule that stands elsewhere: %j', (text) => {
    expect(matchOn(RULE, text).stance).toBe('supports');
  });

  it('contradicts nothing, while the new column does', () => {
    const claim = 'A signal buoy burns its lamp for 90 days';
    const table = (old, fresh) =>
      `Before | After\n${claim.replace('90', old)} | ${claim.replace('90', fresh)}`;
    expect(matchOn(claim, table('30', '90')).stance).toBe('supports');
    expect(matchOn(claim, table('90', '30'))).toMatchObject({
      conflict: { manual: '90 days', post: '30 days' },
    });
  });

  it.each([
    (old, fresh) => `Stat | Before | After\nLamp time of a signal buoy | ${old} days | ${fresh} days`,
    (old, fresh) =>
      `| Stat | Before | After |\n|-|-|-|\n| Tolls | 1 | 2 |\n| Lamp time of a signal buoy | ${old} days | ${fresh} days |`,
    (old, fresh) =>
      htmlText(
        renderBbcode(
          `[table]\n[tr]\n[th]Stat[/th]\n[th]Before[/th]\n[th]After[/th]\n[/tr]\n[tr]\n[td]Lamp time of a signal buoy[/td]\n[td]${old} days[/td]\n[td]${fresh} days[/td]\n[/tr]\n[/table]`,
        ),
        'file:///',
      ).text,
  ])('leaves a row its new value alone, quoted with the header (%#)', (table) => {
    const claim = 'The lamp time of a signal buoy is 90 days';
    const quote = expect.stringContaining('Before | After');
    expect(matchOn(claim, table(90, 30))).toMatchObject({ stance: 'contradicts', quote });
    expect(matchOn(claim, table(30, 90))).toMatchObject({ stance: 'supports', quote });
  });

  it.each([
    ['Dropped mechanics in 1.4', 'unclear'],
    ['1.4.0 - 2025-03-01 [YANKED]', 'unclear'],
    ['Why were the tolls removed?', 'supports'],
    ['1.4.1 replaces the yanked 1.4.0', 'supports'],
  ])('under the title "%s" is %s', (title, stance) => {
    expect(matchOn(RULE, `- ${RULE}.`, title).stance).toBe(stance);
  });

  it('is what a diff replaces', () => {
    const diff = '<pre><code class="language-diff">- Tolls.\n+ Dues.\n- Fog.</code></pre>';
    expect(htmlText(diff, 'file:///').text).toBe('+ Dues.\n- Fog.');
  });

  it('has its heading named where the quote cannot reach it', () => {
    const { reasons } = matchOn(RULE, `## Removed\n${'- Some old thing.\n'.repeat(60)}- ${RULE}.`);
    expect(reasons.penalties).toContain('it stands under "Removed"');
  });
});

describe('a rule that is stated and then limited or taken back', () => {
  const RULE = 'Harbour pilots guide grain barges through the outer lock';

  it.each([
    `${RULE}. Starting with 2.5, the skipper steers.`,
    `${RULE}. We switched this off.`,
    `${RULE}. That made docking trivial. A barge needs a tug now.`,
    `Here is how it used to work. ${RULE}.`,
    `${RULE}, but I am changing that.`,
    `${RULE} only in calm weather.`,
    `${RULE} unless it is night.`,
    `${RULE} → the skipper steers.`,
    RULE.replace('guide', 'rarely guide'),
    `## Planned\n- ${RULE}.`,
  ])('is no support: %j', (text) => {
    expect(matchOn(RULE, text).stance).toBe('unclear');
  });

  it.each([
    `- ${RULE}.\n- It is now possible to rename a quay.\n- Removed the old map.`,
    `${RULE}. I checked the code.`,
    `${RULE.replace('guide', 'now guide')}. This saves a lot of clicks.`,
  ])('is told apart from one that other news follows: %j', (text) => {
    expect(matchOn(RULE, text).stance).toBe('supports');
  });
});

describe.each(['newest', 'oldest'])('a post with several versions, the %s first', (first) => {
  const RULE = 'A signal buoy burns its lamp for 90 days';
  const notes = (older, newer) => {
    const sections = [`## 1.9.0\n- ${older}.`, `## 1.10.0 (2025-03-01)\n- ${newer}.`];
    return matchOn(RULE, (first === 'newest' ? sections.reverse() : sections).join('\n'));
  };

  it('is decided by the newest that speaks of the claim', () => {
    const other = 'A signal buoy now burns its lamp for 30 days';
    expect(notes(RULE, other)).toMatchObject({ stance: 'contradicts', version: '1.10.0' });
    expect(notes(other, RULE)).toMatchObject({ stance: 'supports', version: '1.10.0' });
    expect(notes(RULE, 'Tolls are higher')).toMatchObject({ stance: 'supports', version: '1.9.0' });
    expect(notes(RULE, 'A signal buoy no longer has a lamp').stance).not.toBe('supports');
  });
});

describe('the whole claim', () => {
  const CLAIM = 'A signal buoy burns its lamp for 90 days and never drifts from its anchor chain';

  it('is not supported by one of its halves', () => {
    expect(matchOn(CLAIM, 'A signal buoy burns its lamp for 90 days.')).toMatchObject({
      stance: 'unclear',
      partial: true,
    });
  });

  const RULE = 'A signal buoy burns its lamp for 90 days';

  it.each([
    [`${RULE} unless it is moored`, RULE],
    [`${RULE} and sinks`, RULE],
    [`${RULE} during the winter season`, RULE],
    [RULE, `In arctic waters, ${RULE.toLowerCase()}`],
    [RULE, `${RULE} if the keeper has paid`],
    [RULE, `${RULE} per battery`],
  ])('"%s" is supported only in part by "%s"', (claim, text) => {
    expect(matchOn(claim, `${text}.`)).toMatchObject({ stance: 'unclear', partial: true });
  });

  it('may take a condition from its heading', () => {
    expect(matchOn(`# Arctic waters\n\n${RULE}`, `${RULE} in arctic waters.`).stance).toBe('supports');
  });

  it.each(['Mk. IV', 'Mk. B', 'Mod. III', 'Mt. Ida'])('goes on after the stop in "%s"', (name) => {
    const claim = (maker) => `The ${maker} ${name} ferry carries 300 passengers on a night crossing`;
    expect(matchOn(claim('Otter'), `${claim('Otter')}.`).quote).toBe(`${claim('Otter')}.`);
    expect(matchOn(claim('Otter'), `${claim('Beaver')}.`)?.stance).not.toBe('supports');
  });

  it('is quoted with the sentences that give the rest', () => {
    const text = 'A signal buoy burns its lamp for 90 days. I like the colour.\nIt never drifts.';
    expect(matchOn(CLAIM, `${text} Enjoy.`)).toMatchObject({ stance: 'supports', quote: text });
  });

  it('is not supported by two rows of a table', () => {
    const rows = [
      'Grain barge | 12 coins',
      'Coal lighter | 15 coins',
      'Timber raft | 7 coins',
      'Mail packet | 3 coins',
    ];
    const table = ['Vessel | Toll', '- | -', ...rows].map((row) => `| ${row} |`).join('\n');
    const matcher = matcherOfPage(`The harbour tolls are these *(unverified — #1)*:\n\n${table}\n`);
    const post = (count) =>
      matcher.match(`The harbour tolls are these:\n${rows.slice(0, count).join('\n')}`).matches[0];
    expect(post(2)).toMatchObject({ stance: 'unclear', partial: true });
    expect(post(4)).toMatchObject({ stance: 'supports', quote: expect.stringMatching(/Grain[^]*packet/) });
  });

  it.each(['max.', 'approx.', 'min.', 'ca.', 'avg.'])('goes on after "%s"', (word) => {
    const rest = `carries ${word} 300 passengers on a night crossing`;
    expect(matchOn(`A river ferry ${rest}`, `A river ferry ${rest}.`)).toMatchObject({
      stance: 'supports',
      claim: { text: `A river ferry ${rest}.` },
      quote: `A river ferry ${rest}.`,
    });
    for (const other of ['A mail packet', 'I looked it up, and the fast mail packet', 'A lake ferry'])
      expect(matchOn(`A river ferry ${rest}`, `${other} ${rest}.`)?.stance).not.toBe('supports');
  });
});
