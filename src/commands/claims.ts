import { resolve } from 'node:path';
import { loadOptionalConfig } from '../run/config/load';
import { jsonLine } from '../base/json';
import { loadManual } from '../manual/load';
import type { Claim } from '../manual/types';
import { oneLine } from '../base/safe-text';
import type { CommandDefinition } from './command';

interface Options {
  manual?: string;
  config?: string;
  json?: boolean;
}

function describe({ file, line, issues, text }: Claim): string {
  const tracking = issues.map((issue) => `#${issue}`).join(', ') || 'no issue';
  return oneLine(`${file}:${line} (${tracking}) ${text}`);
}

function asJson({ file, line, text, issues, headings, context, remark }: Claim): string {
  return jsonLine({ file, line, text, issues, headings, context, remark });
}

export const claimsCommand: CommandDefinition = (program, { world }) => {
  program
    .command('claims')
    .description("List the manual's unverified claims, with their lines and issues.")
    .option('--manual <dir>', "the manual's folder (default: manual.path of the configuration)")
    .option('--config <file>', 'the configuration (default: aurora-monitor/config.yaml, if there is one)')
    .option('--json', 'print a line of JSON for each claim')
    .action((options: Options) => {
      const settings = loadOptionalConfig(world.cwd, options.config).manual;
      const { claims, pages } = loadManual(resolve(world.cwd, options.manual ?? settings.path), settings);
      for (const claim of claims) world.print(options.json ? asJson(claim) : describe(claim));

      const tracked = claims.filter(({ issues }) => issues.length > 0).length;
      world.log.info(
        `Pages: ${pages.length}. Claims: ${tracked} with an issue, ${claims.length - tracked} with none.`,
      );
      if (claims.length === 0) {
        const { open, word, issue_prefix: prefix, close } = settings.marker;
        world.log.warn(
          `No marker like ${open}${word} ${prefix}12${close} was found. If the manual has another form, set manual.marker.`,
        );
      }
    });
};
