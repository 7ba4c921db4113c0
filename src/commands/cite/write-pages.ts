import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors';
import { applyEdits } from '../../edit/apply';
import type { EditedPage } from '../../edit/types';

/** Makes the edits in the manual under `folder`: all of them, or none where a page cannot be written. */
export function writePages(folder: string, pages: ReadonlyMap<string, EditedPage>): void {
  const written = new Map<string, Buffer>();
  for (const [file, edits] of pages) {
    const path = join(folder, file);
    try {
      const bytes = readFileSync(path);
      writeFileSync(path, applyEdits(bytes, edits));
      written.set(path, bytes);
    } catch (error) {
      for (const [earlier, bytes] of written) writeFileSync(earlier, bytes);
      throw new Error(`${path} cannot be written (${messageOf(error)}). Check its permissions.`, {
        cause: error,
      });
    }
  }
}
