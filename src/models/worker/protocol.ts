import type { ModelTask } from '../pins';

/** Each input is one text to embed, or a premise and a hypothesis. */
export interface WorkerRequest {
  task: ModelTask;
  inputs: (readonly string[])[];
}

/** The worker sends one reply for each input, in any order, unless an error ends the request. */
export type WorkerReply = { index: number; values: Float32Array } | { error: string };
