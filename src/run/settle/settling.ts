// A run's part in settling claims: look, plan, put the plan's state in the outbox, and later deliver.
import { messageOf } from '../../base/errors';
import { dayOf } from '../../base/dates';
import type { Draft } from '../../github/dry-run';
import { hasStatus, isRefusal } from '../../github/errors';
import { buildLedger } from '../../ledger/ledger';
import type { Excerpt, Finding } from '../../ledger/types';
import { NOTHING_LEFT } from '../../render/markdown/settle/pull-request';
import { storedJson } from '../../state/codec';
import type { SettleState } from '../../state/settle';
import { commit } from '../commit';
import type { Run } from '../context';
import { restoreText } from '../restore';
import { deliverSettling } from './deliver';
import { look } from './look';
import { type Notices, settleNotices } from './notices';
import { planSettling } from './plan';
import type { PullNote, PullWrite, Seen, SettlePlan, SettleWrite } from './types';

async function reread(run: Run, findings: readonly Finding[]): Promise<Map<string, Excerpt | 'deleted'>> {
  const found = new Map<string, Excerpt | 'deleted'>();
  for (const reader of run.readers) {
    const own = findings.filter(({ source }) => source === reader.name);
    if (own.length === 0) continue;
    try {
      const { readable, gone } = await restoreText(run, reader, own);
      for (const { id, excerpt } of readable) found.set(id, excerpt);
      for (const { id } of gone) found.set(id, 'deleted');
    } catch (error) {
      reader.log.warn(`The posts that are to be cited could not be read again: ${messageOf(error)}`);
    }
  }
  return found;
}

/** Names the permission that a refused step lacks. */
async function needing<Value>(permission: string, step: () => Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (!hasStatus(error, 403) || !isRefusal(error)) throw error;
    throw new Error(`${error.message}. Give the workflow "${permission}: write"`, { cause: error });
  }
}

async function lookFor(run: Run): Promise<Seen> {
  const { outbox, manual, readers } = run;
  const [records, ledger] = [await outbox.records(), await outbox.ledger()];
  const digested = [...outbox.sections].flatMap(([name, { digestedThrough }]) =>
    digestedThrough === undefined ? [] : [[name, digestedThrough] as const],
  );
  return look({
    ...run,
    ledgerFor: (other) => (other === manual ? ledger : buildLedger(other, records)),
    reread: (findings) => reread(run, findings),
    stored: outbox.shared.settle,
    digested: Object.fromEntries(digested),
    runName: [dayOf(run.world.now), ...readers.map(({ name }) => name)].join(' '),
  });
}

function draftOf(write: PullWrite | PullNote): Draft[] {
  const kind = 'pull-request';
  if (write.kind === 'pull-request') {
    const diff = write.commit
      ? `\n\nOn the branch ${write.branch}:\n\n\`\`\`diff\n${write.commit.diff}\n\`\`\``
      : '';
    return [{ kind, title: write.title, body: write.body + diff }];
  }
  return write.kind === 'pull-close' ? [{ kind, title: write.pull.title, body: NOTHING_LEFT }] : [];
}

export class Settling {
  /** The pull requests that a dry run would have opened or changed. */
  readonly drafts: Draft[] = [];
  private state: SettleState;

  private constructor(
    private readonly run: Run,
    private readonly seen: Seen,
    private readonly plan: SettlePlan,
  ) {
    this.state = plan.state;
    run.outbox.share('settle', plan.state);
  }

  /** Writes nothing. Gives nothing where settling is off, or cannot be done in this run. */
  static async plan(run: Run): Promise<Settling | undefined> {
    const { pull_requests, checklists } = run.config.settle;
    if (run.mode === 'backfill' || !(pull_requests || checklists)) return undefined;
    return run.results.attempt(undefined, 'Settling claims waits for the next run', async () => {
      const seen = await needing('pull-requests', () => lookFor(run));
      const plan = planSettling(seen);
      for (const warning of plan.warnings) run.world.log.warn(warning);
      return new Settling(run, seen, plan);
    });
  }

  /** The rolling pull request's address, or else a correction's. */
  get pullRequestUrl(): string | undefined {
    const { proposals } = this.latest;
    return [proposals[this.run.config.settle.branch], ...Object.values(proposals)].find((each) => each?.open)
      ?.open?.url;
  }

  noticesFor(source: string): Notices {
    const { digestedThrough } = this.run.outbox.section(source);
    return [
      ...this.plan.warnings.map((text) => ({ text })),
      ...settleNotices(this.seen, this.latest, source, digestedThrough),
    ];
  }

  /** The pull requests and the closing credits. */
  deliverChanges(): Promise<void> {
    return this.deliver(this.plan.writes.filter(({ kind }) => kind !== 'checklist'));
  }

  deliverChecklists(): Promise<void> {
    return this.deliver(this.plan.writes.filter(({ kind }) => kind === 'checklist'));
  }

  private get latest(): SettleState {
    return this.run.outbox.shared.settle ?? this.state;
  }

  /** False once another job has committed a plan of its own, which leaves the writing to that one. */
  private get hasTurn(): boolean {
    return storedJson(this.latest) === storedJson(this.state);
  }

  private async deliver(writes: readonly SettleWrite[]): Promise<void> {
    const { run } = this;
    const { log } = run.world;
    const courier = {
      repository: run.repository,
      log: run.dryRun ? { ...log, info: () => undefined } : log,
      commit: async () => (await commit(run)) && this.hasTurn,
      update: (change: (state: SettleState) => SettleState) => {
        this.state = change(this.state);
        run.outbox.share('settle', this.state);
      },
    };
    for (const write of writes) {
      if (run.results.isSpent || !this.hasTurn) return;
      const isPull = 'branch' in write;
      if (isPull && run.dryRun) {
        this.drafts.push(...draftOf(write));
        continue;
      }
      const subject = isPull
        ? `The pull request from "${write.branch}"`
        : `The ${write.kind} on issue ${write.issue}`;
      await run.results.attempt(undefined, `${subject} waits for the next run`, () =>
        needing(isPull ? 'pull-requests' : 'issues', () => deliverSettling(write, this.state, courier)),
      );
    }
  }
}
