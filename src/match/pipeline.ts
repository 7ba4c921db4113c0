// The one way through the matcher: retrieve a post's candidates, ask a judge, and turn its verdicts into a result.
import { messageOf } from '../base/errors';
import type { JudgeName } from '../ledger/types';
import { ModelsUnavailable } from '../models/types';
import type { Judge, Judgement, JudgeOptions } from './judges/judge';
import { prefilterFor, wordsJudge } from './judges/words/judge';
import { nearClaims, resultOf } from './results';
import { type Retrieval, retrieve } from './retrieve/candidates';
import type { Indexes } from './retrieve/indexes';
import type { ClaimFilter, NearClaim, Post, PostResult } from './types';

/** A batch is large enough to keep a model busy, and small enough that little is lost when its time runs out. */
const BATCH = { posts: 60, characters: 60_000 };

const JUDGE_DESCRIPTIONS: Record<JudgeName, string> = {
  words: 'words alone',
  meaning: 'the local models',
  llm: 'the language model',
};

/** The result for one of the caller's entries, whether or not anything matched. */
export interface EntryResult<Entry> {
  entry: Entry;
  result: PostResult;
  /** The judge that had the last word on the post. */
  judge: JudgeName;
  /** Set where a language model gave no usable answer, so that the result is empty. */
  failure: Judgement['failure'];
}

type Judged = Judgement & { judge: JudgeName };

/** Matches posts. Each goes to the best judge that takes it, and the words judge, which comes last, takes them all. */
export class Pipeline {
  /** Why a judge was dropped, with the next step for the user. */
  failure: string | undefined;
  private working: readonly Judge[];

  /**
   * @param judges the judges that need a model, best first
   * @param warn is called once for each judge that fails
   */
  constructor(
    private readonly indexes: Indexes,
    private readonly judges: readonly Judge[],
    private readonly warn: (message: string, cause: string) => void,
  ) {
    this.working = judges;
  }

  /** Whether any judge that needs a model has not failed yet. */
  get isWorking(): boolean {
    return this.working.length > 0;
  }

  close(): void {
    for (const judge of this.judges) judge.close?.();
  }

  /**
   * Yields a result for each entry, in order.
   * @param only keeps just the matches with these claims, and no triage entry. A look-back over a whole history cannot
   * afford a model for every post, so each judge then sees only the posts in which the words could match.
   */
  async *matchEach<Entry>(
    entries: Iterable<Entry>,
    postOf: (entry: Entry) => Post,
    only?: ClaimFilter,
  ): AsyncGenerator<EntryResult<Entry>> {
    const mayMatch = only ? prefilterFor(only, this.indexes) : () => true;
    for (const batch of this.batchesOf(entries, postOf)) {
      const wanted = batch.filter(({ post }) => mayMatch(post));
      const retrievals = new Map(wanted.map(({ post }) => [post, retrieve(post, this.indexes)]));
      const judgements = await this.judgeAll([...retrievals.values()], { only });
      for (const { entry, post } of batch) {
        const retrieval = retrievals.get(post);
        const judged = retrieval && judgements.get(retrieval);
        const result: PostResult = judged
          ? resultOf(judged, retrieval.parsed, only)
          : { route: 'skip', matches: [], triage: [] };
        yield { entry, result, judge: judged?.judge ?? this.bestJudge, failure: judged?.failure };
      }
    }
  }

  /** Returns a post's result, and the claims nearest to it, including those that fall short. */
  async explain(post: Post, limit: number): Promise<{ result: PostResult; claims: NearClaim[] }> {
    const retrieval = retrieve(post, this.indexes);
    const [judgement] = (await this.judgeAll([retrieval], { withNearMisses: true })).values();
    if (!judgement || judgement.failure) throw judgement?.failure ?? new Error('No judge took the post.');
    const { parsed } = retrieval;
    return { result: resultOf(judgement, parsed), claims: nearClaims(judgement, parsed, limit) };
  }

  private get bestJudge(): JudgeName {
    return this.working[0]?.name ?? 'words';
  }

  private async judgeAll(
    posts: readonly Retrieval[],
    options: JudgeOptions,
  ): Promise<Map<Retrieval, Judged>> {
    const judged = new Map<Retrieval, Judged>();
    for (const judge of [...this.working, wordsJudge]) {
      const open = posts.filter((post) => !judged.has(post));
      if (open.length === 0) break;
      const judgements = await judge.judge(open, options).catch((error: unknown) => this.drop(judge, error));
      for (const [at, post] of open.entries())
        if (judgements[at]) judged.set(post, { judge: judge.name, ...judgements[at] });
    }
    return judged;
  }

  private drop(judge: Judge, error: unknown): [] {
    this.working = this.working.filter((other) => other !== judge);
    this.failure =
      error instanceof ModelsUnavailable
        ? error.message
        : `Judging by ${JUDGE_DESCRIPTIONS[judge.name]} failed (${messageOf(error)}).`;
    this.warn(`Going on by ${JUDGE_DESCRIPTIONS[this.bestJudge]}. ${this.failure}`, this.failure);
    return [];
  }

  private *batchesOf<Entry>(
    entries: Iterable<Entry>,
    postOf: (entry: Entry) => Post,
  ): Generator<{ entry: Entry; post: Post }[]> {
    let batch: { entry: Entry; post: Post }[] = [];
    let characters = 0;
    for (const entry of entries) {
      const post = postOf(entry);
      batch.push({ entry, post });
      characters += post.text.length;
      // The words judge gains nothing from a batch, and a parsed post that is soon dropped costs less memory.
      if (this.isWorking && batch.length < BATCH.posts && characters < BATCH.characters) continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }
}
