// Prepares the open claims for comparison, and indexes them by term.
import { flatMap } from '../../base/lists';
import { once } from '../../base/once';
import type { Claim } from '../../manual/types';
import { splitSentences } from '../text/sentences';
import { spanOf, type TokenSpan } from '../text/span';
import { termsOf, type Token, tokenize, wordTermsOf } from '../text/tokens';
import type { Vocabulary } from '../text/vocabulary';
import { SEARCH, SLACK, SUPPORT } from '../tuning';
import type { MatcherInput, OpenClaim, OpenIssue } from '../types';
import type { Corpus, IndexedSection } from './corpus';
import { creditsOf, type TermCredits } from './credits';
import { InvertedIndex, type Ranked } from './inverted-index';

/** One sentence, row or item of a claim. */
export interface ClaimPart {
  tokens: Token[];
  terms: number[];
  weight: number;
}

/** A claim, prepared for comparison. */
export interface IndexedClaim extends OpenClaim, ClaimPart {
  index: number;
  /** The claim as the manual has it, and its section. A claim that is an issue's own text has neither. */
  source: Claim | undefined;
  home: IndexedSection | undefined;
  text: string;
  span: TokenSpan;
  /** The text that a model judges a post on: of several sentences, the marked one. */
  marked: string;
  /** The marked sentence, which the words take their stance on. */
  focus: ClaimPart & { span: TokenSpan };
  /** The terms that only the marked sentence has, and those that only the claim's other sentences have. */
  distinct: { marked: number[]; others: number[] };
  /** For each statement of its section that is much like it, the words that set the two apart. */
  siblings: () => { ours: number[]; theirs: number[] }[];
  headings: string[];
  context: string;
  /** Each of its sentences, and each again without its label, such as "Note:". */
  parts: ClaimPart[];
  /** How many of the parts are forms of the claim's main sentence. A list or table has none. */
  leadParts: number;
  /** The weight of the shortest form that stands for the claim. */
  leastWeight: number;
  /** The terms of its headings, and of the text around it, that it lacks itself. */
  headingTerms: number[];
  contextTerms: number[];
  /** Its own terms, as a set. */
  own: ReadonlySet<number>;
  /** Its own terms and those around it. */
  related: TermCredits;
  /** All the terms of its innermost heading. */
  lastHeading: number[];
  /** The terms of its numbers. */
  numbers: number[];
}

type ClaimText = Pick<Claim, 'text' | 'marked' | 'words' | 'headings' | 'context'> & {
  issues: IndexedClaim['issues'];
  source?: Claim;
};

const LABEL = /^[^:.\n]{1,60}: /;
const LONGEST_ISSUE_BODY = 4000;

/** An open issue that no marker points to is its own claim. */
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
        source: claim,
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
  { home, text, tokens }: IndexedClaim,
  corpus: Corpus,
  vocabulary: Vocabulary,
): ReturnType<IndexedClaim['siblings']> {
  const words = wordTermsOf(tokens);
  const weight = corpus.weightOf(words);
  return flatMap(home?.statements ?? [], (entry) => {
    const common = corpus.termsIn(entry).filter((term) => words.includes(term));
    if (corpus.weightOf(common) < SUPPORT.siblingShare * weight || text.includes(entry.statement.text))
      return [];
    const others = wordTermsOf(tokenize(entry.statement.text, vocabulary));
    const ours = words.filter((term) => !others.includes(term));
    const theirs = others.filter((term) => !words.includes(term));
    const isAlike =
      weight - corpus.weightOf(ours) >= SUPPORT.siblingShare * Math.max(weight, corpus.weightOf(others));
    return isAlike && ours.length > 0 ? [{ ours, theirs }] : [];
  });
}

function prepare(open: ClaimText, index: number, corpus: Corpus, vocabulary: Vocabulary): IndexedClaim {
  const partOf = (tokens: Token[]): ClaimPart => {
    const terms = termsOf(tokens);
    return { tokens, terms, weight: corpus.weightOf(terms) };
  };
  const sentences = splitSentences(open.text, vocabulary);
  const whole = partOf(sentences.flatMap(({ tokens }) => tokens));
  const forms = sentences.map(({ start, end, tokens }) => {
    const label = LABEL.exec(open.text.slice(start, end));
    return label ? [tokens, tokens.filter((token) => token.start >= start + label[0].length)] : [tokens];
  });
  const parts = forms.flat().map(partOf);
  const leadParts = open.text.includes('\n') ? 0 : (forms[0]?.length ?? 0);
  const own = new Set(whole.terms);
  const marked = open.marked ?? open.text;
  const from = Math.max(0, open.text.indexOf(marked));
  const isMarked = ({ start }: Token): boolean => start >= from && start < from + marked.length;
  const focus = whole.tokens.every(isMarked) ? whole : partOf(whole.tokens.filter(isMarked));
  const span = spanOf(open.text, whole.tokens);
  const labelEnd = LABEL.exec(open.text)?.[0].length ?? 0;
  const body = whole.tokens.filter(({ start }) => start >= labelEnd);
  const rest = termsOf(body.filter((token) => !isMarked(token)));
  const others = (text: string): number[] =>
    termsOf(tokenize(text, vocabulary)).filter((term) => !own.has(term));
  const headingTerms = others(open.headings.join('\n'));
  const contextTerms = others(open.context);
  const { source } = open;
  const claim: IndexedClaim = {
    tokens: whole.tokens,
    terms: whole.terms,
    weight: whole.weight,
    index,
    source,
    home: source && corpus.sectionAt(source.file, source.line),
    text: open.text,
    marked: open.marked ?? open.words ?? open.text,
    span,
    focus: { ...focus, span: focus === whole ? span : spanOf(open.text, focus.tokens) },
    distinct: {
      marked: termsOf(body.filter(isMarked)).filter((term) => !rest.includes(term)),
      others: rest.filter((term) => !focus.terms.includes(term)),
    },
    siblings: once(() => siblingsOf(claim, corpus, vocabulary)),
    ref: { text: open.text, ...(source && { file: source.file, line: source.line }) },
    issues: open.issues,
    headings: open.headings,
    context: open.context,
    parts,
    leastWeight: Math.min(
      whole.weight,
      ...parts.slice(0, leadParts).map(({ weight }) => weight + SLACK.sentence),
    ),
    leadParts,
    headingTerms,
    contextTerms,
    own,
    related: creditsOf([...whole.terms, ...headingTerms, ...contextTerms]),
    lastHeading: termsOf(tokenize(open.headings.at(-1) ?? '', vocabulary)),
    numbers: termsOf(whole.tokens.filter(({ quantity }) => quantity)),
  };
  return claim;
}

/** The open claims, indexed by their own terms and by those around them. */
export class ClaimIndex {
  readonly all: IndexedClaim[];
  private readonly byTerm: InvertedIndex;
  private readonly byTopic: InvertedIndex;
  /** A claim's sum of weights is multiplied by its scale, so that a long claim has no advantage. */
  private readonly scales: Float64Array;
  private readonly topicScales: Float64Array;
  /** What the current topic adds to the rank of each claim. */
  private readonly bonuses: Float64Array;

  constructor(
    input: MatcherInput,
    private readonly corpus: Corpus,
    vocabulary: Vocabulary,
  ) {
    this.all = openClaims(input).map((open, index) => prepare(open, index, corpus, vocabulary));
    const topics = this.all.map(({ related }) => related.terms);
    const scale = (weight: number): number => 1 / Math.sqrt(weight + SLACK.sentence);
    this.byTerm = new InvertedIndex(this.all.map(({ terms }) => terms));
    this.byTopic = new InvertedIndex(topics);
    this.bonuses = new Float64Array(this.all.length);
    this.scales = Float64Array.from(this.all, ({ weight }) => scale(weight));
    this.topicScales = Float64Array.from(topics, (terms) => scale(corpus.weightOf(terms)));
  }

  /** Sets the terms of the text around the sentences that are searched for next. */
  setTopic(terms: readonly number[]): void {
    const { corpus, byTopic, bonuses, topicScales } = this;
    for (const term of creditsOf(terms).terms)
      if (corpus.weight(term) >= SEARCH.leastTopicWeight) byTopic.add(term, corpus.weight(term));
    for (let at = 0; at < bonuses.length; at++)
      bonuses[at] = (byTopic.sums[at] ?? 0) * (topicScales[at] ?? 0);
    byTopic.clear();
  }

  /** Returns a sentence's likeliest claims, by their indexes. */
  search(credits: TermCredits): Ranked[] {
    const { corpus, byTerm, scales, bonuses } = this;
    credits.forEach((credit, term) => byTerm.add(term, credit * corpus.weight(term)));
    return byTerm.takeBest(SEARCH.claimsPerSentence, SEARCH.leastSharedWeight, { scales, bonuses });
  }
}
