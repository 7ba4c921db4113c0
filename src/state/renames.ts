import type { EvidenceLine, State } from './format';

/** Maps a source's former name to its present one. */
export type Renames = ReadonlyMap<string, string>;

export function renamedLine(line: EvidenceLine, renames: Renames): EvidenceLine {
  if (line.type !== 'finding' && line.type !== 'held') return line;
  const source = renames.get(line.source);
  if (source === undefined) return line;
  if (line.type === 'finding') return { ...line, source };
  return { ...line, source, findings: line.findings?.map((finding) => ({ ...finding, source })) };
}

/** Moves each former name's section to the present name, unless that has one already. */
export function renamedState(state: State, renames: Renames): State {
  const sections = new Map(Object.entries(state.sources));
  for (const [former, name] of renames) {
    const section = sections.get(former);
    if (!section || sections.has(name)) continue;
    sections.delete(former);
    const findings = section.findings.map((each) => ({
      ...each,
      source: renames.get(each.source) ?? each.source,
    }));
    sections.set(name, { ...section, findings });
  }
  return { ...state, sources: Object.fromEntries(sections) };
}
