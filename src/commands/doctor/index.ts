import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import type { Config } from '../../run/config/schema';
import { type Check, type CheckResult, passed, tryCheck } from './result';
import { checkSetup } from './checks';
import { ignoringErrors } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { redact } from '../../base/log';
import { secretsIn } from '../../run/real-world';
import { oneLine } from '../../base/safe-text';
import { counted } from '../../base/words';
import {
  type CommandDefinition,
  type CommandLine,
  configOption,
  EXIT,
  jsonOption,
  type SharedFlags,
} from '../command';
import { withGitHubAccess } from '../setup/access';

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

async function doctor(commandLine: CommandLine, flags: SharedFlags): Promise<void> {
  // The token and the repository are looked for as in `setup`. Where they are not found, the token's check says so.
  const world = ignoringErrors(() => withGitHubAccess(commandLine.world)) ?? commandLine.world;
  const checks: Check[] = [];
  const plain = (text: string): string => oneLine(redact(text, secretsIn(world.env)));
  const report = ({ name, status, detail, cure, places }: Check): void => {
    const check = {
      name,
      status,
      detail: plain(detail),
      cure: cure && plain(cure),
      places: places?.map(plain),
    };
    checks.push(check);
    if (!flags.json) world.print(describe(check));
  };

  const path = flags.config ?? DEFAULT_CONFIG_PATH;
  let config: Config | undefined;
  const checkConfig = (): CheckResult => {
    config = loadConfig(world.cwd, path);
    return passed(`${path} has ${counted(Object.keys(config.sources).length, 'source')}.`);
  };
  const cure = 'Correct that line. docs/reference/configuration.md has every key.';
  report(await tryCheck('config', cure, checkConfig));
  if (config) for await (const check of checkSetup(world, config, flags.source)) report(check);

  const failures = checks.filter(({ status }) => status === 'failed').length;
  const conclusion = failures === 0 ? 'All is well.' : `${counted(failures, 'check')} failed.`;
  world.print(flags.json ? jsonLine({ ok: failures === 0, checks }) : `\n${conclusion}`);
  if (failures > 0) commandLine.exitWith(config ? EXIT.failed : EXIT.setup);
}

export const doctorCommand: CommandDefinition = (program, commandLine) => {
  program
    .command('doctor')
    .description('Check the whole set-up, and name a cure for each failure. It writes nothing.')
    .option('--source <names>', 'the sources to check, separated by commas (default: all)')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: SharedFlags) => doctor(commandLine, flags));
};
