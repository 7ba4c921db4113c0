// A correction: the edit and the reference for a finding that says that the manual is wrong.
import { SetupError } from '../base/errors';
import { claimWords } from '../ledger/claim-words';
import type { Manual, Page, Section } from '../manual/types';
import { referenceBeside, settleMarkers, warningsFor } from './cite';
import { type CiteSettings, Draft } from './draft';
import { lineAt, type Splice } from './edits';
import { placesGiving } from './elsewhere';
import { closeness, endOfStatement, type Marked, markersOf, placeWords, rowWords } from './locate';
import { sourceText } from './source';
import type { Citation, CitedFinding, LineEdit, Particulars, Place, Replacement } from './types';
import { conflictBetween, offsetsOf, restatementAfter, type Swap, swapFor } from './values';

// A statement with fewer words in common is about something else.
const LEAST_CLOSENESS = 0.5;
// Below this it may be a neighbour of the sentence on record, whose number must not be touched.
const SURE_CLOSENESS = 0.8;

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
  isDoubtful?: boolean;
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
  if (!page || !nearest) return undefined;
  const { line, text, fit } = nearest;
  return { page, line, text, words: rowWords(page, nearest), isDoubtful: recorded && fit < SURE_CLOSENESS };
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

/** In a row's words the old value may also be part of a column's name, which a colon ends. */
function withValue(words: string, { from, to }: Replacement): string {
  const offsets = offsetsOf(from, words);
  const at = offsets.find((offset) => !/^[^,;]*: /.test(words.slice(offset))) ?? offsets[0] ?? 0;
  return words.slice(0, at) + to + words.slice(at + from.length);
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
  // One post may correct two sentences of a line.
  if (isThere && finding.stance === 'contradicts')
    throw new SetupError(`${page.file}:${line} already cites this finding. Nothing was changed.`);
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
  const swap = conflict && !target.isDoubtful ? swapFor(target, conflict, finding.quote) : undefined;
  const splice = swap && spliceFor(target, swap);
  const replaced = splice && swap.values;
  const corrected = replaced && withValue(claim, replaced);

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
          reference: addReference(told, target, sourceText(told, settings.citation, particulars), draft),
          issues: [],
          warnings: warningsFor(finding, particulars, []),
        };
  const restated = splice && restatementAfter(text, swap);
  const leftOver = restated
    ? [
        `The sentence still says "(${restated})", which may be the old value in other terms. Correct that by hand.`,
      ]
    : [];
  return {
    ...cited,
    warnings: [...leftOver, ...cited.warnings],
    finding,
    file: page.file,
    line,
    claim,
    remaining: draft.markersLeft(finding.issue),
    edits: draft.edits().get(page.file) ?? [],
    freed: draft.freed(),
    replaced,
    corrected,
    elsewhere: conflict ? placesGiving(conflict.manual, { ...target, file: page.file }, manual) : [],
  };
}
