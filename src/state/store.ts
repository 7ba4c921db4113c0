import { posix } from 'node:path';
import type { Files, Snapshot } from '../github/types';
import { parseEvidence, parseState, storedJson } from './codec';
import type { EvidenceLine, SourceState, State } from './format';
import type { Records } from '../ledger/records';

const COMMIT_TRIES = 10;

function formOf({ sources }: State, name: string): string {
  return storedJson(Object.hasOwn(sources, name) ? sources[name] : undefined);
}

/** The state and the evidence, as one run sees them. It writes only the sections that the run has taken. */
export class Store {
  private readonly taken = new Map<string, SourceState>();
  /** Each taken section as it was read, and in every form that this run has tried to commit. */
  private readonly ownForms = new Map<string, Set<string>>();
  private readonly evidenceFiles = new Map<string, string | undefined>();
  private savedEvidence: EvidenceLine[] | undefined;
  private unsavedEvidence: EvidenceLine[] = [];

  private constructor(
    private readonly files: Files,
    private readonly path: string,
    private readonly year: number,
    private snapshot: Snapshot,
    private saved: State,
  ) {}

  static async open(files: Files, configuredPath: string, now: Date): Promise<Store> {
    const path = posix.normalize(configuredPath);
    const snapshot = await files.snapshot();
    return new Store(
      files,
      path,
      now.getUTCFullYear(),
      snapshot,
      parseState(path, await snapshot.read(path)),
    );
  }

  /** Every source's section, with this run's changes. */
  get sections(): ReadonlyMap<string, SourceState> {
    return new Map([...Object.entries(this.saved.sources), ...this.taken]);
  }

  /** Makes a section this run's own: `save` commits whatever is then done to it. */
  take(name: string, section: SourceState): void {
    this.ownForms.set(name, new Set([formOf(this.saved, name)]));
    this.taken.set(name, section);
  }

  append(line: EvidenceLine): void {
    this.unsavedEvidence.push(line);
  }

  /** Reads the evidence files the first time, so a run with nothing to look up never asks for them. */
  async records(): Promise<Records> {
    this.savedEvidence ??= await this.readEvidence();
    const records: Records = { findings: new Map(), decisions: [], claims: new Map() };
    for (const line of [...this.savedEvidence, ...this.unsavedEvidence]) {
      if (line.type === 'decision') records.decisions.push(line);
      else if (line.type === 'claim') records.claims.set(line.id, line);
      else records.findings.set(line.id, line);
    }
    for (const section of this.sections.values()) {
      for (const finding of section.findings) records.findings.set(finding.id, finding);
    }
    return records;
  }

  /** Commits what has changed, on top of whatever others have committed meanwhile. */
  async save(): Promise<void> {
    const message = `Update the monitor's state (${[...this.taken.keys()].join(', ')})`;
    for (let tries = 0; tries < COMMIT_TRIES; tries++) {
      const stateText = `${storedJson({ ...this.saved, sources: Object.fromEntries(this.sections) }, 1)}\n`;
      // Parsed again, so that nothing is committed that the next run could not read.
      const next = parseState(this.path, stateText);
      const changes = await this.evidenceChanges();
      for (const name of this.taken.keys()) {
        const form = formOf(next, name);
        this.ownForms.get(name)?.add(form);
        if (form !== formOf(this.saved, name)) changes.set(this.path, stateText);
      }
      const committed = changes.size === 0 ? this.snapshot : await this.snapshot.commit(message, changes);
      if (committed) {
        this.snapshot = committed;
        this.saved = next;
        for (const [path, text] of changes) if (path !== this.path) this.evidenceFiles.set(path, text);
        this.savedEvidence = this.savedEvidence?.concat(this.unsavedEvidence);
        this.unsavedEvidence = [];
        return;
      }
      await this.catchUp();
    }
    throw new Error(`the branch changed under each of ${COMMIT_TRIES} tries`);
  }

  private async catchUp(): Promise<void> {
    const snapshot = await this.files.snapshot();
    const newer = parseState(this.path, await snapshot.read(this.path));
    for (const [name, forms] of this.ownForms) {
      if (!forms.has(formOf(newer, name))) {
        throw new Error(
          `another run of "${name}" changed it meanwhile. Give the workflows one concurrency group`,
        );
      }
    }
    this.snapshot = snapshot;
    this.saved = newer;
    this.evidenceFiles.clear();
    this.savedEvidence = undefined;
  }

  private evidencePath(year: number): string {
    return posix.join(posix.dirname(this.path), 'evidence', `${year}.jsonl`);
  }

  private async evidenceText(path: string): Promise<string | undefined> {
    if (!this.evidenceFiles.has(path)) this.evidenceFiles.set(path, await this.snapshot.read(path));
    return this.evidenceFiles.get(path);
  }

  private async readEvidence(): Promise<EvidenceLine[]> {
    const years = [...this.sections.values()].flatMap(({ startedOn, health }) =>
      [startedOn, health.lastSuccess ?? startedOn].map((day) => Number(day.slice(0, 4))),
    );
    const firstYear = Math.min(this.year, ...years);
    let lines: EvidenceLine[] = [];
    // Files from before the state began, which a deleted state leaves, are read until one is missing.
    for (let year = Math.max(this.year, ...years); ; year--) {
      const text = await this.evidenceText(this.evidencePath(year));
      if (text === undefined && year < firstYear) return lines;
      lines = parseEvidence(this.evidencePath(year), text ?? '').concat(lines);
    }
  }

  private async evidenceChanges(): Promise<Map<string, string>> {
    if (this.unsavedEvidence.length === 0) return new Map();
    const path = this.evidencePath(this.year);
    const lines = ((await this.evidenceText(path)) ?? '').split('\n').filter((line) => line !== '');
    // A commit that landed although its answer was lost has added them already.
    const present = new Set(lines);
    const added = this.unsavedEvidence.map((line) => storedJson(line)).filter((line) => !present.has(line));
    return new Map(added.length === 0 ? [] : [[path, `${lines.concat(added).join('\n')}\n`]]);
  }
}
