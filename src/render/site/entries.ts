// Puts each piece of evidence under what it bears on, in the manual as it is now.
import { claimSubject, groupBy, type MatchedFinding, passageHashOf } from '../../ledger/finding';
import { shortHash } from '../../base/hash';
import { once } from '../../base/once';
import type { Claim, Manual } from '../../manual/types';
import type { OpenIssue } from '../../match/types';
import { byUrgency, type Evidence, KINDS } from './evidence';

/** In the page's order. A claim's status is the kind of its most urgent evidence. */
export const STATUSES = [
  'contradicts',
  'changed',
  'supports',
  'related',
  'possible',
  'none',
  'former',
  'triage',
] as const;

export type Status = (typeof STATUSES)[number];

/** A claim, a former claim, or a section that has triage entries. */
export interface Entry {
  id: string;
  status: Status;
  text: string;
  /** Absent for a claim that only its issue states. */
  file?: string;
  /** Absent where the place may have moved. */
  line?: number;
  heading?: string;
  issues: number[];
  evidence: Evidence[];
}

type Subject = Omit<Entry, 'status' | 'evidence'> & { status?: Status };

const collator = once(() => new Intl.Collator('en', { numeric: true }));

export const inPageOrder = (left: string, right: string): number => collator().compare(left, right);

export function isClaim({ status }: Entry): boolean {
  return status !== 'former' && status !== 'triage';
}

/** Finds a claim only by its issue and its very words, since a line number soon points at another claim. */
function claimFinder(manual: Manual): (match: MatchedFinding['match']) => Claim | undefined {
  const files = new Set(manual.pages.map(({ file }) => file));
  const byText = groupBy(manual.claims, ({ text }) => text);
  return ({ issue = 0, claim: { text, file = '', line = 0 } }) => {
    const same = (byText.get(text) ?? []).filter(({ issues }) => issues.includes(issue));
    // The manual may repeat its words on other pages, so those count only where the claim's own was renamed.
    if (!files.has(file)) return same.length === 1 ? same[0] : undefined;
    return same
      .filter((claim) => claim.file === file)
      .sort((one, other) => Math.abs(one.line - line) - Math.abs(other.line - line))[0];
  };
}

function claimSubjects(manual: Manual): Map<Claim, Subject> {
  const repeats = groupBy(manual.claims, ({ file, text }) => shortHash(10, file, text));
  return new Map(
    [...repeats].flatMap(([hash, claims]) =>
      claims.map((claim, index) => {
        const { text, file, line, issues, headings } = claim;
        const id = `claim-${hash}${index > 0 ? `-${index + 1}` : ''}`;
        return [claim, { id, text, file, line, issues, heading: headings.at(-1) }] as const;
      }),
    ),
  );
}

/** A claim with several issues has a finding on each of them for one passage. */
function oncePerPassage(evidence: readonly Evidence[]): Evidence[] {
  const passages = groupBy(
    evidence.toSorted(byUrgency),
    ({ finding }) => `${finding.source} ${finding.item} ${passageHashOf(finding)}`,
  );
  return [...passages.values()].flatMap(([first]) => first ?? []);
}

/** @param openIssues absent where GitHub was not asked */
export function entriesOf(
  manual: Manual,
  evidence: readonly Evidence[],
  openIssues: readonly OpenIssue[] | undefined,
): Entry[] {
  const marked = claimSubjects(manual);
  const findClaim = claimFinder(manual);
  const sections = groupBy(manual.sections, ({ file }) => file);
  const titles = openIssues && new Map(openIssues.map(({ number, title }) => [number, title]));

  const subjectOf = ({ finding: { match, triage } }: Evidence): Subject => {
    if (!match) {
      const { file, heading = '' } = triage?.section ?? {};
      const id = `section-${shortHash(10, file ?? '', heading)}`;
      const line = sections.get(file ?? '')?.find((section) => section.heading === heading)?.line;
      return { id, status: 'triage', text: heading, file, line, issues: [] };
    }
    const { issue = 0, claim } = match;
    const current = claim.file === undefined ? undefined : findClaim(match);
    // A claim that an issue states begins with the issue's title.
    const isFormer = claim.file !== undefined || (titles && titles.get(issue) !== claim.text.split('\n')[0]);
    return (
      (current && marked.get(current)) ?? {
        id: `issue-${shortHash(10, claim.file ?? '', claimSubject(issue, claim))}`,
        status: isFormer ? 'former' : undefined,
        text: claim.text,
        file: claim.file,
        issues: [issue],
      }
    );
  };

  const placed = evidence.map((piece) => ({ piece, subject: subjectOf(piece) }));
  const known = [...marked.values(), ...placed.map(({ subject }) => subject)];
  const shownIssues = new Set(known.flatMap(({ status, issues }) => (status === 'former' ? [] : issues)));
  const unmarked = (openIssues ?? [])
    .filter(({ number }) => !shownIssues.has(number))
    .map(({ number, title }): Subject => ({ id: `issue-${number}`, text: title, issues: [number] }));

  const pieces = groupBy(placed, ({ subject }) => subject.id);
  const subjects = new Map([...known, ...unmarked].map((subject) => [subject.id, subject]));
  const urgency = ({ evidence: [first] }: Entry): number => (first ? KINDS.indexOf(first.kind) : 0);
  return [...subjects.values()]
    .map((subject): Entry => {
      const own = oncePerPassage((pieces.get(subject.id) ?? []).map(({ piece }) => piece));
      return { ...subject, evidence: own, status: subject.status ?? own[0]?.kind ?? 'none' };
    })
    .sort(
      (left, right) =>
        STATUSES.indexOf(left.status) - STATUSES.indexOf(right.status) ||
        urgency(left) - urgency(right) ||
        Number(left.file === undefined) - Number(right.file === undefined) ||
        inPageOrder(left.file ?? left.id, right.file ?? right.id) ||
        (left.line ?? 0) - (right.line ?? 0) ||
        inPageOrder(left.text, right.text),
    );
}
