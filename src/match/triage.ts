import type { IndexedSection } from './corpus';
import { offer } from './lexicon';
import { confirmNews, likelyNews, type News } from './news';
import { rejectsANumber } from './numbers';
import { passageOf } from './passage';
import type { Reading } from './reading';
import { sharedWords } from './shared-words';
import { CHANGE_WORDS } from './text/english';
import { SECTIONS, TRIAGE, TRIAGE_POINTS } from './tuning';
import type { Category, Passage, TriageEntry } from './types';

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

/** Whether the manual lacks the words that the post dwells on. */
function isUncovered(
  { sentence, nearest }: News,
  topic: ReadonlyMap<number, number>,
  reading: Reading,
): boolean {
  const { corpus } = reading.knowledge;
  const isForeign = (term: number): boolean => corpus.uses(term) === 0;
  const words = reading
    .around(sentence, SECTIONS.reach)
    .flatMap(({ tokens }) => tokens)
    .filter(({ quantity }) => !quantity);
  const similarity = nearest?.similarity ?? 0;
  if (similarity >= TRIAGE.conflictSimilarity) return false;
  return (
    similarity < TRIAGE.leastSimilarity * 0.8 ||
    words.some(({ term }) => isForeign(term) && (topic.get(term) ?? 0) > 1)
  );
}

function categoryOf(news: News, passage: Passage, uncovered: boolean, reading: Reading): Category {
  const { tokens } = news.window;
  // With no baseline to compare with, a version counts as later where the post speaks of a change.
  const unplaced = passage.version !== undefined && reading.knowledge.settings.manual.version === undefined;
  const speaksOfChange = reading
    .around(news.sentence, 1)
    .some((near) => near.tokens.some(({ plain }) => CHANGE_WORDS.has(plain)));
  if (passage.laterVersion || (unplaced && speaksOfChange)) return 'version change';
  if (news.against || rejectsANumber({ text: reading.post.text, tokens })) return 'correction';
  return uncovered ? 'new coverage' : 'expanded detail';
}

function homeOf(
  news: News,
  topic: ReadonlyMap<number, number>,
  reading: Reading,
): IndexedSection | undefined {
  const placings = reading.knowledge.sections.find(topic);
  const cited = news.against?.hit ?? news.nearest;
  const isSure = cited && cited.similarity >= (news.against ? TRIAGE.conflictSimilarity : TRIAGE.repeats);
  return isSure ? cited.entry.home : (placings[0]?.home ?? reading.knowledge.corpus.statements[0]?.home);
}

function entryFor(news: News, reading: Reading): TriageEntry | undefined {
  const { window, against, nearest, substance } = news;
  const topic = topicOf(news, reading);
  const home = homeOf(news, topic, reading);
  if (!home) return undefined;
  const passage = passageOf(reading, window, window.tokens);
  const category = categoryOf(news, passage, isUncovered(news, topic, reading), reading);
  const { byDeveloper, text } = reading.post;
  const bonuses = [
    ...(against ? [`the manual has "${against.conflict.manual}" for "${against.conflict.post}"`] : []),
    ...(passage.laterVersion ? [`about v${passage.version ?? ''}`] : []),
    ...(byDeveloper ? ["developer's post"] : []),
  ];
  const points =
    TRIAGE_POINTS[category] + TRIAGE_POINTS.substance * substance + (against ? TRIAGE_POINTS.conflict : 0);
  const known = new Set([...((against?.hit ?? nearest)?.entry.terms ?? []), ...home.headingTerms]);
  const { file, heading, line } = home.section;
  return {
    ...passage,
    category,
    section: { file, heading, line },
    score: Math.round(points + (byDeveloper ? TRIAGE_POINTS.developer : 0)),
    ...(against && { conflict: { manual: against.conflict.manual, post: against.conflict.post } }),
    reasons: {
      ...sharedWords({ text, tokens: window.tokens }, (term) => known.has(term), reading.knowledge.corpus),
      bonuses,
      penalties: [],
    },
  };
}

/**
 * What a post adds to the rest of the manual, best first, with one entry for each topic.
 * @param taken the sentences that are evidence on a claim already
 */
export function triagePost(reading: Reading, taken: ReadonlySet<number>): TriageEntry[] {
  const most = TRIAGE.perPost + Math.floor(reading.post.text.length / TRIAGE.oneMorePerCharacters);
  const found: { entry: TriageEntry; news: News }[] = [];
  for (const likely of likelyNews(reading, taken)) {
    if (found.length >= TRIAGE.lookedAtPerEntry * most) break;
    const news = confirmNews(likely, reading);
    const entry = news && entryFor(news, reading);
    if (entry) found.push({ entry, news });
  }
  const kept: typeof found = [];
  for (const next of found.sort((one, other) => other.entry.score - one.entry.score)) {
    const { sentence } = next.news;
    const isCovered = ({ entry, news }: (typeof found)[number]): boolean =>
      (news.sentence.paragraph === sentence.paragraph &&
        Math.abs(news.sentence.index - sentence.index) <= SECTIONS.reach) ||
      (entry.section.file === next.entry.section.file && !next.news.against);
    if (kept.length < most && !kept.some(isCovered)) kept.push(next);
  }
  return kept.map(({ entry }) => entry);
}
