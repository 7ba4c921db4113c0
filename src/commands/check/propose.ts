// Turns stale statements into the edits that `check` shows, and that `--write` makes.
import { SetupError } from '../../base/errors';
import { compareVersions } from '../../base/versions';
import type { ManualDraft } from '../../edit/draft';
import { lineAt } from '../../edit/locate';
import { rewordTarget } from '../../edit/target';
import type { Edit } from '../../edit/types';
import { versionNoteEdit } from '../../edit/version-note';
import type { StaleStatement } from './combine';

export interface ProposedFix extends StaleStatement {
  /** For a later version than the manual's: the note that goes beneath the statement, which then stays as it is. */
  versionNote?: string;
  /** The edit is in the pages that `--write` writes. */
  isApplicable: boolean;
  /** Why a High finding's replacement cannot be applied. */
  obstacle?: string;
}

/** Returns nothing for a statement that has its version note already, since it is then not stale. */
export function propose(found: StaleStatement, draft: ManualDraft): ProposedFix[] {
  const { file, line, endLine, text, version, note, replacement, confidence } = found;
  const page = draft.manual.pages.find((each) => each.file === file);
  const proposal: ProposedFix = { ...found, isApplicable: false };
  if (!page || !replacement) return [proposal];
  const [target, baseline] = [{ page, line, endLine, text }, draft.settings.manual.version];
  try {
    let edit: Edit | undefined = rewordTarget(found, target);
    if (!edit) throw new SetupError('The replacement changes more than words, so it must be made by hand.');
    // A claim may cover a long table or list, of which only the lines that change are stale.
    if (draft.manual.claims.some((claim) => claim.parts && claim.file === file && claim.text === text)) {
      const lines = edit.splices.map(({ start }) => lineAt(page.source, start));
      [proposal.line, proposal.endLine] = [Math.min(...lines), Math.max(...lines)];
    }
    if (baseline !== undefined && (note.unreleased ?? (version && compareVersions(version, baseline) > 0))) {
      const noteEdit = versionNoteEdit(found, target, draft);
      if (!noteEdit) return [];
      [edit, proposal.versionNote] = [noteEdit, noteEdit.note];
    }
    if (confidence === 'high') draft.add(edit);
    return [{ ...proposal, isApplicable: confidence === 'high' }];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return [{ ...proposal, obstacle: error.message }];
  }
}
