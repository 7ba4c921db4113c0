import { join } from 'node:path';
import { SetupError } from '../base/errors';
import { readTextFile } from '../base/text-file';
import { listPages } from './files';
import { pageReader } from './page';
import type { ManualSettings } from './settings';
import type { Manual } from './types';

const PAGE_LIMIT_MB = 5;

/** Builds a manual from pages, in their order. Each source must have `\n` endings and no byte order mark. */
export function manualFrom(
  pages: readonly (readonly [file: string, source: string])[],
  settings: ManualSettings,
): Manual {
  const readPage = pageReader(settings);
  const read = pages.map(([file, source]) => readPage(file, source));
  return {
    version: settings.version,
    claims: read.flatMap((page) => page.claims),
    sections: read.flatMap((page) => page.sections),
    glossary: read.flatMap((page) => page.glossary),
    pages: read.map(({ page }) => page),
  };
}

export function readPages(folder: string, exclude: readonly string[]): [file: string, source: string][] {
  return listPages(folder, exclude).map((file) => [
    file,
    readTextFile(join(folder, file), 'Mend it, or list it under manual.exclude.', PAGE_LIMIT_MB),
  ]);
}

/** Reads every page under a folder. `settings.path` is not looked at: the caller resolves it. */
export function loadManual(folder: string, settings: ManualSettings): Manual {
  const manual = manualFrom(readPages(folder, settings.exclude), settings);
  if (manual.sections.length === 0) {
    throw new SetupError(
      `The manual's pages in ${folder} are all empty. Set manual.path (or --manual) to the folder that holds its text.`,
    );
  }
  return manual;
}
