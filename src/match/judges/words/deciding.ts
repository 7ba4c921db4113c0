// Takes the stance of a passage in its post, and picks the passage that decides a claim.
import { replaceValue } from '../../../base/quantity/replace';
import type { Span } from '../../../manual/types';
import type { Candidate } from '../../retrieve/candidates';
import type { ClaimPart, IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost, ParsedSentence, Window } from '../../retrieve/parsed-post';
import { memoizeBySpan, spanOf, textOf, type TokenSpan } from '../../text/span';
import { hasNumber } from '../../text/tokens';
import { LOW_MATCH, PASSAGES, SUPPORT, THRESHOLDS } from '../../tuning';
import { type Assessment, fullScore, quickScore, type ScoredCandidate } from './assessment';
import { missesMarked, missesSubject, namesSubject } from './same-thing';
import { announcesChange, mayRevise, pastTokensOf } from './stance/change';
import { pairSentences } from './stance/comparison';
import { isNegation } from './stance/denial';
import { findScopeGap } from './stance/scope';
import { findConflict, stanceOf, type StanceResult, unclear } from './stance/stance';
import { claimedValuesOf } from './stance/values';
import { findRevision, findWithdrawal } from './taken-back';

const QUALIFYING_LEAD = /[\w<>+-]$|\b(?:not?|never|\w+n['’]?t|used|previously|before|bug|myth)\b/;

/** Whether a transcript has the claim word for word. It has no capitals or punctuation for the stance rules to go by. */
function isReadAloud(claim: TokenSpan, { start, end }: Span, { post }: ParsedPost): boolean {
  const spoken = textOf(claim)
    .toLowerCase()
    .replace(/[,.:;!?](?=\s|$)/g, '');
  const [before = '', after] = post.text
    .slice(Math.max(0, start - spoken.length), end + spoken.length)
    .split(spoken);
  const trail = after?.slice(0, 30);
  return (
    trail !== undefined &&
    !QUALIFYING_LEAD.test(before.slice(-30)) &&
    !/^\w|[\d→/]/.test(trail) &&
    !mayRevise(trail)
  );
}

/** Adds what the passage says of the claim's marked sentence. Both the words' and the local models' judge use it. */
export function addStance(assessment: Assessment, parsed: ParsedPost): Assessment {
  const { candidate, evidence, score } = assessment;
  const { claim, window, anchor } = candidate;
  const withdrawal = findWithdrawal(candidate, parsed);
  const current = withdrawal ? spanOf(parsed.textInForce(), withdrawal.rest) : evidence;
  // An issue's own text also has chatter, so only its closest sentence is taken for the claim.
  const { span } = claim.focus;
  const focus = claim.source ? span : (pairSentences(span, current, parsed.indexes)[0]?.manual ?? span);
  const result: StanceResult =
    anchor.runOn && isReadAloud(focus, window, parsed)
      ? { stance: 'supports' }
      : stanceOf(focus, current, parsed.indexes);
  const { conflict, stance } = result;
  if (conflict) {
    const quote = parsed.textAt(window);
    const isSure = score >= THRESHOLDS.medium || announcesChange(quote) || pastTokensOf(evidence).length > 0;
    if (assessment.isOtherSubject || !namesSubject(candidate, conflict, isSure, parsed))
      return { ...assessment, ...unclear(`its "${conflict.post}" may be about something else`) };
    const isReplaceable = conflict.about === 'value' && !withdrawal && !anchor.runOn;
    const replacement = isReplaceable ? replaceValue(claim.text, quote, claim.source?.words) : undefined;
    return { ...assessment, ...result, replacement, quoteTo: withdrawal?.labelStart };
  }
  if (withdrawal && stance !== 'supports')
    return { ...assessment, ...unclear(withdrawal.reason), quoteTo: withdrawal.labelStart };
  const revision = stance === 'supports' || result.partial ? findRevision(candidate, parsed) : undefined;
  const quoteTo = revision && (revision.start < window.start ? revision.start : revision.end);
  if (revision) return { ...assessment, ...unclear('the post goes on to change this'), quoteTo };
  if (stance === 'supports' && missesSubject(candidate, parsed))
    return { ...assessment, ...unclear("it does not name the claim's subject", true, true) };
  // Scattered words of several sentences do not add up to the marked one.
  if (stance === 'supports' && !anchor.runOn && missesMarked(claim, window.sentences, parsed))
    return { ...assessment, ...unclear('it says little of the marked sentence') };
  const gap = stance === 'supports' && !anchor.runOn && findScopeGap(claim, focus, current, parsed.indexes);
  return { ...assessment, ...(gap ? unclear(gap, true) : result), quoteTo: withdrawal?.labelStart };
}

const isChangeSentence = memoizeBySpan((sentence: ParsedSentence, parsed: ParsedPost) =>
  announcesChange(parsed.textAt(sentence)),
);

/** Returns the other sentences that have much of the claim, or some of it and a word of change, in the post's order. */
function relatedSentences({ claim, window }: Candidate, parsed: ParsedPost): ParsedSentence[] {
  const related: { sentence: ParsedSentence; share: number }[] = [];
  for (const sentence of parsed.sentences) {
    if (sentence.asks || (sentence.index >= window.first && sentence.index <= window.last)) continue;
    const covered =
      parsed.indexes.corpus.sharedWeight(claim.focus.terms, sentence.credits) / claim.focus.weight;
    if (covered < SUPPORT.related / 2) continue;
    if (parsed.compareSections(sentence, window) < 0) continue;
    const share = isChangeSentence(sentence, parsed) ? 2 * covered : covered;
    if (share >= SUPPORT.related) related.push({ sentence, share });
  }
  return related
    .sort((one, other) => other.share - one.share)
    .slice(0, SUPPORT.mostRelated)
    .map(({ sentence }) => sentence)
    .sort((one, other) => one.index - other.index);
}

/** Whether a passage has a number or a negation that could be at odds with a claim. */
const hasNumberOrNegation = ({ claim }: Candidate, { tokens }: Window | ParsedSentence): boolean =>
  (hasNumber({ tokens }) && claimedValuesOf(claim.focus.span).length > 0) ||
  tokens.some(isNegation) ||
  claim.focus.tokens.some(isNegation);

/** The claims that a passage has been compared with, and whether it conflicts. A claim's candidates share passages. */
const knownConflicts = memoizeBySpan(() => new Map<IndexedClaim, boolean>());

/** Whether any passage is at odds with a claim. Where none is, a weak match is unclear and needs no further look. */
export function mayContradict(candidate: Candidate, parsed: ParsedPost): boolean {
  const { claim } = candidate;
  const { indexes } = parsed;
  const conflicts = (passage: Window | ParsedSentence): boolean => {
    const isCovered = ({ terms, weight }: ClaimPart): boolean =>
      indexes.corpus.sharedWeight(terms, passage.credits) >= LOW_MATCH.coveredForConflict * weight;
    if (!claim.parts.some(isCovered) || !hasNumberOrNegation(candidate, passage)) return false;
    const { span } = passage;
    const known = knownConflicts(span);
    if (!known.has(claim)) known.set(claim, findConflict(claim.focus.span, span, indexes) !== undefined);
    return known.get(claim) === true;
  };
  return conflicts(candidate.window) || relatedSentences(candidate, parsed).some(conflicts);
}

/** Returns the shortest passage around a partial one that gives the whole claim, and fits in a quote. */
function completePassage({ candidate }: Assessment, parsed: ParsedPost): Assessment | undefined {
  const { first, last } = candidate.window;
  for (let added = 1; added <= SUPPORT.mostAddedSentences; added++) {
    for (let from = first; from >= Math.max(0, first - added); from--) {
      const to = from + last - first + added;
      const window = to < parsed.sentences.length ? parsed.window(from, to) : undefined;
      if (!window || window.end - window.start > PASSAGES.longestQuote) continue;
      if (window.sentences.some(({ asks }) => asks)) continue;
      // A wider passage is judged in full only if it has more of the claim.
      const isNew = (term: number): boolean =>
        window.credits.has(term) && !candidate.window.credits.has(term);
      if (!candidate.claim.focus.terms.some(isNew)) continue;
      const wider = addStance(fullScore(quickScore({ ...candidate, window }, parsed), parsed), parsed);
      if (wider.stance === 'supports') return wider;
    }
  }
  return undefined;
}

/** The passage that decides takes the score of the one that matches best, which shows that the post is on the claim. */
function inPlaceOf({ score, signals, bonuses, penalties }: Assessment, decider: Assessment): Assessment {
  return { ...decider, score, signals, bonuses, penalties, rejection: undefined, caveat: undefined };
}

/** Returns the passage that decides a claim: the best match, or another that changes, disputes or completes it. */
export function decide(found: Assessment, parsed: ParsedPost): Assessment {
  const best = addStance(found, parsed);
  if (best.rejection || best.caveat) return best;
  const { claim, window } = best.candidate;
  const isChange = ({ candidate }: ScoredCandidate): boolean =>
    announcesChange(parsed.textAt(candidate.window));
  const isStrong = ({ score }: ScoredCandidate): boolean =>
    score >= Math.min(THRESHOLDS.medium, best.score - SUPPORT.nearlyAsGood);
  const isRevision = (other: ScoredCandidate): boolean =>
    (other.candidate.window.first > window.last || best.partial === true) && isChange(other);
  const isNewer = ({ candidate }: ScoredCandidate): boolean =>
    parsed.compareSections(candidate.window, window) > 0;
  const mayDecide = (other: ScoredCandidate): boolean =>
    isStrong(other) || isRevision(other) || (isNewer(other) && isChange(other));
  const seeksSupport = best.stance !== 'supports' && best.score >= THRESHOLDS.medium;
  const others = relatedSentences(best.candidate, parsed)
    .filter((sentence) => seeksSupport || best.conflict || hasNumberOrNegation(best.candidate, sentence))
    .map((anchor) => quickScore({ claim, anchor, window: parsed.window(anchor.index, anchor.index) }, parsed))
    .filter(mayDecide)
    .map((scored) => fullScore(scored, parsed))
    .filter((other) => mayDecide(other) && !other.rejection && !other.caveat)
    .map((other) => addStance(other, parsed));
  const contradictions = others.filter(({ conflict }) => conflict);
  const [newest] = others
    .filter((other) => isNewer(other) && other.stance !== 'unclear')
    .sort((one, other) => parsed.compareSections(other.candidate.window, one.candidate.window));
  const revision = newest ?? contradictions.findLast(isRevision);
  if (revision) return inPlaceOf(best, revision);
  const contradiction = contradictions.findLast(isStrong);
  const support = others.findLast((other) => other.stance === 'supports' && isStrong(other));
  if (best.stance === 'unclear') {
    const isIncomplete = seeksSupport && best.partial;
    const decider = contradiction ?? (support && (isIncomplete || isRevision(support)) ? support : undefined);
    const completed = decider ?? (isIncomplete ? completePassage(best, parsed) : undefined);
    return completed ? inPlaceOf(best, completed) : best;
  }
  // A post that gives both the claim and its contrary has either changed from one to the other, or speaks of two things.
  const contrary = best.conflict ? support : contradiction;
  if (!contrary || isChange(best) || contrary.score < best.score - SUPPORT.nearlyAsGood) return best;
  if (isRevision(contrary)) return inPlaceOf(best, contrary);
  return { ...best, ...unclear(`another passage of the post ${best.conflict ? 'agrees' : 'disagrees'}`) };
}
