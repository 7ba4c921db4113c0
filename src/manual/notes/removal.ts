// Works out what citing removes from a page, and where the reference goes.
import type { TextUnit } from '../blocks';
import { isBlank } from '../dialect/containers';
import type { Lines } from '../lines';
import { markersOfTokens } from '../markers';
import type { MarkerScope } from '../scope';
import type { Marker, PlacedMarker, Span } from '../types';
import { isNote } from './purpose';

type Removal = Pick<PlacedMarker, 'cuts' | 'referenceAt'>;

export interface MarkedPage {
  lines: () => Lines;
  /** The markers that have a token, indexed by its number. */
  markers: readonly Marker[];
}

const LOOK_BACK = 200;
/** Matches what may follow a statement's last word: a row's bar, a closing tag, a hard break, a list of attributes. */
const LINE_TAIL = /(?:[\s|\\]|<\/\w+>|<br ?\/?>|\{(?:[{%:]| ?[#.])[^{}]*\}+|<!--.*-->)*$/;
/** Matches what may lie between a statement and a note on a line below it. */
const LINES_BETWEEN = /(?:[\s>|]|\{:[^{}]*\})*$/;
const BULLET = /^[ \t>]*(?:[-*+]|\d+[.)]) +(?:\[[ x]\] +)?$/;

export function inPlace({ start, end }: Span): Removal {
  return { cuts: [{ start, end }], referenceAt: start };
}

function tailBefore(source: string, offset: number, tail: RegExp): number {
  return offset - (tail.exec(source.slice(Math.max(0, offset - LOOK_BACK), offset))?.[0].length ?? 0);
}

/** Returns the offset after the units' last word. Code is skipped, since a reference there would show as code. */
function endOfText({ lines, markers }: MarkedPage, units: readonly TextUnit[]): number | undefined {
  const unit = units.findLast(({ text, inCode }) => text && !inCode);
  if (!unit) return undefined;
  const text = unit.marked.replace(/(?:\s|\u2983\d*\u2984){0,99}$/, '');
  const [next] = markersOfTokens(unit.marked.slice(text.length), markers);
  const end = Math.min(next?.start ?? Infinity, lines().endOf(unit.line + text.split('\n').length - 2));
  return tailBefore(lines().source, end, LINE_TAIL);
}

function mergeSpans(spans: readonly Span[]): Span[] {
  const cuts: Span[] = [];
  for (const { start, end } of spans.toSorted((one, other) => one.start - other.start)) {
    const last = cuts.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) cuts.push({ start, end });
  }
  return cuts;
}

function noteRemoval(page: MarkedPage, marker: Marker, scope: MarkerScope): Removal {
  const lines = page.lines();
  const { source } = lines;
  const first = marker.line - 1;
  const last = first + marker.raw.split('\n').length - 1;
  const [before, after] = [
    source.slice(lines.startOf(first), marker.start),
    source.slice(marker.end, lines.endOf(last)),
  ];
  const opensLine = isBlank(before) || BULLET.test(before);
  const fillsLines = opensLine && after.trim() === '';
  if (scope.isApart || fillsLines) {
    const referenceAt = scope.isApart
      ? endOfText(page, scope.units)
      : tailBefore(source, lines.startOf(first), LINES_BETWEEN);
    if (referenceAt === undefined) return inPlace(marker);
    const space = after.length - after.trimStart().length;
    return {
      cuts: [fillsLines ? lines.cut(first, last) : { start: marker.start, end: marker.end + space }],
      referenceAt,
    };
  }
  if (/^[\s>|]*$/.test(before) && before.includes('|')) return inPlace(marker);
  const start = tailBefore(source, marker.start, /[ \t]*$/);
  return { cuts: [{ start, end: marker.end }], referenceAt: tailBefore(source, start, /[ |]*$/) };
}

export function removalOf(page: MarkedPage, marker: Marker, scope: MarkerScope): Removal {
  const { start, end, body, wrapping } = marker;
  const { stated } = scope;
  if (stated) {
    const around = [
      { start, end: stated.start },
      { start: stated.end, end },
    ];
    return { cuts: mergeSpans(around), referenceAt: stated.end };
  }
  if (!body) return isNote(marker) ? noteRemoval(page, marker, scope) : inPlace(marker);
  const referenceAt = endOfText(page, scope.units);
  if (wrapping && referenceAt === undefined)
    return { cuts: mergeSpans([{ start, end }, ...wrapping.slice(1)]), referenceAt: start };
  const cuts = wrapping ?? [{ start: tailBefore(page.lines().source, start, / *$/), end }];
  return { cuts: mergeSpans(cuts), referenceAt: referenceAt ?? start };
}
