// Markers are found in a page's source, where their offsets are known, and swapped for tokens that
// pass through the Markdown parser. Where a token comes out tells what its marker belongs to.
import { marginOf } from './dialect/containers';
import type { Marker } from './types';

// Tokens use rare brackets. They count as punctuation, so they do not change the emphasis beside them.
export const TOKEN_OPEN = '\u2983';
const TOKEN = /\u2983(\d*)\u2984/g;

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * Returns an empty token for each further line of a marker. Each gets the first line's margin, to stay in its
 * container.
 */
function continuation(source: string, { start, raw }: Marker): string {
  const further = raw.split('\n').length - 1;
  if (further === 0) return '';
  const margin = marginOf(source.slice(source.lastIndexOf('\n', start) + 1, start));
  return `\n${margin}\u2983\u2984`.repeat(further);
}

/** Puts a token in place of each marker, and keeps every line at its number. */
export function withTokens(source: string, markers: readonly Marker[]): string {
  const between = (from = 0, to?: number): string => source.slice(from, to).replaceAll(TOKEN_OPEN, '{');
  const pieces = markers.map(
    (marker, index) =>
      `${between(markers[index - 1]?.end, marker.start)}\u2983${index}\u2984` + continuation(source, marker),
  );
  const marked = pieces.join('') + between(markers.at(-1)?.end);
  // After a row's last bar a token would be dropped as a cell too many.
  return markers.some(({ start }) => /\| *$/.test(source.slice(Math.max(0, start - 10), start)))
    ? marked.replace(/\| {0,9}(\u2983\d+\u2984) {0,9}$/gm, '$1|')
    : marked;
}

/** Replaces each token by what is given for its marker. */
export function replaceTokens(
  text: string,
  markers: readonly Marker[],
  replacement: (marker: Marker, token: string, offset: number, text: string) => string,
): string {
  if (!text.includes(TOKEN_OPEN)) return text;
  return text.replace(TOKEN, (token, index: string, offset: number) => {
    const marker = index === '' ? undefined : markers[Number(index)];
    return marker ? replacement(marker, token, offset, text) : token;
  });
}

export function markersOfTokens(text: string, markers: readonly Marker[]): Marker[] {
  return [...text.matchAll(TOKEN)].flatMap(([, index]) => (index ? (markers[Number(index)] ?? []) : []));
}

/** Returns text on one line as a reader sees it, without tokens or the gaps that they leave. */
export function withoutTokens(text: string): string {
  const spaced = text.includes('  ') || /[^\S ]/.test(text) ? text.replace(/\s+/g, ' ') : text;
  if (!spaced.includes(TOKEN_OPEN)) return spaced.trim();
  return spaced
    .replace(/ ?\u2983\d*\u2984/g, '')
    .replace(/([.:])\1$/, '$1')
    .trim();
}
