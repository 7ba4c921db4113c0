import { expect, it } from 'vitest';
import { compareVersions, readVersion } from '../../src/base/versions';
import { doubtsStatement } from '../../src/manual/notes/purpose';
import { versionIn } from '../../src/match/text/versions';
import { versionOfTitle } from '../../src/sources/shared/release-label';

it('puts versions in order', () => {
  const ordered =
    '1.9 1.9a 1.9b 1.10 v2 2.0.1-early.2 2.0.1 3.0.0.dev4 3.0a1 3.0.0-alpha.beta 3.0.0-beta 3.0.0-beta.2 3.0.0-beta.10 3.0rc1 v3 3.0.post1 2025.1'.split(
      ' ',
    );
  ordered.forEach((one, at) => {
    for (const later of ordered.slice(at + 1)) {
      expect(compareVersions(one, later), `${one} before ${later}`).toBeLessThan(0);
      expect(compareVersions(later, one), `${later} after ${one}`).toBeGreaterThan(0);
    }
  });
  expect(compareVersions('v3', '3.0.0+build.7')).toBe(0);
});

it.each([
  ['[1.4] - 2025-03-01', '1.4'],
  ['V3.0.0-RC.1', '3.0.0-RC.1'],
  ['2.1 development notes', '2.1'],
  ['Unreleased', undefined],
])('reads the label "%s"', (label, version) => expect(readVersion(label)).toBe(version));

it.each([
  ['v3.0.0-beta.1', '3.0.0-beta.1'],
  ['Changes in v3', '3'],
  ['Release 2025.1', '2025.1'],
  ['2025.1', '2025.1'],
  ['1.0.0rc2 (2024-02-01)', '1.0.0rc2'],
  ['v2.0.0-rc.1 became v2.0.0.', '2.0.0'],
  ['v2.0 alpha strikes hit harder', '2.0'],
  ['v1.112.3 is out', '1.112.3'],
  ['Version 2 of my cruiser has a V2-class hull', undefined],
  ['Posted 2025.01.15 at example.org/v1/ships', undefined],
])('finds the whole version in "%s"', (text, version) => expect(versionIn(text)).toBe(version));

it.each([
  ['Update 8', 'Kiln Update 11: Glazes'],
  ['Build 99', 'Build 100 (stable)'],
  ['Alpha 2', 'Alpha 12 patch notes'],
  ['Patch 2.2', 'Patch 2.2 Hotfix 1'],
  ['Version 4.0 Beta', 'Version 4.0'],
  ['v4.0.1c', 'v4.0.1d'],
  ['v2.5', 'What changed from v2.0 to v2.6'],
])('the title "%s" comes before "%s"', (...titles) => {
  expect(compareVersions(...titles.map((title) => versionOfTitle(title).version))).toBeLessThan(0);
});

it.each([
  'Build 3 carriers first',
  'Weekly update 12',
  'My fleet build 2',
  'Update 2 of my campaign',
  'Patch 5% of the hull',
])('the title "%s" names no version', (title) => expect(versionOfTitle(title)).toEqual({}));

it('gives no order to versions of different series', () => {
  expect([compareVersions('Build 700', '2.0'), compareVersions('Build 700', 'Update 3')]).toEqual([0, 0]);
});

it.each([
  ['appears to be 12 in my game', true],
  ['I measured 12', true],
  ['does this still hold?', true],
  ['check whether it still applies', true],
  ['seems to be right', false],
  ['still needs a source', false],
  ['where is this from?', false],
])('whether the remark "%s" doubts its statement: %s', (remark, doubts) => {
  expect(doubtsStatement(remark)).toBe(doubts);
});
