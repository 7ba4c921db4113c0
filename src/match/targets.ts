import type { Claim, Manual } from '../manual/types';
import type { Corpus } from './corpus';
import { addTo } from './lexicon';
import { splitSentences } from './text/sentences';
import { termsOf, type Token, tokenize } from './text/tokens';
import { type Vocabulary } from './text/vocabulary';
import type { Match, OpenIssue } from './types';

/** One sentence, row or item of a claim. */
export interface Part {
  tokens: Token[];
  terms: number[];
  weight: number;
}

/** A claim, prepared for comparison. */
export interface Target extends Part {
  index: number;
  text: string;
  claim: Match['claim'];
  issues: number[];
  /** Each sentence, and each again without its label, such as "Note:". */
  parts: Part[];
  /** How many of them are forms of the claim's main sentence. A list or table has none. */
  leadParts: number;
  /** The first half of its terms, where a statement tends to name its subject. */
  opening: number[];
  /** The terms of its headings and of the text around it, but for its own. */
  headingTerms: number[];
  contextTerms: number[];
  own: ReadonlySet<number>;
  around: ReadonlySet<number>;
  aroundWeight: number;
  /** All the terms of its innermost heading. */
  lastHeading: number[];
  /** The terms of its numbers. */
  numbers: number[];
}

type ClaimText = Pick<Claim, 'text' | 'headings' | 'context' | 'issues'> & {
  place?: Pick<Claim, 'file' | 'line'>;
};

const LABEL = /^[^:.\n]{1,60}: /;
const LONGEST_ISSUE_BODY = 4000;

function issueAsClaim({ number, title, body }: OpenIssue): ClaimText {
  const lines = body
    .slice(0, LONGEST_ISSUE_BODY)
    .replace(/<!--[^]*?(-->|$)/g, '')
    .split('\n')
    .map((line) => line.replace(/^[\s>*+-]*(\[[ xX]\])?|[*`]/g, '').trim())
    .filter((line) => line && !line.startsWith('#'));
  return { text: [title, ...lines].join('\n'), headings: [], context: '', issues: [number] };
}

function openClaims(manual: Manual, issues: readonly OpenIssue[]): ClaimText[] {
  const open = new Set(issues.map(({ number }) => number));
  const marked = new Set(manual.claims.flatMap((claim) => claim.issues));
  return [
    ...manual.claims
      .map((claim) => ({
        ...claim,
        place: { file: claim.file, line: claim.line },
        issues: claim.issues.filter((issue) => open.has(issue)),
      }))
      .filter((claim) => claim.issues.length > 0),
    ...issues.filter(({ number }) => !marked.has(number)).map(issueAsClaim),
  ];
}

function prepare(source: ClaimText, index: number, corpus: Corpus, vocabulary: Vocabulary): Target {
  const partOf = (tokens: Token[]): Part => {
    const terms = termsOf(tokens);
    return { tokens, terms, weight: corpus.weightOf(terms) };
  };
  const sentences = splitSentences(source.text, vocabulary);
  const whole = partOf(sentences.flatMap(({ tokens }) => tokens));
  const forms = sentences.map(({ start, end, tokens }) => {
    const label = LABEL.exec(source.text.slice(start, end));
    return label ? [tokens, tokens.filter((token) => token.start >= start + label[0].length)] : [tokens];
  });
  const own = new Set(whole.terms);
  const others = (text: string): number[] =>
    termsOf(tokenize(text, vocabulary)).filter((term) => !own.has(term));
  const headingTerms = others(source.headings.join('\n'));
  const contextTerms = others(source.context);
  const around = new Set([...headingTerms, ...contextTerms]);
  return {
    ...whole,
    index,
    text: source.text,
    claim: { text: source.text, ...source.place },
    issues: source.issues,
    parts: forms.flat().map(partOf),
    leadParts: source.text.includes('\n') ? 0 : (forms[0]?.length ?? 0),
    opening: whole.terms.slice(0, Math.ceil(whole.terms.length / 2)),
    headingTerms,
    contextTerms,
    own,
    around,
    aroundWeight: corpus.weightOf(around),
    lastHeading: termsOf(tokenize(source.headings.at(-1) ?? '', vocabulary)),
    numbers: termsOf(whole.tokens.filter(({ quantity }) => quantity)),
  };
}

export interface Targets {
  all: Target[];
  byTerm: ReadonlyMap<number, Target[]>;
  /** Also by the terms around them. */
  byTopic: ReadonlyMap<number, Target[]>;
}

export function indexClaims(
  manual: Manual,
  issues: readonly OpenIssue[],
  corpus: Corpus,
  vocabulary: Vocabulary,
): Targets {
  const all = openClaims(manual, issues).map((source, index) => prepare(source, index, corpus, vocabulary));
  const byTerm = new Map<number, Target[]>();
  const byTopic = new Map<number, Target[]>();
  for (const target of all) {
    for (const term of target.terms) addTo(byTerm, term, target);
    for (const term of [...target.terms, ...target.around]) addTo(byTopic, term, target);
  }
  return { all, byTerm, byTopic };
}
