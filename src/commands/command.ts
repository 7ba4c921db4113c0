// This file has what all commands share: their shape, their exit codes and their common flags.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { SetupError } from '../base/errors';
import type { World } from '../base/world';
import { DEFAULT_CONFIG_PATH } from '../run/config/load';
import { parseNow } from '../run/real-world';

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

/** These flags mean the same in every command that has them. */
export interface SharedFlags {
  config?: string;
  /** This overrides `manual.path`. */
  manual?: string;
  source?: string;
  now?: string;
  dryRun?: boolean;
  json?: boolean;
}

/** Returns the world at the time that `--now` or AURORA_MONITOR_NOW gives, if any. */
export function atTime(world: World, typed: string | undefined): World {
  return typed ? { ...world, now: parseNow(typed) } : world;
}

export function configOption(): Option {
  return new Option('--config <file>', `the configuration (default: ${DEFAULT_CONFIG_PATH})`);
}

export function manualOption(): Option {
  return new Option('--manual <dir>', "the manual's folder (default: manual.path of the configuration)");
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as one line of JSON');
}

/** Parses a flag's value as a count or an issue number. */
export function positiveNumber(typed: string): number {
  const digits = /^#?([1-9]\d{0,8})$/.exec(typed.trim())?.[1];
  if (!digits) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(digits);
}
