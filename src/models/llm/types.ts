/** One request to a language model. */
export interface Question {
  /** The system message. It must describe the answer's form, since some servers hide the schema from the model. */
  instructions: string;
  /** The user message, which is sent as JSON. */
  input: object;
  /** A strict JSON schema: every property is required, no other is allowed, and none has a limit. */
  answerSchema: object;
}

/** Says for each kind of failure whether it concerns only the question that was asked, or all questions. */
const SCOPES = {
  refused: 'question',
  'cut-off': 'question',
  'invalid-answer': 'question',
  'too-long': 'question',
  failed: 'question',
  'no-credit': 'all',
  'wrong-key': 'all',
  'rate-limit': 'all',
  unreachable: 'all',
  budget: 'all',
} as const;

export type FailureKind = keyof typeof SCOPES;

/** A question got no usable answer. The message gives the problem and the cure, and holds no secret. */
export class LanguageModelError extends Error {
  readonly scope: 'question' | 'all';
  /** The message without the endpoint's or the command's own words, which may quote a post. It may be stored. */
  readonly summary: string;

  constructor(
    readonly kind: FailureKind,
    readonly problem: string,
    readonly cure: string,
    detail = '',
  ) {
    super(`${problem}${detail && ` (${detail})`}. ${cure}`);
    this.summary = `${problem}. ${cure}`;
    this.scope = SCOPES[kind];
  }
}

/** What an endpoint or a command returned. An answer with a `failure` is of no use, but it was paid for. */
export interface Completion {
  text: string;
  tokens?: number | undefined;
  failure?: LanguageModelError | undefined;
}

/** Sends one question. It rejects with a `LanguageModelError` where no answer came. */
export type Transport = (question: Question) => Promise<Completion>;

/** English prose has about four characters to a token, and JSON with numbers and markup has fewer. */
export const CHARACTERS_PER_TOKEN = 3.5;

/** Estimates the tokens of a question's prompt, without its answer. */
export function estimateTokens({ instructions, input }: Question): number {
  return Math.ceil((instructions.length + JSON.stringify(input).length) / CHARACTERS_PER_TOKEN);
}
