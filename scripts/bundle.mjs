// Builds the two committed bundles. They stay unminified so that their diffs are small and readable.
import { build } from 'esbuild';

await build({
  entryPoints: { index: 'src/action.ts', cli: 'src/cli.ts' },
  outdir: 'action',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  legalComments: 'eof',
  logLevel: 'warning',
  banner: {
    // Bundled CommonJS packages call require(), which an ES module lacks.
    js: "import { createRequire as bundleRequire } from 'node:module';\nconst require = bundleRequire(import.meta.url);",
  },
});
