import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadOptionalConfig } from '../run/config/load';
import { jsonLine } from '../base/json';
import { loadManual } from '../manual/load';
import type { Manual } from '../manual/types';
import { oneLine } from '../base/safe-text';
import { messageOf } from '../base/errors';
import type { World } from '../base/world';
import { hasGitHubAccess } from '../github/connection';
import { identifyClaims } from '../ledger/claim-identity';
import { claimWords } from '../ledger/claim-words';
import { buildLedger } from '../ledger/ledger';
import { type ClaimStanding, STANDINGS, standingsOf } from '../ledger/standing';
import type { Config } from '../run/config/schema';
import { counted } from '../base/words';
import { noClaimAdvice, unusedWordsIn } from '../manual/unused-words';
import type { CommandDefinition } from './command';
import { configOption, manualOption } from './options';
import { openWorkspace, type WorkspaceOptions } from './workspace';

interface Options extends WorkspaceOptions {
  json?: boolean;
}

type ClaimRow = Pick<ClaimStanding, 'claim'> & Partial<ClaimStanding>;

function formatClaim({ claim, standing, reason = '' }: ClaimRow): string {
  const tracking = claim.issues.map((issue) => `#${issue}`).join(', ') || 'no issue';
  const status = standing ? ` · ${claim.id} ${standing}: ${reason}` : '';
  return oneLine(`${claim.file}:${claim.line} (${tracking}) ${claimWords(claim)}${status}`);
}

function formatClaimAsJson({ claim, standing, reason, best }: ClaimRow): string {
  const { id, file, line, text, words, issues, headings, context, remark } = claim;
  return jsonLine({
    id,
    file,
    line,
    text,
    words,
    issues,
    headings,
    context,
    remark,
    standing,
    reason,
    finding: best?.id,
  });
}

/** Returns undefined if there is no state or it cannot be read, because the claims can be listed without it. */
async function loadStandings(
  world: World,
  options: Options,
  config: Config,
  manual: Manual,
): Promise<ClaimStanding[] | undefined> {
  if (!hasGitHubAccess(world.env) && !existsSync(resolve(world.cwd, config.state.path))) return undefined;
  try {
    const { store } = await openWorkspace(world, options);
    if (store.sections.size === 0) return undefined;
    return [
      ...standingsOf(buildLedger(manual, await store.records()), config.settle.community_authors).values(),
    ];
  } catch (error) {
    world.log.warn(`The claims are listed without their standing. ${messageOf(error)}`);
    return undefined;
  }
}

export const claimsCommand: CommandDefinition = (program, { world }) => {
  program
    .command('claims')
    .description("List the manual's unverified claims, with their lines, issues and standings.")
    .addOption(manualOption())
    .addOption(configOption())
    .option('--json', 'print a line of JSON for each claim')
    .action(async (options: Options) => {
      const config = loadOptionalConfig(world.cwd, options.config);
      const settings = config.manual;
      const manual = loadManual(resolve(world.cwd, options.manual ?? settings.path), settings);
      const { claims, pages } = manual;
      const standings = await loadStandings(world, options, config, manual);
      for (const row of standings ?? identifyClaims(manual, []).map((claim) => ({ claim })))
        world.print(options.json ? formatClaimAsJson(row) : formatClaim(row));

      const tracked = claims.filter(({ issues }) => issues.length > 0).length;
      world.log.info(
        `Pages: ${pages.length}. Claims: ${tracked} with an issue, ${claims.length - tracked} with none.`,
      );
      if (standings) {
        const counts = STANDINGS.map(
          (name) => `${standings.filter(({ standing }) => standing === name).length} ${name}`,
        );
        world.log.info(`Standings: ${counts.join(', ')}.`);
      }
      const strays = unusedWordsIn(manual, settings).length;
      if (strays > 0)
        world.log.info(
          `A marker's word yields no claim in ${counted(strays, 'place')}. "doctor" lists where.`,
        );
      if (claims.length === 0) world.log.warn(`No claim was found. ${noClaimAdvice(settings)}`);
    });
};
