import type { Files } from '../github/files';
import type { Records } from '../ledger/records';
import { parseState, storedJson } from './codec';
import {
  type EvidenceLine,
  type HeldFindings,
  type Shared,
  type SourceState,
  type State,
  STATE_VERSION,
} from './format';
import type { Renames } from './renames';
import { SavedState } from './saved-state';

const COMMIT_TRIES = 10;

/** A part of the state that this run has changed. */
interface PendingChange<Value> {
  value: Value;
  /** The part's JSON as it was read, and as this run may have committed it. Any other JSON is another run's change. */
  forms: Set<string>;
}

function sectionJson({ sources }: State, name: string): string {
  return storedJson(Object.hasOwn(sources, name) ? sources[name] : undefined);
}

/** The state and the evidence, as one run sees them. It writes only the parts that the run has changed. */
export class Store {
  private readonly sectionChanges = new Map<string, PendingChange<SourceState>>();
  private readonly sharedChanges = new Map<keyof Shared, PendingChange<unknown>>();
  private unsaved: EvidenceLine[] = [];

  constructor(private saved: SavedState) {}

  static async open(files: Files, path: string, now: Date, renames: Renames = new Map()): Promise<Store> {
    return new Store(await SavedState.load(files, path, now, renames));
  }

  get committedBytes(): number {
    return this.saved.committedBytes;
  }

  /** Every source's section, with this run's changes. */
  get sections(): ReadonlyMap<string, SourceState> {
    const changes = [...this.sectionChanges].map(([name, { value }]) => [name, value] as const);
    return new Map([...Object.entries(this.saved.state.sources), ...changes]);
  }

  /** The parts that belong to no source, with this run's changes. */
  get shared(): Readonly<Shared> {
    const changes = [...this.sharedChanges].map(([key, { value }]) => [key, value] as const);
    return { ...this.saved.state, ...Object.fromEntries(changes) };
  }

  ownsSection(name: string): boolean {
    return this.sectionChanges.has(name);
  }

  /** Replaces a section, and makes it this run's own: `save` fails if another run has changed it meanwhile. */
  putSection(name: string, value: SourceState): void {
    const forms = this.sectionChanges.get(name)?.forms ?? new Set([sectionJson(this.saved.state, name)]);
    this.sectionChanges.set(name, { value, forms });
  }

  /** Replaces a part that any run may write. If another has changed it meanwhile, `save` keeps theirs. */
  putShared<Key extends keyof Shared>(key: Key, value: Shared[Key]): void {
    const forms = this.sharedChanges.get(key)?.forms ?? new Set([storedJson(this.saved.state[key])]);
    this.sharedChanges.set(key, { value, forms: forms.add(storedJson(value)) });
  }

  append(line: EvidenceLine): void {
    this.unsaved.push(line);
  }

  async records(): Promise<Records> {
    const records: Records = { findings: new Map(), decisions: [], claims: [] };
    for (const line of await this.lines()) {
      if (line.type === 'decision') records.decisions.push(line);
      else if (line.type === 'claim') records.claims.push(line);
      else if (line.type === 'finding') records.findings.set(line.id, line);
    }
    for (const section of this.sections.values())
      for (const finding of section.findings) records.findings.set(finding.id, finding);
    return records;
  }

  /** Returns the findings that a source holds back while their posts wait for the language model, oldest first. */
  async heldFindings(source: string): Promise<HeldFindings[]> {
    const held = new Map<string, HeldFindings>();
    for (const line of await this.lines()) {
      if (line.type !== 'held' || line.source !== source) continue;
      if (line.findings) held.set(line.id, line);
      else held.delete(line.id);
    }
    return [...held.values()];
  }

  /** Commits what has changed, on top of whatever others have committed meanwhile. */
  async save(): Promise<void> {
    const names = [...this.sectionChanges.keys()].join(', ');
    const message = `Update the monitor's state${names && ` (${names})`}`;
    for (let tries = 0; tries < COMMIT_TRIES; tries++) {
      const sources = Object.fromEntries(this.sections);
      // The state is parsed from its own text, so that nothing is committed that the next run could not read.
      const state = parseState(
        this.saved.origin.path,
        storedJson({ ...this.shared, version: STATE_VERSION, sources }),
      );
      for (const [name, { forms }] of this.sectionChanges) forms.add(sectionJson(state, name));
      if (await this.saved.commit(message, state, this.unsaved)) {
        this.unsaved = [];
        this.sharedChanges.clear();
        return;
      }
      await this.catchUp();
    }
    throw new Error(`the branch changed under each of ${COMMIT_TRIES} tries`);
  }

  private async lines(): Promise<EvidenceLine[]> {
    return (await this.saved.readEvidence()).lines.concat(this.unsaved);
  }

  private async catchUp(): Promise<void> {
    const newer = await this.saved.reload();
    for (const [name, { forms }] of this.sectionChanges) {
      if (!forms.has(sectionJson(newer.state, name)))
        throw new Error(
          `another run of "${name}" changed it meanwhile. Give the workflows one concurrency group`,
        );
    }
    for (const [key, { forms }] of this.sharedChanges)
      if (!forms.has(storedJson(newer.state[key]))) this.sharedChanges.delete(key);
    this.saved = newer;
  }
}
