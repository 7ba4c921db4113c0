// Hidden markers tell a later run what is already posted. Their form is fixed: see docs/reference/state.md.

/** Writes a hidden marker. `key` must hold only characters that the monitor chose, never outside text. */
export function marker(kind: string, key: string): string {
  return `<!-- aurora-monitor:${kind} ${key} -->`;
}

/** Returns the keys of all hidden markers of one kind in a text. */
export function markersIn(body: string, kind: string): string[] {
  const pattern = new RegExp(`<!-- aurora-monitor:${kind} ([^<>\\n]{1,300}?) -->`, 'g');
  return [...body.matchAll(pattern)].flatMap((found) => found[1] ?? []);
}
