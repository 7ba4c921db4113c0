import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { addTo } from '../../base/lists';
import { memoize } from '../../base/once';
import { COUNTING_WORDS } from '../../base/quantity/number-words';
import { NEGATIONS, STOP_WORDS } from '../../base/stop-words';
import { TYPOS } from '../tuning';
import { americanSpelling, BASE_FORMS } from './english';

/** The term of a word that carries no meaning of its own. */
export const NO_TERM = -1;

export interface Word {
  written: string;
  /** The word in lower case, without apostrophes or accents. */
  plain: string;
  term: number;
  /** Whether it names a number, such as "ten" or "half". */
  isNumberWord: boolean;
  isNegation: boolean;
}

const CACHE_SLOTS = 2 ** 16;

const sortedLetters = (word: string): string => Array.from(word).sort().join('');

function isTypoOf(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 1) return false;
  const edits = distance(typed, known);
  return edits === 1 || (edits === 2 && sortedLetters(typed) === sortedLetters(known));
}

/** Gives each stem and each number an id, so that the rest of the matcher compares integers. */
export class Vocabulary {
  private readonly word = memoize((written: string) => this.newWord(written));
  /** The last word with each hash. */
  private readonly cache = new Array<Word | undefined>(CACHE_SLOTS).fill(undefined);
  private readonly terms = new Map<string | number, number>();
  /** The words that a typo may stand for, by their first letter. */
  private readonly byInitial = new Map<string, Word[]>();
  private knownTerms = Infinity;

  get size(): number {
    return this.terms.size;
  }

  /** Returns the word at an offset of a text. The cache saves the copy of each word that a `Map` needs for its key. */
  wordAt(text: string, codes: Uint16Array, start: number, end: number): Word {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (codes[at] ?? 0)) | 0;
    const slot = (hash ^ (hash >>> 16)) & (CACHE_SLOTS - 1);
    const known = this.cache[slot];
    if (known?.written.length === end - start) {
      let at = start;
      while (at < end && known.written.charCodeAt(at - start) === codes[at]) at++;
      if (at === end) return known;
    }
    return (this.cache[slot] = this.word(text.slice(start, end)));
  }

  number(value: number): number {
    return this.intern(value);
  }

  /** From now on, a word that the manual lacks may be a typo of one of these. A word that it has never is. */
  acceptTyposOf(words: Iterable<string>): void {
    for (const plain of new Set(words)) {
      if (plain.length >= TYPOS.shortestWord) addTo(this.byInitial, plain.charAt(0), this.word(plain));
    }
    this.knownTerms = this.size;
  }

  private newWord(written: string): Word {
    const lower = written.toLowerCase();
    const plain = /^[a-z]*$/.test(lower) ? lower : lower.normalize('NFKD').replace(/['’]s$|['’\p{M}]/gu, '');
    const term = lower === written ? this.termOf(plain) : this.word(lower).term;
    return {
      written,
      plain,
      term,
      isNumberWord: COUNTING_WORDS.has(plain),
      isNegation: NEGATIONS.has(plain),
    };
  }

  private termOf(plain: string): number {
    if (plain.length < 2 || STOP_WORDS.has(plain)) return NO_TERM;
    const term = this.intern(stemmer(americanSpelling(BASE_FORMS.get(plain) ?? plain)));
    if (term < this.knownTerms || plain.length < TYPOS.shortestWord) return term;
    return this.byInitial.get(plain.charAt(0))?.find((known) => isTypoOf(plain, known.plain))?.term ?? term;
  }

  private intern(key: string | number): number {
    let term = this.terms.get(key);
    if (term === undefined) this.terms.set(key, (term = this.terms.size));
    return term;
  }
}
