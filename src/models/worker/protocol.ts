import type { Job } from '../pins';

/** Each input is one text to embed, or a premise and a hypothesis. */
export interface Request {
  job: Job;
  inputs: (readonly string[])[];
}

/** One comes for each input, in any order, unless an error ends them. */
export type Reply = { index: number; values: Float32Array } | { error: string };
