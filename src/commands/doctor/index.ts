import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import type { Config } from '../../run/config/schema';
import { type Check, failedWith, passed } from './result';
import { SetupChecks } from './checks';
import { jsonLine } from '../../base/json';
import { redact } from '../../base/log';
import { secretsIn } from '../../run/real-world';
import { oneLine } from '../../base/safe-text';
import { counted } from '../../base/words';
import { type CommandDefinition, type CommandLine, EXIT } from '../command';
import { configOption, jsonOption } from '../options';

interface Flags {
  source?: string;
  config?: string;
  json?: boolean;
}

const MARGIN = 9;
const MOST_PLACES = 50;

function describe({ name, status, detail, cure, places = [] }: Check): string {
  const mark = status === 'failed' ? status.toUpperCase() : status;
  const unshown = places.length - MOST_PLACES;
  return [
    `${mark.padEnd(MARGIN)}${name}: ${detail}`,
    ...places.slice(0, MOST_PLACES),
    ...(unshown > 0 ? [`--json lists the other ${unshown}.`] : []),
    ...(cure ? [`Cure: ${cure}`] : []),
  ].join(`\n${' '.repeat(MARGIN)}`);
}

async function doctor({ world, exitWith }: CommandLine, flags: Flags): Promise<void> {
  const checks: Check[] = [];
  const plain = (text: string): string => oneLine(redact(text, secretsIn(world.env)));
  const report = (found: Check): void => {
    const check = {
      ...found,
      detail: plain(found.detail),
      cure: found.cure && plain(found.cure),
      places: found.places?.map(plain),
    };
    checks.push(check);
    if (!flags.json) world.print(describe(check));
  };

  const path = flags.config ?? DEFAULT_CONFIG_PATH;
  let config: Config | undefined;
  try {
    config = loadConfig(world.cwd, path);
    report({
      name: 'config',
      ...passed(`${path} has ${counted(Object.keys(config.sources).length, 'source')}.`),
    });
  } catch (error) {
    report({
      name: 'config',
      ...failedWith(error, 'Correct that line. docs/reference/configuration.md has every key.'),
    });
  }
  if (config) for await (const check of new SetupChecks(world, config, flags.source).run()) report(check);

  const failures = checks.filter(({ status }) => status === 'failed').length;
  const conclusion = failures === 0 ? 'All is well.' : `${counted(failures, 'check')} failed.`;
  world.print(flags.json ? jsonLine({ ok: failures === 0, checks }) : `\n${conclusion}`);
  if (failures > 0) exitWith(config ? EXIT.failed : EXIT.setup);
}

export const doctorCommand: CommandDefinition = (program, commandLine) => {
  program
    .command('doctor')
    .description('Check the whole set-up, and name a cure for each failure. It writes nothing.')
    .option('--source <names>', 'the sources to check, separated by commas (default: all)')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: Flags) => doctor(commandLine, flags));
};
