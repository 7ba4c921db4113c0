// The models' own process, bundled as action/models.mjs. Its argument is the models' folder.
import { messageOf } from '../../base/errors';
import type { Job } from '../pins';
import type { Reply, Request } from './protocol';
import { type Reader, READERS } from './readers';

const [, , folder = ''] = process.argv;
const readers: Partial<Record<Job, Reader>> = {};

const send = (reply: Reply): unknown => process.send?.(reply);

async function answer({ job, inputs }: Request): Promise<void> {
  const read = (readers[job] ??= await READERS[job](folder));
  for await (const reply of read(inputs)) send(reply);
}

process.on('message', (request: Request) => {
  answer(request).catch((error: unknown) => send({ error: messageOf(error) }));
});
process.on('disconnect', () => process.exit());
