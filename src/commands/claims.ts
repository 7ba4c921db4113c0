import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../base/errors';
import { jsonLine } from '../base/json';
import { oneLine } from '../base/safe-text';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { hasGitHubAccess } from '../github/connection';
import { identifyClaims } from '../ledger/claim-identity';
import { claimWords } from '../ledger/claim-words';
import { type ClaimStanding, STANDINGS } from '../ledger/standing';
import { noClaimAdvice, unusedWordsIn } from '../manual/unused-words';
import { type CommandDefinition, configOption, manualOption, type SharedFlags } from './command';
import { Workspace } from './workspace';

type PrintedClaim = Pick<ClaimStanding, 'claim'> & Partial<ClaimStanding>;

function formatClaim({ claim, standing, reason = '' }: PrintedClaim): string {
  const tracking = claim.issues.map((issue) => `#${issue}`).join(', ') || 'no issue';
  const status = standing ? ` · ${claim.id} ${standing}: ${reason}` : '';
  return oneLine(`${claim.file}:${claim.line} (${tracking}) ${claimWords(claim)}${status}`);
}

function formatClaimAsJson({ claim, standing, reason, best }: PrintedClaim): string {
  const { id, file, line, text, words, issues, headings, context, remark } = claim;
  const fields = { id, file, line, text, words, issues, headings, context, remark };
  return jsonLine({ ...fields, standing, reason, finding: best?.id });
}

/** Says how many claims have each standing, as in "2 disputed, 0 changed, …". */
export function countStandings(all: readonly ClaimStanding[]): string {
  return STANDINGS.map((name) => `${all.filter(({ standing }) => standing === name).length} ${name}`).join(
    ', ',
  );
}

/** Returns undefined if there is no state or it cannot be read, because the claims can be listed without it. */
async function loadStandings(workspace: Workspace): Promise<ClaimStanding[] | undefined> {
  const { world, config } = workspace;
  if (!hasGitHubAccess(world.env) && !existsSync(resolve(world.cwd, config.state.path))) return undefined;
  try {
    const { sections } = await workspace.store();
    return sections.size === 0 ? undefined : [...(await workspace.standings()).values()];
  } catch (error) {
    world.log.warn(`The claims are listed without their standing. ${messageOf(error)}`);
    return undefined;
  }
}

async function listClaims(world: World, flags: SharedFlags): Promise<void> {
  const workspace = new Workspace(world, flags);
  const [manual, settings] = [workspace.manual(), workspace.config.manual];
  const standings = await loadStandings(workspace);
  for (const row of standings ?? identifyClaims(manual, []).map((claim) => ({ claim })))
    world.print(flags.json ? formatClaimAsJson(row) : formatClaim(row));

  const { log } = world;
  const { claims, pages } = manual;
  const tracked = claims.filter(({ issues }) => issues.length > 0).length;
  log.info(`Pages: ${pages.length}. Claims: ${tracked} with an issue, ${claims.length - tracked} with none.`);
  if (standings) log.info(`Standings: ${countStandings(standings)}.`);
  const strays = unusedWordsIn(manual, settings).length;
  if (strays > 0)
    log.info(`A marker's word yields no claim in ${counted(strays, 'place')}. "doctor" lists where.`);
  if (claims.length === 0) log.warn(`No claim was found. ${noClaimAdvice(settings)}`);
}

export const claimsCommand: CommandDefinition = (program, { world }) => {
  program
    .command('claims')
    .description("List the manual's unverified claims, with their lines, issues and standings.")
    .addOption(manualOption())
    .addOption(configOption())
    .option('--json', 'print a line of JSON for each claim')
    .action((flags: SharedFlags) => listClaims(world, flags));
};
