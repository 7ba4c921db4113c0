// One question to the model and the form of its answer. Users may put any program behind it, so fields are only added.
import * as z from 'zod';
import { groupBy } from '../../../base/lists';
import type { Span } from '../../../manual/types';
import type { Question } from '../../../models/llm/types';
import type { ParsedPost } from '../../retrieve/parsed-post';
import type { Entry } from './entries';
import { INSTRUCTIONS } from './instructions';

const PRECEDING_CHARACTERS = 400;
const VERDICTS = ['supports', 'partly', 'contradicts'] as const;

/** A question about one part of a post, with what its answer's ids and quotes refer to. */
export interface Exchange {
  question: Question;
  parsed: ParsedPost;
  part: Span;
  entriesById: ReadonlyMap<string, Entry>;
}

const strictObject = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const TEXT = { type: 'string' };
const TEXT_OR_NULL = { type: ['string', 'null'] };

/** The quote and the reason come first, so that a model has written them when it decides. */
const ANSWER_SCHEMA = strictObject({
  verdicts: {
    type: 'array',
    items: strictObject({
      id: TEXT,
      quote: TEXT,
      reason: TEXT,
      verdict: { type: 'string', enum: VERDICTS },
      sure: { type: 'boolean' },
      replacement: TEXT_OR_NULL,
    }),
  },
  news: { type: 'array', items: strictObject({ near: TEXT_OR_NULL, quote: TEXT, reason: TEXT }) },
});

const verdictSchema = z.object({
  id: z.string(),
  verdict: z.enum(VERDICTS),
  sure: z.boolean(),
  quote: z.string(),
  reason: z.string().nullish(),
  replacement: z.string().nullish(),
});

const newsSchema = z.object({ near: z.string().nullish(), quote: z.string(), reason: z.string().nullish() });

/** A malformed entry becomes `undefined`, so that it is counted and the others are kept. */
export const answerSchema = z.object({
  verdicts: z.array(verdictSchema.optional().catch(undefined)),
  news: z.array(newsSchema.optional().catch(undefined)).nullish(),
});

export type Answer = z.infer<typeof answerSchema>;

/** Sections come in the order of their best entry, and the statements of each in the order of the page. */
export function createExchange(parsed: ParsedPost, part: Span, entries: readonly Entry[]): Exchange {
  const entriesById = new Map<string, Entry>();
  const sections = [...groupBy(entries, ({ section }) => section)].map(([section, members]) => ({
    file: section?.file ?? '',
    heading: members[0]?.heading ?? '',
    statements: members
      .toSorted((one, other) => one.shown.line - other.shown.line)
      .map((entry, at, sorted) => {
        const id = `s${entriesById.size + 1}`;
        entriesById.set(id, entry);
        // A table's header is given once, with the first of its rows.
        const { columns } = entry.shown;
        const isRepeated = columns === sorted[at - 1]?.shown.columns;
        return { id, ...entry.shown, columns: isRepeated ? undefined : columns };
      }),
  }));
  const { title, author = '', text } = parsed.post;
  const post = {
    title,
    author,
    version: parsed.version(),
    precedingText: text.slice(Math.max(0, part.start - PRECEDING_CHARACTERS), part.start) || undefined,
    text: text.slice(part.start, part.end),
  };
  const question = { instructions: INSTRUCTIONS, input: { post, sections }, answerSchema: ANSWER_SCHEMA };
  return { question, parsed, part, entriesById };
}
