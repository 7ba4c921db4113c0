import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '../../base/errors';
import { renderFeed } from './feed';
import { renderPage } from './page';
import { FEED_FILE, GENERATOR, PAGE_FILE, type Site } from './site';
import type { PageModel } from './view/model';

/** The page and the feed name their generator like this, which identifies an earlier report. */
const SIGNATURES = [`<meta name="generator" content="${GENERATOR}"`, `<generator>${GENERATOR}<`];

function isForeign(path: string): boolean {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return text !== '' && !SIGNATURES.some((signature) => text.includes(signature));
}

/** Writes the page and the feed, replacing only an earlier report's. Returns their paths. */
export function writeSite(site: Site, model: PageModel, folder: string): string[] {
  const files = new Map([
    [join(folder, PAGE_FILE), renderPage(site, model)],
    [join(folder, FEED_FILE), renderFeed(site, model)],
  ]);
  try {
    const foreign = [...files.keys()].find(isForeign);
    if (foreign) throw new Error(`${foreign} is not from an earlier report, and was left untouched`);
    mkdirSync(folder, { recursive: true });
    for (const [path, text] of files) writeFileSync(path, text);
  } catch (error) {
    throw new SetupError(
      `The report cannot be written: ${messageOf(error)}. Name another folder with --out.`,
    );
  }
  return [...files.keys()];
}
