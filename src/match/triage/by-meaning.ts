// Words miss a fact that the manual has in other words. Embeddings find some of those.
import { type Models, similarity } from '../../models/types';
import type { ParsedPost, ParsedSentence } from '../retrieve/parsed-post';
import type { PostResult, TriageEntry } from '../types';
import { meanOver, surroundingsOf } from './coverage';
import { COVERAGE } from './tuning';

/** Embedding a whole manual takes minutes, so words say where to look: the entry's section, and the nearest statements. */
function placesToLook(
  { section }: TriageEntry,
  sentences: readonly ParsedSentence[],
  parsed: ParsedPost,
): string[] {
  const home = parsed.indexes.corpus.sections.find(
    (each) => each.section.file === section.file && each.section.line === section.line,
  );
  const nearest = sentences.flatMap((sentence) => parsed.hits(sentence).map(({ entry }) => entry));
  const places = new Set([...(home?.statements.slice(0, COVERAGE.embeddedOfSection) ?? []), ...nearest]);
  return [...places].map(({ statement }) => statement.text);
}

/** From 0 to 1: how much the manual has of the text around an entry, by meaning. */
async function topicCoverage(entry: TriageEntry, parsed: ParsedPost, models: Models): Promise<number> {
  const first = parsed.sentences.find(({ end }) => end > entry.start);
  const sentences = first ? surroundingsOf(first, parsed) : [];
  const said = await models.embed(sentences.map(({ start, end }) => parsed.post.text.slice(start, end)));
  const known = await models.embed(placesToLook(entry, sentences, parsed), { keep: true });
  const cosines = said.map((own) => Math.max(0, ...known.map((vector) => similarity(own, vector))));
  return meanOver(sentences, parsed, (sentence) => cosines[sentences.indexOf(sentence)] ?? 0);
}

/** Keeps the triage entries whose topic the manual lacks by meaning too. */
export async function siftByMeaning(
  result: PostResult,
  parsed: ParsedPost,
  models: Models,
): Promise<PostResult> {
  const kept: TriageEntry[] = [];
  for (const entry of result.triage) {
    // An embedding hardly tells one value from another, so it cannot speak against a changed one.
    const isChange = entry.category === 'correction' || entry.category === 'version change';
    if (isChange || (await topicCoverage(entry, parsed, models)) < COVERAGE.ofTopicByMeaning)
      kept.push(entry);
  }
  return { ...result, triage: kept, route: result.matches.length + kept.length > 0 ? result.route : 'skip' };
}
