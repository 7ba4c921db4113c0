// A process that runs one command of the real bundle after another. Most of a short run's time goes into warming up
// Node, so this is several times as quick as a new process. Each command evaluates the bundle again, so that no
// state of its modules is left over, and it has ended only when nothing keeps the event loop alive.
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Readable } = require('node:stream');
const { compileFunction } = require('node:vm');

const ROOT = join(__dirname, '../..');
const BUNDLE = join(ROOT, 'action/monitor.cjs');
const evaluate = compileFunction(readFileSync(BUNDLE, 'utf8'), ['exports', 'require', '__filename'], {
  filename: BUNDLE,
});
const requireBesideBundle = require('node:module').createRequire(BUNDLE);

function capture(stream) {
  const chunks = [];
  stream.removeAllListeners('error');
  stream.write = (text) => chunks.push(text) > 0;
  return chunks;
}

process.on('message', async ({ args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, join(ROOT, 'action/cli.mjs'), ...args];
  process.chdir(cwd);
  process.exitCode = undefined;
  Object.defineProperty(process, 'stdin', { value: Readable.from([]), configurable: true });
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];

  process.channel.unref();
  const program = {};
  evaluate(program, requireBesideBundle, BUNDLE);
  // Node exits with 13 when a top-level await never settles.
  let code = 13;
  program.cli().then(() => (code = process.exitCode ?? 0));
  await once(process, 'beforeExit');
  process.channel.ref();

  process.chdir(ROOT);
  process.send({ code, signal: null, stdout: stdout.join(''), stderr: stderr.join('') });
});
