import { addTo } from '../../base/lists';
import { memoize } from '../../base/once';
import { SECTIONS } from '../tuning';
import type { Corpus, IndexedSection, TermCredits } from './corpus';
import { ScoreAccumulator } from './accumulator';

/** The sections that have a term, and how much each is about it. */
interface SectionScores {
  indexes: Int32Array;
  scores: number[];
}

/** This rises from 0 towards 1 with the count, and more slowly in a long text, as in BM25. */
const saturated = (count: number, relativeSize: number): number => count / (count + (1 + relativeSize) / 2);

/** An example or an appendix counts for less than the chapter that it draws on. */
export const sectionWeight = ({ secondary }: IndexedSection): number => (secondary ? SECTIONS.secondary : 1);

/** Finds the section that a topic belongs to, by its text, its headings and the page that it is on. */
export class SectionFinder {
  /** These two give each section's page, and its size relative to the average. */
  private readonly pageOf: Int32Array;
  private readonly sizes: Float64Array;
  private readonly pageSizes: Float64Array;
  private readonly byHeading = new Map<number, number[]>();
  private readonly scoresOf = memoize((term: number) => this.scoreSections(term));
  private readonly accumulator: ScoreAccumulator;
  /** These two are scratch space for counting one term's uses, by section and by page. */
  private readonly uses: Int32Array;
  private readonly pageUses: Int32Array;

  constructor(private readonly corpus: Corpus) {
    const { sections } = corpus;
    const total = corpus.statements.length;
    const pages = new Map<string, { index: number; size: number }>();
    this.pageOf = new Int32Array(sections.length);
    this.sizes = new Float64Array(sections.length);
    for (const { section, statements, headingTerms, index } of sections) {
      const page = pages.get(section.file) ?? { index: pages.size, size: 0 };
      page.size += statements.length;
      pages.set(section.file, page);
      this.pageOf[index] = page.index;
      this.sizes[index] = (statements.length * sections.length) / total;
      if (statements.length > 0) for (const term of headingTerms) addTo(this.byHeading, term, index);
    }
    this.pageSizes = Float64Array.from(pages.values(), ({ size }) => (size * pages.size) / total);
    this.accumulator = new ScoreAccumulator(sections.length);
    this.uses = new Int32Array(sections.length);
    this.pageUses = new Int32Array(pages.size);
  }

  find(topic: TermCredits): IndexedSection | undefined {
    const { corpus, accumulator } = this;
    const weighted: { term: number; weight: number }[] = [];
    topic.forEach((credit, term) => weighted.push({ term, weight: credit * corpus.weight(term) }));
    accumulator.clear();
    let budget = SECTIONS.postings;
    for (const { term, weight } of weighted.sort((one, other) => other.weight - one.weight)) {
      if (corpus.uses(term) > budget && accumulator.count > 0) continue;
      const found = this.scoresOf(term);
      budget -= found.indexes.length;
      accumulator.add(found.indexes, weight, found.scores);
    }
    return corpus.sections[accumulator.best(1)[0] ?? -1];
  }

  private scoreSections(term: number): SectionScores {
    const { corpus, pageOf, uses, pageUses } = this;
    const indexes: number[] = [];
    pageUses.fill(0);
    for (const posting of corpus.postingsOf(term)) {
      const index = corpus.homes[posting] ?? 0;
      const page = pageOf[index] ?? 0;
      if (uses[index] === 0) indexes.push(index);
      uses[index] = (uses[index] ?? 0) + 1;
      pageUses[page] = (pageUses[page] ?? 0) + 1;
    }
    const scores: number[] = [];
    const addScore = (index: number, score: number): void => {
      const section = corpus.sections[index];
      scores.push(section ? sectionWeight(section) * score : 0);
    };
    for (const index of indexes) {
      const page = pageOf[index] ?? 0;
      const onPage = saturated((pageUses[page] ?? 0) / SECTIONS.pageRepeats, this.pageSizes[page] ?? 0);
      addScore(index, saturated(uses[index] ?? 0, this.sizes[index] ?? 0) + SECTIONS.page * onPage);
      uses[index] = 0;
    }
    for (const index of this.byHeading.get(term) ?? []) {
      indexes.push(index);
      addScore(index, SECTIONS.heading);
    }
    return { indexes: new Int32Array(indexes), scores };
  }
}
