import { once } from '../../base/once';
import type { Claim } from '../../manual/types';
import type { Corpus } from './corpus';
import { Postings } from './postings';
import { Tally } from './tally';
import { splitSentences } from '../text/sentences';
import { termsOf, type Token, tokenize } from '../text/tokens';
import { type Vocabulary } from '../text/vocabulary';
import { SLACK, SUPPORT } from '../tuning';
import type { MatcherInput, OpenClaim, OpenIssue } from '../types';

/** One sentence, row or item of a claim. */
export interface Part {
  tokens: Token[];
  terms: number[];
  weight: number;
}

/** A claim, prepared for comparison. */
export interface IndexedClaim extends OpenClaim, Part {
  index: number;
  /** The claim as the manual has it. A claim that is an issue's own text has none. */
  source: Claim | undefined;
  text: string;
  marked: string;
  /** The marked sentence, which a passage's stance is taken on. */
  focus: Part & { text: string };
  /** The terms that only the marked sentence has, and those that only the claim's other sentences have. */
  distinct: { marked: number[]; others: number[] };
  /** For each statement of its section that is much like it, the words that set the two apart. */
  siblings: () => { ours: number[]; theirs: number[] }[];
  headings: string[];
  context: string;
  /** Each sentence, and each again without its label, such as "Note:". */
  parts: Part[];
  /** How many of them are forms of the claim's main sentence. A list or table has none. */
  leadParts: number;
  /** The weight of the shortest form that stands for the claim. */
  leastWeight: number;
  /** The terms of its headings and of the text around it, but for its own. */
  headingTerms: number[];
  contextTerms: number[];
  own: ReadonlySet<number>;
  /** Its own terms and those around it. */
  related: ReadonlySet<number>;
  /** All the terms of its innermost heading. */
  lastHeading: number[];
  /** The terms of its numbers. */
  numbers: number[];
}

type ClaimText = Pick<Claim, 'text' | 'marked' | 'words' | 'headings' | 'context'> & {
  issues: IndexedClaim['issues'];
  place?: Claim;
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
  return {
    text: [title.replace(LABEL, ''), ...lines].join('\n'),
    headings: [],
    context: '',
    issues: [number],
  };
}

function openClaims({ manual, issues, settings }: MatcherInput): ClaimText[] {
  const open = new Set(issues.map(({ number }) => number));
  const marked = new Set(manual.claims.flatMap((claim) => claim.issues));
  return [
    ...manual.claims
      .map((claim) => ({
        ...claim,
        place: claim,
        issues:
          claim.issues.length === 0 && !settings.issues.required
            ? [undefined]
            : claim.issues.filter((issue) => open.has(issue)),
      }))
      .filter((claim) => claim.issues.length > 0),
    ...issues.filter(({ number }) => !marked.has(number)).map(issueAsClaim),
  ];
}

function siblingsOf(
  { place, text }: ClaimText,
  claim: Part,
  corpus: Corpus,
  vocabulary: Vocabulary,
): ReturnType<IndexedClaim['siblings']> {
  const home = place && corpus.sectionAt(place.file, place.line);
  const wordsOf = (tokens: readonly Token[]): number[] => termsOf(tokens.filter(({ quantity }) => !quantity));
  const words = wordsOf(claim.tokens);
  const least = SUPPORT.siblingShare * corpus.weightOf(words);
  return (home?.statements ?? []).flatMap(({ statement, terms }) => {
    if (corpus.weightOf(terms.filter((term) => words.includes(term))) < least) return [];
    const others = text.includes(statement.text) ? [] : wordsOf(tokenize(statement.text, vocabulary));
    const [ours, theirs] = [
      words.filter((term) => !others.includes(term)),
      others.filter((term) => !words.includes(term)),
    ];
    const shared = corpus.weightOf(words) - corpus.weightOf(ours);
    const isAlike =
      shared >= SUPPORT.siblingShare * Math.max(corpus.weightOf(words), corpus.weightOf(others));
    return isAlike && ours.length > 0 ? [{ ours, theirs }] : [];
  });
}

function prepare(source: ClaimText, index: number, corpus: Corpus, vocabulary: Vocabulary): IndexedClaim {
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
  const parts = forms.flat().map(partOf);
  const leadParts = source.text.includes('\n') ? 0 : (forms[0]?.length ?? 0);
  const own = new Set(whole.terms);
  const marked = source.marked ?? source.text;
  const from = Math.max(0, source.text.indexOf(marked));
  const isMarked = ({ start }: Token): boolean => start >= from && start < from + marked.length;
  const focus = whole.tokens.every(isMarked) ? whole : partOf(whole.tokens.filter(isMarked));
  const labelEnd = LABEL.exec(source.text)?.[0].length ?? 0;
  const body = whole.tokens.filter(({ start }) => start >= labelEnd);
  const rest = termsOf(body.filter((token) => !isMarked(token)));
  const others = (text: string): number[] =>
    termsOf(tokenize(text, vocabulary)).filter((term) => !own.has(term));
  const headingTerms = others(source.headings.join('\n'));
  const contextTerms = others(source.context);
  return {
    tokens: whole.tokens,
    terms: whole.terms,
    weight: whole.weight,
    index,
    source: source.place,
    text: source.text,
    marked: source.marked ?? source.words ?? source.text,
    focus: { ...focus, text: source.text },
    distinct: {
      marked: termsOf(body.filter(isMarked)).filter((term) => !rest.includes(term)),
      others: rest.filter((term) => !focus.terms.includes(term)),
    },
    siblings: once(() => siblingsOf(source, whole, corpus, vocabulary)),
    ref: { text: source.text, ...(source.place && { file: source.place.file, line: source.place.line }) },
    issues: source.issues,
    headings: source.headings,
    context: source.context,
    parts,
    leastWeight: Math.min(
      whole.weight,
      ...parts.slice(0, leadParts).map(({ weight }) => weight + SLACK.sentence),
    ),
    leadParts,
    headingTerms,
    contextTerms,
    own,
    related: new Set([...whole.terms, ...headingTerms, ...contextTerms]),
    lastHeading: termsOf(tokenize(source.headings.at(-1) ?? '', vocabulary)),
    numbers: termsOf(whole.tokens.filter(({ quantity }) => quantity)),
  };
}

export interface ClaimIndex {
  all: IndexedClaim[];
  /** For each term, the indexes of the claims that have it. */
  byTerm: Postings;
  /** The same, with the terms around each claim too. */
  byTopic: Postings;
  /** What a sum of weights is multiplied by, so that a long claim has no advantage. */
  termScales: Float64Array;
  topicScales: Float64Array;
  /** Room for the sums of one sentence, and of the text around it. */
  shared: Tally;
  topic: Tally;
}

export function indexClaims(input: MatcherInput, corpus: Corpus, vocabulary: Vocabulary): ClaimIndex {
  const all = openClaims(input).map((source, index) => prepare(source, index, corpus, vocabulary));
  const topics = all.map(({ related }) => [...related]);
  const scale = (weight: number): number => 1 / Math.sqrt(weight + SLACK.sentence);
  return {
    all,
    byTerm: new Postings(
      all.map(({ terms }) => terms),
      vocabulary.size,
    ),
    byTopic: new Postings(topics, vocabulary.size),
    shared: new Tally(all.length),
    topic: new Tally(all.length),
    termScales: Float64Array.from(all, ({ weight }) => scale(weight)),
    topicScales: Float64Array.from(topics, (terms) => scale(corpus.weightOf(terms))),
  };
}
