// Turns the matcher's result for an item into the findings that the ledger keeps.
import { groupBy, lowerBound } from '../base/lists';
import { describeReasons } from '../match/reasons';
import type { Match, Passage, Post, PostResult, TriageEntry } from '../match/types';
import { oneLine, shorten } from '../base/safe-text';
import type { Authority, Item } from '../ledger/item';
import type { Excerpt, Finding } from '../ledger/types';
import { canCastDoubt } from '../ledger/doubt';
import { isContradiction } from '../ledger/urgency';
import { findingId, hashPassage, isOfficial, type Readable } from '../ledger/finding';
import { authorFingerprint, linkFingerprint, sketchOf } from '../ledger/fingerprint';

const LIKELIEST_CLAIMS = 3;
/** The points that a triage entry gains for its author's authority. The matcher has added a developer's already. */
const AUTHORITY_POINTS: Record<Authority, number> = {
  database: 20,
  developer: 0,
  changelog: 20,
  wiki: 10,
  community: 0,
};
const MAX_NAME = 100;
const MAX_TITLE = 200;
/** A video's link opens a moment early, so that the first word is heard whole. */
const LEAD_IN_SECONDS = 1;

/** Where and when an item was read. */
export interface Discovery {
  source: string;
  origin: Finding['origin'];
  now: Date;
  /** Whether the source's text may not be stored. */
  withhold: boolean;
}

export function postOf(item: Item): Post {
  return {
    title: item.title,
    text: item.text,
    byDeveloper: item.authority === 'developer',
    official: isOfficial(item),
    author: item.author,
    version: item.version,
    links: item.links,
  };
}

function secondsAt({ timeline }: Item, offset: number): number | undefined {
  if (!timeline) return undefined;
  const spokenAt = timeline.seconds[Math.max(0, lowerBound(timeline.offsets, offset + 1) - 1)] ?? 0;
  return Math.max(0, Math.floor(spokenAt) - LEAD_IN_SECONDS);
}

export function excerptOf(item: Item, { quote, start }: Pick<Passage, 'quote' | 'start'>): Excerpt {
  return {
    quote,
    author: shorten(oneLine(item.author), MAX_NAME),
    title: shorten(oneLine(item.title), MAX_TITLE),
    url: item.url,
    publishedAt: new Date(item.publishedAt).toISOString(),
    parentUrl: item.parentUrl,
    board: item.board && shorten(item.board, MAX_NAME),
    notes: item.notes?.length ? item.notes : undefined,
    seconds: secondsAt(item, start),
    linkOnly: item.linkOnly === true ? true : undefined,
  };
}

/** Returns the position and hashes that are stored in place of a quote that may not be. */
function withheldOf(item: Item, { quote, start }: Passage): Finding['withheld'] {
  const author = item.linkOnly ? item.authorPrint : authorFingerprint(item.author);
  const link = linkFingerprint(item.url);
  return { start, length: quote.length, hash: hashPassage(quote), sketch: sketchOf(quote), link, author };
}

/** Returns what a match's finding and a triage entry's have in common. */
function baseOf(
  item: Item,
  discovery: Discovery,
  entry: Match | TriageEntry,
): Omit<Readable, 'id' | 'score'> {
  const { conflict, replacement, reasons } = entry;
  return {
    source: discovery.source,
    item: item.id,
    foundAt: discovery.now.toISOString(),
    origin: discovery.origin,
    authority: item.authority,
    judge: entry.judge,
    model: entry.model,
    version: entry.version,
    laterVersion: entry.laterVersion ? true : undefined,
    provisional: item.provisional === true ? true : undefined,
    excerpt: { ...excerptOf(item, entry), conflict, replacement, why: describeReasons(reasons) },
    withheld: discovery.withhold ? withheldOf(item, entry) : undefined,
  };
}

/** @param rivals the next likeliest claims for the passage of a Low match */
function matchFinding(item: Item, discovery: Discovery, entry: Match, rivals: Match[] = []): Readable {
  const { issue, claim, confidence, stance, partial } = entry;
  const sameWording = entry.sameWording ? true : undefined;
  const others = rivals[0] && rivals.map((rival) => ({ issue: rival.issue, claim: rival.claim }));
  const match = { issue, claim, confidence, stance, partial, sameWording, others };
  const isLow = confidence === 'low';
  const finding = { ...baseOf(item, discovery, entry), match };
  return {
    ...finding,
    id: findingId(finding, hashPassage(entry.quote)),
    score: Math.round(entry.score + (isLow ? (item.priority ?? 0) : 0)),
    comment: !isLow && issue !== undefined && discovery.origin === 'run' ? { status: 'due' } : undefined,
  };
}

function triageFinding(item: Item, discovery: Discovery, entry: TriageEntry): Readable {
  const { category, section, confidence } = entry;
  const statement = entry.statement && { text: entry.statement.text, line: entry.statement.line };
  const finding = { ...baseOf(item, discovery, entry), triage: { category, section, statement, confidence } };
  // A language model may correct several statements with one quote.
  const corrected = confidence ? `${section.file}:${statement?.text ?? ''}` : '';
  const score = Math.round(entry.score + (item.priority ?? 0) + AUTHORITY_POINTS[item.authority]);
  return { ...finding, id: findingId(finding, hashPassage(entry.quote) + corrected), score };
}

/** Returns how many characters two passages have in common. */
function overlapOf(left: Passage, right: Passage): number {
  const end = Math.min(left.start + left.quote.length, right.start + right.quote.length);
  return Math.max(0, end - Math.max(left.start, right.start));
}

const overlaps = (left: Passage, right: Passage): boolean => overlapOf(left, right) > 0;

/** Returns a finding for every High or Medium match, and one for each other passage that deserves a row in triage. */
export function findingsOf(item: Item, result: PostResult, discovery: Discovery): Readable[] {
  const matches = item.triageOnly
    ? result.matches.map((match): Match => ({ ...match, confidence: 'low' }))
    : result.matches;
  const commented = matches.filter((match) => match.confidence !== 'low');
  const findings = commented.map((match) => matchFinding(item, discovery, match));

  const shown: Passage[] = [...commented];
  // Provisional text, such as a video's description, opens with the title, which names a topic and states nothing.
  const isTitle = ({ quote }: Passage): boolean => item.provisional === true && item.title.includes(quote);
  const news = new Set(result.triage.filter((entry) => !isTitle(entry)));
  const lowMatches = matches.filter((match) => match.confidence === 'low' && !isTitle(match));
  for (const [best, ...rest] of groupBy(lowMatches, (match) => match.start).values()) {
    if (!best || shown.some((passage) => overlaps(passage, best))) continue;
    shown.push(best);
    const finding = matchFinding(item, discovery, best, rest.slice(0, LIKELIEST_CLAIMS - 1));
    // A passage gets one entry, which tells both what it may be evidence for and what it adds. A dispute with
    // a verified sentence stays apart: it has values of its own, and does not end when the claim is settled.
    const same = [...news].find(
      (entry) => !entry.statement && overlapOf(best, entry) >= entry.quote.length / 2,
    );
    const { triage, score = 0 } = same ? triageFinding(item, discovery, same) : {};
    if (same) news.delete(same);
    // A contradiction is ranked only by how likely it is.
    const rank = best.stance === 'contradicts' ? finding.score : Math.max(finding.score, score);
    findings.push({ ...finding, triage, score: rank });
  }
  // A Low match that lost its passage's row is still kept if it is a language model's contradiction. One that may
  // cast doubt on its claim is kept for the claim's standing, with an empty `listed`, which means no digest row.
  for (const match of lowMatches.filter((each) => !shown.includes(each))) {
    const finding = matchFinding(item, discovery, match);
    if (finding.judge === 'llm' && isContradiction(finding)) findings.push(finding);
    else if (canCastDoubt(finding)) findings.push({ ...finding, listed: '' });
  }
  for (const entry of news) {
    // A language model's correction stands even where its quote is also evidence on a claim.
    if (entry.confidence || !commented.some((match) => overlaps(match, entry)))
      findings.push(triageFinding(item, discovery, entry));
  }
  return findings;
}
