import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, jsonLines, tempFolder } from '../support/bundle';
import { manualOf } from './support';

const CLAIM = 'A tug is slow *(unverified — #7)*.';

describe('sections', () => {
  it('hold statements, without contents, links or references', () => {
    const page = String.raw`# Ships

*Updated: May*

- TOC
{:toc}

## Tugs

A tug is
cheap. ${CLAIM} See [Barges](b.md) for more.

| Ship | Speed |
| --- | --- |
| Tug | 4 |

## Related

- [Barges](b.md) -- bigger ships
- [Docks](d.md)

## References

\hypertarget{ref-1-1}{[1]}. The database`;
    expect(manualOf({ 'a.md': page }).sections).toMatchObject([
      { file: 'a.md', line: 1, heading: 'Ships', headings: ['Ships'], statements: [] },
      {
        file: 'a.md',
        line: 8,
        heading: 'Tugs',
        headings: ['Ships', 'Tugs'],
        statements: [
          { line: 10, text: 'A tug is cheap.', claim: undefined },
          { line: 11, text: 'A tug is slow.', claim: { line: 11 } },
          { line: 15, text: 'Tug | 4', claim: undefined },
        ],
      },
      { file: 'a.md', line: 17, heading: 'Related', headings: ['Ships', 'Related'], statements: [] },
    ]);
  });
});

describe('the glossary', () => {
  const TERMS = [
    '| Term | Meaning |\n| --- | --- |\n| <a id="t"></a>TB | Tractor Beam; pulls ships |\n| Dock | Docks hold ships |',
    '- **Hull Size (HS)**: a unit\n- **XO** — the second in command',
    '**Keel:** The spine. It is long.',
    'Mast\n: A pole',
    'Wake\n\n: A trail',
  ].join('\n\n');

  it('comes from tables, bold items and definition lists', () => {
    expect(manualOf({ 'B-Glossary.md': TERMS, 'other.md': '- **Tug**: a ship' }).glossary).toEqual([
      { term: 'TB', expansion: 'Tractor Beam' },
      { term: 'Dock' },
      { term: 'HS', expansion: 'Hull Size' },
      ...['XO', 'Keel', 'Mast', 'Wake'].map((term) => ({ term })),
    ]);
  });

  it('is the page that the configuration names', () => {
    const files = { 'glossary.md': TERMS, 'words.md': '- **Tug**: a ship' };
    expect(manualOf(files, { glossary: 'words.md' }).glossary).toEqual([{ term: 'Tug' }]);
  });
});

describe('the pages that are read', () => {
  const filesOf = (paths, settings) =>
    manualOf(Object.fromEntries(paths.map((path) => [path, CLAIM])), settings).claims.map(({ file }) => file);

  it("are in reading order, without what else a repository's root holds", () => {
    const others = [
      'CONTRIBUTING.md',
      '.github/a.md',
      'a/node_modules/b.md',
      '_site/a.md',
      'security.md',
      'a.txt',
    ];
    expect(filesOf(['10/a.md', '9/security.MD', 'README.md', ...others], {})).toEqual([
      '9/security.MD',
      '10/a.md',
      'README.md',
    ]);
  });

  it.each([
    ['drafts/', ['a.md', 'b/old-a.md']],
    ['.\\drafts', ['a.md', 'b/drafts/a.md', 'b/old-a.md']],
    ['old-*.md', ['a.md', 'b/drafts/a.md', 'drafts/a.md']],
    ['b/**/a.md', ['a.md', 'b/old-a.md', 'drafts/a.md']],
    ['[ab].md', ['a.md', 'b/drafts/a.md', 'b/old-a.md', 'drafts/a.md']],
    ['a.md/', ['b/old-a.md']],
    ['B/**', ['a.md', 'drafts/a.md']],
  ])('leave out %s', (exclude, left) => {
    expect(filesOf(['a.md', 'b/drafts/a.md', 'b/old-a.md', 'drafts/a.md'], { exclude })).toEqual(left);
  });
});

describe('the claims command', () => {
  it('prints a line for each claim, with no configuration', async () => {
    const cwd = tempFolder({ 'book/a.md': `${CLAIM}\n\nDocks leak *(unverified)*.` });
    const plain = await cli(['claims', '--manual', 'book'], { cwd });
    expect(plain.stdout).toBe('a.md:1 (#7) A tug is slow.\na.md:3 (no issue) Docks leak.\n');
    const json = await cli(['claims', '--manual', 'book', '--json'], { cwd });
    expect(jsonLines(json.stdout)).toMatchObject([
      { file: 'a.md', line: 1, text: 'A tug is slow.', issues: [7] },
      { line: 3, issues: [] },
    ]);
  });

  it("takes the folder from the configuration, and points to the marker's form when it finds none", async () => {
    const cwd = tempFolder({
      'aurora-monitor/config.yaml': 'manual: { path: book }',
      'book/a.md': 'Slow [check 7].',
      'b.md': CLAIM,
    });
    expect(await cli(['claims'], { cwd })).toMatchObject({
      code: 0,
      stdout: '',
      stderr: expect.stringContaining('manual.marker'),
    });
  });

  it.each([
    [{}, 'does not exist'],
    [{ book: 'text' }, 'is a file'],
    [{ 'book/a.txt': CLAIM }, 'holds no Markdown pages'],
    [{ 'book/a.md': '\n' }, 'are all empty'],
  ])('refuses %j with the cause and the cure', async (files, cause) => {
    const { code, stderr } = await cli(['claims', '--manual', 'book'], { cwd: tempFolder(files) });
    expect(code).toBe(2);
    expect(stderr).toContain(cause);
    expect(stderr).toContain('Set manual.path');
  });

  it.skipIf(!process.env.SHARED_DIR)(
    "finds every claim that the real manual's issues list, and no other",
    async () => {
      const bench = join(process.env.SHARED_DIR, 'bench');
      const listed = JSON.parse(readFileSync(join(bench, 'issues.json'), 'utf8')).flatMap(
        ({ number, body }) =>
          [...body.matchAll(/\(`([^`]+)`, line (\d+)\)/g)].map(
            ([, file, line]) => `${file}:${line} #${number}`,
          ),
      );
      const claims = jsonLines((await cli(['claims', '--manual', join(bench, 'manual'), '--json'])).stdout);
      const found = claims.flatMap(({ file, line, issues }) =>
        issues.map((issue) => `${file}:${line} #${issue}`),
      );
      expect(found.sort()).toEqual(listed.sort());
      expect(claims.filter(({ issues }) => issues.length > 0)).toHaveLength(415);
      expect(claims.filter(({ text }) => /\*\*|\\hyper|\]\(|\{:|\(unverified/i.test(text))).toEqual([]);
    },
  );
});
