// The words take a fact for news where the manual has it in other words. Embeddings catch some of those.
import { type Models, similarity } from '../../../models/types';
import { hitsOf, type ParsedPost, type ParsedSentence } from '../../retrieve/parsed-post';
import type { News } from '../judge';
import { meanOver, surroundingsOf } from '../words/news/coverage';
import { COVERED } from './tuning';

/** Embedding a whole manual takes minutes, so only the section and the statements nearest by words are compared. */
function statementsToCompare({ section }: News, sentences: ParsedSentence[], parsed: ParsedPost): string[] {
  const home = parsed.indexes.corpus.sectionAt(section.file, section.line);
  const nearest = sentences.flatMap((sentence) => hitsOf(sentence, parsed).map(({ entry }) => entry));
  const entries = new Set([...(home?.statements.slice(0, COVERED.statementsOfSection) ?? []), ...nearest]);
  return [...entries].map(({ statement }) => statement.text);
}

/** Returns how much the manual has of the text around a piece of news, from 0 to 1. */
async function topicCoverage(news: News, parsed: ParsedPost, models: Models): Promise<number> {
  const first = parsed.sentences.find(({ end }) => end > news.quote.start);
  const sentences = first ? surroundingsOf(first, parsed) : [];
  const said = await models.embed(sentences.map((sentence) => parsed.textAt(sentence)));
  const known = await models.embed(statementsToCompare(news, sentences, parsed), { keep: true });
  const cosines = said.map((own) => Math.max(0, ...known.map((vector) => similarity(own, vector))));
  return meanOver(sentences, parsed, (sentence) => cosines[sentences.indexOf(sentence)] ?? 0);
}

/** Keeps the news whose topic the manual lacks by meaning too. */
export async function dropCoveredNews(all: News[], parsed: ParsedPost, models: Models): Promise<News[]> {
  const kept: News[] = [];
  for (const news of all) {
    // An embedding hardly tells one value from another, so it cannot speak against a changed one.
    const isChange = news.category === 'version change';
    if (isChange || (await topicCoverage(news, parsed, models)) < COVERED.leastCosine) kept.push(news);
  }
  return kept;
}
