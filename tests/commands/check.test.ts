// The `check` command, in a folder with no configuration. All pages and release notes are invented.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, jsonLines, tempFolder } from '../support/bundle';
import { FAULTS, startLanguageModel, statementsOf } from '../support/llm';

const CHANGELOG = `# Changelog

## 3.0.0

- Added \`moor_all\` back.
- A harbour crane lifts 40 containers an hour.

## 2.0.0

- Renamed \`tow_all\` to \`tow_each\`.
- Removed \`moor_all\` and \`PierBusy\`.
- Drop \`hold_time\` from \`Barge\`.
- A harbour tug tows 6 loaded barges.
- A harbour crane lifts 30 containers an hour.

## 1.0.0

- Removed \`sail_home\`.
`;
const GUIDE = `# Guide

Call [\`tow_all\`](api.md) to move
the fleet. Then call \`moor_all\` or \`sail_home\`.

A harbour tug tows **5** loaded barges.

A harbour crane lifts 40 containers an hour.

Before 2.0, \`tow_all\` did the work.

A pier takes \`hold_time=5\`.
`;
const FAQ =
  '# Questions\n\n- Yes, a harbour tug tows 5 loaded barges *(unverified)*\n- A full pier raises `PierBusy`\n';

function project(files = {}) {
  const cwd = tempFolder({
    'docs/CHANGES.md': CHANGELOG,
    'docs/guide.md': GUIDE,
    'docs/faq.md': FAQ,
    ...files,
  });
  return {
    check: (args = [], env = {}) =>
      cli(['check', 'docs/CHANGES.md', '--manual', 'docs', '--since', 'v1.0', ...args], { cwd, env }),
    page: (file) => readFileSync(join(cwd, 'docs', file), 'utf8'),
  };
}

describe('without a model', () => {
  const [page, change] = [
    '# Piers\n\nThe café pier holds 1,200 crates.\n',
    'The café pier holds 1,500 crates.',
  ];

  it.each([
    ['note.txt', change.normalize('NFD')],
    ['notes.jsonl', JSON.stringify({ id: 'a', text: change })],
    ['notes.jsonl', JSON.stringify({ id: 'a', text: change.normalize('NFD') })],
  ])('reads %s, however its accents are encoded', async (file, notes) => {
    const cwd = tempFolder({ 'docs/piers.md': page, [file]: notes });
    const { stdout } = await cli(['check', file, '--manual', 'docs', '--json'], { cwd });
    expect(jsonLines(stdout)).toMatchObject([{ confidence: 'high', replacement: change }]);
  });

  it.each([
    ['Version 2.1 is out.', '2.1', 0],
    ['Version 2.1 is out.', '2.0', 1],
    ['It now needs Node 1.2.3.', '2.1', 1],
  ])('with a note that opens "%s", --since %s finds %i', async (opening, since, count) => {
    const cwd = tempFolder({ 'docs/piers.md': page, 'note.txt': `${opening}\n\n${change}\n` });
    const { stdout } = await cli(['check', 'note.txt', '--manual', 'docs', '--since', since, '--json'], {
      cwd,
    });
    expect(jsonLines(stdout)).toHaveLength(count);
  });

  it.each([
    ['2025-03-01', '2025-03-01', 0],
    ['2025-03-02', '2025-03-01', 1],
    ['1.1.0 (2025-03-01)', '2025-03-01', 0],
    ['1.1.0 (2025-03-02)', '2025-03-01', 1],
    ['1.1.0', '2025-03-01', 1],
    ['Update 9', 'Update 9', 0],
    ['Update 10', 'Update 9', 1],
    ['1.1.0 [YANKED]', '1.0.0', 0],
  ])('with the heading "%s", --since %s finds %i', async (heading, since, count) => {
    const cwd = tempFolder({ 'docs/piers.md': page, 'log.md': `## ${heading}\n\n- ${change}\n` });
    const { stdout } = await cli(['check', 'log.md', '--manual', 'docs', '--since', since, '--json'], {
      cwd,
    });
    expect(jsonLines(stdout)).toHaveLength(count);
  });

  it('fetches the local models only for --meaning, whatever the configuration says', async () => {
    const { check } = project({ 'aurora-monitor/config.yaml': 'match: { meaning: true }\n' });
    expect(await check()).toEqual(await project().check());
    expect(await check(['--meaning'])).toMatchObject({ code: 2, stdout: '' });
  });

  it('finds retired names and changed values, but not history or what a later release restores', async () => {
    const { code, stdout, stderr } = await project().check(['--json']);
    const found = jsonLines(stdout);
    expect(
      found.map(({ file, line, confidence, replacement }) => [`${file}:${line}`, confidence, replacement]),
    ).toEqual([
      ['faq.md:3', 'high', 'Yes, a harbour tug tows 6 loaded barges'],
      ['guide.md:6', 'high', 'A harbour tug tows **6** loaded barges.'],
      ['faq.md:4', 'high', null],
      ['guide.md:3', 'high', 'Call [`tow_each`](api.md) to move\nthe fleet.'],
      ['guide.md:12', 'low', null],
    ]);
    expect(found[3]).toEqual({
      ...{ item: '2.0.0', version: '2.0.0', file: 'guide.md', line: 3, endLine: 4, confidence: 'high' },
      text: 'Call tow_all to move the fleet.',
      quote: 'Renamed `tow_all` to `tow_each`.',
      reason: 'The notes rename tow_all to tow_each.',
      replacement: 'Call [`tow_each`](api.md) to move\nthe fleet.',
    });
    expect([code, stderr]).toEqual([1, expect.stringContaining('A model also finds')]);
  });

  it('prints by page with a diff and the copies, and annotates the lines in a workflow', async () => {
    const { stdout } = await project().check([], { GITHUB_ACTIONS: 'true' });
    expect(stdout).toContain(
      [
        '  Line 6 (High)',
        '    - A harbour tug tows **5** loaded barges.',
        '    + A harbour tug tows **6** loaded barges.',
        '    Notes (v2.0.0): "A harbour tug tows 6 loaded barges."',
      ].join('\n'),
    );
    expect(stdout).toMatch(/^faq.md\n[^]*Also at: guide.md:6\n[^]*^guide.md\n[^]*Also at: faq.md:3\n/m);
    expect(stdout).toMatch(
      /^::error file=docs\/guide.md,line=3,endLine=4,title=Stale statement::The notes rename .*%0AProposed: /m,
    );
    expect(stdout).toMatch(/^::warning file=docs\/guide.md,line=12,/m);
  });

  it('writes the High replacements and no other byte, and exits with 0 once none is left', async () => {
    const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const withRemoval = project({ 'docs/guide.md': saved(GUIDE) });
    expect((await withRemoval.check(['--write'])).code).toBe(1);
    expect(withRemoval.page('guide.md')).toBe(
      saved(GUIDE.replace('tow_all', 'tow_each').replace('**5**', '**6**')),
    );
    expect(withRemoval.page('faq.md')).toBe(FAQ.replace('5', '6'));
    expect((await project({ 'docs/faq.md': 'Text.' }).check(['--write'])).code).toBe(0);
  });

  it.each([
    ['one release', '## 2.0.0\n\n- Renamed `tow_all` to `tow_each`.\n- Renamed `moor_all` to `moor_each`.\n'],
    [
      'two releases',
      '## 3.0.0\n\n- Renamed `tow_all` to `tow_each`.\n\n## 2.0.0\n\n- Renamed `moor_all` to `moor_each`.\n',
    ],
  ])('writes two renames of one statement at once, from %s', async (_, changes) => {
    const { check, page } = project({
      'docs/CHANGES.md': changes,
      'docs/guide.md': 'Call `tow_all`, then `moor_all`.\n',
    });
    expect((await check(['--write'])).code).toBe(0);
    expect(page('guide.md')).toBe('Call `tow_each`, then `moor_each`.\n');
  });

  it.each([
    ['renames', 'Renamed `tow_all` to `tow_each`.', 'tow_each'],
    ['adds', 'Added `tow_all`.', 'tow_all'],
  ])(
    'fails for a removed name, though a later release %s another of its statement',
    async (_, line, name) => {
      const { check, page } = project({
        'docs/CHANGES.md': `## 3.0.0\n\n- ${line}\n\n## 2.0.0\n\n- Removed \`moor_all\`.\n`,
        'docs/guide.md': 'Call `tow_all`, then `moor_all`.\n',
      });
      const { code, stdout, stderr } = await check(['--write']);
      expect([code, page('guide.md')]).toEqual([1, `Call \`${name}\`, then \`moor_all\`.\n`]);
      expect(stdout).toContain('The notes remove moor_all.');
      expect(stdout + stderr).toContain('which leaves 1 High');
    },
  );

  it('keeps a High finding beside a later Low one, with the newest release first', async () => {
    const { check } = project({
      'docs/CHANGES.md':
        '## 3.0.0\n\n- Drop `hold_time` from `Barge`.\n\n## 2.0.0\n\n- Removed `moor_all`.\n',
      'docs/guide.md': 'Call `moor_all` with `hold_time=5`.\n',
    });
    const { code, stdout } = await check(['--json']);
    expect([code, jsonLines(stdout)]).toMatchObject([1, [{ confidence: 'high', version: '2.0.0' }]]);
  });

  it("writes a later version's change as a note, once", async () => {
    const { check, page } = project({
      'docs/faq.md': 'Text.',
      'aurora-monitor/config.yaml': 'manual:\n  version: "1.5"\n',
    });
    expect((await check(['--write'])).code).toBe(0);
    const noted = page('guide.md');
    expect(noted).toContain(
      'tows **5** loaded barges.\n\n> **v2.0.0+:** A harbour tug tows **6** loaded barges.\n\n',
    );
    expect((await check(['--write'])).code).toBe(0);
    expect(page('guide.md')).toBe(noted);
  });

  const [TOLL, NEW_TOLL] = ['The canal toll is 8 coins a barge.', 'The canal toll is 9 coins a barge.'];
  const releases = (...lines) =>
    lines
      .map((line, at) => `## ${at + 2}.0.0\n\n- ${line}\n\n`)
      .reverse()
      .join('');

  it.each([
    [
      ['Renamed `tow_a` to `tow_b`.', 'Renamed `tow_b` to `tow_c`.', '`tow_c` → `tow_d`'],
      'Use `tow_a`.',
      'Use `tow_d`.',
      0,
    ],
    [['Renamed `tow_a` to `tow_b`.', 'Dropped `tow_b`.'], 'Use `tow_a`.', undefined, 1],
    [['Renamed `tow_a` to `tow_b`.', 'Renamed `tow_b` to `tow_a`.'], 'Use `tow_a`.', undefined, 0],
    [['Renamed `tow_a` to `tow_b`.', 'Dropped `tow_b` in favour of `tow_a`.'], 'Use `tow_a`.', undefined, 0],
    [['Renamed `Tug.tow_a` to `Tug.tow_b`.', 'Dropped `Ferry.tow_b`.'], 'Use `tow_a`.', 'Use `tow_b`.', 0],
    [['Dropped `tow_a`.', 'Made `tow_a` faster.'], 'Use `tow_a`.', undefined, 0],
    [['Renamed `tow_a` to `tow_b`.'], '## `tow_a(n)`\n\nUse `tow_a`.', '## `tow_a(n)`\n\nUse `tow_b`.', 1],
    [[NEW_TOLL, 'Barges no longer pay a canal toll.'], TOLL, undefined, 1],
    [[NEW_TOLL, 'Removed the canal toll.'], TOLL, undefined, 1],
    [[NEW_TOLL, 'Reverted the change to the canal toll.'], TOLL, undefined, 0],
    [[NEW_TOLL, 'Removed the lighthouse.'], TOLL, NEW_TOLL, 0],
  ])(
    'after the releases %j, writes only what still holds of %j',
    async (lines, before, after = before, code) => {
      const { check, page } = project({ 'docs/CHANGES.md': releases(...lines), 'docs/faq.md': before });
      expect([(await check(['--write'])).code, page('faq.md')]).toEqual([code, after]);
    },
  );

  it.each([8, 11])(
    "corrects for the manual's version, and notes a later value of %i, once",
    async (later) => {
      const { check, page } = project({
        'docs/CHANGES.md': releases(NEW_TOLL, TOLL.replace('8', String(later))),
        'docs/faq.md': `${TOLL}\n`,
        'aurora-monitor/config.yaml': 'manual:\n  version: "2.0.0"\n',
      });
      const noted = `${NEW_TOLL}\n\n> **v3.0.0+:** The canal toll is ${later} coins a barge.\n`;
      expect([(await check(['--write'])).code, page('faq.md')]).toEqual([0, noted]);
      expect(await check()).toMatchObject({ code: 0, stdout: '' });
    },
  );

  it('warns of a reference that was given for the old value', async () => {
    const cited = `${TOLL.slice(0, -1)} [^1].\n\n[^1]: The keeper: "${TOLL}"\n`;
    const { check } = project({ 'docs/CHANGES.md': releases(NEW_TOLL), 'docs/faq.md': cited });
    expect((await check(['--write'])).stdout).toMatch(/High, written[^]*Check reference 1 too/);
  });

  it.each([
    [['check'], 'Name the release notes'],
    [['check', 'missing.md'], 'missing.md does not exist'],
    [['check', 'docs/faq.md', '--since', 'latest'], 'names no version'],
  ])('refuses %j', async (args, cause) => {
    expect(await cli(args, { cwd: tempFolder({ 'docs/faq.md': FAQ }) })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

describe('with a language model', () => {
  const flagsFor = ({ url }) => ['--llm', url, '--llm-model', 'stand-in', '--json'];

  function answer(question) {
    const { text, version } = question.post;
    const verdicts = statementsOf(question).flatMap(({ id, text: statement }) => {
      const subject = /crane|tug tows \*/.exec(statement)?.[0].replace(' *', '');
      const quote = subject && new RegExp(`A harbour ${subject}.*`).exec(text)?.[0];
      const verdict = version === '3.0.0' ? 'supports' : 'contradicts';
      return quote
        ? {
            id,
            verdict,
            sure: true,
            quote,
            reason: 'It differs.',
            replacement: statement.replace('**5** loaded', '**6** full'),
          }
        : [];
    });
    return { verdicts };
  }

  it('gives an estimate, writes its replacement, and drops what a later release supports', async () => {
    const llm = await startLanguageModel(answer);
    const { check, page } = project();
    const { code, stdout, stderr } = await check([...flagsFor(llm), '--write']);
    expect(jsonLines(stdout)).toMatchObject([
      { file: 'guide.md', line: 6, reason: 'It differs.', confidence: 'high' },
    ]);
    expect([code, page('guide.md')]).toEqual([0, GUIDE.replace('**5** loaded', '**6** full')]);
    expect(stderr).toMatch(/^Estimate: /);
    expect(stderr).not.toContain('A model also finds');
  });

  it('points at the one row that changes in a marked table', async () => {
    const llm = await startLanguageModel((question) => {
      const { id, text } = statementsOf(question).find((each) => each.text.includes('| Tug |')) ?? {};
      const verdict = {
        id,
        verdict: 'contradicts',
        sure: true,
        quote: 'A harbour tug tows 6 loaded barges.',
        reason: 'It differs.',
        replacement: text?.replace('5', '6'),
      };
      return { verdicts: id && question.post.version === '2.0.0' ? [verdict] : [] };
    });
    const table = '| Ship | Loaded barges |\n| - | - |\n| Launch | 1 |\n| Tug | 5 |\n\n*(unverified)*\n';
    const { stdout } = await project({ 'docs/faq.md': table }).check(flagsFor(llm).slice(0, -1));
    expect(stdout).toContain('  Line 4 (High)\n    - | Tug | 5 |\n    + | Tug | 6 |\n');
  });

  it('does not say that it found nothing where it checked nothing', async () => {
    const { code, stderr } = await project().check(flagsFor(await startLanguageModel(() => FAULTS.noJson)));
    expect([code, stderr]).toEqual([1, expect.stringContaining('2 release notes could not be checked.')]);
    expect(stderr).not.toContain('found no stale');
  });

  it('reports what it has, writes nothing and fails where a note gets no answer', async () => {
    const llm = await startLanguageModel((question) =>
      question.post.version === '3.0.0' ? FAULTS.noJson : answer(question),
    );
    const { check, page } = project();
    const { code, stdout, stderr } = await check([...flagsFor(llm), '--write']);
    expect(jsonLines(stdout)).toMatchObject([{ line: 6 }, { line: 8 }]);
    expect(stderr).toMatch(/3.0.0 was not checked[^]*Nothing was written/);
    expect([code, page('guide.md')]).toEqual([1, GUIDE]);
  });
});

it.skipIf(!process.env.SHARED_DIR)("finds the renamed exception in httpx's docs", async () => {
  const cwd = join(process.env.SHARED_DIR, 'bench/httpx');
  const { stdout } = await cli(['check', 'CHANGELOG.md', '--manual', 'docs', '--since', '0.17.1', '--json'], {
    cwd,
  });
  expect(jsonLines(stdout)).toContainEqual(
    expect.objectContaining({
      file: 'exceptions.md',
      line: 84,
      replacement: 'StreamClosed',
      confidence: 'high',
    }),
  );
});
