import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { addTo } from '../../base/lists';
import { memoize } from '../../base/once';
import { TYPOS } from '../tuning';
import { COUNTING_WORDS } from '../../base/quantity/number-words';
import { STOP_WORDS } from '../../base/stop-words';
import { americanSpelling, BASE_FORMS } from './english';

/** The term of a word that carries no meaning of its own. */
export const NO_TERM = -1;

export interface Word {
  /** The word in lower case, without apostrophes or accents. */
  plain: string;
  term: number;
  /** Whether it names a number, such as "ten" or "half". */
  isNumberWord: boolean;
}

/** One way of writing a word, as an entry in a chain of the vocabulary's hash table. */
interface Spelling extends Word {
  /** Its place among the vocabulary's `letters`. */
  from: number;
  length: number;
  next: Spelling | undefined;
}

const BUCKETS = 2 ** 16;
const LONGEST_CHAIN = 8;

const sortedLetters = (word: string): string => Array.from(word).sort().join('');

function isTypoOf(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 1) return false;
  const edits = distance(typed, known);
  return edits === 1 || (edits === 2 && sortedLetters(typed) === sortedLetters(known));
}

/** Gives each stem and each number an id, so that the rest of the matcher compares integers. */
export class Vocabulary {
  private readonly word = memoize((lower: string) => this.newWord(lower));
  private readonly buckets = new Array<Spelling | undefined>(BUCKETS).fill(undefined);
  /** The character codes of every spelling, end to end. */
  private readonly letters: number[] = [];
  private readonly terms = new Map<string | number, number>();
  /** The words that a typo may stand for, by their first letter. */
  private readonly byInitial = new Map<string, Word[]>();
  private knownTerms = Infinity;

  get size(): number {
    return this.terms.size;
  }

  /** Returns the word at an offset of a text. A `Map` needs a copy of each word, and makes look-back a sixth slower. */
  wordAt(text: string, codes: Uint16Array, start: number, end: number): Word {
    const { letters } = this;
    const length = end - start;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (codes[at] ?? 0)) | 0;
    const bucket = (hash ^ (hash >>> 16)) & (BUCKETS - 1);
    let chain = 0;
    for (let known = this.buckets[bucket]; known; known = known.next, chain++) {
      if (known.length !== length) continue;
      let at = 0;
      while (at < length && letters[known.from + at] === codes[start + at]) at++;
      if (at === length) return known;
    }
    return this.addSpelling(text.slice(start, end), bucket, chain < LONGEST_CHAIN);
  }

  private addSpelling(written: string, bucket: number, hasRoom: boolean): Spelling {
    const { plain, term, isNumberWord } = this.word(written.toLowerCase());
    const { length } = written;
    const spelling = {
      plain,
      term,
      isNumberWord,
      from: this.letters.length,
      length,
      next: this.buckets[bucket],
    };
    if (!hasRoom) return spelling;
    for (let at = 0; at < length; at++) this.letters.push(written.charCodeAt(at));
    return (this.buckets[bucket] = spelling);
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

  private newWord(lower: string): Word {
    const plain = /^[a-z]*$/.test(lower) ? lower : lower.normalize('NFKD').replace(/['’]s$|['’\p{M}]/gu, '');
    const isNumberWord = COUNTING_WORDS.has(plain);
    if (plain.length < 2 || STOP_WORDS.has(plain)) return { plain, term: NO_TERM, isNumberWord };
    const term = this.intern(stemmer(americanSpelling(BASE_FORMS.get(plain) ?? plain)));
    if (term < this.knownTerms || plain.length < TYPOS.shortestWord) return { plain, term, isNumberWord };
    const meant = this.byInitial.get(plain.charAt(0))?.find((known) => isTypoOf(plain, known.plain));
    return { plain, term: meant?.term ?? term, isNumberWord };
  }

  private intern(key: string | number): number {
    let term = this.terms.get(key);
    if (term === undefined) this.terms.set(key, (term = this.terms.size));
    return term;
  }
}
