import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors';
import type { Log } from '../../base/log';

/** The answers may lie beside the sources' folders, and no source's name can begin with an underscore. */
const FOLDER = '_answers';

/** A language model's answers, as one JSON file for each question, so that processes can share the folder. */
export class AnswerCache {
  private readonly folder: string;
  private hasWarned = false;

  constructor(
    cacheFolder: string,
    private readonly log: Log,
  ) {
    this.folder = join(cacheFolder, FOLDER);
  }

  /** Returns undefined for a missing file, and for one that a killed run left half written. */
  get(key: string): unknown {
    try {
      return JSON.parse(readFileSync(join(this.folder, `${key}.json`), 'utf8'));
    } catch {
      return undefined;
    }
  }

  put(key: string, answer: unknown): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(join(this.folder, '.gitignore'), '*\n');
      writeFileSync(join(this.folder, `${key}.json`), JSON.stringify(answer));
    } catch (error) {
      if (!this.hasWarned)
        this.log.warn(
          `The language model's answers cannot be cached (${messageOf(error)}), so they may be paid for again. Check cache.path.`,
        );
      this.hasWarned = true;
    }
  }
}
