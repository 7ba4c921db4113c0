// Finds what a post adds to the manual beyond its claims: facts that it lacks, and statements that the post disputes.
import { once } from '../../../../base/once';
import { versionName } from '../../../../base/versions';
import type { Category, JudgeName } from '../../../../ledger/types';
import type { IndexedSection } from '../../../retrieve/corpus';
import { hitsOf, type ParsedPost, type ParsedSentence, type Window } from '../../../retrieve/parsed-post';
import { topicOf } from '../../../retrieve/topic';
import { CHANGE_WORDS } from '../../../text/english';
import { hasNumber, type Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { SECTIONS } from '../../../tuning';
import type { Judgement, News, Verdict } from '../../judge';
import { quoteSpan } from '../passage';
import { sharedWords } from '../shared-words';
import { type Dispute, disputeOf, seemsToDiffer } from '../statements';
import { coverageOf, isInList, meanOver, surroundingsOf } from './coverage';
import { factWindow, isAssertion, substanceOf, widen } from './facts';
import { COVERAGE, NEWS, NEWS_POINTS } from './tuning';

/** A sentence that states something that the manual lacks or contradicts. */
interface Fact {
  sentence: ParsedSentence;
  window: Window;
  dispute: Dispute | undefined;
  category: Category;
  score: number;
}

/** Whether the manual has nothing like a sentence, or lacks a word that the post dwells on. */
function isNewTopic(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  const similarity = hitsOf(sentence, parsed)[0]?.similarity ?? 0;
  if (similarity >= NEWS.sameSubject) return false;
  const isRepeated = (term: number): boolean =>
    parsed.uses(term) + Number(parsed.title.credits.has(term)) > 1;
  const isNew = ({ term, quantity }: Token): boolean =>
    term !== NO_TERM && !quantity && parsed.indexes.corpus.uses(term) === 0 && isRepeated(term);
  return similarity < NEWS.unlike || parsed.around(sentence, 1).some(({ tokens }) => tokens.some(isNew));
}

function isVersionChange(sentence: ParsedSentence, window: Window, parsed: ParsedPost): boolean {
  const { version, laterVersion } = parsed.passageAt(quoteSpan(parsed, window, window.tokens));
  if (version === undefined || parsed.indexes.settings.manual.version !== undefined) return laterVersion;
  // Where the manual has no version to compare with, a version counts as later if the post speaks of a change.
  return parsed.around(sentence, 1).some(({ tokens }) => tokens.some(({ plain }) => CHANGE_WORDS.has(plain)));
}

/** Returns nothing for a sentence that states no fact, or one that the manual has. */
function scoreFact(sentence: ParsedSentence, substance: number, parsed: ParsedPost): Fact | undefined {
  const window = factWindow(sentence, parsed);
  if (!window) return undefined;
  const dispute = disputeOf(sentence, window, parsed);
  const isChange = isVersionChange(sentence, window, parsed);
  // A later version changes what the manual has, often in the manual's own words.
  const isAltered = once(() => isChange && seemsToDiffer(sentence, parsed));
  const own = dispute ? 0 : coverageOf(sentence, parsed);
  if (own >= COVERAGE.ofSentence && !isAltered()) return undefined;
  // A note that the manual was written from has no news, however oddly one of its sentences is worded.
  const topic = dispute ? 0 : meanOver(surroundingsOf(sentence, parsed), parsed, coverageOf);
  if (topic >= (isChange ? COVERAGE.ofChangedTopic : COVERAGE.ofTopic) && !isAltered()) return undefined;
  // This test is the slowest, and few sentences get this far.
  if (!isAssertion(sentence, window, parsed)) return undefined;
  let category: Category = 'expanded detail';
  if (isChange) category = 'version change';
  else if (dispute) category = 'correction';
  else if (isNewTopic(sentence, parsed)) category = 'new coverage';
  const score =
    NEWS_POINTS[category] +
    NEWS_POINTS.substance * substance +
    NEWS_POINTS.lacking * (1 - Math.max(COVERAGE.byChance, (own + topic) / 2)) +
    (parsed.post.byDeveloper ? NEWS_POINTS.developer : 0);
  return { sentence, window, dispute, category, score };
}

/** Whether two sentences are near enough to be on one topic. */
function isBeside(one: ParsedSentence, other: ParsedSentence, parsed: ParsedPost): boolean {
  if (Math.abs(one.index - other.index) > SECTIONS.reach) return false;
  return one.paragraph === other.paragraph || !(isInList(one, parsed) || isInList(other, parsed));
}

/** Returns the post's facts, best first. A long post's least substantial sentences are not looked at. */
function findFacts(parsed: ParsedPost, quoted: ReadonlySet<number>): Fact[] {
  const sentences = parsed.sentences
    .filter(({ index, terms, asks }) => !quoted.has(index) && !asks && terms.length >= NEWS.leastTerms)
    .map((sentence) => ({ sentence, substance: substanceOf(sentence, parsed) }))
    .sort((one, other) => other.substance - one.substance);
  let tries = NEWS.triedPerRow * parsed.maxRows;
  const facts: Fact[] = [];
  for (const { sentence, substance } of sentences) {
    if (facts.length >= NEWS.scoredPerRow * parsed.maxRows || tries <= 0) break;
    const beside = facts.filter((fact) => isBeside(fact.sentence, sentence, parsed));
    // A sentence with a number may be a correction, which must not lose its turn.
    if (beside.length >= NEWS.scoredPerTopic && !hasNumber(sentence)) continue;
    const fact = scoreFact(sentence, substance, parsed);
    if (fact) facts.push(fact);
    // What the manual has costs no try, so that one new line is found in a long list of known ones.
    if (fact ?? coverageOf(sentence, parsed) < COVERAGE.ofTopic) tries--;
  }
  return facts.sort((one, other) => other.score - one.score);
}

function sectionFor({ sentence, dispute }: Fact, parsed: ParsedPost): IndexedSection | undefined {
  const { sections, corpus } = parsed.indexes;
  if (dispute) return dispute.entry.home;
  const [nearest] = hitsOf(sentence, parsed);
  if (nearest && nearest.similarity >= NEWS.sameFact) return nearest.entry.home;
  return sections.find(topicOf(sentence, parsed)) ?? corpus.statements[0]?.home;
}

/** Returns a verdict where the fact disputes a statement, and otherwise news. */
function report(fact: Fact, home: IndexedSection, parsed: ParsedPost, judge: JudgeName): Verdict | News {
  const { sentence, window, dispute, category, score } = fact;
  const quote = quoteSpan(parsed, window, window.tokens);
  const { laterVersion, version = '' } = parsed.passageAt(quote);
  const { byDeveloper } = parsed.post;
  const bonuses = [
    ...(dispute ? [`the manual has "${dispute.conflict.manual}" for "${dispute.conflict.post}"`] : []),
    ...(laterVersion ? [`about ${versionName(version)}`] : []),
    ...(byDeveloper ? ["developer's post"] : []),
  ];
  const nearest = (dispute ?? hitsOf(sentence, parsed)[0])?.entry;
  const { corpus } = parsed.indexes;
  const known = new Set([...(nearest ? corpus.termsIn(nearest) : []), ...home.headingTerms]);
  const { terms, numbers } = sharedWords(window.span, known, corpus);
  const reasons = { terms, numbers, bonuses };
  const news = { judge, category, quote, score: Math.round(score), reasons, section: home.section };
  if (!dispute) return news;
  const { entry, conflict, replacement } = dispute;
  const about = { section: home.section, statement: entry.statement };
  // No model takes part in a correction, whichever judge asked for it.
  return { ...news, judge: 'words', about, stance: 'contradicts', conflict, replacement };
}

/**
 * Returns a verdict for each unmarked statement that a post disputes, and one piece of news for each other topic.
 * @param quoted the indexes of the sentences that are evidence on a claim already
 */
export function judgeRestOfPost(
  parsed: ParsedPost,
  quoted: ReadonlySet<number>,
  judge: JudgeName,
): Judgement {
  const chosen: Fact[] = [];
  const files = new Set<string>();
  const judgement: Judgement = { verdicts: [], news: [] };
  for (const fact of findFacts(parsed, quoted)) {
    const { sentence, dispute } = fact;
    const repeats = (other: Fact): boolean =>
      dispute ? other.dispute?.entry === dispute.entry : isBeside(sentence, other.sentence, parsed);
    if (chosen.length >= parsed.maxRows || chosen.some(repeats)) continue;
    chosen.push(fact);
    const home = sectionFor(fact, parsed);
    // Prose comes back to its topic, so it gets one entry for a page. Each line of a list has a topic of its own.
    if (!home || (files.has(home.section.file) && !dispute && !isInList(sentence, parsed))) continue;
    files.add(home.section.file);
    const window = widen(fact.window, !dispute, parsed, quoted);
    const found = report({ ...fact, window }, home, parsed, judge);
    if ('about' in found) judgement.verdicts.push(found);
    else judgement.news.push(found);
  }
  return judgement;
}
