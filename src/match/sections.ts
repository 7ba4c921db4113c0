import type { Corpus, IndexedSection, Offers } from './corpus';
import { addTo } from './lexicon';
import { Tally } from './tally';
import { SECTIONS } from './tuning';

/** The sections that have a term, and how much each is about it. */
interface Fits {
  indexes: number[];
  fits: number[];
}

interface Page {
  size: number;
  uses: number;
}

/** Rises from 0 towards 1 with the count, and more slowly in a long text. */
const saturated = (count: number, relativeSize: number): number => count / (count + (1 + relativeSize) / 2);

/** Finds the section that a topic belongs to, by its text, its headings and the page that it is on. */
export class SectionFinder {
  private readonly pages = new Map<string, Page>();
  private readonly pageOfSection: Page[] = [];
  private readonly byHeading = new Map<number, number[]>();
  private readonly known = new Map<number, Fits>();
  private readonly tally: Tally;

  constructor(private readonly corpus: Corpus) {
    for (const { section, statements, headingTerms, index } of corpus.sections) {
      const page = this.pages.get(section.file) ?? { size: 0, uses: 0 };
      page.size += statements.length;
      this.pages.set(section.file, page);
      this.pageOfSection.push(page);
      if (statements.length > 0) for (const term of headingTerms) addTo(this.byHeading, term, index);
    }
    this.tally = new Tally(corpus.sections.length);
  }

  find(topic: Offers): IndexedSection | undefined {
    const { corpus, tally } = this;
    const weighted = Array.from(topic, ([term, credit]) => ({ term, weight: credit * corpus.weight(term) }));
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
    const { statements, sections } = this.corpus;
    const made: Fits = { indexes: [], fits: [] };
    const counts: number[] = [];
    this.corpus.postingsOf(term).forEach((posting) => {
      const index = statements[posting]?.home.index ?? 0;
      const last = counts.length - 1;
      if (last >= 0 && made.indexes[last] === index) counts[last] = (counts[last] ?? 0) + 1;
      else counts[made.indexes.push(index) - 1] = 1;
      const page = this.pageOfSection[index];
      if (page) page.uses++;
    });
    made.indexes.forEach((index, at) => {
      const { uses = 0, size = 0 } = this.pageOfSection[index] ?? {};
      const onPage = saturated(uses / SECTIONS.pageRepeats, (size * this.pages.size) / statements.length);
      const relativeSize = ((sections[index]?.statements.length ?? 0) * sections.length) / statements.length;
      made.fits.push(saturated(counts[at] ?? 0, relativeSize) + SECTIONS.page * onPage);
    });
    made.indexes.forEach((index) => {
      const page = this.pageOfSection[index];
      if (page) page.uses = 0;
    });
    for (const index of this.byHeading.get(term) ?? []) {
      made.indexes.push(index);
      made.fits.push(SECTIONS.heading);
    }
    made.indexes.forEach((index, at) => {
      if (sections[index]?.secondary) made.fits[at] = SECTIONS.secondary * (made.fits[at] ?? 0);
    });
    return made;
  }
}
