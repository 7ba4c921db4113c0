// Builds DeBERTa-v3 for classifying pairs, as a graph that reads its weights from the publisher's safetensors file.
// It takes rows of one length, so it needs no padding and no mask, and no row can affect another.
import { Graph, type StoredTensor, TYPE } from './onnx';

const LAYERS = 12;
const HEADS = 12;
const HEAD_SIZE = 64;
const NORM = { epsilon: { float: 1e-7 } };
/** The table of relative positions has this many rows on either side of its middle. */
const SPAN = 256;
const FURTHEST = 511;

/** Near distances have a row each, and far ones share rows on a logarithmic scale. */
function bucket(distance: number): number {
  const [size, near] = [Math.abs(distance), SPAN / 2];
  if (size <= near) return distance;
  const far = Math.ceil((Math.log(size / near) / Math.log(FURTHEST / near)) * (near - 1));
  return Math.sign(distance) * (near + far);
}

/** Returns the graph's inputs beside `tokens`: the table's rows for the distances from `-length` up to `length`. */
export function positionRows(length: number): Record<'keyRows' | 'queryRows', number[]> {
  const buckets = Array.from({ length: 2 * length }, (_, column) => bucket(column - length));
  return { keyRows: buckets.map((row) => SPAN - row), queryRows: buckets.map((row) => SPAN + row) };
}

class Deberta {
  readonly graph = new Graph();
  private readonly tokens = this.graph.input('tokens', TYPE.int64);
  private readonly keyRows = this.graph.input('keyRows', TYPE.int64);
  private readonly queryRows = this.graph.input('queryRows', TYPE.int64);
  private readonly length = this.graph.apply('Shape', [this.tokens], { start: 1 });

  constructor(private readonly tensor: (name: string) => StoredTensor) {}

  probabilities(): string {
    const { graph } = this;
    // The lookup comes before the cast to 32 bits, so that the vocabulary, over half of the file, stays on disk.
    const table = graph.stored(this.tensor('deberta.embeddings.word_embeddings.weight'));
    const words = graph.apply('Cast', [graph.apply('Gather', [table, this.tokens])], { to: TYPE.float });
    const positions = this.norm(this.weights('deberta.encoder.rel_embeddings.weight'), 'deberta.encoder');
    let state = this.norm(words, 'deberta.embeddings');
    for (let index = 0; index < LAYERS; index++) state = this.layer(state, positions, index);
    const pooled = graph.apply('Gelu', [this.dense(state, 'pooler.dense')]);
    return graph.apply('Softmax', [this.dense(pooled, 'classifier')]);
  }

  private layer(state: string, positions: string, index: number): string {
    const { graph } = this;
    const name = `deberta.encoder.layer.${index}`;
    // Only the first token's state is classified.
    const needed = (value: string): string =>
      index < LAYERS - 1 ? value : graph.apply('Gather', [value, graph.integers(0)], { axis: 1 });
    const addAndNorm = (value: string, residual: string, part: string): string =>
      this.norm(graph.apply('Add', [this.dense(value, `${part}.dense`), residual]), part);
    const context = this.attention(state, positions, `${name}.attention.self`);
    const attended = addAndNorm(needed(context), needed(state), `${name}.attention.output`);
    const inner = graph.apply('Gelu', [this.dense(attended, `${name}.intermediate.dense`)]);
    return addAndNorm(inner, attended, `${name}.output`);
  }

  private attention(state: string, positions: string, name: string): string {
    const { graph } = this;
    const heads = (part: string): string => {
      const split = this.reshape(this.dense(state, `${name}.${part}_proj`), 0, 0, HEADS, HEAD_SIZE);
      return graph.apply('Transpose', [split], { perm: [0, 2, 1, 3] });
    };
    const transposed = (value: string): string => graph.apply('Transpose', [value], { perm: [0, 1, 3, 2] });
    const byDistance = (content: string, part: string, rows: string): string => {
      const table = this.reshape(this.dense(positions, `${name}.${part}_proj`), 0, HEADS, HEAD_SIZE);
      const near = graph.apply('Transpose', [graph.apply('Gather', [table, rows])], { perm: [1, 2, 0] });
      return this.skew(graph.apply('MatMul', [content, near]));
    };
    const [query, key] = [heads('query'), heads('key')];
    const scores = graph.apply('Sum', [
      graph.apply('MatMul', [query, transposed(key)]),
      byDistance(query, 'key', this.keyRows),
      transposed(byDistance(key, 'query', this.queryRows)),
    ]);
    const probabilities = graph.apply('Softmax', [
      graph.apply('Div', [scores, graph.float(Math.sqrt(3 * HEAD_SIZE))]),
    ]);
    const context = graph.apply('MatMul', [probabilities, heads('value')]);
    return this.reshape(graph.apply('Transpose', [context], { perm: [0, 2, 1, 3] }), 0, 0, -1);
  }

  /** Turns scores by token and distance into scores by token and token, by reading them in rows one shorter. */
  private skew(scores: string): string {
    const { graph, length } = this;
    const slice = (value: string, from: string, to: string): string =>
      graph.apply('Slice', [value, from, to, graph.integers(-1)]);
    const shifted = slice(this.reshape(scores, 0, 0, -1), length, graph.integers(Number.MAX_SAFE_INTEGER));
    const shape = graph.apply('Concat', [graph.integers(0, 0), length, graph.integers(-1)], { axis: 0 });
    return slice(graph.apply('Reshape', [shifted, shape]), graph.integers(0), length);
  }

  private dense(value: string, name: string): string {
    const { graph } = this;
    const product = graph.apply('MatMul', [
      value,
      graph.apply('Transpose', [this.weights(`${name}.weight`)]),
    ]);
    return graph.apply('Add', [product, this.weights(`${name}.bias`)]);
  }

  private norm(value: string, name: string): string {
    const [scale, bias] = [this.weights(`${name}.LayerNorm.weight`), this.weights(`${name}.LayerNorm.bias`)];
    return this.graph.apply('LayerNormalization', [value, scale, bias], NORM);
  }

  private reshape(value: string, ...shape: number[]): string {
    return this.graph.apply('Reshape', [value, this.graph.integers(...shape)]);
  }

  private weights(name: string): string {
    return this.graph.apply('Cast', [this.graph.stored(this.tensor(name))], { to: TYPE.float });
  }
}

/** Builds the graph, whose one output has the probability of each label, for each row of `tokens`. */
export function debertaGraph(tensor: (name: string) => StoredTensor): Buffer {
  const model = new Deberta(tensor);
  return model.graph.model(model.probabilities());
}
