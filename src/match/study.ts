// The seam between the word matcher and any further stage. All that crosses it is plain text, offsets and numbers.
import type { Conflict, Stance } from '../ledger/types';
import type { Indexes } from './retrieve/indexes';
import { judgePost, rank } from './judges/words/ranking';
import type { Signals } from './judges/words/signals';
import { fullScore, quickScore, type Assessment } from './judges/words/assessment';
import { addStance } from './judges/words/deciding';
import { nearClaims, resultOf } from './results';
import { candidateAt, findCandidates } from './retrieve/candidates';
import { ParsedPost } from './retrieve/parsed-post';
import type { ClaimFilter, Match, NearClaim, Post, PostResult } from './types';

/** Offsets into a post's text. */
export interface Span {
  start: number;
  end: number;
}

export interface OpenClaim {
  claim: Match['claim'];
  /** The words of the claim that a post is judged on: of several sentences, the marked one. */
  marked: string;
  /** Outermost first. */
  headings: readonly string[];
  /** A row's column names, an item's lead-in, the sentences around it. */
  context: string;
}

/** A passage that may bear on a claim, which is named by its place in `openClaims`. */
export interface Pair extends Span {
  claim: number;
}

/** What the words say of a pair. Its span is widened to whole sentences. */
export interface Weighed extends Pair {
  signals: Signals;
  /** On the scale of `THRESHOLDS`, before the developer's bonus. */
  score: number;
  sameWording: boolean;
  /** Why it is no evidence at all, such as a question. */
  rejection: string | undefined;
  /** Why it is Low at most, such as a guess. */
  caveat: string | undefined;
  /** Supposing that it is evidence. `supports` says that the claim's values, order and polarity are all there. */
  stance: Stance;
  conflict: Conflict | undefined;
  /** Why it is unclear, as a phrase fit for a reader. */
  gap: string | undefined;
  /** It is unclear only for what it leaves out. Nothing in it is at odds with the claim. */
  partial: boolean;
}

/** The last word on a claim. A refusal or a reservation of its pair still holds. */
export interface Ruling extends Pair, Pick<Weighed, 'score' | 'stance'> {
  conflict?: Conflict | undefined;
  /** Why it matches, as a sentence, in place of the shared words. */
  summary?: string;
  /** Short phrases fit for a reader, to add to the reasons. */
  bonuses?: readonly string[];
  penalties?: readonly string[];
}

function weighed(verdict: Assessment): Weighed {
  const { candidate, signals, score, sameWording, rejection, caveat, stance, conflict, gap } = verdict;
  const { claim, window } = candidate;
  return {
    claim: claim.index,
    start: window.start,
    end: window.end,
    signals,
    score,
    sameWording,
    rejection,
    caveat,
    stance,
    conflict: conflict && { manual: conflict.manual, post: conflict.post },
    gap,
    partial: verdict.partial ?? false,
  };
}

/** One post, read once: find candidates, weigh any pair, and turn rulings into a result. */
export class Study {
  readonly parsed: ParsedPost;

  constructor(
    readonly post: Post,
    indexes: Indexes,
  ) {
    this.parsed = new ParsedPost(post, indexes);
  }

  /** `runOn` marks a piece of unpunctuated text, whose ends are guesses. */
  get sentences(): readonly (Span & { paragraph: number; runOn: boolean; asks: boolean })[] {
    return this.parsed.sentences;
  }

  /** The pairs that shared words suggest: several passages for a claim, of one sentence or more. */
  candidates(): Pair[] {
    return findCandidates(this.parsed).map(({ claim, window: { start, end } }) => ({
      claim: claim.index,
      start,
      end,
    }));
  }

  weigh(pair: Pair): Weighed {
    return weighed(this.assess(pair));
  }

  /** What words alone would rule: the deciding passage of each claim that comes near. */
  byWords(): Weighed[] {
    return judgePost(this.parsed, true).map(weighed);
  }

  /**
   * Adds the bonuses, the confidence, the quotes, the reasons and the triage.
   * @param rulings at most one for each claim; without them, words decide
   */
  conclude(rulings?: readonly Ruling[], only?: ClaimFilter): PostResult {
    return resultOf(this.ranked(rulings, false), this.parsed, only);
  }

  /** As `conclude`, but with the claims that fall short too. */
  explain(most: number, rulings?: readonly Ruling[]): NearClaim[] {
    return nearClaims(this.ranked(rulings, true), this.parsed, most);
  }

  private assess({ claim, start, end }: Pair): Assessment {
    const { parsed } = this;
    return addStance(fullScore(quickScore(candidateAt(parsed, claim, start, end), parsed), parsed), parsed);
  }

  private ranked(rulings: readonly Ruling[] | undefined, withNearMisses: boolean): Assessment[] {
    const verdicts = rulings?.map((ruling): Assessment => {
      const verdict = this.assess(ruling);
      const { score, stance, conflict, summary, bonuses = [], penalties = [] } = ruling;
      return {
        ...verdict,
        score,
        stance,
        conflict,
        gap: stance === 'unclear' ? verdict.gap : undefined,
        summary,
        bonuses: [...bonuses, ...verdict.bonuses],
        penalties: [...penalties, ...verdict.penalties],
      };
    });
    return rank(verdicts ?? judgePost(this.parsed, withNearMisses), this.parsed);
  }
}
