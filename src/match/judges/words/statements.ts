// A correction is a claim that we make, so it needs the very sentence of the manual that it disputes.
import { once } from '../../../base/once';
import type { Conflict, Replacement } from '../../../ledger/types';
import type { Hit, IndexedStatement } from '../../retrieve/corpus';
import type { ParsedPost, ParsedSentence, Window } from '../../retrieve/parsed-post';
import { changedNumber, isAsserted, rejectsANumber, sameUnit } from './stance/compare-figures';
import { disagreement } from './stance/disagreement';
import { type Figure, figuresOf } from './stance/figures';
import type { Side } from './stance/side';
import { NEGATIONS } from '../../../base/stop-words';
import { stepsOf } from '../../text/opposites';
import { type Token, tokenize } from '../../text/tokens';
import { SECTIONS } from '../../tuning';
import { topicOf } from './news/topic';
import { CORRECTIONS, NEWS } from './news/tuning';

export interface Dispute {
  entry: IndexedStatement;
  conflict: Conflict;
  replacement?: Replacement | undefined;
}

const RECALLS = /^(?:prior to|before|until|previously|formerly|originally)\b/i;

// "No" and "removed" turn up in names and labels too often to rest a correction on.
const DENIES_A_VERB = /\b(?:not|cannot|never|no longer)\b|n['’]t\b/i;

const isBare = ({ kind, unit }: Figure): boolean => kind === 'plain' && unit === undefined;
const isCloseBy = (one: IndexedStatement, other: IndexedStatement): boolean =>
  Math.abs(one.home.index - other.home.index) <= 1;
const negationsIn = ({ tokens }: Side): number => tokens.filter(({ plain }) => NEGATIONS.has(plain)).length;
const standing = ({ home }: IndexedStatement): number => (home.secondary ? SECTIONS.secondary : 1);

/** Not a claim, a lead-in or history. */
function isDisputable({ statement: { text, verified } }: IndexedStatement): boolean {
  return verified && !text.endsWith(':') && !RECALLS.test(text);
}

function sideOf(entry: IndexedStatement, { indexes }: ParsedPost): Side {
  const { text } = entry.statement;
  return { text, tokens: (entry.tokens ??= tokenize(text, indexes.vocabulary)) };
}

/** One sentence of a post, set against the manual. */
class Comparison {
  private readonly post: Side;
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
    return (rejectsANumber(this.post) ? this.withRejectedValue() : undefined) ?? this.withNearStatement();
  }

  /** "12, not 12.5" disputes the statement on its topic that has 12.5. */
  private withRejectedValue(): Dispute | undefined {
    const figures = figuresOf(this.post);
    const rejected = figures.find(({ role }) => role === 'rejected');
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
    const conflict = changedNumber(sideOf(entry, this.parsed), this.post);
    if (!conflict) return undefined;
    const { ours, theirs } = conflict;
    // Numbers with no unit in common may count different things, such as a plant's workers and its output.
    if (!sameUnit(ours, theirs) && !(isSame && isBare(ours) && isBare(theirs))) return undefined;
    // Where the manual has the post's value on this topic, or close by, the statement is about a sibling.
    const least = CORRECTIONS.rivalFit * this.fit(entry);
    const isBorneOut = this.statementsWith(theirs).some(
      (rival) =>
        rival.fit >= least || (!isSame && isCloseBy(rival.entry, entry) && sameUnit(rival.figure, theirs)),
    );
    return isBorneOut ? undefined : conflict;
  }

  private denial(entry: IndexedStatement): Conflict | undefined {
    const manual = sideOf(entry, this.parsed);
    // Most sentences that are this close only repeat the manual, which is quicker to see than a disagreement.
    const reverses = ({ plain, term }: Token): boolean =>
      stepsOf(plain).length > 0 && !entry.terms.includes(term);
    if (negationsIn(manual) === negationsIn(this.post) && !this.post.tokens.some(reverses)) return undefined;
    const found = disagreement(manual, this.post, this.parsed.indexes);
    if (!found || found.about === 'number') return undefined;
    return found.about === 'opposite' || DENIES_A_VERB.test(`${found.manual} ${found.post}`)
      ? found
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
  private statementsWith(wanted: Figure): { entry: IndexedStatement; figure: Figure; fit: number }[] {
    const { corpus, vocabulary } = this.parsed.indexes;
    const term = vocabulary.number(wanted.value / (wanted.hours ?? 1));
    const isWanted = (figure: Figure): boolean =>
      isAsserted(figure) &&
      figure.value / (figure.hours ?? 1) === wanted.value / (wanted.hours ?? 1) &&
      (sameUnit(figure, wanted) || isBare(figure) || isBare(wanted));
    return [...corpus.postingsOf(term)].flatMap((at) => {
      const entry = corpus.statements[at];
      const fit = entry ? this.fit(entry) : 0;
      const figure =
        entry && fit >= CORRECTIONS.onTopic && figuresOf(sideOf(entry, this.parsed)).find(isWanted);
      return figure ? [{ entry, figure, fit }] : [];
    });
  }
}

/** The verified statement that a sentence disagrees with. */
export function disputeOf(sentence: ParsedSentence, window: Window, parsed: ParsedPost): Dispute | undefined {
  return new Comparison(parsed, sentence, window).dispute();
}

/** Whether a sentence seems at odds with its nearest statement. That is too little for a correction. */
export function seemsToDiffer(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  const [nearest] = parsed.hits(sentence);
  if (!nearest) return false;
  const [manual, post] = [sideOf(nearest.entry, parsed), { text: parsed.post.text, tokens: sentence.tokens }];
  return (
    negationsIn(manual) !== negationsIn(post) || disagreement(manual, post, parsed.indexes) !== undefined
  );
}
