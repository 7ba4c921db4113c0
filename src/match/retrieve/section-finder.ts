import type { Corpus, IndexedSection, TermCredits } from './corpus';
import { addTo } from './synonyms';
import { Tally } from './tally';
import { SECTIONS } from '../judges/words/news/tuning';

/** The sections that have a term, and how much each is about it. */
interface Fits {
  indexes: Int32Array;
  fits: number[];
}

/** Rises from 0 towards 1 with the count, and more slowly in a long text. */
const saturated = (count: number, relativeSize: number): number => count / (count + (1 + relativeSize) / 2);

/** Finds the section that a topic belongs to, by its text, its headings and the page that it is on. */
export class SectionFinder {
  /** By section: its page, its size beside the average, and what it counts for. */
  private readonly pageOf: Int32Array;
  private readonly sizes: Float64Array;
  private readonly shares: Float64Array;
  private readonly pageSizes: Float64Array;
  private readonly byHeading = new Map<number, number[]>();
  private readonly known = new Map<number, Fits>();
  private readonly tally: Tally;
  /** Room for the uses of one term, by section and by page. */
  private readonly uses: Int32Array;
  private readonly pageUses: Int32Array;

  constructor(private readonly corpus: Corpus) {
    const { sections } = corpus;
    const total = corpus.statements.length;
    const pages = new Map<string, { index: number; size: number }>();
    this.pageOf = new Int32Array(sections.length);
    for (const { section, statements, headingTerms, index } of sections) {
      const page = pages.get(section.file) ?? { index: pages.size, size: 0 };
      page.size += statements.length;
      pages.set(section.file, page);
      this.pageOf[index] = page.index;
      if (statements.length > 0) for (const term of headingTerms) addTo(this.byHeading, term, index);
    }
    this.sizes = Float64Array.from(
      sections,
      ({ statements }) => (statements.length * sections.length) / total,
    );
    this.shares = Float64Array.from(sections, ({ secondary }) => (secondary ? SECTIONS.secondary : 1));
    this.pageSizes = Float64Array.from(pages.values(), ({ size }) => (size * pages.size) / total);
    this.tally = new Tally(sections.length);
    this.uses = new Int32Array(sections.length);
    this.pageUses = new Int32Array(pages.size);
  }

  find(topic: TermCredits): IndexedSection | undefined {
    const { corpus, tally } = this;
    const weighted: { term: number; weight: number }[] = [];
    topic.forEach((credit, term) => weighted.push({ term, weight: credit * corpus.weight(term) }));
    tally.clear();
    let budget = SECTIONS.postings;
    for (const { term, weight } of weighted.sort((one, other) => other.weight - one.weight)) {
      if (corpus.uses(term) > budget && !tally.isEmpty) continue;
      const { indexes, fits } = this.fitsOf(term);
      budget -= indexes.length;
      tally.add(indexes, weight, fits);
    }
    const [best] = tally.best(1);
    return best && corpus.sections[best.index];
  }

  private fitsOf(term: number): Fits {
    let fits = this.known.get(term);
    if (!fits) this.known.set(term, (fits = this.measure(term)));
    return fits;
  }

  private measure(term: number): Fits {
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
    const fits: number[] = [];
    for (const index of indexes) {
      const page = pageOf[index] ?? 0;
      const onPage = saturated((pageUses[page] ?? 0) / SECTIONS.pageRepeats, this.pageSizes[page] ?? 0);
      const inText = saturated(uses[index] ?? 0, this.sizes[index] ?? 0);
      fits.push((this.shares[index] ?? 1) * (inText + SECTIONS.page * onPage));
      uses[index] = 0;
    }
    for (const index of this.byHeading.get(term) ?? []) {
      indexes.push(index);
      fits.push((this.shares[index] ?? 1) * SECTIONS.heading);
    }
    return { indexes: new Int32Array(indexes), fits };
  }
}
