import { join } from 'node:path';
import { SetupError } from '../base/errors';
import { readTextFile } from '../base/text-file';
import { listPages } from './files';
import { pageReader } from './page';
import type { ManualSettings } from './settings';
import type { Manual } from './types';

const PAGE_LIMIT_MB = 5;

/** Reads every page under a folder. `settings.path` is not looked at: the caller resolves it. */
export function loadManual(folder: string, settings: ManualSettings): Manual {
  const readPage = pageReader(settings);
  const read = listPages(folder, settings.exclude).map((file) =>
    readPage(
      file,
      readTextFile(join(folder, file), 'Mend it, or list it under manual.exclude.', PAGE_LIMIT_MB),
    ),
  );
  const sections = read.flatMap((page) => page.sections);
  if (sections.length === 0) {
    throw new SetupError(
      `The manual's pages in ${folder} are all empty. Set manual.path (or --manual) to the folder that holds its text.`,
    );
  }
  return {
    claims: read.flatMap((page) => page.claims),
    sections,
    glossary: read.flatMap((page) => page.glossary),
    pages: read.flatMap((page) => page.pages),
  };
}
