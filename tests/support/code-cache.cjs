// Preloaded into each start of the bundle, so that V8 compiles action/monitor.cjs once and not a thousand times.
// The file runs unchanged. NODE_COMPILE_CACHE does much the same, but Node 20 lacks it.
const { existsSync, readFileSync, renameSync, statSync, writeFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { basename, dirname, join } = require('node:path');
const { constants, Script } = require('node:vm');

function compile(filename) {
  const source = wrap(readFileSync(filename, 'utf8'));
  const options = { filename, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  // V8 compares only the length of the source, so the name tells one build from the next.
  const cacheFile = join(process.env.TEST_CODE_CACHE, String(statSync(filename).mtimeMs));
  if (existsSync(cacheFile)) return new Script(source, { ...options, cachedData: readFileSync(cacheFile) });

  // By default V8 compiles a function at its first call, which would leave most of them out of the cache.
  const { setFlagsFromString } = require('node:v8');
  setFlagsFromString('--no-lazy');
  const script = new Script(source, options);
  setFlagsFromString('--lazy');
  writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData());
  renameSync(`${cacheFile}.${process.pid}`, cacheFile);
  return script;
}

const loadPlainly = require.extensions['.js'];
require.extensions['.cjs'] = (module, filename) => {
  if (basename(filename) !== 'monitor.cjs') return loadPlainly(module, filename);
  const run = compile(filename).runInThisContext();
  run(module.exports, createRequire(filename), module, filename, dirname(filename));
};
