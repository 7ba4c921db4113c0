import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './data.mjs';

/** The bundles export nothing, so the modules of src/ that a fit needs are built on their own. */
export async function importParts(modules) {
  const folder = mkdtempSync(join(tmpdir(), 'monitor-fit-'));
  const outfile = join(folder, 'parts.cjs');
  const contents = modules.map((module) => `export * from './${module}';`).join('\n');
  await build({
    stdin: { contents, resolveDir: join(ROOT, 'src') },
    outfile,
    bundle: true,
    platform: 'node',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(ROOT, 'action/cli.mjs'))) },
  });
  const { default: exported } = await import(pathToFileURL(outfile));
  rmSync(folder, { recursive: true });
  return exported;
}
