// Every change that a run makes to the stored state and evidence goes through the outbox.
import { shortHash } from '../../base/hash';
import { claimChanges, snapshotsOf } from '../../ledger/claim-identity';
import { isDelivered } from '../../ledger/finding';
import { buildLedger, type ClaimIndex, indexClaims, type Ledger } from '../../ledger/ledger';
import type { Records } from '../../ledger/records';
import type { Decision, Excerpt } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import { storedJson } from '../../state/codec';
import type { HeldFindings, Shared, SourceState } from '../../state/format';
import type { SettleState } from '../../state/settle';
import type { Store } from '../../state/store';
import { isSettleReceipt, settleTransition } from './settle';
import { type Intent, type Receipt, transition } from './transitions';

export class Outbox {
  /** The excerpts that may not be stored, as they were read again in this run. */
  private readonly restored = new Map<string, Excerpt>();
  private index: ClaimIndex | undefined;
  /** The `settle` section as this run has planned it, with its receipts so far. */
  private settlePlan: SettleState | undefined;

  constructor(
    private readonly store: Store,
    private readonly manual: Manual,
    private readonly now: Date,
  ) {}

  get sections(): ReadonlyMap<string, SourceState> {
    return this.store.sections;
  }

  get shared(): Readonly<Shared> {
    return this.store.shared;
  }

  get committedBytes(): number {
    return this.store.committedBytes;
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

  isTaken(name: string): boolean {
    return this.store.isTaken(name);
  }

  /** Returns everything on record, with this run's changes and the excerpts that it has read again. */
  async records(): Promise<Records> {
    const records = await this.store.records();
    for (const [id, excerpt] of this.restored) {
      const finding = records.findings.get(id);
      if (finding && !finding.excerpt) records.findings.set(id, { ...finding, excerpt });
    }
    return records;
  }

  async claimIndex(): Promise<ClaimIndex> {
    return (this.index ??= indexClaims(this.manual, await this.records()));
  }

  /** Returns a snapshot, so ask again after a change. */
  async ledger(): Promise<Ledger> {
    return buildLedger(this.manual, await this.records(), await this.claimIndex());
  }

  /** Puts the claims on record where they have changed, so that the next rewording is measured from these words. */
  async recordClaims(): Promise<void> {
    const hash = shortHash(
      12,
      JSON.stringify(snapshotsOf(this.manual.claims).map(({ snapshot }) => snapshot)),
    );
    if (this.shared.claimsRecorded === hash) return;
    const changes = claimChanges((await this.claimIndex()).claims, (await this.records()).claims);
    for (const claim of changes) this.store.append({ ...claim, type: 'claim' });
    this.store.share('claimsRecorded', hash);
  }

  /** Applies a change that comes from reading a source. `section.ts` has those changes. */
  advance(name: string, change: (section: SourceState) => SourceState): void {
    this.store.put(name, change(this.section(name)));
  }

  /** @param name the source whose section changes. A receipt for the shared `settle` section needs none. */
  apply(name: string, event: Intent | Receipt): void {
    if (isSettleReceipt(event)) {
      if (this.settlePlan && this.holdsSettlePlan)
        this.setSettlePlan(settleTransition(this.settlePlan, event));
      return;
    }
    if (event.kind === 'opened') this.recordOpened(name, event);
    this.advance(name, (section) => transition(section, event, this.now));
  }

  setSettlePlan(state: SettleState): void {
    this.settlePlan = state;
    this.store.share('settle', state);
  }

  hold(held: HeldFindings): void {
    this.store.append({ ...held, type: 'held' });
  }

  heldFindings(source: string): Promise<HeldFindings[]> {
    return this.store.heldFindings(source);
  }

  decide(decision: Decision): void {
    this.store.append({ ...decision, type: 'decision' });
  }

  restore(id: string, excerpt: Excerpt): void {
    this.restored.set(id, excerpt);
  }

  /** Moves what is fully delivered from this run's sections to the evidence. */
  archive(): void {
    for (const [name, { findings }] of this.sections) {
      if (!this.isTaken(name)) continue;
      for (const finding of findings.filter(isDelivered)) this.store.append({ ...finding, type: 'finding' });
      this.advance(name, (section) => ({
        ...section,
        findings: findings.filter((each) => !isDelivered(each)),
      }));
    }
  }

  commit(): Promise<void> {
    return this.store.save();
  }

  /** The decision to open an issue goes on record with the issue's number, so it must wait until there is one. */
  private recordOpened(name: string, { finding, number }: Extract<Receipt, { kind: 'opened' }>): void {
    if (number === undefined) return;
    for (const { lines, by, at, reply } of this.section(name).requests ?? []) {
      if (lines.some(({ awaits, id }) => awaits === 'issue' && id === finding))
        this.decide({ finding, action: 'issue', issue: number, by, at, reply });
    }
  }
}
