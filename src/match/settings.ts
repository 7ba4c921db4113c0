import type { z } from 'zod';
import { flag, listOf, mapping, text, wholeNumber } from '../base/fields';
import { llmSettings } from '../models/llm/settings';

export const matchSettings = mapping({
  meaning: flag
    .default(false)
    .describe('Whether local models read meaning too. They are a download of 520 MB.'),
  meaning_minutes: wholeNumber(0, 1440)
    .default(20)
    .describe('The time that the models may take in one run. After it, words alone go on.'),
  llm: llmSettings.optional(),
  other_editions: listOf(text)
    .default([])
    .describe('Names of editions that the manual does not describe. A passage about one draws no comment.'),
});

export type MatchSettings = z.infer<typeof matchSettings>;
