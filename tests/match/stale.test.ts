// What words can be sure of in release notes. All notes and pages are invented.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findStaleStatements } from '../../src/match/judges/words/stale';
import { ParsedPost } from '../../src/match/retrieve/parsed-post';
import { matcherFor, matcherOfPage } from './support';

function verdictsOf({ matcher }, text) {
  const parsed = new ParsedPost({ title: '', text, byDeveloper: true }, matcher.indexes);
  return findStaleStatements(parsed).map(({ stance, score, replacement, about }) => ({
    level: stance === 'supports' ? stance : score >= 80 ? 'high' : 'low',
    to: replacement?.to,
    text: about.statement.text,
  }));
}
const check = (page, notes) => verdictsOf(matcherOfPage(`# Guide\n\n${page}\n`), notes);

describe('a name in code', () => {
  it.each([
    'Renamed `open_lock()` to `open_gate()`.',
    'Rename the `open_lock` function to `open_gate` (#12)',
    '- **Breaking:** `harbour.open_lock` has been renamed to `harbour.open_gate`.',
    'The function `open_lock` is now called `open_gate`.',
    '`open_lock` → `open_gate`',
    '### Renamed\n- `open_lock` to `open_gate`',
    'Renamed open_lock to open_gate.',
    'Renamed `shut_lock` and `open_lock` to `shut_gate` and `open_gate`.',
  ])('is renamed by %j', (notes) => {
    expect(check('Call [`open_lock()`](api.md#open_lock), not `open_locks()`.', notes)).toMatchObject([
      { level: 'high', to: 'Call [`open_gate()`](api.md#open_lock), not `open_locks()`.' },
    ]);
  });

  it.each([
    ['Pass `--no-tide` to ignore it.', 'Removed the `--no-tide` flag.'],
    ['Pass `--no-tide` to ignore it.', '## Removed\n- `--no-tide` and `--calm`, which did nothing'],
    ['```sh\nsail --no-tide\n```', 'The deprecated `--no-tide` option has now been removed.'],
    ['A `TideTable` lists them.', 'Drop `TideTable` in favour of `Almanac`.'],
    ['Set `draught` in metres.', 'Removed the `draught` setting.'],
    ['Use `Barge(draught=2)` here.', '`Barge` no longer accepts a `draught` argument.'],
    ['Read `barge.draught` first.', '`Barge.draught` no longer exists.'],
    ['It starts with `HIGH_TIDE` set.', '`harbour.HIGH_TIDE` was removed.'],
    ['Pass `--legacy-charts` for those.', 'Removed `--legacy-charts`.'],
    ['## `get_history`\n\nA `TideTable` is used to list them.', 'Removed `TideTable`.'],
    ['Run `sail home --fast` at dusk.', 'The `sail home` command has been removed.'],
    ['Set `PORT_DIR` first.', 'Replaced the `PORT_DIR` variable with `PORT_ROOT`.'],
    ['## `open_lock(name)`\n\nIt lets a barge in.', 'Renamed `open_lock` to `open_gate`.'],
    ['- [`open_lock`](#open_lock)', 'Renamed `open_lock` to `open_gate`.'],
  ])('in %j is removed by %j', (page, notes) => {
    expect(check(page, notes)).toMatchObject([{ level: 'high', to: undefined }]);
  });

  it.each([
    ['A `TideTable` lists them.', 'Fixed a crash when a `TideTable` is removed from the chart.'],
    ['A `TideTable` lists them.', 'Removed a needless copy in `TideTable`.'],
    ['A `TideTable` lists them.', 'Removed the `rows` argument from `TideTable`.'],
    ['A `TideTable` lists them.', '`TideTable` will be removed in the next release.'],
    ['A `TideTable` lists them.', '## Removed\n- `TideTable` warnings on start-up'],
    ['A `TideTable` lists them.', '## Removed\n- `TideTable`:\n  - Its sorting'],
    ['A `TideTable` lists them.', '`TideTable` no longer sorts its rows.'],
    ['The draught of a barge varies.', 'Removed the `draught` setting.'],
    ['Use `Ferry(draught=2)` here.', 'Drop `Barge(draught=...)`.'],
    ['Set `tide_mode` as you like.', 'Drop `tide_mode=strict`.'],
    ['Set `tide_mode` as you like.', 'The `tide_mode` option is now `strict`.'],
    ['Before v2.0, `TideTable` listed them.', 'Removed `TideTable`.'],
    ['## Migrating from 1.x\n\nReplace each `TideTable`.', 'Removed `TideTable`.'],
  ])('in %j is not made stale by %j', (page, notes) => {
    expect(check(page, notes)).toEqual([]);
  });

  it.each([
    ['`list_wrecks` gives the removed ships.', 'Removed `list_wrecks`.'],
    ['`open_lock` is deprecated, yet you may call it.', 'Removed `open_lock`.'],
    ['Call `open_lock`.', 'Renamed `open_lock` to `open_gate`, and kept the first as an alias.'],
    ['Call `open_lock`.', 'Replaced `open_lock` with `open_gate`.'],
    ['See [`open_lock`](#open_lock).', 'Removed `open_lock`.'],
    ['Locks were removed long ago. A plugin has `open_lock`.', 'Removed `open_lock`.'],
    ['## Harbour 1.2 is here\n\nTry `open_lock`.', 'Renamed `open_lock` to `open_gate`.'],
  ])('in %j is only possibly stale by %j', (page, notes) => {
    expect(check(page, notes)).toMatchObject([{ level: 'low' }]);
  });

  it('gives one row for a rename, and no news beside it', () => {
    const matcher = matcherOfPage('# Guide\n\nCall `open_lock()` to let every barge in.\n');
    const notes = 'Renamed `open_lock()` to `raise_sluice_gate()`.';
    const { triage } = matcher.match(notes, { official: true, byDeveloper: true, version: '2.0.0' });
    expect(triage).toMatchObject([{ statement: { line: 3 } }]);
  });

  it('is only possibly stale in a section that shows both names', () => {
    const page = 'Elsewhere you call `open_lock`.\n\nHere you call `open_gate`.';
    expect(
      check(page, 'Renamed `open_lock` to `open_gate`.')
        .map(({ level }) => level)
        .sort(),
    ).toEqual(['low', 'supports']);
  });

  it('is supported by notes that bring it back', () => {
    expect(check('A `TideTable` lists them.', 'Restored `TideTable`.')).toMatchObject([
      { level: 'supports' },
    ]);
  });

  it('reaches triage from an official post only', () => {
    const matcher = matcherOfPage('# Guide\n\nCall `open_lock()` first.\n');
    const corrections = (official) =>
      matcher
        .match('Renamed open_lock to open_gate.', { official })
        .triage.filter(({ statement }) => statement);
    expect(corrections(true)).toMatchObject([{ replacement: { to: 'Call `open_gate()` first.' } }]);
    expect(corrections(false)).toEqual([]);
  });

  it.skipIf(!process.env.SHARED_DIR)("is found in a real project's docs, and nothing else is High", () => {
    const folder = join(process.env.SHARED_DIR, 'bench/httpx');
    const [notes] = readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').split('## 0.17.1');
    const found = verdictsOf(matcherFor(join(folder, 'docs')), notes).filter(({ level }) => level === 'high');
    expect(found).toEqual([{ level: 'high', text: 'ResponseClosed', to: 'StreamClosed' }]);
  });
});

describe('a value', () => {
  it.each([
    [
      'The default timeout is 30 seconds.',
      'Raised the default timeout to 60 seconds.',
      'The default timeout is 60 seconds.',
    ],
    [
      '`pool_size` defaults to 10.',
      'Changed the default of `pool_size` from 10 to 25.',
      'pool_size defaults to 25.',
    ],
    [
      '| Key | Default |\n| - | - |\n| `pool_size` | 10 |',
      'The default `pool_size` is now 25.',
      'pool_size | 25',
    ],
  ])('in %j is corrected by %j', (page, notes, to) => {
    expect(check(page, notes)).toMatchObject([{ level: 'high', to }]);
  });

  it.each([
    ['The read timeout is 30 seconds.', 'The write timeout is now 60 seconds.'],
    ['The default timeout is 120 seconds (2 minutes).', 'The default timeout is now 60 seconds.'],
    ['Until v2.0 the default timeout was 30 seconds.', 'The default timeout is now 60 seconds.'],
    ['The default timeout is 30 seconds.', '## Removed\n- The default timeout is 60 seconds.'],
    ['## Tug\n\nBuild cost: 40 coins\n\n## Ferry\n\nBuild cost: 90 coins', 'The build cost is 55 coins.'],
  ])('in %j is not surely wrong by %j', (page, notes) => {
    expect(check(page, notes).filter(({ level }) => level === 'high')).toEqual([]);
  });
});
