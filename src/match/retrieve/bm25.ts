// Okapi BM25 over term ids. The terms are the matcher's own, so they share its stems, numbers and synonyms.
import type { TermCredits } from './credits';

/** The usual values: how quickly a repeated term stops counting, and how much a long document is discounted. */
const K1 = 1.2;
const B = 0.75;

/** Some terms of a document, such as those of its heading, and what each use of one counts for. */
export type Field = readonly [terms: readonly number[], weight: number];

interface Posting {
  documents: number[];
  scores: number[];
}

function frequenciesOf(fields: readonly Field[]): Map<number, number> {
  const frequencies = new Map<number, number>();
  for (const [terms, weight] of fields)
    for (const term of terms) frequencies.set(term, (frequencies.get(term) ?? 0) + weight);
  return frequencies;
}

export class Bm25Index {
  private readonly postings = new Map<number, Posting>();
  private readonly size: number;

  constructor(documents: readonly (readonly Field[])[]) {
    this.size = documents.length;
    const lengths = documents.map((fields) =>
      fields.reduce((sum, [terms, weight]) => sum + terms.length * weight, 0),
    );
    const averageLength = lengths.reduce((sum, length) => sum + length, 0) / this.size;
    documents.forEach((fields, document) => {
      const saturation = K1 * (1 - B + (B * (lengths[document] ?? 0)) / averageLength);
      for (const [term, frequency] of frequenciesOf(fields)) {
        let posting = this.postings.get(term);
        if (!posting) this.postings.set(term, (posting = { documents: [], scores: [] }));
        posting.documents.push(document);
        posting.scores.push(frequency / (frequency + saturation));
      }
    });
  }

  /** Returns every document's score for a query, scaled so that the best one has 1. */
  score(query: TermCredits): Float64Array {
    const totals = new Float64Array(this.size);
    for (const term of query.terms) {
      const { documents = [], scores = [] } = this.postings.get(term) ?? {};
      const weight =
        query.get(term) * Math.log(1 + (this.size - documents.length + 0.5) / (documents.length + 0.5));
      documents.forEach((document, at) => {
        totals[document] = (totals[document] ?? 0) + weight * (scores[at] ?? 0);
      });
    }
    const best = totals.reduce((most, total) => Math.max(most, total), 0);
    return best > 0 ? totals.map((total) => total / best) : totals;
  }
}
