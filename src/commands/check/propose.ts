// Turns stale statements into the edits that `check` shows, and that `--write` makes.
import { SetupError } from '../../base/errors';
import type { ManualDraft } from '../../edit/draft';
import { lineAt, pageOf } from '../../edit/locate';
import { mentionsOn } from '../../edit/mentions';
import { rewordedStatements } from '../../edit/statements';
import { rewordTarget } from '../../edit/target';
import type { Edit } from '../../edit/types';
import { versionNoteEdit } from '../../edit/version-note';
import { escapeRegExp } from '../../manual/markers';
import type { Page } from '../../manual/types';
import { versionIn } from '../../match/text/versions';
import type { StaleStatement } from './combine';
import { isAhead } from './notes';

/** A page may have footnotes, whatever form of reference is configured. */
const FOOTNOTES = { in_text: '[^$label]', entry: '[^$label]: $source' };

export interface ProposedFix extends StaleStatement {
  /** For a later version than the manual's: the note that goes beneath the statement, which then stays as it is. */
  versionNote?: string;
  /** The edit is in the pages that `--write` writes. */
  isApplicable: boolean;
  isWritten?: boolean;
  /** Why a High finding's replacement cannot be applied. */
  obstacle?: string;
}

/** Returns the version in the label of the version note that a line belongs to, if it does. */
function versionOfNote({ source }: Page, line: number, form: string): string | undefined {
  const [opening = ''] = form.split('$text');
  const lines = source.split('\n').slice(Math.max(0, line - opening.split('\n').length), line);
  const label = opening
    .trim()
    .split('$version')
    .map(escapeRegExp)
    .join(String.raw`(\d[\w.-]*)`);
  return new RegExp(label).exec(lines.join('\n'))?.[1];
}

/** Returns nothing for a statement that has its version note already, or is one for a later release. */
export function propose(found: StaleStatement, draft: ManualDraft): ProposedFix[] {
  const { file, line, endLine, text, version, note, replacement, judge } = found;
  const {
    manual: { version: baseline },
    citation,
  } = draft.settings;
  const page = pageOf(draft.manual, file);
  const proposal: ProposedFix = { ...found, isApplicable: false };
  const isForLater = isAhead(note, baseline, version);
  const isBeyondNotes = (named?: string): boolean => !isForLater && !!named && isAhead(note, baseline, named);
  if (page && isBeyondNotes(versionOfNote(page, line, citation.version_note))) return [];
  // A statement that names a later version may tell of that one.
  if (isBeyondNotes(versionIn(text))) proposal.confidence = 'low';
  if (!page || !replacement) return [proposal];
  const target = { page, line, endLine, text };
  try {
    let edit: Edit | undefined = rewordTarget(found, target);
    if (!edit) throw new SetupError('The replacement changes more than words, so it must be made by hand.');
    const { before, after } = rewordedStatements(edit, draft);
    // The words replace a value in plain text, but a reader is shown the Markdown.
    if (judge === 'words' && before[0] && after[0])
      proposal.replacement = { from: before[0].markdown, to: after[0].markdown };
    const mentions = [citation, { ...citation, ...FOOTNOTES }].flatMap((form) =>
      mentionsOn(page, before, form),
    );
    for (const label of isForLater ? [] : new Set(mentions.map(({ reference }) => reference.label)))
      proposal.reason += ` Check reference ${label} too, which was given for the old wording.`;
    // A claim may cover a long table or list, of which only the lines that change are stale.
    if (draft.manual.claims.some((claim) => claim.parts && claim.file === file && claim.text === text)) {
      const lines = edit.splices.map(({ start }) => lineAt(page.source, start));
      [proposal.line, proposal.endLine] = [Math.min(...lines), Math.max(...lines)];
    }
    if (isForLater) {
      const noteEdit = versionNoteEdit(found, target, draft);
      if (!noteEdit) return [];
      [edit, proposal.versionNote] = [noteEdit, noteEdit.note];
    }
    const isApplicable = proposal.confidence === 'high';
    if (isApplicable) draft.add(edit);
    return [{ ...proposal, isApplicable }];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return [{ ...proposal, obstacle: error.message }];
  }
}
