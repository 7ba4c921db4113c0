import { addTo } from '../../base/lists';
import type { Amount } from '../../base/quantity/number';
import type { GlossaryEntry } from '../../manual/types';
import { THESAURUS } from '../text/english';
import { termsOf, type Token, tokenize } from '../text/tokens';
import { NO_TERM, type Vocabulary } from '../text/vocabulary';
import { CREDIT } from '../tuning';
import { TermCredits } from './credits';

interface Phrase {
  terms: number[];
  /** What a text that holds the phrase also says, in other words. */
  implies: number[];
  /** The name as the glossary or the configuration spells it. */
  name: string;
}

/** What a title or a sentence says, in the manual's terms. */
export interface Terms {
  /** Its distinct terms, in order of first use. */
  terms: number[];
  credits: TermCredits;
  /** The names from the manual's glossary and from `manual.terms` that it uses. */
  names: string[];
}

/** Whether a number can be written both as a percentage and as a fraction, as 50% and 0.5 can. */
const hasOtherForm = ({ kind, value }: Amount): boolean => kind === 'percent' || value < 1;

function startsAt(terms: readonly number[], index: number, phrase: readonly number[]): boolean {
  if (index + phrase.length > terms.length) return false;
  for (let step = 1; step < phrase.length; step++) if (terms[index + step] !== phrase[step]) return false;
  return true;
}

/** Knows the subject's own terms, and which words can stand for which. */
export class Synonyms {
  private readonly phrases = new Map<number, Phrase[]>();
  private readonly alike = new Map<number, number[]>();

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
      for (const term of terms) for (const other of terms) addTo(this.alike, term, other);
    }
  }

  /** Returns the terms that some tokens have or imply, and the subject's names among them. */
  expand(tokens: readonly Token[]): Terms {
    const credits = new TermCredits();
    const names: string[] = [];
    const terms: number[] = [];
    const distinct: number[] = [];
    for (const { term, quantity } of tokens) {
      if (term === NO_TERM) continue;
      terms.push(term);
      if (credits.get(term) < 1) distinct.push(term);
      credits.raise(term, 1);
      if (!quantity || !hasOtherForm(quantity)) continue;
      const other = quantity.kind === 'percent' ? quantity.value / 100 : quantity.value * 100;
      credits.raise(this.vocabulary.number(Number(other.toPrecision(12))), CREDIT.otherNumberForm);
    }
    terms.forEach((term, index) => {
      const synonyms = this.alike.get(term);
      if (synonyms) for (const synonym of synonyms) credits.raise(synonym, CREDIT.synonym);
      const phrases = this.phrases.get(term);
      if (!phrases) return;
      for (const phrase of phrases) {
        if (!startsAt(terms, index, phrase.terms)) continue;
        names.push(phrase.name);
        for (const implied of phrase.implies) credits.raise(implied, CREDIT.abbreviation);
      }
    });
    return { terms: distinct, credits, names };
  }

  /** Whether some terms have a term, or one that can stand for it. */
  isAmong(term: number, terms: ReadonlySet<number>): boolean {
    return terms.has(term) || (this.alike.get(term)?.some((other) => terms.has(other)) ?? false);
  }

  areAlike(one: number, other: number): boolean {
    return one !== NO_TERM && (one === other || (this.alike.get(one)?.includes(other) ?? false));
  }

  /** Whether one of the subject's own terms starts at a token. */
  startsName(tokens: readonly Token[], index: number): boolean {
    const fits = ({ terms }: Phrase): boolean =>
      terms.every((term, step) => tokens[index + step]?.term === term);
    return this.phrases.get(tokens[index]?.term ?? NO_TERM)?.some(fits) ?? false;
  }

  private addPhrase(terms: number[], implies: number[], name: string): void {
    if (terms[0] !== undefined) addTo(this.phrases, terms[0], { terms, implies, name });
  }
}
