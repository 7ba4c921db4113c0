import { addTo, flatMap, lowerBound } from '../../base/lists';
import { once } from '../../base/once';
import { overlaps } from '../../manual/spans';
import type { Span } from '../../manual/types';
import { isManualAddress, mayCite } from '../cites-manual';
import { type Sentence, splitSentences } from '../text/sentences';
import { spanOf, type TokenSpan } from '../text/span';
import { termsOf, type Token, tokenize } from '../text/tokens';
import { versionIn } from '../text/versions';
import { findWithdrawnText, type WithdrawnText } from '../text/withdrawn';
import { PASSAGES, ROWS } from '../tuning';
import type { Post } from '../types';
import type { Hit } from './corpus';
import { mergeCredits, type TermCredits } from './credits';
import type { Indexes } from './indexes';

/** What a title or a sentence says, in the manual's terms. */
interface Terms {
  /** Its distinct terms, in order of first use. */
  terms: number[];
  credits: TermCredits;
  /** The names from the manual's glossary and from `manual.terms` that it uses. */
  names: string[];
}

/** How much a sentence reads like a story. */
export interface ChatterCounts {
  terms: number;
  /** The terms that the manual never uses. */
  unknownTerms: number;
  /** Its names and dates, less the words that rules are told in. */
  storyCues: number;
}

export interface ParsedSentence extends Sentence, Terms {
  index: number;
  span: TokenSpan;
  /** The weight of its terms. */
  weight: number;
  /** The remaining fields are caches, which are filled on first use. */
  hits: Hit[] | undefined;
  chatter: ChatterCounts | undefined;
  coverage: number | undefined;
  announcesChange: boolean | undefined;
  isUndoubted: boolean | undefined;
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

export function parseTitle({ title }: Post, { vocabulary, synonyms }: Indexes): Terms {
  const tokens = tokenize(title, vocabulary);
  const { credits, names } = synonyms.expand(tokens);
  return { terms: termsOf(tokens), credits, names };
}

/** A post, split into sentences and indexed by term. */
export class ParsedPost {
  readonly sentences: ParsedSentence[] = [];
  readonly title: Terms;
  /** Whether it links to the manual from somewhere that its text does not show. */
  readonly hidesManualLink: boolean;
  /** How many Low matches the words may give it, and how many triage entries. */
  readonly maxRows: number;
  readonly mayCite = once(() => mayCite(this.post.text));
  readonly titleVersion = once(() => versionIn(this.post.title));
  readonly textVersion = once(() => versionIn(this.post.text));
  /** The other editions that it names anywhere. Most posts name none. */
  readonly editions = once(() => {
    const text = `${this.post.title}\n${this.post.text}`.toLowerCase();
    return this.indexes.settings.match.other_editions.filter((name) => text.includes(name.toLowerCase()));
  });
  private readonly withdrawnText = once(() => findWithdrawnText(this.post.text));
  /** For each term, the indexes of the sentences that have or imply it. Those of the title are in it too. */
  private readonly byTerm = new Map<number, number[]>();
  private readonly windows = new Map<number, Window>();

  constructor(
    readonly post: Post,
    readonly indexes: Indexes,
    sentences = splitSentences(post.text, indexes.vocabulary),
  ) {
    this.title = parseTitle(post, indexes);
    for (const term of this.title.credits.terms) this.byTerm.set(term, []);
    this.hidesManualLink = (post.links ?? []).some(
      (link) => isManualAddress(link, indexes.settings.manual.urls) && !post.text.includes(link),
    );
    this.maxRows = Math.min(ROWS.most, ROWS.least + Math.floor(post.text.length / ROWS.oneMorePerCharacters));
    for (const sentence of sentences) this.add(sentence);
  }

  /** Returns how many sentences have a term. */
  uses(term: number): number {
    return this.byTerm.get(term)?.length ?? 0;
  }

  textAt({ start, end }: Span): string {
    return this.post.text.slice(start, end);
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

  /** Returns the manual's statements, marked or not, that are most like a sentence. */
  hits(sentence: ParsedSentence): Hit[] {
    return (sentence.hits ??= this.indexes.corpus.search(sentence.terms, sentence.credits));
  }

  /** Returns 1 for a term of a sentence or of the title, and less the further from that sentence the post uses it. */
  proximity(term: number, index: number): number {
    const uses = this.byTerm.get(term);
    if (!uses) return 0;
    const next = lowerBound(uses, index);
    let proximity = this.title.credits.get(term);
    for (let at = Math.max(0, next - 1); at <= next && at < uses.length; at++) {
      const used = uses[at] ?? 0;
      const away = (used - index) / PASSAGES.nearSentences;
      proximity = Math.max(proximity, (this.sentences[used]?.credits.get(term) ?? 0) / (1 + away * away));
    }
    return proximity;
  }

  private add({ start, end, paragraph, tokens, runOn, asks }: Sentence): void {
    const index = this.sentences.length;
    const { credits, names } = this.indexes.synonyms.expand(tokens);
    const terms = termsOf(tokens);
    for (const term of credits.terms) addTo(this.byTerm, term, index);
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
      span: spanOf(this.post.text, tokens),
      weight: this.indexes.corpus.weightOf(terms),
      hits: undefined,
      chatter: undefined,
      coverage: undefined,
      announcesChange: undefined,
      isUndoubted: undefined,
    });
  }

  private join(first: number, last: number): Window {
    const sentences = this.sentences.slice(first, last + 1);
    const [opening] = sentences;
    const start = opening?.start ?? 0;
    const end = sentences.at(-1)?.end ?? 0;
    if (opening && first === last) {
      const { tokens, span, terms, credits } = opening;
      return { sentences, first, last, start, end, tokens, span, terms, credits };
    }
    const credits = mergeCredits(sentences.map((sentence) => sentence.credits));
    const pieces = sentences.map(({ span }) => span);
    const tokens = flatMap(pieces, (piece) => piece.tokens);
    const span = spanOf(this.post.text, tokens, pieces);
    return { sentences, first, last, start, end, tokens, span, terms: termsOf(tokens), credits };
  }
}
