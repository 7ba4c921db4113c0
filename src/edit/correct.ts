// A correction is the edit that rewords a statement as a finding proposes, and cites that finding.
import { SetupError } from '../base/errors';
import { readQuantities } from '../base/quantity/read';
import { claimWords } from '../ledger/claim-words';
import type { Conflict, Replacement } from '../ledger/types';
import { joinParts } from '../manual/claims';
import type { Statement } from '../manual/types';
import { citationEdit, isReferenceAt, warningsFor } from './cite';
import { type ManualDraft, type DraftedChange, issuesOf, type Planner, plannerOf } from './draft';
import { commonEnds } from './edits';
import { findOtherUses } from './elsewhere';
import { referenceOffset, statementsOn } from './locate';
import { mentionsOn } from './mentions';
import { rewordedStatements, rowWords } from './statements';
import { findTarget, rewordTarget, type Target } from './target';
import type { CitedFinding, Edit } from './types';

/** Returns the words from the first that changes to the last, with their unit where the conflict names one. */
function changedWords({ from, to }: Replacement, conflict: Conflict | undefined): Replacement {
  const [olds = [], freshes = []] = [from, to].map((text) => text.replace(/[.:]$/, '').split(' '));
  let [lead, tail] = commonEnds(olds, freshes);
  // Words that are only added or only deleted are shown with a neighbour.
  if (lead + tail === Math.min(olds.length, freshes.length))
    [lead, tail] = lead > 0 ? [lead - 1, tail] : [0, tail - 1];
  const [old = '', fresh = ''] = [olds, freshes].map((words) =>
    words.slice(lead, words.length - tail).join(' '),
  );
  const following = olds[olds.length - tail]?.replace(/\W+$/, '') ?? '';
  const isUnit = conflict
    ? conflict.manual.endsWith(` ${following}`)
    : /\d$/.test(old) && /^\p{Ll}+s$/u.test(following);
  return isUnit ? { from: `${old} ${following}`, to: `${fresh} ${following}` } : { from: old, to: fresh };
}

/** Makes the edit that puts the reference after a statement, and leaves any marker. */
function referenceEdit(
  finding: CitedFinding,
  { page, text, line, marked }: Target,
  draft: ManualDraft,
): Edit {
  const at = marked?.markers[0].referenceAt ?? referenceOffset(page, text, line);
  if (at === undefined) {
    throw new SetupError(
      `The sentence at ${page.file}:${line} has markup that cannot be edited safely. Correct it by hand, and paste the reference there.`,
    );
  }
  const { inText } = draft.referenceFor(page, finding);
  const spaced = page.source.charAt(at - 1).trim() ? ` ${inText}` : `${inText} `;
  const mentions = isReferenceAt(page, at, inText) ? undefined : [{ at, text: spaced }];
  return { page, splices: [], cites: finding, mentions };
}

/**
 * Describes a correction, and warns of the other references on the statements that it changes. They stay, since they
 * may bear out a part that has not changed, and only a person who reads their sources can tell.
 */
function describe(
  finding: CitedFinding,
  target: Target,
  changed: Statement[],
  issues: number[],
  draft: ManualDraft,
): DraftedChange {
  const { page, line } = target;
  const { inText } = draft.referenceFor(page, finding);
  const kept = mentionsOn(page, changed, draft.settings.citation).filter(
    ({ reference }) => reference.inText !== inText,
  );
  const warnings = kept.map(
    ({ reference }) =>
      `The statement keeps reference ${reference.label}, which was given for its old wording. Remove it unless it still bears out a part of the statement.`,
  );
  warnings.push(...warningsFor(finding, draft.options, issues));
  return { finding, file: page.file, line, claim: claimWords(target), issues, warnings };
}

const wordsOf = (statements: Statement[]): string =>
  joinParts(statements.map((each) => rowWords(each) ?? each.text));

const INFERENCE =
  /^(?:that|this|it|which)(?: is|['’]s| means| makes| gives| equals| comes| works| amounts| adds)\b|\b(?:so|thus|hence|therefore|in other words|for (?:example|instance)|in total|i\.e|e\.g)\b/i;

/** Whether the next sentence works a value out from the statement's, as in "That is six months". */
function hasDependentValue({ page, line, endLine = line, text }: Target, draft: ManualDraft): boolean {
  const statements = statementsOn(draft.manual, page.file);
  const at = statements.findLastIndex(
    (each) => each.line <= endLine && line <= each.endLine && text.includes(each.text),
  );
  const next = at < 0 ? undefined : statements[at + 1];
  return (
    next?.kind === 'sentence' &&
    next.line <= (statements[at]?.endLine ?? 0) + 2 &&
    INFERENCE.test(next.text) &&
    readQuantities(next.text).length > 0
  );
}

/** @throws SetupError where the finding has no replacement that fits the statement */
function reword(finding: CitedFinding, target: Target, draft: ManualDraft): DraftedChange {
  const { page, line, marked } = target;
  const rewording = rewordTarget(finding, target);
  if (!rewording)
    throw new SetupError(`The finding has no safe replacement for ${page.file}:${line}. Reword it by hand.`);
  if (finding.judge !== 'llm' && hasDependentValue(target, draft))
    throw new SetupError(
      `The sentence after ${page.file}:${line} has a value that may depend on this one. Reword both by hand.`,
    );
  const { wording, splices } = rewording;
  // Correcting one row, item or formula of several does not verify the others. A lead-in states nothing.
  const parts = marked?.markers[0].claim?.parts ?? [];
  const keepsMarker = parts.filter((part) => target.text.includes(part) && !part.endsWith(':')).length > 1;
  const edit =
    marked && !keepsMarker ? citationEdit(finding, marked, draft) : referenceEdit(finding, target, draft);
  draft.add({ ...rewording, ...edit, splices: [...splices, ...edit.splices] });

  const { before, after } = rewordedStatements(rewording, draft);
  const change = describe(finding, target, before, issuesOf(edit), draft);
  const replaced = changedWords(wording, finding.conflict);
  if (keepsMarker)
    change.warnings.unshift('The marker stays, because it covers more than the part that is corrected.');
  // Only the rows or items that change are given, since a long table would be cut short in the pull request.
  if (after[0] && (keepsMarker || after[0].columns))
    return { ...change, replaced, claim: wordsOf(before) || change.claim, corrected: wordsOf(after) };
  const text = target.text.includes(wording.from)
    ? target.text.replace(wording.from, () => wording.to)
    : wording.to;
  return { ...change, replaced, corrected: claimWords({ text }) };
}

/** Rewords the statement if that is safe. Otherwise it only adds the reference, and leaves the wording to a person. */
function rewordOrCite(finding: CitedFinding, target: Target, draft: ManualDraft): DraftedChange {
  try {
    return reword(finding, target, draft);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
  }
  const edit = referenceEdit(finding, target, draft);
  if (!edit.mentions)
    throw new SetupError(
      `${target.page.file}:${target.line} already cites this finding. Nothing was changed.`,
    );
  draft.add(edit);
  const covered = statementsOn(draft.manual, target.page.file).filter(
    ({ line, endLine, text }) => line <= target.line && target.line <= endLine && target.text.includes(text),
  );
  return describe(finding, target, covered, [], draft);
}

/**
 * Plans the corrections of findings that each contradict a claim or an unmarked statement. Where two change the same
 * statement, the earlier wins. A finding with no safe replacement is refused.
 */
export const planCorrections: Planner = plannerOf((finding, draft) =>
  reword(finding, findTarget(finding, draft.manual), draft),
);

/** Plans a correction that a maintainer asked for, and looks for its old value elsewhere. */
export const planFix: Planner = plannerOf((finding, draft) => {
  const target = findTarget(finding, draft.manual);
  const change = rewordOrCite(finding, target, draft);
  const value = change.replaced?.from ?? finding.conflict?.manual;
  return {
    ...change,
    elsewhere: value ? findOtherUses(value, { ...target, file: change.file }, draft.manual) : [],
  };
});
