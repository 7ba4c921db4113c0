// An item may be read several times: after an edit, or by a better judge. This file decides what the new findings
// do to those on record, so that nothing is posted twice and nothing stale keeps counting.
import { shortHash } from '../base/hash';
import { isDue, isMatched, passageHashOf } from './finding';
import { isRejected, type Records } from './records';
import { hasSameValues, hasWordsOf, stillSays } from './rewording';
import type { Finding, JudgeName } from './types';
import { isContradiction, isCorrection, isFirmConflict } from './urgency';

/** The new and the stored findings of one item. All of them show their claims as the manual has them today. */
interface ItemFindings {
  found: readonly Finding[];
  earlier: readonly Finding[];
  /** The item's whole present text. It is absent where cached text was read again. */
  wholeText?: string | undefined;
  provisional?: boolean | undefined;
  /** Where a language model was the judge, it supersedes the findings that it does not bear out. */
  judge?: JudgeName | undefined;
}

interface Reconciled {
  added: Finding[];
  /** Earlier findings in their new form. */
  changed: Finding[];
}

/** Whether the first finding is a language model's and the second is not. */
const outranks = (one: Finding, other: Finding): boolean => one.judge === 'llm' && other.judge !== 'llm';

function hasSameClaim({ match }: Finding, earlier: Finding): boolean {
  if (!match || !earlier.match) return false;
  // Once no marker points to an issue, the issue's text is its claim, and earlier findings on the issue still apply.
  const isSameClaim = match.claim.file === undefined || match.claim.id === earlier.match.claim.id;
  return isSameClaim && (match.issue === undefined || match.issue === earlier.match.issue);
}

/** Whether two triage entries are about the same thing. One passage may correct several statements. */
function hasSameSubject(found: Finding, earlier: Finding): boolean {
  if (earlier.match && outranks(found, earlier)) return false;
  if (![found, earlier].some((each) => each.judge === 'llm' && isCorrection(each)))
    return !earlier.match || !isCorrection(found) || isCorrection(earlier);
  const [one, other] = [found, earlier].map(
    ({ triage }) => `${triage?.section.file} ${triage?.statement?.text}`,
  );
  return one === other;
}

/** Whether an edit has changed a word of a finding's passage. */
function isRewritten({ excerpt }: Finding, wholeText: string | undefined): boolean {
  return wholeText !== undefined && excerpt !== undefined && !hasWordsOf(wholeText, excerpt.quote);
}

function isSamePassage(earlier: Finding, found: Finding, wholeText: string | undefined): boolean {
  if (passageHashOf(earlier) === passageHashOf(found)) return true;
  const [left, right] = [earlier.excerpt?.quote, found.excerpt?.quote];
  if (left === undefined || right === undefined) return false;
  if (hasWordsOf(left, right) || hasWordsOf(right, left)) return true;
  // A list often has lines that are much alike. A similar line is the earlier one's new form only if that one is gone.
  const isAlike = stillSays(left, right) || stillSays(right, left);
  return isAlike && (wholeText === undefined || isRewritten(earlier, wholeText));
}

/** Returns the earlier finding with the new one's words and verdict. It keeps its id, and what was posted of it. */
function updated(earlier: Finding, found: Finding, wasRejected: boolean): Finding {
  const { authority, score, judge, model, version, laterVersion, match, triage, excerpt, withheld } = found;
  const { why, conflict, replacement } = earlier.excerpt ?? {};
  // An edit that costs a few points, such as a typo, does not take back a verdict that was posted.
  const keepsVerdict =
    isMatched(earlier) && !isMatched(found) && !earlier.outdated && !outranks(found, earlier);
  const isDemoted = !keepsVerdict && !isMatched(found);
  const isPromoted = !isMatched(earlier) && !wasRejected && !earlier.copyOf;
  const needsRow = earlier.listed === '' && isPromoted && (isMatched(found) || isFirmConflict(found));
  return {
    ...earlier,
    ...{ authority, version, laterVersion, withheld, outdated: undefined },
    ...(keepsVerdict
      ? { excerpt: excerpt && { ...excerpt, why, conflict, replacement } }
      : { match, triage, score, judge, model, excerpt }),
    comment: isPromoted ? found.comment : isDemoted && isDue(earlier) ? undefined : earlier.comment,
    listed: needsRow ? undefined : earlier.listed,
  };
}

export function reconcile(item: ItemFindings, records: Pick<Records, 'findings' | 'decisions'>): Reconciled {
  const { found, earlier, wholeText, provisional, judge } = item;
  // Compare findings from a video's description only with each other, and likewise those from its transcript.
  const peers = earlier.filter((each) => Boolean(each.provisional) === Boolean(provisional));
  const live = peers.filter(({ superseded }) => !superseded);
  const isStillSaid = ({ excerpt }: Finding): boolean =>
    wholeText === undefined || !excerpt || stillSays(wholeText, excerpt.quote);
  const hasSamePassage = (known: Finding, finding: Finding): boolean =>
    isSamePassage(known, finding, wholeText);
  /** No other judge overrules a language model on words that it has read. */
  const isOutranked = (finding: Finding, known: Finding): boolean =>
    outranks(known, finding) &&
    !known.outdated &&
    (wholeText === undefined || (hasSamePassage(known, finding) && !isRewritten(known, wholeText)));
  const isWrong = ({ id }: Finding): boolean =>
    records.decisions.some(({ finding, action }) => finding === id && action === 'wrong');
  const added: Finding[] = [];
  const changed = new Map<Finding, Finding>();

  const add = (finding: Finding): string => {
    let { id } = finding;
    // The id is taken where deleted words have come back, or where one passage corrects several statements.
    while (records.findings.has(id) || added.some((each) => each.id === id)) id = shortHash(id.length, id);
    added.push({ ...finding, id });
    return id;
  };
  const update = (known: Finding, finding: Finding): void =>
    void changed.set(known, updated(known, finding, isRejected(records, known.id)));

  function takeTriage(finding: Finding): void {
    const known = live.find((each) => hasSamePassage(each, finding) && hasSameSubject(finding, each));
    if (!known) add(finding);
    else if (!known.match && !changed.has(known) && !isOutranked(finding, known)) update(known, finding);
  }

  /** A passage that was listed as news is listed only once when it turns out to be evidence. A correction stays. */
  function replaceNews(finding: Finding, by: string): void {
    if (finding.listed === '' || (!isMatched(finding) && !isContradiction(finding))) return;
    for (const news of live.filter(
      (each) => !each.match && !isCorrection(each) && hasSamePassage(each, finding),
    ))
      changed.set(news, { ...news, superseded: { why: 'judgement', by } });
  }

  function takeMatch(finding: Finding): void {
    const onClaim = live.filter((each) => hasSameClaim(finding, each));
    const known = onClaim.find((each) => hasSamePassage(each, finding)) ?? onClaim.at(-1);
    if (!known) replaceNews(finding, add(finding));
    if (!known || known.match?.claim.id !== finding.match?.claim.id || isOutranked(finding, known)) return;
    const isSame = hasSamePassage(known, finding);
    const isRejudged = outranks(finding, known);
    // A contradiction must be seen, so it is never merged into a finding that was posted as something else.
    const nowContradicts = isContradiction(finding) && !isContradiction(known);
    const nowSupports = isContradiction(known) && isMatched(finding) && finding.match.stance === 'supports';
    const isEditedAway = isSame
      ? (nowContradicts || nowSupports) && !known.outdated && isRewritten(known, wholeText)
      : !isStillSaid(known);
    const hasOtherStance = known.match?.stance !== finding.match?.stance;
    const saysOtherwise =
      hasOtherStance || !hasSameValues(known.excerpt?.quote ?? '', finding.excerpt?.quote ?? '');
    if (
      (isEditedAway && saysOtherwise) ||
      nowContradicts ||
      (isRejudged && hasOtherStance && isMatched(known))
    ) {
      const comment = finding.comment ?? (isDue(known) && isMatched(finding) ? known.comment : undefined);
      const superseded = {
        why: isEditedAway ? 'edit' : 'judgement',
        by: add({ ...finding, comment }),
      } as const;
      changed.set(known, { ...known, superseded });
    } else if (
      isSame ||
      isEditedAway ||
      isRejudged ||
      known.outdated ||
      (isMatched(finding) && !isMatched(known))
    ) {
      update(known, finding);
    }
  }

  for (const finding of found) {
    const isBarred = earlier.some((each) => isWrong(each) && hasSameClaim(finding, each));
    const repeatsDescription = earlier.some(
      (each) => each.id === finding.id && Boolean(each.provisional) !== Boolean(provisional),
    );
    if (!isBarred && !repeatsDescription) (finding.match ? takeMatch : takeTriage)(finding);
  }
  const deleted = peers.filter(
    (known) => known.superseded?.why !== 'edit' && !changed.has(known) && !isStillSaid(known),
  );
  for (const known of deleted)
    changed.set(known, { ...known, superseded: { ...known.superseded, why: 'edit' } });
  // A finding that was superseded by a passage which has since been deleted counts again.
  const gone = new Set(deleted.flatMap(({ id, superseded }) => (superseded ? [] : id)));
  for (const known of peers)
    if (!changed.has(known) && known.superseded?.why === 'judgement' && gone.has(known.superseded.by ?? ''))
      changed.set(known, { ...known, superseded: undefined });
  // The model does not overrule a maintainer's choice, nor a finding on a claim that it could not have been shown.
  for (const known of live.filter(({ origin, outdated }) => origin !== 'decision' && !outdated))
    if (!changed.has(known) && judge === 'llm' && known.judge !== judge)
      changed.set(known, { ...known, superseded: { why: 'judgement' } });
  return { added, changed: [...changed.values()] };
}
