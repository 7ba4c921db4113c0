import { NEGATIONS } from './text/english';
import type { Token } from './text/tokens';
import { NO_TERM } from './text/vocabulary';
import type { Conflict } from './types';

/** Some tokens, and the text that their offsets point into. */
export interface Side {
  text: string;
  tokens: readonly Token[];
}

export interface Disagreement extends Conflict {
  about: 'number' | 'denial';
}

const REACH = 3;

function neighbours({ tokens }: Side, index: number, step: 1 | -1, most: number): Token[] {
  const found: Token[] = [];
  for (let at = index + step; at >= 0 && at < tokens.length && found.length < most; at += step) {
    const token = tokens[at];
    if (token && token.term !== NO_TERM && !token.quantity) found.push(token);
  }
  return found;
}

function unitOf({ text, tokens }: Side, index: number): Token | undefined {
  const [number, next] = [tokens[index], tokens[index + 1]];
  if (!number || !next || next.term === NO_TERM || next.quantity || number.quantity?.kind !== 'plain')
    return undefined;
  return /^[ -]?$/.test(text.slice(number.end, next.start)) ? next : undefined;
}

export function spellNumber(side: Side, index: number): string {
  const number = side.tokens[index];
  return side.text.slice(number?.start, (unitOf(side, index) ?? number)?.end);
}

function sameValue(one: Token, other: Token): boolean {
  if (!one.quantity || !other.quantity) return false;
  const share = ({ value, kind }: NonNullable<Token['quantity']>): number =>
    kind === 'percent' ? value / 100 : value;
  return one.term === other.term || Math.abs(share(one.quantity) - share(other.quantity)) < 1e-9;
}

const unmatched = (side: Side, other: Side): number[] =>
  side.tokens.flatMap((token, index) =>
    token.quantity && !other.tokens.some((theirs) => sameValue(token, theirs)) ? [index] : [],
  );

/** How alike the places of two numbers are: their unit, and the words on either side. */
function likeness(manual: Side, ours: number, post: Side, theirs: number): number {
  const [kind, otherKind] = [manual.tokens[ours]?.quantity?.kind, post.tokens[theirs]?.quantity?.kind];
  const unit = unitOf(manual, ours);
  let alike =
    kind !== otherKind ? -1 : kind !== 'plain' || (unit && unit.term === unitOf(post, theirs)?.term) ? 1 : 0;
  const beside = new Set(
    [...neighbours(post, theirs, -1, REACH), ...neighbours(post, theirs, 1, REACH)].map(({ term }) => term),
  );
  for (const { term } of [...neighbours(manual, ours, -1, REACH), ...neighbours(manual, ours, 1, REACH)]) {
    if (beside.has(term)) alike += 0.5;
  }
  return alike;
}

function numberConflict(manual: Side, post: Side): Disagreement | undefined {
  let best: { ours: number; theirs: number; alike: number } | undefined;
  const theirNumbers = unmatched(post, manual);
  for (const ours of unmatched(manual, post)) {
    for (const theirs of theirNumbers) {
      const alike = likeness(manual, ours, post, theirs);
      if (alike > (best?.alike ?? 1)) best = { ours, theirs, alike };
    }
  }
  return (
    best && { about: 'number', manual: spellNumber(manual, best.ours), post: spellNumber(post, best.theirs) }
  );
}

/** The words that a negation of one side applies to, where the other side has them and denies nothing. */
function denial(side: Side, other: Side): [denied: string, stated: string] | undefined {
  if (other.tokens.some(({ plain }) => NEGATIONS.has(plain))) return undefined;
  for (const [index, token] of side.tokens.entries()) {
    if (!NEGATIONS.has(token.plain) || token.plain === 'without') continue;
    const scope = neighbours(side, index, 1, REACH).filter(({ plain }) => plain !== 'longer');
    const stated = scope.flatMap(({ term }) => other.tokens.find((theirs) => theirs.term === term) ?? []);
    if (stated.length === 0 || stated[0]?.term !== scope[0]?.term) continue;
    return [side.text.slice(token.start, scope[0]?.end), other.text.slice(stated[0]?.start, stated[0]?.end)];
  }
  return undefined;
}

export function disagreement(manual: Side, post: Side): Disagreement | undefined {
  const numbers = numberConflict(manual, post);
  if (numbers) return numbers;
  const byManual = denial(manual, post);
  if (byManual) return { about: 'denial', manual: byManual[0], post: byManual[1] };
  const byPost = denial(post, manual);
  return byPost && { about: 'denial', manual: byPost[1], post: byPost[0] };
}
