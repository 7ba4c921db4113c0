import { addTo, flatMap } from '../../base/lists';
import { memoize } from '../../base/once';
import type { Manual, Section, Statement } from '../../manual/types';
import type { TokenSpan } from '../text/span';
import { termsOf, tokenize } from '../text/tokens';
import type { Vocabulary } from '../text/vocabulary';
import { RARITY, SEARCH } from '../tuning';
import type { TermCredits } from './credits';
import { InvertedIndex } from './inverted-index';

export interface IndexedSection {
  index: number;
  section: Section;
  headingTerms: number[];
  statements: IndexedStatement[];
  /** It is on a page that repeats what the chapters say, such as an example. */
  secondary: boolean;
}

export interface IndexedStatement {
  index: number;
  statement: Statement;
  /** The section that it is in. */
  home: IndexedSection;
  /** Its tokens are kept only once a post has come close to it. */
  span: TokenSpan | undefined;
}

/** A statement that a search returned for a sentence. */
export interface Hit {
  entry: IndexedStatement;
  /** The weight of the terms that both have. */
  shared: number;
  /** The cosine of their terms, from 0 to 1. */
  similarity: number;
}

const SECONDARY = /^(?:(?:worked )?examples?|appendix|glossary|index|tutorial)\b/i;

/** The whole manual, indexed by term: how rare each term is, and which statements use it. */
export class Corpus {
  readonly statements: IndexedStatement[] = [];
  readonly sections: IndexedSection[] = [];
  /** The probability that the next word on the subject is new to the manual: the share of words that it uses once. */
  readonly novelty: number;
  readonly index: InvertedIndex;
  /** The index of each statement's section. */
  readonly homes: Int32Array;
  private readonly byFile = new Map<string, IndexedSection[]>();
  /** The last of these stands for every term that the manual lacks. */
  private readonly weights: Float64Array;
  private readonly marks: Int32Array;
  private lastMark = 0;

  constructor(manual: Manual, vocabulary: Vocabulary) {
    this.index = new InvertedIndex(this.read(manual, vocabulary));
    this.homes = new Int32Array(this.statements.map(({ home }) => home.index));
    this.weights = Float64Array.from({ length: vocabulary.size + 1 }, (_, term) => this.rarity(term));
    this.marks = new Int32Array(vocabulary.size);
    const counts = Array.from(this.weights, (_, term) => this.uses(term));
    this.novelty =
      counts.filter((count) => count === 1).length / counts.reduce((sum, count) => sum + count, 1);
  }

  sectionAt(file: string, line: number): IndexedSection | undefined {
    return this.byFile.get(file)?.findLast(({ section }) => section.line <= line);
  }

  /** Returns a statement's distinct terms. */
  termsIn({ index }: IndexedStatement): number[] {
    const { terms, termStarts } = this.index;
    const own: number[] = [];
    for (let at = termStarts[index] ?? 0; at < (termStarts[index + 1] ?? 0); at++) own.push(terms[at] ?? 0);
    return own;
  }

  /**
   * Returns a test for the terms of a statement, of its headings, and of its neighbours within a reach. It is valid
   * until the next call.
   */
  termsAround({ index, home }: IndexedStatement, reach: number): (term: number) => boolean {
    const { marks, homes } = this;
    const { terms, termStarts } = this.index;
    const mark = ++this.lastMark;
    for (let near = Math.max(0, index - reach); near <= index + reach && near < homes.length; near++) {
      if (homes[near] !== homes[index]) continue;
      for (let at = termStarts[near] ?? 0, end = termStarts[near + 1] ?? 0; at < end; at++)
        marks[terms[at] ?? 0] = mark;
    }
    for (const term of home.headingTerms) marks[term] = mark;
    return (term) => term < marks.length && marks[term] === mark;
  }

  /** Returns how many statements have a term. */
  uses(term: number): number {
    return this.index.count(term);
  }

  /** A term's weight runs from 0, for one that is everywhere, to 1, for one that a large manual hardly uses. */
  weight(term: number): number {
    return this.weights[Math.min(term, this.weights.length - 1)] ?? 0;
  }

  weightOf(terms: readonly number[]): number {
    let sum = 0;
    for (const term of terms) sum += this.weight(term);
    return sum;
  }

  sharedWeight(terms: readonly number[], credits: TermCredits): number {
    const byTerm = credits.byTerm();
    let sum = 0;
    for (const term of terms) sum += (byTerm[term] ?? 0) * this.weight(term);
    return sum;
  }

  /** Returns the statements that are most like a sentence, best first. */
  search(terms: readonly number[], credits: TermCredits): Hit[] {
    // The rarest terms' postings are read within a budget, so that a sentence costs the same in a manual of any size.
    let budget = SEARCH.postings;
    for (const term of terms.toSorted((one, other) => this.uses(one) - this.uses(other))) {
      if (budget < this.uses(term) && budget < SEARCH.postings) break;
      budget -= this.uses(term);
      this.index.add(term, this.weight(term));
    }
    const weight = this.weightOf(terms);
    const hits: Hit[] = [];
    for (const { document } of this.index.takeBest(SEARCH.statements)) {
      const entry = this.statements[document];
      if (!entry) continue;
      const own = this.termsIn(entry);
      const shared = this.sharedWeight(own, credits);
      hits.push({ entry, shared, similarity: shared / Math.sqrt(weight * this.weightOf(own)) });
    }
    return hits.sort((one, other) => other.similarity - one.similarity);
  }

  /** Uses are counted in sections, since a term that one section repeats still points to that section. */
  private rarity(term: number): number {
    let sections = 0;
    let last = -1;
    for (const index of this.index.documentsWith(term)) {
      const home = this.homes[index] ?? 0;
      if (home !== last) sections++;
      last = home;
    }
    const oneIn = (this.statements.length + RARITY.priorStatements) / (sections + RARITY.priorUses);
    return Math.min(1, Math.log(oneIn) / Math.log(RARITY.rarestOneIn));
  }

  /** Fills the lists of sections and statements, and yields the terms of each statement. */
  private *read(manual: Manual, vocabulary: Vocabulary): Generator<number[]> {
    const tokensOf = memoize((heading: string) => tokenize(heading, vocabulary));
    for (const section of manual.sections) {
      const home: IndexedSection = {
        index: this.sections.length,
        section,
        statements: [],
        secondary: SECONDARY.test(section.headings[0] ?? ''),
        headingTerms: termsOf(flatMap(section.headings, tokensOf)),
      };
      this.sections.push(home);
      addTo(this.byFile, section.file, home);
      for (const statement of section.statements) {
        const terms = termsOf(tokenize(statement.text, vocabulary));
        if (terms.length === 0) continue;
        const entry = { index: this.statements.length, statement, home, span: undefined };
        this.statements.push(entry);
        home.statements.push(entry);
        yield terms;
      }
    }
  }
}
