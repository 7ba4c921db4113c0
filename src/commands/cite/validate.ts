// Checks that a finding may be cited, and warns of what the rest of the evidence says.
import { pageOf } from '../../edit/locate';
import { SetupError } from '../../base/errors';
import { oneLine } from '../../base/safe-text';
import { isReadable, type Readable } from '../../ledger/finding';
import { standingOf } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import { asSupportIfCorrected, nowAgrees } from '../../edit/by-hand';
import { linksTo, listReferences } from '../../edit/entries';
import type { CitedFinding } from '../../edit/types';
import { permalink } from '../../render/markdown/wording';
import { citedFinding } from '../../run/presenter';
import { withText } from '../lookup';
import type { Workspace } from '../workspace';

const MAX_NAMED = 5;

export interface ValidFinding {
  cited: CitedFinding;
  warnings: string[];
}

function describe({ id, source, authority, match, excerpt }: Finding): string {
  const verb = match?.stance === 'contradicts' ? 'contradicts' : 'supports';
  if (!excerpt || excerpt.linkOnly) return `${id} ${verb} it (${authority}, on ${source})`;
  const value = excerpt.conflict ? ` with "${excerpt.conflict.post}"` : '';
  return oneLine(`${id} ${verb} it${value} (${excerpt.author}, ${authority}, ${permalink(excerpt)})`);
}

/** Names the first few of some findings in a sentence. */
export function describeEvidence(findings: readonly Finding[]): string {
  if (findings.length === 0) return 'There is no other evidence.';
  const more = findings.length > MAX_NAMED ? `; and ${findings.length - MAX_NAMED} more` : '';
  return `Other evidence: ${findings.slice(0, MAX_NAMED).map(describe).join('; ')}${more}.`;
}

export function copyWarnings({ copyOf }: Finding): string[] {
  return copyOf ? [`This finding repeats ${copyOf}, whose author may be the one to credit.`] : [];
}

function refuseOutdated(finding: Readable, { manual, config }: Workspace): void {
  const { id, outdated, match, excerpt } = finding;
  if (!outdated || !match) return;
  const page = pageOf(manual(), match.claim.file);
  const references = page ? listReferences(page, config.citation) : [];
  if (outdated === 'gone' && page && references.some((each) => linksTo(each, permalink(excerpt))))
    throw new SetupError(
      `${page.file} already cites the post of ${id}, and its claim has no marker. Nothing was changed.`,
    );
  const next =
    match.stance === 'contradicts'
      ? `It does not give what the source says: see "fix ${id} --dry-run".`
      : 'Check that the source still supports the text, and paste the reference by hand.';
  throw new SetupError(
    `The claim of ${id} in ${match.claim.file ?? ''} has changed${outdated === 'gone' ? ' or lost its marker' : ''} since the finding was made. It read: "${match.claim.text}". ${next}`,
  );
}

/** Warns where the claim's standing speaks against the citation, and refuses a disputed claim. */
async function standingWarnings(finding: Finding, workspace: Workspace, force: boolean): Promise<string[]> {
  const claimId = finding.match?.stance === 'contradicts' ? undefined : finding.match?.claim.id;
  if (!claimId) return [];
  const [ledger, { findings: stored }] = [await workspace.ledger(), await workspace.records()];
  const present = finding.match?.claim.text ?? '';
  const isResolved = (other: Finding): boolean =>
    other.match?.stance === 'contradicts' &&
    isReadable(other) &&
    nowAgrees(other, stored.get(other.id)?.match?.claim.text ?? present, present);
  const others = ledger.evidenceOn(claimId).filter((other) => other.id !== finding.id && !isResolved(other));
  const authors = workspace.config.settle.community_authors;
  const { standing, reason, best, supports, objections } = standingOf([finding, ...others], ledger, authors);
  const summary = `The claim is ${standing}. ${reason} ${describeEvidence([...objections, ...supports].filter(({ id }) => id !== finding.id))}`;
  if (standing === 'disputed' && !force) {
    throw new SetupError(
      `${finding.id} is not cited. ${summary} Correct the text with "fix ${best?.id ?? ''}", reply "/monitor wrong ID" to what is mistaken, or add --force.`,
    );
  }
  const hasBetter = best !== undefined && best.authority !== finding.authority;
  return standing !== 'ready' || objections.length > 0 || hasBetter ? [summary] : [];
}

/** @throws SetupError where the finding must not be cited */
export async function validate(named: Finding, workspace: Workspace, force = false): Promise<ValidFinding> {
  const { id, match } = named;
  if (!match) {
    const fix = named.triage?.category === 'correction' ? ` To correct the text, use "fix ${id}".` : '';
    throw new SetupError(
      `The finding ${id} is a triage entry with no claim, so there is no marker to swap. Reply "/monitor route ${id} #N" on its digest, and cite it after the next run.${fix}`,
    );
  }
  const read = await withText(workspace, named);
  // A stored finding has its claim's text as it was judged, and the ledger's has today's.
  const judged = (await workspace.records()).findings.get(id)?.match ?? match;
  const corrected = asSupportIfCorrected(read, judged.claim.text, await workspace.ledger());
  const finding = corrected ?? read;
  refuseOutdated(finding, workspace);
  const warnings = [...(await standingWarnings(finding, workspace, force)), ...copyWarnings(finding)];
  if (corrected)
    warnings.unshift(
      'The claim was corrected after this finding contradicted it. Check that the two now agree.',
    );
  return { cited: citedFinding(finding, workspace.config), warnings };
}
