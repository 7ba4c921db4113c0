// Installs ONNX Runtime through the user's own npm. Its archives are only unpacked, so no install script runs.
import { execFile, type ExecFileException } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf } from '../base/errors';
import type { World } from '../base/world';
import { fileDigest, type FileStatus, folderDigest } from './folder';
import type { PinnedRuntime } from './pins';
import { ModelsUnavailable } from './types';

export const MACHINE = `${process.platform}-${process.arch}`;

const BINARIES = `bin/napi-v6/${process.platform}/${process.arch}`;
const NPM_FLAGS = ['--ignore-scripts', '--loglevel=error', '--fetch-retries=1'];

export const runtimeName = ({ version }: PinnedRuntime): string => `onnxruntime-${version}-${MACHINE}`;

export async function checkRuntime(folder: string, runtime: PinnedRuntime): Promise<FileStatus> {
  const path = join(folder, runtimeName(runtime));
  if (!existsSync(path)) return 'missing';
  return (await folderDigest(path)) === runtime.machines[MACHINE] ? 'intact' : 'damaged';
}

function failure(cause: string): ModelsUnavailable {
  return new ModelsUnavailable(
    `ONNX Runtime could not be installed: ${cause}. Check that npm and tar work here, or set AURORA_MONITOR_MODELS to a folder that has it.`,
  );
}

export async function installRuntime(
  folder: string,
  runtime: PinnedRuntime,
  world: World,
  signal: AbortSignal,
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join(folder, 'unpacking-'));
  const run = (program: string, args: readonly string[]): Promise<unknown> => {
    // On Windows npm is a batch file. Every argument is a constant of ours.
    const options = { cwd: scratch, env: world.env, signal, shell: process.platform === 'win32' };
    return promisify(execFile)(program, args, options).catch((error: unknown) => {
      const [firstLine = ''] = (error as ExecFileException).stderr?.trim().split('\n') ?? [];
      throw failure(
        codeOf(error) === 'ENOENT' ? `there is no ${program}` : `${program} failed (${firstLine})`,
      );
    });
  };
  try {
    // npm would otherwise take a repository above this folder for its project, and enforce that one's `devEngines`.
    // Only the repository's settings are wanted, since they may name its registry.
    writeFileSync(join(scratch, 'package.json'), '{}');
    const npmSettings = join(world.cwd, '.npmrc');
    if (existsSync(npmSettings)) copyFileSync(npmSettings, join(scratch, '.npmrc'));
    for (const [name, integrity] of Object.entries(runtime.packages)) {
      const [archive, target] = [`${name}-${runtime.version}.tgz`, `runtime/node_modules/${name}`];
      world.log.info(`Fetching ${name} ${runtime.version} with npm.`);
      await run('npm', ['pack', `${name}@${runtime.version}`, ...NPM_FLAGS]);
      const digest = await fileDigest(join(scratch, archive), 'sha512');
      if (`sha512-${digest.toString('base64')}` !== integrity)
        throw failure(`${archive} does not have the pinned hash`);
      const wanted = ['package.json', 'dist', ...(name.endsWith('-node') ? [BINARIES] : [])];
      mkdirSync(join(scratch, target), { recursive: true });
      const members = wanted.map((path) => `package/${path}`);
      await run('tar', ['-xzf', archive, '-C', target, '--strip-components=1', ...members]);
    }
    // Another process may have installed it meanwhile, and be using it.
    if ((await checkRuntime(folder, runtime)) === 'intact') return;
    const path = join(folder, runtimeName(runtime));
    rmSync(path, { recursive: true, force: true });
    renameSync(join(scratch, 'runtime'), path);
    if ((await checkRuntime(folder, runtime)) !== 'intact')
      throw failure('what was unpacked does not have the pinned hash');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
