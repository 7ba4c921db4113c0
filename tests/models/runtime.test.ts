import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderDigest } from '../../src/models/folder';
import { installRuntime, MACHINE, checkRuntime } from '../../src/models/runtime';
import { tempFolder } from '../support/bundle';
import { startServer } from '../support/server';
import { digest, worldWith } from './support';

const NAME = 'example-node';
const signal = new AbortController().signal;
const under = (folder, files) =>
  tempFolder(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])));

/** An invented package in the runtime's shape, in a registry on loopback. Its scripts would leave a file. */
async function published() {
  const home = tempFolder();
  const script = `touch ${join(home, 'ran')}`;
  const manifest = {
    name: NAME,
    version: '1.0.0',
    scripts: { postinstall: script, prepare: script, prepack: script },
  };
  const needed = {
    'package.json': JSON.stringify(manifest),
    'dist/index.js': 'exports.ready = true;',
    [`bin/napi-v6/${process.platform}/${process.arch}/binding.node`]: 'ours',
  };
  const source = under('package', { ...needed, 'bin/napi-v6/other/cpu/binding.node': 'theirs' });
  execFileSync('tar', ['-czf', 'all.tgz', 'package'], { cwd: source });
  const archive = readFileSync(join(source, 'all.tgz'));
  const registry = await startServer(({ url }) => {
    const versions = { '1.0.0': { ...manifest, dist: { tarball: `${registry.url}/all.tgz` } } };
    return url.pathname === '/all.tgz' ? { body: archive } : { json: { name: NAME, versions } };
  });
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    npm_config_registry: registry.url,
    npm_config_update_notifier: 'false',
  };
  const runtime = {
    version: '1.0.0',
    packages: { [NAME]: `sha512-${digest(archive, 'sha512', 'base64')}` },
    machines: { [MACHINE]: await folderDigest(under(`node_modules/${NAME}`, needed)) },
  };
  return { home, runtime, world: worldWith(env), folder: tempFolder() };
}

test("unpacks this machine's part from the user's registry, runs no script, and notices damage", async () => {
  const { home, runtime, world, folder } = await published();
  expect(await checkRuntime(folder, runtime)).toBe('missing');
  await installRuntime(folder, runtime, world, signal);
  expect(await checkRuntime(folder, runtime)).toBe('intact');
  expect(existsSync(join(home, 'ran'))).toBe(false);

  const [installed, ...others] = readdirSync(folder);
  expect(others).toEqual([]);
  appendFileSync(join(folder, installed, 'node_modules', NAME, 'dist/index.js'), ' ');
  expect(await checkRuntime(folder, runtime)).toBe('damaged');
});

test("installs inside a repository that demands pnpm, from the registry of the repository's .npmrc", async () => {
  const { runtime, world } = await published();
  const { npm_config_registry: registry, ...env } = world.env;
  const devEngines = { packageManager: { name: 'pnpm', version: '^10.0.0', onFail: 'download' } };
  const cwd = tempFolder({
    'package.json': JSON.stringify({ devEngines }),
    '.npmrc': `registry=${registry}`,
  });
  // The user's own settings name a closed port, so that a fault cannot reach a real registry.
  env.HOME = tempFolder({ '.npmrc': 'registry=http://127.0.0.1:9' });
  const folder = join(cwd, '.models');
  await installRuntime(folder, runtime, { ...world, env, cwd }, signal);
  expect(await checkRuntime(folder, runtime)).toBe('intact');
});

test('refuses an archive with another hash, and says when there is no npm', async () => {
  const { runtime, world, folder } = await published();
  const other = { ...runtime, packages: { [NAME]: 'sha512-other' } };
  await expect(installRuntime(folder, other, world, signal)).rejects.toThrow('does not have the pinned hash');
  await expect(installRuntime(folder, runtime, worldWith({ PATH: folder }), signal)).rejects.toThrow(
    'there is no npm',
  );
  expect(readdirSync(folder)).toEqual([]);
});
