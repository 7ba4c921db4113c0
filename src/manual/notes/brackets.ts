// Finds markers in brackets, as in "(unverified #12)", and in comments.
import type { MarkerForm, Span } from '../types';
import { isOrdinaryUse, isTaskWord } from './purpose';
import { type FoundMarker, leadingWordPattern, phraseOf, wordingReader, wordPattern } from './wording';

export const MAX_REACH = 1000;

const WRAPPERS = [
  ['*', '*'],
  ['_', '_'],
  ['^', '^'],
  ['<sup>', '</sup>'],
  ['<small>', '</small>'],
  ['<em>', '</em>'],
  ['<i>', '</i>'],
  ['<mark>', '</mark>'],
] as const;
/** Matches what follows the word in "(unverified accounts cannot post)", where it is an adjective and marks nothing. */
const DESCRIBES = /^ (?!(?:and|as|at|but|by|for|here|in|on|since|so|until|with|yet)\b)[a-z]{2,}(?: \w|s$)/;

/** Returns the offset of the nearest `wanted` sign in the paragraph that no `other` sign pairs with. */
export function unpaired(
  source: string,
  from: number,
  step: 1 | -1,
  wanted: string,
  other: string,
): number | undefined {
  let depth = 0;
  let blank = false;
  for (let at = from; at >= 0 && at < source.length && Math.abs(at - from) < MAX_REACH; at += step) {
    const sign = source.charAt(at);
    if (sign === '\n' && blank) return undefined;
    blank = sign === '\n' || (blank && (sign === ' ' || sign === '\t'));
    if (source.startsWith(wanted, at)) {
      if (depth-- === 0) return at;
    } else if (source.startsWith(other, at)) depth++;
  }
  return undefined;
}

/** Widens a span to include the emphasis and the tags directly around it. */
export function withWrappers(source: string, span: Span): Span {
  let { start, end } = span;
  for (;;) {
    const wrapper = WRAPPERS.find(
      ([open, close]) => source.endsWith(open, start) && source.startsWith(close, end),
    );
    if (!wrapper) return { start, end };
    [start, end] = [start - wrapper[0].length, end + wrapper[1].length];
  }
}

export function bracketFinder(form: MarkerForm): (source: string) => FoundMarker[] {
  const { open, close } = form;
  const [word, leadingWord, readWording] = [wordPattern(form), leadingWordPattern(form), wordingReader(form)];

  /**
   * Finds a marker's closing bracket. Where its remark has an unpaired bracket, the closing emphasis shows the right
   * one.
   */
  function closingOf(source: string, opening: number, from: number): number | undefined {
    const paired = unpaired(source, from, 1, close, open);
    const emphasis = source.charAt(opening - 1);
    if (!/[*_]/.test(emphasis) || source[(paired ?? NaN) + close.length] === emphasis) return paired;
    const [restOfLine = ''] = source.slice(from, from + MAX_REACH).split('\n', 1);
    const found = restOfLine.indexOf(close + emphasis);
    return found < 0 || restOfLine.slice(0, found).includes(emphasis) ? paired : from + found;
  }

  function opensWithWord(body: string): boolean {
    const lead = leadingWord.exec(body)?.[0];
    return lead !== undefined && (isTaskWord(form.word) || !DESCRIBES.test(body.slice(lead.length)));
  }

  function markerAround(source: string, from: number, to: number): FoundMarker | undefined {
    if (!source.slice(Math.max(0, from - MAX_REACH), from).includes(open)) return undefined;
    const opening = unpaired(source, from - 1, -1, open, close);
    const isLinkTarget = opening !== undefined && open === '(' && source[opening - 1] === ']';
    if (opening === undefined || isLinkTarget) return undefined;
    const closing = closingOf(source, opening, to);
    if (closing === undefined) return undefined;
    const [before, rest] = [source.slice(opening + open.length, from), source.slice(to, closing)];
    if (isOrdinaryUse(source.slice(from, to), before, rest)) return undefined;
    const isEscaped = source[opening - 1] === '\\' && source[closing - 1] === '\\';
    const [first, last] = [opening - Number(isEscaped), closing + close.length];
    const isDoubled = open === '[' && source.endsWith(open, first) && source.startsWith(close, last);
    const after = last + Number(isDoubled);
    const target = close.endsWith(']') ? /^\(([^\s()]*)\)/.exec(source.slice(after, after + 300)) : null;
    const inner = { start: first - Number(isDoubled), end: after + (target?.[0].length ?? 0) };
    const { start, end } = withWrappers(source, inner);

    const body = source.slice(opening + open.length, closing - Number(isEscaped));
    const wording = readWording(body, target?.[1]);
    // A plain aside that happens to use the word is prose, and so is a link to a page of that name.
    const isMeant = isDoubled || start < inner.start || opensWithWord(body);
    const definesLink =
      source[start - 1] === '\n' && /^\]: \S+(?:\n|$)/.test(source.slice(end - 1, end + 300));
    const isLink = target ? wording.remark !== '' || !target[1]?.startsWith('http') : definesLink;
    if (wording.issues.length === 0 && (!isMeant || isLink)) return undefined;
    return { start, end, ...wording };
  }

  return (source) => {
    const markers: FoundMarker[] = [];
    for (const found of source.matchAll(word)) {
      const taken = markers.at(-1)?.end ?? 0;
      if (found.index < taken) continue;
      const marker = markerAround(source, found.index, found.index + found[0].length);
      if (marker && marker.start >= taken) markers.push(marker);
    }
    return markers;
  };
}

/** These are the comments of HTML, MDX, Hugo and Liquid, and Markdown's unused link definition. */
const COMMENTS = [
  ['<!-{2,5}', '-{2,5}>'],
  [String.raw`\{/\*`, String.raw`\*/\}`],
  [String.raw`\{\{-? ?/\*`, String.raw`\*/ ?-?\}\}`],
  [String.raw`\{%-? ?comment ?-?%\}`, String.raw`\{%-? ?endcomment ?-?%\}`],
  [String.raw`^\[(?://|comment)\]: (?:#|<>) [("]`, '[)"] *$'],
] as const;

/** Finds comments that open with the word. A comment that has it further on is text that was commented out. */
export function commentFinder(form: MarkerForm): (source: string) => FoundMarker[] {
  const body = String.raw`(\s{0,99}@?${phraseOf(form)}(?![a-z\d]|[_-][a-z]|(?<=to do) (?:this|that|so|it)\b)[^]{0,${MAX_REACH}}?)`;
  const comment = new RegExp(COMMENTS.map(([open, close]) => open + body + close).join('|'), 'gim');
  const readWording = wordingReader(form);
  return (source) =>
    [...source.matchAll(comment)].map((found) => {
      const [raw, ...bodies] = found;
      return {
        start: found.index,
        end: found.index + raw.length,
        ...readWording(bodies.find(Boolean) ?? ''),
      };
    });
}
