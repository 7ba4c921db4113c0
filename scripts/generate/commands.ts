// Makes the sections of docs/reference/commands.md from the definitions that --help shows too.
import { Command, type Option } from 'commander';
import type { CommandLine } from '../../src/commands/command';
import { COMMANDS } from '../../src/commands/program';
import { code, table } from './markdown';

const HEADINGS = ['Flag', 'Meaning'];

/** Puts flags, file names and keys in code, so that Markdown leaves them as they are. */
const withCode = (text: string): string =>
  text.replace(/--[a-z-]+|[\w/-]+(?:\.[a-z_]+)+|@\w+|\b[A-Z]+_[A-Z_]+/g, code);

const rowOf = ({ flags, description, mandatory, defaultValue }: Option): string[] => [
  code(flags),
  withCode(description) +
    (mandatory ? ' (required)' : '') +
    (['string', 'number'].includes(typeof defaultValue) ? ` (default: ${defaultValue})` : ''),
];

const keyOf = (option: Option): string => rowOf(option).join();

/** Returns the commands that do something. A group such as `channels` gives those below it. */
const leavesOf = (command: Command): Command[] =>
  command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command];

const nameOf = (command: Command): string =>
  command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();

function sectionOf(command: Command, isShared: (option: Option) => boolean): string[] {
  const rows = [
    ...command.registeredArguments.map((argument) => {
      const name = argument.name() + (argument.variadic ? '...' : '');
      return [code(argument.required ? `<${name}>` : `[${name}]`), withCode(argument.description)];
    }),
    ...command.options.filter((option) => !isShared(option)).map(rowOf),
  ];
  const shared = command.options.filter(isShared).map(({ long }) => code(long));
  return [
    `### ${nameOf(command)}`,
    withCode(command.description()).replace(/\.?$/, '.'),
    ...(rows.length > 0 ? [table(HEADINGS, rows)] : []),
    ...(shared.length > 0 ? [`[Shared](#shared-flags): ${shared.join(', ')}.`] : []),
  ];
}

export function commandSections(): string {
  const program = new Command();
  // Only a command's action uses the command line, and no action runs here.
  for (const define of COMMANDS) define(program, {} as CommandLine);
  const commands = leavesOf(program);
  const options = commands.flatMap((command) => command.options);
  const isShared = (option: Option): boolean =>
    options.filter((other) => keyOf(other) === keyOf(option)).length > 1;
  const shared = new Map(options.filter(isShared).map((option) => [keyOf(option), rowOf(option)]));
  return [
    ...commands.flatMap((command) => sectionOf(command, isShared)),
    '### Shared flags',
    table(HEADINGS, [...shared.values()]),
  ].join('\n\n');
}
