import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives code-cache.cjs a folder for as long as the tests run. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'monitor-code-cache-'));
  process.env.TEST_CODE_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
