import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinWords } from '../../src/sources/youtube/captions/transcript';
import { recognizeLink } from '../../src/sources/youtube/links';
import { secondsIn } from '../../src/sources/youtube/listing/data-api';
import { createCorrector } from '../../src/sources/youtube/terms/corrections';
import { readDictionary } from '../../src/sources/youtube/terms/dictionary';
import { SubjectTerms } from '../../src/sources/youtube/terms/subject-terms';
import { ROOT, tempFolder } from '../support/bundle';
import { PILOT } from '../support/youtube';

const shipped = readDictionary(join(ROOT, 'aurora-monitor/dictionary.yaml'));
const GLOSSARY =
  'Gallicite,Neutronium,Railgun,Passive Sensor,Resolution,Commander,Tanker,Missile Launcher,Engine Power,Xenoarchaeology,Bridge,Boost,AM,NPR,MSP (missiles)'.split(
    ',',
  );
const correct = createCorrector(shipped.corrections, [...shipped.terms, ...GLOSSARY]);
const spoken = (speech) => joinWords(speech.split(' ').map((text, seconds) => ({ text, seconds })));

describe('corrections', () => {
  test.each([
    ['uranium, durainium and Thorium.', 'Duranium, Duranium and Sorium.'],
    ['see-wis or see wiz or see wis', 'CIWS or CIWS or CIWS'],
    ['boron ide born hide corbomite', 'Boronide Boronide Corbomite'],
    ['trans newtonian merc-assium', 'Trans-Newtonian Mercassium'],
    ['a uranium-rich world', 'a Duranium-rich world'],
    ['galicite and new tronium', 'Gallicite and Neutronium'],
    ['rail guns and a passive censor', 'Railguns and a Passive Sensor'],
    ['xeno archeology', 'Xenoarchaeology'],
  ])('%s', (heard, meant) => {
    expect(correct(spoken(heard)).text).toBe(meant);
  });

  test.each([
    'duranium and geranium and transuranium',
    'I see. Wiz is born, hide',
    'a revolution of sodium',
    'two xenoarchaeologies',
    'he commanded the command or the commanders',
    'tinker with the missile launched by one engine per bride',
  ])('leaves alone: %s', (speech) => {
    expect(correct(spoken(speech)).text).toBe(speech);
  });

  test('every word keeps its time, and a merged one that of its first part', () => {
    const meanings = { 'boron ide': 'Boronide', uranium: 'Duranium', 'see-wis,': 'CIWS,', ore: 'ore' };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...Object.keys(meanings)), { minLength: 1 }), (phrases) => {
        const { text, timeline } = correct(spoken(phrases.join(' ')));
        expect(timeline.offsets.map((offset) => text.slice(offset).split(' ')[0])).toEqual(
          phrases.map((each) => meanings[each]),
        );
        expect(timeline.seconds).toEqual(
          phrases.map((_, at) => phrases.slice(0, at).flatMap((each) => each.split(' ')).length),
        );
      }),
      { seed: 3 },
    );
  });
});

describe('a dictionary written by hand', () => {
  const read = (source) => readDictionary(join(tempFolder({ 'words.yaml': source }), 'words.yaml'));

  test.each([
    'Drydock: [dry duck, try dock]',
    'Drydock: dry duck, try dock',
    'corrections:\n  dry duck: Drydock\n  try dock: Drydock',
    'dry duck, try dock: Drydock',
    'yards:\n  Drydock:\n    - dry duck\n    - try dock',
    '- dry duck, try dock → Drydock',
    'corrections:\n  - dry duck -> Drydock\n  - try dock: Drydock',
    'corrections:\n  - { from: [dry duck, try dock], to: Drydock }',
    'version: 1\nterms:\n  - Term: Drydock\n    Heard: [dry duck, try dock]',
  ])('%j', (source) => {
    const found = read(source).corrections.map(({ heard, term }) => `${heard.trim()}=${term}`);
    expect(found).toEqual(['dry duck=Drydock', 'try dock=Drydock']);
  });

  test('may be empty', () => {
    expect(read('# nothing yet\n')).toEqual({ corrections: [], terms: [] });
  });

  test('an entry with no right spelling is refused with its line', () => {
    expect(() => read('corrections:\n  - a: B\n  - from: dry duck\n')).toThrow(
      /words.yaml:3: .*needs a "term"/,
    );
  });
});

describe('the filters', () => {
  const subjectTerms = new SubjectTerms(['Farlight', 'Star C#'], GLOSSARY);

  test.each([
    ['FARLIGHT 4X tutorial', '', true],
    ['Episode 12', 'More of #farlight4x', true],
    ['Star C# for beginners', '', true],
    ['Passive sensors explained', '', true],
    ['Meeting an NPR', '', true],
    ['Tanker, bridge and boost', '', true],
    ['Boost your bridge game', 'I am cooking', false],
    ['Star C', 'farlighthouse', false],
  ])('%s / %s', (title, description, passes) => {
    expect(subjectTerms.describesSubject(title, description)).toBe(passes);
  });

  test('a transcript needs different terms, wherever they stand', () => {
    expect(subjectTerms.hasTerms('i am a tanker, a tanker among tankers in farlight', 3)).toBe(false);
    expect(subjectTerms.hasTerms(`${'well '.repeat(2000)}tankers carry msp in farlight`, 3)).toBe(true);
  });
});

test.each([
  ['https://youtu.be/exampleScan?si=abc', 'watch?v=exampleScan'],
  ['http://m.youtube.com/watch?t=5&v=exampleScan', 'watch?v=exampleScan'],
  ['https://www.youtube-nocookie.com/embed/exampleScan', 'watch?v=exampleScan'],
  ['https://youtube.com/shorts/exampleScan', 'watch?v=exampleScan'],
  [`https://www.youtube.com/channel/${PILOT}/videos`, `channel/${PILOT}`],
  ['https://www.youtube.com/%40example_pilot/streams', '@example_pilot'],
  ['https://youtube.com.video.example/watch?v=exampleScan', undefined],
  ['https://www.youtube.com/playlist?list=PL1', undefined],
])('the link %s', (link, path) => {
  expect(recognizeLink(link)).toBe(path && `https://www.youtube.com/${path}`);
});

test('a duration is read whichever parts it has, and zero is unknown', () => {
  const part = fc.nat(59);
  fc.assert(
    fc.property(part, part, part, part, (days, hours, minutes, seconds) => {
      const shown = (count, unit) => (count ? `${count}${unit}` : '');
      const duration = `P${shown(days, 'D')}T${shown(hours, 'H')}${shown(minutes, 'M')}${shown(seconds, 'S')}`;
      expect(secondsIn(duration)).toBe(((days * 24 + hours) * 60 + minutes) * 60 + seconds || undefined);
    }),
    { seed: 4 },
  );
  expect(secondsIn('P0D')).toBeUndefined();
});
