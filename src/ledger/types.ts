// The ledger's records. Each schema gives a type, and checks the stored form as it is read.
import * as z from 'zod';
import { AUTHORITIES } from './item';

const CONFIDENCES = ['high', 'medium', 'low'] as const;
const STANCES = ['supports', 'contradicts', 'unclear'] as const;
const JUDGES = ['words', 'meaning', 'llm'] as const;
export const CATEGORIES = ['correction', 'new coverage', 'version change', 'expanded detail'] as const;
export const ORIGINS = ['run', 'backfill', 'look-back', 'decision'] as const;
export const ACTIONS = ['issue', 'route', 'accept', 'dismiss', 'wrong', 'cite', 'fix'] as const;
/** Why an issue cannot take a comment. */
const OBSTACLES = ['closed', 'locked', 'deleted', 'transferred'] as const;

export type Confidence = (typeof CONFIDENCES)[number];
export type Stance = (typeof STANCES)[number];
export type JudgeName = (typeof JUDGES)[number];
export type Category = (typeof CATEGORIES)[number];
export type Obstacle = (typeof OBSTACLES)[number];

const count = z.int().nonnegative();

/** What each side says where they disagree, such as "5%" and "10%". */
const conflictSchema = z.object({ manual: z.string(), post: z.string() });

/** The correction that a judge proposes for a statement. An edit changes only the words in which the two differ. */
const replacementSchema = z.object({
  /** The whole statement as the judge saw it: plain text, or Markdown without references and marker. */
  from: z.string(),
  /** The whole statement as it should read, in the same form. */
  to: z.string(),
});

const storedClaimSchema = z.object({
  /** The id is also absent in format version 1. */
  id: z.string().optional(),
  text: z.string(),
  file: z.string().optional(),
  line: z.int().optional(),
});

/** A claim as a finding holds it. `file` and `line` are absent where it comes from an issue's own text. */
export interface ClaimRef extends z.infer<typeof storedClaimSchema> {
  /** A table's rows with their column names. The ledger sets this, and it is never stored. */
  words?: string;
}

const claimRefSchema: z.ZodType<ClaimRef> = storedClaimSchema;

/** A claim as the last run saw it. The next run uses this to find the claim again. */
export const knownClaimSchema = z.object({
  id: z.string(),
  text: z.string(),
  file: z.string(),
  line: z.int().optional(),
  issues: z.array(z.int()),
  gone: z.boolean().optional(),
});

/** Everything in a finding that comes from the item itself. */
const excerptSchema = z.object({
  quote: z.string(),
  author: z.string(),
  title: z.string(),
  url: z.string(),
  publishedAt: z.iso.datetime(),
  /** The topic's address, or a video's channel's. */
  parentUrl: z.string().optional(),
  board: z.string().optional(),
  notes: z.array(z.string()).optional(),
  /** Where in a video the quote starts. */
  seconds: count.optional(),
  /** The author has not agreed to be named or quoted. */
  linkOnly: z.boolean().optional(),
  conflict: conflictSchema.optional(),
  replacement: replacementSchema.optional(),
  /** The judge's reason, as a sentence. */
  why: z.string().optional(),
});

const matchSchema = z.object({
  /** The issue is absent for a claim that names none. */
  issue: z.int().optional(),
  claim: claimRefSchema,
  confidence: z.enum(CONFIDENCES),
  stance: z.enum(STANCES),
  sameWording: z.boolean().optional(),
  /** The quote bears out only a part of the claim. The stance is then `unclear`. */
  partial: z.boolean().optional(),
  /** For a Low match, the next likeliest claims. */
  others: z.array(z.object({ issue: z.int().optional(), claim: claimRefSchema })).optional(),
});

const triageSchema = z.object({
  category: z.enum(CATEGORIES),
  section: z.object({ file: z.string(), heading: z.string(), line: z.int() }),
  /** The plain text and line of the unmarked statement that the quote disagrees with. */
  statement: z.object({ text: z.string(), line: z.int() }).optional(),
  /** How sure a language model was that the statement is wrong. */
  confidence: z.enum(CONFIDENCES).exclude(['medium']).optional(),
});

/** Where the text may not be stored, these fields find the passage again and recognise a copy of it. */
const withheldSchema = z.object({
  start: count,
  length: count,
  hash: z.string(),
  sketch: z.string(),
  link: z.string(),
  author: z.string().optional(),
});

const deliverySchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('due') }),
  z.object({ status: z.literal('posted'), url: z.string() }),
  z.object({ status: z.literal('undeliverable'), why: z.enum(OBSTACLES) }),
]);

/** One item's evidence on one claim, or its news for one section of the manual. */
export const findingSchema = z.object({
  id: z.string().regex(/^[0-9a-f]+$/),
  source: z.string(),
  item: z.string(),
  foundAt: z.iso.datetime(),
  origin: z.enum(ORIGINS),
  authority: z.enum(AUTHORITIES),
  score: z.number(),
  /** The judge that made the verdict. Findings from format versions 1 and 2 do not record it. */
  judge: z.enum(JUDGES).optional(),
  /** The language model's name, where that was the judge. */
  model: z.string().optional(),
  version: z.string().optional(),
  laterVersion: z.boolean().optional(),
  provisional: z.boolean().optional(),
  match: matchSchema.optional(),
  triage: triageSchema.optional(),
  /** The excerpt is never stored where `withheld` is set. */
  excerpt: excerptSchema.optional(),
  withheld: withheldSchema.optional(),
  /** The state of its comment. It is absent where the finding gets none. */
  comment: deliverySchema.optional(),
  /** The address of the digest or report that has its row. It is empty where the finding gets no row. */
  listed: z.string().optional(),
  listedOn: z.iso.date().optional(),
  /** Its post no longer says so (`edit`), or it was judged again (`judgement`). `by` is the finding that replaced it. */
  superseded: z.object({ why: z.enum(['edit', 'judgement']), by: z.string().optional() }).optional(),
  /** The finding that this one repeats. */
  copyOf: z.string().optional(),
  /** The row that a maintainer sent to this issue. */
  routedFrom: z.string().optional(),
});

/** What a maintainer said of a finding. */
export const decisionSchema = z.object({
  finding: z.string(),
  action: z.enum(ACTIONS),
  issue: z.int().optional(),
  by: z.string(),
  at: z.iso.datetime(),
  /** The id of the reply that gave the command. */
  reply: z.string(),
});

/** Why a finding is out of date: its claim has left the manual (`gone`), or no longer says what was judged (`changed`). */
export type Outdated = 'gone' | 'changed';

export interface Finding extends z.infer<typeof findingSchema> {
  /** The ledger sets this, and it is never stored. */
  outdated?: Outdated;
}

export type Conflict = z.infer<typeof conflictSchema>;
export type Replacement = z.infer<typeof replacementSchema>;
export type KnownClaim = z.infer<typeof knownClaimSchema>;
export type Excerpt = z.infer<typeof excerptSchema>;
export type Decision = z.infer<typeof decisionSchema>;
