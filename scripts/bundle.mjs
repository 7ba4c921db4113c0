// Builds action/: the two ways in, the models' process, the code that they share, and the licences of the packages in them.
// It stays unminified so that its diffs are small and readable.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const { metafile, outputFiles } = await build({
  entryPoints: { index: 'src/action.ts', cli: 'src/cli.ts', models: 'src/models/worker/main.ts' },
  outdir: 'action',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  preserveSymlinks: true,
  splitting: true,
  write: false,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
  banner: {
    // Bundled CommonJS packages call require(), which an ES module lacks.
    js: "// The licences of the packages in this file are in licenses.txt.\nimport { createRequire as bundleRequire } from 'node:module';\nconst require = bundleRequire(import.meta.url);",
  },
});

const HASH = /-[A-Z0-9]{8}\.mjs$/;
const outputs = Object.entries(metafile.outputs);

/** esbuild names a chunk by its content. A name by its users stays the same, so a newer copy replaces the older. */
function lastingName(path) {
  const plain = (file) => basename(file).replace(HASH, '').replace('.mjs', '');
  if (metafile.outputs[path].entryPoint) return `${plain(path)}.mjs`;
  const users = outputs
    .filter(([, { entryPoint, imports }]) => entryPoint && imports.some((each) => each.path === path))
    .map(([user]) => plain(user));
  return `shared-${users.sort().join('-')}.mjs`;
}

const names = new Map(outputs.map(([path]) => [basename(path), lastingName(path)]));
rmSync('action', { recursive: true, force: true });
mkdirSync('action');
for (const { path, text } of outputFiles) {
  const renamed = [...names].reduce((code, [from, to]) => code.replaceAll(`"./${from}"`, `"./${to}"`), text);
  const mode = text.startsWith('#!') ? 0o755 : 0o644;
  writeFileSync(join('action', names.get(basename(path))), renamed, { mode });
}

// The script of the report page, which `report` reads from beside itself and writes into the page.
const page = await build({
  entryPoints: ['src/render/site/browser/main.ts'],
  bundle: true,
  preserveSymlinks: true,
  write: false,
  target: 'es2023',
  metafile: true,
  logLevel: 'warning',
});
const pageLicences = licencesOf(Object.keys(page.metafile.inputs));
// A large page writes other characters as entities, which a script cannot hold. esbuild escapes only strings.
const pageScript = `/*\n${pageLicences}*/\n${page.outputFiles[0].text}`.replace(
  /[\u0080-\uffff]/g,
  (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
writeFileSync('action/page.js', pageScript);

const bundled = outputs.flatMap(([, { inputs }]) => Object.keys(inputs));
writeFileSync('action/licenses.txt', licencesOf(bundled));
