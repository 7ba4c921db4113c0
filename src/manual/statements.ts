import { type Block, REFERENCE_ENTRY, type Unit } from './blocks';
import { lastLineOf, markdownOf } from './markdown';
import type { Claim, Marker, Statement } from './types';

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

/** A statement that works out its Markdown and last line on demand, which keeps loading a large manual quick. */
class UnitStatement implements Statement {
  readonly line: number;
  readonly text: string;
  readonly #unit: Unit;
  readonly #markers: readonly Marker[];

  constructor(
    unit: Unit,
    markers: readonly Marker[],
    readonly claim: Claim | undefined,
  ) {
    this.line = unit.line;
    this.text = unit.text;
    this.#unit = unit;
    this.#markers = markers;
  }

  get kind(): Statement['kind'] {
    const { inCode, cells, depth } = this.#unit;
    if (inCode) return 'code';
    if (cells) return 'row';
    return depth > 0 ? 'item' : 'sentence';
  }

  get endLine(): number {
    return lastLineOf(this.#unit);
  }

  get markdown(): string {
    return markdownOf(this.#unit, this.#markers);
  }

  get columns(): readonly string[] | undefined {
    return this.#unit.columns;
  }

  get verified(): boolean {
    return this.claim === undefined;
  }
}

export function statementsIn(
  blocks: readonly Block[],
  claims: ReadonlyMap<Unit, Claim>,
  markers: readonly Marker[],
): Statement[] {
  const statements: Statement[] = [];
  for (const block of blocks) {
    for (const unit of statingUnits(block))
      statements.push(new UnitStatement(unit, markers, claims.get(unit)));
  }
  return statements;
}
