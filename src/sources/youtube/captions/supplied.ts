import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { codeOf, messageOf, SetupError } from '../../../base/errors';
import type { Log } from '../../../base/log';
import { decodeText } from '../../../base/text-file';
import { type Captions, parseCaptions } from './parse';

/** A caption file larger than this is refused. Three hours of automatic captions take about 5 MB. */
const CAPTION_LIMIT_MB = 20;
/** The extensions are in order of preference. */
const EXTENSIONS = ['.json3', '.vtt', '.srt', '.json'];
const OTHER_LANGUAGE = /\.(?!en)[a-z]{2}(?:-\w+)?\.\w+$/i;
const HASH_LENGTH = 8;

function extensionOf(name: string): string {
  // Notepad adds ".txt" to the name that it is given.
  return extname(name.toLowerCase().replace(/\.txt$/, ''));
}

function rank(name: string): number {
  return (OTHER_LANGUAGE.test(name) ? EXTENSIONS.length : 0) + EXTENSIONS.indexOf(extensionOf(name));
}

function captionFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.') && EXTENSIONS.includes(extensionOf(name)))
      .sort()
      .sort((first, second) => rank(first) - rank(second));
  } catch (error) {
    // Git keeps no empty folder.
    if (codeOf(error) === 'ENOENT') return [];
    throw new SetupError(`${folder} cannot be listed (${messageOf(error)}). Set "captions" to a folder.`);
  }
}

export function readCaptionBytes(path: string): Buffer {
  const file = statSync(path);
  if (!file.isFile()) throw new Error('it is not a file');
  if (file.size > CAPTION_LIMIT_MB * 1024 * 1024) {
    throw new Error(`it is larger than the limit of ${CAPTION_LIMIT_MB} MB`);
  }
  return readFileSync(path);
}

/** Reads the caption files that people put in a folder. Each is read once in a run. */
export class SuppliedCaptions {
  private readonly unclaimed: Set<string>;

  constructor(
    private readonly folder: string,
    private readonly log: Log,
  ) {
    this.unclaimed = new Set(captionFilesIn(folder));
  }

  /** Returns the video's best readable file, unless its files still have the hash `knownHash`. */
  take(videoId: string, knownHash: string | undefined): { captions: Captions; hash: string } | undefined {
    const files = this.claim(videoId).flatMap((name) => {
      const bytes = this.attempt(name, () => readCaptionBytes(join(this.folder, name)));
      return bytes ? [{ name, bytes }] : [];
    });
    const content = Buffer.concat(files.map(({ bytes }) => bytes));
    const hash = createHash('sha256').update(content).digest('hex').slice(0, HASH_LENGTH);
    if (hash === knownHash) return undefined;
    for (const { name, bytes } of files) {
      const captions = this.attempt(name, () => parseCaptions(decodeText(bytes)));
      if (captions) return { captions, hash };
    }
    return undefined;
  }

  warnOfUnclaimed(): void {
    for (const name of this.unclaimed) {
      this.log.warn(
        `The caption file ${name} belongs to no listed video, so it waits. Start its name with the video's id, and check that the channel is listed and backfilled.`,
      );
    }
  }

  private claim(videoId: string): string[] {
    // yt-dlp's own naming is "Title [ID].en.vtt".
    const names = [...this.unclaimed].filter(
      (name) => name.startsWith(videoId) || name.includes(`[${videoId}]`),
    );
    for (const name of names) this.unclaimed.delete(name);
    return names;
  }

  private attempt<Value>(name: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      this.log.warn(`The caption file ${name} was not read: ${messageOf(error)}. Replace or remove it.`);
      return undefined;
    }
  }
}
