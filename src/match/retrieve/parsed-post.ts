import { flatMap, lowerBound } from '../../base/lists';
import { once } from '../../base/once';
import { compareVersions } from '../../base/versions';
import { overlaps } from '../../manual/spans';
import type { Span } from '../../manual/types';
import { citesManual, isManualAddress, mayCite } from '../cites-manual';
import { type Sentence, splitSentences } from '../text/sentences';
import { memoizeBySpan, spanOf, type TokenSpan } from '../text/span';
import { termsOf, type Token, tokenize } from '../text/tokens';
import { versionIn, versionSections } from '../text/versions';
import { blankOut, findWithdrawnText, type WithdrawnText } from '../text/withdrawn';
import { PASSAGES, ROWS } from '../tuning';
import type { Passage, Post } from '../types';
import { mergeCredits, type TermCredits } from './credits';
import type { Indexes } from './indexes';
import type { Terms } from './synonyms';

export interface ParsedSentence extends Sentence, Terms, Pick<TokenSpan, 'cache'> {
  index: number;
  span: TokenSpan;
  /** The weight of its terms. */
  weight: number;
}

/** Neighbouring sentences, taken together. `first` and `last` are their indexes, and `start` and `end` are offsets. */
export interface Window {
  sentences: ParsedSentence[];
  first: number;
  last: number;
  start: number;
  end: number;
  tokens: Token[];
  span: TokenSpan;
  terms: number[];
  credits: TermCredits;
}

/** Where a post has or implies a term: its credit in the title, and the indexes of its sentences with their credits. */
interface TermUses {
  inTitle: number;
  sentences: number[];
  credits: number[];
}

/** Returns the manual's statements, marked or not, that are most like a sentence. */
export const hitsOf = memoizeBySpan(({ terms, credits }: ParsedSentence, { indexes }: ParsedPost) =>
  indexes.corpus.search(terms, credits),
);

/** A post, split into sentences and indexed by term. */
export class ParsedPost {
  readonly sentences: ParsedSentence[] = [];
  readonly title: Terms;
  /** Whether it links to the manual from somewhere that its text does not show. */
  readonly hidesManualLink: boolean;
  /** How many Low matches the words may give it, and how many triage entries. */
  readonly maxRows: number;
  private readonly mayCite = once(() => mayCite(this.post.text));
  readonly titleVersion = once(() => versionIn(this.post.title));
  private readonly textVersion = once(() => versionIn(this.post.text));
  /** The other editions that it names anywhere. Most posts name none. */
  readonly editions = once(() => {
    const text = `${this.post.title}\n${this.post.text}`.toLowerCase();
    return this.indexes.settings.match.other_editions.filter((name) => text.includes(name.toLowerCase()));
  });
  private readonly withdrawnText = once(() => findWithdrawnText(this.post.text, this.post.title));
  /** Its text with blanks for the withdrawn words, so that no old value is read and every offset stays. */
  readonly textInForce = once(() => blankOut(this.post.text, this.withdrawnText()));
  readonly versionSections = once(() => versionSections(this.post.text, this.post.version));
  private byTerm: Map<number, TermUses> | undefined;
  private readonly windows = new Map<number, Window>();

  constructor(
    readonly post: Post,
    readonly indexes: Indexes,
  ) {
    this.title = indexes.synonyms.expand(tokenize(post.title, indexes.vocabulary));
    this.hidesManualLink = (post.links ?? []).some(
      (link) => isManualAddress(link, indexes.settings.manual.urls) && !post.text.includes(link),
    );
    this.maxRows = Math.min(ROWS.most, ROWS.least + Math.floor(post.text.length / ROWS.oneMorePerCharacters));
    for (const sentence of splitSentences(post.text, indexes.vocabulary)) this.add(sentence);
  }

  /** Returns how many sentences have a term. */
  uses(term: number): number {
    return this.usesOf(term)?.sentences.length ?? 0;
  }

  textAt({ start, end }: Span): string {
    return this.post.text.slice(start, end);
  }

  /** The version that the source gave the post, or else the one that a quote, the title or the text names. */
  version(quote = ''): string | undefined {
    if (this.post.version !== undefined) return this.post.version;
    // A line of a changes list that recalls an older version is still about the list's own.
    const named = [versionIn(quote), this.titleVersion()].filter((version) => version !== undefined);
    return named.sort(compareVersions).at(-1) ?? this.textVersion();
  }

  /** Returns a positive number if the first span stands under the heading of a later version than the second. */
  compareSections(one: Span, other: Span): number {
    const [ours, theirs] = [this.sectionVersion(one), this.sectionVersion(other)];
    return ours && theirs ? compareVersions(ours, theirs) : 0;
  }

  /** The post's own text at a span, with the version that it is about. */
  passageAt(span: Span): Passage {
    const quote = this.textAt(span);
    const version = this.sectionVersion(span) ?? this.version(quote);
    const baseline = this.indexes.settings.manual.version;
    const laterVersion =
      baseline !== undefined && version !== undefined && compareVersions(version, baseline) > 0;
    return { quote, start: span.start, version, laterVersion };
  }

  citesManual(span: Span): boolean {
    return this.mayCite() && citesManual(this.post.text, span, this.indexes.settings.manual.urls);
  }

  /** Returns the text that the post's layout withdraws, as far as it touches a span. */
  withdrawnAt(span: Span): WithdrawnText[] {
    return this.withdrawnText().filter((range) => overlaps(range, span));
  }

  /** Returns a sentence with up to `reach` others on either side. */
  around({ index }: ParsedSentence, reach: number): ParsedSentence[] {
    return this.sentences.slice(Math.max(0, index - reach), index + reach + 1);
  }

  window(first: number, last: number): Window {
    const key = first * this.sentences.length + last;
    let window = this.windows.get(key);
    if (!window) this.windows.set(key, (window = this.join(first, last)));
    return window;
  }

  /** Returns 1 for a term of a sentence or of the title, and less the further from that sentence the post uses it. */
  proximity(term: number, index: number): number {
    const uses = this.usesOf(term);
    if (!uses) return 0;
    const { sentences, credits } = uses;
    const next = lowerBound(sentences, index);
    let proximity = uses.inTitle;
    for (let at = Math.max(0, next - 1); at <= next && at < sentences.length; at++) {
      const away = ((sentences[at] ?? 0) - index) / PASSAGES.nearSentences;
      proximity = Math.max(proximity, (credits[at] ?? 0) / (1 + away * away));
    }
    return proximity;
  }

  private sectionVersion({ end }: Span): string | undefined {
    return this.versionSections().findLast(({ start }) => start < end)?.version;
  }

  private usesOf(term: number): TermUses | undefined {
    return (this.byTerm ??= this.indexTerms()).get(term);
  }

  private indexTerms(): Map<number, TermUses> {
    const byTerm = new Map<number, TermUses>();
    this.title.credits.forEach((inTitle, term) => byTerm.set(term, { inTitle, sentences: [], credits: [] }));
    for (const { credits, index } of this.sentences) {
      credits.forEach((credit, term) => {
        const uses = byTerm.get(term);
        uses?.sentences.push(index);
        uses?.credits.push(credit);
        if (!uses) byTerm.set(term, { inTitle: 0, sentences: [index], credits: [credit] });
      });
    }
    return byTerm;
  }

  private add({ start, end, paragraph, tokens, runOn, asks }: Sentence): void {
    const index = this.sentences.length;
    const { terms, credits, names } = this.indexes.synonyms.expand(tokens);
    const span = spanOf(this.post.text, tokens);
    const weight = this.indexes.corpus.weightOf(terms);
    this.sentences.push({
      start,
      end,
      paragraph,
      tokens,
      runOn,
      asks,
      index,
      terms,
      credits,
      names,
      span,
      weight,
      cache: undefined,
    });
  }

  private join(first: number, last: number): Window {
    const sentences = this.sentences.slice(first, last + 1);
    const [opening] = sentences;
    const start = opening?.start ?? 0;
    const end = sentences.at(-1)?.end ?? 0;
    const pieces = sentences.map(({ span }) => span);
    const only = first === last ? opening : undefined;
    const tokens = only?.tokens ?? flatMap(pieces, (piece) => piece.tokens);
    const span = only?.span ?? spanOf(this.post.text, tokens, pieces);
    const credits = only?.credits ?? mergeCredits(sentences.map((sentence) => sentence.credits));
    const terms = only?.terms ?? termsOf(tokens);
    return { sentences, first, last, start, end, tokens, span, terms, credits };
  }
}
