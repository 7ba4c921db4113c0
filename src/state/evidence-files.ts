import { posix } from 'node:path';
import type { Snapshot } from '../github/files';
import { parseEvidence, storedJson } from './codec';
import type { EvidenceLine, State } from './format';

const CLAIMS = 'claims';

/** The files in `evidence/` at one commit: one for each year, and one of the claims. */
export class EvidenceFiles {
  private readonly texts = new Map<string, string | undefined>();
  private found: { years: number[]; lines: EvidenceLine[] } | undefined;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly statePath: string,
    private readonly state: State,
    private readonly year: number,
  ) {}

  /**
   * Returns all lines, oldest first. The files are fetched on first use, so a run with nothing to look up saves the
   * requests.
   */
  async read(): Promise<{ years: number[]; lines: EvidenceLine[] }> {
    if (this.found) return this.found;
    const years = await this.findYears();
    const files: EvidenceLine[][] = [];
    for (const name of [CLAIMS, ...years])
      files.push(parseEvidence(this.pathOf(name), (await this.textOf(name)) ?? ''));
    return (this.found = { years, lines: files.flat() });
  }

  /** Returns the files that change when these lines are added, and the years that then have a file. */
  async withLines(lines: readonly EvidenceLine[]): Promise<{ files: Map<string, string>; years: number[] }> {
    const { years, lines: saved } = await this.read();
    // If a run with a wrong clock began a later year's file, write to that one, so that a finding's newest line stays
    // last.
    const year = Math.max(this.year, ...years);
    // Lines that are already saved are skipped: a commit may have landed although its response was lost.
    const keyOf = (line: EvidenceLine): string =>
      line.type === 'decision'
        ? storedJson(line)
        : `${line.type} ${line.id} ${line.type === 'held' ? line.source : ''}`;
    const latest = new Map(saved.map((line) => [keyOf(line), line]));
    const added = [...new Map(lines.map((line) => [keyOf(line), line]))]
      .filter(([key, line]) => storedJson(latest.get(key)) !== storedJson(line))
      // A hold that began and ended between two commits needs no line.
      .filter(([key, line]) => line.type !== 'held' || line.findings !== undefined || latest.has(key))
      .map(([, line]) => line);

    const files = new Map<string, string>();
    for (const name of [CLAIMS, year]) {
      const own = added.filter(({ type }) => (type === 'claim') === (name === CLAIMS));
      if (own.length === 0) continue;
      const kept = ((await this.textOf(name)) ?? '').split('\n').filter((line) => line !== '');
      files.set(this.pathOf(name), `${[...kept, ...own.map((line) => storedJson(line))].join('\n')}\n`);
    }
    return { files, years: files.has(this.pathOf(year)) ? [...new Set([...years, year])] : years };
  }

  /** Returns the files as they are after this run's own commit, without fetching them again. */
  after(
    snapshot: Snapshot,
    state: State,
    files: ReadonlyMap<string, string>,
    lines: EvidenceLine[],
  ): EvidenceFiles {
    const next = new EvidenceFiles(snapshot, this.statePath, state, this.year);
    for (const [path, text] of [...this.texts, ...files]) next.texts.set(path, text);
    next.found = this.found && {
      years: state.evidenceYears ?? this.found.years,
      lines: this.found.lines.concat(lines),
    };
    return next;
  }

  private pathOf(name: string | number): string {
    return posix.join(posix.dirname(this.statePath), 'evidence', `${name}.jsonl`);
  }

  private async textOf(name: string | number): Promise<string | undefined> {
    const path = this.pathOf(name);
    if (!this.texts.has(path)) this.texts.set(path, await this.snapshot.read(path));
    return this.texts.get(path);
  }

  private async findYears(): Promise<number[]> {
    const listed = this.state.evidenceYears;
    const dated = Object.values(this.state.sources).flatMap(({ startedOn, health }) =>
      [startedOn, health.lastSuccess ?? startedOn].map((day) => Number(day.slice(0, 4))),
    );
    const years = new Set(listed);
    const first = listed ? Math.min(this.year, Math.max(...listed, ...dated)) : Math.min(this.year, ...dated);
    // Without a list of years, look back until a file is missing. A deleted state may have left older files.
    for (let year = listed ? this.year : Math.max(this.year, ...dated); !listed || year >= first; year--) {
      if ((await this.textOf(year)) !== undefined) years.add(year);
      else if (year < first) break;
    }
    return [...years].sort((one, other) => one - other);
  }
}
