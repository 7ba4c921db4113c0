// Finds a citation on a page that people may have edited since, and takes a wrong one back.
import { SetupError } from '../base/errors';
import { countValues } from '../base/lists';
import { valuesOf, wordCoverage, wordsOf } from '../ledger/rewording';
import { Lines } from '../manual/lines';
import { formsOf } from '../manual/notes/forms';
import type { Manual, Page, Statement } from '../manual/types';
import { type Planner, plannerOf } from './draft';
import { isBlank, linksTo, type ListedReference } from './entries';
import { lineAt, pageOf, statementsOn } from './locate';
import { type ReferenceMention, mentionsOn } from './mentions';
import type { EditSettings, Reference, Splice } from './types';

/** A statement is a part of the cited claim if the claim has this share of its words. */
const MIN_COVERAGE = 0.6;

/** What is on record of a citation that was proposed. */
interface ProposedCitation {
  file: string;
  /** The statement as plain text, as the edit left it. */
  claim: string;
  /** The post's address. Where it is unknown, any reference on the statement counts. */
  url?: string | undefined;
  /** The label that was proposed, which decides between several references. */
  label?: string | undefined;
}

/** Lists the unmarked statements that make up a claim. There are none if most of the claim's words are gone. */
function partsOf(manual: Manual, { file, claim }: ProposedCitation): Statement[] {
  const similar = statementsOn(manual, file).filter(({ text }) => wordCoverage(text, claim) >= MIN_COVERAGE);
  // A statement that the claim holds word for word rules out the neighbours that merely resemble it.
  const exact = similar.filter(({ text }) => wordCoverage(text, claim) === 1);
  const isWhole = (some: Statement[]): boolean =>
    wordCoverage(claim, some.flatMap(({ text, columns = [] }) => [text, ...columns]).join(' ')) >=
    MIN_COVERAGE;
  return ([exact, similar].find(isWhole) ?? []).filter((statement) => !statement.claim);
}

function findMention(
  manual: Manual,
  settings: EditSettings,
  proposed: ProposedCitation,
): ReferenceMention | undefined {
  const { file, url, label } = proposed;
  const page = pageOf(manual, file);
  const mentions = page ? mentionsOn(page, partsOf(manual, proposed), settings.citation) : [];
  // A form may have no place for the address, and then only the label identifies the entry.
  const labelled = mentions.find(
    ({ reference }) => reference.label === label && !(url && reference.entry.includes('://')),
  );
  return labelled ?? (url ? mentions.find(({ reference }) => linksTo(reference, url)) : mentions.at(-1));
}

/**
 * Returns the reference by which a page cites a claim today, whatever its number has become. There is none if the
 * statement was deleted, has its marker again, or no longer carries a reference to the post.
 */
export function findCitation(
  manual: Manual,
  settings: EditSettings,
  proposed: ProposedCitation,
): Reference | undefined {
  return findMention(manual, settings, proposed)?.reference;
}

/** Whether the page now gives a claim a value, or a denial, that it did not have when its citation was proposed. */
export function hasNewValue(manual: Manual, proposed: ProposedCitation): boolean {
  const countsIn = (text: string): [string, number][] => countValues(valuesOf(wordsOf(text)));
  const known = new Map(countsIn(proposed.claim));
  return partsOf(manual, proposed).some(({ text }) =>
    countsIn(text).some(([value, count]) => count > (known.get(value) ?? 0)),
  );
}

/** Writes a marker in the first configured form that can follow a statement, in italics if the manual's own are. */
function markerFor(issue: number | undefined, { pages }: Manual, settings: EditSettings): string {
  const form = formsOf(settings.manual).find(({ shape }) => shape !== 'callout');
  if (!form)
    throw new SetupError('No configured form of marker can follow a statement. Put it back by hand.');
  const { shape, open, word, issuePrefix, close, example } = form;
  const number = issue === undefined ? '' : `${issuePrefix}${issue}`;
  if (shape !== 'bracket') return [open, `${word}: verify`, number, close].filter(Boolean).join(' ');
  const model = pages
    .flatMap(({ markers }) => markers)
    .find((marker) => marker.form.example === example)?.raw;
  const emphasis = /^[*_]*/.exec(model ?? example)?.[0] ?? '';
  return emphasis + open + `${word} ${number}`.trim() + close + emphasis;
}

/** Cuts an entry with the blank line above it, unless the next entry follows at once and needs that line. */
function cutEntry({ source }: Page, { first, last }: ListedReference): Splice {
  const lines = new Lines(source);
  const start = lines.startOf(first - 1);
  if (!isBlank(lines.texts[last])) return { start, end: lines.startOf(last), text: '' };
  return {
    start: source.slice(0, start).replace(/\n{1,2}$/, '').length,
    end: lines.endOf(last - 1),
    text: '',
  };
}

/**
 * Plans the return of markers in place of wrong citations. A reference's entry goes too, unless another statement
 * still cites it. It then keeps all its quotes, since one quote may bear out several statements.
 */
export const planMarkerReturns: Planner = plannerOf((finding, draft, earlier) => {
  const { manual, settings } = draft;
  const {
    url,
    issue,
    claim: { file = '', text: claim },
  } = finding;
  const [page, mention] = [pageOf(manual, file), findMention(manual, settings, { file, claim, url })];
  if (!page || !mention)
    throw new SetupError(`${file} no longer has that citation, so nothing is taken back.`);
  const { reference, start, end, count } = mention;
  const space = page.source.charAt(start - 1).trim() ? ' ' : '';
  const splices = [{ start, end, text: space + markerFor(issue, manual, settings) }];
  const removed = earlier.filter(
    (other) => other.file === file && other.reference?.label === reference.label,
  );
  if (removed.length + 1 === count) splices.push(cutEntry(page, reference));
  draft.add({ page, splices, addsMarker: true }, reference.inText);
  const issues = issue === undefined ? [] : [issue];
  return { finding, file, line: lineAt(page.source, start), claim, issues, warnings: [], reference };
});
