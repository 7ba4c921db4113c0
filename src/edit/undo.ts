// Finds a citation on a page that people may have edited since, and takes a wrong one back.
import { SetupError } from '../base/errors';
import { wordCoverage } from '../ledger/rewording';
import { Lines } from '../manual/lines';
import { escapeRegExp } from '../manual/markers';
import { formsOf } from '../manual/notes/forms';
import type { Manual, Page, Span, Statement } from '../manual/types';
import { Draft } from './draft';
import { isBlank, type ListedReference, listReferences, referencesTo } from './entries';
import { codeBlockAt, lineAt, locateStatement, tokenizeSource } from './locate';
import type { EditPlan, EditSettings, PageLine, Reference, Splice } from './types';

/** A statement is a part of the cited claim if the claim has this share of its words. */
const MIN_COVERAGE = 0.6;

/** What is on record of a citation that was proposed. */
export interface ProposedCitation {
  file: string;
  /** The statement as plain text, as the edit left it. */
  claim: string;
  /** The post's address. Where it is unknown, any reference on the statement counts. */
  url?: string | undefined;
  /** The label that was proposed, which decides between several references. */
  label?: string | undefined;
}

interface FoundCitation {
  page: Page;
  reference: ListedReference;
  mention: Span;
  /** How often the page's text holds the reference. */
  mentionCount: number;
}

/** Lists the unmarked statements that make up a claim. There are none if most of the claim's words are gone. */
function partsOf({ sections }: Manual, { file, claim }: ProposedCitation): Statement[] {
  const similar = sections
    .flatMap((section) => (section.file === file ? section.statements : []))
    .filter(({ text }) => wordCoverage(text, claim) >= MIN_COVERAGE);
  // A statement that the claim holds word for word rules out the neighbours that merely resemble it.
  const exact = similar.filter(({ text }) => wordCoverage(text, claim) === 1);
  const isWhole = (some: Statement[]): boolean =>
    wordCoverage(claim, some.flatMap(({ text, columns = [] }) => [text, ...columns]).join(' ')) >=
    MIN_COVERAGE;
  return ([exact, similar].find(isWhole) ?? []).filter((statement) => !statement.claim);
}

/** Tests whether a reference stands in a statement, or beside it or its code block with no word between. */
function belongsTo(page: Page, { text, line }: Statement, mention: Span): boolean {
  const code = codeBlockAt(page, line);
  const tokens = locateStatement(page, text, line)?.flatMap(({ source }) => source ?? []) ?? [];
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return false;
  const end = code ? new Lines(page.source).endOf(code.last - 1) : last.end;
  // A reference before the statement counts only at the start of its line, where no other statement can own it.
  const lineStart = page.source.lastIndexOf('\n', first.start) + 1;
  const between = page.source.slice(mention.start < first.start ? lineStart : end, mention.start);
  return mention.start >= lineStart && !tokenizeSource(between).some(({ kind }) => kind === 'word');
}

function locateCitation(
  manual: Manual,
  { citation }: EditSettings,
  proposed: ProposedCitation,
): FoundCitation | undefined {
  const { file, url, label } = proposed;
  const page = manual.pages.find((each) => each.file === file);
  if (!page) return undefined;
  const [listed, parts] = [listReferences(page, citation), partsOf(manual, proposed)];
  const linked = url ? referencesTo(page, url, citation) : listed.toReversed();
  // A form may have no place for the address, and then only the label identifies the entry.
  const labelled = listed.filter((each) => each.label === label && !(url && each.entry.includes('://')));
  for (const reference of [...labelled, ...linked]) {
    const mentions = [...page.source.matchAll(new RegExp(escapeRegExp(reference.inText), 'g'))]
      .map(({ 0: text, index }) => ({ start: index, end: index + text.length }))
      .filter(({ start }) => !listed.some(({ first }) => first === lineAt(page.source, start)));
    const mention = mentions.find((each) => parts.some((part) => belongsTo(page, part, each)));
    if (mention) return { page, reference, mention, mentionCount: mentions.length };
  }
  return undefined;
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
  const found = locateCitation(manual, settings, proposed)?.reference;
  return found && { label: found.label, entry: found.entry, inText: found.inText };
}

/** Writes a marker in the first configured form that can follow a statement, in italics if the manual's own are. */
function markerFor(issues: readonly number[], { pages }: Manual, settings: EditSettings): string {
  const form = formsOf(settings.manual).find(({ shape }) => shape !== 'callout');
  if (!form)
    throw new SetupError('No configured form of marker can follow a statement. Put it back by hand.');
  const { shape, open, word, issuePrefix, close, example } = form;
  const numbers = issues.map((issue) => `${issuePrefix}${issue}`).join(', ');
  if (shape !== 'bracket') return [open, `${word}: verify`, numbers, close].filter(Boolean).join(' ');
  const model = pages
    .flatMap(({ markers }) => markers)
    .find((marker) => marker.form.example === example)?.raw;
  const emphasis = /^[*_]*/.exec(model ?? example)?.[0] ?? '';
  return emphasis + open + `${word} ${numbers}`.trim() + close + emphasis;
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
 * Works out the edits that put markers back in place of wrong citations, and changes nothing. A reference's entry
 * goes too, unless another statement still cites it.
 */
export function planMarkerReturns<Request extends ProposedCitation & { issues: readonly number[] }>(
  requests: readonly Request[],
  manual: Manual,
  settings: EditSettings,
): EditPlan<Request> & { restored: (Request & PageLine)[] } {
  const draft = new Draft(manual, settings);
  const removed = new Map<string, number>();
  const { results, ...plan } = draft.planEach(requests, (request) => {
    const found = locateCitation(manual, settings, request);
    if (!found)
      throw new SetupError(`${request.file} no longer has that citation, so nothing is taken back.`);
    const { page, reference, mention, mentionCount } = found;
    const key = `${page.file} ${reference.label}`;
    const count = (removed.get(key) ?? 0) + 1;
    const splices = [{ ...mention, text: markerFor(request.issues, manual, settings) }];
    if (!/\s/.test(page.source.charAt(mention.start - 1) || ' '))
      splices.unshift({ ...mention, end: mention.start, text: ' ' });
    if (count === mentionCount) splices.push(cutEntry(page, reference));
    draft.add({ page, splices, addsMarker: true }, reference.inText);
    removed.set(key, count);
    return { ...request, line: lineAt(page.source, mention.start) };
  });
  return { ...plan, restored: results };
}
