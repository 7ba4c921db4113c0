// Fetches one pinned file from the hub. The bytes so far stay in a ".part" file, where the next try resumes.
import { closeSync, constants, mkdirSync, openSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, codeOf, messageOf } from '../base/errors';
import { address } from '../base/fields';
import { retryAfterMs } from '../base/retry-after';
import { userAgent } from '../base/user-agent';
import type { World } from '../base/world';
import { checkFile, nameOf } from './folder';
import type { PinnedFile } from './pins';
import { ModelsUnavailable } from './types';

const HUB = 'https://huggingface.co';
/** The waits after tries that brought no bytes. The hub counts requests over five minutes, so a 429 waits longer. */
const WAITS_MS = { failed: [500, 2000], limited: [5000, 20_000, 60_000, 120_000] };
const LONGEST_WAIT_MS = 300_000;
const IDLE_TIMEOUT_MS = 60_000;
const MEGABYTE = 1_000_000;
const PROGRESS_STEP = 40 * MEGABYTE;
const NEXT_STEP =
  'Try again later, or set HF_ENDPOINT to a mirror or AURORA_MONITOR_MODELS to a folder that has the models.';

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)} MB`;

/** A request that failed, and is worth a retry. */
interface RetryableFailure {
  kind: keyof typeof WAITS_MS;
  cause: string;
  askedWaitMs?: number | undefined;
}

function hubAddress({ env }: World): string {
  const hub = address.safeParse(env.HF_ENDPOINT?.trim() ? env.HF_ENDPOINT : HUB);
  if (hub.success && !new URL(hub.data).username) return hub.data;
  throw new ModelsUnavailable(`HF_ENDPOINT is no plain address. Write it like ${HUB}, or unset it.`);
}

/** Returns the time until the hub's rate limit is reset, from a header such as `RateLimit: "resolvers";r=0;t=55`. */
function rateLimitResetMs(headers: Headers): number | undefined {
  const seconds = /;\s*t=(\d+)/.exec(headers.get('ratelimit') ?? '')?.[1];
  return seconds === undefined ? undefined : Number(seconds) * 1000;
}

class Download {
  private readonly part: string;
  private readonly hub: string;

  constructor(
    private readonly file: PinnedFile,
    private readonly path: string,
    private readonly world: World,
    private readonly signal: AbortSignal,
  ) {
    this.part = `${path}.part`;
    this.hub = hubAddress(world);
  }

  async complete(): Promise<void> {
    mkdirSync(dirname(this.path), { recursive: true });
    const resumed = this.bytesOnDisk > 0;
    await this.fetchRest();
    if ((await checkFile(this.part, this.file)) === 'intact') {
      renameSync(this.part, this.path);
      return;
    }
    // Another process may have completed it meanwhile.
    if ((await checkFile(this.path, this.file)) === 'intact') return;
    rmSync(this.part, { force: true });
    // The damage may be in the bytes that an earlier run left, so start again.
    if (resumed) return this.complete();
    throw this.failure('sent a file that does not have the pinned hash');
  }

  private get bytesOnDisk(): number {
    return statSync(this.part, { throwIfNoEntry: false })?.size ?? 0;
  }

  private failure(cause: string): ModelsUnavailable {
    const { host } = new URL(this.hub);
    return new ModelsUnavailable(`${nameOf(this.file)} could not be fetched: ${host} ${cause}. ${NEXT_STEP}`);
  }

  private async fetchRest(): Promise<void> {
    for (let retries = 0, before = this.bytesOnDisk; before < this.file.bytes; before = this.bytesOnDisk) {
      const failed = await this.request(before);
      if (!failed) return;
      this.signal.throwIfAborted();
      if (this.bytesOnDisk > before) retries = 0;
      const usual = WAITS_MS[failed.kind][retries++];
      const wait = failed.askedWaitMs ?? usual ?? 0;
      if (wait > LONGEST_WAIT_MS)
        throw this.failure(`${failed.cause}, and asks for a wait of ${Math.ceil(wait / 60_000)} minutes`);
      if (usual === undefined) throw this.failure(failed.cause);
      this.world.log.info(`The hub ${failed.cause}. Trying again in ${Math.ceil(wait / 1000)} s.`);
      await this.world.sleep(wait, this.signal);
    }
  }

  private async request(from: number): Promise<RetryableFailure | undefined> {
    const { file, world } = this;
    const token = world.env.HF_TOKEN?.trim();
    const aborter = new AbortController();
    const idleTimer = setTimeout(() => aborter.abort(new Error('it fell silent')), IDLE_TIMEOUT_MS);
    try {
      const response = await world.fetch(`${this.hub}/${file.model}/resolve/${file.commit}/${file.path}`, {
        headers: {
          'user-agent': userAgent(world.env),
          'accept-encoding': 'identity',
          // `fetch` drops this header when the hub redirects to another origin, such as its file store.
          ...(token && { authorization: `Bearer ${token}` }),
          ...(from > 0 && { range: `bytes=${from}-` }),
        },
        signal: AbortSignal.any([this.signal, aborter.signal]),
      });
      const { status, headers } = response;
      if (status === 429 || status >= 500) {
        const askedWaitMs =
          retryAfterMs(headers, world.now) ?? (status === 429 ? rateLimitResetMs(headers) : undefined);
        return { kind: status === 429 ? 'limited' : 'failed', cause: `answered ${status}`, askedWaitMs };
      }
      if (token && status === 401)
        throw this.failure('did not accept HF_TOKEN, which must be renewed or unset');
      if (!response.ok) throw this.failure(`answered ${status}`);
      await this.save(response, status === 206 ? from : 0, idleTimer);
      return undefined;
    } catch (error) {
      // A system error, such as a full disk, is not the hub's fault and is not retried.
      if (error instanceof ModelsUnavailable || (error instanceof Error && 'syscall' in error)) throw error;
      const cause = causeOf(error);
      return { kind: 'failed', cause: `gave no whole answer (${codeOf(cause) ?? messageOf(cause)})` };
    } finally {
      clearTimeout(idleTimer);
      aborter.abort();
    }
  }

  private async save({ body }: Response, from: number, idleTimer: NodeJS.Timeout): Promise<void> {
    const { file, world } = this;
    const show = (done: number): void =>
      world.log.info(
        `Fetching ${nameOf(file)}: ${Math.floor((100 * done) / file.bytes)}% of ${megabytes(file.bytes)}.`,
      );
    const descriptor = openSync(this.part, constants.O_WRONLY | constants.O_CREAT);
    try {
      let done = from;
      show(done);
      for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
        idleTimer.refresh();
        done += writeSync(descriptor, chunk, 0, chunk.length, done);
        if (done > file.bytes) return;
        if (done % PROGRESS_STEP < chunk.length && done >= PROGRESS_STEP) show(done);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}

/** Downloads a file, which appears at `path` only once it is complete and has its pinned hash. */
export function download(file: PinnedFile, path: string, world: World, signal: AbortSignal): Promise<void> {
  return new Download(file, path, world, signal).complete();
}
