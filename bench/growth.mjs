// A long backfill and the look-back after it, through the bundle, against a forum and a GitHub on loopback.
// node bench/growth.mjs --data DIR [--posts 100000] [--every 30]
import { execFile } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');
const { values } = parseArgs({
  options: {
    data: { type: 'string', default: join(ROOT, 'bench/sample') },
    posts: { type: 'string', default: '100000' },
    every: { type: 'string', default: '30' },
  },
});
const data = resolve(values.data);
const scratch = mkdtempSync(join(tmpdir(), 'monitor-growth-'));

/** The tests' servers, with no test runner around them. */
async function loadServers() {
  const outfile = join(ROOT, 'node_modules/.cache/growth-servers.mjs');
  const runner = join(scratch, 'runner.mjs');
  writeFileSync(runner, 'export const onTestFinished = () => {};');
  const contents =
    "export { startDiscourse } from './discourse'; export { startGitHub, operationOf } from './github';";
  await build({
    stdin: { contents, resolveDir: join(ROOT, 'tests/support') },
    alias: { vitest: runner },
    packages: 'external',
    bundle: true,
    format: 'esm',
    platform: 'node',
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}

const linesOf = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A set's posts or labels, or the sample's where the folder has no such set. */
function read(set, kind) {
  const path = [set, 'sample'].map((name) => join(data, `${name}.${kind}.jsonl`)).find(existsSync);
  if (!path) throw new Error(`${data} has no posts. Name a bench's folder with --data.`);
  return linesOf(readFileSync(path, 'utf8'));
}

const { startDiscourse, startGitHub, operationOf } = await loadServers();
const [forum, github] = [
  await startDiscourse(),
  await startGitHub(JSON.parse(readFileSync(join(data, 'issues.json'), 'utf8'))),
];
const developer = read('developer', 'items');
// Most of a forum is no evidence.
const evidence = new Set(read('community', 'labels').flatMap(({ item, claim }) => (claim ? item : [])));
const players = read('community', 'items').filter(({ id }) => !evidence.has(id));
for (let index = 0; index < Number(values.posts); index++) {
  const isDeveloper = index % Number(values.every) === 0;
  const { text, title } = isDeveloper
    ? developer[(index / Number(values.every)) % developer.length]
    : players[index % players.length];
  forum.addPost({
    text,
    title,
    topic: index + 1,
    username: isDeveloper ? 'developer' : `player_${index % 997}`,
  });
}

cpSync(join(data, 'manual'), join(scratch, 'manual'), { recursive: true });
mkdirSync(join(scratch, 'aurora-monitor'));
const config = {
  manual: { path: 'manual' },
  http: { delay_ms: 0 },
  github: { write_delay_ms: 0 },
  sources: { forum: { type: 'discourse', url: forum.url, developers: { developer: 'Example Developer' } } },
};
writeFileSync(join(scratch, 'aurora-monitor/config.yaml'), JSON.stringify(config));

const monitor = (...args) =>
  promisify(execFile)(process.execPath, [join(ROOT, 'action/cli.mjs'), ...args], {
    cwd: scratch,
    env: github.env,
    maxBuffer: 2 ** 30,
  });

async function timed(name, ...args) {
  github.requests.length = 0;
  const start = performance.now();
  const { scanned, matched } = JSON.parse((await monitor('run', '--json', ...args)).stdout);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const commits = github.requests.filter((request) => operationOf(request) === 'Commit');
  const megabytes = (commits.reduce((sum, { body }) => sum + body.length, 0) / 1e6).toFixed(1);
  console.log(
    `${name}: ${seconds} s, ${scanned} scanned, ${matched} matched, ${github.requests.length} requests to GitHub, ${commits.length} commits of ${megabytes} MB in all`,
  );
}

try {
  await timed('Backfill', '--mode', 'backfill', '--now', '2026-03-02');
  for (let day = 3; github.state().sources.forum.reportDue && day < 7; day++)
    await timed('The rest of its report', '--now', `2026-03-0${day}`);
  await timed('A quiet day', '--now', '2026-03-07');

  const claims = linesOf((await monitor('claims', '--json')).stdout).filter(
    ({ issues }) => issues.length > 0,
  );
  const pageOf = ({ file }) => join(scratch, 'manual', file);
  const plain = claims.filter(
    (claim) =>
      / the /.test(claim.text) && readFileSync(pageOf(claim), 'utf8').includes(claim.text.slice(0, -1)),
  );
  const claim = plain[Math.floor(plain.length / 2)];
  const [page, words] = [readFileSync(pageOf(claim), 'utf8'), claim.text.slice(0, -1)];
  chmodSync(pageOf(claim), 0o644);
  writeFileSync(
    pageOf(claim),
    page.replace(words, () => words.replace(' the ', ' this ')),
  );
  await timed(`One reworded claim (${claim.file}:${claim.line})`, '--now', '2026-03-07T12:00');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
process.exit();
