// A correction is a claim that we make, so it needs the very sentence of the manual that it disputes.
import { once } from '../../../base/once';
import type { Conflict, Replacement } from '../../../ledger/types';
import type { Hit, IndexedStatement } from '../../retrieve/corpus';
import type { ParsedPost, ParsedSentence, Window } from '../../retrieve/parsed-post';
import { haveLikeUnits } from '../../../base/quantity/compare';
import { replaceValue } from '../../../base/quantity/replace';
import { tokenize } from '../../text/tokens';
import { isNegation } from './stance/denial';
import { textOf, type TokenSpan } from './stance/span';
import { stanceOf } from './stance/stance';
import { findValueConflict, isAsserted, type Value, valuesIn } from './stance/values';
import { topicOf } from './news/topic';
import { SECTIONS } from '../../tuning';
import { CORRECTIONS, NEWS } from './news/tuning';

export interface Dispute {
  entry: IndexedStatement;
  conflict: Conflict;
  replacement?: Replacement | undefined;
}

const RECALLS = /^(?:prior to|before|until|previously|formerly|originally)\b/i;

// "No" and "removed" turn up in names and labels too often to rest a correction on.
const DENIES_A_VERB = /\b(?:not|cannot|never|no longer)\b|n['’]t\b/i;

const REJECTS = /(?:\bnot|n['’]t|instead of|rather than) /i;

const isBare = ({ kind, unit }: Value): boolean => kind === 'plain' && unit === undefined;
const isCloseBy = (one: IndexedStatement, other: IndexedStatement): boolean =>
  Math.abs(one.home.index - other.home.index) <= 1;
const negationsIn = ({ tokens }: TokenSpan): number => tokens.filter(isNegation).length;
const standing = ({ home }: IndexedStatement): number => (home.secondary ? SECTIONS.secondary : 1);

/** Not a claim, a lead-in or history. */
function isDisputable({ statement: { text, claim } }: IndexedStatement): boolean {
  return !claim && !text.endsWith(':') && !RECALLS.test(text);
}

function sideOf(entry: IndexedStatement, { indexes }: ParsedPost): TokenSpan {
  const { text } = entry.statement;
  return { text, tokens: (entry.tokens ??= tokenize(text, indexes.vocabulary)) };
}

/** One sentence of a post, set against the manual. */
class Comparison {
  private readonly post: TokenSpan;
  private readonly topic = once(() => {
    const topic = topicOf(this.sentence, this.parsed);
    for (const { quantity, term } of this.post.tokens) if (quantity) topic.delete(term);
    return topic;
  });

  constructor(
    private readonly parsed: ParsedPost,
    private readonly sentence: ParsedSentence,
    { tokens }: Window,
  ) {
    this.post = { text: parsed.post.text, tokens };
  }

  dispute(): Dispute | undefined {
    return (
      (REJECTS.test(textOf(this.post)) ? this.withRejectedValue() : undefined) ?? this.withNearStatement()
    );
  }

  /** "12, not 12.5" disputes the statement on its topic that has 12.5. */
  private withRejectedValue(): Dispute | undefined {
    const figures = valuesIn(this.post).filter(({ kind }) => kind !== 'version');
    const rejected = figures.find(({ role, value }) => role === 'old' && value !== 1);
    const at = rejected ? figures.indexOf(rejected) : 0;
    const given = figures.slice(0, at).findLast(isAsserted) ?? figures.slice(at).find(isAsserted);
    if (!rejected || !given) return undefined;
    const [best] = this.statementsWith(rejected)
      .filter(({ entry, fit }) => isDisputable(entry) && fit >= CORRECTIONS.leastFit)
      .sort((one, other) => standing(other.entry) * other.fit - standing(one.entry) * one.fit);
    // A manual that has the new value as well tells of the same change.
    if (!best || this.statementsWith(given).some(({ fit }) => fit >= best.fit)) return undefined;
    return { entry: best.entry, conflict: { manual: best.figure.spelled, post: given.spelled } };
  }

  private withNearStatement(): Dispute | undefined {
    const rank = ({ entry, similarity }: Hit): number => standing(entry) * similarity;
    const hits = this.parsed
      .hits(this.sentence)
      .filter(({ entry, similarity }) => similarity >= NEWS.sameSubject && isDisputable(entry))
      .sort((one, other) => rank(other) - rank(one));
    for (const { entry, similarity } of hits) {
      const isSame = similarity >= CORRECTIONS.sameSentence;
      const conflict = this.otherNumber(entry, isSame) ?? (isSame ? this.denial(entry) : undefined);
      // Where a close statement agrees, a further one that does not is about something else.
      if (conflict || similarity >= NEWS.sameFact) return conflict && { entry, conflict };
    }
    return undefined;
  }

  private otherNumber(entry: IndexedStatement, isSame: boolean): Conflict | undefined {
    if (!this.post.tokens.some(({ quantity, term }) => quantity && !entry.terms.includes(term)))
      return undefined;
    const conflict = findValueConflict(sideOf(entry, this.parsed), this.post);
    if (!conflict) return undefined;
    const { ours, theirs } = conflict;
    // Numbers with no unit in common may count different things, such as a plant's workers and its output.
    if (!haveLikeUnits(ours, theirs) && !(isSame && isBare(ours) && isBare(theirs))) return undefined;
    // Where the manual has the post's value on this topic, or close by, the statement is about a sibling.
    const least = CORRECTIONS.rivalFit * this.fit(entry);
    const isBorneOut = this.statementsWith(theirs).some(
      (rival) =>
        rival.fit >= least ||
        (!isSame && isCloseBy(rival.entry, entry) && haveLikeUnits(rival.figure, theirs)),
    );
    return isBorneOut ? undefined : conflict;
  }

  private denial(entry: IndexedStatement): Conflict | undefined {
    const manual = sideOf(entry, this.parsed);
    // Most sentences that are this close only repeat the manual, which is quicker to see than a disagreement.
    if (negationsIn(manual) === negationsIn(this.post)) return undefined;
    const { conflict } = stanceOf(manual, this.post, this.parsed.indexes);
    return conflict?.about === 'denial' && DENIES_A_VERB.test(`${conflict.manual} ${conflict.post}`)
      ? conflict
      : undefined;
  }

  /** The weight of the post's topic that a statement and its headings have, numbers apart. */
  private fit(entry: IndexedStatement): number {
    const { terms, home } = entry;
    const { corpus } = this.parsed.indexes;
    const topic = this.topic();
    const inHeadings = home.headingTerms.filter((term) => topic.has(term) && !terms.includes(term));
    return corpus.sharedWeight([...terms, ...inHeadings], topic);
  }

  /** The statements on the post's topic that give a figure's value, in no other unit. */
  private statementsWith(wanted: Value): { entry: IndexedStatement; figure: Value; fit: number }[] {
    const { corpus, vocabulary } = this.parsed.indexes;
    const term = vocabulary.number(Math.abs(wanted.value));
    const isWanted = (figure: Value): boolean =>
      isAsserted(figure) &&
      figure.value === wanted.value &&
      (haveLikeUnits(figure, wanted) || isBare(figure) || isBare(wanted));
    return [...corpus.postingsOf(term)].flatMap((at) => {
      const entry = corpus.statements[at];
      const fit = entry ? this.fit(entry) : 0;
      const figure =
        entry && fit >= CORRECTIONS.onTopic && valuesIn(sideOf(entry, this.parsed)).find(isWanted);
      return figure ? [{ entry, figure, fit }] : [];
    });
  }
}

/** The verified statement that a sentence disagrees with. */
export function disputeOf(sentence: ParsedSentence, window: Window, parsed: ParsedPost): Dispute | undefined {
  if (parsed.withdrawnText().some(({ start, end }) => start < sentence.end && sentence.start < end))
    return undefined;
  const dispute = new Comparison(parsed, sentence, window).dispute();
  const found =
    dispute && replaceValue(dispute.entry.statement.text, parsed.post.text.slice(window.start, window.end));
  return found ? { ...dispute, replacement: { from: found.from, to: found.to } } : dispute;
}

/** Whether a sentence seems at odds with its nearest statement. That is too little for a correction. */
export function seemsToDiffer(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  const [nearest] = parsed.hits(sentence);
  if (!nearest) return false;
  const [manual, post] = [sideOf(nearest.entry, parsed), { text: parsed.post.text, tokens: sentence.tokens }];
  return (
    negationsIn(manual) !== negationsIn(post) ||
    stanceOf(manual, post, parsed.indexes).stance === 'contradicts'
  );
}
