import { describe, expect, it } from 'vitest';
import { splitChangelog } from '../../src/sources/changelog/split';

const summary = (source) => splitChangelog(source).map(({ version, date, text }) => [version, date, text]);

describe('a release title', () => {
  it.each([
    ['## [1.2.0] - 2025-03-01', '1.2.0', '2025-03-01'],
    ['## [1.2.0](https://git.example/compare/v1.1.0...v1.2.0) (2025-03-01)', '1.2.0', '2025-03-01'],
    ['# v1.2.0-rc.1 (1st March, 2025)', '1.2.0-rc.1', '2025-03-01'],
    ['### 2025-03-01: Version 1.2', '1.2', '2025-03-01'],
    ['## March 1, 2025 - 1.2.0 "Heron"', '1.2.0', '2025-03-01'],
    ['## 1.2.0 (01/03/2025)', '1.2.0', undefined],
    ['## 1.2.0-next.1', '1.2.0-next.1', undefined],
    ['## 1.2 - Winter update', '1.2', undefined],
    ['## 2025.03.1', '2025.03.1', undefined],
    ['## @kiln/core@1.2.0', '1.2.0', undefined],
    ['## kiln-v1.2.0', '1.2.0', undefined],
    ['## Kiln Studio 1.2', '1.2', undefined],
    ["## What's new in 1.2", '1.2', undefined],
    ['## Version 3', '3', undefined],
    ['## v3', '3', undefined],
    ['## Update 12', 'Update 12', undefined],
    ['## 2025.03.01, Version 1.2.0 (LTS), @potter', '1.2.0', '2025-03-01'],
    ['## v1.2.0 Winter update', '1.2.0', undefined],
    ['## [1.2.0] - 2025-03-01 [YANKED]', '1.2.0', '2025-03-01'],
    ['## <small>1.2.0 (2025-03-01)</small>', '1.2.0', '2025-03-01'],
    ['<h2 id="x">1.2.0</h2>', '1.2.0', undefined],
    ['= 1.2.0 =', '1.2.0', undefined],
    ['1.2.0 / 2025-03-01\n==================', '1.2.0', '2025-03-01'],
    ['Version 1.2\n~~~~~~~~~~~', '1.2', undefined],
    ['~~~~~~~~~\nv1.2.0b1\n~~~~~~~~~', '1.2.0b1', undefined],
    ['`1.2.0 <https://git.example/v1.1.0>`_\n---', '1.2.0', undefined],
    ['**1.2.0** (2025-03-01)', '1.2.0', '2025-03-01'],
    ['__Version 1.2__', '1.2', undefined],
    ['Version 1.2.0, 1 Mar 2025', '1.2.0', '2025-03-01'],
    ['kiln 1.2.0', '1.2.0', undefined],
    ['1.2:', '1.2', undefined],
    ['## 2025-03-01', undefined, '2025-03-01'],
  ])('is read from %j', (title, version, date) => {
    const release = [version, date, '- Ovens cool faster.'];
    const entry = `${title}\n\n* Ovens cool faster.\n\n`;
    expect(summary(`# Changes\n\nAll that is notable.\n\n${entry}${entry}`)).toEqual([release, release]);
  });

  it.each([
    '### Python 3.7',
    '### Migrating from 1.4',
    '## Upgrading to 2.0',
    '## Python 3.7 is no longer supported',
    '### 3.5 times faster',
    '## 1.2 Usage notes',
    '## 1.2 Update your settings',
    '## Section 1.2',
    '### Next',
    '### Update 2',
    '**Node 20.1**',
    '1.4.0',
    '- Updated dependencies\n  - @kiln/core@1.1.0',
    '```\n## 1.4.0\n```',
    '<!--\n## 1.4.0\n-->',
    '### 2025-03-01',
  ])('is not %j inside a release', (line) => {
    const versions = splitChangelog(`## 2.0.0\n\n${line}\n\n## 1.0.0\n- First.`).map(
      ({ version }) => version,
    );
    expect(versions).toEqual(['2.0.0', '1.0.0']);
  });
});

describe('a changelog', () => {
  const KEPT = [
    '# Changelog',
    '## [Unreleased]',
    '- Soon.',
    '## [1.1.0] - 2025-03-01',
    '### Removed',
    '- The `--glaze` flag of\n  [the `Kiln` class][docs]\n  - and <code>Kiln.fire()</code>, with List<T>',
    '> Mind the ~~old~~ door.',
    '```sh\nkiln --cool\n```',
    '# [1.0.0]',
    '[docs]: https://kiln.example/\n[1.1.0]: https://kiln.example/1.1.0\n',
  ].join('\n\n');

  it('keeps headings, nesting and names in code, and drops link definitions', () => {
    const text = [
      '### Removed',
      '- The `--glaze` flag of the `Kiln` class',
      '  - and `Kiln.fire()`, with List<T>',
      'Mind the door.',
      '`kiln --cool`',
    ].join('\n');
    expect(splitChangelog(KEPT)).toEqual([
      { title: 'Unreleased', unreleased: true, line: 3, anchor: '#unreleased', text: '- Soon.' },
      {
        title: '1.1.0 - 2025-03-01',
        version: '1.1.0',
        date: '2025-03-01',
        line: 7,
        anchor: '#110---2025-03-01',
        text,
      },
      { title: '1.0.0', version: '1.0.0', line: 21, anchor: '#100', text: '' },
    ]);
  });

  it('is the same with CRLF and a byte order mark', () => {
    expect(splitChangelog(`\ufeff${KEPT.replaceAll('\n', '\r\n')}`)).toEqual(splitChangelog(KEPT));
  });

  it("is the same with a terminal's colour codes and a NUL", () => {
    expect(splitChangelog(KEPT.replace('- Soon.', '\x1b[32m- Soon.\x1b[0m\0'))).toEqual(splitChangelog(KEPT));
  });

  it('may be reStructuredText, with the date under the heading', () => {
    const source = [
      '.. currentmodule:: kiln',
      'Version 1.2\n-----------',
      'Unreleased',
      'Version 1.1\n-----------',
      'Released 2025-03-01',
      'Removals\n^^^^^^^^',
      '-   Drop :meth:`~Kiln.fire` and ``GLAZE``. :issue:`12`',
    ].join('\n\n');
    const [next, last] = splitChangelog(source);
    expect(next).toMatchObject({ version: '1.2', unreleased: true });
    expect(last).toMatchObject({ version: '1.1', date: '2025-03-01' });
    expect(last.text).toBe('Released 2025-03-01\n## Removals\n- Drop `Kiln.fire` and `GLAZE`. #12');
  });

  it('may be plain text, oldest first, with indented lists and no blank lines', () => {
    expect(summary('1.0\n    * First.\n1.1\n\n\t* Second.\n\t* Third.\n')).toEqual([
      ['1.0', undefined, '- First.'],
      ['1.1', undefined, '- Second.\n- Third.'],
    ]);
  });

  it('may be a list with an item for each release', () => {
    expect(summary('---\ntitle: 2.0\n---\n - 1.1 (2025/03/01)\n   - Second.\n - 1.0\n   - First.')).toEqual([
      ['1.1', '2025-03-01', '- Second.'],
      ['1.0', undefined, '- First.'],
    ]);
  });

  it('may be such a list with blank lines', () => {
    expect(summary('* 1.1.0\n\n  - Second.\n\n* 1.0.0\n\n  - First.')).toEqual([
      ['1.1.0', undefined, '- Second.'],
      ['1.0.0', undefined, '- First.'],
    ]);
  });

  it('takes no numbered section of a guide for a release', () => {
    const guide = '## 1.1 - Install\n### 1.1.1 On Linux\n## 1.2 Usage notes\n## 1.3 Changes\nText.';
    expect(splitChangelog(guide)).toMatchObject([{ title: '', line: 1 }]);
    const notes = '## 1.2.0 Winter update\n### 1.5 times faster\n## 1.2 Usage notes\n## 1.1.0 Autumn update';
    expect(splitChangelog(notes).map(({ version }) => version)).toEqual(['1.2.0', '1.1.0']);
  });

  it("may be Debian's, which dates an entry in its signature", () => {
    const entry = (head, month) =>
      `${head}; urgency=low\n\n  * Ovens cool\n    faster.\n\n -- A Potter <a@kiln.example>  Sat, 01 ${month} 2025 10:00:00 +0100\n`;
    const source = [
      entry('kiln (1.2.0-1) UNRELEASED', 'Mar'),
      entry('kiln (1:1.1~rc1-2ubuntu1) jammy', 'Feb'),
    ].join('\n');
    const text = '- Ovens cool faster.';
    expect(splitChangelog(source)).toMatchObject([
      { name: 'kiln', version: '1.2.0', date: '2025-03-01', unreleased: true, line: 1, text },
      { name: 'kiln', version: '1.1-rc1', date: '2025-02-01', line: 8, text },
    ]);
  });

  it('may be dated versions between plain sentences', () => {
    expect(summary('v1.2.2 (2025-03-01)\nSecond.\nv1.2.1 (1 Feb 2025)\nFirst.')).toEqual([
      ['1.2.2', '2025-03-01', 'Second.'],
      ['1.2.1', '2025-02-01', 'First.'],
    ]);
  });

  it.each(['Unreleased changes (main branch)', '2.0.0 - TBD', '2.0.0 (in progress)', '[2.0.0] - YYYY-MM-DD'])(
    'knows that %j is not out yet',
    (title) => {
      const releases = splitChangelog(`## ${title}\n- Soon.\n## 1.0.0\n- First.`);
      expect(releases.map(({ unreleased }) => unreleased)).toEqual([true, undefined]);
    },
  );

  it.each([
    ['100000 lines', 'a\n\n', 1_000_000],
    ['5 MB', '[', 6_000_000],
    ['2000000 characters', '[', 4_000_000],
  ])('is refused at once past %s', (limit, unit, count) => {
    const source = unit.repeat(count);
    const start = process.cpuUsage();
    expect(() => splitChangelog(source)).toThrow(limit);
    expect(process.cpuUsage(start).user).toBeLessThan(1_000_000);
  });

  it('has patch releases under smaller headings', () => {
    const versions = splitChangelog('# 1.1.0\n### Features\n## 1.0.1\n# 1.0.0').map(({ version }) => version);
    expect(versions).toEqual(['1.1.0', '1.0.1', '1.0.0']);
  });

  it('is one plain note if it has no releases, and nothing if it is empty', () => {
    expect(splitChangelog('# Ovens\n\nPython 3.8\n\n2.5 tons fit in an oven.\n')).toEqual([
      { title: '', line: 1, text: '# Ovens\nPython 3.8\n2.5 tons fit in an oven.' },
    ]);
    expect(splitChangelog(' \n')).toEqual([]);
  });
});
