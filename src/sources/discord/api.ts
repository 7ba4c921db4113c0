import * as z from 'zod';
import { HttpError, isHtml, readJson } from '../../http/responses';
import type { Fetcher, HttpResponse } from '../../http/types';
import { PRODUCT, repositoryUrl } from '../../base/user-agent';
import { VERSION } from '../../base/package-version';
import { tryParseJson } from '../shared/lenient';
import { rateLimited, ServiceWideError } from '../shared/rate-limit';
import type { SourceContext } from '../source';
import { type QueryParameters, queryOf } from '../shared/paging';

export const TOKEN = 'DISCORD_BOT_TOKEN';
export const PAGE_SIZE = 100;
const UNKNOWN_CHANNEL = 10003;
const UNKNOWN_MESSAGE = 10008;

const LONGEST_WAIT_SECONDS = 120;
/** Bit 18 is the intent of a reviewed app, and bit 19 that of a small one. */
const MESSAGE_CONTENT = (1n << 18n) | (1n << 19n);

const CURES: Record<number, string> = {
  [UNKNOWN_CHANNEL]: 'unknown channel. Check the id under "channels"',
  [UNKNOWN_MESSAGE]: 'unknown message',
  40333: 'the request was blocked. The next run tries again',
  50001: 'missing access. Add the bot to the server, with View Channel and Read Message History there',
  50013: 'missing permission. The bot needs View Channel, Read Message History and Add Reactions there',
  50083: 'the thread is archived',
};

const errorSchema = z.object({ code: z.number().optional(), retry_after: z.number().min(0).optional() });
const applicationSchema = z.object({ flags: z.number().default(0) });

const errorIn = ({ text }: HttpResponse): z.infer<typeof errorSchema> =>
  tryParseJson(text, errorSchema) ?? {};

/** Discord refused one channel or message. `code` is its own error code. */
export class DiscordError extends HttpError {
  constructor(
    path: string,
    status: number,
    readonly code: number | undefined,
  ) {
    const cure = CURES[code ?? 0] ?? 'check the channel\'s id, the bot\'s permissions and "api_url"';
    super(`Discord refused ${path} (HTTP ${status}${code ? `, code ${code}` : ''}): ${cure}.`, status);
  }
}

export function isDeleted(error: unknown): boolean {
  return error instanceof DiscordError && (error.code === UNKNOWN_CHANNEL || error.code === UNKNOWN_MESSAGE);
}

export class DiscordApi {
  private readonly http: Fetcher;
  private readonly headers: Record<string, string>;
  private intent: Promise<void> | undefined;

  constructor(
    private readonly base: string,
    { http, world }: SourceContext,
  ) {
    this.http = rateLimited(http, world, {
      service: 'Discord',
      resetHeader: 'x-ratelimit-reset-after',
      longestWaitSeconds: LONGEST_WAIT_SECONDS,
      askedInBody: (response) => errorIn(response).retry_after,
    });
    this.headers = {
      authorization: `Bot ${world.env[TOKEN]?.trim().replace(/^Bot\s+/i, '') ?? ''}`,
      'user-agent': `DiscordBot (${repositoryUrl(world.env) ?? PRODUCT}, ${VERSION})`,
    };
  }

  /** Throws if the bot lacks the Message Content intent. Without it, every message arrives empty with no error. */
  requireIntent(): Promise<void> {
    return (this.intent ??= this.get('/applications/@me', applicationSchema).then(({ flags }) => {
      if ((BigInt(Math.trunc(flags)) & MESSAGE_CONTENT) !== 0n) return;
      throw new ServiceWideError(
        "The bot lacks the Message Content intent, so Discord would send every message empty. Switch it on under Bot in Discord's developer portal.",
      );
    }));
  }

  async get<Value>(path: string, schema: z.ZodType<Value>, query?: QueryParameters): Promise<Value> {
    return readJson(await this.send('GET', path, query), schema);
  }

  async put(path: string): Promise<void> {
    const { status } = await this.send('PUT', path);
    if (status >= 300) throw new HttpError(`Discord answered HTTP ${status}.`, status);
  }

  private async send(
    method: 'GET' | 'PUT',
    path: string,
    query: QueryParameters = {},
  ): Promise<HttpResponse> {
    const request = { method, headers: this.headers, robots: false };
    const response = await this.http.request(this.base + path + queryOf(query), request);
    const { status } = response;
    if (status === 401) {
      throw new ServiceWideError(
        `Discord refused the bot's token (HTTP 401). Reset it in Discord's developer portal, and set ${TOKEN} again.`,
      );
    }
    if (status >= 400 && status < 500 && !isHtml(response))
      throw new DiscordError(path, status, errorIn(response).code);
    return response;
  }
}
