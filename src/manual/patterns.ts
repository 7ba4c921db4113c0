// Path patterns as in .gitignore, matched without regular expressions so that none can run away.

function nameFits(pattern: string, name: string): boolean {
  const [head = '', ...pieces] = pattern.split('*');
  const tail = pieces.pop();
  if (tail === undefined) return name === head;
  if (!name.startsWith(head)) return false;
  let from = head.length;
  for (const piece of pieces) {
    const found = name.indexOf(piece, from);
    if (found < 0) return false;
    from = found + piece.length;
  }
  return name.slice(from).endsWith(tail);
}

/** Whether a pattern names this path or a folder above it, in any letter case. */
export function pathFits(pattern: string, path: string): boolean {
  const names = path.toLowerCase().split('/');
  const steps = pattern
    .toLowerCase()
    .split('/')
    .filter((step) => step !== '' && step !== '.');
  if (!pattern.slice(0, -1).includes('/')) steps.unshift('**');
  let depths = [0];
  for (const step of steps) {
    const least = depths[0] ?? names.length;
    depths =
      step === '**'
        ? [...names.keys()].slice(least)
        : depths
            .filter((depth) => depth < names.length && nameFits(step, names[depth] ?? ''))
            .map((depth) => depth + 1);
  }
  return depths.length > 0;
}
