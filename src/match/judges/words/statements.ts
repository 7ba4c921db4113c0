// Judges a sentence against the unmarked statements that were retrieved for it, by the conflict rules that claims
// are judged by. A manual has many statements that are much alike, so a few further checks pick the right one.
import { haveLikeUnits } from '../../../base/quantity/compare';
import { replaceValue } from '../../../base/quantity/replace';
import type { Conflict, Replacement } from '../../../ledger/types';
import type { IndexedStatement } from '../../retrieve/corpus';
import { TermCredits } from '../../retrieve/credits';
import { hitsOf, type ParsedPost, type ParsedSentence, type Window } from '../../retrieve/parsed-post';
import { sectionWeight } from '../../retrieve/section-finder';
import { statementsWith, topicFit, topicOf } from '../../retrieve/topic';
import { spanOf, textOf, type TokenSpan } from '../../text/span';
import { tokenize } from '../../text/tokens';
import { CORRECTIONS, NEWS } from './news/tuning';
import { isNegation } from './stance/denial';
import { findConflict } from './stance/stance';
import { isAsserted, type Value, valuesIn } from './stance/values';

export interface Dispute {
  entry: IndexedStatement;
  conflict: Conflict;
  replacement?: Replacement | undefined;
}

const HISTORY = /^(?:prior to|before|until|previously|formerly|originally)\b/i;
/** "No" and "removed" turn up in names and labels too often to rest a correction on. */
const DENIES_A_VERB = /\b(?:not|cannot|never|no longer)\b|n['’]t\b/i;
const REJECTS = /(?:\bnot|n['’]t|instead of|rather than) /i;

const isBare = ({ kind, unit }: Value): boolean => kind === 'plain' && unit === undefined;

const differInNegation = (one: TokenSpan, other: TokenSpan): boolean =>
  one.tokens.filter(isNegation).length !== other.tokens.filter(isNegation).length;

/** A claim has a verdict of its own, and neither a lead-in nor history can be wrong. */
const isDisputable = ({ statement: { text, claim } }: IndexedStatement): boolean =>
  !claim && !text.endsWith(':') && !HISTORY.test(text);

/** Returns a statement's text with its tokens, which are made on first use. */
export function statementSpan(entry: IndexedStatement, { indexes }: ParsedPost): TokenSpan {
  const { text } = entry.statement;
  return (entry.span ??= spanOf(text, tokenize(text, indexes.vocabulary)));
}

/** Returns a statement's value that equals the wanted one, in no other unit. */
const findValue = (entry: IndexedStatement, wanted: Value, parsed: ParsedPost): Value | undefined =>
  valuesIn(statementSpan(entry, parsed)).find(
    (each) =>
      isAsserted(each) &&
      each.value === wanted.value &&
      (haveLikeUnits(each, wanted) || isBare(each) || isBare(wanted)),
  );

function topicWithoutNumbers(sentence: ParsedSentence, post: TokenSpan, parsed: ParsedPost): TermCredits {
  const topic = new TermCredits();
  topicOf(sentence, parsed).forEach((credit, term) => {
    if (!post.tokens.some((token) => token.quantity && token.term === term)) topic.raise(term, credit);
  });
  return topic;
}

/** "12, not 12.5" disputes the statement on its topic that has 12.5. */
function disputeRejectedValue(
  sentence: ParsedSentence,
  post: TokenSpan,
  parsed: ParsedPost,
): Dispute | undefined {
  if (!REJECTS.test(textOf(post))) return undefined;
  const values = valuesIn(post).filter(({ kind }) => kind !== 'version');
  const at = values.findIndex(({ role }) => role === 'old');
  const rejected = values[at];
  const given = values.slice(0, at).findLast(isAsserted) ?? values.slice(at).find(isAsserted);
  if (!rejected || !given) return undefined;
  const topic = topicWithoutNumbers(sentence, post, parsed);
  const best = statementsWith(rejected.token.term, topic, parsed)
    .filter(({ entry, fit }) => fit >= CORRECTIONS.leastFit && isDisputable(entry))
    .sort(
      (one, other) => sectionWeight(other.entry.home) * other.fit - sectionWeight(one.entry.home) * one.fit,
    )
    .find(({ entry }) => findValue(entry, rejected, parsed));
  const ours = best && findValue(best.entry, rejected, parsed);
  if (!ours) return undefined;
  // A manual that has the new value as well tells of the same change.
  const isKnown = statementsWith(given.token.term, topic, parsed).some(
    ({ entry, fit }) => fit >= best.fit && findValue(entry, given, parsed),
  );
  return isKnown ? undefined : { entry: best.entry, conflict: { manual: ours.spelled, post: given.spelled } };
}

function disputeNearStatement(
  sentence: ParsedSentence,
  post: TokenSpan,
  parsed: ParsedPost,
): Dispute | undefined {
  const conflictWith = (entry: IndexedStatement, isSame: boolean): Conflict | undefined => {
    const terms = parsed.indexes.corpus.termsIn(entry);
    const hasOtherNumber = post.tokens.some(({ quantity, term }) => quantity && !terms.includes(term));
    if (!hasOtherNumber && !isSame) return undefined;
    const manual = statementSpan(entry, parsed);
    if (!hasOtherNumber && !differInNegation(manual, post)) return undefined;
    const conflict = findConflict(manual, post, parsed.indexes);
    if (conflict?.about !== 'value')
      return conflict && isSame && DENIES_A_VERB.test(`${conflict.manual} ${conflict.post}`)
        ? conflict
        : undefined;
    const theirs = valuesIn(post).find(({ spelled }) => conflict.post.startsWith(spelled));
    // Numbers with no unit in common may count different things, such as a plant's workers and its output.
    if (!theirs || !(isSame || valuesIn(manual).some((ours) => haveLikeUnits(ours, theirs))))
      return undefined;
    // Where the manual has the post's value on this topic, or in a section close by, the post is about that statement.
    const topic = topicWithoutNumbers(sentence, post, parsed);
    const leastFit = CORRECTIONS.rivalFit * topicFit(entry, topic, parsed);
    const isCloseBy = ({ home }: IndexedStatement): boolean =>
      !isSame && Math.abs(home.index - entry.home.index) <= 1;
    const isKnown = statementsWith(theirs.token.term, topic, parsed).some(
      ({ entry: rival, fit }) =>
        (fit >= leastFit || (fit >= CORRECTIONS.onTopic && isCloseBy(rival))) &&
        findValue(rival, theirs, parsed),
    );
    return isKnown ? undefined : conflict;
  };
  const hits = hitsOf(sentence, parsed)
    .filter(({ entry, similarity }) => similarity >= NEWS.sameSubject && isDisputable(entry))
    .sort(
      (one, other) =>
        sectionWeight(other.entry.home) * other.similarity - sectionWeight(one.entry.home) * one.similarity,
    );
  for (const { entry, similarity } of hits) {
    const conflict = conflictWith(entry, similarity >= CORRECTIONS.sameSentence);
    // Where a close statement agrees, a further one that does not is about something else.
    if (conflict || similarity >= NEWS.sameFact) return conflict && { entry, conflict };
  }
  return undefined;
}

/** Returns the unmarked statement that a sentence disagrees with. */
export function disputeOf(sentence: ParsedSentence, window: Window, parsed: ParsedPost): Dispute | undefined {
  const post = window.span;
  const dispute =
    disputeRejectedValue(sentence, post, parsed) ?? disputeNearStatement(sentence, post, parsed);
  if (!dispute || parsed.withdrawnAt(sentence).length > 0) return undefined;
  return { ...dispute, replacement: replaceValue(dispute.entry.statement.text, parsed.textAt(window)) };
}

/** Whether a sentence seems at odds with its nearest statement. That is too little for a correction. */
export function seemsToDiffer(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  const [nearest] = hitsOf(sentence, parsed);
  if (!nearest) return false;
  const [manual, post] = [statementSpan(nearest.entry, parsed), sentence.span];
  return differInNegation(manual, post) || findConflict(manual, post, parsed.indexes) !== undefined;
}
