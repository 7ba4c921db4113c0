// Picks the units that state something. Headings, tables of contents and lists of links do not.
import { type Block, REFERENCE_ENTRY, type TextUnit } from './blocks';
import { lastLineOf } from './markdown';
import type { Claim, Section, Statement } from './types';

const CONTENTS = /^\[{0,2}(?:toc|table of contents)\]{0,2}$/i;
const DATE_STAMP = /^[*_](?:last )?(?:updated|added|modified|revised)\b[^*_\n]{0,40}[*_]$/i;
const POINTER = /^\(?(?:See|For [^,]{1,200}, see) /;
/** Matches a link that stands alone, or before a few words on where it leads. */
const LONE_LINK =
  /^(?:see(?: also)?:? )?[*_]{0,2}\[[^\]]{1,200}\]\([^\s)]{1,300}\)[*_]{0,2}(?:\.?$|:| [—–(-])/i;

export function isReferenceEntry({ units: [first] }: Block): boolean {
  return first !== undefined && REFERENCE_ENTRY.test(first.markdown);
}

/** Leaves out the links of a block that is mostly links. Elsewhere a statement may well open with one. */
function statementUnits({ kind, units }: Block): TextUnit[] {
  if (kind === 'heading') return [];
  const body = units.filter(({ cells, columns }) => !cells || columns);
  const isProse = kind === 'paragraph' && units.length > 1;
  const others = isProse ? body : body.filter(({ markdown }) => !LONE_LINK.test(markdown));
  return (others.length * 2 < body.length ? others : body).filter(
    ({ markdown, text }) =>
      /[^ |:*_=-]/.test(text) &&
      !CONTENTS.test(text) &&
      !DATE_STAMP.test(markdown) &&
      !(POINTER.test(text) && markdown.includes('](')),
  );
}

function kindOf({ inCode, cells, depth }: TextUnit): Statement['kind'] {
  if (inCode) return 'code';
  if (cells) return 'row';
  return depth > 0 ? 'item' : 'sentence';
}

/** Returns the Markdown of the unit with this index on a page. */
export type MarkdownLookup = (index: number) => string;

/** A statement that looks up its Markdown on demand. It keeps no unit, as a large manual's would fill the heap. */
class PageStatement implements Statement {
  readonly kind: Statement['kind'];
  readonly line: number;
  readonly endLine: number;
  readonly text: string;
  readonly columns: readonly string[] | undefined;
  readonly #index: number;
  readonly #markdownAt: MarkdownLookup;

  constructor(
    unit: TextUnit,
    readonly claim: Claim | undefined,
    markdownAt: MarkdownLookup,
  ) {
    this.kind = kindOf(unit);
    this.line = unit.line;
    this.endLine = lastLineOf(unit);
    this.text = unit.text;
    this.columns = unit.columns;
    this.#index = unit.index;
    this.#markdownAt = markdownAt;
  }

  get markdown(): string {
    return this.#markdownAt(this.#index);
  }
}

export function statementsIn(
  blocks: readonly Block[],
  claims: ReadonlyMap<TextUnit, Claim>,
  markdownAt: MarkdownLookup,
): Pick<Section, 'statements' | 'signposts'> {
  const [statements, signposts]: [Statement[], Statement[]] = [[], []];
  for (const block of blocks) {
    const stating = new Set(statementUnits(block));
    for (const unit of block.units)
      (stating.has(unit) ? statements : signposts).push(
        new PageStatement(unit, claims.get(unit), markdownAt),
      );
  }
  return { statements, signposts };
}
