import type { ModelTask } from './pins';

/** The input of the inference model, which says whether the hypothesis follows from the premise. */
export type Pair = readonly [premise: string, hypothesis: string];

/** The probabilities of entailment and contradiction. The remainder up to 1 is that of "neutral". */
export interface Inference {
  entails: number;
  contradicts: number;
}

/** The local models. No output depends on the rest of its batch. Both methods reject with `ModelsUnavailable`. */
export interface Models {
  /**
   * Returns a unit vector for each text.
   * @param options.keep stores the vectors for later runs. It is for the manual's text, and never for a post's.
   */
  embed: (texts: readonly string[], options?: { keep?: boolean }) => Promise<Float32Array[]>;
  infer: (pairs: readonly Pair[]) => Promise<Inference[]>;
}

/** The local models cannot run. The message gives the cause in one sentence, and the next step in the rest. */
export class ModelsUnavailable extends Error {}

/** Returns the cosine similarity of two vectors from `embed`. */
export function similarity(one: Float32Array, other: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += (one[index] ?? 0) * (other[index] ?? 0);
  return sum;
}

/** A request to the models' process. Each input is one text to embed, or a premise and a hypothesis. */
export interface WorkerRequest {
  task: ModelTask;
  inputs: (readonly string[])[];
}

/** The worker sends one reply for each input, in any order, unless an error ends the request. */
export type WorkerReply = { index: number; values: Float32Array } | { error: string };
