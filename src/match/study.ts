// The seam between the word matcher and any further stage. All that crosses it is plain text, offsets and numbers.
import type { Conflict, Stance } from '../ledger/types';
import type { Indexes } from './retrieve/indexes';
import { judgePost, rank } from './judges/words/ranking';
import type { Signals } from './judges/words/signals';
import { examine, glanceAt, takeStance, type Verdict } from './judges/words/verdict';
import { nearClaims, resultOf } from './results';
import { candidateAt, findCandidates } from './retrieve/candidates';
import { Reading } from './retrieve/reading';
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
  refusal: string | undefined;
  /** Why it is Low at most, such as a guess. */
  reservation: string | undefined;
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

function weighed(verdict: Verdict): Weighed {
  const { candidate, signals, score, sameWording, refusal, reservation, stance, conflict, gap } = verdict;
  const { target, window } = candidate;
  return {
    claim: target.index,
    start: window.start,
    end: window.end,
    signals,
    score,
    sameWording,
    refusal,
    reservation,
    stance,
    conflict: conflict && { manual: conflict.manual, post: conflict.post },
    gap,
    partial: verdict.partial ?? false,
  };
}

/** One post, read once: find candidates, weigh any pair, and turn rulings into a result. */
export class Study {
  readonly reading: Reading;

  constructor(
    readonly post: Post,
    indexes: Indexes,
  ) {
    this.reading = new Reading(post, indexes);
  }

  /** `runOn` marks a piece of unpunctuated text, whose ends are guesses. */
  get sentences(): readonly (Span & { paragraph: number; runOn: boolean; asks: boolean })[] {
    return this.reading.sentences;
  }

  /** The pairs that shared words suggest: several passages for a claim, of one sentence or more. */
  candidates(): Pair[] {
    return findCandidates(this.reading).map(({ target, window: { start, end } }) => ({
      claim: target.index,
      start,
      end,
    }));
  }

  weigh(pair: Pair): Weighed {
    return weighed(this.verdictOn(pair));
  }

  /** What words alone would rule: the deciding passage of each claim that comes near. */
  byWords(): Weighed[] {
    return judgePost(this.reading, true).map(weighed);
  }

  /**
   * Adds the bonuses, the confidence, the quotes, the reasons and the triage.
   * @param rulings at most one for each claim; without them, words decide
   */
  conclude(rulings?: readonly Ruling[], only?: ClaimFilter): PostResult {
    return resultOf(this.ranked(rulings, false), this.reading, only);
  }

  /** As `conclude`, but with the claims that fall short too. */
  explain(most: number, rulings?: readonly Ruling[]): NearClaim[] {
    return nearClaims(this.ranked(rulings, true), this.reading, most);
  }

  private verdictOn({ claim, start, end }: Pair): Verdict {
    const { reading } = this;
    return takeStance(examine(glanceAt(candidateAt(reading, claim, start, end), reading), reading), reading);
  }

  private ranked(rulings: readonly Ruling[] | undefined, withNearMisses: boolean): Verdict[] {
    const verdicts = rulings?.map((ruling): Verdict => {
      const verdict = this.verdictOn(ruling);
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
    return rank(verdicts ?? judgePost(this.reading, withNearMisses), this.reading);
  }
}
