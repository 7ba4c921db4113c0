// The claims that the page lists, each with its evidence: the manual's, those that issues state, and former ones.
import { shortHash } from '../../base/hash';
import { once } from '../../base/once';
import { claimWords } from '../../ledger/claim-words';
import { claimSubject, groupBy, passageHashOf } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { ClaimRef, Finding } from '../../ledger/types';
import type { OpenIssue } from '../../match/types';
import { type Evidence, inReadingOrder } from './evidence';
import { KINDS } from './view/model';

export interface ClaimEvidence {
  id: string;
  text: string;
  isFormer: boolean;
  /** Absent for a claim that only its issue states. */
  file?: string;
  /** Absent for a former claim. */
  line?: number;
  heading?: string;
  issues: number[];
  evidence: Evidence[];
}

type Subject = Omit<ClaimEvidence, 'evidence'>;

const collator = once(() => new Intl.Collator('en', { numeric: true }));

export const inPageOrder = (left: string, right: string): number => collator().compare(left, right);

/** The id of an entry that is none of the manual's claims. */
export function statedId({ issue, claim }: { issue?: number; claim: ClaimRef }): string {
  return shortHash(10, claim.file ?? '', claim.file ? claim.text : claimSubject(issue, claim));
}

/** A claim with several issues has a finding on each of them for one passage. One stands for all. */
function oncePerPassage(evidence: readonly Evidence[]): Evidence[] {
  const passages = groupBy(
    evidence.toSorted(inReadingOrder),
    ({ finding }) => `${finding.source} ${finding.item} ${passageHashOf(finding)}`,
  );
  return [...passages.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const otherIds = [...first.otherIds, ...rest.flatMap((each) => [each.finding.id, ...each.otherIds])];
    const copies = [...first.copies, ...rest.flatMap((each) => each.copies)];
    return { ...first, otherIds, copies, waits: [first, ...rest].some(({ waits }) => waits) };
  });
}

/** @param openIssues absent where GitHub was not asked */
export function entriesOf(
  ledger: Ledger,
  evidence: readonly Evidence[],
  openIssues: readonly OpenIssue[] | undefined,
): ClaimEvidence[] {
  const subjects = new Map<string, Subject>();
  for (const claim of ledger.claims) {
    const { id, file, line, issues, headings } = claim;
    subjects.set(id, {
      id,
      text: claimWords(claim),
      isFormer: false,
      file,
      line,
      issues,
      heading: headings.at(-1),
    });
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
    subjects.set(id, { id, text: title, isFormer: false, issues: [number] });
  }

  const urgency = ({ evidence: [first] }: ClaimEvidence): number =>
    first ? KINDS.indexOf(first.kind) : KINDS.length;
  return [...subjects.values()]
    .map((subject): ClaimEvidence => ({ ...subject, evidence: oncePerPassage(pieces.get(subject.id) ?? []) }))
    .sort(
      (one, other) =>
        urgency(one) - urgency(other) ||
        Number(one.file === undefined) - Number(other.file === undefined) ||
        inPageOrder(one.file ?? '', other.file ?? '') ||
        (one.line ?? one.issues[0] ?? 0) - (other.line ?? other.issues[0] ?? 0),
    );
}
