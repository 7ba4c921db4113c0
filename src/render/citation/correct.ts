// A correction: the edit and the reference for a finding that says that the manual is wrong.
import { SetupError } from '../../base/errors';
import { claimWords } from '../../ledger/claim-words';
import type { Manual, Page, Section } from '../../manual/types';
import { referenceBeside, settleMarkers, warningsFor } from './cite';
import { type CiteSettings, Draft } from './draft';
import { lineAt, type Splice } from './edits';
import { closeness, endOfStatement, type Marked, markersOf, placeWords, rowWords } from './locate';
import { sourceText } from './source';
import type { Citation, CitedFinding, LineEdit, Particulars, Replacement } from './types';
import { conflictBetween, offsetsOf, type Swap, swapFor } from './values';

// A statement with fewer words in common is about something else.
const LEAST_CLOSENESS = 0.5;
const MAX_ELSEWHERE = 10;
// A word in more of the manual's statements than this tells nothing of a statement's subject.
const COMMON_SHARE = 0.05;

export interface Place {
  file: string;
  line: number;
  text: string;
}

export interface Correction extends Citation {
  /** Of the page `file`. */
  edits: LineEdit[];
  /** The issues to which no marker points any more. */
  freed: number[];
  /** Absent where the sentence is left for a person to word: it gets the reference, and keeps its marker. */
  replaced?: Replacement;
  /** The sentence as it reads with the new value. */
  corrected?: string;
  /** Other statements that give the old value for what looks like the same thing, the likeliest first. */
  elsewhere: Place[];
}

interface Target {
  page: Page;
  line: number;
  text: string;
  words?: string;
  marked?: Marked;
}

/** The verified sentence that a finding is about: the nearest to the one on record, or else to the quote. */
function statementOf(
  sought: NonNullable<CitedFinding['section']>,
  quote: string,
  manual: Manual,
): Target | undefined {
  const recorded = sought.statement;
  const fitOf = (text: string): number =>
    recorded ? closeness(text, recorded.text) * closeness(recorded.text, text) : closeness(text, quote);
  const isAtHome = ({ file, heading }: Section): boolean =>
    file === sought.file && (recorded !== undefined || heading === sought.heading);
  const [nearest] = manual.sections
    .flatMap((section) =>
      section.statements
        // The very sentence may have moved to another page.
        .filter(({ verified, text }) => verified && (isAtHome(section) || text === recorded?.text))
        .map(({ line, text }) => {
          const distance = isAtHome(section)
            ? Math.abs(line - (recorded?.line ?? line))
            : Number.MAX_SAFE_INTEGER;
          return { file: section.file, line, text, fit: fitOf(text), distance };
        }),
    )
    .filter(({ fit }) => fit >= LEAST_CLOSENESS)
    .sort((one, other) => other.fit - one.fit || one.distance - other.distance);
  const page = manual.pages.find(({ file }) => file === nearest?.file);
  return page && nearest && { page, line: nearest.line, text: nearest.text, words: rowWords(page, nearest) };
}

function targetOf(finding: CitedFinding, manual: Manual): Target {
  if (finding.stance !== 'contradicts' && !finding.section) {
    throw new SetupError(
      `The finding ${finding.id} contradicts nothing in the manual, so there is nothing to correct. To cite it, use "cite ${finding.id}".`,
    );
  }
  const marked = finding.stance === 'contradicts' ? markersOf(finding, manual) : undefined;
  if (marked) {
    const [{ line, covers, words }] = marked.markers;
    return { page: marked.page, line, text: covers, words, marked };
  }
  // A claim that has lost its marker stands on as verified text.
  const { file = '', line = 1, text } = finding.claim;
  const statement = statementOf(
    finding.section ?? { file, statement: { text, line } },
    finding.quote,
    manual,
  );
  if (statement) return statement;
  throw new SetupError(
    `The sentence that ${finding.id} speaks of is not in ${finding.claim.file ?? 'the manual'}, or no longer. Correct the text by hand, and paste the reference there.`,
  );
}

/** Nothing where markup stands inside the value. */
function spliceFor({ page, text, line }: Target, { offset, from, to }: Swap): Splice | undefined {
  const start = placeWords(page, text, line).find((word) => word.offset === offset)?.start;
  if (start === undefined || !page.source.startsWith(from, start)) return undefined;
  return { start, end: start + from.length, text: to };
}

function elsewhere(target: Target, value: string, manual: Manual): Place[] {
  const wordsOf = (text: string): Set<string> =>
    new Set(
      text
        .toLowerCase()
        .match(/\p{L}{3,}/gu)
        ?.map((word) => word.replace(/s$/, '')),
    );
  const statements = manual.sections.flatMap(({ file, heading, statements: own }) =>
    own.map(({ line, text }) => ({ file, line, text, words: wordsOf(`${heading} ${text}`) })),
  );
  const unit = wordsOf(value);
  const weights = [...wordsOf(target.words ?? target.text)].flatMap((word) => {
    const count = statements.filter(({ words }) => words.has(word)).length;
    const isCommon = count > Math.max(MAX_ELSEWHERE, statements.length * COMMON_SHARE);
    return unit.has(word) || isCommon ? [] : { word, weight: Math.log(1 + statements.length / (count || 1)) };
  });
  const sum = (some: typeof weights): number => some.reduce((total, { weight }) => total + weight, 0);
  const isTarget = ({ file, line, text }: Place): boolean =>
    file === target.page.file && Math.abs(line - target.line) <= 1 && target.text.includes(text);
  return statements
    .filter((statement) => !isTarget(statement) && offsetsOf(value, statement.text).length > 0)
    .map(({ words, ...place }) => ({ place, shared: weights.filter(({ word }) => words.has(word)) }))
    .filter(({ shared }) => shared.length >= Math.min(2, weights.length) && sum(shared) >= sum(weights) / 5)
    .sort((one, other) => sum(other.shared) - sum(one.shared))
    .slice(0, MAX_ELSEWHERE)
    .map(({ place }) => ({ ...place, text: claimWords(place) }));
}

/** Puts the reference after a sentence, and leaves any marker. */
function addReference(
  finding: CitedFinding,
  target: Target,
  source: string,
  draft: Draft,
): Citation['reference'] {
  const { page, text, line, marked } = target;
  const lastWord = placeWords(page, text, line).at(-1);
  const at = marked?.markers[0].referenceAt ?? (lastWord && endOfStatement(page.source, lastWord.end));
  if (at === undefined) {
    throw new SetupError(
      `The sentence at ${page.file}:${line} has markup that cannot be edited safely. Correct it by hand, and paste the reference there.`,
    );
  }
  const isThere = marked
    ? referenceBeside(finding, marked, draft)
    : draft
        .referencesTo(page, finding.url)
        .some(({ inText }) => page.source.split('\n')[lineAt(page.source, at) - 1]?.includes(inText));
  if (isThere) throw new SetupError(`${page.file}:${line} already cites this finding. Nothing was changed.`);
  const reference = draft.reference(page, source);
  const isSpaced = !page.source.charAt(at - 1).trim();
  draft.mention(page, at, isSpaced ? `${reference.inText} ` : ` ${reference.inText}`);
  return reference;
}

/**
 * Works out the correction that a finding calls for, and changes nothing.
 * @param finding a contradiction, with its claim as it stands in `manual`, or a correction to verified text
 * @throws SetupError where there is nothing to correct
 */
export function planCorrection(
  finding: CitedFinding,
  manual: Manual,
  settings: CiteSettings,
  particulars: Particulars = {},
): Correction {
  const target = targetOf(finding, manual);
  const { page, line, text, marked } = target;
  const claim = claimWords(target);
  const conflict = finding.conflict ?? conflictBetween(text, finding.quote);
  const swap = conflict && swapFor(target, conflict, finding.quote);
  const splice = swap && spliceFor(target, swap);
  const replaced = splice && swap.values;
  const at = replaced && offsetsOf(replaced.from, claim).at(-1);
  const corrected =
    replaced && at !== undefined
      ? claim.slice(0, at) + replaced.to + claim.slice(at + replaced.from.length)
      : undefined;

  const draft = new Draft(manual, settings);
  if (splice) draft.splice(page, splice);
  const told: CitedFinding = {
    ...finding,
    stance: corrected ? 'supports' : 'contradicts',
    claim: { file: page.file, text: corrected ?? claim, words: target.words && corrected },
  };
  const cited =
    marked && corrected
      ? settleMarkers(finding, marked, corrected, { draft, settings, particulars })
      : {
          reference: addReference(finding, target, sourceText(told, settings.citation, particulars), draft),
          issues: [],
          warnings: warningsFor(finding, particulars, []),
        };
  return {
    ...cited,
    finding,
    file: page.file,
    line,
    claim,
    remaining: draft.markersLeft(finding.issue),
    edits: draft.edits().get(page.file) ?? [],
    freed: draft.freed(),
    replaced,
    corrected,
    elsewhere: conflict ? elsewhere(target, conflict.manual, manual) : [],
  };
}
