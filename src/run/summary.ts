// Formats a run's result for standard output and for the Action's job summary.
import type { Draft, SourceResult } from './results';
import type { RunResult } from './run';
import { escapeText, link } from '../base/safe-text';
import { withinBytes } from '../render/markdown/wording';
import { counted } from '../base/words';

// A step's summary takes 1 MiB.
const MAX_SUMMARY_BYTES = 900_000;

const STATUS_NAMES: Record<SourceResult['status'], string> = {
  ok: 'done',
  failed: 'failed',
  off: 'off',
  'needs-backfill': 'needs its backfill',
};

function draftHeading({ kind, issue, title }: Draft): string {
  const headings: Record<Draft['kind'], string> = {
    comment: `Comment on issue #${issue ?? ''}`,
    edit: 'A comment, as edited',
    issue: `New issue: ${title ?? ''}`,
    discussion: `Discussion: ${title ?? ''}`,
    reply: 'Reply on a Discussion',
    'pull-request': `Pull request: ${title ?? ''}`,
  };
  return headings[kind];
}

function describeTokens({ tokens, estimatedTokens }: SourceResult): string[] {
  if (estimatedTokens !== undefined)
    return [
      `the language model would need an estimated ${estimatedTokens.toLocaleString('en')} tokens and was not asked`,
    ];
  return tokens === undefined ? [] : [`${tokens.toLocaleString('en')} tokens spent`];
}

function resultLine(result: SourceResult): string {
  const { name, status, scanned, matched, triaged, comments, waiting, digestUrl } = result;
  if (status === 'off' || status === 'needs-backfill') return `${name}: ${STATUS_NAMES[status]}`;
  const counts = [
    `${scanned} scanned`,
    `${matched} matched`,
    `${triaged} for triage`,
    counted(comments, 'comment'),
    ...(waiting > 0 ? [`${waiting} in the outbox`] : []),
    ...describeTokens(result),
    ...(digestUrl ? [`digest ${digestUrl}`] : []),
  ];
  return `${name}: ${STATUS_NAMES[status]}; ${counts.join(', ')}`;
}

export function jobSummary({ sources, drafts, undelivered }: RunResult): string {
  const rows = sources.map(({ name, status, scanned, matched, triaged, comments, waiting, digestUrl }) => {
    const cells = [escapeText(name), STATUS_NAMES[status], scanned, matched, triaged, comments, waiting];
    return `| ${cells.join(' | ')} | ${digestUrl ? link('open', digestUrl) : ''} |`;
  });
  const head = [
    '| Source | Result | Scanned | Matched | Triage | Comments | In the outbox | Digest |',
    `|${' --- |'.repeat(8)}`,
  ];
  const messages = sources.flatMap((source) =>
    [...describeTokens(source), ...source.messages].map(
      (text) => `- **${escapeText(source.name)}:** ${escapeText(text)}`,
    ),
  );
  const shown = (note: string) => (draft: Draft) =>
    `# ${note}: ${escapeText(draftHeading(draft))}\n\n${draft.body}`;
  const posts = [...undelivered.map(shown('Not posted')), ...drafts.map(shown('Dry run'))];
  const fitting = withinBytes(posts, MAX_SUMMARY_BYTES);
  const rest =
    fitting.length < posts.length
      ? [`${counted(posts.length - fitting.length, 'more post')} did not fit here.`]
      : [];
  return `${['## aurora-monitor', [...head, ...rows].join('\n'), messages.join('\n'), ...fitting, ...rest].join('\n\n')}\n`;
}

/** Returns the lines for standard output: what a dry run would post, then one for each source. */
export function printedResult({ sources, drafts, undelivered }: RunResult, dryRun: boolean): string[] {
  const posts = [...drafts, ...(dryRun ? undelivered : [])];
  return [
    ...posts.map((post) => `===== ${draftHeading(post)} =====\n\n${post.body}\n`),
    ...sources.map(resultLine),
  ];
}
