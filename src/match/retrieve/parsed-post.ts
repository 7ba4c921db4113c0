import { once } from '../../base/once';
import type { Hit, TermCredits } from './corpus';
import type { ChatterCounts } from '../judges/words/chatter';
import { isManualAddress, mayCite } from '../cites-manual';
import type { Indexes } from './indexes';
import { placeIn } from './postings';
import { offer } from './synonyms';
import { joinTokens } from '../judges/words/stance/side';
import { type Sentence, splitSentences } from '../text/sentences';
import { termsOf, type Token, tokenize } from '../text/tokens';
import { PASSAGES, ROOM } from '../tuning';
import type { Post } from '../types';
import { versionIn } from '../text/versions';

export interface ParsedSentence extends Sentence {
  index: number;
  terms: number[];
  credits: TermCredits;
  /** The subject's own terms that it uses. */
  names: string[];
  /** These are worked out when first asked for. */
  hits: Hit[] | undefined;
  chatter: ChatterCounts | undefined;
  coverage: number | undefined;
  announcesChange: boolean | undefined;
  isUndoubted: boolean | undefined;
}

/** Neighbouring sentences, taken together. */
export interface Window {
  sentences: ParsedSentence[];
  first: number;
  last: number;
  start: number;
  end: number;
  tokens: Token[];
  terms: number[];
  credits: TermCredits;
}

interface Uses {
  sentences: number[];
  credits: number[];
  inTitle: number;
}

/** A post, split into sentences and indexed by term. */
export class ParsedPost {
  readonly sentences: ParsedSentence[];
  readonly title: { terms: number[]; credits: TermCredits; names: string[] };
  /** Whether it links to the manual from somewhere that its text does not show. */
  readonly hidesManualLink: boolean;
  readonly mayCite = once(() => mayCite(this.post.text));
  readonly titleVersion = once(() => versionIn(this.post.title));
  readonly textVersion = once(() => versionIn(this.post.text));
  private readonly places = new Map<number, Uses>();
  private readonly windows = new Map<number, Window>();

  constructor(
    readonly post: Post,
    readonly indexes: Indexes,
    sentences = splitSentences(post.text, indexes.vocabulary),
  ) {
    const { vocabulary, synonyms } = indexes;
    const titleTokens = tokenize(post.title, vocabulary);
    this.title = { terms: termsOf(titleTokens), ...synonyms.read(titleTokens) };
    this.title.credits.forEach((credit, term) => (this.usesOf(term).inTitle = credit));
    this.hidesManualLink = (post.links ?? []).some(
      (link) => isManualAddress(link, indexes.settings.manual.urls) && !post.text.includes(link),
    );
    this.sentences = sentences.map((sentence, index) => {
      const { start, end, paragraph, tokens, runOn, asks } = sentence;
      const { credits, names } = synonyms.read(tokens);
      credits.forEach((credit, term) => {
        const uses = this.usesOf(term);
        uses.sentences.push(index);
        uses.credits.push(credit);
      });
      const terms = termsOf(tokens);
      return {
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
        hits: undefined,
        chatter: undefined,
        coverage: undefined,
        announcesChange: undefined,
        isUndoubted: undefined,
      };
    });
  }

  /** How many Low matches, and how many triage entries, it may have. */
  get maxRows(): number {
    return Math.min(ROOM.most, ROOM.least + Math.floor(this.post.text.length / ROOM.oneMorePerCharacters));
  }

  /** How many sentences have a term. */
  uses(term: number): number {
    return this.places.get(term)?.sentences.length ?? 0;
  }

  around({ index }: ParsedSentence, reach: number): ParsedSentence[] {
    return this.sentences.slice(Math.max(0, index - reach), index + reach + 1);
  }

  window(first: number, last: number): Window {
    const key = first * this.sentences.length + last;
    let window = this.windows.get(key);
    if (!window) this.windows.set(key, (window = this.join(first, last)));
    return window;
  }

  private join(first: number, last: number): Window {
    const sentences = this.sentences.slice(first, last + 1);
    const [only] = sentences;
    const [start = 0, end = 0] = [only?.start, sentences.at(-1)?.end];
    if (only && first === last) {
      return {
        sentences,
        first,
        last,
        start,
        end,
        tokens: only.tokens,
        terms: only.terms,
        credits: only.credits,
      };
    }
    const credits = new Map<number, number>();
    for (const sentence of sentences)
      sentence.credits.forEach((credit, term) => offer(credits, term, credit));
    const tokens = joinTokens(sentences.map((sentence) => sentence.tokens));
    return { sentences, first, last, start, end, tokens, terms: termsOf(tokens), credits };
  }

  /** The manual's statements that are most like a sentence. */
  hits(sentence: ParsedSentence): Hit[] {
    return (sentence.hits ??= this.indexes.corpus.search(sentence.terms, sentence.credits));
  }

  /** 1 for a term in a sentence or the title, and less the further from that sentence the post uses it. */
  nearness(term: number, index: number): number {
    const uses = this.places.get(term);
    if (!uses) return 0;
    const { sentences, credits, inTitle } = uses;
    const low = placeIn(sentences, index);
    let nearness = inTitle;
    for (let at = Math.max(0, low - 1); at <= low && at < sentences.length; at++) {
      const away = ((sentences[at] ?? 0) - index) / PASSAGES.nearSentences;
      nearness = Math.max(nearness, (credits[at] ?? 0) / (1 + away * away));
    }
    return nearness;
  }

  private usesOf(term: number): Uses {
    let uses = this.places.get(term);
    if (!uses) this.places.set(term, (uses = { sentences: [], credits: [], inTitle: 0 }));
    return uses;
  }
}
