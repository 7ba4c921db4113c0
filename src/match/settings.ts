import type { z } from 'zod';
import { listOf, mapping, text } from '../base/fields';

export const matchSettings = mapping({
  other_editions: listOf(text)
    .default([])
    .describe('Names of editions that the manual does not describe. A passage about one draws no comment.'),
});

export type MatchSettings = z.infer<typeof matchSettings>;
