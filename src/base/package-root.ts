import { fileURLToPath } from 'node:url';

/** A path in the installed package. It holds for the bundles, which stand one folder below its root. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
