// Prints what `check` found: for a reader, as JSON, and as annotations in a GitHub workflow.
import { jsonLine } from '../../base/json';
import { groupBy } from '../../base/lists';
import { oneLine, shorten } from '../../base/safe-text';
import { versionName } from '../../base/versions';
import { commonEnds } from '../../edit/edits';
import type { ProposedFix } from './propose';

const MAX_SHOWN = 600;
const MAX_COPIES_NAMED = 10;

/** Groups the statements that the same words of one note make wrong, which are mostly copies of each other. */
function byCause(proposals: readonly ProposedFix[]): ProposedFix[][] {
  return [...groupBy(proposals, ({ note, quote }) => `${note.id} ${quote}`).values()];
}

function notesLine({ note, version, quote }: ProposedFix): string {
  return `Notes (${version ? versionName(version) : note.id}): "${shorten(quote, MAX_SHOWN)}"`;
}

function diffLines({ text, replacement, versionNote }: ProposedFix): string[] {
  if (versionNote) return [`  ${oneLine(text)}`, `+ ${oneLine(versionNote)}`];
  if (!replacement) return [`  ${shorten(oneLine(text), MAX_SHOWN)}`];
  const [from, to] = [replacement.from.split('\n'), replacement.to.split('\n')];
  const [lead, tail] = commonEnds(from, to);
  const changed = (sign: string, lines: string[]): string[] =>
    lines.slice(lead, lines.length - tail).map((line) => `${sign} ${oneLine(line)}`);
  return [...changed('-', from), ...changed('+', to)];
}

function describe(proposal: ProposedFix, sameCause: readonly ProposedFix[]): string {
  const { line, endLine, confidence, reason, isWritten, obstacle } = proposal;
  const copies = sameCause
    .filter((other) => other !== proposal)
    .map((other) => `${other.file}:${other.line}`);
  const more = copies.length > MAX_COPIES_NAMED ? `, and ${copies.length - MAX_COPIES_NAMED} more` : '';
  const state = [confidence === 'high' ? 'High' : 'Low', ...(isWritten ? ['written'] : [])];
  const details = [
    notesLine(proposal),
    `Why: ${reason}`,
    ...(copies.length > 0 ? [`Also at: ${copies.slice(0, MAX_COPIES_NAMED).join(', ')}${more}`] : []),
    ...(obstacle ? [obstacle] : []),
  ];
  return [
    `  ${endLine > line ? `Lines ${line}-${endLine}` : `Line ${line}`} (${state.join(', ')})`,
    ...[...diffLines(proposal), ...details.map(oneLine)].map((text) => `    ${text}`),
  ].join('\n');
}

/** Returns one block of text for each page. */
export function describePages(proposals: readonly ProposedFix[]): string[] {
  const causes = new Map(byCause(proposals).flatMap((same) => same.map((each) => [each, same] as const)));
  return [...groupBy(proposals, ({ file }) => file)].map(
    ([file, own]) =>
      `${oneLine(file)}\n${own.map((each) => describe(each, causes.get(each) ?? [])).join('\n\n')}\n`,
  );
}

/** Returns one line of JSON for each statement. Copies follow each other. */
export function jsonLines(proposals: readonly ProposedFix[]): string[] {
  return byCause(proposals)
    .flat()
    .map(({ note, version = null, file, line, endLine, text, quote, reason, confidence, ...rest }) => {
      const [item, replacement] = [note.id, rest.replacement?.to ?? null];
      return jsonLine({ item, version, file, line, endLine, text, quote, reason, replacement, confidence });
    });
}

/**
 * Returns the workflow command that marks a statement's lines. Its outside text is one escaped line, so it can
 * neither end this command nor start another.
 * @param path the page's path from the repository's root
 */
export function annotation(proposal: ProposedFix, path: string): string {
  const { confidence, line, endLine, reason, replacement, versionNote } = proposal;
  const escaped = (text: string): string => oneLine(text).replaceAll('%', '%25').replaceAll('##[', '## [');
  const file = escaped(path).replace(/[:,]/g, encodeURIComponent);
  const proposed = versionNote ?? replacement?.to;
  const message = [reason, notesLine(proposal), ...(proposed ? [`Proposed: ${proposed}`] : [])]
    .map(escaped)
    .join('%0A');
  return `::${confidence === 'high' ? 'error' : 'warning'} file=${file},line=${line},endLine=${endLine},title=Stale statement::${message}`;
}
