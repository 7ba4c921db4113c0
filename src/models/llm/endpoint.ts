// Asks an OpenAI-compatible endpoint for a chat completion.
import * as z from 'zod';
import { causeOf, codeOf, messageOf } from '../../base/errors';
import { retryAfterMs } from '../../base/retry-after';
import { userAgent } from '../../base/user-agent';
import type { World } from '../../base/world';
import { classifyError, type ErrorResponse, errorSchema, modelFailure } from './failures';
import { errorExcerpt, secretsFor } from './secrets';
import { KEY_VARIABLE, type LlmSettings } from './settings';
import { type Completion, estimateTokens, type LanguageModelError, type Question } from './types';

/** The waits before each retry, where the endpoint names none. Rate limits are mostly counted by the minute. */
const WAITS_MS = { failed: [500, 2000], limited: [2000, 5000, 15_000, 30_000, 60_000, 60_000] };
const LONGEST_WAIT_MS = 300_000;
/** A server that cuts a prompt keeps about half of its context, and none has a context under 2,048 tokens. */
const SHORTEST_CUT_PROMPT = 1024;
const CONNECTION_CLOSED = /RESET|SOCKET|EPIPE/;

const count = z.number().nonnegative().catch(0);
const optionalText = z.string().nullish();
const completionSchema = z.object({
  choices: z
    .array(
      z.object({
        finish_reason: optionalText,
        message: z.object({ content: optionalText, refusal: optionalText }).nullish(),
      }),
    )
    .min(1),
  usage: z.object({ prompt_tokens: count, completion_tokens: count, total_tokens: count }).nullish(),
});

/** A request that failed. `retry` names its list of waits, where another try may succeed. */
interface FailedRequest {
  error: LanguageModelError;
  retry?: keyof typeof WAITS_MS | undefined;
  waitMs?: number | undefined;
}

function parseJson(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** Gemini names its wait in the body and sends no header. */
function retryDelayMs(body: string): number | undefined {
  const seconds = /"retryDelay"\s*:\s*"(\d+(?:\.\d+)?)s"/.exec(body)?.[1];
  return seconds === undefined ? undefined : Math.ceil(Number(seconds) * 1000);
}

export class Endpoint {
  private readonly url: URL;
  private readonly key: string;
  private readonly secrets: string[];
  /** Servers that predate `max_completion_tokens` refuse it, and no server takes both. */
  private limitName: 'max_completion_tokens' | 'max_tokens' = 'max_completion_tokens';

  constructor(
    private readonly settings: LlmSettings,
    private readonly world: World,
  ) {
    this.url = new URL(settings.url ?? '');
    this.url.pathname = this.url.pathname.replace(/(\/chat\/completions)?\/?$/, '/chat/completions');
    this.key = world.env[KEY_VARIABLE]?.trim() ?? '';
    this.secrets = secretsFor(settings, world.env);
  }

  async complete(question: Question): Promise<Completion> {
    // `fetch` would refuse such a key too, but with the key in its message.
    if (/[^ -~]/.test(this.key)) throw modelFailure('wrong-key', 'it has a line break or a stray character');
    for (let retries = 0; ; retries++) {
      const result = await this.request(question);
      if (!('error' in result)) return result;
      const usual = result.retry && WAITS_MS[result.retry][retries];
      const wait = result.waitMs ?? usual ?? 0;
      if (usual === undefined || wait > LONGEST_WAIT_MS) throw result.error;
      const problem =
        result.retry === 'limited' ? 'The language model limits the rate' : result.error.problem;
      this.world.log.info(`${problem}. Trying again in ${Math.ceil(wait / 1000)} s.`);
      await this.world.sleep(wait);
    }
  }

  private async request(question: Question): Promise<Completion | FailedRequest> {
    const { limitName } = this;
    const signal = AbortSignal.timeout(this.settings.timeout_seconds * 1000);
    let response: Response, body: string;
    try {
      // A server may close an idle connection just as it is used again. That is no failure, and a new one mends it.
      response = await this.post(question, signal).catch((error: unknown) => {
        if (!CONNECTION_CLOSED.test(codeOf(causeOf(error)) ?? '')) throw error;
        return this.post(question, signal);
      });
      body = await response.text();
    } catch (error) {
      return this.networkFailure(error, signal);
    }
    const json = parseJson(body);
    const completion = completionSchema.safeParse(json).data;
    if (response.ok && completion) return this.readCompletion(completion, question);

    const { message = body, code } = errorSchema.safeParse(json).data?.error ?? {};
    // OpenRouter may send an error with status 200, and the real status as its code.
    const status = response.ok && Number(code) >= 400 ? Number(code) : response.status;
    if ([400, 422].includes(status) && limitName !== 'max_tokens' && body.includes(limitName)) {
      this.limitName = 'max_tokens';
      return this.request(question);
    }
    const waitMs = retryAfterMs(response.headers, this.world.now) ?? retryDelayMs(body);
    return this.httpFailure({ status, body, waitMs }, message);
  }

  private post(
    { instructions, input, answerSchema: schema }: Question,
    signal: AbortSignal,
  ): Promise<Response> {
    return this.world.fetch(this.url.href, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'user-agent': userAgent(this.world.env),
        ...(this.key && { authorization: `Bearer ${this.key}` }),
      },
      body: JSON.stringify({
        model: this.settings.model,
        messages: [
          { role: 'system', content: instructions },
          { role: 'user', content: JSON.stringify(input) },
        ],
        [this.limitName]: this.settings.max_answer_tokens,
        response_format: { type: 'json_schema', json_schema: { name: 'answer', strict: true, schema } },
      }),
      // A redirect could take the key and the post to a host that nobody configured.
      redirect: 'manual',
      signal,
    });
  }

  private networkFailure(error: unknown, signal: AbortSignal): FailedRequest {
    const cause = causeOf(error);
    const code = codeOf(cause) ?? errorExcerpt(messageOf(cause), this.secrets);
    if (signal.aborted || /(HEADERS|BODY)_TIMEOUT/.test(code))
      return { error: modelFailure('failed', 'it did not answer in time') };
    // One question can make a server drop the connection, so that does not count against all of them.
    const kind = CONNECTION_CLOSED.test(code) ? 'failed' : 'unreachable';
    return { error: modelFailure(kind, `${this.url.host}: ${code}`), retry: 'failed' };
  }

  private httpFailure(response: ErrorResponse, message: string): FailedRequest {
    const { status, waitMs } = response;
    const kind = classifyError(response);
    const said = status >= 300 && status < 400 ? 'a redirect, which is never followed' : message;
    const error = modelFailure(
      kind,
      errorExcerpt(`${this.url.host} answered ${status}: ${said}`, this.secrets),
    );
    if (kind === 'rate-limit') return { error, retry: 'limited', waitMs };
    return kind === 'failed' && (status === 408 || status >= 500)
      ? { error, retry: 'failed', waitMs }
      : { error };
  }

  private readCompletion(
    { choices, usage }: z.infer<typeof completionSchema>,
    question: Question,
  ): Completion {
    const { message, finish_reason: finish } = choices[0] ?? {};
    const [read, sent] = [usage?.prompt_tokens ?? 0, estimateTokens(question)];
    // Gemini leaves its reasoning out of the completion's count, but not out of the total.
    const total = Math.max(usage?.total_tokens ?? 0, read + (usage?.completion_tokens ?? 0));
    const completion = { text: message?.content ?? '', tokens: total || undefined };
    const failed = (...failure: Parameters<typeof modelFailure>): Completion => ({
      ...completion,
      failure: modelFailure(...failure),
    });
    if (read >= SHORTEST_CUT_PROMPT && read < sent / 2)
      return failed('too-long', `it cut the prompt in silence, and read ${read} of about ${sent} tokens`);
    if (message?.refusal) return failed('refused', errorExcerpt(message.refusal, this.secrets));
    if (/^(content_filter|refusal)/.test(finish ?? '')) return failed('refused', 'a content filter');
    if (finish === 'length') return failed('cut-off');
    return finish === 'error' ? failed('failed', 'its provider reported an error') : completion;
  }
}
