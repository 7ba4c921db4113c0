// Holds a finding against the manual's rule before it is cited.
import { SetupError } from '../../base/errors';
import { oneLine } from '../../base/safe-text';
import type { World } from '../../base/world';
import { isReadable, type Readable } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import { standingOf } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import { asBorneOut, nowAgrees } from '../../edit/by-hand';
import { Draft } from '../../edit/draft';
import type { CitedFinding } from '../../edit/types';
import { permalink } from '../../render/markdown/wording';
import { citedFinding } from '../../run/presenter';
import { withText } from '../lookup';
import type { Workspace } from '../workspace';

const MAX_NAMED = 5;

export interface Vetted {
  cited: CitedFinding;
  warnings: string[];
}

export interface Vetting {
  world: World;
  workspace: Workspace;
  ledger: Ledger;
  /** Each finding with its claim's text as it was judged. */
  stored: ReadonlyMap<string, Finding>;
  force: boolean;
}

function describe({ id, source, authority, match, excerpt }: Finding): string {
  const verb = match?.stance === 'contradicts' ? 'contradicts' : 'supports';
  if (!excerpt || excerpt.linkOnly) return `${id} ${verb} it (${authority}, on ${source})`;
  const value = excerpt.conflict ? ` with "${excerpt.conflict.post}"` : '';
  return oneLine(`${id} ${verb} it${value} (${excerpt.author}, ${authority}, ${permalink(excerpt)})`);
}

/** A sentence that names some evidence. */
export function otherEvidence(findings: readonly Finding[]): string {
  if (findings.length === 0) return 'There is no other evidence.';
  const more = findings.length > MAX_NAMED ? `; and ${findings.length - MAX_NAMED} more` : '';
  return `Other evidence: ${findings.slice(0, MAX_NAMED).map(describe).join('; ')}${more}.`;
}

export function copyWarnings({ copyOf }: Finding): string[] {
  return copyOf ? [`This finding repeats ${copyOf}, whose author may be the one to credit.`] : [];
}

function refuseOutdated(finding: Readable, { workspace }: Vetting): void {
  const { id, outdated, match, excerpt } = finding;
  if (!outdated || !match) return;
  const manual = workspace.manual();
  const page = manual.pages.find(({ file }) => file === match.claim.file);
  if (
    outdated === 'gone' &&
    page &&
    new Draft(manual, workspace.config).referencesTo(page, permalink(excerpt)).length > 0
  )
    throw new SetupError(
      `${page.file} already cites the post of ${id}, and its claim has no marker. Nothing was changed.`,
    );
  const next =
    match.stance === 'contradicts'
      ? `It does not give what the source says: see "fix ${id} --dry-run".`
      : 'Check that the source still bears the text out, and paste the reference by hand.';
  throw new SetupError(
    `The claim of ${id} in ${match.claim.file ?? ''} has changed${outdated === 'gone' ? ' or lost its marker' : ''} since the finding was made. It read: "${match.claim.text}". ${next}`,
  );
}

/** What the rest of the evidence says of citing this. */
function standingWarnings(finding: Finding, claimId: string, vetting: Vetting): string[] {
  const { ledger, stored, workspace, force } = vetting;
  const present = finding.match?.claim.text ?? '';
  const isAnswered = (other: Finding): boolean =>
    other.match?.stance === 'contradicts' &&
    isReadable(other) &&
    nowAgrees(other, stored.get(other.id)?.match?.claim.text ?? present, present);
  const others = ledger.evidenceOn(claimId).filter((other) => other.id !== finding.id && !isAnswered(other));
  const { standing, reason, best, supports, objections } = standingOf(
    [finding, ...others],
    ledger,
    workspace.config.settle.community_authors,
  );
  const said = `The claim is ${standing}. ${reason} ${otherEvidence([...objections, ...supports].filter(({ id }) => id !== finding.id))}`;
  if (standing === 'disputed' && !force) {
    throw new SetupError(
      `${finding.id} is not cited. ${said} Correct the text with "fix ${best?.id ?? ''}", reply "/monitor wrong ID" to what is mistaken, or add --force.`,
    );
  }
  const hasBetter = best !== undefined && best.authority !== finding.authority;
  return standing !== 'ready' || objections.length > 0 || hasBetter ? [said] : [];
}

/** @throws SetupError where it must not be cited */
export async function vet(named: Finding, vetting: Vetting): Promise<Vetted> {
  const { world, workspace, ledger, stored } = vetting;
  const { id, match } = named;
  if (!match) {
    const fix = named.triage?.category === 'correction' ? ` To correct the text, use "fix ${id}".` : '';
    throw new SetupError(
      `The finding ${id} is a triage entry with no claim, so there is no marker to swap. Reply "/monitor route ${id} #N" on its digest, and cite it after the next run.${fix}`,
    );
  }
  const read = await withText(world, workspace, named);
  const corrected = asBorneOut(read, stored.get(id)?.match?.claim.text ?? match.claim.text, ledger);
  const finding = corrected ?? read;
  refuseOutdated(finding, vetting);
  const claimId = finding.match?.stance === 'contradicts' ? undefined : finding.match?.claim.id;
  return {
    cited: citedFinding(finding, workspace.config),
    warnings: [
      ...(corrected
        ? ['The claim was corrected after this finding contradicted it. Check that the two now agree.']
        : []),
      ...(claimId ? standingWarnings(finding, claimId, vetting) : []),
      ...copyWarnings(finding),
    ],
  };
}
