import { once } from '../../../../base/once';
import type { IndexedSection } from '../../../retrieve/corpus';
import { confirmNews, likelyNews, widened, type News } from './facts';
import { passageAt } from '../../../quote';
import { quoteSpan } from '../passage';
import type { ParsedPost, ParsedSentence, Window } from '../../../retrieve/parsed-post';
import { sharedWords } from '../shared-words';
import { CHANGE_WORDS } from '../../../text/english';
import type { Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { seemsToDiffer } from '../statements';
import { coverageOf, isInList, topicCoverageOf } from './coverage';
import { topicOf } from './topic';
import { COVERAGE, SECTIONS, TRIAGE, TRIAGE_POINTS } from './tuning';
import type { Passage } from '../../../types';
import type { Judgement, News as ReportedNews, Verdict } from '../../judge';
import type { Category, JudgeName } from '../../../../ledger/types';

/** Whether the manual has nothing like a sentence, or lacks a word that the post dwells on. */
function isUncovered({ sentence, nearest }: News, parsed: ParsedPost): boolean {
  const similarity = nearest?.similarity ?? 0;
  if (similarity >= TRIAGE.conflictSimilarity) return false;
  const isDweltOn = (term: number): boolean => parsed.uses(term) + Number(parsed.title.credits.has(term)) > 1;
  const isNew = ({ term, quantity }: Token): boolean =>
    term !== NO_TERM && !quantity && parsed.indexes.corpus.uses(term) === 0 && isDweltOn(term);
  return similarity < TRIAGE.unlike || parsed.around(sentence, 1).some(({ tokens }) => tokens.some(isNew));
}

function categoryOf(news: News, passage: Passage, parsed: ParsedPost): Category {
  // With no baseline to compare with, a version counts as later where the post speaks of a change.
  const unplaced = passage.version !== undefined && parsed.indexes.settings.manual.version === undefined;
  const speaksOfChange = ({ tokens }: ParsedSentence): boolean =>
    tokens.some(({ plain }) => CHANGE_WORDS.has(plain));
  if (passage.laterVersion || (unplaced && parsed.around(news.sentence, 1).some(speaksOfChange)))
    return 'version change';
  if (news.against) return 'correction';
  return isUncovered(news, parsed) ? 'new coverage' : 'expanded detail';
}

interface Ranked {
  news: News;
  category: Category;
  score: number;
}

/** Gives nothing for what the manual has. */
function rank(news: News, parsed: ParsedPost): Ranked | undefined {
  const { sentence, window, against, substance } = news;
  const category = categoryOf(news, passageAt(parsed, quoteSpan(parsed, window, window.tokens)), parsed);
  // A later version changes what the manual has, often in the manual's own words.
  const isChange = category === 'version change';
  const isAltered = once(() => isChange && seemsToDiffer(sentence, parsed));
  const own = against ? 0 : coverageOf(sentence, parsed);
  if (own >= COVERAGE.ofSentence && !isAltered()) return undefined;
  const topic = against ? 0 : topicCoverageOf(sentence, parsed);
  if (topic >= (isChange ? COVERAGE.ofChangedTopic : COVERAGE.ofTopic) && !isAltered()) return undefined;
  const score =
    TRIAGE_POINTS[category] +
    TRIAGE_POINTS.substance * substance +
    TRIAGE_POINTS.lacking * (1 - Math.max(COVERAGE.byChance, (own + topic) / 2)) +
    (parsed.post.byDeveloper ? TRIAGE_POINTS.developer : 0);
  return { news, category, score };
}

function homeOf({ against, nearest, sentence }: News, parsed: ParsedPost): IndexedSection | undefined {
  const { sections, corpus } = parsed.indexes;
  if (against) return against.entry.home;
  if (nearest && nearest.similarity >= TRIAGE.repeats) return nearest.entry.home;
  return sections.find(topicOf(sentence, parsed)) ?? corpus.statements[0]?.home;
}

/** Returns a verdict where the sentence disputes a statement, and otherwise news. */
function observationOf(
  { news, category, score }: Ranked,
  window: Window,
  home: IndexedSection,
  parsed: ParsedPost,
  judge: JudgeName,
): Verdict | ReportedNews {
  const { against, nearest } = news;
  const quote = quoteSpan(parsed, window, window.tokens);
  const { laterVersion, version = '' } = passageAt(parsed, quote);
  const { byDeveloper, text } = parsed.post;
  const bonuses = [
    ...(against ? [`the manual has "${against.conflict.manual}" for "${against.conflict.post}"`] : []),
    ...(laterVersion ? [`about v${version}`] : []),
    ...(byDeveloper ? ["developer's post"] : []),
  ];
  const known = new Set([...((against ?? nearest)?.entry.terms ?? []), ...home.headingTerms]);
  const shared = sharedWords({ text, tokens: window.tokens }, known, parsed.indexes.corpus);
  const observation = { judge, category, quote, score: Math.round(score), reasons: { ...shared, bonuses } };
  if (!against) return { ...observation, section: home.section };
  return {
    ...observation,
    // No model takes part in a correction, whichever judge asked for it.
    judge: 'words',
    about: { section: home.section, statement: against.entry.statement },
    stance: 'contradicts',
    conflict: { manual: against.conflict.manual, post: against.conflict.post },
    replacement: against.replacement,
  };
}

/** Whether two sentences are on one topic, as far as their places tell. */
function isBeside(one: ParsedSentence, other: ParsedSentence, parsed: ParsedPost): boolean {
  if (Math.abs(one.index - other.index) > SECTIONS.reach) return false;
  return one.paragraph === other.paragraph || !(isInList(one, parsed) || isInList(other, parsed));
}

/** The sentences that the manual lacks, best first. A long post's least likely ones are not looked at. */
function rankedNews(parsed: ParsedPost, taken: ReadonlySet<number>): Ranked[] {
  let tries = TRIAGE.triedPerEntry * parsed.maxRows;
  const found: Ranked[] = [];
  for (const likely of likelyNews(parsed, taken)) {
    if (found.length >= TRIAGE.rankedPerEntry * parsed.maxRows || tries <= 0) break;
    const beside = found.filter(({ news }) => isBeside(news.sentence, likely.sentence, parsed));
    // A sentence with a number may be a correction, which must not lose its turn.
    if (beside.length >= TRIAGE.rankedPerTopic && !likely.sentence.tokens.some(({ quantity }) => quantity))
      continue;
    const news = confirmNews(likely, parsed);
    const ranked = news && rank(news, parsed);
    if (ranked) found.push(ranked);
    // What the manual has costs no try, so that one new line is found in a long list of known ones.
    if (ranked ?? coverageOf(likely.sentence, parsed) < COVERAGE.ofTopic) tries--;
  }
  return found.sort((one, other) => other.score - one.score);
}

/**
 * What a post adds to the rest of the manual, best first: each dispute, and one entry for each other topic.
 * @param taken the sentences that are evidence on a claim already
 */
export function judgeRestOfPost(parsed: ParsedPost, taken: ReadonlySet<number>, judge: JudgeName): Judgement {
  const placed: News[] = [];
  const files = new Set<string>();
  const judgement: Judgement = { verdicts: [], news: [] };
  for (const ranked of rankedNews(parsed, taken)) {
    const { news } = ranked;
    const isTold = (other: News): boolean =>
      news.against
        ? other.against?.entry === news.against.entry
        : isBeside(news.sentence, other.sentence, parsed);
    if (placed.length >= parsed.maxRows || placed.some(isTold)) continue;
    placed.push(news);
    const home = homeOf(news, parsed);
    // Prose comes back to its topic, where each line of a list has its own.
    const mayShare = news.against !== undefined || isInList(news.sentence, parsed);
    if (!home || (!mayShare && files.has(home.section.file))) continue;
    files.add(home.section.file);
    const found = observationOf(ranked, widened(news, parsed, taken), home, parsed, judge);
    if ('about' in found) judgement.verdicts.push(found);
    else judgement.news.push(found);
  }
  return judgement;
}
