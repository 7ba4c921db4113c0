// Reads the release notes that `check` is given.
import { resolve } from 'node:path';
import { SetupError } from '../../base/errors';
import { readTextFile } from '../../base/text-file';
import { compareVersions, isSameSeries, readVersion } from '../../base/versions';
import { versionIn } from '../../match/text/versions';
import type { Post } from '../../match/types';
import { splitChangelog } from '../../sources/changelog/split';
import { readItems } from '../input-files';

/** One release of a changelog, one plain note, or one item of an `--items` file. */
export interface ReleaseNote {
  id: string;
  post: Post;
  /** The notes are of a release that has no version yet, so they are later than all others. */
  unreleased?: boolean | undefined;
  /** The release's date, as YYYY-MM-DD. */
  date?: string | undefined;
}

/** Release notes are official, whoever their author is. */
const OFFICIAL = { byDeveloper: true, official: true };
/** A plain note has no release's heading, but may open like "Version 2.1 is out". */
const OPENING_VERSION = /^(?:version |release |v)(\d\S*)/i;

function notesInFile(cwd: string, file: string): ReleaseNote[] {
  const cure = 'Name a changelog, or a file with the notes of one release.';
  const source = readTextFile(resolve(cwd, file), cure).normalize();
  return splitChangelog(source).map(({ title, unreleased, date, text, version: heading }) => {
    const version = heading ?? readVersion(OPENING_VERSION.exec(text)?.[1] ?? '');
    return { id: heading ?? (title || file), unreleased, date, post: { ...OFFICIAL, title, text, version } };
  });
}

function notesInItems(cwd: string, file: string): ReleaseNote[] {
  return readItems(resolve(cwd, file)).map(({ id, title, author, text, version: typed, links }) => {
    const version = readVersion(typed ?? '') ?? versionIn(title);
    return { id: String(id), post: { ...OFFICIAL, title, author, text, version, links: links ?? [] } };
  });
}

/** Returns a positive number if the first is of a later release. It is zero where either names no version. */
export function compareReleases(one: ReleaseNote, other: ReleaseNote): number {
  if (one.unreleased ?? other.unreleased) return Number(one.unreleased ?? 0) - Number(other.unreleased ?? 0);
  return one.post.version && other.post.version ? compareVersions(one.post.version, other.post.version) : 0;
}

/** Whether notes are of a later release than the one that the manual describes, if it names one. */
export function isAhead(
  { unreleased, post }: ReleaseNote,
  baseline?: string,
  version = post.version,
): boolean {
  if (baseline === undefined) return false;
  return unreleased ?? (version !== undefined && compareVersions(version, baseline) > 0);
}

/** Whether notes follow a version or a date, or cannot be compared with it. */
function isSince({ date, post: { version } }: ReleaseNote, baseline: string): boolean {
  const calendarVersion = /^\d{4}\b/.test(version ?? '') ? version : undefined;
  const own = /^\d{4}-\d\d-/.test(baseline) ? (date ?? calendarVersion) : version;
  return !own || !isSameSeries(own, baseline) || compareVersions(own, baseline) > 0;
}

/** @param since leaves out the release of that version or date, and all earlier ones */
export function readNotes(cwd: string, files: string[], items?: string, since?: string): ReleaseNote[] {
  if (files.length === 0 && items === undefined)
    throw new SetupError(
      'Name the release notes, as in "check CHANGELOG.md --manual docs", or give --items FILE.',
    );
  const baseline = since && readVersion(since);
  if (since !== undefined && !baseline)
    throw new SetupError(`--since "${since}" names no version. Write it like 1.4.0.`);
  return files
    .flatMap((file) => (/\.jsonl$/i.test(file) ? notesInItems : notesInFile)(cwd, file))
    .concat(items ? notesInItems(cwd, items) : [])
    .filter((note) => !baseline || isSince(note, baseline));
}
