// Builds a section's claims from its markers and the units that each marker covers.
import type { Block, TextUnit } from './blocks';
import type { Titled } from './dialect/common-mark';
import { plainText } from './inline';
import { byLine } from './lines';
import { lastLineOf, markdownOf } from './markdown';
import { markersOfTokens, TOKEN_OPEN, withoutTokens } from './markers';
import { listsWork, noteScope } from './notes/note-scope';
import { isNote } from './notes/purpose';
import { type MarkedPage, removalOf } from './notes/removal';
import { type MarkerScope, scopeOf, type UnitPosition } from './scope';
import { splitSentences } from './sentences';
import type { Claim, LineRange, Marker, PlacedMarker } from './types';

export interface PageSource extends MarkedPage {
  file: string;
  source: string;
  /** The markers in admonitions' titles, which the Markdown parser never sees. */
  inTitles: readonly (Marker & { body: LineRange })[];
  titledOn: (lines: LineRange) => Titled[];
}

interface ScopedMarker {
  marker: Marker;
  scope: MarkerScope;
  /** The unit that holds the marker. */
  unit: TextUnit;
}

function partsOf(units: readonly TextUnit[]): string[] {
  return units.map(({ text }) => text.replace(/^(?:[—–:]|--?) /, '')).filter(Boolean);
}

/** Joins several items or rows into one line. */
export function joinParts(parts: readonly string[]): string {
  const runsOn = (part: string, next: string | undefined): boolean =>
    next === undefined || /[.:;,!?]$/.test(part) || /^[=≈]/.test(next);
  return parts.map((part, index) => (runsOn(part, parts[index + 1]) ? part : `${part};`)).join(' ');
}

/** Words a row by putting each cell beside its column's name, as in "Ship: Tug, Speed: 4". */
export function withColumnNames(cells: readonly string[], columns: readonly string[]): string {
  const named = cells.map((cell, index) => (cell && columns[index] ? `${columns[index]}: ${cell}` : cell));
  return named.filter(Boolean).join(', ');
}

/** Returns the text of some units with their rows worded, if they hold any. The header row is left out. */
function rowWords(units: readonly TextUnit[]): { words?: string } {
  if (!units.some(({ columns }) => columns)) return {};
  const worded = units.map(({ text, cells, columns }) =>
    cells ? columns && withColumnNames(cells, columns) : text,
  );
  return { words: joinParts(worded.filter((words): words is string => Boolean(words))) };
}

function markedPositions(blocks: readonly Block[]): UnitPosition[] {
  const positions: UnitPosition[] = [];
  blocks.forEach((block, blockIndex) =>
    block.units.forEach((unit, unitIndex) => {
      if (unit.marked.includes(TOKEN_OPEN)) positions.push({ blocks, blockIndex, block, unitIndex, unit });
    }),
  );
  return positions;
}

/** Returns a section's markers in order, each with the units that it covers. */
function scopedMarkersIn(blocks: readonly Block[], page: PageSource): ScopedMarker[] {
  const inText = markedPositions(blocks).flatMap((position) =>
    markersOfTokens(position.unit.marked, page.markers).map((marker) => {
      const scope = (isNote(marker) ? noteScope : scopeOf)(position, marker, page.source);
      return { marker, scope, unit: position.unit };
    }),
  );
  if (page.inTitles.length === 0) return inText;
  const unitsOn = byLine(
    blocks.flatMap(({ units }) => units),
    ({ line }) => ({ first: line, last: line }),
  );
  const inTitles = page.inTitles.flatMap((marker) => {
    const scope = { units: unitsOn(marker.body), around: [], isApart: true };
    return scope.units[0] ? { marker, scope, unit: scope.units[0] } : [];
  });
  return [...inText, ...inTitles].sort((one, other) => one.marker.start - other.marker.start);
}

/** Groups markers into claims. Markers on one line are one claim if they share their unit or their issues. */
function groupIntoClaims(members: readonly ScopedMarker[]): ScopedMarker[][] {
  const groups: ScopedMarker[][] = [];
  for (const member of members) {
    const group = groups.at(-1);
    const last = group?.at(-1)?.marker;
    const joins =
      last?.line === member.marker.line &&
      (group?.[0]?.unit === member.unit || String(last.issues) === String(member.marker.issues));
    if (group && joins) group.push(member);
    else groups.push([member]);
  }
  return groups;
}

/** Returns an item's sentences from its first marker to its last. A lead-in also keeps what it introduces. */
function markedSentences([item, ...below]: readonly TextUnit[]): Pick<Claim, 'marked'> {
  if (!item || item.cells || item.inCode) return {};
  const sentences = splitSentences(item.marked).map(({ text }) => text);
  const hasMarker = (sentence: string): boolean => sentence.includes(TOKEN_OPEN);
  const [first, last] = [sentences.findIndex(hasMarker), sentences.findLastIndex(hasMarker)];
  const reachesEnd = last === sentences.length - 1;
  if (first < 0 || (first === 0 && reachesEnd)) return {};
  const marked = withoutTokens(sentences.slice(first, last + 1).join(''));
  return marked ? { marked: joinParts([marked, ...(reachesEnd ? partsOf(below) : [])]) } : {};
}

function claimOf(
  members: readonly ScopedMarker[],
  { file, titledOn, markers }: PageSource,
  headings: string[],
): Claim {
  const distinct = <Value>(pick: (member: ScopedMarker) => Value[]): Value[] => [
    ...new Set(members.flatMap(pick)),
  ];
  const units = distinct(({ scope }) => scope.units);
  const parts = partsOf(units);
  const claimed = new Set(parts);
  const line = members[0]?.marker.line ?? 1;
  // Tabs often repeat a sentence for each model or platform, and their titles tell them apart.
  const titles = titledOn({ first: line, last: line }).map(({ title }) => withoutTokens(plainText(title)));
  const around = [...titles, ...distinct(({ scope }) => scope.around)];
  return {
    file,
    line,
    startLine: units.reduce((first, unit) => Math.min(first, unit.line), line),
    endLine: units.reduce((last, unit) => Math.max(last, lastLineOf(unit)), line),
    markdown: units
      .map((unit) => markdownOf(unit, markers))
      .filter(Boolean)
      .join('\n'),
    text: joinParts(parts),
    ...(parts.length > 1 && { parts }),
    ...rowWords(units),
    ...markedSentences(units),
    headings,
    context: joinParts(around.filter((text) => text && !claimed.has(text))),
    remark: joinParts(distinct(({ marker }) => [withoutTokens(plainText(marker.remark))]).filter(Boolean)),
    issues: distinct(({ marker }) => marker.issues),
  };
}

interface SectionClaims {
  claims: Claim[];
  markers: PlacedMarker[];
  /** The notes that only list work to do. */
  chores: Marker[];
  /** The claim of each unit that a marker covers. */
  claimed: Map<TextUnit, Claim>;
}

export function claimsIn(blocks: readonly Block[], headings: string[], page: PageSource): SectionClaims {
  const found: SectionClaims = { claims: [], markers: [], chores: [], claimed: new Map() };
  if (page.markers.length + page.inTitles.length === 0) return found;
  const doubts: ScopedMarker[] = [];
  for (const member of scopedMarkersIn(blocks, page)) {
    if (listsWork(member.marker, member.scope)) found.chores.push(member.marker);
    else doubts.push(member);
  }
  for (const group of groupIntoClaims(doubts)) {
    const claim = claimOf(group, page, headings);
    if (!claim.text) continue;
    found.claims.push(claim);
    for (const { marker, scope, unit } of group) {
      found.markers.push({
        ...marker,
        claim,
        covers: joinParts(partsOf(scope.units)),
        ...rowWords(scope.units),
        inCode: !marker.body && (unit.inCode ?? false),
        ...removalOf(page, marker, scope),
      });
      for (const covered of scope.units) found.claimed.set(covered, claim);
    }
  }
  return found;
}
