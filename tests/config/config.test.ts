import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/run/config/load';
import { SetupError } from '../../src/base/errors';
import { parseDay } from '../../src/base/dates';
import { cli, ROOT, tempFolder } from '../support/bundle';

const CLEAN = `manual:
  version: "2.10"
sources:
  forum:
    type: discourse
    url: https://forum.example
    enabled: true
    developers: { "7": Zoë O’Example }
    watch_topics: [49]
  chat:
    type: discord
    channels: ["1200000000000000003"]
`;

const load = (content) => loadConfig(tempFolder({ 'config.yaml': content }), 'config.yaml');

test.each([
  ['a BOM', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['UTF-16 with a mark', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['big-endian UTF-16 with none', iconv.encode(CLEAN, 'utf-16be')],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['tabs', CLEAN.replaceAll('  ', '\t')],
  ['no-break spaces', CLEAN.replaceAll('  ', '\u00a0\u00a0')],
  ['a no-break space after a key', CLEAN.replaceAll(': ', ':\u00a0')],
  ['one tab among four spaces', CLEAN.replaceAll('  ', '    ').replace('        url', '\t\turl')],
  ['odd spacing', CLEAN.replaceAll(': ', ' :   ').replaceAll('\n', '  \n\n')],
  ['numbers without quotes', CLEAN.replaceAll('"', '')],
  ['other letter case', CLEAN.replace('discourse', 'Discourse').replace('true', 'Yes')],
  ['a lone value for a list', CLEAN.replace('[49]', '49')],
  ['a closing slash', CLEAN.replace('.example', '.example/')],
  ['a key with no value', `---\n${CLEAN}digest:\n`],
])('a config with %s reads as the clean one', (_, content) => {
  const config = load(content);
  expect(config).toEqual(load(CLEAN));
  expect(config).toMatchObject({
    manual: { version: '2.10' },
    sources: { chat: { channels: ['1200000000000000003'] } },
  });
});

test.each([
  [
    'an unknown key',
    CLEAN.replace('watch_topics', 'watch_topic'),
    /config\.yaml:9: .*"watch_topic"; did you mean "watch_topics"/,
  ],
  ['a key in capitals', CLEAN.replace('manual', 'Manual'), /config\.yaml:1: .*did you mean "manual"/],
  ['an unknown type', CLEAN.replace('discourse', 'discorse'), /config\.yaml:5: .*did you mean "discourse"/],
  ['a missing key', CLEAN.replace(/ +url.*\n/, ''), /config\.yaml:4: sources\.forum\.url: is missing/],
  [
    'a wrong value',
    `${CLEAN}http:\n  delay_ms: soon\n`,
    /config\.yaml:14: http\.delay_ms: must be a whole number.*"soon"/,
  ],
  ['an address with no scheme', CLEAN.replace('https://', ''), /config\.yaml:6: .*starts with https/],
  ['a doubled key', `${CLEAN}manual: {}\n`, /config\.yaml:13: cannot be read as YAML: duplicated/],
  ['a list at the top', '- forum', /config\.yaml:1: must be a group/],
  [
    'a state outside the repository',
    'state: { path: ../state.json }',
    /state\.path: must be inside the repository/,
  ],
])('%s is refused with its line', (_, content, message) => {
  expect(() => load(content)).toThrow(message);
});

const laughs = Array.from(
  { length: 12 },
  (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(8)}]`,
);

test.each([
  ['aliases that multiply', `a0: &a0 x\n${laughs.join('\n')}`, /expands past the limit/],
  ['deep nesting', `manual: ${'['.repeat(100_000)}`, /cannot be read as YAML/],
  ['a huge file', '#'.repeat(2_000_000), /limit of 1 MB/],
])('%s is refused under a small heap', async (_, content, message) => {
  const path = join(tempFolder({ 'config.yaml': content }), 'config.yaml');
  const result = await cli(['run', '--config', path], { env: { NODE_OPTIONS: '--max-old-space-size=512' } });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test('any damage to a config gives a config or a SetupError', () => {
  const damage = fc.tuple(
    fc.nat(CLEAN.length),
    fc.nat(9),
    fc.string({ unit: fc.constantFrom(...' \n\t:-[]{}&*!|>"#,?a') }),
  );
  fc.assert(
    fc.property(damage, ([at, length, text]) => {
      try {
        expect(load(CLEAN.slice(0, at) + text + CLEAN.slice(at + length))).toHaveProperty('sources');
      } catch (error) {
        expect(error).toBeInstanceOf(SetupError);
        expect(error.message).toMatch(/config\.yaml:\d+: /);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('the shipped set-up is valid', () => {
  expect(loadConfig(ROOT).sources.forum).toMatchObject({ type: 'discourse', watch_topics: [49, 1268] });
});

test('a date reads the same in every spelling that has one meaning', () => {
  const dates = fc.date({ min: new Date('1990-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const iso = date.toISOString().slice(0, 10);
      const spell = (locale, dateStyle) => date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
      const spellings = [
        date.toISOString(),
        date.toUTCString(),
        iso.replaceAll('-', '/'),
        spell('en-US', 'full'),
        spell('en-GB', 'medium'),
      ];
      expect(spellings.map(parseDay)).toEqual(spellings.map(() => iso));
      const isAmbiguous = date.getUTCDate() <= 12 && date.getUTCDate() !== date.getUTCMonth() + 1;
      expect(parseDay(spell('en-GB', 'short'))).toBe(isAmbiguous ? undefined : iso);
    }),
    { seed: 6 },
  );
});
