// Builds action/: the program, its two launchers, the models' process, the report page's script, and the licences
// of the packages in them. It stays unminified so that its diffs are small and readable.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const LICENCE_NOTE = '// The licences of the packages in this file are in licenses.txt.';
const CHARSET_TABLES = 'node_modules/iconv-lite/encodings/tables';

/** Writes one file of action/, and returns the paths of the source files in it. */
async function bundle(name, options) {
  const { metafile } = await build({
    outfile: `action/${name}`,
    bundle: true,
    preserveSymlinks: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
    banner: { js: LICENCE_NOTE },
    ...options,
  });
  return Object.keys(metafile.outputs[`action/${name}`].inputs);
}

const entry = (...lines) => ({ contents: lines.join('\n'), resolveDir: '.' });

/**
 * Replaces the large packages that few runs need with stubs, which load them from files of their own on first use.
 * They are a third of all the code, and Node would otherwise parse them at every start.
 */
const lazyPackages = {
  name: 'lazy-packages',
  setup(plugin) {
    const stub = (filter, contentsFor) => {
      plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: 'lazy' }));
      plugin.onLoad({ filter, namespace: 'lazy' }, ({ path }) => ({ contents: contentsFor(path) }));
    };
    plugin.onResolve({ filter: /\.cjs$/, namespace: 'lazy' }, ({ path }) => ({ path, external: true }));
    stub(/^rss-parser$/, () => "module.exports = require('./rss-parser.cjs');");
    stub(
      /^\.\/tables\/.+\.json$/,
      (path) => `module.exports = require('./charsets.cjs')['${basename(path)}']();`,
    );
    // The @actions packages import undici at once, but use it only behind a proxy, so each export is a getter.
    stub(
      /^undici$/,
      () => `for (const name of ['fetch', 'Pool', 'ProxyAgent'])
        Object.defineProperty(exports, name, { enumerable: true, get: () => require('./undici.cjs')[name] });`,
    );
  },
};

function writeLauncher(name, entryPoint, { firstLine = '', mode = 0o644 } = {}) {
  const code = `import { createRequire } from 'node:module';

await createRequire(import.meta.url)('./monitor.cjs').${entryPoint}();
`;
  writeFileSync(`action/${name}`, firstLine + code, { mode });
}

rmSync('action', { recursive: true, force: true });
mkdirSync('action');

const bundled = await Promise.all([
  // The program is CommonJS, because Node 20 can keep compiled code only for that, and the tests start it very often.
  bundle('monitor.cjs', {
    stdin: entry(
      "exports.cli = () => require('./src/cli').main();",
      "exports.action = () => require('./src/action').main();",
    ),
    plugins: [lazyPackages],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: `${LICENCE_NOTE}\n'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;`,
    },
  }),
  bundle('undici.cjs', { entryPoints: ['undici'] }),
  bundle('rss-parser.cjs', { entryPoints: ['rss-parser'] }),
  bundle('charsets.cjs', {
    stdin: entry(
      ...readdirSync(CHARSET_TABLES)
        .sort()
        .map((table) => `exports['${table}'] = () => require('./${CHARSET_TABLES}/${table}');`),
    ),
  }),
  bundle('models.mjs', {
    entryPoints: ['src/models/worker/main.ts'],
    format: 'esm',
    banner: {
      // Bundled CommonJS packages call require(), which an ES module lacks.
      js: `${LICENCE_NOTE}\nimport { createRequire as bundleRequire } from 'node:module';\nconst require = bundleRequire(import.meta.url);`,
    },
  }),
]);
writeLauncher('cli.mjs', 'cli', { firstLine: '#!/usr/bin/env node\n', mode: 0o755 });
writeLauncher('index.mjs', 'action');
writeFileSync('action/licenses.txt', licencesOf(bundled.flat()));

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
