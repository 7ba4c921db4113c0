import type { Block, Unit } from './blocks';
import { plainText } from './inline';
import { markersIn, TOKEN_OPEN, withoutTokens } from './markers';
import { type Place, type Scope, scopeOf } from './scope';
import { splitSentences } from './sentences';
import type { Claim, Marker, PlacedMarker } from './types';

export interface PageSource {
  file: string;
  source: string;
  markers: readonly Marker[];
}

/** The markers that make one claim. */
interface Group {
  unit: Unit;
  members: { marker: Marker; scope: Scope }[];
}

function partsOf(units: readonly Unit[]): string[] {
  return units.map(({ text }) => text.replace(/^(?:[—–:]|--?) /, '')).filter(Boolean);
}

/** Several items or rows as one line. */
function joinParts(parts: readonly string[]): string {
  const runsOn = (part: string, next: string | undefined): boolean =>
    next === undefined || /[.:;,!?]$/.test(part) || /^[=≈]/.test(next);
  return parts.map((part, index) => (runsOn(part, parts[index + 1]) ? part : `${part};`)).join(' ');
}

/** Rows as words, where the units hold any. */
function rowWords(units: readonly Unit[]): { words?: string } {
  if (!units.some(({ columns }) => columns)) return {};
  const worded = units.map(({ text, cells, columns }) => {
    if (!cells) return text;
    const named = cells.map((cell, index) =>
      cell && columns?.[index] ? `${columns[index]}: ${cell}` : cell,
    );
    return columns ? named.filter(Boolean).join(', ') : '';
  });
  return { words: joinParts(worded.filter(Boolean)) };
}

function markedPlaces(blocks: readonly Block[]): Place[] {
  const places: Place[] = [];
  blocks.forEach((block, blockIndex) =>
    block.units.forEach((unit, unitIndex) => {
      if (unit.marked.includes(TOKEN_OPEN)) places.push({ blocks, blockIndex, block, unitIndex, unit });
    }),
  );
  return places;
}

/** A claim is known by its line and issues, so markers that share both are one claim, as are a unit's. */
function groupsIn(blocks: readonly Block[], page: PageSource): Group[] {
  const groups: Group[] = [];
  for (const place of markedPlaces(blocks)) {
    for (const marker of markersIn(place.unit.marked, page.markers)) {
      const member = { marker, scope: scopeOf(place, marker, page.source) };
      const group = groups.at(-1);
      const last = group?.members.at(-1)?.marker;
      const joins =
        last?.line === marker.line &&
        (group?.unit === place.unit || String(last.issues) === String(marker.issues));
      if (group && joins) group.members.push(member);
      else groups.push({ unit: place.unit, members: [member] });
    }
  }
  return groups;
}

/** Of an item's several sentences, those from the first marker to the last. A lead-in keeps what it announces. */
function markedSentences([item, ...below]: readonly Unit[]): Pick<Claim, 'marked'> {
  if (!item || item.cells || item.inCode) return {};
  const sentences = splitSentences(item.marked).map(({ text }) => text);
  const hasMarker = (sentence: string): boolean => sentence.includes(TOKEN_OPEN);
  const [first, last] = [sentences.findIndex(hasMarker), sentences.findLastIndex(hasMarker)];
  const reachesEnd = last === sentences.length - 1;
  if (first < 0 || (first === 0 && reachesEnd)) return {};
  const marked = withoutTokens(sentences.slice(first, last + 1).join(''));
  return marked ? { marked: joinParts([marked, ...(reachesEnd ? partsOf(below) : [])]) } : {};
}

function claimOf({ members }: Group, file: string, headings: string[]): Claim {
  const distinct = <Value>(pick: (member: Group['members'][number]) => Value[]): Value[] => [
    ...new Set(members.flatMap(pick)),
  ];
  const units = distinct(({ scope }) => scope.units);
  const parts = partsOf(units);
  const claimed = new Set(parts);
  return {
    file,
    line: members[0]?.marker.line ?? 1,
    text: joinParts(parts),
    ...(parts.length > 1 && { parts }),
    ...rowWords(units),
    ...markedSentences(units),
    headings,
    context: joinParts(distinct(({ scope }) => scope.around).filter((text) => text && !claimed.has(text))),
    remark: joinParts(distinct(({ marker }) => [withoutTokens(plainText(marker.remark))]).filter(Boolean)),
    issues: distinct(({ marker }) => marker.issues),
  };
}

/** The claims in one section's blocks, their markers, and the units that they take in. */
export function claimsIn(
  blocks: readonly Block[],
  headings: string[],
  page: PageSource,
): { claims: Claim[]; markers: PlacedMarker[]; claimed: Set<Unit> } {
  const found = { claims: [] as Claim[], markers: [] as PlacedMarker[], claimed: new Set<Unit>() };
  if (page.markers.length === 0) return found;
  for (const group of groupsIn(blocks, page)) {
    const claim = claimOf(group, page.file, headings);
    if (!claim.text) continue;
    found.claims.push(claim);
    for (const { marker, scope } of group.members) {
      found.markers.push({
        ...marker,
        claim,
        covers: joinParts(partsOf(scope.units)),
        ...rowWords(scope.units),
        inCode: group.unit.inCode ?? false,
        cuts: [{ start: marker.start, end: marker.end }],
        referenceAt: marker.start,
      });
      for (const unit of scope.units) found.claimed.add(unit);
    }
  }
  return found;
}
