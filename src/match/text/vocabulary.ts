import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { TYPOS } from '../tuning';
import { americanSpelling, BASE_FORMS, STOP_WORDS } from './english';

/** The term of a word that carries no meaning of its own. */
export const NO_TERM = -1;

export interface Word {
  /** In lower case, without apostrophes or accents. */
  plain: string;
  term: number;
}

const sortedLetters = (word: string): string => Array.from(word).sort().join('');

function isTypoOf(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 1) return false;
  const edits = distance(typed, known);
  return edits === 1 || (edits === 2 && sortedLetters(typed) === sortedLetters(known));
}

/** Gives each stem and each number an id, so that the rest of the matcher compares integers. */
export class Vocabulary {
  private readonly words = new Map<string, Word>();
  private readonly terms = new Map<string | number, number>();
  private readonly spellings = new Map<string, Word[]>();
  private knownTerms = Infinity;

  get size(): number {
    return this.terms.size;
  }

  word(written: string): Word {
    let word = this.words.get(written);
    if (!word) {
      const lower = written.toLowerCase();
      word = lower === written ? this.newWord(lower) : this.word(lower);
      this.words.set(written, word);
    }
    return word;
  }

  number(value: number): number {
    return this.intern(value);
  }

  /** From now on, a word that the manual lacks may be a typo of one of these. Words it has never are. */
  forgiveTyposOf(words: Iterable<string>): void {
    for (const plain of new Set(words)) {
      if (plain.length < TYPOS.shortestWord) continue;
      const similar = this.spellings.get(plain.charAt(0)) ?? [];
      similar.push(this.word(plain));
      this.spellings.set(plain.charAt(0), similar);
    }
    this.knownTerms = this.size;
  }

  private newWord(lower: string): Word {
    const plain = /^[a-z]*$/.test(lower) ? lower : lower.normalize('NFKD').replace(/['’]s$|['’\p{M}]/gu, '');
    if (STOP_WORDS.has(plain)) return { plain, term: NO_TERM };
    const term = this.intern(stemmer(americanSpelling(BASE_FORMS.get(plain) ?? plain)));
    if (term < this.knownTerms || plain.length < TYPOS.shortestWord) return { plain, term };
    const meant = this.spellings.get(plain.charAt(0))?.find((known) => isTypoOf(plain, known.plain));
    return { plain, term: meant?.term ?? term };
  }

  private intern(key: string | number): number {
    let term = this.terms.get(key);
    if (term === undefined) this.terms.set(key, (term = this.terms.size));
    return term;
  }
}
