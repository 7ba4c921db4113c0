// This is the part of `status` that needs the manual: the findings that wait for a decision, and each claim's standing.
import { SetupError } from '../base/errors';
import { oneLine, shorten } from '../base/safe-text';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { claimWords } from '../ledger/claim-words';
import { buildLedger } from '../ledger/ledger';
import { type Standing, STANDINGS, standingsOf } from '../ledger/standing';
import type { Finding } from '../ledger/types';
import { byUrgency } from '../ledger/urgency';
import { undecidedEntries, waitingEntries } from '../ledger/waiting';
import { manualFrom } from '../manual/load';
import type { Manual } from '../manual/types';
import type { Workspace } from './workspace';

const CLAIMS_SHOWN = 5;
const MAX_CLAIM_SHOWN = 100;

interface ClaimStatus {
  id: string;
  file: string;
  line: number;
  text: string;
  issues: number[];
  standing: Standing;
  reason: string;
  /** The id of the finding to cite, or to correct from. */
  finding: string | undefined;
}

export interface Backlog {
  /** The findings that wait for a decision, the most urgent first. */
  waiting: Finding[];
  /** This is undefined where the manual cannot be read. */
  claims: ClaimStatus[] | undefined;
}

/** Loads the manual, or warns that it cannot, since the sources' health is still worth showing. */
function tryLoadManual(workspace: Workspace, { log }: World): Manual | undefined {
  try {
    return workspace.manual();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    log.warn(`No standings are shown. ${error.message}`);
    return undefined;
  }
}

export async function backlogOf(workspace: Workspace, world: World): Promise<Backlog> {
  const { config, store } = workspace;
  const manual = tryLoadManual(workspace, world);
  if (!manual) {
    const ledger = buildLedger(manualFrom([], config.manual), await store.records());
    return { waiting: undecidedEntries(ledger).sort(byUrgency), claims: undefined };
  }
  const ledger = await workspace.ledger();
  const rules = { manual, now: world.now, lapseWeeks: config.digest.lapse_weeks };
  const standings = [...standingsOf(ledger, config.settle.community_authors).values()];
  return {
    waiting: waitingEntries(ledger, rules).sort(byUrgency),
    claims: standings.map(({ claim, standing, reason, best }) => {
      const { id, file, line, issues } = claim;
      return { id, file, line, text: claimWords(claim), issues, standing, reason, finding: best?.id };
    }),
  };
}

/** Describes the number of claims of each standing, then the first claims of each standing that has evidence. */
export function describeClaims(claims: Backlog['claims']): string[] {
  if (!claims) return [];
  const groups = STANDINGS.map((name) => ({ name, own: claims.filter(({ standing }) => standing === name) }));
  const counts = groups.map(({ name, own }) => `${own.length} ${name}`).join(', ');
  const lines = groups
    .filter(({ name }) => name !== 'open')
    .flatMap(({ name, own }) => [
      ...own
        .slice(0, CLAIMS_SHOWN)
        .flatMap(({ file, line, text, reason, finding = '' }) => [
          `  ${name.padEnd(9)} ${oneLine(file)}:${line}  ${shorten(oneLine(text), MAX_CLAIM_SHOWN)}`,
          `            ${reason} See finding ${finding}.`,
        ]),
      ...(own.length > CLAIMS_SHOWN
        ? [`  ${name.padEnd(9)} and ${own.length - CLAIMS_SHOWN} more, which "aurora-monitor claims" lists`]
        : []),
    ]);
  return ['', `${counted(claims.length, 'claim')}: ${counts}`, ...lines];
}
