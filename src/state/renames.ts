import type { Finding } from '../ledger/types';
import type { State } from './format';

/** Maps a source's former name to its present one. */
export type Renames = ReadonlyMap<string, string>;

export function renamedFinding(finding: Finding, renames: Renames): Finding {
  const source = renames.get(finding.source);
  return source === undefined ? finding : { ...finding, source };
}

/** Moves each former name's section to the present name, unless that has one already. */
export function renamedState(state: State, renames: Renames): State {
  const sections = new Map(Object.entries(state.sources));
  for (const [former, name] of renames) {
    const section = sections.get(former);
    if (!section || sections.has(name)) continue;
    sections.delete(former);
    sections.set(name, {
      ...section,
      findings: section.findings.map((each) => renamedFinding(each, renames)),
    });
  }
  return { ...state, sources: Object.fromEntries(sections) };
}
