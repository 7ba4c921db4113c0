import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCaptions } from '../../src/sources/youtube/captions/parse';
import { rollingVtt } from '../support/youtube';

function timed(source) {
  const { text, timeline } = parseCaptions(source);
  return timeline.offsets.map((offset, at) => `${/\S+/.exec(text.slice(offset))[0]}@${timeline.seconds[at]}`);
}

const vtt = (...cues) => `WEBVTT\n\n${cues.join('\n\n')}\n`;

describe('caption files', () => {
  test('json3 gives each word its time, and drops the marks for sounds and speakers', () => {
    const events = [
      { tStartMs: 0, dDurationMs: 9000 },
      {
        tStartMs: 1000,
        segs: [{ utf8: '>> Fuel' }, { utf8: ' [clears throat]' }, { utf8: ' runs', tOffsetMs: 500 }],
      },
      { tStartMs: 1900, aAppend: 1, segs: [{ utf8: '\n' }] },
      { tStartMs: 2000, segs: [{ utf8: 'out.' }] },
    ];
    expect(timed(JSON.stringify({ events }))).toEqual(['Fuel@1', 'runs@1.5', 'out.@2']);
  });

  test.each([
    String.raw`\h\hFuel\h\hcan’t\Nrun\nout`,
    'Fuel<br>can\x92t<BR />run&nbsp;out',
    '{y:i}&lrm;Fuel {b}can&amp;#8217;t{/b} &lt;i&gt;run&lt;/i&gt; <ruby>out<rt>aut</rt></ruby>',
  ])('the codes in %s are no words', (row) => {
    expect(parseCaptions(`1\n00:00:01,000 --> 00:00:02,000\n${row}\n`).text).toBe('Fuel can’t run out');
  });

  test('a live broadcast finishes its half words, and its tags are not taken for times', () => {
    const source = vtt(
      '10:00.000 --> 10:01.000\n \n \nth<00:00:04.000><c>e sc</c>',
      '10:01.000 --> 10:02.000\n \n \nthe scoo<00:00:00.100><c>p is</c>',
      '10:02.000 --> 10:02.050\n \nthe scoop is\n ',
      '10:02.050 --> 10:04.000\n \nthe scoop is\nfull',
    );
    expect(timed(source)).toEqual(['the@600', 'scoop@600', 'is@601', 'full@602.05']);
  });

  test('SubRip loses its numbers and styles, and keeps a number or a repeat that is spoken', () => {
    const lines = ['<i>Fire!</i>', 'Fire!', '{\\an8}It costs\n40', 'if a < b &amp; c', 'Well', 'then'];
    const source = lines.map((text, at) => `${at + 1}\n00:00:0${at},500 --> 00:00:0${at + 1},000\n${text}\n`);
    expect(parseCaptions(source.join('\n'))).toMatchObject({
      text: 'Fire! Fire! It costs 40 if a < b & c Well then',
      origin: 'unknown',
    });
  });

  test('WebVTT names, notes and voices are no speech', () => {
    const source = vtt(
      'intro\n00:01.000 --> 00:02.000\n<v Pilot>Hello',
      'NOTE check\nthis',
      'next\n1:00:02.000 --> 1:00:03.000\nthere',
    );
    expect(timed(source)).toEqual(['Hello@1', 'there@3602']);
  });

  test('only a long silence ends a line', () => {
    const source = rollingVtt({ 0: 'one two three four five six', 10: 'seven', 60: 'eight' });
    expect(parseCaptions(source).text).toBe('one two three four five six seven\neight');
  });

  test('the words of a half-minute caption are spread over it', () => {
    const { timeline } = parseCaptions(vtt(`00:00.000 --> 00:30.000\n${'word '.repeat(81)}`));
    expect(timeline.seconds.at(-1)).toBe(24);
  });

  test.each([
    ['', 'it is empty'],
    ['WEBVTT\n', 'no spoken words'],
    ['{"events": [{"tStartMs": 1', 'cut off or damaged'],
    ['{"error": 429}', 'not a json3'],
    ['<html>Sorry</html>', 'not WebVTT, SubRip or json3'],
    [vtt('00:01.000 --> 00:02.000\nhello', '00:02.000 --> 00'), 'line 6 are damaged'],
  ])('refuses %j', (source, reason) => {
    expect(() => parseCaptions(source)).toThrow(reason);
  });

  test('rolling captions give back any speech, however it repeats itself', () => {
    const speech = fc.array(fc.constantFrom('go', 'go', 'go', 'gone', '40'), { minLength: 1, maxLength: 40 });
    fc.assert(
      fc.property(speech, speech, (first, second) => {
        expect(timed(rollingVtt({ 5: first.join(' '), 90: second.join(' ') }))).toEqual([
          ...first.map((word, at) => `${word}@${5 + at / 2}`),
          ...second.map((word, at) => `${word}@${90 + at / 2}`),
        ]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('any jumble gives either a refusal or a timeline that points at each word', () => {
    const piece = fc.constantFrom(
      '00:01.000 --> 00:02.000\n',
      '\n',
      ' ',
      '<c>',
      '<00:01.500>',
      '[',
      ']',
      '&gt;',
      'a',
      '2',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
        let captions;
        try {
          captions = parseCaptions(`WEBVTT\n\n00:00.000 --> 00:01.000\n${pieces.join('')}`);
        } catch (error) {
          expect(error.message).toMatch(/no spoken words|damaged/);
          return;
        }
        expect(captions.timeline.offsets).toEqual(
          [...captions.text.matchAll(/\S+/g)].map(({ index }) => index),
        );
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe.skipIf(!process.env.SHARED_DIR)('recorded caption files', () => {
  const sample = (name) => readFileSync(join(process.env.SHARED_DIR, 'samples/youtube', name), 'utf8');
  const seconds = (name) => parseCaptions(sample(name)).timeline.seconds;

  test('automatic WebVTT', () => {
    expect(seconds('auto-rolling-short.en.vtt')).toEqual([
      0, 0.16, 0.48, 0.64, 0.88, 1.28, 1.52, 1.839, 2.24, 2.8, 3.04, 3.199, 3.36, 3.6,
    ]);
    expect(seconds('auto-old-styled.en.vtt')).toEqual([
      286.07, 286.47, 304.08, 304.199, 304.379, 304.62, 304.86, 305.069,
    ]);
  });

  test('json3', () => {
    const source = sample('auto-webinar.en-orig.json3');
    const expected = JSON.parse(source).events.flatMap(({ tStartMs, segs = [] }) =>
      segs
        .map(
          ({ utf8, tOffsetMs = 0 }) =>
            `${utf8.replace(/>>|\[.*\]/g, '').trim()}@${(tStartMs + tOffsetMs) / 1000}`,
        )
        .filter((word) => !word.startsWith('@')),
    );
    expect(timed(source)).toEqual(expected);
  });

  test('a live broadcast', () => {
    const source = sample('live-rollup-council.en.vtt');
    // Here the bottom row of each cue grows until it is finished.
    const bottomRows = source
      .replace(/<.*?>/g, '')
      .trim()
      .split('\n\n')
      .slice(1)
      .map((cue) => cue.trim().split('\n').at(-1).trim());
    const finished = bottomRows.filter((row, at) => !bottomRows[at + 1]?.startsWith(row));
    const { text, timeline } = parseCaptions(source);
    expect(text.replaceAll('\n', ' ')).toBe(finished.join(' '));
    expect(timeline.seconds).toEqual(timeline.seconds.toSorted((first, second) => first - second));
    expect(timeline.seconds.slice(0, 2)).toEqual([116.432, 116.917]);
  });
});
