// Puts claims and unmarked statements into the one form in which a question shows them.
import { memoize } from '../../../base/once';
import { shorten } from '../../../base/safe-text';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { IndexedStatement } from '../../retrieve/corpus';
import type { Indexes } from '../../retrieve/indexes';
import type { SectionRef } from '../../types';
import type { Verdict } from '../judge';

const LONGEST_CONTEXT = 200;

/** A claim or an unmarked statement on a shortlist. */
export interface Entry {
  about: Verdict['about'];
  /** A claim that is an issue's own text has no section. */
  section: SectionRef | undefined;
  /** The section's heading under that of its parent. */
  heading: string;
  isCode: boolean;
  /** What the model sees of it, beside its id. */
  shown: {
    line: number;
    endLine?: number | undefined;
    text: string;
    unverified?: true;
    context?: string | undefined;
    columns?: string | undefined;
    /** The words of an earlier post that contradict it. */
    disputedBy?: string;
  };
}

const headingOf = (headings: readonly string[]): string => headings.slice(-2).join(' > ');

function claimEntry(claim: IndexedClaim): Entry {
  const { source, text, headings, context } = claim;
  const section = claim.home?.section;
  const own = section?.statements.filter((statement) => statement.claim === source) ?? [];
  const line = source?.line ?? 1;
  return {
    about: claim,
    section,
    heading: headingOf(headings),
    isCode: own.length > 0 && own.every(({ kind }) => kind === 'code'),
    shown: {
      line,
      endLine: source && source.endLine > line ? source.endLine : undefined,
      text: source?.markdown ?? text,
      unverified: true,
      context: shorten(context, LONGEST_CONTEXT) || undefined,
    },
  };
}

function statementEntry({ statement, home: { section } }: IndexedStatement): Entry {
  const { line, endLine, markdown: text, columns, kind } = statement;
  return {
    about: { section, statement },
    section,
    heading: headingOf(section.headings),
    isCode: kind === 'code',
    shown: { line, endLine: endLine > line ? endLine : undefined, text, columns: columns?.join(' | ') },
  };
}

/**
 * Returns a function that makes each entry once, so that two routes to a statement give the same object. A statement
 * that belongs to an open claim is shown as that whole claim.
 */
export function entryMaker({ claims }: Indexes): (of: IndexedClaim | IndexedStatement) => Entry {
  const openClaims = new Map(claims.all.map((claim) => [claim.source, claim]));
  const entryOf = memoize((of: IndexedClaim | IndexedStatement): Entry => {
    if ('ref' in of) return claimEntry(of);
    const claim = of.statement.claim && openClaims.get(of.statement.claim);
    return claim ? entryOf(claim) : statementEntry(of);
  });
  return entryOf;
}

/** The characters that JSON spends on a statement's id and on a section's keys. */
const OVERHEAD = { statement: 13, section: 42 };

/**
 * Takes groups of entries, in order, for as long as they fit into a number of characters of a question.
 * @param taken holds the entries to pass over, and receives those that are chosen.
 */
export function takeEntries(
  groups: Iterable<readonly Entry[]>,
  characters: number,
  taken: Set<Entry>,
): Entry[] {
  const chosen: Entry[] = [];
  const sections = new Set<Entry['section']>();
  let size = 0;
  for (const group of groups) {
    if (size >= characters) break;
    for (const entry of group) {
      if (taken.has(entry)) continue;
      const { section, heading, shown } = entry;
      size += OVERHEAD.statement + JSON.stringify({ ...shown, columns: undefined }).length;
      if (!sections.has(section)) size += OVERHEAD.section + heading.length + (section?.file.length ?? 0);
      sections.add(section);
      taken.add(entry);
      chosen.push(entry);
    }
  }
  return chosen;
}
