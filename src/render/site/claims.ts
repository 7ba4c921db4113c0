// The page lists the manual's claims, those that only an issue states, and former ones. This file collects them.
import { shortHash } from '../../base/hash';
import { groupBy } from '../../base/lists';
import { once } from '../../base/once';
import { findCitation } from '../../edit/undo';
import { claimWords } from '../../ledger/claim-words';
import { claimSubject, isMatched, passageHashOf } from '../../ledger/finding';
import { standingOf } from '../../ledger/standing';
import type { ClaimRef, Finding } from '../../ledger/types';
import { isContradiction } from '../../ledger/urgency';
import { byKind, type ShownEvidence } from './evidence';
import { linkOf } from './links';
import type { Site } from './site';
import { type ClaimRow, KINDS, type Link } from './view/model';

interface Subject extends Pick<ClaimRow, 'id' | 'text' | 'heading'> {
  isFormer?: boolean;
  /** A claim that only its issue states has no file, and a former claim has no line. */
  file?: string;
  line?: number;
  issues: number[];
}

type ClaimStatus = Pick<ClaimRow, 'standing' | 'reason' | 'isCited' | 'pull'>;

export type ClaimEvidence = Subject & ClaimStatus & { evidence: ShownEvidence[] };

const collator = once(() => new Intl.Collator('en', { numeric: true }));

export const inPageOrder = (left: string, right: string): number => collator().compare(left, right);

/** Makes an id for a claim that is not in the manual. */
export function statedId({ issue, claim }: { issue?: number; claim: ClaimRef }): string {
  return shortHash(10, claim.file ?? '', claim.file ? claim.text : claimSubject(issue, claim));
}

/** A claim with several issues has a finding on each of them for one passage. This merges those findings. */
function oncePerPassage(evidence: readonly ShownEvidence[]): ShownEvidence[] {
  const passages = groupBy(
    evidence.toSorted(byKind),
    ({ finding }) => `${finding.source} ${finding.item} ${passageHashOf(finding)}`,
  );
  return [...passages.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const otherIds = [...first.otherIds, ...rest.flatMap((each) => [each.finding.id, ...each.otherIds])];
    const copies = [...first.copies, ...rest.flatMap((each) => each.copies)];
    return { ...first, otherIds, copies, waits: [first, ...rest].some(({ waits }) => waits) };
  });
}

/** Links to the open pull request that holds one of these findings. */
export function openPullOf({ openPulls }: Site, evidence: readonly ShownEvidence[]): Link | undefined {
  const ids = evidence.flatMap(({ finding, otherIds, copies }) => [
    finding.id,
    ...otherIds,
    ...copies.map(({ id }) => id),
  ]);
  const pull = ids.map((id) => openPulls.get(id)).find(Boolean);
  return pull && linkOf(`pull request ${pull.number}`, pull.url);
}

function statusOf(site: Site, subject: Subject, evidence: ShownEvidence[]): ClaimStatus {
  const { manual, config, ledger, standings } = site;
  const { id, file, text, isFormer } = subject;
  if (isFormer) {
    const isCited = file !== undefined && findCitation(manual, config, { file, claim: text }) !== undefined;
    const wasDisputed = evidence.some(({ finding }) => isContradiction(finding) && isMatched(finding));
    const caveat = wasDisputed ? ' This is its wording before any correction.' : '';
    const reason = isCited ? `The manual has a reference in place of its marker.${caveat}` : undefined;
    return { standing: 'former', isCited, reason };
  }
  const findings = evidence.map(({ finding }) => finding);
  const { standing, reason } =
    standings.get(id) ?? standingOf(findings, ledger, config.settle.community_authors);
  const isUnclear = standing === 'open' && findings.some(isMatched);
  return { standing: isUnclear ? 'unclear' : standing, reason, pull: openPullOf(site, evidence) };
}

export function claimsWithEvidence(site: Site, evidence: readonly ShownEvidence[]): ClaimEvidence[] {
  const { ledger, openIssues } = site;
  const subjects = new Map<string, Subject>();
  for (const claim of ledger.claims) {
    const { id, file, line, issues, headings } = claim;
    subjects.set(id, { id, text: claimWords(claim), file, line, issues, heading: headings.at(-1) });
  }

  const titles = openIssues && new Map(openIssues.map(({ number, title }) => [number, title]));
  const subjectOf = (finding: Finding): string | undefined => {
    const { match, outdated } = finding;
    const present = outdated ? undefined : ledger.claimOf(finding);
    if (!match || present) return present?.id;
    const { issue, claim } = match;
    const id = statedId(match);
    // A claim that an issue states begins with the issue's title.
    const isRetitled = titles !== undefined && titles.get(issue ?? 0) !== claim.text.split('\n')[0];
    const issues = new Set([...(subjects.get(id)?.issues ?? []), ...(issue === undefined ? [] : [issue])]);
    const isFormer = claim.file !== undefined || isRetitled;
    subjects.set(id, { id, text: claimWords(claim), isFormer, file: claim.file, issues: [...issues] });
    return id;
  };
  const pieces = groupBy(evidence, ({ finding }) => subjectOf(finding));

  const named = new Set([...subjects.values()].flatMap(({ isFormer, issues }) => (isFormer ? [] : issues)));
  for (const { number, title } of (openIssues ?? []).filter((issue) => !named.has(issue.number))) {
    const id = statedId({ issue: number, claim: { text: title } });
    subjects.set(id, { id, text: title, issues: [number] });
  }

  const urgency = ({ evidence: [first] }: ClaimEvidence): number =>
    first ? KINDS.indexOf(first.kind) : KINDS.length;
  return [...subjects.values()]
    .map((subject): ClaimEvidence => {
      const own = oncePerPassage(pieces.get(subject.id) ?? []);
      return { ...subject, ...statusOf(site, subject, own), evidence: own };
    })
    .sort(
      (one, other) =>
        urgency(one) - urgency(other) ||
        Number(one.file === undefined) - Number(other.file === undefined) ||
        inPageOrder(one.file ?? '', other.file ?? '') ||
        (one.line ?? one.issues[0] ?? 0) - (other.line ?? other.issues[0] ?? 0),
    );
}
