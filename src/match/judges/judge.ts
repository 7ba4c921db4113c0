// The interface that the words, the local models and a language model share.
import type { Category, Conflict, JudgeName, Replacement, Stance } from '../../ledger/types';
import type { Span } from '../../manual/types';
import type { LanguageModelError } from '../../models/llm/types';
import type { Retrieval } from '../retrieve/candidates';
import type { ClaimFilter, OpenClaim, Reasons, SectionRef, StatementRef } from '../types';

/** A statement of the manual that has no marker. */
export interface UnmarkedStatement {
  section: SectionRef;
  statement: StatementRef;
}

/** What a verdict and a piece of news both have. */
export interface Observation {
  judge: JudgeName;
  /** The language model's name, where that is the judge. */
  model?: string;
  /** The deciding words, as offsets into the post's text. */
  quote: Span;
  /** From 0 to 100. For a claim, `THRESHOLDS` turns it into a confidence. */
  score: number;
  /** A `summary` is enough. */
  reasons: Partial<Reasons>;
}

/** What a judge concludes about one statement. It is final: no later step changes its stance or its score. */
export interface Verdict extends Observation {
  /** A verdict on an unmarked statement is reported only if it contradicts. */
  about: OpenClaim | UnmarkedStatement;
  stance: Stance;
  /** The stance is unclear only because the post gives a part of the statement. */
  partial?: boolean | undefined;
  conflict?: Conflict | undefined;
  replacement?: Replacement | undefined;
  /** The quote has nearly the claim's own words, so it may be a copy of the manual. */
  sameWording?: boolean;
  /** For an unmarked statement. The default is a version change for a later version, and else a correction. */
  category?: Category;
  /** Why the judge does not count it as a match, whatever its score. Only `explain` shows such a verdict. */
  rejection?: string | undefined;
}

/** A fact of the post that the manual lacks. */
export interface News extends Observation {
  section: SectionRef;
  /** The default is a version change for a later version, and else new coverage. */
  category?: Category;
}

/** All that a judge says of one post, with at most one verdict for each statement. */
export interface Judgement {
  verdicts: Verdict[];
  news: News[];
  /** Why a language model gave no usable answer. The post then has no verdicts, and no other judge stands in. */
  failure?: LanguageModelError;
}

export interface JudgeOptions {
  /** Only verdicts on these claims are wanted, so the judge may skip all other work. */
  only?: ClaimFilter | undefined;
  /** Verdicts on the claims that fall short are wanted too, for `explain`. */
  withNearMisses?: boolean;
}

export interface Judge {
  readonly name: JudgeName;
  /**
   * Returns a judgement for each post, in order, or `undefined` for a post that it leaves to the next judge.
   * Posts come in batches so that a model can work on several at once, but no judgement may depend on the rest of
   * its batch. A judge may add candidates of its own to those that were retrieved. One that throws is not asked again.
   */
  judge: (posts: readonly Retrieval[], options: JudgeOptions) => Promise<(Judgement | undefined)[]>;
  /** Releases what would keep the program alive, such as a child process. */
  close?: () => void;
}
