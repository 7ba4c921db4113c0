// The `changelog` source reads a file of the repository, and makes an item of each release in it.
import { posix, resolve } from 'node:path';
import * as z from 'zod';
import { filePath, mapping } from '../../base/fields';
import { shortHash } from '../../base/hash';
import { readTextFile } from '../../base/text-file';
import { repositoryUrl } from '../../base/user-agent';
import { compareVersions } from '../../base/versions';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import { encodePath } from '../../github/connection';
import type { Item } from '../../ledger/item';
import { addItem, emptyBatch } from '../shared/batch';
import { editOf, linesByPost, recordLines } from '../shared/changed-lines';
import { type Batch, commonKeys, type SourceType } from '../source';
import { MAX_CHANGELOG_MB, type Release, splitChangelog } from './split';

const MAX_RELEASES = 1000;

const changelogSettings = mapping({
  ...commonKeys,
  path: filePath
    .transform((path) => posix.normalize(path))
    .refine(
      (path) => !/^(?:\.\.\/|\/|[a-z]:)/i.test(path),
      'must be a path inside the repository, such as CHANGELOG.md',
    )
    .prefault('CHANGELOG.md')
    .describe("The changelog's path, from the root of the repository."),
});

const changelogCursor = z.object({
  /** The hash of each release's text, by item id. */
  releases: z.record(z.string(), z.string()),
  /** The line hashes of as many of the newest releases as there is room for. */
  lines: linesByPost,
});

type ChangelogSettings = z.infer<typeof changelogSettings>;
type ChangelogCursor = z.infer<typeof changelogCursor>;

/** Returns the releases that are out, newest first. Unreleased notes may still change, so they wait for their release. */
function readReleases({ path }: ChangelogSettings, world: World): Release[] {
  const cure = 'Check the source\'s "path", and that the workflow checks the repository out.';
  const source = readTextFile(resolve(world.cwd, path), cure, MAX_CHANGELOG_MB);
  if (source.includes('\0')) throw new Error(`${path} is not a text file. Check the source's "path".`);
  const releases = splitChangelog(source).filter(({ unreleased }) => !unreleased);
  const [first = '', last = ''] = [releases[0], releases.at(-1)].map((each) => each?.version ?? each?.date);
  if (compareVersions(first, last) < 0) releases.reverse();
  if (releases.length > MAX_RELEASES)
    world.log.info(`${path} has ${releases.length} releases; only the newest ${MAX_RELEASES} are read.`);
  return releases.slice(0, MAX_RELEASES);
}

/** Gives each release its id. Releases with the same heading are numbered from the oldest, so their ids stay. */
function byItemId(releases: readonly Release[]): [string, Release][] {
  const byId = new Map<string, Release>();
  for (const release of releases.toReversed()) {
    const key = [release.name, release.version ?? release.date ?? 'notes']
      .filter(Boolean)
      .join('@')
      .slice(-100);
    let id = key;
    for (let repeat = 2; byId.has(id); repeat++) id = `${key}_${repeat}`;
    byId.set(id, release);
  }
  return [...byId].reverse();
}

function itemOf(release: Release, settings: ChangelogSettings, { env, now }: World): Omit<Item, 'id'> {
  const { title, text, version, date, anchor } = release;
  return {
    title: title || settings.path,
    text,
    ...(version && { version }),
    author: settings.site_name ?? env.GITHUB_REPOSITORY ?? settings.path,
    authority: 'changelog',
    // A line number would point elsewhere once the next release is added above it.
    url: `${repositoryUrl(env) ?? ''}/blob/HEAD/${encodePath(settings.path)}${anchor ?? ''}`,
    publishedAt: new Date(date ?? now).toISOString(),
    ...(!date && { notes: ['dated by when it was first seen'] }),
  };
}

/** Returns the new releases, and the new lines of the edited ones. */
function readChanges(
  settings: ChangelogSettings,
  world: World,
  saved?: ChangelogCursor,
): Batch<ChangelogCursor> {
  const batch = emptyBatch();
  const cursor: ChangelogCursor = { releases: {}, lines: {} };
  for (const [id, release] of byItemId(readReleases(settings, world))) {
    const { text } = release;
    const item = { id, ...itemOf(release, settings, world) };
    const [known, knownLines = ''] = [saved?.releases[id], saved?.lines[id]];
    cursor.releases[id] = shortHash(8, text);
    if (known === undefined) addItem(item, batch);
    else if (known !== cursor.releases[id]) {
      const edit = editOf(item, knownLines, world.now.toISOString());
      // Without its line hashes all of an old release looks new, so it is read as history.
      addItem(edit && !(id in (saved?.lines ?? {})) ? { ...edit, history: true } : edit, batch);
    }
    recordLines(cursor.lines, item);
  }
  // Releases that have left the file are remembered too, so that they are not new if they come back.
  const gone = Object.entries(saved?.releases ?? {}).filter(([id]) => !(id in cursor.releases));
  Object.assign(cursor.releases, Object.fromEntries(gone.slice(0, MAX_RELEASES)));
  return { ...batch, cursor };
}

export const changelog: SourceType<ChangelogSettings, ChangelogCursor> = {
  title: 'Changelog',
  settings: changelogSettings,
  cursor: changelogCursor,
  quietWhenUnused: true,
  open: (settings, { world }) => ({
    // eslint-disable-next-line @typescript-eslint/require-await -- A source yields its batches asynchronously.
    async *read(cursor, mode) {
      // A changelog's history is whatever it held when it was first read.
      if (mode === 'steady-state' || !cursor) yield readChanges(settings, world, cursor);
    },
    check() {
      const releases = readReleases(settings, world);
      const isPlainNote = releases[0]?.title === '';
      const found = isPlainNote
        ? 'no release headings, so it is read as one note'
        : counted(releases.length, 'release');
      return Promise.resolve(`${settings.path} has ${found}`);
    },
  }),
};
