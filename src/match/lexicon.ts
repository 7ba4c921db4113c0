import type { GlossaryEntry } from '../manual/types';
import { THESAURUS } from './text/english';
import { termsOf, type Token, tokenize } from './text/tokens';
import { NO_TERM, type Vocabulary } from './text/vocabulary';
import { CREDIT } from './tuning';

interface Phrase {
  terms: number[];
  /** What a text that holds the phrase also says, in other words. */
  implies: number[];
  /** One of the subject's own terms. */
  name: string;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function offer(offers: Map<number, number>, term: number, credit: number): void {
  if (credit > (offers.get(term) ?? 0)) offers.set(term, credit);
}

/** Knows the subject's own terms, and which words can stand for which. */
export class Lexicon {
  private readonly phrases = new Map<number, Phrase[]>();
  private readonly synonyms = new Map<number, number[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    glossary: readonly GlossaryEntry[],
    configured: readonly string[],
  ) {
    const read = (text: string): number[] => termsOf(tokenize(text, vocabulary));
    for (const name of configured) this.addPhrase(read(name), [], name);
    for (const { term, expansion = '' } of glossary) {
      this.addPhrase(read(term), read(expansion), term);
      this.addPhrase(read(expansion), read(term), term);
    }
    for (const group of THESAURUS) {
      const terms = read(group.join(' '));
      for (const term of terms) for (const other of terms) addTo(this.synonyms, term, other);
    }
  }

  /** The terms that some tokens hold or imply, and the subject's terms among them. */
  read(tokens: readonly Token[]): { offers: Map<number, number>; names: string[] } {
    const offers = new Map<number, number>();
    const names: string[] = [];
    const content = tokens.filter(({ term }) => term !== NO_TERM);
    content.forEach(({ term, quantity }, index) => {
      offers.set(term, 1);
      if (quantity) {
        const { value, kind } = quantity;
        const other = kind === 'percent' ? value / 100 : value < 1 ? value * 100 : value;
        offer(offers, this.vocabulary.number(Number(other.toPrecision(12))), CREDIT.otherNumberForm);
      }
      for (const synonym of this.synonyms.get(term) ?? []) offer(offers, synonym, CREDIT.synonym);
      for (const phrase of this.phrases.get(term) ?? []) {
        if (!phrase.terms.every((part, step) => content[index + step]?.term === part)) continue;
        names.push(phrase.name);
        for (const implied of phrase.implies) offer(offers, implied, CREDIT.abbreviation);
      }
    });
    return { offers, names };
  }

  private addPhrase(terms: number[], implies: number[], name: string): void {
    if (terms[0] !== undefined) addTo(this.phrases, terms[0], { terms, implies, name });
  }
}
