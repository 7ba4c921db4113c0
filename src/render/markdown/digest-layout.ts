// Decides which entries of a digest share a row, in what order the rows come, and which of them stand open.
import { groupBy } from '../../base/lists';
import { isDue, isMatched, isSure, type Readable } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { byUrgency, isContradiction, isFirmConflict, mayDiffer } from '../../ledger/urgency';
import { capitalize } from '../../base/words';

const OPEN_ROWS = 20;
// Many Low contradictions are about something else, so they may not crowd out the corrections.
const OPEN_LOW_CONTRADICTIONS = 5;
// Matches are right far more often than news is really new, so news may not fill the screen.
const OPEN_NEWS = { most: 10, mostIfWeak: 5, weakBelow: 50 };

export const HEADINGS = ['Matched', 'Triage', 'Also seen'] as const;
export type Heading = (typeof HEADINGS)[number];

/** One post's entries under one heading. */
export interface PostRow {
  heading: Heading;
  best: Readable;
  others: Readable[];
  /** The name of the fold that holds the row if it is not shown open. */
  kind: string;
  open: boolean;
}

function headingOf(finding: Finding): Heading {
  if (finding.copyOf) return 'Also seen';
  return isMatched(finding) ? 'Matched' : 'Triage';
}

/** A match that has its comment, or will have, asks nothing more of a maintainer. */
const hasComment = (finding: Finding): boolean => isDue(finding) || finding.comment?.status === 'posted';

/** A match whose claim was cited, corrected or removed before the digest needs no attention, and is folded. */
const isOutdatedMatch = (finding: Finding): boolean => isMatched(finding) && finding.outdated !== undefined;

function kindOf(finding: Finding): string {
  if (finding.copyOf) return 'Copies';
  if (isOutdatedMatch(finding)) return 'On claims that have since changed';
  if (mayDiffer(finding)) return 'Possible evidence that may differ';
  if (isContradiction(finding)) return isMatched(finding) ? 'Contradictions' : 'Possible contradictions';
  if (!isMatched(finding)) return capitalize(finding.triage?.category ?? 'possible evidence');
  return hasComment(finding) ? 'Told on their issues' : 'Not told on an issue';
}

function byNeed(left: Finding, right: Finding): number {
  const need = (finding: Finding): number => {
    if (isOutdatedMatch(finding)) return -1;
    if (isFirmConflict(finding)) return 3;
    if (!isMatched(finding)) return 1;
    return hasComment(finding) ? 0 : 2;
  };
  return need(right) - need(left) || byUrgency(left, right);
}

/** Whether a row is firm only by a Low contradiction. */
const isLowContradiction = ({ heading, best, others }: PostRow): boolean =>
  heading === 'Triage' && ![best, ...others].some(isSure);

function rowsToOpen(rows: readonly PostRow[]): PostRow[] {
  const originals = rows.filter(({ heading, best }) => heading !== 'Also seen' && !isOutdatedMatch(best));
  const firm = originals.filter(({ best }) => isFirmConflict(best));
  const surplus = firm.filter(isLowContradiction).slice(OPEN_LOW_CONTRADICTIONS);
  const open = firm.filter((row) => !surplus.includes(row));
  // The Matched table comes first, so its other rows would push the corrections down. They are folded instead.
  const matchesWait = open.some(({ heading }) => heading === 'Triage');
  const shown = new Set(open.map(({ best }) => best.item));
  let news = 0;
  for (const row of originals.filter(({ best }) => !isFirmConflict(best))) {
    const { item, score } = row.best;
    const room = score < OPEN_NEWS.weakBelow ? OPEN_NEWS.mostIfWeak : OPEN_NEWS.most;
    if (shown.has(item) || (row.heading === 'Matched' ? matchesWait : news++ >= room)) continue;
    shown.add(item);
    open.push(row);
  }
  return open.slice(0, OPEN_ROWS);
}

/** Returns the rows, with those that most need a person first. */
export function layOut(findings: readonly Readable[]): PostRow[] {
  const posts = groupBy(findings.toSorted(byNeed), (finding) => `${headingOf(finding)} ${finding.item}`);
  const rows = [...posts.values()].flatMap(([best, ...others]): PostRow[] =>
    best ? [{ heading: headingOf(best), best, others, kind: kindOf(best), open: false }] : [],
  );
  const open = rowsToOpen(rows);
  return rows.map((row) => ({ ...row, open: open.includes(row) }));
}
