import { posix } from 'node:path';
import type { Files, Snapshot } from '../github/files';
import type { Records } from '../ledger/records';
import { parseState, storedJson } from './codec';
import { EvidenceFiles } from './evidence-files';
import {
  type EvidenceLine,
  type HeldFindings,
  type Shared,
  type SourceState,
  type State,
  STATE_VERSION,
} from './format';
import { renamedFinding, renamedState, type Renames } from './renames';

const COMMIT_TRIES = 10;

function formOf({ sources }: State, name: string): string {
  return storedJson(Object.hasOwn(sources, name) ? sources[name] : undefined);
}

/** The state and the evidence, as one run sees them. It writes only the parts that the run has changed. */
export class Store {
  private readonly taken = new Map<string, SourceState>();
  /** The text of each section that this run owns, as it was read and in every form that the run has tried to commit. */
  private readonly ownForms = new Map<string, Set<string>>();
  private readonly sharedChanges = new Map<keyof Shared, { value: unknown; forms: Set<string> }>();
  private unsaved: EvidenceLine[] = [];
  private evidence: EvidenceFiles;
  /** The size of the state in the last commit, which the next must upload again. */
  committedBytes = 0;

  private constructor(
    private readonly files: Files,
    private readonly place: { path: string; year: number; renames: Renames },
    private snapshot: Snapshot,
    private saved: State,
  ) {
    this.evidence = new EvidenceFiles(snapshot, place.path, saved, place.year);
  }

  static async open(
    files: Files,
    configuredPath: string,
    now: Date,
    renames: Renames = new Map(),
  ): Promise<Store> {
    const path = posix.normalize(configuredPath);
    const snapshot = await files.snapshot();
    const state = renamedState(parseState(path, await snapshot.read(path)), renames);
    return new Store(files, { path, year: now.getUTCFullYear(), renames }, snapshot, state);
  }

  /** Every source's section, with this run's changes. */
  get sections(): ReadonlyMap<string, SourceState> {
    return new Map([...Object.entries(this.saved.sources), ...this.taken]);
  }

  /** The parts that belong to no source, with this run's changes. */
  get shared(): Readonly<Shared> {
    const changes = [...this.sharedChanges].map(([key, { value }]): [string, unknown] => [key, value]);
    return { ...this.saved, ...Object.fromEntries(changes) };
  }

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  /** Replaces a section, and makes it this run's own: `save` fails if another run has changed it meanwhile. */
  put(name: string, section: SourceState): void {
    if (!this.taken.has(name)) this.ownForms.set(name, new Set([formOf(this.saved, name)]));
    this.taken.set(name, section);
  }

  /** Replaces a part that any run may write. If another has changed it meanwhile, `save` keeps theirs. */
  share<Key extends keyof Shared>(key: Key, value: Shared[Key]): void {
    const forms = this.sharedChanges.get(key)?.forms ?? new Set([storedJson(this.saved[key])]);
    this.sharedChanges.set(key, { value, forms: forms.add(storedJson(value)) });
  }

  append(line: EvidenceLine): void {
    this.unsaved.push(line);
  }

  async records(): Promise<Records> {
    const records: Records = { findings: new Map(), decisions: [], claims: [] };
    for (const line of (await this.evidence.read()).lines.concat(this.unsaved)) {
      if (line.type === 'decision') records.decisions.push(line);
      else if (line.type === 'claim') records.claims.push(line);
      else if (line.type === 'finding')
        records.findings.set(line.id, renamedFinding(line, this.place.renames));
    }
    for (const section of this.sections.values()) {
      for (const finding of section.findings) records.findings.set(finding.id, finding);
    }
    return records;
  }

  /** Returns the findings that a source holds back while their posts wait for the language model, oldest first. */
  async heldFindings(source: string): Promise<HeldFindings[]> {
    const { renames } = this.place;
    const held = new Map<string, HeldFindings>();
    for (const line of (await this.evidence.read()).lines.concat(this.unsaved)) {
      if (line.type !== 'held' || (renames.get(line.source) ?? line.source) !== source) continue;
      if (line.findings)
        held.set(line.id, { ...line, source, findings: line.findings.map((each) => ({ ...each, source })) });
      else held.delete(line.id);
    }
    return [...held.values()];
  }

  /** Commits what has changed, on top of whatever others have committed meanwhile. */
  async save(): Promise<void> {
    const { path } = this.place;
    const names = [...this.taken.keys()].join(', ');
    const message = `Update the monitor's state${names && ` (${names})`}`;
    for (let tries = 0; tries < COMMIT_TRIES; tries++) {
      const added = this.unsaved.length > 0 ? await this.evidence.withLines(this.unsaved) : undefined;
      const whole = {
        ...this.shared,
        version: STATE_VERSION,
        evidenceYears: added?.years ?? this.saved.evidenceYears,
        sources: Object.fromEntries(this.sections),
      };
      const stateText = `${storedJson(whole, 1)}\n`;
      // The text is parsed again, so that nothing is committed that the next run could not read.
      const next = parseState(path, stateText);
      for (const [name, forms] of this.ownForms) forms.add(formOf(next, name));
      const changes = new Map(added?.files);
      if (storedJson(next) !== storedJson({ ...this.saved, version: STATE_VERSION }))
        changes.set(path, stateText);
      const committed = changes.size === 0 ? this.snapshot : await this.snapshot.commit(message, changes);
      if (committed) {
        this.evidence = this.evidence.after(committed, next, added?.files ?? new Map(), this.unsaved);
        this.snapshot = committed;
        this.saved = next;
        this.unsaved = [];
        this.sharedChanges.clear();
        this.committedBytes = stateText.length;
        return;
      }
      await this.catchUp();
    }
    throw new Error(`the branch changed under each of ${COMMIT_TRIES} tries`);
  }

  private async catchUp(): Promise<void> {
    const { path, year, renames } = this.place;
    const snapshot = await this.files.snapshot();
    const newer = renamedState(parseState(path, await snapshot.read(path)), renames);
    for (const [name, forms] of this.ownForms) {
      if (!forms.has(formOf(newer, name))) {
        throw new Error(
          `another run of "${name}" changed it meanwhile. Give the workflows one concurrency group`,
        );
      }
    }
    for (const [key, { forms }] of this.sharedChanges)
      if (!forms.has(storedJson(newer[key]))) this.sharedChanges.delete(key);
    this.snapshot = snapshot;
    this.saved = newer;
    this.evidence = new EvidenceFiles(snapshot, path, newer, year);
  }
}
