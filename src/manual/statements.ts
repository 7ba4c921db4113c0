import { type Block, REFERENCE_ENTRY, type Unit } from './blocks';
import type { Statement } from './types';

const CONTENTS = /^\[{0,2}(?:toc|table of contents)\]{0,2}$/i;
const DATE_STAMP = /^[*_](?:last )?(?:updated|added|modified|revised)\b[^*_\n]{0,40}[*_]$/i;
const POINTER = /^\(?(?:See|For [^,]{1,200}, see) /;
/** A link alone, or before a few words on where it leads. */
const SIGNPOST =
  /^(?:see(?: also)?:? )?[*_]{0,2}\[[^\]]{1,200}\]\([^\s)]{1,300}\)[*_]{0,2}(?:\.?$|:| [—–(-])/i;

export function isReferenceEntry({ units: [first] }: Block): boolean {
  return first !== undefined && REFERENCE_ENTRY.test(first.markdown);
}

/** Leaves out a list or table of links whole, and keeps the odd statement that opens with a link. */
function statingUnits({ kind, units }: Block): Unit[] {
  if (kind === 'heading') return [];
  const body = units.filter(({ cells, columns }) => !cells || columns);
  const isProse = kind === 'paragraph' && units.length > 1;
  const others = isProse ? body : body.filter(({ markdown }) => !SIGNPOST.test(markdown));
  return (others.length * 2 < body.length ? others : body).filter(
    ({ markdown, text }) =>
      /[^ |:*_=-]/.test(text) &&
      !CONTENTS.test(text) &&
      !DATE_STAMP.test(markdown) &&
      !(POINTER.test(text) && markdown.includes('](')),
  );
}

export function statementsIn(blocks: readonly Block[], claimed: ReadonlySet<Unit>): Statement[] {
  const statements: Statement[] = [];
  for (const block of blocks) {
    for (const unit of statingUnits(block))
      statements.push({ line: unit.line, text: unit.text, verified: !claimed.has(unit) });
  }
  return statements;
}
