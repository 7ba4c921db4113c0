// Weighs every passage of a post that bears on a claim, and picks the one that decides.
import type { Candidate } from '../../retrieve/candidates';
import type { ParsedPost, ParsedSentence, Window } from '../../retrieve/parsed-post';
import { announcesChange, changesThat, disowningIn, isOvertaken, oldStatesOf } from './stance/change';
import { changedNumber } from './stance/compare-figures';
import { showsSignOfConflict } from './stance/disagreement';
import { isWord, spell } from './stance/side';
import { disowned, type Position, positionOf, unclear } from './stance/stance';
import { ADJUSTMENTS, PASSAGES, SUPPORT, THRESHOLDS, LOW_MATCH } from '../../tuning';
import { pointsBack } from './passage';
import { missesMarked, namesSubject } from './same-thing';
import { fullScore, quickScore, type ScoredCandidate, type Assessment } from './assessment';

const textOf = ({ start, end }: { start: number; end: number }, { post }: ParsedPost): string =>
  post.text.slice(start, end);

const tellsOfChange = (sentence: ParsedSentence, parsed: ParsedPost): boolean =>
  (sentence.announcesChange ??= announcesChange(textOf(sentence, parsed)));

function quickScoreAt(
  { claim }: Candidate,
  anchor: ParsedSentence,
  parsed: ParsedPost,
  from = anchor.index,
): ScoredCandidate {
  const window = parsed.window(from, anchor.index);
  return quickScore({ claim, anchor, window }, parsed);
}

/** Adds what the passage says of the claim's marked sentence. */
export function addStance(assessment: Assessment, parsed: ParsedPost): Assessment {
  const passage = { text: parsed.post.text, tokens: assessment.evidence };
  const { candidate } = assessment;
  const position = positionOf(candidate.claim.focus, passage, parsed.indexes);
  const { conflict, stance } = position;
  // Stray words of several sentences do not add up to the marked one.
  if (
    stance === 'supports' &&
    !candidate.anchor.runOn &&
    missesMarked(candidate.claim, candidate.window.sentences, parsed)
  )
    return { ...assessment, ...unclear('it says little of the marked sentence') };
  const isSure = (): boolean =>
    assessment.score >= THRESHOLDS.medium ||
    announcesChange(spell(passage)) ||
    oldStatesOf(passage).length > 0;
  const isOtherThing =
    conflict && (assessment.isOtherSubject || !namesSubject(candidate, conflict, isSure(), parsed));
  return {
    ...assessment,
    ...(isOtherThing ? unclear(`its "${conflict.post}" may be about something else`) : position),
  };
}

const assess = (scored: ScoredCandidate, parsed: ParsedPost): Assessment =>
  addStance(fullScore(scored, parsed), parsed);

/** The other sentences that have much of the claim, or some of it and a word of change, in the post's order. */
function othersBearing(candidate: Candidate, parsed: ParsedPost): ParsedSentence[] {
  const { claim, window } = candidate;
  const { corpus } = parsed.indexes;
  const bearing: { sentence: ParsedSentence; share: number }[] = [];
  for (const sentence of parsed.sentences) {
    if (sentence.asks || (sentence.index >= window.first && sentence.index <= window.last)) continue;
    const covered = corpus.sharedWeight(claim.focus.terms, sentence.credits) / claim.focus.weight;
    const share = covered >= SUPPORT.bearing / 2 && tellsOfChange(sentence, parsed) ? 2 * covered : covered;
    if (share >= SUPPORT.bearing) bearing.push({ sentence, share });
  }
  return bearing
    .sort((one, other) => other.share - one.share)
    .slice(0, SUPPORT.mostBearing)
    .sort((one, other) => one.sentence.index - other.sentence.index)
    .map(({ sentence }) => sentence);
}

/** Whether any passage could contradict a claim that a post matches only weakly. Few can, and it is quick to see. */
export function mayContradict(candidate: Candidate, parsed: ParsedPost): boolean {
  const { claim, window } = candidate;
  const { corpus } = parsed.indexes;
  const showsSign = ({ tokens, credits }: Window | ParsedSentence): boolean =>
    claim.parts.some(
      ({ terms, weight }) => corpus.sharedWeight(terms, credits) >= LOW_MATCH.coveredForConflict * weight,
    ) && showsSignOfConflict(claim.focus, { text: parsed.post.text, tokens });
  return showsSign(window) || othersBearing(candidate, parsed).some(showsSign);
}

/** What the next sentence makes of a passage that it points back to: "This is now 90 days.", "That is wrong." */
function afterthought(best: Assessment, parsed: ParsedPost): Assessment | undefined {
  const { claim, window } = best.candidate;
  const next = parsed.sentences[window.last + 1];
  if (!next || next.asks || next.runOn) return undefined;
  const text = textOf(next, parsed);
  const disowning = disowningIn(text);
  if (!disowning && !(pointsBack(text) && announcesChange(text))) return undefined;
  const changed = changedNumber(
    claim.focus,
    { text: parsed.post.text, tokens: next.tokens },
    SUPPORT.afterthought,
  );
  const foreign = next.tokens.filter((token) => isWord(token) && !claim.related.has(token.term));
  const position: Position | undefined =
    changed?.theirs.role === 'new' && foreign.length <= SUPPORT.wordsInAfterthought
      ? { stance: 'contradicts', conflict: { manual: changed.manual, post: changed.post } }
      : disowning && best.stance === 'supports' && text.toLowerCase().indexOf(disowning.toLowerCase()) < 10
        ? disowned(claim.focus, disowning)
        : undefined;
  if (!position) return undefined;
  const first = next.end - window.start <= PASSAGES.longestQuote ? window.first : next.index;
  return {
    ...assess(quickScoreAt(best.candidate, next, parsed, first), parsed),
    gap: undefined,
    ...position,
  };
}

/** A passage with the sentence after or before it, where that gives the rest of the claim. */
function completed({ candidate }: Assessment, parsed: ParsedPost): Assessment | undefined {
  const { first, last } = candidate.window;
  return [
    parsed.window(first, Math.min(last + 1, parsed.sentences.length - 1)),
    parsed.window(Math.max(0, first - 1), last),
  ]
    .filter((window) => window !== candidate.window && window.end - window.start <= PASSAGES.longestQuote)
    .filter(({ sentences }) =>
      sentences.every(({ asks, paragraph }) => !asks && paragraph === candidate.anchor.paragraph),
    )
    .map((window) => assess(quickScore({ ...candidate, window }, parsed), parsed))
    .find(({ stance }) => stance === 'supports');
}

/** The passage that decides takes the score of the one that matches best, which shows that the post is on the claim. */
function inPlaceOf(best: Assessment, decider: Assessment): Assessment {
  return {
    ...decider,
    score: best.score,
    signals: best.signals,
    rejection: undefined,
    caveat: undefined,
    bonuses: best.bonuses,
    penalties: best.penalties,
  };
}

/** The sentence soon after a passage that changes "that", where the passage does not tell the new state itself. */
function takenBackBy(window: Window, parsed: ParsedPost): ParsedSentence | undefined {
  const said = textOf(window, parsed);
  const reach = announcesChange(said) || /\bwill\b/.test(said) ? 1 : SUPPORT.takingBackReach;
  return parsed.sentences
    .slice(window.last + 1, window.last + 1 + reach)
    .find((sentence) => !sentence.asks && changesThat(textOf(sentence, parsed)));
}

/** An old state alone would read as a confirmation, so its quote goes on to the change where that fits. */
function quotedToChange(best: Assessment, parsed: ParsedPost): Assessment {
  const { candidate } = best;
  const { first, last, start } = candidate.window;
  const change =
    takenBackBy(candidate.window, parsed) ??
    parsed.sentences
      .slice(last + 1, last + 1 + ADJUSTMENTS.revisionReach)
      .find((each) => tellsOfChange(each, parsed));
  const fits = change && !change.runOn && change.end - start <= PASSAGES.longestQuote;
  const window = fits ? parsed.window(first, change.index) : candidate.window;
  return { ...best, candidate: { ...candidate, window }, ...unclear('the post goes on to change this') };
}

/** Whether a passage tells how things stand "currently", or in a version that its paragraph names, before a change. */
function isOutdated(window: Window, parsed: ParsedPost): boolean {
  const { first, last } = window;
  const { sentences } = parsed;
  const later = sentences
    .slice(last + 1, last + 1 + ADJUSTMENTS.revisionReach)
    .map((each) => textOf(each, parsed));
  if (takenBackBy(window, parsed)) return true;
  for (let index = last; index >= Math.max(0, first - SUPPORT.paragraphReach); index--) {
    const sentence = sentences[index];
    if (!sentence || (index < first && sentence.paragraph !== sentences[first]?.paragraph)) break;
    if (isOvertaken(textOf(sentence, parsed), later)) return true;
    if (announcesChange(textOf(sentence, parsed))) break;
  }
  return false;
}

export function decide(found: Assessment, parsed: ParsedPost): Assessment {
  const best = addStance(found, parsed);
  if (best.rejection || best.caveat) return best;
  const { claim, window } = best.candidate;
  const isOld = ({ candidate }: ScoredCandidate): boolean => isOutdated(candidate.window, parsed);
  const isChange = ({ candidate }: ScoredCandidate): boolean =>
    announcesChange(textOf(candidate.window, parsed));
  const isLater = ({ candidate }: ScoredCandidate): boolean => candidate.window.first > window.last;
  const isStrong = ({ score }: ScoredCandidate): boolean =>
    score >= Math.min(THRESHOLDS.medium, best.score - SUPPORT.nearlyAsGood);
  const outdated = isOld(best);
  const seeksSupport =
    outdated || best.stance === 'contradicts' || (best.partial && best.score >= THRESHOLDS.medium);
  const mayRevise = (other: ScoredCandidate): boolean =>
    outdated ? isLater(other) : (isLater(other) || best.partial === true) && isChange(other);
  const mayDecide = (other: ScoredCandidate): boolean => isStrong(other) || mayRevise(other);
  const others = othersBearing(best.candidate, parsed)
    .filter(
      ({ tokens }) => seeksSupport || showsSignOfConflict(claim.focus, { text: parsed.post.text, tokens }),
    )
    .map((sentence) => quickScoreAt(best.candidate, sentence, parsed))
    .filter(mayDecide)
    .map((scored) => fullScore(scored, parsed))
    .filter((other) => mayDecide(other) && !other.rejection && !other.caveat && !isOld(other))
    .map((other) => addStance(other, parsed));
  const objections = others.filter(({ stance }) => stance === 'contradicts');
  const support = others.findLast((other) => other.stance === 'supports' && isStrong(other));

  const revision = afterthought(best, parsed) ?? objections.findLast(mayRevise);
  if (revision) {
    const bonuses = best.stance === 'supports' ? ['changes a rule that the post has just stated'] : [];
    return { ...inPlaceOf(best, revision), bonuses: [...best.bonuses, ...bonuses] };
  }
  if (outdated) {
    return support && isLater(support) ? inPlaceOf(best, support) : quotedToChange(best, parsed);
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
        (best.partial && best.score >= THRESHOLDS.medium ? (support ?? completed(best, parsed)) : undefined);
      return decider ? inPlaceOf(best, decider) : best;
    }
  }
}
