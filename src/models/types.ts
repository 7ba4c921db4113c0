/** Whether the hypothesis follows from the premise is the question. */
export type Pair = readonly [premise: string, hypothesis: string];

/** Probabilities. The rest, up to 1, is for "neither". */
export interface Inference {
  entails: number;
  contradicts: number;
}

/** Texts in, numbers out. No answer depends on what else was asked. Both reject with `ModelsUnavailable`. */
export interface Models {
  /**
   * A vector of length 1 for each text.
   * @param options.keep stores the vectors for later runs; for the manual's text, never for a post's
   */
  embed: (texts: readonly string[], options?: { keep?: boolean }) => Promise<Float32Array[]>;
  infer: (pairs: readonly Pair[]) => Promise<Inference[]>;
}

/** Its message gives the cause in one sentence, and the next step in the rest. */
export class ModelsUnavailable extends Error {}

/** The cosine of two vectors from `embed`. */
export function similarity(one: Float32Array, other: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += (one[index] ?? 0) * (other[index] ?? 0);
  return sum;
}
