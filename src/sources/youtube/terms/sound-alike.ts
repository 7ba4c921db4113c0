// Speech recognition gets a strange word's consonants right, and its vowels, spelling and word breaks wrong.
// So a near spelling is corrected only if it sounds the same: "revolution" is no "resolution".
import { distance } from 'fastest-levenshtein';
import { addTo } from '../../../base/lists';
import { memoize } from '../../../base/once';
import { type PhraseMatch, type WordToken, wordsIn } from './phrases';

// These lengths are in letters. The shorter a term, the more everyday words lie near it.
const SHORTEST_TERM = 6;
const SHORT_TERM_SAME_START = 3;
const TWO_EDITS_FROM = 10;
const ANY_TYPO_FROM = 12;
const SHORT_WORD = 2;
const MAX_WORDS = 4;

const ENDING = /^(?:|e?[sdr]|e|ers?|rs|ing|ion|y|ies)$/;

interface Term {
  spelling: string;
  words: string[];
  letters: string;
  /** The number of letters in its singular. */
  size: number;
}

function consonantsOf(word: string): string {
  return word
    .replace(/ph/g, 'f')
    .replace(/c(?=[eiy])|z/g, 's')
    .replace(/ch?|q/g, 'k')
    .replace(/ew|igh|[aeiouy]/g, '')
    .replace(/(.)\1+/g, '$1');
}

function joinSounds(first: string, second: string): string {
  return first + (first[first.length - 1] === second[0] ? second.slice(1) : second);
}

/** Detects another form of the same word, such as "launched" beside "launcher", which is not a mishearing. */
function differsInEnding(heard: string, term: string): boolean {
  let shared = 0;
  while (shared < heard.length && heard[shared] === term[shared]) shared++;
  return heard !== term && ENDING.test(heard.slice(shared)) && ENDING.test(term.slice(shared));
}

function isMishearing(words: readonly string[], term: Term): boolean {
  const heard = words.join('');
  // A short word is rarely part of a term: "command or" is not "commander".
  if (words.length > term.words.length && words.some((word) => word.length <= SHORT_WORD)) return false;
  if (differsInEnding(heard, term.letters)) return false;
  if (term.size === SHORTEST_TERM && !term.letters.startsWith(heard.slice(0, SHORT_TERM_SAME_START))) {
    return false;
  }
  return distance(heard, term.letters) <= (term.size >= TWO_EDITS_FROM ? 2 : 1);
}

/** Finds misheard forms of some terms. A term that is already spelled right is found with no correction. */
export class SoundAlikes {
  private readonly bySound = new Map<string, Term[]>();
  private readonly beginnings = new Set<string>(['']);
  private readonly longWords: Term[] = [];
  private readonly shortWords = new Set<string>();
  private readonly soundOf = memoize(consonantsOf);

  constructor(spellings: readonly string[]) {
    for (const spelling of spellings) {
      const size = wordsIn(spelling).join('').length;
      if (size < SHORTEST_TERM || !/^[\p{L} -]+$/u.test(spelling)) continue;
      this.add(spelling, size);
      if (!spelling.endsWith('s')) this.add(`${spelling.replace(/(?<=[^aeiou])y$/, 'ie')}s`, size);
    }
  }

  longestAt(tokens: readonly WordToken[], position: number): PhraseMatch<string | null> | undefined {
    let found: PhraseMatch<string | null> | undefined;
    let sound = '';
    for (let length = 1; length <= MAX_WORDS; length++) {
      const token = tokens[position + length - 1];
      if (!token || (length > 1 && !token.joins)) break;
      // No term is split at a short word, and most of speech is short words.
      if (token.word.length <= SHORT_WORD && !this.shortWords.has(token.word)) break;
      sound = joinSounds(sound, this.soundOf(token.word));
      if (!this.beginnings.has(sound)) break;
      const terms = this.bySound.get(sound);
      if (!terms) continue;
      const words = tokens.slice(position, position + length).map((each) => each.word);
      if (terms.some((term) => term.words.join(' ') === words.join(' '))) found = { value: null, length };
      else {
        const meant = terms.find((term) => isMishearing(words, term));
        if (meant) found = { value: meant.spelling, length };
      }
    }
    return found ?? this.typoOf(tokens[position]?.word ?? '');
  }

  private add(spelling: string, size: number): void {
    const words = wordsIn(spelling);
    const term = { spelling, words, letters: words.join(''), size };
    const sound = words.map(consonantsOf).reduce(joinSounds);
    addTo(this.bySound, sound, term);
    for (let length = 1; length <= sound.length; length++) this.beginnings.add(sound.slice(0, length));
    for (const word of words) if (word.length <= SHORT_WORD) this.shortWords.add(word);
    if (words.length === 1 && term.size >= ANY_TYPO_FROM) this.longWords.push(term);
  }

  private typoOf(word: string): PhraseMatch<string> | undefined {
    if (word.length < ANY_TYPO_FROM - 1) return undefined;
    const meant = this.longWords.find(
      (term) =>
        distance(word, term.letters) === 1 && word[0] === term.letters[0] && isMishearing([word], term),
    );
    return meant && { value: meant.spelling, length: 1 };
  }
}
