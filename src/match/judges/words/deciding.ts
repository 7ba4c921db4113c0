// Weighs every passage of a post that bears on a claim, and picks the one that decides.
import type { Candidate } from '../../retrieve/candidates';
import type { Reading, ReadSentence, Window } from '../../retrieve/reading';
import { announcesChange, changesThat, disowningIn, isOvertaken } from './stance/change';
import { changedNumber } from './stance/compare-figures';
import { showsSignOfConflict } from './stance/disagreement';
import { isWord } from './stance/side';
import { disowned, type Position, unclear } from './stance/stance';
import { ADJUSTMENTS, PASSAGES, SUPPORT, THRESHOLDS, WORTH_A_LOOK } from '../../tuning';
import { pointsBack } from './passage';
import { measureSetting } from './signals';
import { examine, glanceAt, type Prospect, takeStance, type Verdict } from './verdict';

const textOf = ({ start, end }: { start: number; end: number }, { post }: Reading): string =>
  post.text.slice(start, end);

const tellsOfChange = (sentence: ReadSentence, reading: Reading): boolean =>
  (sentence.announcesChange ??= announcesChange(textOf(sentence, reading)));

function prospectAt(
  { target }: Candidate,
  anchor: ReadSentence,
  reading: Reading,
  from = anchor.index,
): Prospect {
  const window = reading.window(from, anchor.index);
  return glanceAt({ target, anchor, window, setting: measureSetting(target, anchor, reading) }, reading);
}

const verdictOn = (prospect: Prospect, reading: Reading): Verdict =>
  takeStance(examine(prospect, reading), reading);

/** The other sentences that have much of the claim, or some of it and a word of change, in the post's order. */
function othersBearing(candidate: Candidate, reading: Reading): ReadSentence[] {
  const { target, window } = candidate;
  const { corpus } = reading.indexes;
  const bearing: { sentence: ReadSentence; share: number }[] = [];
  for (const sentence of reading.sentences) {
    if (sentence.asks || (sentence.index >= window.first && sentence.index <= window.last)) continue;
    const covered = corpus.sharedWeight(target.focus.terms, sentence.offers) / target.focus.weight;
    const share = covered >= SUPPORT.bearing / 2 && tellsOfChange(sentence, reading) ? 2 * covered : covered;
    if (share >= SUPPORT.bearing) bearing.push({ sentence, share });
  }
  return bearing
    .sort((one, other) => other.share - one.share)
    .slice(0, SUPPORT.mostBearing)
    .sort((one, other) => one.sentence.index - other.sentence.index)
    .map(({ sentence }) => sentence);
}

/** Whether any passage could contradict a claim that a post matches only weakly. Few can, and it is quick to see. */
export function mayContradict(candidate: Candidate, reading: Reading): boolean {
  const { target, window } = candidate;
  const { corpus } = reading.indexes;
  const showsSign = ({ tokens, offers }: Window | ReadSentence): boolean =>
    target.parts.some(
      ({ terms, weight }) => corpus.sharedWeight(terms, offers) >= WORTH_A_LOOK.coveredForConflict * weight,
    ) && showsSignOfConflict(target.focus, { text: reading.post.text, tokens });
  return showsSign(window) || othersBearing(candidate, reading).some(showsSign);
}

/** What the next sentence makes of a passage that it points back to: "This is now 90 days.", "That is wrong." */
function afterthought(best: Verdict, reading: Reading): Verdict | undefined {
  const { target, window } = best.candidate;
  const next = reading.sentences[window.last + 1];
  if (!next || next.asks || next.runOn) return undefined;
  const text = textOf(next, reading);
  const disowning = disowningIn(text);
  if (!disowning && !(pointsBack(text) && announcesChange(text))) return undefined;
  const changed = changedNumber(
    target.focus,
    { text: reading.post.text, tokens: next.tokens },
    SUPPORT.afterthought,
  );
  const foreign = next.tokens.filter((token) => isWord(token) && !target.related.has(token.term));
  const position: Position | undefined =
    changed?.theirs.role === 'new' && foreign.length <= SUPPORT.wordsInAfterthought
      ? { stance: 'contradicts', conflict: { manual: changed.manual, post: changed.post } }
      : disowning && best.stance === 'supports' && text.toLowerCase().indexOf(disowning.toLowerCase()) < 10
        ? disowned(target.focus, disowning)
        : undefined;
  if (!position) return undefined;
  const first = next.end - window.start <= PASSAGES.longestQuote ? window.first : next.index;
  return {
    ...verdictOn(prospectAt(best.candidate, next, reading, first), reading),
    gap: undefined,
    ...position,
  };
}

/** A passage with the sentence after or before it, where that gives the rest of the claim. */
function completed({ candidate }: Verdict, reading: Reading): Verdict | undefined {
  const { first, last } = candidate.window;
  return [
    reading.window(first, Math.min(last + 1, reading.sentences.length - 1)),
    reading.window(Math.max(0, first - 1), last),
  ]
    .filter((window) => window !== candidate.window && window.end - window.start <= PASSAGES.longestQuote)
    .filter(({ sentences }) =>
      sentences.every(({ asks, paragraph }) => !asks && paragraph === candidate.anchor.paragraph),
    )
    .map((window) => verdictOn(glanceAt({ ...candidate, window }, reading), reading))
    .find(({ stance }) => stance === 'supports');
}

/** The passage that decides takes the score of the one that matches best, which shows that the post is on the claim. */
function inPlaceOf(best: Verdict, decider: Verdict): Verdict {
  return {
    ...decider,
    score: best.score,
    signals: best.signals,
    refusal: undefined,
    reservation: undefined,
    bonuses: best.bonuses,
    penalties: best.penalties,
  };
}

/** The sentence soon after a passage that changes "that", where the passage does not tell the new state itself. */
function takenBackBy(window: Window, reading: Reading): ReadSentence | undefined {
  const said = textOf(window, reading);
  const reach = announcesChange(said) || /\bwill\b/.test(said) ? 1 : SUPPORT.takingBackReach;
  return reading.sentences
    .slice(window.last + 1, window.last + 1 + reach)
    .find((sentence) => !sentence.asks && changesThat(textOf(sentence, reading)));
}

/** An old state alone would read as a confirmation, so its quote goes on to the change where that fits. */
function quotedToChange(best: Verdict, reading: Reading): Verdict {
  const { candidate } = best;
  const { first, last, start } = candidate.window;
  const change =
    takenBackBy(candidate.window, reading) ??
    reading.sentences
      .slice(last + 1, last + 1 + ADJUSTMENTS.revisionReach)
      .find((each) => tellsOfChange(each, reading));
  const fits = change && !change.runOn && change.end - start <= PASSAGES.longestQuote;
  const window = fits ? reading.window(first, change.index) : candidate.window;
  return { ...best, candidate: { ...candidate, window }, ...unclear('the post goes on to change this') };
}

/** Whether a passage tells how things stand "currently", or in a version that its paragraph names, before a change. */
function isOutdated(window: Window, reading: Reading): boolean {
  const { first, last } = window;
  const { sentences } = reading;
  const later = sentences
    .slice(last + 1, last + 1 + ADJUSTMENTS.revisionReach)
    .map((each) => textOf(each, reading));
  if (takenBackBy(window, reading)) return true;
  for (let index = last; index >= Math.max(0, first - SUPPORT.paragraphReach); index--) {
    const sentence = sentences[index];
    if (!sentence || (index < first && sentence.paragraph !== sentences[first]?.paragraph)) break;
    if (isOvertaken(textOf(sentence, reading), later)) return true;
    if (announcesChange(textOf(sentence, reading))) break;
  }
  return false;
}

export function decide(found: Verdict, reading: Reading): Verdict {
  const best = takeStance(found, reading);
  if (best.refusal || best.reservation) return best;
  const { target, window } = best.candidate;
  const isOld = ({ candidate }: Prospect): boolean => isOutdated(candidate.window, reading);
  const isChange = ({ candidate }: Prospect): boolean => announcesChange(textOf(candidate.window, reading));
  const isLater = ({ candidate }: Prospect): boolean => candidate.window.first > window.last;
  const isStrong = ({ score }: Prospect): boolean =>
    score >= Math.min(THRESHOLDS.medium, best.score - SUPPORT.nearlyAsGood);
  const outdated = isOld(best);
  const seeksSupport =
    outdated || best.stance === 'contradicts' || (best.partial && best.score >= THRESHOLDS.medium);
  const mayRevise = (other: Prospect): boolean =>
    outdated ? isLater(other) : (isLater(other) || best.partial === true) && isChange(other);
  const mayDecide = (other: Prospect): boolean => isStrong(other) || mayRevise(other);
  const others = othersBearing(best.candidate, reading)
    .filter(
      ({ tokens }) => seeksSupport || showsSignOfConflict(target.focus, { text: reading.post.text, tokens }),
    )
    .map((sentence) => prospectAt(best.candidate, sentence, reading))
    .filter(mayDecide)
    .map((prospect) => examine(prospect, reading))
    .filter((other) => mayDecide(other) && !other.refusal && !other.reservation && !isOld(other))
    .map((other) => takeStance(other, reading));
  const objections = others.filter(({ stance }) => stance === 'contradicts');
  const support = others.findLast((other) => other.stance === 'supports' && isStrong(other));

  const revision = afterthought(best, reading) ?? objections.findLast(mayRevise);
  if (revision) {
    const bonuses = best.stance === 'supports' ? ['changes a rule that the post has just stated'] : [];
    return { ...inPlaceOf(best, revision), bonuses: [...best.bonuses, ...bonuses] };
  }
  if (outdated) {
    return support && isLater(support) ? inPlaceOf(best, support) : quotedToChange(best, reading);
  }
  const objection = objections.findLast(isStrong);
  switch (best.stance) {
    case 'supports':
      return objection && !isChange(best) && objection.score >= best.score - SUPPORT.nearlyAsGood
        ? { ...best, ...unclear('another passage of the post disagrees') }
        : best;
    case 'contradicts':
      // A post that also gives the claim's own value has either changed to it, or speaks of two things.
      if (!support || isChange(best)) return best;
      if (isLater(support) && isChange(support)) return inPlaceOf(best, support);
      return best.conflict?.about === 'number'
        ? { ...best, ...unclear('another passage of the post agrees') }
        : best;
    case 'unclear': {
      const decider =
        objection ??
        (best.partial && best.score >= THRESHOLDS.medium ? (support ?? completed(best, reading)) : undefined);
      return decider ? inPlaceOf(best, decider) : best;
    }
  }
}
