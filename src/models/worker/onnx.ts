// Writes an ONNX graph. The field numbers are those of onnx.proto.

const IR_VERSION = 9;
const OPSET = 20;

export const TYPE = { float: 1, int64: 7, half: 10 } as const;

type NodeAttributes = Record<string, number | number[] | { float: number }>;

/** A tensor that stays where it is, in a file beside the graph. */
export interface StoredTensor {
  type: number;
  shape: number[];
  file: string;
  offset: number;
  length: number;
}

function varint(value: number): Buffer {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  return Buffer.from([...bytes, Number(rest)]);
}

type ProtobufField = [number: number, value: number | string | Buffer];

/** Encodes a protocol buffer of whole numbers, strings and inner messages. */
function message(...fields: ProtobufField[]): Buffer {
  return Buffer.concat(
    fields.flatMap(([number, value]) => {
      if (typeof value === 'number') return [varint(number << 3), varint(value)];
      const bytes = Buffer.from(value);
      return [varint((number << 3) | 2), varint(bytes.length), bytes];
    }),
  );
}

const each = (number: number, values: readonly ProtobufField[1][]): ProtobufField[] =>
  values.map((value) => [number, value]);
const floatBytes = (value: number): Buffer => Buffer.from(Float32Array.of(value).buffer);

function attribute([name, value]: [string, NodeAttributes[string]]): Buffer {
  if (typeof value === 'number') return message([1, name], [3, value], [20, 2]);
  if (Array.isArray(value)) return message([1, name], ...each(8, value), [20, 7]);
  return Buffer.concat([message([1, name], [20, 1]), varint((2 << 3) | 5), floatBytes(value.float)]);
}

const typed = (name: string, type: number): Buffer =>
  message([1, name], [2, message([1, message([1, type])])]);

/** Builds a graph. Each method returns the name of the value that it adds. */
export class Graph {
  private readonly fields: ProtobufField[] = [];

  input(name: string, type: number): string {
    this.fields.push([11, typed(name, type)]);
    return name;
  }

  integers(...values: number[]): string {
    return this.add(5, (name) => message([1, values.length], [2, TYPE.int64], ...each(7, values), [8, name]));
  }

  float(value: number): string {
    return this.add(5, (name) => message([2, TYPE.float], [8, name], [9, floatBytes(value)]));
  }

  stored({ type, shape, file, offset, length }: StoredTensor): string {
    const place = Object.entries({ location: file, offset, length }).map(([key, value]) =>
      message([1, key], [2, String(value)]),
    );
    return this.add(5, (name) =>
      message(...each(1, shape), [2, type], [8, name], ...each(13, place), [14, 1]),
    );
  }

  apply(operator: string, inputs: string[], attributes: NodeAttributes = {}): string {
    const settings = each(5, Object.entries(attributes).map(attribute));
    return this.add(1, (name) => message(...each(1, inputs), [2, name], [4, operator], ...settings));
  }

  /** Returns the bytes of a model with this graph and one output. */
  model(output: string): Buffer {
    const graph = message(...this.fields, [2, 'graph'], [12, typed(output, TYPE.float)]);
    return message([1, IR_VERSION], [7, graph], [8, message([2, OPSET])]);
  }

  private add(field: number, write: (name: string) => Buffer): string {
    const name = `v${this.fields.length}`;
    this.fields.push([field, write(name)]);
    return name;
  }
}
