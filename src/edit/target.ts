// Finds the claim or the unmarked statement that a finding contradicts, and the replacement for it.
import { SetupError } from '../base/errors';
import { replaceValue } from '../base/quantity/replace';
import { wordCoverage } from '../ledger/rewording';
import type { Manual, Page, Section } from '../manual/types';
import { findMarkers, type MarkedClaim, pageOf } from './locate';
import { replacementEdit, type Rewording } from './replace';
import { rowWords } from './statements';
import type { CitedFinding } from './types';

/** A statement that is less similar than this is about something else. */
const MIN_SIMILARITY = 0.5;
/** Below this, a statement may be a neighbour of the one on record, and its values must not be touched. */
const SURE_SIMILARITY = 0.8;

/** The part of a finding that says how a statement should change. */
export type ProposedChange = Pick<
  CitedFinding,
  'version' | 'replacement' | 'judge' | 'quote' | 'withheld' | 'linkOnly'
>;

/** The text that a finding contradicts, as the manual has it today. */
export interface Target {
  page: Page;
  line: number;
  /** For a claim of several statements, its last line. */
  endLine?: number | undefined;
  text: string;
  /** For table rows: each cell with its column's name. */
  words?: string | undefined;
  marked?: MarkedClaim;
  /** The statement only resembles the one on record, so its words must not be changed. */
  isDoubtful?: boolean;
}

/** Finds the unmarked statement that is most like the one on record, or else most like the quote. */
function findStatement({ section, claim, quote }: CitedFinding, manual: Manual): Target | undefined {
  // A claim that has lost its marker is now an unmarked statement.
  const sought = section ?? { file: claim.file, statement: { text: claim.text, line: claim.line ?? 1 } };
  const recorded = sought.statement;
  const similarityOf = (text: string): number =>
    recorded
      ? wordCoverage(text, recorded.text) * wordCoverage(recorded.text, text)
      : wordCoverage(text, quote);
  const isSought = ({ file, heading }: Section): boolean =>
    file === sought.file && (recorded !== undefined || heading === section?.heading);
  const [nearest] = manual.sections
    .flatMap((each) =>
      each.statements
        // The very same statement may have moved to another page.
        .filter((statement) => !statement.claim && (isSought(each) || statement.text === recorded?.text))
        .map((statement) => {
          const distance = isSought(each)
            ? Math.abs(statement.line - (recorded?.line ?? statement.line))
            : Number.MAX_SAFE_INTEGER;
          return { file: each.file, statement, similarity: similarityOf(statement.text), distance };
        }),
    )
    .filter(({ similarity }) => similarity >= MIN_SIMILARITY)
    .sort((one, other) => other.similarity - one.similarity || one.distance - other.distance);
  const page = pageOf(manual, nearest?.file);
  if (!page || !nearest) return undefined;
  const { statement, similarity } = nearest;
  const isDoubtful = recorded && similarity < SURE_SIMILARITY;
  return { page, line: statement.line, text: statement.text, words: rowWords(statement), isDoubtful };
}

/** @throws SetupError where the finding contradicts nothing that the manual still says */
export function findTarget(finding: CitedFinding, manual: Manual): Target {
  const { id, stance, section, claim } = finding;
  if (stance !== 'contradicts' && !section) {
    throw new SetupError(
      `The finding ${id} contradicts nothing in the manual, so there is nothing to correct. To cite it, use "cite ${id}".`,
    );
  }
  const marked = stance === 'contradicts' ? findMarkers(finding, manual) : undefined;
  if (marked) {
    const [{ line, covers, words, claim: whole }] = marked.markers;
    return { page: marked.page, line, endLine: whole?.endLine, text: covers, words, marked };
  }
  const statement = findStatement(finding, manual);
  if (statement) return statement;
  throw new SetupError(
    `The sentence that ${id} speaks of is not in ${claim.file ?? 'the manual'}, or no longer. Correct the text by hand, and paste the reference there.`,
  );
}

/**
 * Makes the edit for a finding's replacement. A finding has none on record if an earlier release stored it or if
 * its words may not be stored, and its replacement no longer fits a statement that was reworded. It then gets one
 * from its quote, unless a language model judged it and left the wording to a person.
 */
export function rewordTarget(
  { replacement, judge, quote, withheld }: ProposedChange,
  { page, line, text, words, marked, isDoubtful }: Target,
): Rewording | undefined {
  if (isDoubtful) return undefined;
  const isMarkdown =
    judge === 'llm' || !(marked?.markers[0].claim?.text ?? text).includes(replacement?.from ?? '');
  const edit = replacement && replacementEdit(page, line, replacement, isMarkdown);
  if (edit ?? (judge === 'llm' && !withheld)) return edit;
  const derived = replaceValue(text, quote, words);
  return derived && replacementEdit(page, line, derived, false);
}
