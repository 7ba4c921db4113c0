import { posix } from 'node:path';
import type { Files, Snapshot } from '../github/files';
import { parseEvidence, parseState, storedJson } from './codec';
import { type EvidenceLine, type State, STATE_VERSION } from './format';
import { renamedLine, renamedState, type Renames } from './renames';

const CLAIMS = 'claims';

/** Identifies what a line is about. A later line with the same key replaces it. */
function keyOf(line: EvidenceLine): string {
  if (line.type === 'decision') return storedJson(line);
  return `${line.type} ${line.id} ${line.type === 'held' ? line.source : ''}`;
}

/** The state and the evidence as one commit has them. `evidence/` has a file for each year, and one of the claims. */
export class SavedState {
  private readonly texts = new Map<string, string | undefined>();
  private evidence: { years: number[]; lines: EvidenceLine[] } | undefined;
  /** The size of the state in this run's last commit, which the next must upload again. */
  committedBytes = 0;

  private constructor(
    readonly origin: { files: Files; path: string; now: Date; renames: Renames },
    private snapshot: Snapshot,
    public state: State,
  ) {}

  static async load(files: Files, configuredPath: string, now: Date, renames: Renames): Promise<SavedState> {
    const path = posix.normalize(configuredPath);
    const snapshot = await files.snapshot();
    const state = renamedState(parseState(path, await snapshot.read(path)), renames);
    return new SavedState({ files, path, now, renames }, snapshot, state);
  }

  /** Loads them again, as the branch has them now. */
  reload(): Promise<SavedState> {
    const { files, path, now, renames } = this.origin;
    return SavedState.load(files, path, now, renames);
  }

  /** Returns all lines, oldest first. The files are fetched on first use, so that a quiet run saves the requests. */
  async readEvidence(): Promise<{ years: number[]; lines: EvidenceLine[] }> {
    if (this.evidence) return this.evidence;
    const years = await this.findYears();
    const files: EvidenceLine[][] = [];
    for (const name of [CLAIMS, ...years])
      files.push(parseEvidence(this.pathOf(name), (await this.textOf(name)) ?? ''));
    const lines = files.flat().map((line) => renamedLine(line, this.origin.renames));
    return (this.evidence = { years, lines });
  }

  /** Commits a state and more lines of evidence. Returns false where the branch has moved on or the outcome is unknown. */
  async commit(message: string, state: State, lines: readonly EvidenceLine[]): Promise<boolean> {
    const { path } = this.origin;
    const { files, years } = await this.filesWith(lines);
    const next = { ...state, evidenceYears: years };
    const text = `${storedJson(next, 1)}\n`;
    if (storedJson(next) !== storedJson({ ...this.state, version: STATE_VERSION })) files.set(path, text);
    const committed = files.size === 0 ? this.snapshot : await this.snapshot.commit(message, files);
    if (!committed) return false;
    this.snapshot = committed;
    this.state = next;
    this.committedBytes = text.length;
    for (const [name, content] of files) this.texts.set(name, content);
    this.evidence &&= { years: years ?? this.evidence.years, lines: this.evidence.lines.concat(lines) };
    return true;
  }

  /** Returns the files that change when these lines are added, and the years that then have a file. */
  private async filesWith(
    lines: readonly EvidenceLine[],
  ): Promise<{ files: Map<string, string>; years?: number[] }> {
    const files = new Map<string, string>();
    if (lines.length === 0) return { files, years: this.state.evidenceYears };
    const { years, lines: saved } = await this.readEvidence();
    // If a run with a wrong clock began a later year's file, write to that one, so that a finding's newest line stays
    // last.
    const year = Math.max(this.origin.now.getUTCFullYear(), ...years);
    // Lines that are already saved are skipped: a commit may have landed although its response was lost.
    const latest = new Map(saved.map((line) => [keyOf(line), line]));
    const added = [...new Map(lines.map((line) => [keyOf(line), line]))]
      .filter(([key, line]) => storedJson(latest.get(key)) !== storedJson(line))
      // A hold that began and ended between two commits needs no line.
      .filter(([key, line]) => line.type !== 'held' || line.findings !== undefined || latest.has(key))
      .map(([, line]) => line);

    for (const name of [CLAIMS, year]) {
      const own = added.filter(({ type }) => (type === 'claim') === (name === CLAIMS));
      if (own.length === 0) continue;
      const kept = ((await this.textOf(name)) ?? '').split('\n').filter((line) => line !== '');
      files.set(this.pathOf(name), `${[...kept, ...own.map((line) => storedJson(line))].join('\n')}\n`);
    }
    return { files, years: files.has(this.pathOf(year)) ? [...new Set([...years, year])] : years };
  }

  private pathOf(name: string | number): string {
    return posix.join(posix.dirname(this.origin.path), 'evidence', `${name}.jsonl`);
  }

  private async textOf(name: string | number): Promise<string | undefined> {
    const path = this.pathOf(name);
    if (!this.texts.has(path)) this.texts.set(path, await this.snapshot.read(path));
    return this.texts.get(path);
  }

  private async findYears(): Promise<number[]> {
    const thisYear = this.origin.now.getUTCFullYear();
    const listed = this.state.evidenceYears;
    const dated = Object.values(this.state.sources).flatMap(({ startedOn, health }) =>
      [startedOn, health.lastSuccess ?? startedOn].map((day) => Number(day.slice(0, 4))),
    );
    const years = new Set(listed);
    const first = listed ? Math.min(thisYear, Math.max(...listed, ...dated)) : Math.min(thisYear, ...dated);
    // Without a list of years, look back until a file is missing. A deleted state may have left older files.
    for (let year = listed ? thisYear : Math.max(thisYear, ...dated); !listed || year >= first; year--) {
      if ((await this.textOf(year)) !== undefined) years.add(year);
      else if (year < first) break;
    }
    return [...years].sort((one, other) => one - other);
  }
}
