// Classifies and explains a model's failures. Providers use one status for different things, so the body counts too.
import * as z from 'zod';
import { KEY_VARIABLE } from './settings';
import { type FailureKind, LanguageModelError } from './types';

type ModelFault = Exclude<FailureKind, 'budget'>;

const errorBody = z.object({
  error: z.union([
    z.string().transform((message) => ({ message, code: undefined })),
    z.object({ message: z.string().default(''), code: z.unknown().optional() }),
  ]),
});

/** Gemini wraps the error in an array. */
export const errorSchema = z.preprocess((json): unknown => (Array.isArray(json) ? json[0] : json), errorBody);

/** An error as the endpoint sent it. */
export interface ErrorResponse {
  status: number;
  body: string;
  /** The wait that it asks for, in milliseconds. */
  waitMs: number | undefined;
}

const QUOTA_SPENT = /insufficient_quota|PerDay|per[- ]day/;
const CREDIT_SPENT = /credit balance|(spend|spending|usage) (limit|cap)/i;
const BAD_KEY = /API[ _]key (not valid|invalid|expired)|valid API key/i;
const MODERATED = /moderation|flagged|content_(filter|policy)/i;
const TOO_LONG =
  /exceed_context_size|context[_ ](length|size|window)|prompt is too long|token count.{0,40}exceeds|request too large/i;

export function classifyError({ status, body, waitMs }: ErrorResponse): ModelFault {
  if (status === 402 || (status === 429 && QUOTA_SPENT.test(body))) return 'no-credit';
  // Anthropic reports a spend limit with 400, or with a 429 that names no wait.
  if (status < 500 && waitMs === undefined && CREDIT_SPENT.test(body)) return 'no-credit';
  if (status === 413 || TOO_LONG.test(body)) return 'too-long';
  if (status === 429) return 'rate-limit';
  if ((status === 400 || status === 403) && MODERATED.test(body)) return 'refused';
  if (status === 401 || status === 403 || BAD_KEY.test(body)) return 'wrong-key';
  if (status < 300) return 'invalid-answer';
  return status < 400 || [404, 405, 410].includes(status) ? 'unreachable' : 'failed';
}

const EXPLANATIONS: Record<ModelFault, [problem: string, cure: string]> = {
  'no-credit': ['has no credit or quota left', 'Add credit, or raise the limit with the provider.'],
  'wrong-key': ['did not accept the key', `Set ${KEY_VARIABLE}, or the Action's llm-key, to a valid key.`],
  'rate-limit': ['keeps limiting the rate', 'Lower match.llm.concurrency, or try again later.'],
  'too-long': [
    'cannot take a prompt of this length',
    "Use a model with a longer context, or raise the account's tokens a minute or the server's context (OLLAMA_CONTEXT_LENGTH, llama-server --ctx-size).",
  ],
  refused: ['refused to answer', 'Read the post yourself, or use another model.'],
  'cut-off': ['cut its answer off', "Raise match.llm.max_answer_tokens, or the server's context."],
  'invalid-answer': ['gave no valid answer', 'Try the model with "aurora-monitor doctor", or use another.'],
  unreachable: ['could not be reached', 'Check match.llm.url and match.llm.model, and that the server runs.'],
  failed: [
    'failed',
    'If it rejects the request, check match.llm.model. Otherwise try again later, and if it is too slow, lower match.llm.concurrency or raise match.llm.timeout_seconds.',
  ],
};

/** Builds the error for a kind of failure. `detail` is outside text that is already redacted and short. */
export function modelFailure(kind: ModelFault, detail = ''): LanguageModelError {
  const [problem, cure] = EXPLANATIONS[kind];
  return new LanguageModelError(kind, `The language model ${problem}`, cure, detail);
}
