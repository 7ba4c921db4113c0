// What the page may tell of one finding: its credit, what became of it, and the commands that apply.
import { clockTime } from '../../base/dates';
import { addDays, dayOf, lastSunday } from '../../base/dates';
import { capitalize } from '../../base/words';
import { isMatched, isReadable } from '../../ledger/finding';
import type { Standing } from '../../ledger/standing';
import { CATEGORIES, type Decision, type Excerpt, type Finding } from '../../ledger/types';
import { isContradiction, isCorrection, mayDiffer } from '../../ledger/urgency';
import { categoryOf, caveatsOf, conflictOf, permalink, UNQUOTED, verdictOf } from '../markdown/wording';
import type { Evidence } from './evidence';
import type { Details, FindingRow, FullRow, Link, Post, Verb } from './view/model';
import { linkOf } from './web-url';

/** The filter's values, in order. */
export const PAGE_CATEGORIES = ['contradiction', ...CATEGORIES, 'possible evidence', 'match'] as const;

export interface Circumstances {
  /** Of its claim, where that has a marker in the manual. */
  standing: Standing | undefined;
  /** Whether its claim is still open. */
  hasClaim: boolean;
  decisions: readonly Decision[];
  sourceTitle: (name: string) => string;
  issueUrl: (issue: number) => string | undefined;
}

/** A week ends on Sunday, as a digest's does. */
export const weekOf = (moment: Date | string): string => lastSunday(addDays(moment, 6));

/** The excerpt, where its words and its author's name may be published. */
function quotable({ excerpt, withheld }: Finding): Excerpt | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt;
}

/** Where the monitor has told of a finding. */
function toldAt({ comment, listed }: Finding): Link[] {
  const posted = comment?.status === 'posted' ? comment.url : undefined;
  return [linkOf('comment', posted), linkOf('digest', listed)].filter(({ url }) => url);
}

function postOf(excerpt: Excerpt): Post {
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
  const [told] = toldAt(finding);
  const pointer = told
    ? { ...told, label: `Read it in the ${told.label}.` }
    : linkOf('It will be in the next comment or digest.');
  return [linkOf("This source's text is not stored."), pointer];
}

/** The best place to read a finding: its own post, or else where the monitor quoted it. */
export function readingUrl({
  post,
  unquoted = [],
  told,
}: Pick<Details, 'post' | 'unquoted' | 'told'>): Link['url'] {
  return [post?.title, ...unquoted, ...told].find((link) => link?.url)?.url;
}

function wordsOf(finding: Finding): Pick<Details, 'post' | 'unquoted' | 'conflict'> {
  const excerpt = quotable(finding);
  return excerpt
    ? { post: postOf(excerpt), conflict: conflictOf(finding) }
    : { unquoted: whyUnquoted(finding) };
}

function notesOf(finding: Finding, { decisions, issueUrl }: Circumstances): Link[] {
  const { comment } = finding;
  const opened = decisions.findLast(({ action }) => action === 'issue')?.issue;
  const remarks = [
    ...(quotable(finding) && isReadable(finding) ? caveatsOf(finding) : []),
    ...(comment?.status === 'due' ? ['its comment is still to be posted'] : []),
    ...(comment?.status === 'undeliverable' ? [`no comment, as the issue was ${comment.why}`] : []),
  ];
  return [
    ...remarks.map((remark) => linkOf(remark)),
    ...(opened === undefined ? [] : [linkOf(`opened as #${opened}`, issueUrl(opened))]),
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

/** The likeliest first. */
function verbsOf(finding: Finding, { standing, hasClaim, decisions }: Circumstances): Verb[] {
  const { match, triage, comment } = finding;
  const isOpened = decisions.some(({ action }) => action === 'issue');
  const hasIssue = match?.issue !== undefined;
  const isForTriage = !isOpened && !(isMatched(finding) && hasIssue);
  const isCitable = standing !== undefined && standing !== 'disputed' && !isContradiction(finding);
  const applies: [Verb, boolean][] = [
    [
      'fix',
      (standing !== undefined && isContradiction(finding)) ||
        (isCorrection(finding) && triage?.statement !== undefined),
    ],
    ['accept', hasClaim && hasIssue && !comment],
    ['cite', isCitable],
    ['issue', isForTriage && (hasClaim || triage !== undefined)],
    ['route', isForTriage],
    ['wrong', comment?.status === 'posted'],
    ['dismiss', true],
  ];
  return applies.filter(([, does]) => does).map(([verb]) => verb);
}

/** A finding's rank, and what in the manual it bears on. */
export type Placing = Pick<FullRow, 'rank' | 'claim' | 'section' | 'otherClaims' | 'statement'>;

export function findingRow(
  evidence: Evidence,
  placing: Placing,
  circumstances: Circumstances,
): [FindingRow, Details] {
  const { finding, kind, copies, otherIds, waits } = evidence;
  const { id, authority, match, foundAt } = finding;
  const { rank, claim, section, ...bearing } = placing;
  const alsoSeen = (copy: Finding): Link => {
    const words = wordsOf(copy);
    const title = circumstances.sourceTitle(copy.source);
    const label = words.post ? `${words.post.author.label}, ${words.post.day} (${title})` : title;
    return { label, url: readingUrl({ ...words, told: toldAt(copy) }) };
  };
  const details: Details = {
    id,
    otherIds: otherIds.length > 0 ? otherIds : undefined,
    verdict: capitalize(isMatched(finding) ? verdictOf(finding) : categoryOf(finding)),
    confidence: match && capitalize(match.confidence),
    ...bearing,
    ...wordsOf(finding),
    notes: notesOf(finding, circumstances),
    told: toldAt(finding),
    copies: copies.length > 0 ? copies.map((copy) => ({ id: copy.id, credit: alsoSeen(copy) })) : undefined,
    verbs: verbsOf(finding, circumstances),
  };
  const row: FindingRow = {
    rank,
    kind,
    categories: categoriesOf(finding),
    sources: [finding, ...copies].map(({ source }) => source),
    authority,
    foundOn: dayOf(foundAt),
    week: weekOf(foundAt),
    waits: waits || undefined,
    claim,
    section,
  };
  return [row, details];
}
