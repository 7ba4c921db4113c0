import { messageOf } from '../../../base/errors';
import { type Models, ModelsUnavailable } from '../../../models/types';
import type { WordMatcher } from '../../matcher';
import type { ClaimFilter, NearClaim, Post, PostResult } from '../../types';
import { MeaningMatcher } from './matcher';

/** Enough posts at a time to fill the model's batches, and few enough to lose little when time runs out. */
const BATCH = { posts: 60, characters: 60_000, postsByWords: 5000 };

export interface Matched<Entry> {
  entry: Entry;
  result: PostResult;
  byMeaning: boolean;
}

/** Matches with the models for as long as they work, and by words alone without them. */
export class Stage {
  private meaning: MeaningMatcher | undefined;
  /** Why words have gone on alone, with the next step. */
  failure: string | undefined;

  /** @param warn is called once, when the models fail */
  constructor(
    private readonly words: WordMatcher,
    private readonly models: (Models & { close: () => void }) | undefined,
    private readonly warn: (message: string, cause: string) => void,
  ) {
    this.meaning = models && new MeaningMatcher(words, models);
  }

  /** Whether there are models that have not failed yet. */
  get isWorking(): boolean {
    return this.meaning !== undefined;
  }

  /** Ends the models' process, which would keep the program alive. */
  close(): void {
    this.models?.close();
  }

  /** In the entries' order. `only` is as for the word matcher. */
  async *matchEach<Entry>(
    entries: Iterable<Entry>,
    postOf: (entry: Entry) => Post,
    only?: ClaimFilter,
  ): AsyncGenerator<Matched<Entry>> {
    for (const batch of this.batchesOf(entries, postOf)) {
      const posts = batch.map(postOf);
      const byMeaning = await this.attempt((meaning) => meaning.matchAll(posts, only));
      const results = byMeaning ?? (await this.words.matchAll(posts, only));
      for (const [index, result] of results.entries())
        yield { entry: batch[index] as Entry, result, byMeaning: byMeaning !== undefined };
    }
  }

  async explain(post: Post, most: number): Promise<{ result: PostResult; claims: NearClaim[] }> {
    const byMeaning = await this.attempt((meaning) => meaning.explain(post, most));
    return byMeaning ?? { result: this.words.match(post), claims: this.words.explain(post, most) };
  }

  private *batchesOf<Entry>(entries: Iterable<Entry>, postOf: (entry: Entry) => Post): Generator<Entry[]> {
    let [batch, characters]: [Entry[], number] = [[], 0];
    for (const entry of entries) {
      const posts = batch.push(entry);
      characters += postOf(entry).text.length;
      if (this.meaning ? posts < BATCH.posts && characters < BATCH.characters : posts < BATCH.postsByWords)
        continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  private async attempt<Value>(
    work: (meaning: MeaningMatcher) => Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return this.meaning && (await work(this.meaning));
    } catch (error) {
      this.meaning = undefined;
      this.failure =
        error instanceof ModelsUnavailable
          ? error.message
          : `The meaning stage failed (${messageOf(error)}).`;
      this.warn(`Going on by words alone. ${this.failure}`, this.failure);
      return undefined;
    }
  }
}
