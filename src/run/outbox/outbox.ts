// Every change that a run makes to the stored state and evidence goes through the outbox.
import { shortHash } from '../../base/hash';
import { claimChanges, snapshotsOf } from '../../ledger/claim-identity';
import { isDelivered } from '../../ledger/finding';
import { buildLedger, type ClaimResolver, createClaimResolver, type Ledger } from '../../ledger/ledger';
import type { Records } from '../../ledger/records';
import type { Excerpt, Finding } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import { storedJson } from '../../state/codec';
import type { SourceState } from '../../state/format';
import type { SavedState } from '../../state/saved-state';
import type { SettleState } from '../../state/settle';
import { Store } from '../../state/store';
import { type Intent, isSettleReceipt, type Receipt, settleTransition, transition } from './transitions';

export class Outbox extends Store {
  /** The excerpts that may not be stored, as they were read again in this run, by finding. */
  readonly restored = new Map<string, Excerpt>();
  private resolver: ClaimResolver | undefined;
  /** The `settle` section as this run has planned it, with its receipts so far. */
  private settlePlan: SettleState | undefined;

  constructor(
    saved: SavedState,
    private readonly manual: Manual,
    private readonly now: Date,
  ) {
    super(saved);
  }

  /** This turns false once another job has committed a plan of its own, which leaves the settling to that job. */
  get holdsSettlePlan(): boolean {
    return this.settlePlan !== undefined && storedJson(this.shared.settle) === storedJson(this.settlePlan);
  }

  section(name: string): SourceState {
    const section = this.sections.get(name);
    if (!section) throw new Error(`the state has no source "${name}"`);
    return section;
  }

  /** Returns everything on record, with this run's changes and the excerpts that it has read again. */
  override async records(): Promise<Records> {
    const records = await super.records();
    for (const [id, excerpt] of this.restored) {
      const finding = records.findings.get(id);
      if (finding && !finding.excerpt) records.findings.set(id, { ...finding, excerpt });
    }
    return records;
  }

  async claimResolver(): Promise<ClaimResolver> {
    return (this.resolver ??= createClaimResolver(this.manual, await this.records()));
  }

  /** Returns a snapshot, so ask again after a change. */
  async ledger(): Promise<Ledger> {
    return buildLedger(this.manual, await this.records(), await this.claimResolver());
  }

  /** Puts the claims on record where they have changed, so that the next rewording is measured from these words. */
  async recordClaims(): Promise<void> {
    const snapshots = snapshotsOf(this.manual.claims).map(({ snapshot }) => snapshot);
    const hash = shortHash(12, JSON.stringify(snapshots));
    if (this.shared.claimsRecorded === hash) return;
    const changes = claimChanges((await this.claimResolver()).claims, (await this.records()).claims);
    for (const claim of changes) this.append({ ...claim, type: 'claim' });
    this.putShared('claimsRecorded', hash);
  }

  /** Applies a change that comes from reading a source. `section.ts` has those that take more than new fields. */
  updateSection(name: string, change: (section: SourceState) => Partial<SourceState>): void {
    const section = this.section(name);
    this.putSection(name, { ...section, ...change(section) });
  }

  /** @param name the source whose section changes. A receipt for the shared `settle` section needs none. */
  apply(name: string, event: Intent | Receipt): void {
    if (isSettleReceipt(event)) {
      if (this.settlePlan && this.holdsSettlePlan)
        this.setSettlePlan(settleTransition(this.settlePlan, event));
      return;
    }
    if (event.kind === 'opened') this.recordOpened(name, event);
    this.updateSection(name, (section) => transition(section, event, this.now));
  }

  /** Has a finding's quote taken out of its comment. One that is still due may have been posted by a run that crashed. */
  withdraw(name: string, { id, comment, match }: Finding, why: 'edited' | 'deleted'): void {
    if (comment && match?.issue !== undefined)
      this.apply(name, { kind: 'withdraw', withdrawal: { finding: id, issue: match.issue, why } });
  }

  setSettlePlan(state: SettleState): void {
    this.settlePlan = state;
    this.putShared('settle', state);
  }

  /** Moves what is fully delivered from this run's sections to the evidence. */
  archive(): void {
    for (const [name, { findings }] of this.sections) {
      if (!this.ownsSection(name)) continue;
      for (const finding of findings.filter(isDelivered)) this.append({ ...finding, type: 'finding' });
      this.updateSection(name, () => ({ findings: findings.filter((each) => !isDelivered(each)) }));
    }
  }

  /** The decision to open an issue goes on record with the issue's number, so it must wait until there is one. */
  private recordOpened(name: string, { finding, number }: Extract<Receipt, { kind: 'opened' }>): void {
    if (number === undefined) return;
    for (const { lines, by, at, reply } of this.section(name).requests ?? []) {
      if (lines.some(({ awaits, id }) => awaits === 'issue' && id === finding))
        this.append({ type: 'decision', finding, action: 'issue', issue: number, by, at, reply });
    }
  }
}
