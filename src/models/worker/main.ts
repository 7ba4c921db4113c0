// This is the models' own process, bundled as action/models.mjs. Its argument is the models' folder.
import { messageOf } from '../../base/errors';
import { memoize } from '../../base/once';
import type { ModelTask } from '../pins';
import type { WorkerReply, WorkerRequest } from '../types';
import { RUNNERS } from './runners';

const [, , folder = ''] = process.argv;
const runnerFor = memoize((task: ModelTask) => RUNNERS[task](folder));

const send = (reply: WorkerReply): unknown => process.send?.(reply);

async function answer({ task, inputs }: WorkerRequest): Promise<void> {
  const run = await runnerFor(task);
  for await (const reply of run(inputs)) send(reply);
}

process.on('message', (request: WorkerRequest) => {
  answer(request).catch((error: unknown) => send({ error: messageOf(error) }));
});
process.on('disconnect', () => process.exit());
