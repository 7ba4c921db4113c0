// Decides what a note covers. A bracket sits on its statement, but a note may come before, after or around it.
import type { Block, TextUnit } from '../blocks';
import { closerOf } from '../dialect/openers';
import { plainText } from '../inline';
import { TOKEN_OPEN, withoutTokens } from '../markers';
import { introducedBy, leadInOf, leadsIn, type UnitPosition, type MarkerScope, scopeOf } from '../scope';
import type { Marker } from '../types';
import { isTaskWord, purposeOf, startsChecking } from './purpose';

const OWN_STATEMENT =
  /\b(?:confirm|verify|check|test|make sure|find out) (?:that|whether|if)\s+(?=(?:\S+\s+){3})/i;
const POINTS_ELSEWHERE = /\b(?:this|these|those|it|they|same|above|below|too|also|still)\b/i;
const MAX_NOTES_BETWEEN = 5;

const hasText = ({ units }: Block): boolean => units.some(({ text }) => text);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{4,}|\d+/gu) ?? [];

function sharedWords(remark: string, units: readonly TextUnit[] = []): number {
  const words = new Set(units.flatMap(({ text }) => wordsOf(text)));
  return wordsOf(remark).filter((word) => words.has(word)).length;
}

/** Returns the nearest block that has text, skipping other notes. */
function neighbour(position: UnitPosition, step: 1 | -1): UnitPosition | undefined {
  for (let distance = 1; distance <= MAX_NOTES_BETWEEN; distance++) {
    const blockIndex = position.blockIndex + distance * step;
    const block = position.blocks[blockIndex];
    if (!block || block.kind === 'heading') break;
    if (hasText(block)) return { ...position, blockIndex, block };
  }
  return undefined;
}

function wholeBlock(position: UnitPosition): MarkerScope {
  const units = [...position.block.units, ...(leadsIn(position.block) ? introducedBy(position) : [])];
  return { units, around: leadInOf(position.blocks, position.blockIndex), isApart: true };
}

/**
 * Returns the claim of a note that states it itself, such as "TODO: confirm that tugs are slow", unless the text
 * beside it does.
 */
function ownStatement(
  { unit }: UnitPosition,
  marker: Marker,
  beside: readonly TextUnit[],
): MarkerScope | undefined {
  const isUnbracketed =
    marker.form.shape === 'callout' || (marker.form.shape === 'bare' && /^[^([]/.test(marker.raw));
  const lead = isUnbracketed ? OWN_STATEMENT.exec(marker.raw) : null;
  if (!lead) return undefined;
  const from = lead.index + lead[0].length;
  const lastLine = marker.raw.lastIndexOf('\n');
  const isClosed = lastLine > from && closerOf(marker.raw.slice(lastLine).trim()) !== undefined;
  const to = isClosed ? marker.raw.slice(0, lastLine).trimEnd().length : marker.raw.length;
  const stated = withoutTokens(plainText(marker.raw.slice(from, to).replace(/\n[ \t>]*/g, ' ')));
  const isRepeated = sharedWords(stated, beside) * 3 >= wordsOf(stated).length;
  if (isRepeated || POINTS_ELSEWHERE.test(stated) || /[*_]$/.test(stated)) return undefined;
  const text = stated.charAt(0).toUpperCase() + stated.slice(1);
  return {
    units: [{ ...unit, text, markdown: text, sentences: undefined }],
    around: [],
    stated: { start: marker.start + from, end: marker.start + to },
  };
}

/** A note in a paragraph of its own is about the block above, unless it points to the one below. */
function standaloneScope(position: UnitPosition, marker: Marker, source: string): MarkerScope {
  const [above, below] = [neighbour(position, -1), neighbour(position, 1)];
  const { remark, start, end } = marker;
  const touchesNext =
    /^ *\n *\S/.test(source.slice(end, end + 20)) &&
    /\n\s*\n *$/.test(source.slice(Math.max(0, start - 20), start));
  const pointsDown =
    touchesNext ||
    /\b(?:below|following|next)\b(?! \d)/i.test(remark) ||
    sharedWords(remark, below?.block.units) > sharedWords(remark, above?.block.units) + 1 ||
    (below !== undefined &&
      below.block.kind !== above?.block.kind &&
      wordsOf(remark).includes(below.block.kind)) ||
    leadsIn(above?.block);
  const chosen =
    pointsDown && !/\b(?:above|previous)\b(?! \d)/i.test(remark) ? (below ?? above) : (above ?? below);
  const scope = chosen ? wholeBlock(chosen) : { units: [], around: [] };
  return ownStatement(position, marker, scope.units) ?? scope;
}

export function noteScope(position: UnitPosition, marker: Marker, source: string): MarkerScope {
  const { block, unit, unitIndex } = position;
  if (block.kind === 'paragraph' && !hasText(block)) return standaloneScope(position, marker, source);
  if (block.kind === 'list' && !unit.text) {
    const units = [unit.parent ?? block.units[unitIndex - 1] ?? []].flat();
    return ownStatement(position, marker, units) ?? { units, around: [], isApart: true };
  }
  const leads = unit.marked.trimStart().startsWith(TOKEN_OPEN) && !unit.cells && unit.line === marker.line;
  if (leads && block.kind === 'paragraph' && unitIndex === 0) return wholeBlock(position);
  return { ...scopeOf(position, marker, source), isApart: leads };
}

/** Whether a note only lists work to do. A note that does not say is a doubt if it is placed on a full statement. */
export function listsWork({ form, remark, issues, body }: Marker, { units, isApart }: MarkerScope): boolean {
  if (!isTaskWord(form.word)) return false;
  const covered = units.map(({ text }) => text).join(' ');
  const said = purposeOf(startsChecking(form.word) ? `${form.word} ${remark}` : remark);
  const purpose = said === 'open' && body ? purposeOf(covered) : said;
  const words = covered.split(' ').length;
  if (purpose === 'work' || issues.length > 0) return purpose === 'work';
  // A row with one cell filled, or a lone word, states nothing yet.
  if (purpose === 'doubt') return words === 1 && covered !== '';
  const isPlaced = body ? covered.endsWith('.') : !isApart;
  return !isPlaced || (words < 4 && !/\d/.test(covered));
}
