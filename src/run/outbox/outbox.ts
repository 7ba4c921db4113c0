// The outbox is the run's working copy of the state. It holds what is still to be posted, and every change that a
// run makes to the state or the evidence goes through it. A "section" is one source's part of the state.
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
import {
  type Intent,
  type SettleReceipt,
  settleTransition,
  type SourceReceipt,
  transition,
} from './transitions';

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

  /** Whether this run's plan for the pull requests is still the stored one. If a parallel run's is, that run goes on. */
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

  /** Builds the ledger from the present records. It does not follow later changes, so ask again after one. */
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

  /** Sets the fields that `change` returns in a source's section. `section.ts` has the larger changes. */
  updateSection(name: string, change: (section: SourceState) => Partial<SourceState>): void {
    const section = this.section(name);
    this.putSection(name, { ...section, ...change(section) });
  }

  /** Applies an intent or a receipt to a source's section. */
  apply(name: string, event: Intent | SourceReceipt): void {
    if (event.kind === 'opened') this.recordOpened(name, event);
    this.updateSection(name, (section) => transition(section, event, this.now));
  }

  /** Applies a receipt to the shared `settle` section, unless a parallel run has taken that over. */
  applySettle(receipt: SettleReceipt): void {
    if (this.settlePlan && this.holdsSettlePlan)
      this.setSettlePlan(settleTransition(this.settlePlan, receipt));
  }

  /** Queues the removal of a finding's quote from its comment, even a due one, which a crashed run may have posted. */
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
  private recordOpened(name: string, { finding, number }: Extract<SourceReceipt, { kind: 'opened' }>): void {
    if (number === undefined) return;
    for (const { lines, by, at, reply } of this.section(name).requests ?? []) {
      if (lines.some(({ awaits, id }) => awaits === 'issue' && id === finding))
        this.append({ type: 'decision', finding, action: 'issue', issue: number, by, at, reply });
    }
  }
}
