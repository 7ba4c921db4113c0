import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { citeClaim } from '../../src/citation/cite';
import { loadConfig } from '../../src/config/load';
import { findingOf } from '../citation/support';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';

const EXAMPLE = join(ROOT, 'examples/kiln-handbook');

describe('the kiln handbook, with configuration alone', () => {
  it('has its claims read', async () => {
    const { stdout } = await cli(['claims', '--config', 'config.yaml', '--json'], { cwd: EXAMPLE });
    expect(jsonLines(stdout).map(({ issues }) => issues)).toEqual([[12], [13], [14], []]);
  });

  it('is cited with a footnote', () => {
    const folder = tempFolder();
    cpSync(join(EXAMPLE, 'handbook'), folder, { recursive: true });
    const claim = { file: 'upkeep.md', line: 9, text: 'Heating elements | About 150 stoneware firings' };
    citeClaim(findingOf({ claim, issue: 14 }), folder, loadConfig(EXAMPLE, 'config.yaml'));
    const page = readFileSync(join(folder, 'upkeep.md'), 'utf8');
    expect(page).toContain('| About 150 stoneware firings [^1] |');
    expect(page).toContain(
      '\n\n## Notes\n\n[^1]: example_pilot, ["Tug speeds"](https://forum.example/t/9/2), Example Forum',
    );
  });
});
