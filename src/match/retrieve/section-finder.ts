import { addTo, groupBy } from '../../base/lists';
import { memoize } from '../../base/once';
import { SECTIONS } from '../tuning';
import type { Corpus, IndexedSection } from './corpus';
import type { TermCredits } from './credits';

/** This rises from 0 towards 1 with the count, and more slowly in a long text, as in BM25. */
const saturated = (count: number, relativeSize: number): number => count / (count + (1 + relativeSize) / 2);

/** An example or an appendix counts for less than the chapter that it draws on. */
export const sectionWeight = ({ secondary }: IndexedSection): number => (secondary ? SECTIONS.secondary : 1);

/** The indexes of the sections that have a term, and how much each is about it. */
interface SectionScores {
  indexes: number[];
  scores: number[];
}

/** Finds the section that a topic belongs to, by its text, its headings and the page that it is on. */
export class SectionFinder {
  private readonly pageSizes = new Map<string, number>();
  private readonly byHeading = new Map<number, IndexedSection[]>();
  private readonly totals: Float32Array;
  private readonly scoresOf = memoize((term: number) => this.scoreSections(term));

  constructor(private readonly corpus: Corpus) {
    this.totals = new Float32Array(corpus.sections.length);
    for (const home of corpus.sections) {
      const { section, statements, headingTerms } = home;
      this.pageSizes.set(section.file, (this.pageSizes.get(section.file) ?? 0) + statements.length);
      if (statements.length > 0) for (const term of headingTerms) addTo(this.byHeading, term, home);
    }
  }

  find(topic: TermCredits): IndexedSection | undefined {
    const { corpus } = this;
    const weighted = topic.terms.map((term) => ({ term, weight: topic.get(term) * corpus.weight(term) }));
    const totals = this.totals.fill(0);
    let budget = SECTIONS.postings;
    let best = -1;
    for (const { term, weight } of weighted.sort((one, other) => other.weight - one.weight)) {
      if (corpus.uses(term) > budget && best >= 0) continue;
      const { indexes, scores } = this.scoresOf(term);
      budget -= indexes.length;
      for (let at = 0; at < indexes.length; at++) {
        const index = indexes[at] ?? 0;
        totals[index] = (totals[index] ?? 0) + weight * (scores[at] ?? 0);
        if (best < 0 || (totals[index] ?? 0) > (totals[best] ?? 0)) best = index;
      }
    }
    return corpus.sections[best];
  }

  private scoreSections(term: number): SectionScores {
    const { corpus, pageSizes } = this;
    const total = corpus.statements.length;
    const found: SectionScores = { indexes: [], scores: [] };
    const add = (home: IndexedSection, score: number): void => {
      found.indexes.push(home.index);
      found.scores.push(sectionWeight(home) * score);
    };
    const homes: IndexedSection[] = [];
    for (const statement of corpus.index.documentsWith(term)) {
      const home = corpus.sections[corpus.homes[statement] ?? 0];
      if (home) homes.push(home);
    }
    for (const [file, onPage] of groupBy(homes, ({ section }) => section.file)) {
      const pageSize = ((pageSizes.get(file) ?? 0) * pageSizes.size) / total;
      const ofPage = SECTIONS.page * saturated(onPage.length / SECTIONS.pageRepeats, pageSize);
      for (const [home, uses] of groupBy(onPage, (home) => home))
        add(home, saturated(uses.length, (home.statements.length * corpus.sections.length) / total) + ofPage);
    }
    for (const home of this.byHeading.get(term) ?? []) add(home, SECTIONS.heading);
    return found;
  }
}
