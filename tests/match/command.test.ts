import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';
import { FARLIGHT } from './support';

const CONFIG =
  'sources:\n  forum:\n    type: discourse\n    url: https://forum.example\n    developers: { example_dev: Example Developer }\n';
const CLAIM = 'Survey probes expire after 90 days and cannot be recovered by their launcher.';
const item = (id, author, text) => JSON.stringify({ id, author, title: 'Probes', text });
const ITEMS = [
  item('a', 'example_dev', CLAIM),
  item('b', ' example developer', CLAIM),
  item('c', 'example_pilot', CLAIM),
  item('d', 'example_pilot', 'A fuel tank holds 60,000 litres.'),
  item('e', 'example_pilot', 'Café time.'),
].join('\n');

function match(items, flags = ['--json'], issues = undefined) {
  const cwd = tempFolder({
    'items.jsonl': items,
    'aurora-monitor/config.yaml': CONFIG,
    'issues.json': issues ?? '',
  });
  const issuesPath = issues === undefined ? join(ROOT, 'fixtures/issues.json') : 'issues.json';
  return cli(['match', '--manual', FARLIGHT, '--issues', issuesPath, '--items', 'items.jsonl', ...flags], {
    cwd,
  });
}

it("takes an item's version over the one in its text, and refuses a version that is a number", async () => {
  const withVersion = (version) => JSON.stringify({ id: 'a', text: `Since v1.2: ${CLAIM}`, version });
  expect(jsonLines((await match(withVersion('v1.10'))).stdout)[0].matches[0].version).toBe('1.10');
  expect(await match(withVersion(1.1))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"version" must be text'),
  });
});

it('prints a line for each item, and knows a developer by either name', async () => {
  const { code, stdout } = await match(ITEMS);
  const evidence = (sameWording) => ({
    route: 'comment',
    matches: [
      {
        issue: 104,
        claim: { file: '3.1-sensors.md', line: 13 },
        stance: 'contradicts',
        quote: CLAIM,
        sameWording,
      },
    ],
  });
  expect(code).toBe(0);
  expect(jsonLines(stdout)).toMatchObject([
    evidence(false),
    evidence(false),
    evidence(true),
    {
      id: 'd',
      route: 'triage',
      category: 'correction',
      section: { file: '2.1-engines.md', heading: '2.1.2 Fuel' },
    },
    { id: 'e', route: 'skip', matches: [] },
  ]);
});

it('has a readable form', async () => {
  const { stdout, stderr } = await match(ITEMS, []);
  expect(stdout).toMatch(
    /^a: comment \(Probes\)\n {2}#104 high \d+, contradicts \(manual: 180 days; post: 90 days\), 3.1-sensors.md:13\n/,
  );
  expect(stderr).toContain('Items: 5. Comment: 3. Triage: 1. Skip: 1.');
});

it('reads a file saved as UTF-16 with CRLF and empty lines', async () => {
  const saved = Buffer.from(`\ufeff${ITEMS.replaceAll('\n', '\r\n\r\n')}\r\n`, 'utf16le');
  expect((await match(saved)).stdout).toBe((await match(ITEMS)).stdout);
});

it('shows progress on long work', async () => {
  const { stderr } = await match(Array.from({ length: 501 }, (_, id) => item(id, '', 'Hello.')).join('\n'));
  expect(stderr).toContain('Matched 500 of 501 items.');
});

it('leaves out closed issues', async () => {
  const { stdout } = await match(
    ITEMS,
    ['--json'],
    '[{"number": 104, "state": "closed", "title": "Probes", "body": null}]',
  );
  expect(jsonLines(stdout).flatMap(({ matches }) => matches)).toEqual([]);
});

it.each([
  [`${ITEMS}\n\n{"id": "f", `, undefined, /items\.jsonl:7: this is not JSON/],
  ['{"id": "a"}', undefined, /items\.jsonl:1: "text" must be text/],
  [ITEMS, '{"message": "Not Found"}', /issues\.json: it must be a list/],
  [ITEMS, '[{"number": 1}, {"title": "x"}]', /issues\.json: entry 2, "number" must be a number/],
])('refuses bad input before it prints anything (%#)', async (items, issues, message) => {
  expect(await match(items, ['--json'], issues)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('matches a claim that names no issue only where none is required', async () => {
  const [loose, closed] = ['Kilns cool by 40 degrees an hour', 'Wet clay shrinks by 12% as it dries'];
  const cwd = tempFolder({
    'manual/kilns.md': `${loose} *(unverified)*.\n\n${closed} *(unverified — #2)*.\n`,
    'items.jsonl': item('a', 'example_potter', `${loose}.\n${closed}.`),
    'issues.json': '[]',
    'loose.yaml': 'issues: { required: false }',
  });
  const matches = async (...flags) => {
    const args = ['--manual', 'manual', '--issues', 'issues.json', '--items', 'items.jsonl', '--json'];
    return jsonLines((await cli(['match', ...args, ...flags], { cwd })).stdout)[0].matches;
  };
  expect(await matches()).toEqual([]);
  expect(await matches('--config', 'loose.yaml')).toMatchObject([
    { issue: null, claim: { line: 1 }, confidence: 'medium', stance: 'supports' },
  ]);
});
