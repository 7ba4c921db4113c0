// Markers are found in a page's source, where their offsets are known, and swapped for tokens that
// pass through the Markdown parser. Where a token comes out tells what its marker belongs to.
import type { MarkerSettings } from './settings';
import type { Marker } from './types';

const MAX_REACH = 1000;

// Rare brackets: as punctuation, they leave the emphasis beside them as it was.
export const TOKEN_OPEN = '\u2983';
const TOKEN = /\u2983(\d*)\u2984/g;

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The offset of the nearest `wanted` sign that no `other` sign pairs with, inside one paragraph. */
function unpaired(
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

/** The first run of issue numbers, bare or linked. A number further on is part of the remark. */
function issuesPattern(prefix: string): RegExp {
  // Not the end of a word, nor an anchor in a link.
  const apart = /^[\w#]/.test(prefix) ? String.raw`(?<![\w/&]|\]\()` : '';
  const number = String.raw`${apart}\\?${escapeRegExp(prefix)} ?\d{1,9}(?!\w|-\w)`;
  const address = String.raw`<?https?://[^\s()]{1,200}/issues/\d{1,9}>?`;
  const one = String.raw`(?:\[${number}\](?:\([^\s()]{0,300}\))?|${number}|${address})`;
  return new RegExp(String.raw`${one}(?:(?:[\s,;/&+—–-]|and){0,8}${one}){0,20}`, 'i');
}

function numbersIn(run: string): number[] {
  const bare = run.replace(/\]\([^\s()]*\)/g, ' ').replace(/https?:\/\/\S{1,200}?\/issues\//g, ' ');
  return [...new Set((bare.match(/\d+/g) ?? []).map(Number))].filter((issue) => issue > 0);
}

/** Gives the function that finds a page's markers, in order. */
export function markerFinder(form: MarkerSettings): (source: string) => Marker[] {
  const open = form.open.replace(/^[*_]{1,3}(?=[^*_])/, '');
  const close = form.close.replace(/(?<=[^*_])[*_]{1,3}$/, '');
  const phrase = escapeRegExp(form.word).replace(/\s+/g, '\\s{1,20}');
  const word = new RegExp(`(?<![a-z])${phrase}(?![a-z])`, 'gi');
  const leadingWord = new RegExp(`^[\\s*_]{0,9}${phrase}[*_]{0,3}`, 'i');
  const issueRun = issuesPattern(form.issue_prefix);

  /** The emphasis that a marker opened with shows where it closes, even if its remark has an odd bracket. */
  function closingOf(source: string, opening: number, from: number): number | undefined {
    const paired = unpaired(source, from, 1, close, open);
    const emphasis = source.charAt(opening - 1);
    if (!/[*_]/.test(emphasis) || source[(paired ?? NaN) + close.length] === emphasis) return paired;
    const [restOfLine = ''] = source.slice(from, from + MAX_REACH).split('\n', 1);
    const found = restOfLine.indexOf(close + emphasis);
    return found < 0 || restOfLine.slice(0, found).includes(emphasis) ? paired : from + found;
  }

  function markerAround(source: string, from: number, to: number): Omit<Marker, 'line'> | undefined {
    if (!source.slice(Math.max(0, from - MAX_REACH), from).includes(open)) return undefined;
    const opening = unpaired(source, from - 1, -1, open, close);
    const isLinkTarget = opening !== undefined && open === '(' && source[opening - 1] === ']';
    if (opening === undefined || isLinkTarget) return undefined;
    const closing = closingOf(source, opening, to);
    if (closing === undefined) return undefined;
    let [start, end] = [opening, closing + close.length];
    const target = close.endsWith(']') ? /^\(([^\s()]*)\)/.exec(source.slice(end, end + 300)) : null;
    end += target?.[0].length ?? 0;
    const bare = start;
    while (/[*_]/.test(source.charAt(end)) && source[start - 1] === source[end])
      [start, end] = [start - 1, end + 1];

    const body = source.slice(opening + open.length, closing).replace(/\n[ \t>]*/g, ' ');
    const run = issueRun.exec(`${body} ${target?.[1] ?? ''}`)?.[0] ?? '';
    // A plain aside that happens to use the word is prose.
    if (start === bare && !run && !leadingWord.test(body)) return undefined;
    const remark = body
      .replace(run, '')
      .replace(leadingWord, '')
      .replace(/\s+/g, ' ')
      .replace(/(?:[—–]|--) ?(?=[—–]|--)/g, '')
      .replace(/^[ ,;:|—–-]+|[ ,;:|—–-]{1,9}$/g, '');
    return { start, end, raw: source.slice(start, end), issues: numbersIn(run), remark };
  }

  return (source) => {
    const markers: Marker[] = [];
    let line = 1;
    let lineEnd = source.indexOf('\n');
    for (const found of source.matchAll(word)) {
      const taken = markers.at(-1)?.end ?? 0;
      if (found.index < taken) continue;
      const marker = markerAround(source, found.index, found.index + found[0].length);
      if (!marker || marker.start < taken) continue;
      for (; lineEnd >= 0 && lineEnd < marker.start; line++) lineEnd = source.indexOf('\n', lineEnd + 1);
      markers.push({ ...marker, line });
    }
    return markers;
  };
}

/** The source with a token in place of each marker, and every line where it was. */
export function withTokens(source: string, markers: readonly Marker[]): string {
  const between = (from = 0, to?: number): string => source.slice(from, to).replaceAll(TOKEN_OPEN, '{');
  const pieces = markers.map(
    (marker, index) =>
      `${between(markers[index - 1]?.end, marker.start)}\u2983${index}\u2984` +
      '\n\u2983\u2984'.repeat(marker.raw.split('\n').length - 1),
  );
  return pieces.join('') + between(markers.at(-1)?.end);
}

/** Replaces each token by what is given for its marker. */
export function replaceTokens(
  text: string,
  markers: readonly Marker[],
  replacement: (marker: Marker, token: string, offset: number) => string,
): string {
  if (!text.includes(TOKEN_OPEN)) return text;
  return text.replace(TOKEN, (token, index: string, offset: number) => {
    const marker = index === '' ? undefined : markers[Number(index)];
    return marker ? replacement(marker, token, offset) : token;
  });
}

export function markersIn(text: string, markers: readonly Marker[]): Marker[] {
  return [...text.matchAll(TOKEN)].flatMap(([, index]) => (index ? (markers[Number(index)] ?? []) : []));
}

/** One line of text as a reader sees it, without tokens or the gaps that they leave. */
export function withoutTokens(text: string): string {
  const spaced = / {2}|[^ -~]/.test(text) ? text.replace(/\s{2,}|[^\S ]/g, ' ') : text;
  if (!spaced.includes(TOKEN_OPEN)) return spaced.trim();
  return spaced
    .replace(/ ?\u2983\d*\u2984/g, '')
    .replace(/([.:])\1$/, '$1')
    .trim();
}
