// This is the models' own process, bundled as action/models.mjs. Its argument is the models' folder.
import { messageOf } from '../../base/errors';
import type { ModelTask } from '../pins';
import type { WorkerReply, WorkerRequest } from './protocol';
import { type ModelRunner, RUNNERS } from './runners';

const [, , folder = ''] = process.argv;
const runners: Partial<Record<ModelTask, ModelRunner>> = {};

const send = (reply: WorkerReply): unknown => process.send?.(reply);

async function answer({ task, inputs }: WorkerRequest): Promise<void> {
  const run = (runners[task] ??= await RUNNERS[task](folder));
  for await (const reply of run(inputs)) send(reply);
}

process.on('message', (request: WorkerRequest) => {
  answer(request).catch((error: unknown) => send({ error: messageOf(error) }));
});
process.on('disconnect', () => process.exit());
