// The one door through which a run changes what is stored.
import { shortHash } from '../../base/hash';
import { claimChanges, snapshotsOf } from '../../ledger/claim-identity';
import { isDelivered } from '../../ledger/finding';
import { buildLedger, type ClaimIndex, indexClaims, type Ledger } from '../../ledger/ledger';
import type { Records } from '../../ledger/records';
import type { Decision, Excerpt } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import type { Shared, SourceState } from '../../state/format';
import type { Store } from '../../state/store';
import { type Intent, type Receipt, transition } from './transitions';

export class Outbox {
  /** Words that may not be stored, as read again in this run. */
  private readonly restored = new Map<string, Excerpt>();
  private index: ClaimIndex | undefined;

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

  section(name: string): SourceState {
    const section = this.sections.get(name);
    if (!section) throw new Error(`the state has no source "${name}"`);
    return section;
  }

  isTaken(name: string): boolean {
    return this.store.isTaken(name);
  }

  /** Everything on record, with this run's changes and the words that it has read again. */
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

  /** A snapshot: ask again after a change. */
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
    this.share('claimsRecorded', hash);
  }

  /** For what reading changes: see `section.ts`. */
  advance(name: string, change: (section: SourceState) => SourceState): void {
    this.store.put(name, change(this.section(name)));
  }

  apply(name: string, event: Intent | Receipt): void {
    if (event.kind === 'opened') this.recordOpened(name, event);
    this.advance(name, (section) => transition(section, event, this.now));
  }

  decide(decision: Decision): void {
    this.store.append({ ...decision, type: 'decision' });
  }

  share<Key extends keyof Shared>(key: Key, value: Shared[Key]): void {
    this.store.share(key, value);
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

  /** The decision to open an issue goes on record with the issue's number, so only once there is one. */
  private recordOpened(name: string, { finding, number }: Extract<Receipt, { kind: 'opened' }>): void {
    if (number === undefined) return;
    for (const { lines, by, at, reply } of this.section(name).requests ?? []) {
      if (lines.some(({ awaits, id }) => awaits === 'issue' && id === finding))
        this.decide({ finding, action: 'issue', issue: number, by, at, reply });
    }
  }
}
