// This is the one place that touches ONNX Runtime, which is loaded from the models' folder.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { RUNTIME } from '../pins';
import { runtimeName } from '../runtime';

interface Runtime {
  Tensor: new (type: 'int64', values: BigInt64Array, shape: number[]) => object;
  InferenceSession: {
    create: (
      model: string | Uint8Array,
      options: object,
    ) => Promise<{
      run: (inputs: Record<string, object>) => Promise<Record<string, { data: Float32Array }>>;
    }>;
  };
}

/** A session takes lists or tables of whole numbers, and gives the first output as one list. */
export type Session = (inputs: Record<string, number[] | number[][]>) => Promise<Float32Array>;

export async function openSession(
  folder: string,
  model: string | Uint8Array,
  { threads, weightsFolder }: { threads: number; weightsFolder?: string },
): Promise<Session> {
  const load = createRequire(join(folder, runtimeName(RUNTIME), 'node_modules', 'index.js'));
  const { Tensor, InferenceSession } = load('./onnxruntime-node') as Runtime;
  const session = await InferenceSession.create(model, {
    intraOpNumThreads: threads,
    extra: {
      session: {
        intra_op: { allow_spinning: '0' },
        ...(weightsFolder && { model_external_initializers_file_folder_path: weightsFolder }),
      },
    },
  });
  const tensorOf = (values: number[] | number[][]): object => {
    const [first] = values;
    const shape = Array.isArray(first) ? [values.length, first.length] : [values.length];
    return new Tensor('int64', BigInt64Array.from(values.flat(), BigInt), shape);
  };
  return async (inputs) => {
    const tensors = Object.entries(inputs).map(([name, values]) => [name, tensorOf(values)] as const);
    return Object.values(await session.run(Object.fromEntries(tensors)))[0]?.data ?? new Float32Array();
  };
}
