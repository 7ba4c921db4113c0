// A version note is the edit that leaves a statement as it is, and says beneath it what a later version changes.
import { SetupError } from '../base/errors';
import { oneLine, shorten } from '../base/safe-text';
import { claimWords } from '../ledger/claim-words';
import { hasSameValues, wordCoverage } from '../ledger/rewording';
import type { Replacement } from '../ledger/types';
import { asCommonMark } from '../manual/dialect/common-mark';
import { plainText } from '../manual/inline';
import { Lines } from '../manual/lines';
import { escapeRegExp } from '../manual/markers';
import { blockTokens } from '../manual/parser';
import type { Manual, Page } from '../manual/types';
import { Draft } from './draft';
import { isBlank } from './entries';
import { codeBlockAt } from './locate';
import { manualText } from './manual-text';
import { MAX_QUOTE, versionOf } from './source';
import { findTarget, type ProposedChange, rewordTarget, rowWords, type Target } from './target';
import { fill } from './template';
import type { Citation, CitedFinding, Edit, EditOptions, EditPlan, EditSettings } from './types';

/** A note for the same version that has this share of a new note's words, and its values, says the same. */
const SAME_NOTE_COVERAGE = 0.8;

export interface VersionNote extends Citation {
  /** The note's Markdown, without its reference. */
  note: string;
  /** The note as plain text. */
  corrected: string;
}

/** Words the change: the statement as it reads in the later version, or else the source's own words. */
function noteText(change: ProposedChange, target: Target, manual: Manual): string {
  const { page, line } = target;
  const { wording, markdown } = rewordTarget(change, target) ?? {};
  if (!wording) {
    if (change.withheld === true || change.linkOnly)
      throw new SetupError('Its words may not be stored, and it has no replacement. Write the note by hand.');
    return `"${manualText(shorten(change.quote, MAX_QUOTE))}"`;
  }
  const { to } = wording;
  if (codeBlockAt(page, line)) return to.includes('`') ? manualText(to) : `\`${to}\``;
  if (markdown && !/^\|/m.test(markdown)) return oneLine(markdown);
  return manualText(claimWords({ text: to, words: rowWords(manual, page.file, line, to) }));
}

/** Finds the outermost block that holds a line, since a note inside a table, list or code block would break it. */
function blockAround({ file, source }: Page, line: number): { last: number; indent: string } {
  const [{ markdown }, lines] = [asCommonMark(source, []), source.split('\n')];
  const block = blockTokens(markdown, {}, /\.mdx$/i.test(file)).find(({ map }) => map && line <= map[1]);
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
  { manual, settings, options }: Draft,
  inText = '',
): (Edit & { note: string; wording: Replacement }) | undefined {
  const { page, line } = target;
  const version = versionOf(change, options)?.replace(/^v(?=\d)/, '');
  if (!version) throw new SetupError('The source names no version, so no note can be written for it.');
  const form = settings.citation.version_note;
  const noteWith = (text: string): string => fill(form, { version: manualText(version), text });
  // A statement that is itself an earlier note does not pass its label on.
  const [opening = ''] = form.replace(/^[>\s]+/, '').split('$text');
  const earlierLabel = new RegExp(`^${opening.split('$version').map(escapeRegExp).join('\\S+?')}`);
  const text = noteText(change, target, manual).replace(earlierLabel, '');
  const [lines, label] = [new Lines(page.source), shown(noteWith(''))];
  if (shown(lines.texts[line - 1] ?? '').includes(label))
    throw new SetupError(`${page.file}:${line} is itself a note for v${version}. Correct it by hand.`);
  if (isNoted(target, label, shown(text), manual)) return undefined;

  const { last, indent } = blockAround(page, target.endLine ?? line);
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

/** Works out the notes of several findings about later versions, each with its reference, and changes nothing. */
export function planVersionNotes(
  findings: readonly CitedFinding[],
  manual: Manual,
  settings: EditSettings,
  options: EditOptions = {},
): EditPlan & { notes: VersionNote[] } {
  const draft = new Draft(manual, settings, options);
  const written = new Set<string>();
  const { results, ...plan } = draft.planEach(findings, (finding) => {
    const target = findTarget(finding, manual);
    const { page, line, text } = target;
    const edit = versionNoteEdit(finding, target, draft, draft.referenceFor(page, finding).inText);
    const key = [page.file, line, text, versionOf(finding, options)].join('\n');
    if (!edit || written.has(key))
      throw new SetupError(`${page.file}:${line} has a note for ${versionOf(finding, options)} already.`);
    draft.add({ ...edit, cites: finding });
    written.add(key);
    const { note, wording } = edit;
    return {
      finding,
      file: page.file,
      line,
      claim: claimWords(target),
      issues: [],
      warnings: [],
      note,
      corrected: wording.to,
    };
  });
  return { ...plan, notes: results.map((note) => draft.complete(note)) };
}
