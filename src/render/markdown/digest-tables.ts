// Renders the rows and tables of a digest.
import { claimWords } from '../../ledger/claim-words';
import { isMatched, type MatchedFinding, type Readable } from '../../ledger/finding';
import { clockTime, dayOf } from '../../base/dates';
import type { Excerpt, Finding } from '../../ledger/types';
import { isFirmConflict } from '../../ledger/urgency';
import { bothValues, disputedStatement, modelReason, proposedText } from './evidence';
import type { Heading, PostRow } from './digest-layout';
import { escapeText, link, shorten } from '../../base/safe-text';
import {
  authorityLevel,
  categoryOf,
  caveatsOf,
  conflictOf,
  permalink,
  placeLink,
  type Presenter,
  UNQUOTED,
  verdictOf,
  withinBytes,
} from './wording';
import { capitalize, counted } from '../../base/words';

const MAX_CLAIM_SHOWN = 100;
const MAX_TITLE_SHOWN = 60;
const MAX_PASSAGES_BYTES = 20_000;
const BLANK_LINE = '<br><br>';

export interface Row extends Pick<PostRow, 'heading' | 'kind' | 'open'> {
  ids: string[];
  /** The row for an open table, with the post's lesser entries folded. */
  inView: string;
  /** The row for a folded table, with all its entries shown. */
  inFold: string;
}

const COLUMNS: Record<Heading, [string, ...string[]]> = {
  Matched: ['Issue', 'Quote', 'Confidence'],
  Triage: ['Category', 'Manual Section', 'Quote'],
  'Also seen': ['Bears On', 'Quote', 'Note'],
};
const CREDIT_COLUMNS = { posts: ['Post Author', 'Date'], videos: ['Creator', 'Video', 'Timestamp'] };

function timestampCell(excerpt: Excerpt): string {
  return excerpt.seconds === undefined ? 'none' : link(clockTime(excerpt.seconds), permalink(excerpt));
}

function creditCells({ excerpt, authority }: Readable, { layout }: Presenter): string[] {
  const level = `(${authorityLevel(authority)})`;
  const date = dayOf(excerpt.publishedAt);
  if (excerpt.linkOnly) return [`not named ${level}`, link('open the message', excerpt.url)];
  if (layout === 'posts') {
    // A quote often leaves its subject to the title.
    const title = excerpt.title && `<br><sub>${escapeText(shorten(excerpt.title, MAX_TITLE_SHOWN))}</sub>`;
    return [`${escapeText(excerpt.author)} ${level}`, link(date, excerpt.url) + title];
  }
  return [
    `${link(excerpt.author, excerpt.parentUrl)} ${level}`,
    `${link(excerpt.title, excerpt.url)}, ${date}`,
    timestampCell(excerpt),
  ];
}

function quoteCell(finding: Readable): string {
  if (finding.excerpt.linkOnly) return UNQUOTED;
  const caveats = caveatsOf(finding);
  return escapeText(`“${finding.excerpt.quote}”${caveats.length > 0 ? ` (${caveats.join('; ')})` : ''}`);
}

function subjectCell({ match, triage }: Finding, presenter: Presenter): string {
  const section =
    triage && placeLink(triage.section, `${triage.section.heading} (${triage.section.file})`, presenter);
  const likely = match ? [match, ...(match.others ?? [])] : [];
  const claimCells = likely.map(({ issue, claim }) => {
    const words = placeLink(claim, shorten(claimWords(claim), MAX_CLAIM_SHOWN), presenter);
    return issue ? `#${issue} ${words}` : words;
  });
  const claims = claimCells.join('; or ');
  return section && claims ? `${section}; may bear on ${claims}` : (section ?? claims);
}

function confidenceCell(finding: Readable<MatchedFinding>): string {
  const { match, comment } = finding;
  const conflict = conflictOf(finding);
  const values = conflict ? `: ${conflict.manual} → ${conflict.post}` : '';
  const verdict = escapeText(verdictOf(finding) + values);
  const undelivered =
    comment?.status === 'undeliverable' ? `; no comment, as the issue is ${comment.why}` : '';
  return `${capitalize(match.confidence)}, ${match.stance === 'contradicts' ? `**${verdict}**` : verdict}${undelivered}`;
}

/** An entry's own cells, by where they stand: before its post's credit, then around the quote. */
interface Cells {
  first: string;
  before: string[];
  quote: string;
  after: string[];
}

const stacked = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join('<br>');

/** Tells how to apply a language model's replacement. One by word rules is too often wrong to recommend. */
function fixAdvice(finding: Readable, { opensPulls, openPulls }: Presenter): string | undefined {
  if (!finding.excerpt.replacement || finding.judge !== 'llm' || finding.outdated) return undefined;
  const pull = openPulls?.get(finding.id);
  if (pull) return `It is in ${link(`pull request ${pull.number}`, pull.url)}.`;
  return `To apply it: \`${opensPulls ? '/monitor' : 'aurora-monitor'} fix ${finding.id}\``;
}

function cellsOf(finding: Readable, words: string, presenter: Presenter): Cells {
  const [subject, { copyOf }] = [subjectCell(finding, presenter), finding];
  if (copyOf)
    return { first: subject, before: [], quote: words, after: [`also seen; a copy of \`${copyOf}\``] };
  const values = isMatched(finding) ? undefined : bothValues(finding);
  const proposal = stacked(proposedText(finding), fixAdvice(finding, presenter));
  const quote = stacked(words, values, modelReason(finding), proposal);
  if (isMatched(finding)) return { first: subject, before: [], quote, after: [confidenceCell(finding)] };
  const category = escapeText(categoryOf(finding));
  return {
    first: isFirmConflict(finding) ? `**${category}**` : category,
    before: [stacked(subject, disputedStatement(finding, presenter))],
    quote,
    after: [],
  };
}

/** Renders a further entry of a row's post as a line under the row's quote. */
function passageLine(finding: Readable, above: Readable, presenter: Presenter): string {
  const { excerpt } = finding;
  const words =
    excerpt.quote === above.excerpt.quote && !excerpt.linkOnly ? 'the same words' : quoteCell(finding);
  const { first, before, quote, after } = cellsOf(finding, words, presenter);
  const time = excerpt.seconds === undefined || excerpt.linkOnly ? [] : [timestampCell(excerpt)];
  return [`\`${finding.id}\``, first, ...time, ...before, quote, ...after].join(' · ');
}

function foldInCell(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  const count = counted(lines.length, 'more entry', 'more entries');
  return `<details><summary>${count}</summary>${lines.join(BLANK_LINE)}</details>`;
}

/** Renders a post as one row, unless the post has more entries than a row can hold. */
export function renderRow(post: PostRow, presenter: Presenter): Row[] {
  const { heading, best, others, kind, open } = post;
  const all = others.map((other, index) => passageLine(other, others[index - 1] ?? best, presenter));
  const lines = withinBytes(all, MAX_PASSAGES_BYTES);
  const held = others.slice(0, lines.length);
  const { first, before, quote, after } = cellsOf(best, quoteCell(best), presenter);
  const textWith = (quotes: string): string =>
    `| ${[`\`${best.id}\``, first, ...creditCells(best, presenter), ...before, quotes, ...after].join(' | ')} |`;
  const urgent = held.filter(isFirmConflict).length;
  const row = {
    heading,
    kind,
    open,
    ids: [best, ...held].map(({ id }) => id),
    inFold: textWith([quote, ...lines].join(BLANK_LINE)),
    inView: textWith([quote, ...lines.slice(0, urgent)].join(BLANK_LINE) + foldInCell(lines.slice(urgent))),
  };
  const [next, ...rest] = others.slice(held.length);
  return [row, ...(next ? renderRow({ ...post, best: next, others: rest, open: false }, presenter) : [])];
}

export function renderTable(heading: Heading, rows: readonly string[], { layout }: Presenter): string {
  const [first, ...last] = COLUMNS[heading];
  const columns = ['ID', first, ...CREDIT_COLUMNS[layout], ...last];
  const head = [`| ${columns.join(' | ')} |`, `|${' --- |'.repeat(columns.length)}`];
  return [...head, ...rows].join('\n');
}
