// Renders what a finding says: its quote and credit, its judge's reason, and the text that it disputes or proposes.
import { clockTime, dayOf } from '../../base/dates';
import { codeBlock, escapeText, link, shorten } from '../../base/safe-text';
import type { Readable } from '../../ledger/finding';
import {
  authorityLevel,
  caveatsOf,
  conflictOf,
  permalink,
  placeLink,
  type Presenter,
  UNQUOTED,
} from './wording';

const MAX_MODEL_NAME = 80;
const MAX_REASON = 400;
const MAX_STATEMENT_SHOWN = 600;

/** Says who said it, where and when, with the permalink. */
export function creditOf(finding: Readable, layout: Presenter['layout']): string {
  const { excerpt } = finding;
  const authority = `authority: ${authorityLevel(finding.authority)}`;
  if (excerpt.linkOnly) return `${link('Open the message', excerpt.url)} · ${authority}`;
  const author = link(excerpt.author, layout === 'videos' ? excerpt.parentUrl : undefined);
  const time = excerpt.seconds === undefined ? '' : ` at ${clockTime(excerpt.seconds)}`;
  const place = link(`${excerpt.title || 'the post'}${time}`, permalink(excerpt));
  const board = excerpt.board ? ` (${escapeText(excerpt.board)})` : '';
  return `${author}, ${dayOf(excerpt.publishedAt)}, in ${place}${board} · ${authority}`;
}

/** Shows the quote as a block, with its credit below. */
export function quotation(finding: Readable, layout: Presenter['layout']): string {
  const { excerpt } = finding;
  const credit = [creditOf(finding, layout), ...caveatsOf(finding).map(escapeText)].join(' · ');
  return `${excerpt.linkOnly ? UNQUOTED : `> ${escapeText(excerpt.quote)}`}\n\n— ${credit}`;
}

/** Shows the reference in a fold. A contradicted statement must be corrected before it can be cited. */
export function foldedReference(finding: Readable, presenter: Presenter): string {
  const when = finding.match?.stance === 'contradicts' ? ' once the text is corrected' : '';
  return `<details><summary>Reference to paste${when}</summary>\n\n${codeBlock(presenter.reference(finding))}\n\n</details>`;
}

/** Names the language model that judged a finding, with its reason. Both are outside text. */
export function modelReason({ judge, model, excerpt }: Readable): string | undefined {
  if (judge !== 'llm') return undefined;
  const name = `Judged by ${escapeText(shorten(model ?? 'a language model', MAX_MODEL_NAME))}`;
  return excerpt.why && !excerpt.linkOnly ? `${name}: ${escapeText(shorten(excerpt.why, MAX_REASON))}` : name;
}

const quoted = (statement: string): string => escapeText(`“${shorten(statement, MAX_STATEMENT_SHOWN)}”`);

/** Shows the unmarked statement that an entry disagrees with, and links to its line. */
export function disputedStatement({ triage }: Readable, presenter: Presenter): string | undefined {
  if (!triage?.statement) return undefined;
  const { text, line } = triage.statement;
  return `The manual, ${placeLink({ file: triage.section.file, line }, `line ${line}`, presenter)}: ${quoted(text)}`;
}

export function bothValues(finding: Readable): string | undefined {
  const conflict = conflictOf(finding);
  return (
    conflict &&
    `The manual says **${escapeText(conflict.manual)}**, this says **${escapeText(conflict.post)}**.`
  );
}

/** Shows the statement as the judge would have it read. */
export function proposedText({ excerpt: { replacement, linkOnly } }: Readable): string | undefined {
  return replacement && !linkOnly ? `**Proposed text:** ${quoted(replacement.to)}` : undefined;
}
