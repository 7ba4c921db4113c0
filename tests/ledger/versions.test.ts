import { expect, it } from 'vitest';
import { compareVersions, readVersion } from '../../src/base/versions';
import { versionIn } from '../../src/match/text/versions';

it('puts versions in order', () => {
  const ordered =
    '1.9 1.10 v2 2.0.1 3.0.0.dev4 3.0a1 3.0.0-beta 3.0.0-beta.2 3.0.0-beta.10 3.0rc1 v3 3.0.post1 2025.1'.split(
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
  ['v1.112.3 is out', '1.112.3'],
  ['Version 2 of my cruiser has a V2-class hull', undefined],
  ['Posted 2025.01.15 at example.org/v1/ships', undefined],
])('finds the whole version in "%s"', (text, version) => expect(versionIn(text)).toBe(version));
