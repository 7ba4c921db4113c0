import { join } from 'node:path';
import { once } from '../base/once';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { folderNamedBy, modelsFolder } from './folder';
import { type Job, MODELS } from './pins';
import { ModelProcess } from './process';
import { Results } from './results';
import { requireModels, supplyModels } from './supply';
import { type Inference, type Models, ModelsUnavailable, type Pair } from './types';

const MINUTE_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const PROGRESS_EVERY_MS = 20_000;

export interface LocalOptions {
  /** Uses the models only where they are at hand. */
  offline?: boolean;
  /** All the time that fetching, loading and running may take. */
  minutes?: number;
}

/** The pinned models on this machine. Nothing is fetched or loaded before a question that is not yet answered. */
export class LocalModels implements Models {
  private readonly results: Record<Job, () => Results>;
  private readonly keepsAll: boolean;
  private readonly stopping = new AbortController();
  private process: ModelProcess | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private remainingMs: number;

  constructor(
    private readonly world: World,
    private readonly options: LocalOptions = {},
  ) {
    const forAll = folderNamedBy('AURORA_MONITOR_MODEL_RESULTS', world);
    const folder = forAll ?? join(modelsFolder(world), 'vectors');
    const resultsOf = (job: Job): (() => Results) =>
      once(() => new Results(join(folder, `${job}-${MODELS[job].weights.sha256.slice(0, 12)}.txt`)));
    this.results = { embedding: resultsOf('embedding'), inference: resultsOf('inference') };
    this.keepsAll = forAll !== undefined;
    this.remainingMs = (options.minutes ?? Infinity) * MINUTE_MS;
  }

  embed(texts: readonly string[], { keep = false } = {}): Promise<Float32Array[]> {
    return this.answer(
      'embedding',
      texts.map((text) => [text]),
      keep,
    );
  }

  async infer(pairs: readonly Pair[]): Promise<Inference[]> {
    const answers = await this.answer('inference', pairs, false);
    return answers.map(([entails = 0, , contradicts = 0]) => ({ entails, contradicts }));
  }

  /** Ends the models' process, which would keep the program alive. Later questions fail for the first reason given. */
  close(reason: unknown = new ModelsUnavailable('The models are closed.')): void {
    this.stopping.abort(reason);
    this.process?.stop();
  }

  private async answer(
    job: Job,
    inputs: readonly (readonly string[])[],
    keep: boolean,
  ): Promise<Float32Array[]> {
    const results = keep || this.keepsAll ? this.results[job]() : undefined;
    const keyed = inputs.map((input) => ({ input, key: Results.keyOf(input) }));
    const open = [
      ...new Map(keyed.filter(({ key }) => !results?.get(key)).map(({ key, input }) => [key, input])),
    ];
    const fresh = new Map<string, Float32Array>();
    let shownAt = performance.now();
    const take = (index: number, values: Float32Array): void => {
      const [key = ''] = open[index] ?? [];
      fresh.set(key, values);
      results?.add(key, values);
      if (performance.now() - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = performance.now();
      this.world.log.info(`The ${job} model has read ${fresh.size} of ${open.length} texts.`);
    };
    if (open.length > 0) {
      const request = { job, inputs: open.map(([, input]) => input) };
      await (this.queue = this.queue.then(() => this.use((process) => process.ask(request, take))));
    }
    return keyed.map(({ key }) => fresh.get(key) ?? results?.get(key) ?? new Float32Array());
  }

  /** After one failure the queue stays rejected, so nothing is tried twice in a run. */
  private async use(work: (process: ModelProcess) => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    const spend = (): void =>
      this.close(
        new ModelsUnavailable(
          `The models have spent their ${counted(this.options.minutes ?? 0, 'minute')}. Raise match.meaning_minutes to give them longer.`,
        ),
      );
    const started = performance.now();
    const timer = setTimeout(spend, Math.min(this.remainingMs, LONGEST_TIMER_MS));
    try {
      if (this.remainingMs <= 0) spend();
      signal.throwIfAborted();
      if (!this.process)
        await (this.options.offline ? requireModels(this.world) : supplyModels(this.world, signal));
      signal.throwIfAborted();
      await work((this.process ??= new ModelProcess(modelsFolder(this.world))));
    } catch (error) {
      this.close(error);
      throw signal.reason;
    } finally {
      clearTimeout(timer);
      this.remainingMs -= performance.now() - started;
    }
  }
}
