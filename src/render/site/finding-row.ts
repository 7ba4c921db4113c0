// This file decides what the page shows of one finding: its credit, what became of it, and the commands that apply.
import { addDays, clockTime, dayOf, lastSunday } from '../../base/dates';
import { capitalize } from '../../base/words';
import { claimWords } from '../../ledger/claim-words';
import { isMatched, isReadable } from '../../ledger/finding';
import { CATEGORIES, type Decision, type Excerpt, type Finding } from '../../ledger/types';
import { isConflict, isContradiction, isCorrection, mayDiffer } from '../../ledger/urgency';
import { categoryOf, caveatsOf, conflictOf, permalink, UNQUOTED, verdictOf } from '../markdown/wording';
import { type ClaimEvidence, openPullOf } from './claims';
import type { ShownEvidence } from './evidence';
import { sourceTitle } from './health';
import { issueLink, lineLink, linkOf } from './links';
import type { Site } from './site';
import type { FindingDetails, FindingRow, Link, QuotedPost, Verb } from './view/model';

/** The category filter offers these values, in this order. */
export const PAGE_CATEGORIES = ['contradiction', ...CATEGORIES, 'possible evidence', 'match'] as const;

interface FindingContext {
  site: Site;
  claim: ClaimEvidence | undefined;
  decisions: readonly Decision[];
}

/** A week ends on Sunday, as a digest's does. */
export const weekOf = (moment: Date | string): string => lastSunday(addDays(moment, 6));

/** Returns the excerpt if its words and its author's name may be published. */
function quotable({ excerpt, withheld }: Finding): Excerpt | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt;
}

/** Links to the comment and the digest in which the monitor posted a finding. */
function postedLinks({ comment, listed }: Finding): Link[] {
  const posted = comment?.status === 'posted' ? comment.url : undefined;
  return [linkOf('comment', posted), linkOf('digest', listed)].filter(({ url }) => url);
}

function postOf(excerpt: Excerpt): QuotedPost {
  const { quote, author, seconds, parentUrl, publishedAt, title, board } = excerpt;
  const time = seconds === undefined ? '' : ` at ${clockTime(seconds)}`;
  return {
    quote,
    author: linkOf(author, seconds === undefined ? undefined : parentUrl),
    day: dayOf(publishedAt),
    title: linkOf(`${title || 'the post'}${time}`, permalink(excerpt)),
    board,
  };
}

function whyUnquoted(finding: Finding): Link[] {
  if (finding.excerpt && !finding.withheld) {
    return [linkOf(UNQUOTED), linkOf('Open the message.', finding.excerpt.url)];
  }
  const [posted] = postedLinks(finding);
  const pointer = posted
    ? { ...posted, label: `Read it in the ${posted.label}.` }
    : linkOf('It will be in the next comment or digest.');
  return [linkOf("This source's text is not stored."), pointer];
}

/** Returns the best place to read a finding: its own post, or else where the monitor quoted it. */
export function readingUrl(details: Pick<FindingDetails, 'post' | 'unquoted' | 'postedAt'>): Link['url'] {
  const { post, unquoted = [], postedAt } = details;
  return [post?.title, ...unquoted, ...postedAt].find((link) => link?.url)?.url;
}

/** Returns all that comes from a post's words. A model's reason and replacement may repeat them, so they count too. */
function textOf(
  finding: Finding,
): Pick<FindingDetails, 'post' | 'unquoted' | 'conflict' | 'why' | 'replacement'> {
  const excerpt = quotable(finding);
  if (!excerpt) return { unquoted: whyUnquoted(finding) };
  const why = finding.judge === 'llm' ? excerpt.why : undefined;
  return { post: postOf(excerpt), conflict: conflictOf(finding), why, replacement: excerpt.replacement?.to };
}

function notesOf(evidence: ShownEvidence, { site, claim, decisions }: FindingContext): Link[] {
  const finding = claim?.isCited ? { ...evidence.finding, outdated: undefined } : evidence.finding;
  const { comment } = finding;
  const opened = decisions.findLast(({ action }) => action === 'issue')?.issue;
  const pull = openPullOf(site, [evidence]);
  const remarks = [
    ...(quotable(finding) && isReadable(finding) ? caveatsOf(finding) : []),
    ...(claim?.isCited ? ['its claim has since been cited'] : []),
    ...(comment?.status === 'due' ? ['its comment is still to be posted'] : []),
    ...(comment?.status === 'undeliverable' ? [`no comment, as the issue was ${comment.why}`] : []),
  ];
  return [
    ...remarks.map((remark) => linkOf(remark)),
    ...(opened === undefined ? [] : [issueLink(site, opened, 'opened as ')]),
    ...(pull ? [{ ...pull, label: `in ${pull.label}` }] : []),
  ];
}

function categoriesOf(finding: Finding): (typeof PAGE_CATEGORIES)[number][] {
  const { match, triage } = finding;
  if (mayDiffer(finding)) return ['possible evidence'];
  return [
    ...(isContradiction(finding) ? (['contradiction'] as const) : []),
    ...(triage ? [triage.category] : []),
    ...(match ? [isMatched(finding) ? ('match' as const) : ('possible evidence' as const)] : []),
  ];
}

/** Lists the commands that apply to a finding, the likeliest first. */
function verbsOf(evidence: ShownEvidence, { site, claim, decisions }: FindingContext): Verb[] {
  const { finding } = evidence;
  const { match, triage, comment } = finding;
  const hasClaim = claim !== undefined && !claim.isFormer;
  const hasMarker = claim?.line !== undefined;
  const isOpened = decisions.some(({ action }) => action === 'issue');
  const hasIssue = match?.issue !== undefined;
  const isForTriage = !isOpened && !(isMatched(finding) && hasIssue);
  const isCitable = hasMarker && claim.standing !== 'disputed' && !isContradiction(finding);
  const isFixable = (hasMarker && isContradiction(finding)) || (isCorrection(finding) && !!triage?.statement);
  const applies: [Verb, boolean][] = [
    ['fix', isFixable && !openPullOf(site, [evidence])],
    ['accept', hasClaim && hasIssue && !comment],
    ['cite', isCitable && !claim.pull],
    ['issue', isForTriage && (hasClaim || triage !== undefined)],
    ['route', isForTriage],
    ['wrong', comment?.status === 'posted'],
    ['dismiss', true],
  ];
  return applies.filter(([, does]) => does).map(([verb]) => verb);
}

export function findingDetails(evidence: ShownEvidence, context: FindingContext): FindingDetails {
  const { finding, copies, otherIds } = evidence;
  const { triage } = finding;
  const copyCredit = (copy: Finding): Link => {
    const text = textOf(copy);
    const title = sourceTitle(context.site.sources, copy.source);
    const label = text.post ? `${text.post.author.label}, ${text.post.day} (${title})` : title;
    return { label, url: readingUrl({ ...text, postedAt: postedLinks(copy) }) };
  };
  return {
    id: finding.id,
    otherIds,
    verdict: capitalize(isMatched(finding) ? verdictOf(finding) : categoryOf(finding)),
    confidence: finding.match && capitalize(finding.match.confidence),
    judgedBy: finding.judge === 'llm' ? (finding.model ?? 'a language model') : undefined,
    statement: triage?.statement && {
      text: claimWords(triage.statement),
      place: lineLink(context.site, triage.section.file, triage.section.line && triage.statement.line),
    },
    ...textOf(finding),
    notes: notesOf(evidence, context),
    postedAt: postedLinks(finding),
    copies: copies.map((copy) => ({ id: copy.id, credit: copyCredit(copy) })),
    verbs: verbsOf(evidence, context),
  };
}

export function findingRow({ finding, kind, copies, waits }: ShownEvidence): Omit<FindingRow, 'rank'> {
  return {
    kind,
    categories: categoriesOf(finding),
    sources: [finding, ...copies].map(({ source }) => source),
    authority: finding.authority,
    foundOn: dayOf(finding.foundAt),
    week: weekOf(finding.foundAt),
    waits: waits || undefined,
    differs: (kind === 'possible' && isConflict(finding)) || undefined,
  };
}
