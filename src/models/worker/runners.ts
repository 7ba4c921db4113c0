// Runs each model on its texts.
import { closeSync, openSync, readFileSync, readSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import * as z from 'zod';
import { groupBy } from '../../base/lists';
import { pathOf } from '../folder';
import { MODELS, type ModelTask } from '../pins';
import type { WorkerRequest } from '../types';
import { debertaGraph, positionRows } from './deberta';
import { type StoredTensor, TYPE } from './onnx';
import { openSession } from './session';

/** A longer text is cut to this length. */
const LONGEST = { characters: 2000, tokens: 190 };
const BATCH_TOKENS = 512;
const MOST_THREADS = 4;
const HEADER_START = 8;

export type ModelRunner = (
  inputs: WorkerRequest['inputs'],
) => AsyncGenerator<{ index: number; values: Float32Array }>;

/** Returns a function that gives the tokens of `[CLS] text [SEP]`, with a second text and `[SEP]` after it where there is one. */
function openTokenizer(folder: string, task: ModelTask): (texts: readonly string[]) => number[] {
  const description = JSON.parse(readFileSync(pathOf(folder, MODELS[task].tokenizer), 'utf8')) as object;
  const tokenizer = new Tokenizer(description, {});
  const [opening = 0, closing = 0] = tokenizer.encode('').ids;
  const tokensOf = (text: string): number[] =>
    tokenizer
      .encode(text.slice(0, LONGEST.characters), { add_special_tokens: false })
      .ids.slice(0, LONGEST.tokens);
  return (texts) => [opening, ...texts.flatMap((text) => [...tokensOf(text), closing])];
}

/** Averages the tokens' vectors, which are the rows of the table, and scales the result to length 1. */
function meanPool(table: Float32Array, rows: number): Float32Array {
  const sum = new Float32Array(table.length / rows);
  table.forEach((value, index) => (sum[index % sum.length] = (sum[index % sum.length] ?? 0) + value));
  const length = Math.hypot(...sum);
  return sum.map((value) => value / length);
}

async function openEmbedding(folder: string): Promise<ModelRunner> {
  const tokenize = openTokenizer(folder, 'embedding');
  const run = await openSession(folder, pathOf(folder, MODELS.embedding.weights), { threads: 1 });
  return async function* (inputs) {
    // Texts run one at a time: an 8-bit model scales a whole batch together, so its texts would affect each other.
    for (const [index, input] of inputs.entries()) {
      const tokens = tokenize(input);
      const states = await run({
        input_ids: [tokens],
        attention_mask: [tokens.map(() => 1)],
        token_type_ids: [tokens.map(() => 0)],
      });
      yield { index, values: meanPool(states, tokens.length) };
    }
  };
}

const halfTensor = z.object({
  dtype: z.literal('F16'),
  shape: z.array(z.number()),
  data_offsets: z.tuple([z.number(), z.number()]),
});

/** A safetensors file has the length of its header, the header as JSON, and then the tensors. */
function tensorsIn(path: string): (name: string) => StoredTensor {
  const descriptor = openSync(path, 'r');
  const next = (length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes);
    return bytes;
  };
  const headerLength = Number(next(HEADER_START).readBigUInt64LE());
  const header = z.record(z.string(), z.unknown()).parse(JSON.parse(next(headerLength).toString()));
  closeSync(descriptor);
  return (name) => {
    const { shape, data_offsets: offsets } = halfTensor.parse(header[name]);
    const [offset, length] = [HEADER_START + headerLength + offsets[0], offsets[1] - offsets[0]];
    return { type: TYPE.half, shape, file: basename(path), offset, length };
  };
}

async function openInference(folder: string): Promise<ModelRunner> {
  const tokenize = openTokenizer(folder, 'inference');
  const weights = realpathSync(pathOf(folder, MODELS.inference.weights));
  const run = await openSession(folder, debertaGraph(tensorsIn(weights)), {
    threads: Math.min(MOST_THREADS, availableParallelism()),
    weightsFolder: dirname(weights),
  });
  return async function* (inputs) {
    const all = inputs.map((input, index) => ({ index, tokens: tokenize(input) }));
    for (const [length, rows] of groupBy(all, ({ tokens }) => tokens.length)) {
      while (rows.length > 0) {
        const batch = rows.splice(0, Math.ceil(BATCH_TOKENS / length));
        const output = await run({ tokens: batch.map(({ tokens }) => tokens), ...positionRows(length) });
        const labels = output.length / batch.length;
        for (const [row, { index }] of batch.entries())
          yield { index, values: output.slice(row * labels, (row + 1) * labels) };
      }
    }
  };
}

export const RUNNERS: Record<ModelTask, (folder: string) => Promise<ModelRunner>> = {
  embedding: openEmbedding,
  inference: openInference,
};
