export interface Token {
  /** In lower case. */
  word: string;
  start: number;
  end: number;
  /** Whether it can go on a phrase: at most a space or a hyphen parts it from the token before. */
  joins: boolean;
}

/** Letters and digits are separate tokens, so that "Game4X" and "Game 4X" are one phrase. */
const TOKEN = /[\p{L}\p{M}]+[#+]?|\p{N}+/gu;
const JOINER = /^[\t\u00a0\-‐‑]$/;

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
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
export interface Found<Value> {
  value: Value;
  length: number;
}

interface Branch<Value> {
  value?: Value;
  next: Map<string, Branch<Value>>;
}

/** Finds phrases as whole words, in any letter case. */
export class Phrases<Value> {
  private readonly root: Branch<Value> = { next: new Map() };

  /** The first value given for a phrase stays. */
  add(phrase: string, value: Value): void {
    let branch = this.root;
    for (const word of wordsIn(phrase)) {
      const next = branch.next.get(word) ?? { next: new Map<string, Branch<Value>>() };
      branch.next.set(word, next);
      branch = next;
    }
    branch.value ??= value;
  }

  longestAt(tokens: readonly Token[], position: number): Found<Value> | undefined {
    let found: Found<Value> | undefined;
    let branch: Branch<Value> | undefined = this.root;
    for (let length = 1; branch; length++) {
      const token = tokens[position + length - 1];
      if (!token || (length > 1 && !token.joins)) break;
      branch = branch.next.get(token.word);
      if (branch?.value !== undefined) found = { value: branch.value, length };
    }
    return found;
  }
}

/** Walks a text from the left, and gives each stretch that `findAt` knows. Stretches never overlap. */
export function* scan<Value>(
  text: string,
  findAt: (tokens: readonly Token[], position: number) => Found<Value> | undefined,
): Generator<{ value: Value; start: number; end: number }> {
  const tokens = tokenize(text);
  for (let position = 0; position < tokens.length;) {
    const found = findAt(tokens, position);
    const first = tokens[position];
    position += found?.length ?? 1;
    if (found) yield { value: found.value, start: first?.start ?? 0, end: tokens[position - 1]?.end ?? 0 };
  }
}
