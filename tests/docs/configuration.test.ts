import Ajv from 'ajv';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { configSchema } from '../../src/run/config/schema';
import { parseYaml } from '../../src/base/yaml-file';
import { blocksOf, EXAMPLES, PAGES, read } from './support';

const validate = new Ajv({ unknownFormats: 'ignore' }).compile(
  JSON.parse(read('aurora-monitor/config.schema.json')),
);

/** What an editor would object to. It reads numbers and booleans as such. */
const editorErrors = (text) => (validate(load(text)) ? [] : validate.errors);

const examples = PAGES.flatMap((page) =>
  blocksOf(page, 'yaml')
    .filter((text) => text.startsWith('# aurora-monitor/config.yaml'))
    .map((text, index) => [`example ${index + 1} of ${page}`, text]),
);
const shipped = ['aurora-monitor', 'fixtures', ...EXAMPLES]
  .map((folder) => `${folder}/config.yaml`)
  .map((path) => [path, read(path)]);
const loose =
  'manual: { version: 2.7, terms: Farlight }\ndigest:\nsources:\n  chat: { type: discord, channels: 123 }';

test('every key has its meaning in the tables', () => {
  expect(read('docs/reference/configuration.md').match(/^\|.*\| +\|$/gm)).toBeNull();
});

test('the docs have examples to check', () => {
  expect(examples.length).toBeGreaterThan(0);
});

test.each([...shipped, ...examples, ['a loosely typed file', loose]])(
  'the monitor and an editor both accept %s',
  (name, text) => {
    expect(() => parseYaml(name, text, configSchema)).not.toThrow();
    expect(editorErrors(text)).toEqual([]);
  },
);

test.each([
  'manuals: {}',
  'manual: { marker: { words: x } }',
  'github: { max_comments: many }',
  'digest: { max_triage: 501 }',
  'sources: { forum: { type: phpbb } }',
  'sources: { forum: { type: discourse } }',
  'sources: { forum: { type: smf, url: "https://example.org", subreddits: [x] } }',
  'sources: { wiki: { type: feed, url: "https://example.org", authority: gossip } }',
  'sources: { reddit: { type: reddit } }',
])('the monitor and an editor both refuse %s', (text) => {
  expect(() => parseYaml('config.yaml', text, configSchema)).toThrow('config.yaml:1');
  expect(editorErrors(text)).not.toEqual([]);
});
