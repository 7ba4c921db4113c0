import type { Command } from 'commander';
import { SetupError } from '../base/errors';
import type { World } from '../base/world';

export const EXIT = { done: 0, failed: 1, setup: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function exitCodeFor(error: unknown): ExitCode {
  return error instanceof SetupError ? EXIT.setup : EXIT.failed;
}

export interface CommandLine {
  world: World;
  /** Sets an exit code other than 0. A thrown `SetupError` gives 2, and any other error gives 1. */
  exitWith: (code: ExitCode) => void;
}

/** Adds one command, with its flags and its action, to the program. */
export type CommandDefinition = (program: Command, commandLine: CommandLine) => void;
