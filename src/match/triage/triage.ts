import { once } from '../../base/once';
import type { IndexedSection } from '../retrieve/corpus';
import { confirmNews, likelyNews, widened, type News } from './news';
import { passageOf } from '../judges/words/passage';
import type { Reading, ReadSentence, Window } from '../retrieve/reading';
import { sharedWords } from '../judges/words/shared-words';
import { CHANGE_WORDS } from '../text/english';
import type { Token } from '../text/tokens';
import { NO_TERM } from '../text/vocabulary';
import { seemsToDiffer } from './correction';
import { coverageOf, isInList, topicCoverageOf } from './coverage';
import { topicOf } from './topic';
import { COVERAGE, SECTIONS, TRIAGE, TRIAGE_POINTS } from './tuning';
import type { Passage, TriageEntry } from '../types';
import type { Category } from '../../ledger/types';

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
  if (news.against) return 'correction';
  return isUncovered(news, reading) ? 'new coverage' : 'expanded detail';
}

interface Ranked {
  news: News;
  category: Category;
  score: number;
}

/** Gives nothing for what the manual has. */
function rank(news: News, reading: Reading): Ranked | undefined {
  const { sentence, window, against, substance } = news;
  const category = categoryOf(news, passageOf(reading, window, window.tokens), reading);
  // A later version changes what the manual has, often in the manual's own words.
  const isChange = category === 'version change';
  const isAltered = once(() => isChange && seemsToDiffer(sentence, reading));
  const own = against ? 0 : coverageOf(sentence, reading);
  if (own >= COVERAGE.ofSentence && !isAltered()) return undefined;
  const topic = against ? 0 : topicCoverageOf(sentence, reading);
  if (topic >= (isChange ? COVERAGE.ofChangedTopic : COVERAGE.ofTopic) && !isAltered()) return undefined;
  const score =
    TRIAGE_POINTS[category] +
    TRIAGE_POINTS.substance * substance +
    TRIAGE_POINTS.lacking * (1 - Math.max(COVERAGE.byChance, (own + topic) / 2)) +
    (reading.post.byDeveloper ? TRIAGE_POINTS.developer : 0);
  return { news, category, score };
}

function homeOf({ against, nearest, sentence }: News, reading: Reading): IndexedSection | undefined {
  const { sections, corpus } = reading.indexes;
  if (against) return against.entry.home;
  if (nearest && nearest.similarity >= TRIAGE.repeats) return nearest.entry.home;
  return sections.find(topicOf(sentence, reading)) ?? corpus.statements[0]?.home;
}

function entryFor(
  { news, category, score }: Ranked,
  window: Window,
  home: IndexedSection,
  reading: Reading,
): TriageEntry {
  const { against, nearest } = news;
  const passage = passageOf(reading, window, window.tokens);
  const { byDeveloper, text } = reading.post;
  const bonuses = [
    ...(against ? [`the manual has "${against.conflict.manual}" for "${against.conflict.post}"`] : []),
    ...(passage.laterVersion ? [`about v${passage.version ?? ''}`] : []),
    ...(byDeveloper ? ["developer's post"] : []),
  ];
  const known = new Set([...((against ?? nearest)?.entry.terms ?? []), ...home.headingTerms]);
  const { terms, numbers } = sharedWords({ text, tokens: window.tokens }, known, reading.indexes.corpus);
  const { file, heading, line } = home.section;
  return {
    category,
    section: { file, heading, line },
    score: Math.round(score),
    ...(against && {
      statement: { text: against.entry.statement.text, line: against.entry.statement.line },
      conflict: { manual: against.conflict.manual, post: against.conflict.post },
    }),
    ...passage,
    reasons: { terms, numbers, bonuses, penalties: [] },
  };
}

/** Whether two sentences are on one topic, as far as their places tell. */
function isBeside(one: ReadSentence, other: ReadSentence, reading: Reading): boolean {
  if (Math.abs(one.index - other.index) > SECTIONS.reach) return false;
  return one.paragraph === other.paragraph || !(isInList(one, reading) || isInList(other, reading));
}

/** The sentences that the manual lacks, best first. A long post's least likely ones are not looked at. */
function rankedNews(reading: Reading, taken: ReadonlySet<number>): Ranked[] {
  let tries = TRIAGE.triedPerEntry * reading.room;
  const found: Ranked[] = [];
  for (const likely of likelyNews(reading, taken)) {
    if (found.length >= TRIAGE.rankedPerEntry * reading.room || tries <= 0) break;
    const beside = found.filter(({ news }) => isBeside(news.sentence, likely.sentence, reading));
    // A sentence with a number may be a correction, which must not lose its turn.
    if (beside.length >= TRIAGE.rankedPerTopic && !likely.sentence.tokens.some(({ quantity }) => quantity))
      continue;
    const news = confirmNews(likely, reading);
    const ranked = news && rank(news, reading);
    if (ranked) found.push(ranked);
    // What the manual has costs no try, so that one new line is found in a long list of known ones.
    if (ranked ?? coverageOf(likely.sentence, reading) < COVERAGE.ofTopic) tries--;
  }
  return found.sort((one, other) => other.score - one.score);
}

/**
 * What a post adds to the rest of the manual, best first: each dispute, and one entry for each other topic.
 * @param taken the sentences that are evidence on a claim already
 */
export function triagePost(reading: Reading, taken: ReadonlySet<number>): TriageEntry[] {
  const placed: News[] = [];
  const entries: TriageEntry[] = [];
  for (const ranked of rankedNews(reading, taken)) {
    const { news } = ranked;
    const isTold = (other: News): boolean =>
      news.against
        ? other.against?.entry === news.against.entry
        : isBeside(news.sentence, other.sentence, reading);
    if (placed.length >= reading.room || placed.some(isTold)) continue;
    placed.push(news);
    const home = homeOf(news, reading);
    // Prose comes back to its topic, where each line of a list has its own.
    const mayShare = news.against !== undefined || isInList(news.sentence, reading);
    if (!home || (!mayShare && entries.some(({ section }) => section.file === home.section.file))) continue;
    entries.push(entryFor(ranked, widened(news, reading, taken), home, reading));
  }
  return entries;
}
