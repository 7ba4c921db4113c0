// Reads the manual from the default branch. The checkout may be older, and a commit built from it would undo
// whatever came since.
import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { shortHash } from '../../base/hash';
import { decodeText } from '../../base/text-file';
import { blobId } from '../../github/branches';
import { pagesAmong } from '../../manual/files';
import { manualFrom } from '../../manual/load';
import type { Run } from '../context';
import type { DefaultBranch } from '../plan/settle/types';
import { manualFolder } from '../presenter';

/** Hashes the ids of all files but the monitor's own state and evidence. */
function hashFiles(files: ReadonlyMap<string, string>, statePath: string): string {
  const state = posix.normalize(statePath);
  const evidence = posix.join(posix.dirname(state), 'evidence/');
  const others = [...files].filter(([path]) => path !== state && !path.startsWith(evidence));
  const lines = others.map((file) => file.join(' '));
  return shortHash(16, lines.sort().join('\n'));
}

/** Returns the repository's bytes of a file, if the checkout's are the same but for the line endings that git converts. */
function asCommitted(local: Buffer, id: string | undefined): Buffer | undefined {
  if (blobId(local) === id) return local;
  return ['\n', '\r\n']
    .map((ending) => Buffer.from(local.toString('latin1').replace(/\r?\n/g, ending), 'latin1'))
    .find((bytes) => blobId(bytes) === id);
}

/**
 * Fetches only the pages that differ from the checkout's. Returns undefined where the branch has no page at all.
 * @param needed the pages to fetch where GitHub will not list the files
 */
export async function readDefaultBranch(
  { world, config, repository: { branches, defaultBranch }, manual }: Run,
  needed: ReadonlySet<string>,
): Promise<DefaultBranch | undefined> {
  const commit = await branches.head(defaultBranch);
  if (commit === undefined) return undefined;
  const listing = await branches.listFiles(commit);
  const folder = manualFolder(world.cwd, config);
  const prefix = folder && `${folder}/`;
  const checkedOut = new Map(manual.pages.map(({ file, source }) => [file, source]));
  const inFolder = [...(listing?.keys() ?? [])].flatMap((path) =>
    path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );

  const bytes = new Map<string, Buffer>();
  for (const file of listing ? checkedOut.keys() : []) {
    const local = await readFile(resolve(world.cwd, config.manual.path, file));
    const committed = asCommitted(local, listing?.get(prefix + file));
    if (committed) bytes.set(file, committed);
  }
  // A proxy's own page also comes with status 200. The listing's ids expose it, once one has matched an id of ours.
  const canVerify = bytes.size > 0;

  const pages: [string, string][] = [];
  for (const file of listing ? pagesAmong(inFolder, config.manual.exclude) : checkedOut.keys()) {
    let source = checkedOut.get(file);
    if (listing ? !bytes.has(file) : needed.has(file)) {
      const fetched = await branches.read(prefix + file, commit);
      if (canVerify && (!fetched || blobId(fetched) !== listing?.get(prefix + file)))
        throw new Error(`GitHub's answer for ${prefix + file} is not the file that it lists`);
      if (fetched) bytes.set(file, fetched);
      source = fetched && decodeText(fetched);
    }
    if (source !== undefined) pages.push([file, source]);
  }
  if (pages.length === 0) return undefined;
  const isSame =
    pages.length === checkedOut.size && pages.every(([file, source]) => checkedOut.get(file) === source);
  // With no listing, a commit of the state looks like a person's, unless the state has a branch of its own.
  const isStateApart = (config.state.branch ?? defaultBranch) !== defaultBranch;
  const unlisted = (): string => (isStateApart ? commit : shortHash(16, ...pages.flat()));
  return {
    commit,
    manual: isSame ? manual : manualFrom(pages, config.manual),
    bytes,
    folder,
    contentHash: listing ? hashFiles(listing, config.state.path) : unlisted(),
  };
}
