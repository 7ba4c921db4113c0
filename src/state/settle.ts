// The `settle` section of the state, which the runs of all sources share. docs/reference/state.md describes it.
import * as z from 'zod';

const count = z.int().nonnegative();

/** One claim of a pull request, with all that its closing credit needs once the marker is gone. */
const entrySchema = z.object({
  finding: z.string(),
  /** How often a maintainer had asked for it. Asking once more undoes a refusal. */
  asks: count,
  claim: z.string(),
  file: z.string(),
  issues: z.array(z.int()),
  label: z.string(),
  inText: z.string(),
  replaced: z.object({ from: z.string(), to: z.string() }).optional(),
  corrected: z.string().optional(),
  /** Whether it is a correction whose wording is left to the maintainer. */
  unworded: z.boolean().optional(),
  /** Whether it was unticked, but merged before a run had taken it out. */
  unticked: z.boolean().optional(),
  /** The day on which it joined a pull request that was open already. */
  added: z.iso.date().optional(),
});

/** A commit of the monitor's. `key` is a hash of everything that it was made from. */
const buildSchema = z.object({ head: z.string(), key: z.string(), entries: z.array(entrySchema) });

const pullSchema = z.object({ number: z.int(), url: z.string() });

/** What the monitor proposes on one branch. */
const proposalSchema = z.object({
  built: buildSchema.optional(),
  /** This build is recorded before the branch is moved to it, so that it is never taken for a person's commit. */
  next: buildSchema.optional(),
  open: pullSchema.optional(),
  /** The number of the last pull request whose merging or closing has been dealt with. */
  past: z.int().optional(),
  /** The day on which a person was seen to have closed its pull request. The branch is not moved after that. */
  closed: z.iso.date().optional(),
  /** The address that opens the pull request, while the monitor may not. */
  form: z.string().optional(),
});

export const settleSchema = z.object({
  /** The last run that planned a write. Two runs that plan at once differ here, and only one goes on. */
  plannedBy: z.string().optional(),
  /** The proposals, by branch. */
  proposals: z.record(z.string(), proposalSchema),
  /** The `asks` of each finding whose citation was unticked, closed or merged, and is not proposed again. */
  declined: z.record(z.string(), count),
  /** The `asks` of each finding whose correction, note or retraction was unticked, closed or merged. */
  fixed: z.record(z.string(), count),
  /** The outbox of closing credits. */
  credits: z.array(
    z.object({
      issue: z.int(),
      pull: z.int(),
      commit: z.string().optional(),
      day: z.iso.date(),
      entries: z.array(entrySchema),
    }),
  ),
  /** Merges that a digest is still to count, with each source's `digestedThrough` when they were noticed. */
  merges: z.array(
    pullSchema.extend({ claims: count, day: z.iso.date(), digested: z.record(z.string(), z.string()) }),
  ),
  /** A hash of the checklist that each issue has. It is empty while a write is unconfirmed. */
  checklists: z.record(z.string(), z.string()),
});

export type ProposalEntry = z.infer<typeof entrySchema>;
export type Build = z.infer<typeof buildSchema>;
export type Proposal = z.infer<typeof proposalSchema>;
export type SettleState = z.infer<typeof settleSchema>;
export type Credit = SettleState['credits'][number];

/** The open pull request that proposes each finding, by the finding's id. */
export function openPullsIn(settle: SettleState | undefined): Map<string, z.infer<typeof pullSchema>> {
  return new Map(
    Object.values(settle?.proposals ?? {}).flatMap(({ open, built }) =>
      open && built ? built.entries.map(({ finding }) => [finding, open] as const) : [],
    ),
  );
}

export function emptySettleState(): SettleState {
  return { proposals: {}, declined: {}, fixed: {}, credits: [], merges: [], checklists: {} };
}
