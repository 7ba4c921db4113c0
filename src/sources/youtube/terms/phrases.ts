export interface WordToken {
  /** The word, in lower case. */
  word: string;
  start: number;
  end: number;
  /** True if it can continue a phrase: at most a space or a hyphen separates it from the previous token. */
  joins: boolean;
}

/** Letters and digits are separate tokens, so that "Game4X" and "Game 4X" are one phrase. */
const TOKEN = /[\p{L}\p{M}]+[#+]?|\p{N}+/gu;
const JOINER = /^[\t\u00a0\-‐‑]$/;

function tokenize(text: string): WordToken[] {
  const tokens: WordToken[] = [];
  let end = 0;
  for (const { 0: typed, index: start } of text.matchAll(TOKEN)) {
    const joins =
      start === end || (start === end + 1 && (text[end] === ' ' || JOINER.test(text.charAt(end))));
    end = start + typed.length;
    tokens.push({ word: typed.toLowerCase(), start, end, joins });
  }
  return tokens;
}

export function wordsIn(phrase: string): string[] {
  return tokenize(phrase).map((token) => token.word);
}

/** Some tokens from a known position on, and what they stand for. */
export interface PhraseMatch<Value> {
  value: Value;
  length: number;
}

interface TrieNode<Value> {
  value?: Value;
  next: Map<string, TrieNode<Value>>;
}

/** Finds phrases as whole words, in any letter case. */
export class Phrases<Value> {
  private readonly root: TrieNode<Value> = { next: new Map() };

  /** The first value given for a phrase stays. */
  add(phrase: string, value: Value): void {
    let node = this.root;
    for (const word of wordsIn(phrase)) {
      const next = node.next.get(word) ?? { next: new Map<string, TrieNode<Value>>() };
      node.next.set(word, next);
      node = next;
    }
    node.value ??= value;
  }

  longestAt(tokens: readonly WordToken[], position: number): PhraseMatch<Value> | undefined {
    let found: PhraseMatch<Value> | undefined;
    let node: TrieNode<Value> | undefined = this.root;
    for (let length = 1; node; length++) {
      const token = tokens[position + length - 1];
      if (!token || (length > 1 && !token.joins)) break;
      node = node.next.get(token.word);
      if (node?.value !== undefined) found = { value: node.value, length };
    }
    return found;
  }
}

/** A part of a text, and what it stands for. */
export type Stretch<Value> = Record<'start' | 'end', number> & { value: Value };

/** Walks a text from the left, and yields each stretch that `findAt` knows. Stretches never overlap. */
export function* scan<Value>(
  text: string,
  findAt: (tokens: readonly WordToken[], position: number) => PhraseMatch<Value> | undefined,
): Generator<Stretch<Value>> {
  const tokens = tokenize(text);
  for (let position = 0; position < tokens.length;) {
    const found = findAt(tokens, position);
    const first = tokens[position];
    position += found?.length ?? 1;
    if (found) yield { value: found.value, start: first?.start ?? 0, end: tokens[position - 1]?.end ?? 0 };
  }
}
