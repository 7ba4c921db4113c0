import type { Hit, Offers } from './corpus';
import type { Knowledge } from './knowledge';
import { addTo, offer } from './lexicon';
import { type Sentence, splitSentences } from './text/sentences';
import { termsOf, type Token, tokenize } from './text/tokens';
import { PASSAGES } from './tuning';
import type { Post } from './types';

export interface ReadSentence extends Sentence {
  index: number;
  terms: number[];
  offers: Offers;
  /** The subject's own terms that it uses. */
  names: string[];
  hits: Hit[] | undefined;
  chatter: boolean | undefined;
}

/** Neighbouring sentences, taken together. */
export interface Window {
  sentences: ReadSentence[];
  first: number;
  last: number;
  tokens: Token[];
  terms: number[];
  offers: Offers;
}

/** A post, split into sentences and indexed by term. */
export class Reading {
  readonly sentences: ReadSentence[];
  readonly title: { terms: number[]; offers: Offers; names: string[] };
  private readonly places = new Map<number, number[]>();

  constructor(
    readonly post: Post,
    readonly knowledge: Knowledge,
  ) {
    const { vocabulary, lexicon } = knowledge;
    const titleTokens = tokenize(post.title, vocabulary);
    this.title = { terms: termsOf(titleTokens), ...lexicon.read(titleTokens) };
    this.sentences = splitSentences(post.text, vocabulary).map((sentence, index) => {
      const { start, end, paragraph, tokens, runOn, asks } = sentence;
      const { offers, names } = lexicon.read(tokens);
      for (const term of offers.keys()) addTo(this.places, term, index);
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
        offers,
        names,
        hits: undefined,
        chatter: undefined,
      };
    });
  }

  around({ index }: ReadSentence, reach: number): ReadSentence[] {
    return this.sentences.slice(Math.max(0, index - reach), index + reach + 1);
  }

  window(first: number, last: number): Window {
    const sentences = this.sentences.slice(first, last + 1);
    const [only] = sentences;
    if (only && first === last) {
      return { sentences, first, last, tokens: only.tokens, terms: only.terms, offers: only.offers };
    }
    const offers = new Map<number, number>();
    let tokens: Token[] = [];
    for (const sentence of sentences) {
      sentence.offers.forEach((credit, term) => offer(offers, term, credit));
      tokens = tokens.concat(sentence.tokens);
    }
    return { sentences, first, last, tokens, terms: termsOf(tokens), offers };
  }

  /** The manual's statements that are most like a sentence. */
  hits(sentence: ReadSentence): Hit[] {
    return (sentence.hits ??= this.knowledge.corpus.search(sentence.terms, sentence.offers));
  }

  /** 1 for a term in the window or the title, and less the further away the post uses it. */
  nearness(term: number, { first, last }: Window): number {
    const titled = this.title.offers.get(term) ?? 0;
    const places = this.places.get(term);
    if (!places) return titled;
    let low = 0;
    for (let high = places.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((places[middle] ?? 0) < first) low = middle + 1;
      else high = middle;
    }
    const at = (place: number | undefined): number => {
      if (place === undefined) return 0;
      const away = Math.max(0, first - place, place - last) / PASSAGES.nearSentences;
      return (this.sentences[place]?.offers.get(term) ?? 0) / (1 + away * away);
    };
    return Math.max(titled, low > 0 ? at(places[low - 1]) : 0, at(places[low]));
  }
}
