import { inReadingOrder, isMatched, type MatchedFinding, type Readable } from '../../ledger/finding';
import { dayOf } from '../../base/dates';
import type { Finding } from '../../ledger/types';
import { escapeText, link, shorten } from '../../base/safe-text';
import {
  authorityLevel,
  caveatsOf,
  clockTime,
  permalink,
  placeLink,
  type Presenter,
  UNQUOTED,
  verdictOf,
} from './wording';
import { capitalize } from '../../base/words';

const TRIAGE_IN_VIEW = 25;
const MAX_CLAIM_SHOWN = 100;

export interface Row {
  id: string;
  text: string;
}

export interface Table {
  name: string;
  columns: string[];
  rows: Row[];
  /** How many rows stand in view; the rest are folded. */
  inView: number;
}

const CREDIT_COLUMNS = { posts: ['Post Author', 'Date'], videos: ['Creator', 'Video', 'Timestamp'] };

function creditCells({ excerpt, authority }: Readable, { layout }: Presenter): string[] {
  const level = `(${authorityLevel(authority)})`;
  const date = dayOf(excerpt.publishedAt);
  if (excerpt.linkOnly) return [`not named ${level}`, link('open the message', excerpt.url)];
  if (layout === 'posts') return [`${escapeText(excerpt.author)} ${level}`, link(date, excerpt.url)];
  return [
    `${link(excerpt.author, excerpt.parentUrl)} ${level}`,
    `${link(excerpt.title, excerpt.url)}, ${date}`,
    excerpt.seconds === undefined ? 'none' : link(clockTime(excerpt.seconds), permalink(excerpt)),
  ];
}

function quoteCell(finding: Readable): string {
  if (finding.excerpt.linkOnly) return UNQUOTED;
  const caveats = caveatsOf(finding);
  return escapeText(`“${finding.excerpt.quote}”${caveats.length > 0 ? ` (${caveats.join('; ')})` : ''}`);
}

function claimCell(
  { issue, claim }: Pick<MatchedFinding['match'], 'issue' | 'claim'>,
  presenter: Presenter,
): string {
  return `#${issue} ${placeLink(claim, shorten(claim.text, MAX_CLAIM_SHOWN), presenter)}`;
}

function subjectCell({ match, triage }: Finding, presenter: Presenter): string {
  const section =
    triage && placeLink(triage.section, `${triage.section.heading} (${triage.section.file})`, presenter);
  const claims =
    match && [match, ...(match.others ?? [])].map((likely) => claimCell(likely, presenter)).join('; or ');
  return section && claims ? `${section}; may bear on ${claims}` : (section ?? claims ?? '');
}

function confidenceCell(finding: Readable<MatchedFinding>): string {
  const { match, excerpt, comment } = finding;
  const values =
    excerpt.conflict && !excerpt.linkOnly ? `: ${excerpt.conflict.manual} → ${excerpt.conflict.post}` : '';
  const verdict = escapeText(verdictOf(finding) + values);
  const undelivered =
    comment?.status === 'undeliverable' ? `; no comment, as the issue is ${comment.why}` : '';
  return `${capitalize(match.confidence)}, ${match.stance === 'contradicts' ? `**${verdict}**` : verdict}${undelivered}`;
}

/** Plain text. */
export function categoryOf({ match, triage, version, laterVersion }: Finding): string {
  const doubt = match?.stance === 'contradicts' && !laterVersion ? ' that may contradict' : '';
  const kinds = [...(triage ? [triage.category] : []), ...(match ? [`possible evidence${doubt}`] : [])];
  return `${kinds.join(', or ')}${laterVersion && version ? ` (v${version})` : ''}`;
}

/** Matched, Triage, and "Also seen" where there are copies. */
export function digestTables(findings: readonly Readable[], presenter: Presenter): Table[] {
  const credit = CREDIT_COLUMNS[presenter.layout];
  const ranked = inReadingOrder(findings);
  const originals = ranked.filter((finding) => !finding.copyOf);
  const row = (finding: Readable, first: string, ...last: string[]): Row => ({
    id: finding.id,
    text: `| ${[`\`${finding.id}\``, first, ...creditCells(finding, presenter), ...last].join(' | ')} |`,
  });

  const matched = originals
    .filter(isMatched)
    .map((finding) =>
      row(finding, subjectCell(finding, presenter), quoteCell(finding), confidenceCell(finding)),
    );
  const triage = originals
    .filter((finding) => !isMatched(finding))
    .map((finding) =>
      row(finding, escapeText(categoryOf(finding)), subjectCell(finding, presenter), quoteCell(finding)),
    );
  const copies = ranked
    .filter((finding) => finding.copyOf)
    .map((finding) =>
      row(
        finding,
        subjectCell(finding, presenter),
        quoteCell(finding),
        `also seen; a copy of \`${finding.copyOf ?? ''}\``,
      ),
    );

  return [
    {
      name: 'Matched',
      columns: ['ID', 'Issue', ...credit, 'Quote', 'Confidence'],
      rows: matched,
      inView: Infinity,
    },
    {
      name: 'Triage',
      columns: ['ID', 'Category', ...credit, 'Manual Section', 'Quote'],
      rows: triage,
      inView: TRIAGE_IN_VIEW,
    },
    ...(copies.length > 0
      ? [
          {
            name: 'Also seen',
            columns: ['ID', 'Bears On', ...credit, 'Quote', 'Note'],
            rows: copies,
            inView: Infinity,
          },
        ]
      : []),
  ];
}
