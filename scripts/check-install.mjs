// Installs the package outside the checkout, from `npm pack` and from a git URL, and runs it. Needs no network.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'monitor-install-'));

const run = (program, args, cwd, env = process.env) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const npm = (args, cwd) => run('npm', [...args, '--offline', '--cache', join(scratch, 'npm-cache')], cwd);

function tarball() {
  const printed = JSON.parse(npm(['pack', '--json', '--pack-destination', scratch], root));
  return join(scratch, Object.values(printed)[0].filename);
}

/** A repository of the files as they are now, so that changes count before they are committed. */
function gitUrl() {
  const copy = join(scratch, 'repository');
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split(
    '\0',
  );
  for (const file of files.filter((each) => each && existsSync(join(root, each))))
    cpSync(join(root, file), join(copy, file));
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  run('git', ['init', '--quiet'], copy);
  run('git', ['add', '--all'], copy);
  run('git', [...settings.flatMap((each) => ['-c', each]), 'commit', '--quiet', '--message', 'Copy'], copy);
  return `git+${pathToFileURL(copy).href}`;
}

function check(way, origin) {
  const [prefix, project] = [join(scratch, `${way}-prefix`), join(scratch, `${way}-project`)];
  mkdirSync(project);
  npm(['install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', origin], project);
  // With no token in its environment, it cannot reach a real repository.
  const monitor = (...args) =>
    JSON.parse(
      run(join(prefix, 'bin/aurora-monitor'), [...args, '--json'], project, { PATH: process.env.PATH }),
    );

  const { ok, matched, drafts } = monitor('demo');
  assert.ok(ok && matched > 0, 'the demo matched nothing');
  for (const kind of ['comment', 'discussion'])
    assert.ok(
      drafts.some((draft) => draft.kind === kind),
      `the demo drafted no ${kind}`,
    );
  const { written } = monitor('init', '--preset');
  assert.ok(written.includes('.github/workflows/forum-monitor.yml'), 'init wrote no workflow');
  console.log(`From ${way}: the demo found ${matched} matches, and init wrote ${written.length} files.`);
}

try {
  check('pack', tarball());
  check('git', gitUrl());
} catch (error) {
  console.error(`The installed package does not work: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
