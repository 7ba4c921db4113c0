import { type Corpus, type IndexedSection, keepBest, type Offers } from './corpus';
import { addTo } from './lexicon';
import { SECTIONS } from './tuning';

export interface Placing {
  home: IndexedSection;
  fit: number;
}

const saturated = (count: number, size: number, usualSize: number): number =>
  count / (count + 0.5 + (0.5 * size) / usualSize);

/** Finds the section that a topic belongs to, by its text, its headings and the page that it is on. */
export class SectionFinder {
  private readonly pageSizes = new Map<string, number>();
  private readonly byHeading = new Map<number, IndexedSection[]>();
  private readonly fits = new Map<number, { indexes: Int32Array; fits: Float32Array }>();
  private readonly sums: Float64Array;

  constructor(private readonly corpus: Corpus) {
    for (const home of corpus.sections) {
      const { file } = home.section;
      this.pageSizes.set(file, (this.pageSizes.get(file) ?? 0) + home.statements.length);
      for (const term of home.headingTerms) addTo(this.byHeading, term, home);
    }
    this.sums = new Float64Array(corpus.sections.length);
  }

  /** Best first. */
  find(topic: Offers): Placing[] {
    const { corpus, sums } = this;
    const touched: number[] = [];
    const weighted = Array.from(topic, ([term, credit]) => ({ term, weight: credit * corpus.weight(term) }))
      .filter(({ term }) => corpus.uses(term) > 0 || this.byHeading.has(term))
      .sort((one, other) => other.weight - one.weight);
    for (const { term, weight } of weighted.slice(0, SECTIONS.mostTerms)) {
      const { indexes, fits } = this.fitsOf(term);
      for (let at = 0; at < indexes.length; at++) {
        const index = indexes[at] ?? 0;
        if (sums[index] === 0) touched.push(index);
        sums[index] = (sums[index] ?? 0) + weight * (fits[at] ?? 0);
      }
    }
    const best: number[] = [];
    for (const index of touched) keepBest(best, index, SECTIONS.compared, (kept) => sums[kept] ?? 0);
    const placings = best.flatMap((index) => {
      const home = corpus.sections[index];
      return home ? { home, fit: sums[index] ?? 0 } : [];
    });
    for (const index of touched) sums[index] = 0;
    return placings;
  }

  /** How much each section that has a term is about it. */
  private fitsOf(term: number): { indexes: Int32Array; fits: Float32Array } {
    const known = this.fits.get(term);
    if (known) return known;
    const { corpus, pageSizes } = this;
    const counts = new Map<IndexedSection, number>();
    const pageCounts = new Map<string, number>();
    for (const { home } of corpus.statementsWith(term)) {
      counts.set(home, (counts.get(home) ?? 0) + 1);
      pageCounts.set(home.section.file, (pageCounts.get(home.section.file) ?? 0) + 1);
    }
    const headed = new Set(this.byHeading.get(term));
    const homes = [...new Set([...counts.keys(), ...headed])].filter(
      ({ statements }) => statements.length > 0,
    );
    const all = corpus.statements.length;
    const fitOf = (home: IndexedSection): number => {
      const { file } = home.section;
      const page = saturated(
        (pageCounts.get(file) ?? 0) / SECTIONS.pageRepeats,
        pageSizes.get(file) ?? 0,
        all / pageSizes.size,
      );
      const text = saturated(counts.get(home) ?? 0, home.statements.length, all / corpus.sections.length);
      return text + SECTIONS.page * page + (headed.has(home) ? SECTIONS.heading : 0);
    };
    const made = {
      indexes: Int32Array.from(homes, ({ index }) => index),
      fits: Float32Array.from(homes, fitOf),
    };
    this.fits.set(term, made);
    return made;
  }
}
