// A version note is the edit that leaves a statement as it is, and says beneath it what a later version changes.
import { SetupError } from '../base/errors';
import { oneLine, shorten } from '../base/safe-text';
import { versionName } from '../base/versions';
import { claimWords } from '../ledger/claim-words';
import { hasSameValues, wordCoverage } from '../ledger/rewording';
import type { Replacement } from '../ledger/types';
import { joinParts, withColumnNames } from '../manual/claims';
import { asCommonMark } from '../manual/dialect/common-mark';
import { plainText } from '../manual/inline';
import { Lines } from '../manual/lines';
import { escapeRegExp } from '../manual/markers';
import { blockTokens } from '../manual/parser';
import type { Manual, Page, Statement } from '../manual/types';
import { type ManualDraft, type Planner, plannerOf } from './draft';
import { isBlank } from './entries';
import { manualText } from './manual-text';
import { MAX_QUOTE, versionOf } from './source';
import { cellsOf, rewordedStatements } from './statements';
import { findTarget, type ProposedChange, rewordTarget, type Target } from './target';
import { fill } from './settings';
import type { Edit } from './types';

/** A note for the same version that has this share of a new note's words, and its values, says the same. */
const SAME_NOTE_COVERAGE = 0.8;

/** Words a statement so that it can be read away from its table, code block or list. */
function standingAlone(statement: Statement): string {
  const { kind, text, markdown, columns } = statement;
  if (kind === 'code') return text.includes('`') ? manualText(text) : `\`${text}\``;
  if (columns) return withColumnNames(cellsOf(statement), columns.map(manualText));
  const line = oneLine(markdown);
  return text.endsWith(':')
    ? `The line that introduces this becomes "${line.replace(/:(?=[*_]*$)/, '')}".`
    : line;
}

/** Words the change: the statements as they read in the later version, or else the source's own words. */
function noteText(change: ProposedChange, target: Target, draft: ManualDraft): string {
  const { quote, withheld, linkOnly } = change;
  const rewording = rewordTarget(change, target);
  const statements = rewording ? rewordedStatements(rewording, draft).after : [];
  if (statements.length > 0) return joinParts(statements.map(standingAlone));
  if (withheld === true || linkOnly)
    throw new SetupError('Its words may not be stored, and it has no replacement. Write the note by hand.');
  return `"${manualText(shorten(quote, MAX_QUOTE))}"`;
}

/** Returns the line that a note must come after. It may not part a lead-in from what that introduces. */
function lastLineOf({ page, line, endLine = line, text }: Target, { sections }: Manual): number {
  const section = sections.findLast((each) => each.file === page.file && each.line <= line);
  const introduced = section?.statements.find((each) => each.line > endLine);
  return introduced && text.endsWith(':') ? introduced.line : endLine;
}

/** Finds the outermost block that holds a line, since a note inside a table, list or code block would break it. */
function blockAround({ file, source }: Page, line: number): { last: number; indent: string } {
  const [{ markdown }, lines] = [asCommonMark(source, []), source.split('\n')];
  const block = blockTokens(markdown, {}, file).find(({ map }) => map && line <= map[1]);
  const [first, end] = block?.map ?? [line - 1, line];
  const plain = markdown.split('\n');
  // The body of an admonition or a tab is indented in the source, and the note belongs in that body.
  const indent = (lines[first] ?? '').slice(0, -(plain[first]?.length ?? 0) || undefined);
  return {
    last: lines.slice(0, end).findLastIndex((text) => !isBlank(text)) + 1,
    indent: /^\s*/.exec(indent)?.[0] ?? '',
  };
}

const shown = (markdown: string): string =>
  plainText(markdown.replace(/^[ \t]*(?:>|!!! \w+|:::\w*)/gm, '')).trim();

/** Tests whether a note with this label, between a line and the end of its section, says the same already. */
function isNoted({ page, line }: Target, label: string, text: string, { sections }: Manual): boolean {
  const section = sections.findLast((each) => each.file === page.file && each.line <= line);
  const below = page.source.split('\n').slice(line, section?.statements.at(-1)?.endLine);
  return below.map(shown).some((other) => {
    const said = other.slice(other.indexOf(label) + label.length);
    const isSame = hasSameValues(said, text) && wordCoverage(text, said) >= SAME_NOTE_COVERAGE;
    return other.includes(label) && (isSame || said.includes(text));
  });
}

/**
 * Makes the edit that puts a note beneath a statement. There is none where the page has that note already.
 * @param inText the reference that ends the note, if it has one
 * @throws SetupError where no note can be written
 */
export function versionNoteEdit(
  change: ProposedChange,
  target: Target,
  draft: ManualDraft,
  inText = '',
): (Edit & { note: string; wording: Replacement }) | undefined {
  const { manual, settings, options } = draft;
  const { page, line } = target;
  const version = versionOf(change, options)?.replace(/^v(?=\d)/, '');
  if (!version) throw new SetupError('The source names no version, so no note can be written for it.');
  // A version such as "Update 9" takes no "v".
  const form = settings.citation.version_note.replace(/\bv(?=\$version)/, /^\d/.test(version) ? 'v' : '');
  const noteWith = (text: string): string => fill(form, { version: manualText(version), text });
  // A statement that is itself an earlier note does not pass its label on.
  const [opening = ''] = form.replace(/^[>\s]+/, '').split('$text');
  const earlierLabel = new RegExp(`^${opening.split('$version').map(escapeRegExp).join('\\S+?')}`);
  const text = noteText(change, target, draft).replace(earlierLabel, '');
  const [lines, label] = [new Lines(page.source), shown(noteWith(''))];
  if (shown(lines.texts[line - 1] ?? '').includes(label))
    throw new SetupError(
      `${page.file}:${line} is itself a note for ${versionName(version)}. Correct it by hand.`,
    );
  if (isNoted(target, label, shown(text), manual)) return undefined;

  const { last, indent } = blockAround(page, lastLineOf(target, manual));
  const at = lines.endOf(last - 1);
  const added = `\n\n${noteWith(`${text} ${inText}`.trim()).replace(/^(?=.)/gm, indent)}${isBlank(lines.texts[last]) ? '' : '\n'}`;
  const note = noteWith(text);
  return {
    page,
    splices: [{ start: at, end: at, text: added }],
    wording: { from: '', to: shown(note) },
    note,
  };
}

/** Plans the notes of findings about later versions, each with its reference. */
export const planVersionNotes: Planner = plannerOf((finding, draft, earlier) => {
  const target = findTarget(finding, draft.manual);
  const { page, line } = target;
  const [claim, version] = [claimWords(target), versionOf(finding, draft.options)];
  const edit = versionNoteEdit(finding, target, draft, draft.referenceFor(page, finding).inText);
  const isRepeat = earlier
    .filter((other) => other.file === page.file && other.line === line && other.claim === claim)
    .some((other) => versionOf(other.finding, draft.options) === version);
  if (!edit || isRepeat) throw new SetupError(`${page.file}:${line} has a note for ${version} already.`);
  draft.add({ ...edit, cites: finding });
  return { finding, file: page.file, line, claim, issues: [], warnings: [], corrected: edit.wording.to };
});
