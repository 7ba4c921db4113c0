// Finds the statements that an edit rewords, and words a table's row for use away from its table.
import { withColumnNames } from '../manual/claims';
import { plainText } from '../manual/inline';
import { pageReader } from '../manual/page';
import type { Statement } from '../manual/types';
import type { ManualDraft } from './draft';
import { commonEnds, editedSource } from './edits';
import { statementsOn } from './locate';
import type { Edit } from './types';

/** Returns the Markdown of a row's cells, the empty ones included. */
export function cellsOf({ markdown }: Statement): string[] {
  const cells = markdown.split(/(?<!\\)\|/).slice(1, -1);
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}

/** Returns a row as plain text with its column names, and nothing for another kind of statement. */
export function rowWords(statement: Statement): string | undefined {
  const { columns } = statement;
  return (
    columns &&
    withColumnNames(
      cellsOf(statement).map((cell) => plainText(cell).trim()),
      columns,
    )
  );
}

/** Returns the statements that an edit changes, before and after it. Of a whole table, that may be one row. */
export function rewordedStatements(
  edit: Edit,
  { manual, settings }: ManualDraft,
): { before: Statement[]; after: Statement[] } {
  const { file } = edit.page;
  const edited = pageReader(settings.manual)(file, editedSource(edit.page, [edit]));
  const [olds, freshes] = [statementsOn(manual, file), statementsOn(edited, file)];
  const markdownOf = (statements: Statement[]): string[] => statements.map(({ markdown }) => markdown);
  const [lead, tail] = commonEnds(markdownOf(olds), markdownOf(freshes));
  const [before, after] = [olds.slice(lead, olds.length - tail), freshes.slice(lead, freshes.length - tail)];
  return {
    before: before.filter(({ markdown }) => !markdownOf(after).includes(markdown)),
    after: after.filter(({ markdown }) => !markdownOf(before).includes(markdown)),
  };
}
