import { join } from 'node:path';
import { once } from '../base/once';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { folderNamedBy, modelsFolder } from './folder';
import { installModels, requireModels } from './install';
import { OutputCache } from './output-cache';
import { MODELS, type ModelTask } from './pins';
import { ModelProcess } from './process';
import { type Inference, type Models, ModelsUnavailable, type Pair } from './types';

const MINUTE_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const PROGRESS_EVERY_MS = 20_000;

export interface LocalOptions {
  /** When true, missing files are an error and are not downloaded. */
  offline?: boolean;
  /** The total time that downloading, loading and running may take. */
  minutes?: number;
}

/** Runs the pinned models on this machine. Nothing is downloaded or loaded until an input is not in the cache. */
export class LocalModels implements Models {
  private readonly caches: Record<ModelTask, () => OutputCache>;
  private readonly cachesEverything: boolean;
  private readonly stopping = new AbortController();
  private process: ModelProcess | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private remainingMs: number;

  constructor(
    private readonly world: World,
    private readonly options: LocalOptions = {},
  ) {
    const namedFolder = folderNamedBy('AURORA_MONITOR_MODEL_RESULTS', world);
    const folder = namedFolder ?? join(modelsFolder(world), 'vectors');
    const cacheFor = (task: ModelTask): (() => OutputCache) =>
      once(() => new OutputCache(join(folder, `${task}-${MODELS[task].weights.sha256.slice(0, 12)}.txt`)));
    this.caches = { embedding: cacheFor('embedding'), inference: cacheFor('inference') };
    this.cachesEverything = namedFolder !== undefined;
    this.remainingMs = (options.minutes ?? Infinity) * MINUTE_MS;
  }

  embed(texts: readonly string[], { keep = false } = {}): Promise<Float32Array[]> {
    const inputs = texts.map((text) => [text]);
    return this.run('embedding', inputs, keep);
  }

  async infer(pairs: readonly Pair[]): Promise<Inference[]> {
    const outputs = await this.run('inference', pairs, false);
    return outputs.map(([entails = 0, , contradicts = 0]) => ({ entails, contradicts }));
  }

  /** Ends the models' process, which would keep the program alive. Later calls fail with the first reason given. */
  close(reason: unknown = new ModelsUnavailable('The models are closed.')): void {
    this.stopping.abort(reason);
    this.process?.stop();
  }

  private async run(
    task: ModelTask,
    inputs: readonly (readonly string[])[],
    keep: boolean,
  ): Promise<Float32Array[]> {
    const cache = keep || this.cachesEverything ? this.caches[task]() : undefined;
    const keyed = inputs.map((input) => ({ input, key: OutputCache.keyOf(input) }));
    const uncached = [
      ...new Map(keyed.filter(({ key }) => !cache?.get(key)).map(({ key, input }) => [key, input])),
    ];
    const computed = new Map<string, Float32Array>();
    let shownAt = performance.now();
    const onOutput = (index: number, values: Float32Array): void => {
      const [key = ''] = uncached[index] ?? [];
      computed.set(key, values);
      cache?.add(key, values);
      if (performance.now() - shownAt < PROGRESS_EVERY_MS) return;
      shownAt = performance.now();
      this.world.log.info(`The ${task} model has read ${computed.size} of ${uncached.length} texts.`);
    };
    if (uncached.length > 0) {
      const request = { task, inputs: uncached.map(([, input]) => input) };
      await (this.queue = this.queue.then(() =>
        this.withProcess((process) => process.ask(request, onOutput)),
      ));
    }
    return keyed.map(({ key }) => computed.get(key) ?? cache?.get(key) ?? new Float32Array());
  }

  /** Runs work in the process, within the time limit. After a failure the queue stays rejected, so nothing is retried. */
  private async withProcess(work: (process: ModelProcess) => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    const timeOut = (): void =>
      this.close(
        new ModelsUnavailable(
          `The models have spent their ${counted(this.options.minutes ?? 0, 'minute')}. Raise match.meaning_minutes to give them longer.`,
        ),
      );
    const started = performance.now();
    const timer = setTimeout(timeOut, Math.min(this.remainingMs, LONGEST_TIMER_MS));
    try {
      if (this.remainingMs <= 0) timeOut();
      signal.throwIfAborted();
      if (!this.process)
        await (this.options.offline ? requireModels(this.world) : installModels(this.world, signal));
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
