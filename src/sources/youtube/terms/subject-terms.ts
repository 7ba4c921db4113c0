import { Phrases, scan } from './phrases';

/** Single glossary words are mostly everyday English, so it takes this many to show a video's subject. */
const PLAIN_WORDS_NEEDED = 3;
const SHORTEST_DISTINCTIVE_ACRONYM = 3;
/** This much of a transcript is searched first, since most show their subject at once. */
const OPENING_LENGTH = 4000;

interface SubjectTerm {
  spelling: string;
  /** Whether it shows the subject on its own. */
  isDistinctive: boolean;
  isAcronym: boolean;
}

/** Holds the terms of the manual's subject, by which titles and transcripts are filtered. */
export class SubjectTerms {
  private readonly phrases = new Phrases<SubjectTerm>();
  private readonly size: number;
  /** Without the subject's own name, a title cannot show that a video is about something else. */
  readonly knowsSubject: boolean;

  /**
   * @param names what the subject is called
   * @param jargon further terms that belong to the subject alone
   */
  constructor(names: readonly string[], glossary: readonly string[], jargon: readonly string[] = []) {
    this.knowsSubject = names.length > 0;
    this.size = new Set([...names, ...jargon, ...glossary].map((term) => term.toLowerCase())).size;
    for (const spelling of [...names, ...jargon])
      this.add({ spelling, isDistinctive: true, isAcronym: false });
    for (const entry of glossary) {
      const spelling = entry.replace(/\([^()]*\)/g, '').trim();
      const isAcronym = /^\p{Lu}+$/u.test(spelling);
      const isDistinctive = isAcronym
        ? spelling.length >= SHORTEST_DISTINCTIVE_ACRONYM
        : /[\s-]/.test(spelling);
      this.add({ spelling, isDistinctive, isAcronym });
    }
  }

  /** Checks whether a title, or else a description, is about the subject. */
  describesSubject(title: string, description: string): boolean {
    return [title, description].some((text) => {
      const terms = this.termsIn(text, Infinity);
      return terms.some((term) => term.isDistinctive) || terms.length >= PLAIN_WORDS_NEEDED;
    });
  }

  /** Checks whether a video can be skipped on its title and description alone. */
  rulesOut(title: string, description: string): boolean {
    return this.knowsSubject && !this.describesSubject(title, description);
  }

  /** Checks whether a transcript has this many different terms. It passes if fewer terms than that are known. */
  hasTerms(text: string, needed: number): boolean {
    if (this.size < needed) return true;
    const opening = text.slice(0, Math.max(text.indexOf(' ', OPENING_LENGTH), 0));
    return [opening, text].some((part) => this.termsIn(part, SHORTEST_DISTINCTIVE_ACRONYM).length >= needed);
  }

  private add(term: SubjectTerm): void {
    for (const ending of term.isAcronym && !term.isDistinctive ? [''] : ['', 's', 'es']) {
      this.phrases.add(term.spelling + ending, term);
    }
  }

  /** An acronym shorter than `anyCaseFrom` counts only in capitals: "am" is no "AM". */
  private termsIn(text: string, anyCaseFrom: number): SubjectTerm[] {
    const terms = new Set<SubjectTerm>();
    for (const { value, start } of scan(text, (tokens, at) => this.phrases.longestAt(tokens, at))) {
      const needsCapitals = value.isAcronym && value.spelling.length < anyCaseFrom;
      if (!needsCapitals || text.startsWith(value.spelling, start)) terms.add(value);
    }
    return [...terms];
  }
}
