import type { Claim, Manual } from '../manual/types';
import type { Corpus } from './corpus';
import { addTo } from './lexicon';
import { splitSentences } from './text/sentences';
import { termsOf, type Token, tokenize } from './text/tokens';
import { NO_TERM, type Vocabulary } from './text/vocabulary';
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
  claim: Match['claim'];
  issues: number[];
  parts: Part[];
  /** Each pair of neighbouring terms, with its rarity. */
  pairs: Map<number, number>;
  /** The terms of its headings and of the text around it, but for its own. */
  headingTerms: number[];
  contextTerms: number[];
  own: ReadonlySet<number>;
  around: ReadonlySet<number>;
}

type ClaimText = Pick<Claim, 'text' | 'headings' | 'context' | 'issues'> & {
  place?: Pick<Claim, 'file' | 'line'>;
};

const LABEL = /^[^:.\n]{1,60}: /;
const LONGEST_ISSUE_BODY = 4000;

/** The same for both orders, since "hit chance" is "chance to hit". */
export const pairKey = (one: number, other: number): number =>
  one < other ? (other * (other + 1)) / 2 + one : (one * (one + 1)) / 2 + other;

export function pairsOf(tokens: readonly Token[]): number[] {
  const pairs: number[] = [];
  let before = NO_TERM;
  for (const { term } of tokens) {
    if (term === NO_TERM) continue;
    if (before !== NO_TERM && before !== term) pairs.push(pairKey(before, term));
    before = term;
  }
  return pairs;
}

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
  const parts = sentences.map(({ tokens }) => tokens);
  for (const { start, end, tokens } of sentences) {
    const label = LABEL.exec(source.text.slice(start, end));
    if (label) parts.push(tokens.filter((token) => token.start >= start + label[0].length));
  }
  const own = new Set(whole.terms);
  const others = (text: string): number[] =>
    termsOf(tokenize(text, vocabulary)).filter((term) => !own.has(term));
  const headingTerms = others(source.headings.join('\n'));
  const contextTerms = others(source.context);
  return {
    ...whole,
    index,
    claim: { text: source.text, ...source.place },
    issues: source.issues,
    parts: parts.map(partOf),
    pairs: new Map(sentences.flatMap(({ tokens }) => pairsOf(tokens)).map((pair) => [pair, 0])),
    headingTerms,
    contextTerms,
    own,
    around: new Set([...headingTerms, ...contextTerms]),
  };
}

function weighPairs(targets: readonly Target[], corpus: Corpus): void {
  const uses = new Map(targets.flatMap(({ pairs }) => [...pairs]));
  for (const { terms } of corpus.statements) {
    for (let index = 1; index < terms.length; index++) {
      const pair = pairKey(terms[index - 1] ?? 0, terms[index] ?? 0);
      const count = uses.get(pair);
      if (count !== undefined) uses.set(pair, count + 1);
    }
  }
  for (const { pairs } of targets) {
    for (const pair of pairs.keys()) pairs.set(pair, corpus.rarity(uses.get(pair) ?? 0));
  }
}

export interface Targets {
  all: Target[];
  byTerm: ReadonlyMap<number, Target[]>;
}

export function indexClaims(
  manual: Manual,
  issues: readonly OpenIssue[],
  corpus: Corpus,
  vocabulary: Vocabulary,
): Targets {
  const all = openClaims(manual, issues).map((source, index) => prepare(source, index, corpus, vocabulary));
  weighPairs(all, corpus);
  const byTerm = new Map<number, Target[]>();
  for (const target of all) for (const term of target.terms) addTo(byTerm, term, target);
  return { all, byTerm };
}
