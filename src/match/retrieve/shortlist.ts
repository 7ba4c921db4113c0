// Chooses what a language model is shown. The model can only find what is on its shortlist, so this aims to miss
// nothing within a size, and rules on nothing.
import { flatMap } from '../../base/lists';
import { once } from '../../base/once';
import { Bm25Index } from './bm25';
import type { IndexedClaim } from './claim-index';
import type { IndexedSection, IndexedStatement } from './corpus';
import { mergeCredits, type TermCredits } from './credits';
import type { Indexes } from './indexes';

/** Neighbouring statements are ranked and shown together, since a formula or a row says little alone. */
const STATEMENTS_IN_BLOCK = 5;
/** What the terms around a document count for, where one of its own counts 1. */
const FIELD_WEIGHTS = { sectionHeading: 2, blockHeading: 1, claimHeading: 0.5, claimContext: 0.3 };
/** What the whole text's score and the section's score add to that of the best sentence, which counts 1. */
const SCORE_WEIGHTS = { wholeText: 0.7, section: 0.5 };

/** The terms of a text to search for. */
export interface Query {
  title: TermCredits;
  sentences: readonly TermCredits[];
}

function blocksOf({ statements }: IndexedSection): IndexedStatement[][] {
  const size = Math.ceil(statements.length / Math.ceil(statements.length / STATEMENTS_IN_BLOCK));
  const blocks: IndexedStatement[][] = [];
  for (let from = 0; from < statements.length; from += size) blocks.push(statements.slice(from, from + size));
  return blocks;
}

/** Ranks the claims and the rest of the manual for a text. */
export class Shortlister {
  private readonly sections: Bm25Index<IndexedSection>;
  private readonly claims: Bm25Index<IndexedClaim>;
  /** Only official posts need this index, so it is built on first use. */
  private readonly blocks: () => Bm25Index<IndexedStatement[]>;

  constructor({ corpus, claims }: Indexes) {
    const termsOfAll = (statements: IndexedStatement[]): number[] =>
      flatMap(statements, (entry) => corpus.termsIn(entry));
    this.sections = new Bm25Index(corpus.sections, ({ statements, headingTerms }) => [
      [termsOfAll(statements), 1],
      [headingTerms, FIELD_WEIGHTS.sectionHeading],
    ]);
    this.claims = new Bm25Index(claims.all, ({ terms, headingTerms, contextTerms }) => [
      [terms, 1],
      [headingTerms, FIELD_WEIGHTS.claimHeading],
      [contextTerms, FIELD_WEIGHTS.claimContext],
    ]);
    this.blocks = once(
      () =>
        new Bm25Index(corpus.sections.flatMap(blocksOf), (block) => [
          [termsOfAll(block), 1],
          [block[0]?.home.headingTerms ?? [], FIELD_WEIGHTS.blockHeading],
        ]),
    );
  }

  /** All open claims, best first. One that shares no word with a text may still be what it speaks of. */
  rankClaims(query: Query): IndexedClaim[] {
    return this.rank(this.claims, query, ({ home }) => home).map(({ document }) => document);
  }

  /** The blocks of neighbouring statements that share anything with a text, best first. */
  rankBlocks(query: Query): IndexedStatement[][] {
    const ranked = this.rank(this.blocks(), query, ([first]) => first?.home);
    return ranked.filter(({ score }) => score > 0).map(({ document }) => document);
  }

  /** Each sentence's best documents score alike, so that no line of a list of changes is crowded out by the rest. */
  private rank<Document>(
    index: Bm25Index<Document>,
    { title, sentences }: Query,
    sectionOf: (document: Document) => IndexedSection | undefined,
  ): { document: Document; score: number }[] {
    const scores = new Float64Array(index.documents.length);
    for (const sentence of sentences) {
      const own = index.score(mergeCredits([title, sentence]));
      own.forEach((score, at) => (scores[at] = Math.max(score, scores[at] ?? 0)));
    }
    const wholeText = mergeCredits([title, ...sentences]);
    const [byWholeText, bySection] = [index.score(wholeText), this.sections.score(wholeText)];
    return index.documents
      .map((document, at) => ({
        document,
        score:
          (scores[at] ?? 0) +
          SCORE_WEIGHTS.wholeText * (byWholeText[at] ?? 0) +
          SCORE_WEIGHTS.section * (bySection[sectionOf(document)?.index ?? -1] ?? 0),
      }))
      .sort((one, other) => other.score - one.score);
  }
}
