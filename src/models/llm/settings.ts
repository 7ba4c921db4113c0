import * as z from 'zod';
import { address, listOf, mapping, text, wholeNumber } from '../../base/fields';

/** The environment variable that holds the endpoint's key. */
export const KEY_VARIABLE = 'AURORA_MONITOR_LLM_KEY';

/** The keys of `match.llm`. */
export const llmSettings = mapping({
  url: address
    .refine((url) => !/^https?:\/\/[^/?#]*@/i.test(url), `must hold no key; set ${KEY_VARIABLE} instead`)
    .optional()
    .describe('An OpenAI-compatible endpoint, without `/chat/completions`.'),
  model: text.optional().describe("The model's name at that endpoint."),
  command: listOf(z.string())
    .refine(([program]) => Boolean(program?.trim()), 'must begin with a program')
    .optional()
    .describe('A program and its arguments, in place of `url` and `model`.'),
  env: listOf(text).default([]).describe('The variables handed to that command, beside `PATH` and `HOME`.'),
  max_tokens_per_run: wholeNumber()
    .default(1_000_000)
    .describe('The tokens that one run may spend. The other posts wait for later runs.'),
  max_minutes_per_run: wholeNumber(0, 1440)
    .default(30)
    .describe('The time after which a run asks no more, so that it commits before its job ends.'),
  sources: listOf(text)
    .optional()
    .describe('The sources whose text may be sent. By default, those whose text may be stored.'),
  max_answer_tokens: wholeNumber(1)
    .default(16_000)
    .describe("The limit on one answer, the model's reasoning included."),
  concurrency: wholeNumber(1, 32).default(4).describe('The questions that are asked at once.'),
  timeout_seconds: wholeNumber(1, 3600).default(300).describe('The time that one question may take.'),
}).superRefine(({ url, model, command }, context) => {
  if (command && url) context.addIssue({ code: 'custom', message: 'takes a url or a command, not both' });
  else if (!command && !(url && model))
    context.addIssue({ code: 'custom', message: 'needs a url and a model, or else a command' });
});

export type LlmSettings = z.infer<typeof llmSettings>;
