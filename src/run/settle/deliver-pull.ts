// Carries out a write to a branch and its pull request. A run may die after any step, and the next goes on.
import type { Log } from '../../base/log';
import { isRefusal } from '../../github/errors';
import type { Pull, PullText } from '../../github/pulls';
import type { Repository } from '../../github/types';
import { withBlock } from '../../render/markdown/settle/block';
import {
  type Stamp,
  stamped,
  untickedIn,
  withHeldNotice,
  withUnticked,
} from '../../render/markdown/settle/pull-marks';
import { FORM_BODY, NOTHING_LEFT } from '../../render/markdown/settle/pull-request';
import type { Proposal } from '../../state/settle';
import { textHash } from './plan-pulls';
import type { PullNote, PullWrite } from './types';

export const PULLS_SETTING =
  'Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests"';

export interface PullCourier {
  repository: Repository;
  log: Log;
  /** Puts the branch's proposal into the state. */
  record: (proposal: Proposal) => void;
  /** Commits the state. False where this run is to write no more. */
  commit: () => Promise<boolean>;
}

/** A new body, in which a box that was unticked since the plan was made stays so. */
function rewritten(present: Pull, planned: Pull, text: string, stamp: Stamp): string {
  const actedOn = new Set(untickedIn(planned.body));
  const newer = untickedIn(present.body).filter((id) => !actedOn.has(id));
  return withBlock(present.body, 'pull', stamped(withUnticked(text, newer), stamp));
}

/** Gives the branch's head, or nothing where someone else has acted meanwhile. */
async function push(write: PullWrite, proposal: Proposal, courier: PullCourier): Promise<string | undefined> {
  const { branch, from, commit, key, entries, pull, title } = write;
  const { branches, pulls } = courier.repository;
  if (!commit) return from;
  const head = await branches.draft(`${branch}-draft`, { ...commit, headline: title });
  courier.record({ ...proposal, next: { head, key, entries } });
  if (!(await courier.commit())) return undefined;
  if (pull && (await pulls.get(pull.number))?.state !== 'open') return undefined;
  return (await branches.move(branch, from, head)) ? head : undefined;
}

export async function deliverPull(write: PullWrite, proposal: Proposal, courier: PullCourier): Promise<void> {
  const { branch, title, body, key, entries, pull } = write;
  const { repository, log, record } = courier;
  const head = await push(write, proposal, courier).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    const cure = `Give the workflow "contents: write", and see that no rule protects "${branch}" or "${branch}-draft"`;
    throw new Error(`${error.message}. ${cure}`, { cause: error });
  });
  if (head === undefined) {
    log.info(`"${branch}" or its pull request changed meanwhile, so the next run looks again.`);
    return;
  }
  const pushed = { ...proposal, built: { head, key, entries }, next: undefined };
  if (write.commit) record(pushed);
  const stamp = { hash: textHash(write), head };

  if (pull) {
    const change = (present: Pull): PullText => ({ title, body: rewritten(present, pull, body, stamp) });
    if (!pull.isTrusted || !(await repository.pulls.update(pull.number, change))) return;
    record(pushed);
    log.info(`Updated "${title}": ${pull.url}`);
    return;
  }
  try {
    const { number, url } = await repository.pulls.openOnce(branch, { title, body: stamped(body, stamp) });
    record({ ...pushed, open: { number, url }, form: undefined });
    log.info(`Opened "${title}": ${url}`);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const form = repository.pulls.formUrl(branch, { title, body: FORM_BODY });
    record({ ...pushed, form });
    if (!/not permitted to create/i.test(error.message)) throw error;
    log.warn(
      `The branch "${branch}" is pushed, but this repository does not let Actions open a pull request. Switch on ${PULLS_SETTING}, or open it yourself: ${form}`,
    );
  }
}

export async function deliverNote(
  { kind, pull }: PullNote,
  proposal: Proposal,
  courier: PullCourier,
): Promise<void> {
  const { repository, log, record } = courier;
  if (kind === 'pull-hold') {
    await repository.pulls.update(pull.number, ({ title, body }) => ({ title, body: withHeldNotice(body) }));
    log.info(`${pull.url} has a person's commit, so it is left as it is from now on.`);
    return;
  }
  // Its boxes go in the same request, so that this closing is not taken for a maintainer's refusal of them.
  const isClosed = await repository.pulls.update(pull.number, (present) => ({
    title: present.title,
    body: rewritten(present, pull, NOTHING_LEFT, { hash: 'none', head: pull.head }),
    state: 'closed',
  }));
  if (!isClosed) return;
  record({ ...proposal, open: undefined });
  log.info(`Closed ${pull.url}, which had nothing left to change.`);
}
