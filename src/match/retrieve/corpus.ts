import type { Manual, Section, Statement } from '../../manual/types';
import { placeIn, Postings } from './postings';
import { addTo } from './synonyms';
import { Tally } from './tally';
import { termsOf, type Token, tokenize } from '../text/tokens';
import type { Vocabulary } from '../text/vocabulary';
import { RARITY, SEARCH } from '../tuning';

export interface IndexedSection {
  index: number;
  section: Section;
  headingTerms: number[];
  statements: IndexedStatement[];
  /** On a page that repeats what the chapters say. */
  secondary: boolean;
}

export interface IndexedStatement {
  index: number;
  statement: Statement;
  home: IndexedSection;
  /** Distinct, in order of first use. */
  terms: number[];
  /** These two are worked out only for the few statements that a post comes close to. */
  weight: number;
  tokens: Token[] | undefined;
}

export interface Hit {
  entry: IndexedStatement;
  /** The weight of the terms that both have. */
  shared: number;
  /** From 0 to 1. */
  similarity: number;
}

/** Terms, each with the share of its weight that it counts for. */
export type TermCredits = ReadonlyMap<number, number>;

const SECONDARY = /^(?:(?:worked )?examples?|appendix|glossary|index|tutorial)\b/i;

/** Gives the function that finds the terms of some headings. One that heads many sections is read once. */
function headingReader(vocabulary: Vocabulary): (headings: readonly string[]) => number[] {
  const known = new Map<string, Token[]>();
  return (headings) => {
    let all: Token[] = [];
    for (const heading of headings) {
      let tokens = known.get(heading);
      if (!tokens) known.set(heading, (tokens = tokenize(heading, vocabulary)));
      all = all.concat(tokens);
    }
    return termsOf(all);
  };
}

/** The whole manual, indexed by term: how rare each term is, and which statements use it. */
export class Corpus {
  readonly statements: IndexedStatement[] = [];
  readonly sections: IndexedSection[] = [];
  /** The chance that the next word on the subject is new to the manual: the share of words that it uses once. */
  readonly novelty: number;
  /** The index of each statement's section. */
  readonly homes: Int32Array;
  private readonly byFile = new Map<string, IndexedSection[]>();
  private readonly postings: Postings;
  private readonly weights: Float64Array;
  private readonly unknownWeight: number;
  private readonly tally: Tally;

  constructor(manual: Manual, vocabulary: Vocabulary) {
    const termsOfHeadings = headingReader(vocabulary);
    for (const section of manual.sections) {
      const home = {
        index: this.sections.length,
        section,
        statements: [],
        secondary: SECONDARY.test(section.headings[0] ?? ''),
        headingTerms: termsOfHeadings(section.headings),
      };
      this.sections.push(home);
      addTo(this.byFile, section.file, home);
      for (const statement of section.statements) this.add(statement, home, vocabulary);
    }
    this.homes = new Int32Array(this.statements.map(({ home }) => home.index));
    this.postings = new Postings(
      this.statements.map(({ terms }) => terms),
      vocabulary.size,
    );
    this.weights = Float64Array.from({ length: vocabulary.size }, (_, term) => this.rarity(term));
    this.unknownWeight = this.rarity(vocabulary.size);
    const counts = Array.from(this.weights, (_, term) => this.uses(term));
    this.novelty =
      counts.filter((count) => count === 1).length / counts.reduce((sum, count) => sum + count, 1);
    this.tally = new Tally(this.statements.length);
  }

  sectionAt(file: string, line: number): IndexedSection | undefined {
    return this.byFile.get(file)?.findLast(({ section }) => section.line <= line);
  }

  /** The indexes of the statements that have a term, in order. */
  postingsOf(term: number): Int32Array {
    return this.postings.of(term);
  }

  /** Whether any statement from one index to another has a term. */
  isUsedBetween(term: number, first: number, last: number): boolean {
    const postings = this.postingsOf(term);
    const at = placeIn(postings, first);
    return at < postings.length && (postings[at] ?? 0) <= last;
  }

  uses(term: number): number {
    return this.postings.of(term).length;
  }

  /** From 0, for a term that is everywhere, to 1, for one that a large manual hardly uses. */
  weight(term: number): number {
    return term < this.weights.length ? (this.weights[term] ?? 0) : this.unknownWeight;
  }

  weightOf(terms: readonly number[]): number {
    let sum = 0;
    for (const term of terms) sum += this.weight(term);
    return sum;
  }

  sharedWeight(terms: readonly number[], credits: TermCredits): number {
    let sum = 0;
    for (const term of terms) {
      const credit = credits.get(term);
      if (credit) sum += credit * this.weight(term);
    }
    return sum;
  }

  /** The statements most like a sentence, best first. */
  search(terms: readonly number[], credits: TermCredits): Hit[] {
    const weight = this.weightOf(terms);
    // Not `map`, whose arrays change kind once it is optimised, so that all who read them are compiled again.
    const hits: Hit[] = [];
    for (const entry of this.shortlist(terms)) {
      entry.weight ||= this.weightOf(entry.terms);
      const shared = this.sharedWeight(entry.terms, credits);
      hits.push({ entry, shared, similarity: shared / Math.sqrt(weight * entry.weight) });
    }
    return hits.sort((one, other) => other.similarity - one.similarity);
  }

  // Counted in sections: a term that one section repeats still points to that section.
  private rarity(term: number): number {
    let sections = 0;
    let last = -1;
    for (const index of this.postingsOf(term)) {
      const home = this.homes[index] ?? 0;
      if (home !== last) sections++;
      last = home;
    }
    const oneIn = (this.statements.length + RARITY.priorStatements) / (sections + RARITY.priorUses);
    return Math.min(1, Math.log(oneIn) / Math.log(RARITY.rarestOneIn));
  }

  // The budget keeps the cost of a sentence the same however large the manual is.
  private shortlist(terms: readonly number[]): IndexedStatement[] {
    const { tally } = this;
    tally.clear();
    let budget = SEARCH.postings;
    for (const term of terms.toSorted((one, other) => this.uses(one) - this.uses(other))) {
      const postings = this.postingsOf(term);
      budget -= postings.length;
      if (budget < 0 && !tally.isEmpty) break;
      tally.add(postings, this.weight(term));
    }
    const entries: IndexedStatement[] = [];
    for (const { index } of tally.best(SEARCH.statements)) {
      const entry = this.statements[index];
      if (entry) entries.push(entry);
    }
    return entries;
  }

  private add(statement: Statement, home: IndexedSection, vocabulary: Vocabulary): void {
    const terms = termsOf(tokenize(statement.text, vocabulary));
    if (terms.length === 0) return;
    const entry = { index: this.statements.length, statement, home, terms, weight: 0, tokens: undefined };
    this.statements.push(entry);
    home.statements.push(entry);
  }
}
