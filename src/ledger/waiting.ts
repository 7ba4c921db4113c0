// Decides which entries still wait for a maintainer.
import { stemmer } from 'stemmer';
import { daysBetween } from '../base/dates';
import { addTo, groupBy } from '../base/lists';
import { memoize, once } from '../base/once';
import { plainText } from '../manual/inline';
import type { Manual } from '../manual/types';
import { isMatched } from './finding';
import type { Ledger } from './ledger';
import { coverage, hasWordsOf, stillSays, valuesOf, wordsOf } from './rewording';
import type { Finding } from './types';
import { isCorrection, isFirmConflict } from './urgency';

/** The share of a quote's words that the manual must have in one place. */
const HAS_THE_FACT = 0.8;
const SHORTEST_WORD = 4;
/** A fact may take this many of the manual's sentences or rows. */
const STRETCH = 2;

/** Returns a function that tests whether the manual already says what a quote says, with all its values. */
function factFinder(manual: Manual): (quote: string) => boolean {
  const stemOf = memoize(stemmer);
  const termsOf = (text: string): string[] => {
    const words = wordsOf(text);
    return [...words.filter((word) => word.length >= SHORTEST_WORD).map(stemOf), ...valuesOf(words)];
  };
  const index = once(() => {
    const statements = manual.sections.flatMap((section) =>
      section.statements.map(({ text }) => termsOf(text)),
    );
    const postings = new Map<string, number[]>();
    statements.forEach((terms, place) => {
      for (const term of new Set(terms)) addTo(postings, term, place);
    });
    return { statements, postings };
  });
  return (quote) => {
    const { statements, postings } = index();
    const terms = [...new Set(termsOf(quote))];
    const values = valuesOf(wordsOf(quote));
    // Text that has enough of the terms must have one of this many, so only the rarest are looked up.
    const rarest = terms
      .map((term) => postings.get(term) ?? [])
      .sort((one, other) => one.length - other.length)
      .slice(0, Math.floor(terms.length * (1 - HAS_THE_FACT)) + 1);
    const starts = new Set(
      rarest.flat().flatMap((place) => Array.from({ length: STRETCH }, (_, back) => place - back)),
    );
    return [...starts].some((start) => {
      const stretch = statements.slice(Math.max(0, start), start + STRETCH).flat();
      return coverage(terms, stretch) >= HAS_THE_FACT && values.every((value) => stretch.includes(value));
    });
  };
}

interface WaitingRules {
  manual: Manual;
  now: Date;
  /** The weeks after which an entry lapses, or 0 for never. */
  lapseWeeks: number;
}

/** Returns the entries that have neither a maintainer's decision nor a comment, including those that have lapsed. */
export function undecidedEntries(ledger: Ledger): Finding[] {
  const decided = new Set(ledger.decisions.map(({ finding }) => finding));
  return [...ledger.findings.values()].filter(
    (finding) =>
      !decided.has(finding.id) &&
      !finding.copyOf &&
      !finding.superseded &&
      finding.listed !== '' &&
      !(isMatched(finding) && finding.comment),
  );
}

/** Returns the undecided entries, less those that have lapsed, whose claim is settled or whose fact the manual has. */
export function waitingEntries(ledger: Ledger, { manual, now, lapseWeeks }: WaitingRules): Finding[] {
  const hasFact = factFinder(manual);
  const sections = once(() => groupBy(manual.sections, ({ file }) => file));
  /** Whether a correction's statement was changed, or a version note with its replacement was added to the page. */
  const isCorrected = ({ excerpt, judge, triage }: Finding, file: string, statement: string): boolean => {
    const texts = (sections().get(file) ?? []).flatMap(({ statements }) =>
      statements.map(({ text }) => text),
    );
    // A language model may correct any word, while word rules correct only values.
    if (!texts.some((text) => (judge === 'llm' ? text === statement : stillSays(text, statement))))
      return true;
    const replacement = excerpt?.replacement?.to;
    const notes = texts.filter((text) => text !== statement).join(' ');
    return (
      replacement !== undefined &&
      triage?.category === 'version change' &&
      hasWordsOf(notes, plainText(replacement))
    );
  };
  const hasLapsed = ({ listed, listedOn, foundAt }: Finding): boolean =>
    lapseWeeks > 0 && listed !== undefined && daysBetween(listedOn ?? foundAt, now) >= lapseWeeks * 7;
  const isResolved = (finding: Finding): boolean => {
    const { match, triage, excerpt, outdated, listed } = finding;
    if (match && !outdated) return false;
    if (!triage) return true;
    // An entry with no row yet was compared with this very manual, so it needs no second check.
    if (listed === undefined) return false;
    // A correction is always close to the manual's words, so it needs a test of its own.
    if (isCorrection(finding) && triage.statement)
      return isCorrected(finding, triage.section.file, triage.statement.text);
    return excerpt !== undefined && hasFact(excerpt.quote);
  };
  return undecidedEntries(ledger).filter(
    (finding) => (isFirmConflict(finding) || !hasLapsed(finding)) && !isResolved(finding),
  );
}
