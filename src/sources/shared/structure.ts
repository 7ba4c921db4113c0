// An item's text marks its structure as Markdown does: "## Heading", "- item" with two spaces for each level of
// nesting, and " | " between table cells. The matcher needs that to see that a line stands under "Removed".

const PREFIX = /^ *(?:#{1,6} |- )?/;
const MAX_SPAN = 20;
/** An unmarked line of at most this many characters may be a heading that was set in bold. */
const LONGEST_UNMARKED_HEADING = 40;

export const prefixOf = (line: string): string => PREFIX.exec(line)?.[0] ?? '';

/** Keeps the cells of an HTML table in their columns, by filling in those that a merged cell covers. */
export class TableColumns {
  /** For each column, the last row that a cell covers it in. */
  private readonly coveredUntil: number[] = [];
  private row = 0;
  private column = -1;

  startRow(): void {
    this.row++;
    this.column = -1;
  }

  /** Returns the separators that go before a cell. */
  startCell({ colspan, rowspan }: Readonly<Record<string, string | undefined>>): string {
    const span = (typed = ''): number => Math.min(Math.max(Number.parseInt(typed) || 1, 1), MAX_SPAN);
    const previous = Math.max(this.column++, 0);
    while ((this.coveredUntil[this.column] ?? -1) >= this.row) this.column++;
    for (let offset = 0; offset < span(colspan); offset++)
      this.coveredUntil[this.column + offset] = this.row + span(rowspan) - 1;
    return ' | '.repeat(this.column - previous);
  }
}

/** Removes the marks and the empty table cells, which releases up to 1.1 did not have in what they hashed. */
export function withoutMarks(text: string): string {
  const unmarked = (line: string): string =>
    line
      .replace(PREFIX, '')
      .replace(/^(?:\| )+|(?<=\|)(?: \|)+/g, '')
      .replace(/ \|$/, '');
  return text.split('\n').map(unmarked).join('\n');
}

const isRow = (line = ''): boolean => / \||\| /.test(line);

/** Ranks a line in the outline of its text. A line stands under the nearest earlier one of each lower rank. */
function rankOf(line: string, previous: string | undefined): number {
  const [UNMARKED_HEADING, PARAGRAPH] = [7, 8];
  const prefix = prefixOf(line);
  if (prefix.includes('#')) return prefix.trim().length;
  if (isRow(line) && !prefix) return PARAGRAPH + (isRow(previous) ? 2 : 1);
  if (prefix) return PARAGRAPH + prefix.length + (prefix.endsWith('- ') ? 0 : 1);
  const isHeading = line.length <= LONGEST_UNMARKED_HEADING && !/[.!?](?: |$)/.test(line);
  return isHeading || line.endsWith(':') ? UNMARKED_HEADING : PARAGRAPH + 2;
}

/** Returns the selected lines, with the headings, lead-ins and table headers that they stand under. */
export function withContext(lines: readonly string[], isSelected: (line: string) => boolean): string[] {
  const kept = new Set<number>();
  let open: { index: number; rank: number }[] = [];
  lines.forEach((line, index) => {
    const rank = rankOf(line, lines[index - 1]);
    open = [...open.filter((above) => above.rank < rank), { index, rank }];
    if (isSelected(line)) for (const each of open) kept.add(each.index);
  });
  return lines.filter((_, index) => kept.has(index));
}
