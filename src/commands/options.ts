// These are the flags that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_CONFIG_PATH } from '../run/config/load';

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
