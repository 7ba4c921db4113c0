import { NEGATIONS } from '../../../../base/stop-words';
import { REFUSALS, REMOVALS } from '../../../text/english';
import type { Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';

/** One side of a comparison: some tokens, and the text that their offsets point into. */
export interface Side {
  text: string;
  tokens: readonly Token[];
}

const SENTENCE_END = /[.!?;]["'”’)]?\s|\n/;
const BRACKET = /[()]/;
const PAUSE = /[,.;:()|—–\n]| --? /;
const CONJUNCTIONS: ReadonlySet<string> = new Set(
  'and but so because if when whenever unless until while whereas although though since which'.split(' '),
);

export const isWord = ({ term, quantity }: Token): boolean => term !== NO_TERM && !quantity;

export const denies = ({ plain }: Token): boolean => NEGATIONS.has(plain) || REMOVALS.has(plain);

export const soundsNegative = (token: Token): boolean => denies(token) || REFUSALS.has(token.plain);

/** The text from the first of some tokens to the last. */
export const spell = ({ text, tokens }: Side): string =>
  text.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0);

/** What stands between a token and the one before. */
export const gapBefore = ({ text, tokens }: Side, index: number): string =>
  index > 0 ? text.slice(tokens[index - 1]?.end, tokens[index]?.start) : '';

const opensClause = (side: Side, index: number): boolean =>
  CONJUNCTIONS.has(side.tokens[index]?.plain ?? '') || PAUSE.test(gapBefore(side, index));

/** The clause that a token is in, as the index of its first token and the index after its last. */
export function clauseAround(side: Side, index: number): [from: number, to: number] {
  let [from, to] = [index, index + 1];
  while (from > 0 && !opensClause(side, from)) from--;
  while (to < side.tokens.length && !opensClause(side, to)) to++;
  return [from, to];
}

/** The nearest words on one side of a token, nearest first. */
export function neighbours({ tokens }: Side, index: number, step: 1 | -1, most: number): Token[] {
  const found: Token[] = [];
  for (let at = index + step; at >= 0 && at < tokens.length && found.length < most; at += step) {
    const token = tokens[at];
    if (token && isWord(token)) found.push(token);
  }
  return found;
}

// What is worked out hangs on the tokens themselves: a weak map costs the garbage collector far more.
const KNOWN = Symbol('known');
const PIECES = Symbol('pieces');
type Remembering = Side['tokens'] & { [KNOWN]?: unknown[]; [PIECES]?: readonly Token[][] };
let slots = 0;

/** The tokens of several sentences as one list, which shares with each what is worked out for it. */
export const joinTokens = (pieces: readonly Token[][]): Token[] =>
  Object.assign(([] as Token[]).concat(...pieces), { [PIECES]: pieces });

const stretchOf = (tokens: Remembering, from: number, to = tokens.length): Token[] =>
  tokens[PIECES]?.find((piece) => piece[0] === tokens[from] && piece.length === to - from) ??
  tokens.slice(from, to);

/** Works something out once for each side. */
export function perSide<Value>(read: (side: Side) => Value): (side: Side) => Value {
  const slot = slots++;
  return (side) => {
    const tokens: Remembering = side.tokens;
    const values = (tokens[KNOWN] ??= new Array<unknown>(slots));
    return (values[slot] ??= read(side)) as Value;
  };
}

const ASIDE = /(?:^|[^=x×*/+(:-] )\([^()]*$/;
const LONGEST_ASIDE = 300;

/** A closing remark on what a rule is good for: ", making it harder to see". */
const COMMENTARY =
  /, (?:\w+ly )?(?!including|starting|during|excluding|depending|using|assuming)[a-z]{2,}ing /;

/** Without a closing remark, and without what stands in brackets that are no formula's. */
export const coreOf = perSide((side): Side => {
  const { text, tokens } = side;
  const written = spell(side);
  const remark = written.search(COMMENTARY);
  if (remark < 0 && !written.includes('(')) return side;
  const opening = tokens[0]?.start ?? 0;
  const core = tokens.filter(
    ({ start }) =>
      (remark < 0 || start < opening + remark) &&
      !ASIDE.test(text.slice(Math.max(opening, start - LONGEST_ASIDE), start)),
  );
  return core.filter(isWord).length >= 2 ? { text, tokens: core } : side;
});

/** Its sentences, and the items or rows that semicolons part. */
export const sentencesOf = perSide((side): Side[] => {
  const { text, tokens } = side;
  const starts = tokens.length > 0 ? [0] : [];
  let depth = 0;
  for (let index = 1; index < tokens.length; index++) {
    const gap = gapBefore(side, index);
    if (gap === ' ') continue;
    if (BRACKET.test(gap)) depth = Math.max(0, depth + gap.split('(').length - gap.split(')').length);
    const followsEg = tokens[index - 1]?.plain === 'g';
    const isInAside = depth > 0 && gap === '; ';
    if (SENTENCE_END.test(gap) && !followsEg && !isInAside) starts.push(index);
  }
  return starts.length === 1
    ? [side]
    : starts.map((from, at) => ({ text, tokens: stretchOf(tokens, from, starts[at + 1]) }));
});
