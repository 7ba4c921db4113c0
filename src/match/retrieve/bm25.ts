// Okapi BM25 over term ids. The terms are the matcher's own, so they share its stems, numbers and synonyms.
import { addTo } from '../../base/lists';
import type { TermCredits } from './credits';

/** The usual values: how quickly a repeated term stops counting, and how much a long document is discounted. */
const K1 = 1.2;
const B = 0.75;

/** Some terms of a document, such as those of its heading, and what each use of one counts for. */
type Field = readonly [terms: readonly number[], weight: number];

export class Bm25Index<Document> {
  private readonly postings = new Map<number, { at: number; score: number }[]>();

  constructor(
    readonly documents: readonly Document[],
    fieldsOf: (document: Document) => readonly Field[],
  ) {
    const all = documents.map(fieldsOf);
    const lengths = all.map((fields) =>
      fields.reduce((sum, [terms, weight]) => sum + terms.length * weight, 0),
    );
    const averageLength = lengths.reduce((sum, length) => sum + length, 0) / documents.length;
    all.forEach((fields, at) => {
      const saturation = K1 * (1 - B + (B * (lengths[at] ?? 0)) / averageLength);
      const frequencies = new Map<number, number>();
      for (const [terms, weight] of fields)
        for (const term of terms) frequencies.set(term, (frequencies.get(term) ?? 0) + weight);
      for (const [term, frequency] of frequencies)
        addTo(this.postings, term, { at, score: frequency / (frequency + saturation) });
    });
  }

  /** Returns every document's score for a query, scaled so that the best one has 1. */
  score(query: TermCredits): Float64Array {
    const totals = new Float64Array(this.documents.length);
    query.forEach((credit, term) => {
      const postings = this.postings.get(term) ?? [];
      const weight = credit * Math.log(1 + (totals.length - postings.length + 0.5) / (postings.length + 0.5));
      for (const { at, score } of postings) totals[at] = (totals[at] ?? 0) + weight * score;
    });
    const best = totals.reduce((most, total) => Math.max(most, total), 0);
    return best > 0 ? totals.map((total) => total / best) : totals;
  }
}
