// These schemas define what the monitor stores; docs/reference/state.md describes it. Each version only adds to the
// one before, so one schema opens them all.
import * as z from 'zod';
import { progressSchema, type Tally, tallySchema } from '../ledger/progress';
import { decisionSchema, findingSchema, knownClaimSchema, ORIGINS } from '../ledger/types';
import { settleSchema } from './settle';

export const STATE_VERSION = 3;

const day = z.iso.date();
const count = z.int().nonnegative();
const words = z.array(z.string());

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

const sourceStateSchema = progressSchema.extend({
  /** How far the source has been read, in its type's own format. */
  cursor: z.unknown().optional(),
  /** A backfill has begun, and the daily runs go on with it. */
  backfilling: z.boolean().optional(),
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

export type EvidenceLine = z.infer<typeof evidenceLineSchema>;
export type HeldFindings = z.infer<typeof heldSchema>;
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
