// A run of tokens, and the ways in which the stance rules cut one into sentences and clauses.
import { isAbbreviation } from '../../base/abbreviations';
import { isWord, type Token } from './tokens';

/** Some tokens of a claim or a post, and the text that their offsets point into. */
export interface TokenSpan {
  text: string;
  tokens: readonly Token[];
  /** The sentences that it was joined from. Splitting gives them back, with what is cached on them. */
  pieces: readonly TokenSpan[] | undefined;
  /** The results of `memoizeBySpan` are kept here, because a weak map costs the garbage collector far more. */
  cache: unknown[] | undefined;
}

export function spanOf(text: string, tokens: readonly Token[], pieces?: readonly TokenSpan[]): TokenSpan {
  return { text, tokens, pieces, cache: undefined };
}

const SENTENCE_END = /[.!?;]["'”’)]?\s|\n/;
const PAUSE = /[,.;:()|—–\n]| --? /;
const CONJUNCTIONS: ReadonlySet<string> = new Set(
  'and but so because if when whenever unless until while whereas although though since which'.split(' '),
);
const OPEN_BRACKET = /(?:^|[^=x×*/+(:-] )\([^()]*$/;
const LONGEST_BRACKET = 300;
/** A closing remark says what a rule is good for, as in ", making it harder to see". */
const REMARK = /, (?:\w+ly )?(?!including|starting|during|excluding|depending|using|assuming)[a-z]{2,}ing /;

/** Returns the text from the first token of a span to its last, or from the first of some of its tokens. */
export const textOf = (span: TokenSpan, tokens = span.tokens): string =>
  span.text.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0);

/** Returns the text between a token and the one before it. */
export const gapBefore = ({ text, tokens }: TokenSpan, index: number): string =>
  index > 0 ? text.slice(tokens[index - 1]?.end, tokens[index]?.start) : '';

/** Returns the terms of the nearest words on one side of a token, nearest first. */
export function neighbours({ tokens }: TokenSpan, index: number, step: 1 | -1, most: number): number[] {
  const found: number[] = [];
  for (let at = index + step; at >= 0 && at < tokens.length && found.length < most; at += step) {
    const token = tokens[at];
    if (token && isWord(token)) found.push(token.term);
  }
  return found;
}

let cacheSlots = 0;

/** Wraps a function so that it runs once for each span, or for each sentence of a post. */
export function memoizeBySpan<Value, Owner extends Pick<TokenSpan, 'cache'> = TokenSpan, Context = void>(
  compute: (owner: Owner, context: Context) => Value,
): typeof compute {
  const slot = cacheSlots++;
  return (owner, context) => {
    const cache = (owner.cache ??= new Array<unknown>(cacheSlots));
    return (cache[slot] ??= compute(owner, context)) as Value;
  };
}

/** Cuts a span before each token that passes a test. */
export function splitSpan(
  span: TokenSpan,
  startsPiece: (gap: string, token: Token, index: number) => boolean,
): TokenSpan[] {
  const { text, tokens, pieces } = span;
  const starts: number[] = [];
  tokens.forEach((token, index) => {
    if (index === 0 || startsPiece(gapBefore(span, index), token, index)) starts.push(index);
  });
  if (starts.length === 1) return [span];
  return starts.map((from, at) => {
    const to = starts[at + 1] ?? tokens.length;
    const piece = pieces?.find((each) => each.tokens[0] === tokens[from] && each.tokens.length === to - from);
    return piece ?? spanOf(text, tokens.slice(from, to));
  });
}

/** Splits a span into its sentences, and into the items or rows that semicolons part. */
export const sentencesOf = memoizeBySpan((span) => {
  let depth = 0;
  return splitSpan(span, (gap, _, index) => {
    if (gap === ' ') return false;
    if (/[()]/.test(gap)) depth = Math.max(0, depth + gap.split('(').length - gap.split(')').length);
    if (!SENTENCE_END.test(gap) || (depth > 0 && gap === '; ')) return false;
    const end = span.tokens[index - 1]?.end ?? 0;
    return !/^\. \W*$/.test(gap) || !isAbbreviation(span.text, end);
  });
});

const clausesOf = memoizeBySpan((span) =>
  splitSpan(span, (gap, { plain }) => CONJUNCTIONS.has(plain) || (gap !== ' ' && PAUSE.test(gap))),
);

/** Returns the tokens of the clause that a token is in. */
export const clauseWith = (span: TokenSpan, token: Token): readonly Token[] =>
  clausesOf(span).find(({ tokens }) => tokens.includes(token))?.tokens ?? [];

/** Returns a sentence without its closing remark, and without what stands in brackets that are no formula's. */
export const coreOf = memoizeBySpan((span): TokenSpan => {
  const { text, tokens } = span;
  const remark = textOf(span).search(REMARK);
  if (remark < 0 && !textOf(span).includes('(')) return span;
  const opening = tokens[0]?.start ?? 0;
  const core = tokens.filter(
    ({ start }) =>
      (remark < 0 || start < opening + remark) &&
      !OPEN_BRACKET.test(text.slice(Math.max(opening, start - LONGEST_BRACKET), start)),
  );
  return core.filter(isWord).length >= 2 ? spanOf(text, core) : span;
});
