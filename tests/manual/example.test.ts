import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/run/config/load';
import { citeClaim, findingOf } from '../citation/support';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';

const EXAMPLE = join(ROOT, 'examples/kiln-handbook');

describe('the kiln handbook, with configuration alone', () => {
  it('has its claims read', async () => {
    const { stdout } = await cli(['claims', '--config', 'config.yaml', '--json'], { cwd: EXAMPLE });
    expect(jsonLines(stdout).map(({ issues }) => issues)).toEqual([[12], [13], [14], []]);
  });

  it('draws a comment for the post that confirms a claim, and for the one that contradicts another', async () => {
    const { code, stdout } = await cli(['run', '--fixtures', 'examples/kiln-handbook', '--dry-run']);
    expect(code).toBe(0);
    expect(stdout.match(/(?<=Comment on issue #)\d+/g).sort()).toEqual(['12', '13']);
    expect(stdout).toContain('May contradict');
    expect(stdout).toContain('[^3]: Example Engineer (the maker), ["Power cuts and the controller"]');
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
