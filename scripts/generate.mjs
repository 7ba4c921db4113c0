// Writes the configuration's JSON Schema and the generated parts of docs/reference/.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
// Node 20 cannot run TypeScript. Under node_modules, the compiled file finds its packages.
const outfile = join(root, 'node_modules/.cache/generate.mjs');
await build({
  entryPoints: [join(root, 'scripts/generate/files.ts')],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
const { generatedFiles } = await import(pathToFileURL(outfile).href);
for (const [path, text] of Object.entries(await generatedFiles(root))) writeFileSync(join(root, path), text);
