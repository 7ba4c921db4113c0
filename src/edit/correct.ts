// A correction is the edit that rewords a statement as a finding proposes, and cites that finding.
import { SetupError } from '../base/errors';
import { claimWords } from '../ledger/claim-words';
import type { Conflict, Replacement } from '../ledger/types';
import type { Manual } from '../manual/types';
import { citationEdit, isReferenceAt, issuesOf, warningsFor } from './cite';
import { Draft } from './draft';
import { commonEnds } from './edits';
import { findOtherUses, type StatementAt } from './elsewhere';
import { referenceOffset } from './locate';
import { findTarget, rewordTarget, rowWords, type Target } from './target';
import type { Citation, CitedFinding, Edit, EditOptions, EditPlan, EditSettings, LineEdit } from './types';

export interface Correction extends Citation {
  /** The words that change. It is absent where the sentence only gets the reference, for a person to reword. */
  replaced?: Replacement;
  /** The statement as it reads after the edit. */
  corrected?: string;
  /** Other statements that give the old value for what looks like the same thing. Only `planCorrection` looks. */
  elsewhere: StatementAt[];
}

type DraftedCorrection = Omit<Correction, 'reference' | 'remaining'>;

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
function referenceEdit(finding: CitedFinding, { page, text, line, marked }: Target, draft: Draft): Edit {
  const at = marked?.markers[0].referenceAt ?? referenceOffset(page, text, line);
  if (at === undefined) {
    throw new SetupError(
      `The sentence at ${page.file}:${line} has markup that cannot be edited safely. Correct it by hand, and paste the reference there.`,
    );
  }
  const { inText } = draft.referenceFor(page, finding);
  if (isReferenceAt(page, at, inText)) return { page, splices: [] };
  const isSpaced = !page.source.charAt(at - 1).trim();
  return {
    page,
    splices: [],
    cites: finding,
    mentions: [{ at, text: isSpaced ? `${inText} ` : ` ${inText}` }],
  };
}

/** Rewords the statement, or returns nothing where the finding has no replacement that fits it. */
function reword(finding: CitedFinding, target: Target, draft: Draft): DraftedCorrection | undefined {
  const rewording = rewordTarget(finding, target);
  if (!rewording) return undefined;
  const { page, line, marked } = target;
  const { wording, splices } = rewording;
  // Correcting one row, item or formula of several does not verify the others. A lead-in states nothing.
  const parts = marked?.markers[0].claim?.parts ?? [];
  const keepsMarker = parts.filter((part) => target.text.includes(part) && !part.endsWith(':')).length > 1;
  const edit =
    marked && !keepsMarker ? citationEdit(finding, marked, draft) : referenceEdit(finding, target, draft);
  draft.add({ ...rewording, ...edit, splices: [...splices, ...edit.splices] });

  const text = target.text.includes(wording.from)
    ? target.text.replace(wording.from, () => wording.to)
    : wording.to;
  const unedited = describe(finding, target, draft, issuesOf(edit));
  if (keepsMarker)
    unedited.warnings.unshift('The marker stays, because it covers more than the part that is corrected.');
  return {
    ...unedited,
    replaced: changedWords(wording, finding.conflict),
    corrected: claimWords({ text, words: rowWords(draft.manual, page.file, line, text) }),
  };
}

function describe(finding: CitedFinding, target: Target, draft: Draft, issues: number[]): DraftedCorrection {
  const { page, line } = target;
  const warnings = warningsFor(finding, draft.options, issues);
  return { finding, file: page.file, line, claim: claimWords(target), issues, warnings, elsewhere: [] };
}

/** @param referenceOnly whether a statement with no safe replacement gets the reference alone, or is refused */
function correct(finding: CitedFinding, draft: Draft, referenceOnly: boolean): DraftedCorrection {
  const target = findTarget(finding, draft.manual);
  const place = `${target.page.file}:${target.line}`;
  try {
    const correction = reword(finding, target, draft);
    if (correction) return correction;
  } catch (error) {
    if (!referenceOnly || !(error instanceof SetupError)) throw error;
  }
  if (!referenceOnly)
    throw new SetupError(`The finding has no safe replacement for ${place}. Reword it by hand.`);
  const edit = referenceEdit(finding, target, draft);
  if (!edit.cites) throw new SetupError(`${place} already cites this finding. Nothing was changed.`);
  draft.add(edit);
  return describe(finding, target, draft, []);
}

/**
 * Works out the corrections of several findings, and changes nothing. Where two change the same statement, the earlier
 * wins. A finding with no safe replacement is refused, or with `referenceOnly` it is cited for a person to reword.
 * @param findings each contradicts a claim as it stands in `manual`, or an unmarked statement
 */
export function planCorrections(
  findings: readonly CitedFinding[],
  manual: Manual,
  settings: EditSettings,
  options: EditOptions & { referenceOnly?: boolean } = {},
): EditPlan & { corrections: Correction[] } {
  const draft = new Draft(manual, settings, options);
  const { results, ...plan } = draft.planEach(findings, (each) =>
    correct(each, draft, options.referenceOnly ?? false),
  );
  return { ...plan, corrections: results.map((correction) => draft.complete(correction)) };
}

/**
 * Works out the one correction that a maintainer asked for, and looks for its old value elsewhere.
 * @throws SetupError where there is nothing to correct, or not even the reference can be added safely
 */
export function planCorrection(
  finding: CitedFinding,
  manual: Manual,
  settings: EditSettings,
  options: EditOptions = {},
): Correction & { edits: LineEdit[]; freed: number[] } {
  const plan = planCorrections([finding], manual, settings, { ...options, referenceOnly: true });
  const [correction] = plan.corrections;
  if (!correction) throw new SetupError(plan.refused[0]?.why);
  const { file, replaced } = correction;
  const value = replaced?.from ?? finding.conflict?.manual;
  const elsewhere = value ? findOtherUses(value, { ...findTarget(finding, manual), file }, manual) : [];
  return { ...correction, elsewhere, edits: plan.pages.get(file) ?? [], freed: plan.freed };
}
