// Chooses what a language model is shown. The model can only find what is on its shortlist, so this aims to miss
// nothing within a size, and rules on nothing.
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

interface Collection<Document> {
  documents: readonly Document[];
  index: Bm25Index;
  sectionOf: (document: Document) => IndexedSection | undefined;
}

function blocksOf({ statements }: IndexedSection): IndexedStatement[][] {
  const size = Math.ceil(statements.length / Math.ceil(statements.length / STATEMENTS_IN_BLOCK));
  const blocks: IndexedStatement[][] = [];
  for (let from = 0; from < statements.length; from += size) blocks.push(statements.slice(from, from + size));
  return blocks;
}

const termsOfAll = (statements: readonly IndexedStatement[], { corpus }: Indexes): number[] =>
  statements.flatMap((entry) => corpus.termsIn(entry));

/** Ranks the claims and the rest of the manual for a text. Each index is built when it is first needed. */
export class Shortlister {
  private readonly sectionIndex = once(
    () =>
      new Bm25Index(
        this.indexes.corpus.sections.map(({ headingTerms, statements }) => [
          [termsOfAll(statements, this.indexes), 1],
          [headingTerms, FIELD_WEIGHTS.sectionHeading],
        ]),
      ),
  );

  private readonly claims = once((): Collection<IndexedClaim> => {
    const { claims, corpus } = this.indexes;
    return {
      documents: claims.all,
      index: new Bm25Index(
        claims.all.map(({ terms, headingTerms, contextTerms }) => [
          [terms, 1],
          [headingTerms, FIELD_WEIGHTS.claimHeading],
          [contextTerms, FIELD_WEIGHTS.claimContext],
        ]),
      ),
      sectionOf: ({ source }) => source && corpus.sectionAt(source.file, source.line),
    };
  });

  private readonly blocks = once((): Collection<IndexedStatement[]> => {
    const documents = this.indexes.corpus.sections.flatMap(blocksOf);
    return {
      documents,
      index: new Bm25Index(
        documents.map((block) => [
          [termsOfAll(block, this.indexes), 1],
          [block[0]?.home.headingTerms ?? [], FIELD_WEIGHTS.blockHeading],
        ]),
      ),
      sectionOf: ([first]) => first?.home,
    };
  });

  constructor(private readonly indexes: Indexes) {}

  /** All open claims, best first. One that shares no word with a text may still be what it speaks of. */
  rankClaims(query: Query): IndexedClaim[] {
    return this.rank(this.claims(), query).map(({ document }) => document);
  }

  /** The blocks of neighbouring statements that share anything with a text, best first. */
  rankBlocks(query: Query): IndexedStatement[][] {
    return this.rank(this.blocks(), query)
      .filter(({ score }) => score > 0)
      .map(({ document }) => document);
  }

  /** Each sentence's best documents score alike, so that no line of a list of changes is crowded out by the rest. */
  private rank<Document>(
    { documents, index, sectionOf }: Collection<Document>,
    query: Query,
  ): { document: Document; score: number }[] {
    const scores = new Float64Array(documents.length);
    for (const sentence of query.sentences) {
      index.score(mergeCredits([query.title, sentence])).forEach((score, at) => {
        scores[at] = Math.max(score, scores[at] ?? 0);
      });
    }
    const wholeText = mergeCredits([query.title, ...query.sentences]);
    const [byWholeText, bySection] = [index.score(wholeText), this.sectionIndex().score(wholeText)];
    return documents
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
