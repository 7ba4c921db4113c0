// A later release overrules an earlier one: a statement that an old note contradicts may be right again by a new one.
import { groupBy } from '../../../base/lists';
import { isLaterPost, type PostedAt } from '../../../base/versions';
import { Bm25Index } from '../../retrieve/bm25';
import { mergeCredits } from '../../retrieve/credits';
import { ParsedPost } from '../../retrieve/parsed-post';
import type { Post } from '../../types';
import type { Entry } from './entries';
import { createExchange } from './exchange';
import { allFinished, ask, type LlmJudge } from './judge';
import { partsOf, type QuestionPlanner, sentencesIn } from './questions';

/** The model is asked about this many parts of later posts for each statement. */
const PARTS_ASKED = 3;

/** A statement or claim that a post contradicts. `text` is its plain text, and the rest is the post's. */
export interface Contradiction extends PostedAt {
  file: string;
  line: number;
  text: string;
  quote: string;
}

function entryFor(
  { file, line, text, quote }: Contradiction,
  { indexes, entryOf }: QuestionPlanner,
): Entry[] {
  const claim = indexes.claims.all.find(({ ref }) => ref.file === file && ref.text === text);
  const statement = indexes.corpus
    .sectionAt(file, line)
    ?.statements.find((each) => each.statement.text === text);
  const entry = claim ? entryOf(claim) : statement && entryOf(statement);
  return entry ? [{ ...entry, shown: { ...entry.shown, unverified: true, disputedBy: quote } }] : [];
}

/**
 * Returns the contradictions whose statement a later post supports. It rejects with a
 * `LanguageModelError` if a question gets no answer.
 * @param posts are official posts of any version or date.
 */
export async function findOverruled<Found extends Contradiction>(
  contradictions: readonly Found[],
  posts: readonly (Post & PostedAt)[],
  { planner, model }: LlmJudge,
): Promise<Set<Found>> {
  if (contradictions.length === 0) return new Set();
  const parts = posts.flatMap((post) => {
    const parsed = new ParsedPost(post, planner.indexes);
    const postedAt = { version: parsed.version(), publishedAt: post.publishedAt };
    return partsOf(parsed).map((span) => ({ parsed, span, postedAt }));
  });
  const index = new Bm25Index(parts, ({ parsed, span }) => [
    [sentencesIn(parsed, span).flatMap(({ terms }) => terms), 1],
    [parsed.title.terms, 1],
  ]);

  const pairs = contradictions.flatMap((found) =>
    entryFor(found, planner).flatMap((entry) => {
      const scores = index.score(
        mergeCredits([entry.heading, found.text, found.quote].map((text) => planner.termsOf(text))),
      );
      return parts
        .map((part, at) => ({ found, entry, part, score: scores[at] ?? 0 }))
        .filter(({ part, score }) => score > 0 && isLaterPost(part.postedAt, found))
        .sort((one, other) => other.score - one.score)
        .slice(0, PARTS_ASKED);
    }),
  );
  const overruled = await allFinished(
    [...groupBy(pairs, ({ part }) => part)].map(async ([{ parsed, span }, asked]) => {
      const entries = asked.map(({ entry }) => entry);
      const { verdicts } = await ask(model, createExchange(parsed, span, entries));
      return asked.filter(({ entry }) => verdicts.get(entry)?.stance === 'supports');
    }),
  );
  return new Set(overruled.flat().map(({ found }) => found));
}
