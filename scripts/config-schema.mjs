// Writes the configuration's JSON Schema and the tables of docs/configuration.md.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
// Node 20 cannot run TypeScript. Under node_modules, the compiled file finds its packages.
const outfile = join(root, 'node_modules/.cache/config-schema.mjs');
await build({
  entryPoints: [join(root, 'scripts/config-schema/generated.ts')],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
const { generatedFiles } = await import(pathToFileURL(outfile).href);
for (const [path, text] of Object.entries(await generatedFiles(root))) writeFileSync(join(root, path), text);
