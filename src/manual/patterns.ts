import ignore from 'ignore';

/**
 * Turns a pattern into .gitignore's form. Only `*` is a wildcard, `./` anchors like `/`, and a closing slash is
 * ignored.
 */
function asGitignore(pattern: string): string {
  const steps = pattern.split('/').filter((step) => step !== '' && step !== '.');
  const anchor = pattern.slice(0, -1).includes('/') ? '/' : '**/';
  return steps.length === 0 ? '*' : anchor + steps.join('/').replace(/[?[]/g, '\\$&');
}

/** Returns a function that tests whether a pattern names a path or a folder above it, in any letter case. */
export function pathTest(patterns: readonly string[]): (path: string) => boolean {
  const rules = ignore({ allowRelativePaths: true }).add(patterns.map(asGitignore));
  return (path) => rules.ignores(path);
}
