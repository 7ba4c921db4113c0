// The one way through the matcher: retrieve a post's candidates, ask a judge, and turn its verdicts into a result.
import { messageOf } from '../base/errors';
import type { JudgeName } from '../ledger/types';
import { ModelsUnavailable } from '../models/types';
import type { Judge, Judgement, JudgeOptions } from './judges/judge';
import { WordsJudge } from './judges/words/judge';
import { nearClaims, resultOf } from './results';
import { type Retrieval, retrieve } from './retrieve/candidates';
import type { Indexes } from './retrieve/indexes';
import type { ClaimFilter, NearClaim, Post, PostResult } from './types';

/** A batch is large enough to keep a model busy, and small enough that little is lost when its time runs out. */
const BATCH = { posts: 60, characters: 60_000 };

const NO_FINDINGS: Judgement = { verdicts: [], news: [] };

const JUDGE_NAMES: Record<JudgeName, string> = {
  words: 'words alone',
  meaning: 'the local models',
  llm: 'the language model',
};

export interface Matched<Entry> {
  entry: Entry;
  result: PostResult;
  /** The judge that had the last word on the post. */
  judge: JudgeName;
  /** Set where a language model gave no usable answer, so that the result is empty. */
  failure: Judgement['failure'];
}

/** A post on its way through the judges. It is parsed only when a judge wants it. */
interface Task {
  post: Post;
  retrieval?: Retrieval;
  judge?: JudgeName;
  judgement?: Judgement | undefined;
}

/** Each post goes to the best judge that takes it. The words come last, and take every post. */
export class Pipeline {
  /** Why a judge was dropped, with the next step for the user. */
  failure: string | undefined;
  private readonly words: Judge;
  private working: Judge[];

  /**
   * @param judges the judges that need a model, best first
   * @param warn is called once for each judge that fails
   */
  constructor(
    private readonly indexes: Indexes,
    private readonly judges: readonly Judge[],
    private readonly warn: (message: string, cause: string) => void,
  ) {
    this.words = new WordsJudge(indexes);
    this.working = [...judges];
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
   * @param only keeps just the matches with these claims, and no triage entry
   */
  async *matchEach<Entry>(
    entries: Iterable<Entry>,
    postOf: (entry: Entry) => Post,
    only?: ClaimFilter,
  ): AsyncGenerator<Matched<Entry>> {
    const prefilters = new Map(
      [...this.working, this.words].map((judge) => [judge, only && judge.prefilter?.(only)]),
    );
    for (const batch of this.batchesOf(entries, postOf)) {
      await this.judgeAll(batch, { only }, prefilters);
      for (const { entry, retrieval, judge = 'words', judgement = NO_FINDINGS } of batch) {
        const result: PostResult = retrieval
          ? resultOf(judgement, retrieval.parsed, only)
          : { route: 'skip', matches: [], triage: [] };
        yield { entry, result, judge, failure: judgement.failure };
      }
    }
  }

  /** Returns a post's result, and the claims nearest to it, including those that fall short. */
  async explain(post: Post, limit: number): Promise<{ result: PostResult; claims: NearClaim[] }> {
    const retrieval = retrieve(post, this.indexes);
    const task: Task = { post, retrieval };
    await this.judgeAll([task], { withNearMisses: true });
    const { judgement = NO_FINDINGS } = task;
    if (judgement.failure) throw judgement.failure;
    const { parsed } = retrieval;
    return { result: resultOf(judgement, parsed), claims: nearClaims(judgement, parsed, limit) };
  }

  private async judgeAll(
    tasks: readonly Task[],
    options: JudgeOptions,
    prefilters?: ReadonlyMap<Judge, ((post: Post) => boolean) | undefined>,
  ): Promise<void> {
    for (const judge of [...this.working, this.words]) {
      const open = tasks.filter(({ judgement }) => !judgement);
      const wanted = open.filter(({ post }) => prefilters?.get(judge)?.(post) ?? true);
      const posts = wanted.map((task) => (task.retrieval ??= retrieve(task.post, this.indexes)));
      try {
        const judgements = posts.length > 0 ? await judge.judge(posts, options) : [];
        for (const task of open) {
          task.judge = judge.name;
          task.judgement = wanted.includes(task) ? judgements[wanted.indexOf(task)] : NO_FINDINGS;
        }
      } catch (error) {
        if (judge === this.words) throw error;
        this.drop(judge, error);
      }
    }
  }

  private drop(judge: Judge, error: unknown): void {
    this.working = this.working.filter((other) => other !== judge);
    this.failure =
      error instanceof ModelsUnavailable
        ? error.message
        : `Judging by ${JUDGE_NAMES[judge.name]} failed (${messageOf(error)}).`;
    this.warn(`Going on by ${JUDGE_NAMES[this.working[0]?.name ?? 'words']}. ${this.failure}`, this.failure);
  }

  private *batchesOf<Entry>(
    entries: Iterable<Entry>,
    postOf: (entry: Entry) => Post,
  ): Generator<(Task & { entry: Entry })[]> {
    let batch: (Task & { entry: Entry })[] = [];
    let characters = 0;
    for (const entry of entries) {
      const post = postOf(entry);
      batch.push({ entry, post });
      characters += post.text.length;
      // The words gain nothing from a batch, and a parsed post that is soon dropped costs less memory.
      if (this.isWorking && batch.length < BATCH.posts && characters < BATCH.characters) continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }
}
