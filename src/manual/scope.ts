// Decides how much of a section one marker stands for.
import type { Block, TextUnit } from './blocks';
import { TOKEN_OPEN } from './markers';
import type { Marker, Span } from './types';

/** A unit's position among the blocks of its section, whose heading is the first block. */
export interface UnitPosition {
  blocks: readonly Block[];
  blockIndex: number;
  block: Block;
  unitIndex: number;
  unit: TextUnit;
}

export interface MarkerScope {
  units: TextUnit[];
  /** The text that the units need to be understood, and that is not itself claimed. */
  around: string[];
  /** The marker stands before the units or on other lines, so their end is the place for a reference. */
  isApart?: boolean;
  /** The span in which a note states the claim in its own words. */
  stated?: Span;
}

const LABEL = /^(\*\*|__)[^*=\n]{1,200}\1[\s:\d\u2983\u2984]{0,40}$/;
const OPENS_WITH_MARKER = /^\s*\u2983\d+\u2984\s*(?:$|[—–:-])/;

function endsWithColon(unit: TextUnit | undefined): boolean {
  return unit?.text.endsWith(':') ?? false;
}

/** Whether a block is a lead-in: it ends with a colon, or is a bold line that serves as a heading. */
export function leadsIn(block: Block | undefined): block is Block {
  const last = block?.units.at(-1);
  if (block?.kind !== 'paragraph' || !last) return false;
  return endsWithColon(last) || (LABEL.test(last.markdown) && !/[.!?]$/.test(last.text));
}

/** Returns the units that a lead-in introduces: the next block, and the one after it if that is a lead-in too. */
export function introducedBy({ blocks, blockIndex, block }: UnitPosition): TextUnit[] {
  const following = blocks.slice(blockIndex + 1, blockIndex + 4);
  // A note may stand between a lead-in and its list, table or formula.
  const [first, second] = following;
  const skipsNote = first?.quoted && !block.quoted && second && second.kind !== 'paragraph';
  const [next, afterNext] = following.slice(skipsNote ? 1 : 0);
  return [...(next?.units ?? []), ...(leadsIn(next) ? (afterNext?.units ?? []) : [])];
}

/** Returns the text of a block's lead-in, after its bold label if it has one. */
export function leadInOf(blocks: readonly Block[], blockIndex: number): string[] {
  const before = blocks[blockIndex - 1];
  if (!leadsIn(before)) return [];
  const label = blocks[blockIndex - 2];
  return [...(leadsIn(label) ? [label] : []), before].map(({ units }) => units.at(-1)?.text ?? '');
}

function nestedUnder({ block, unitIndex, unit }: UnitPosition): TextUnit[] {
  let end = unitIndex + 1;
  while ((block.units[end]?.depth ?? 0) > unit.depth) end++;
  return block.units.slice(unitIndex + 1, end);
}

function neighbours({ block, unitIndex }: UnitPosition): string[] {
  return [unitIndex - 2, unitIndex - 1, unitIndex + 1].flatMap((index) => block.units[index]?.text ?? []);
}

/** A marker on a line of its own stands for the block above it, or under a heading for the one below. */
function standaloneScope(position: UnitPosition): MarkerScope {
  const { blocks, blockIndex, block, unit } = position;
  const above = blocks[blockIndex - 1];
  if (!above || above.kind === 'heading') return { units: [unit, ...introducedBy(position)], around: [] };
  const around = [...leadInOf(blocks, blockIndex - 1), ...block.units.slice(1, 3).map(({ text }) => text)];
  return { units: [...above.units, unit, ...(leadsIn(above) ? introducedBy(position) : [])], around };
}

export function scopeOf(position: UnitPosition, marker: Marker, source: string): MarkerScope {
  const { blocks, blockIndex, block, unitIndex, unit } = position;
  const leadIn = leadInOf(blocks, blockIndex);
  const isLast = unitIndex === block.units.length - 1;
  switch (block.kind) {
    case 'heading':
      return { units: [unit, ...introducedBy(position)], around: [] };
    case 'code':
      return { units: [unit], around: [...leadIn, ...neighbours(position)] };
    case 'table':
      // Under a table with no blank line between, a marker is read as one more row.
      if (!unit.text || !unit.columns) return { units: block.units, around: leadIn };
      return { units: [unit], around: [...leadIn, unit.columns.filter(Boolean).join(' | ')] };
    case 'list': {
      const followsList =
        isLast &&
        marker.line > unit.line &&
        source[marker.start - 1] === '\n' &&
        /^\s*$/.test(source.slice(marker.end, marker.end + 1));
      if (followsList || !unit.text) return { units: block.units, around: leadIn };
      const nested = endsWithColon(unit) || LABEL.test(unit.markdown) ? nestedUnder(position) : [];
      const below = isLast && endsWithColon(unit) ? introducedBy(position) : nested;
      return {
        units: [unit, ...below],
        around: [...leadIn, unit.parent?.text ?? '', ...(unit.columns ?? [])],
      };
    }
    case 'paragraph':
      if (unitIndex === 0 && unit.marked.includes(TOKEN_OPEN) && OPENS_WITH_MARKER.test(unit.marked))
        return standaloneScope(position);
      return {
        units: [unit, ...(isLast && leadsIn(block) ? introducedBy(position) : [])],
        around: [...leadIn, ...neighbours(position)],
      };
  }
}
