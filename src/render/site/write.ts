import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '../../base/errors';
import { renderFeed } from './feed';
import { renderPage } from './page';
import { FEED_FILE, GENERATOR, PAGE_FILE, type Site } from './site';

/** How the page and the feed each name their generator. */
const SIGNATURES = [`<meta name="generator" content="${GENERATOR}"`, `<generator>${GENERATOR}<`];

function isForeign(path: string): boolean {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return text !== '' && !SIGNATURES.some((signature) => text.includes(signature));
}

/** Writes the page and the feed, replacing only an earlier report's. Gives their paths. */
export function writeSite(site: Site, folder: string): string[] {
  const files = new Map([
    [join(folder, PAGE_FILE), renderPage(site)],
    [join(folder, FEED_FILE), renderFeed(site)],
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
