import { fileURLToPath } from 'node:url';

/** Resolves a path in the installed package. It relies on the bundles being one folder below the package's root. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
