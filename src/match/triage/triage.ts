import type { IndexedSection } from '../index/corpus';
import { offer } from '../index/synonyms';
import { confirmNews, likelyNews, type News } from './news';
import { rejectsANumber } from '../stance/compare-figures';
import { passageOf } from '../judge/passage';
import type { Reading, ReadSentence } from '../retrieve/reading';
import { sharedWords } from '../judge/shared-words';
import { CHANGE_WORDS } from '../text/english';
import type { Token } from '../text/tokens';
import { NO_TERM } from '../text/vocabulary';
import { SECTIONS, TRIAGE, TRIAGE_POINTS } from './tuning';
import type { Passage, TriageEntry } from '../types';
import type { Category } from '../../ledger/types';

/** What a sentence is about: its own terms, and for less those of the title and the text around it. */
function topicOf({ sentence }: News, reading: Reading): Map<number, number> {
  const topic = new Map<number, number>();
  const add = (terms: readonly number[], credit: number): void => {
    for (const term of terms) topic.set(term, Math.min(SECTIONS.mostCredit, (topic.get(term) ?? 0) + credit));
  };
  add(reading.title.terms, SECTIONS.title);
  for (const near of reading.around(sentence, SECTIONS.reach)) {
    const close = near.paragraph === sentence.paragraph ? SECTIONS.sameParagraph : SECTIONS.otherParagraph;
    add(near.terms, near === sentence ? 1 : close);
  }
  sentence.offers.forEach((credit, term) => offer(topic, term, credit * SECTIONS.otherParagraph));
  return topic;
}

/** Whether the manual has nothing like a sentence, or lacks a word that the post dwells on. */
function isUncovered({ sentence, nearest }: News, reading: Reading): boolean {
  const similarity = nearest?.similarity ?? 0;
  if (similarity >= TRIAGE.conflictSimilarity) return false;
  const isDweltOn = (term: number): boolean =>
    reading.uses(term) + Number(reading.title.offers.has(term)) > 1;
  const isNew = ({ term, quantity }: Token): boolean =>
    term !== NO_TERM && !quantity && reading.indexes.corpus.uses(term) === 0 && isDweltOn(term);
  return similarity < TRIAGE.unlike || reading.around(sentence, 1).some(({ tokens }) => tokens.some(isNew));
}

function categoryOf(news: News, passage: Passage, reading: Reading): Category {
  // With no baseline to compare with, a version counts as later where the post speaks of a change.
  const unplaced = passage.version !== undefined && reading.indexes.settings.manual.version === undefined;
  const speaksOfChange = ({ tokens }: ReadSentence): boolean =>
    tokens.some(({ plain }) => CHANGE_WORDS.has(plain));
  if (passage.laterVersion || (unplaced && reading.around(news.sentence, 1).some(speaksOfChange)))
    return 'version change';
  if (news.against || rejectsANumber({ text: reading.post.text, tokens: news.window.tokens }))
    return 'correction';
  return isUncovered(news, reading) ? 'new coverage' : 'expanded detail';
}

interface Ranked {
  news: News;
  passage: Passage;
  category: Category;
  score: number;
}

function rank(news: News, reading: Reading): Ranked {
  const { window, against, nearest, substance } = news;
  const passage = passageOf(reading, window, window.tokens);
  const category = categoryOf(news, passage, reading);
  const score =
    TRIAGE_POINTS[category] +
    TRIAGE_POINTS.substance * substance +
    TRIAGE_POINTS.onTopic * Math.min(1, (nearest?.similarity ?? 0) / TRIAGE.conflictSimilarity) +
    (against ? TRIAGE_POINTS.conflict : 0) +
    (reading.post.byDeveloper ? TRIAGE_POINTS.developer : 0);
  return { news, passage, category, score };
}

function homeOf(news: News, reading: Reading): IndexedSection | undefined {
  const { sections, corpus } = reading.indexes;
  const cited = news.against?.hit ?? news.nearest;
  if (cited && cited.similarity >= (news.against ? TRIAGE.conflictSimilarity : TRIAGE.repeats))
    return cited.entry.home;
  return sections.find(topicOf(news, reading)) ?? corpus.statements[0]?.home;
}

function entryFor(
  { news, passage, category, score }: Ranked,
  home: IndexedSection,
  reading: Reading,
): TriageEntry {
  const { window, against, nearest } = news;
  const { byDeveloper, text } = reading.post;
  const bonuses = [
    ...(against ? [`the manual has "${against.conflict.manual}" for "${against.conflict.post}"`] : []),
    ...(passage.laterVersion ? [`about v${passage.version ?? ''}`] : []),
    ...(byDeveloper ? ["developer's post"] : []),
  ];
  const known = new Set([...((against?.hit ?? nearest)?.entry.terms ?? []), ...home.headingTerms]);
  const { terms, numbers } = sharedWords({ text, tokens: window.tokens }, known, reading.indexes.corpus);
  const { file, heading, line } = home.section;
  return {
    category,
    section: { file, heading, line },
    score: Math.round(score),
    ...(against && {
      statement: { text: against.hit.entry.statement.text, line: against.hit.entry.statement.line },
      conflict: { manual: against.conflict.manual, post: against.conflict.post },
    }),
    ...passage,
    reasons: { terms, numbers, bonuses, penalties: [] },
  };
}

const isBeside = (one: ReadSentence, other: ReadSentence): boolean =>
  one.paragraph === other.paragraph && Math.abs(one.index - other.index) <= SECTIONS.reach;

/**
 * What a post adds to the rest of the manual, best first, with one entry for each topic.
 * @param taken the sentences that are evidence on a claim already
 */
export function triagePost(reading: Reading, taken: ReadonlySet<number>): TriageEntry[] {
  const most = reading.room;
  let tries = TRIAGE.triedPerEntry * most;
  const found: Ranked[] = [];
  for (const likely of likelyNews(reading, taken)) {
    if (found.length >= TRIAGE.rankedPerEntry * most || tries <= 0) break;
    if (found.filter(({ news }) => isBeside(news.sentence, likely.sentence)).length >= TRIAGE.rankedPerEntry)
      continue;
    tries--;
    const news = confirmNews(likely, reading);
    if (news) found.push(rank(news, reading));
  }
  const placed: ReadSentence[] = [];
  const entries: TriageEntry[] = [];
  for (const ranked of found.sort((one, other) => other.score - one.score)) {
    const { sentence, against } = ranked.news;
    if (placed.length >= most || placed.some((other) => isBeside(sentence, other))) continue;
    placed.push(sentence);
    const home = homeOf(ranked.news, reading);
    if (!home || (!against && entries.some(({ section }) => section.file === home.section.file))) continue;
    entries.push(entryFor(ranked, home, reading));
  }
  return entries;
}
