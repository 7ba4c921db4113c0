// The checkout may be older than the default branch, and a commit built from it would undo what came since.
import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { shortHash } from '../../base/hash';
import { decodeText } from '../../base/text-file';
import { blobId } from '../../github/branches';
import { pagesAmong } from '../../manual/files';
import { manualFrom } from '../../manual/load';
import { manualFolder } from '../presenter';
import type { Head, SettleContext } from './types';

function fingerprintOf(files: ReadonlyMap<string, string>, statePath: string): string {
  const state = posix.normalize(statePath);
  const evidence = posix.join(posix.dirname(state), 'evidence/');
  const others = [...files].filter(([path]) => path !== state && !path.startsWith(evidence));
  return shortHash(
    16,
    others
      .map((file) => file.join(' '))
      .sort()
      .join('\n'),
  );
}

/**
 * Fetches only the pages that differ from the checkout's. Nothing where the branch has none of them.
 * @param needed the pages to fetch where GitHub will not list the files
 */
export async function readManualAtHead(
  { world, config, repository: { branches }, manual }: SettleContext,
  needed: () => ReadonlySet<string>,
): Promise<Head | undefined> {
  const commit = await branches.head(branches.defaultBranch);
  if (commit === undefined) return undefined;
  const listing = await branches.listFiles(commit);
  const folder = manualFolder(world.cwd, config);
  const checkedOut = new Map(manual.pages.map(({ file, source }) => [file, source]));
  const prefix = folder && `${folder}/`;
  const inFolder = [...(listing?.keys() ?? [])].flatMap((path) =>
    path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );
  const files = listing ? pagesAmong(inFolder, config.manual.exclude) : [...checkedOut.keys()];
  const toFetch = listing ? undefined : needed();

  const isListed = (file: string, bytes: Buffer | undefined): boolean =>
    bytes !== undefined && blobId(bytes) === listing?.get(prefix + file);
  const unchanged = new Map<string, Buffer>();
  for (const file of listing ? checkedOut.keys() : []) {
    const local = await readFile(resolve(world.cwd, config.manual.path, file));
    if (isListed(file, local)) unchanged.set(file, local);
  }

  async function fetchPage(file: string, at: string): Promise<Buffer | undefined> {
    const fetched = await branches.read(prefix + file, at);
    // A proxy's own page also comes with 200. The listing's ids tell, once one has proved to be made as ours are.
    if (unchanged.size > 0 && !isListed(file, fetched))
      throw new Error(`GitHub's answer for ${prefix + file} is not the file that it lists`);
    return fetched;
  }

  const bytes = new Map<string, Buffer>();
  const pages: [string, string][] = [];
  for (const file of files) {
    const isRead = toFetch?.has(file) ?? true;
    const read = isRead ? (unchanged.get(file) ?? (await fetchPage(file, commit))) : undefined;
    if (read) bytes.set(file, read);
    const source = isRead ? read && decodeText(read) : checkedOut.get(file);
    if (source !== undefined) pages.push([file, source]);
  }
  if (pages.length === 0) return undefined;
  const isSame =
    pages.length === checkedOut.size && pages.every(([file, source]) => checkedOut.get(file) === source);
  // With no listing, a commit of the state cannot be told from a person's, unless it goes to another branch.
  const isStateApart = (config.state.branch ?? branches.defaultBranch) !== branches.defaultBranch;
  const unlisted = (): string => (isStateApart ? commit : shortHash(16, ...pages.flat()));
  return {
    commit,
    manual: isSame ? manual : manualFrom(pages, config.manual),
    bytes,
    folder,
    fingerprint: listing ? fingerprintOf(listing, config.state.path) : unlisted(),
  };
}
