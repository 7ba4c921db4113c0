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

interface Word {
  /** The word in lower case, without apostrophes or accents. */
  plain: string;
  term: number;
  /** Whether it names a number, such as "ten" or "half". */
  isNumberWord: boolean;
  isNegation: boolean;
  /** A short word of ASCII letters is known by these two, each of which holds five letters in six bits apiece. */
  head: number;
  tail: number;
}

const PACKED_LETTERS = 5;
const CACHE_BITS = 15;
/** The usual multiplier of Fibonacci hashing. */
const GOLDEN_RATIO = 0x9e3779b1;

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
  private readonly cache = new Array<Word | undefined>(2 ** CACHE_BITS).fill(undefined);
  private readonly terms = new Map<string | number, number>();
  /** The words that a typo may stand for, by their first letter. */
  private readonly byInitial = new Map<string, Word[]>();
  private knownTerms = Infinity;

  get size(): number {
    return this.terms.size;
  }

  /** Returns the word at an offset of a text. The cache saves the copy of each word that a `Map` needs for its key. */
  wordAt(text: string, codes: Uint16Array, start: number, end: number): Word {
    let head = 0;
    let tail = 0;
    for (let at = 0; at < end - start; at++) {
      const code = codes[start + at] ?? 0;
      if (code < 64 || code > 127 || at === 2 * PACKED_LETTERS) return this.word(text.slice(start, end));
      if (at < PACKED_LETTERS) head = (head << 6) | (code & 63);
      else tail = (tail << 6) | (code & 63);
    }
    const slot = Math.imul(head ^ Math.imul(tail, 31), GOLDEN_RATIO) >>> (32 - CACHE_BITS);
    const known = this.cache[slot];
    if (known?.head === head && known.tail === tail) return known;
    return (this.cache[slot] = Object.assign(this.word(text.slice(start, end)), { head, tail }));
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
    const isNumberWord = COUNTING_WORDS.has(plain);
    return { plain, term, isNumberWord, isNegation: NEGATIONS.has(plain), head: 0, tail: 0 };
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
