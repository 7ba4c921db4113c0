// Asks a program, such as an assistant's command line. It reads strangers' text, so it is given as little as possible.
import { execFile, type ExecFileException } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { jsonLine } from '../../base/json';
import type { World } from '../../base/world';
import { errorExcerpt, secretsFor } from './secrets';
import type { LlmSettings } from './settings';
import { LanguageModelError, type Transport } from './types';

const LONGEST_OUTPUT_BYTES = 4 * 1024 * 1024;

/** The command runs in an empty folder, so a program's path and each `./` argument are made absolute first. */
function withAbsolutePaths(command: readonly string[], cwd: string): string[] {
  return command.map((word, index) =>
    (index === 0 ? /[\\/]/ : /^\.\.?[\\/]/).test(word) ? resolve(cwd, word) : word,
  );
}

function commandFailure(error: ExecFileException, name: string, said: string): LanguageModelError {
  if (error.syscall)
    return new LanguageModelError(
      'unreachable',
      `The command "${name}" could not be started (${String(error.code)})`,
      error.code === 'EACCES'
        ? 'Make it executable, as with "chmod +x".'
        : 'Check that it is installed. --llm-command takes a program alone; with arguments, write match.llm.command as a list.',
    );
  if (error.killed)
    return new LanguageModelError(
      'failed',
      `The command "${name}" did not answer in time`,
      'Raise match.llm.timeout_seconds, and check that it waits for no confirmation.',
    );
  return new LanguageModelError(
    'failed',
    `The command "${name}" ended with ${error.signal ?? `exit code ${String(error.code)}`}`,
    'It runs in an empty folder, so begin the paths among its arguments with "./", and name the variables that it needs in match.llm.env.',
    said,
  );
}

export function commandTransport(settings: LlmSettings, world: World): Transport {
  const [program = '', ...args] = withAbsolutePaths(settings.command ?? [], world.cwd);
  const secrets = secretsFor(settings, world.env);
  const options = {
    env: Object.fromEntries(['PATH', 'HOME', ...settings.env].map((name) => [name, world.env[name]])),
    timeout: settings.timeout_seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: LONGEST_OUTPUT_BYTES,
  } as const;
  const run = (cwd: string, input: string): Promise<string> =>
    new Promise((done, fail) => {
      const child = execFile(program, args, { ...options, cwd }, (error, stdout, stderr) => {
        if (error) fail(commandFailure(error, basename(program), errorExcerpt(stderr || stdout, secrets)));
        else done(stdout);
      });
      // A program may exit before it has read its input. Its exit code then says what went wrong.
      child.stdin?.on('error', () => undefined).end(input);
    });
  return async ({ instructions, input }) => {
    const folder = await mkdtemp(join(tmpdir(), 'aurora-monitor-llm-'));
    try {
      return { text: await run(folder, `${instructions}\n${jsonLine(input)}\n`) };
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}
