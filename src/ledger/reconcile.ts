// A finding is one item's evidence on one claim. This decides what a new reading of an item does to its findings.
import { shortHash } from '../base/hash';
import { isDue, isMatched, passageHashOf } from './finding';
import { hasSameValues, hasWordsOf, stillSays } from './rewording';
import type { Finding } from './types';
import { isContradiction, isCorrection } from './urgency';

/** One reading of an item. All findings show their claims as they stand. */
export interface Reading {
  found: readonly Finding[];
  /** What is on record for the same item. */
  earlier: readonly Finding[];
  /** All that the item says now. Absent where older text was read again. */
  wholeText?: string | undefined;
  provisional?: boolean | undefined;
}

export interface Admission {
  added: Finding[];
  /** Earlier findings in their new form. */
  changed: Finding[];
}

interface OnRecord {
  isTaken: (id: string) => boolean;
  isRejected: (id: string) => boolean;
  isWrong: (id: string) => boolean;
}

function hasSameClaim({ match }: Finding, earlier: Finding): boolean {
  if (!match || !earlier.match) return false;
  // An issue that no marker points to any more stands for itself, and what was said on it is no news.
  const isSameClaim = match.claim.file === undefined || match.claim.id === earlier.match.claim.id;
  return isSameClaim && (match.issue === undefined || match.issue === earlier.match.issue);
}

/** Whether an edit has changed a word of a finding's passage. */
function isRewritten({ excerpt }: Finding, wholeText: string | undefined): boolean {
  return wholeText !== undefined && excerpt !== undefined && !hasWordsOf(wholeText, excerpt.quote);
}

function isPassageOf(earlier: Finding, found: Finding, wholeText: string | undefined): boolean {
  if (passageHashOf(earlier) === passageHashOf(found)) return true;
  const [left, right] = [earlier.excerpt?.quote, found.excerpt?.quote];
  if (left === undefined || right === undefined) return false;
  if (hasWordsOf(left, right) || hasWordsOf(right, left)) return true;
  // A list has lines that are much alike. While the earlier one stands as it was, the other is not its new form.
  const isAlike = stillSays(left, right) || stillSays(right, left);
  return isAlike && (wholeText === undefined || isRewritten(earlier, wholeText));
}

/** The earlier finding with the new one's words and verdict. It keeps its id, and what was posted of it. */
function updated(earlier: Finding, found: Finding, isRejected: boolean): Finding {
  const { authority, score, version, laterVersion, triage, excerpt, withheld } = found;
  // A typo that costs a few points takes back nothing that was told.
  const keepsVerdict = isMatched(earlier) && !isMatched(found) && !earlier.outdated;
  const isDemoted = !keepsVerdict && !isMatched(found);
  const isPromoted = !isMatched(earlier) && !isRejected && !earlier.copyOf;
  return {
    ...earlier,
    ...{ authority, version, laterVersion, withheld, outdated: undefined },
    ...(keepsVerdict
      ? { excerpt: excerpt && { ...excerpt, why: earlier.excerpt?.why, conflict: earlier.excerpt?.conflict } }
      : { match: found.match, triage, score, excerpt }),
    comment: isPromoted ? found.comment : isDemoted && isDue(earlier) ? undefined : earlier.comment,
  };
}

export function reconcile({ found, earlier, wholeText, provisional }: Reading, record: OnRecord): Admission {
  // Stand-in text and the text that follows it are two tellings, of which the better takes the credit.
  const peers = earlier.filter((each) => Boolean(each.provisional) === Boolean(provisional));
  const live = peers.filter(({ superseded }) => !superseded);
  const isStillSaid = ({ excerpt }: Finding): boolean =>
    wholeText === undefined || !excerpt || stillSays(wholeText, excerpt.quote);
  const hasSamePassage = (known: Finding, finding: Finding): boolean =>
    isPassageOf(known, finding, wholeText);
  const added: Finding[] = [];
  const changed = new Map<Finding, Finding>();

  const add = (finding: Finding): string => {
    let { id } = finding;
    // Words that were edited away and have come back are a finding of their own.
    while (record.isTaken(id) || added.some((each) => each.id === id)) id = shortHash(id.length, id);
    added.push({ ...finding, id });
    return id;
  };
  const update = (known: Finding, finding: Finding): void =>
    void changed.set(known, updated(known, finding, record.isRejected(known.id)));

  function takeNews(finding: Finding): void {
    const known = live.find(
      (each) =>
        hasSamePassage(each, finding) && (!each.match || !isCorrection(finding) || isCorrection(each)),
    );
    if (!known) add(finding);
    else if (!known.match && !changed.has(known)) update(known, finding);
  }

  /** A passage that passed for news is told once when it turns out to be evidence. A correction stays apart. */
  function replaceNews(finding: Finding, by: string): void {
    if (!isMatched(finding) && !isContradiction(finding)) return;
    for (const news of live.filter(
      (each) => !each.match && !isCorrection(each) && hasSamePassage(each, finding),
    ))
      changed.set(news, { ...news, superseded: { why: 'judgement', by } });
  }

  function takeEvidence(finding: Finding): void {
    const onClaim = live.filter((each) => hasSameClaim(finding, each));
    const known = onClaim.find((each) => hasSamePassage(each, finding)) ?? onClaim.at(-1);
    if (!known) replaceNews(finding, add(finding));
    if (!known || known.match?.claim.id !== finding.match?.claim.id) return;
    const isSame = hasSamePassage(known, finding);
    // A contradiction must be seen, so it never hides in a finding that was told as something else.
    const hasTurned = isContradiction(finding) && !isContradiction(known);
    const hasYielded = isContradiction(known) && isMatched(finding) && finding.match.stance === 'supports';
    const isEditedAway = isSame
      ? (hasTurned || hasYielded) && !known.outdated && isRewritten(known, wholeText)
      : !isStillSaid(known);
    const saysOtherwise =
      known.match?.stance !== finding.match?.stance ||
      !hasSameValues(known.excerpt?.quote ?? '', finding.excerpt?.quote ?? '');
    if ((isEditedAway && saysOtherwise) || hasTurned) {
      const comment = finding.comment ?? (isDue(known) && isMatched(finding) ? known.comment : undefined);
      const superseded = {
        why: isEditedAway ? 'edit' : 'judgement',
        by: add({ ...finding, comment }),
      } as const;
      changed.set(known, { ...known, superseded });
    } else if (isSame || isEditedAway || known.outdated || (isMatched(finding) && !isMatched(known))) {
      update(known, finding);
    }
  }

  for (const finding of found) {
    const isBarred = earlier.some((each) => record.isWrong(each.id) && hasSameClaim(finding, each));
    const isRetold = earlier.some(
      ({ id, provisional: standsIn }) => id === finding.id && Boolean(standsIn) !== Boolean(provisional),
    );
    if (!isBarred && !isRetold) (finding.match ? takeEvidence : takeNews)(finding);
  }
  const unsaid = peers.filter(
    (known) => known.superseded?.why !== 'edit' && !changed.has(known) && !isStillSaid(known),
  );
  for (const known of unsaid)
    changed.set(known, { ...known, superseded: { ...known.superseded, why: 'edit' } });
  // What gave way to a passage that is gone now counts again.
  const gone = new Set(unsaid.flatMap(({ id, superseded }) => (superseded ? [] : id)));
  for (const known of peers)
    if (!changed.has(known) && known.superseded?.why === 'judgement' && gone.has(known.superseded.by ?? ''))
      changed.set(known, { ...known, superseded: undefined });
  return { added, changed: [...changed.values()] };
}
