// These schemas define what the monitor stores; docs/reference/state.md describes it. Each version only adds to the
// one before, so one schema opens them all.
import * as z from 'zod';
import type { Tally } from '../ledger/progress';
import {
  ACTIONS,
  CATEGORIES,
  CONFIDENCES,
  type Decision,
  type Finding,
  JUDGES,
  type KnownClaim,
  OBSTACLES,
  ORIGINS,
  STANCES,
} from '../ledger/types';
import { AUTHORITIES } from '../ledger/item';
import { settleSchema } from './settle';

export const STATE_VERSION = 3;

const day = z.iso.date();
const count = z.int().nonnegative();
const words = z.array(z.string());

const claimSchema = z.object({
  id: z.string().optional(),
  text: z.string(),
  file: z.string().optional(),
  line: z.int().optional(),
});

const excerptSchema = z.object({
  quote: z.string(),
  author: z.string(),
  title: z.string(),
  url: z.string(),
  publishedAt: z.iso.datetime(),
  parentUrl: z.string().optional(),
  board: z.string().optional(),
  notes: words.optional(),
  seconds: count.optional(),
  linkOnly: z.boolean().optional(),
  conflict: z.object({ manual: z.string(), post: z.string() }).optional(),
  replacement: z.object({ from: z.string(), to: z.string() }).optional(),
  why: z.string().optional(),
});

export const findingSchema = z.object({
  id: z.string().regex(/^[0-9a-f]+$/),
  source: z.string(),
  item: z.string(),
  foundAt: z.iso.datetime(),
  origin: z.enum(ORIGINS),
  authority: z.enum(AUTHORITIES),
  score: z.number(),
  judge: z.enum(JUDGES).optional(),
  model: z.string().optional(),
  version: z.string().optional(),
  laterVersion: z.boolean().optional(),
  provisional: z.boolean().optional(),
  match: z
    .object({
      issue: z.int().optional(),
      claim: claimSchema,
      confidence: z.enum(CONFIDENCES),
      stance: z.enum(STANCES),
      sameWording: z.boolean().optional(),
      partial: z.boolean().optional(),
      others: z.array(z.object({ issue: z.int().optional(), claim: claimSchema })).optional(),
    })
    .optional(),
  triage: z
    .object({
      category: z.enum(CATEGORIES),
      section: z.object({ file: z.string(), heading: z.string(), line: z.int() }),
      statement: z.object({ text: z.string(), line: z.int() }).optional(),
      confidence: z.enum(CONFIDENCES).exclude(['medium']).optional(),
    })
    .optional(),
  excerpt: excerptSchema.optional(),
  withheld: z
    .object({
      start: count,
      length: count,
      hash: z.string(),
      sketch: z.string(),
      link: z.string(),
      author: z.string().optional(),
    })
    .optional(),
  comment: z
    .discriminatedUnion('status', [
      z.object({ status: z.literal('due') }),
      z.object({ status: z.literal('posted'), url: z.string() }),
      z.object({ status: z.literal('undeliverable'), why: z.enum(OBSTACLES) }),
    ])
    .optional(),
  listed: z.string().optional(),
  listedOn: day.optional(),
  superseded: z.object({ why: z.enum(['edit', 'judgement']), by: z.string().optional() }).optional(),
  copyOf: z.string().optional(),
  routedFrom: z.string().optional(),
}) satisfies z.ZodType<Finding>;

const decisionSchema = z.object({
  finding: z.string(),
  action: z.enum(ACTIONS),
  issue: z.int().optional(),
  by: z.string(),
  at: z.iso.datetime(),
  reply: z.string(),
}) satisfies z.ZodType<Decision>;

const knownClaimSchema = z.object({
  id: z.string(),
  text: z.string(),
  file: z.string(),
  line: z.int().optional(),
  issues: z.array(z.int()),
  gone: z.boolean().optional(),
}) satisfies z.ZodType<KnownClaim>;

/** The words' findings on one text that waits for the language model. A later line without `findings` ends the hold. */
const heldSchema = z.object({
  id: z.string(),
  source: z.string(),
  item: z.string(),
  origin: z.enum(ORIGINS),
  since: day,
  findings: z.array(findingSchema).optional(),
});

export const evidenceLineSchema = z.discriminatedUnion('type', [
  findingSchema.extend({ type: z.literal('finding') }),
  decisionSchema.extend({ type: z.literal('decision') }),
  knownClaimSchema.extend({ type: z.literal('claim') }),
  heldSchema.extend({ type: z.literal('held') }),
]);

const tallySchema = z.object({
  scanned: count,
  transcripts: count,
  skipped: count,
  malformed: count,
  unlisted: count,
});

const answerLineSchema = z.object({
  /** The finding that the command named. */
  id: z.string().optional(),
  /** The line's Markdown. It is absent while the line waits for the result of a write. */
  text: z.string().optional(),
  awaits: z.enum(['comment', 'issue', 'withdrawal']).optional(),
  /** The finding that the write is for, if that is not the one that was named. */
  of: z.string().optional(),
});

/** A reply whose commands are recorded, and that waits for its answer. */
const requestSchema = z.object({
  reply: z.string(),
  by: z.string(),
  at: z.iso.datetime(),
  place: z.union([z.object({ discussion: z.string(), thread: z.string() }), z.object({ issue: z.int() })]),
  lines: z.array(answerLineSchema),
});

/** A quote that is to be taken out of its comment. */
const withdrawalSchema = z.object({
  finding: z.string(),
  issue: z.int(),
  why: z.enum(['wrong', 'deleted', 'edited']),
});

const sourceStateSchema = z.object({
  type: z.string(),
  /** How far the source has been read, in its type's own format. */
  cursor: z.unknown().optional(),
  startedOn: day,
  /** The Sunday up to which digests are posted. Absent until the first backfill is complete. */
  digestedThrough: day.optional(),
  /** A backfill has begun, and the daily runs go on with it. */
  backfilling: z.boolean().optional(),
  /** The date of a backfill's report that is still to be posted. */
  reportDue: day.optional(),
  health: z.object({
    lastSuccess: day.optional(),
    failingSince: day.optional(),
    reason: z.string().optional(),
  }),
  tallies: z.object({ week: tallySchema, backfill: tallySchema }),
  /** The outbox: findings that await a comment, a digest or both. */
  findings: z.array(findingSchema),
  /** Hashes of the claims that this source's past has been matched against, joined by spaces. */
  claimsSeen: z.string().optional(),
  /** The models' last failure, for the digest that follows the one of the Sunday `after`. */
  wordsAlone: z.object({ on: day, after: day.optional(), cause: z.string() }).optional(),
  /** The language model's tokens, in all and in the last run that asked, and the posts that wait for it. */
  llm: z
    .object({
      tokens: count,
      lastTokens: count.optional(),
      waiting: count.optional(),
      cause: z.string().optional(),
      failingSince: day.optional(),
    })
    .optional(),
  requests: z.array(requestSchema).optional(),
  withdrawals: z.array(withdrawalSchema).optional(),
  handledReplies: words,
  /** The id of the newest comment on an issue or pull request that was looked at for commands. */
  commentsSeen: z.string().optional(),
  /** Links that another source may follow up, oldest first. */
  leads: words,
});

export const stateSchema = z.object({
  version: z.literal([1, 2, STATE_VERSION]),
  /** The years that have a file of evidence. */
  evidenceYears: z.array(z.int()).optional(),
  /** A hash of the manual's claims as the evidence last recorded them. */
  claimsRecorded: z.string().optional(),
  settle: settleSchema.optional(),
  sources: z.record(z.string(), sourceStateSchema),
});

export type EvidenceLine =
  | (Finding & { type: 'finding' })
  | (Decision & { type: 'decision' })
  | (KnownClaim & { type: 'claim' })
  | (HeldFindings & { type: 'held' });
export type HeldFindings = Omit<z.infer<typeof heldSchema>, 'findings'> & {
  findings?: Finding[] | undefined;
};
export type SourceState = z.infer<typeof sourceStateSchema>;
export type State = z.infer<typeof stateSchema>;
export type Shared = Omit<State, 'version' | 'sources' | 'evidenceYears'>;
export type AnswerLine = z.infer<typeof answerLineSchema>;
export type Request = z.infer<typeof requestSchema>;
export type Withdrawal = z.infer<typeof withdrawalSchema>;

export function emptyTally(): Tally {
  return { scanned: 0, transcripts: 0, skipped: 0, malformed: 0, unlisted: 0 };
}

export function emptySourceState(type: string, today: string): SourceState {
  const tallies = { week: emptyTally(), backfill: emptyTally() };
  return { type, startedOn: today, health: {}, tallies, findings: [], handledReplies: [], leads: [] };
}
