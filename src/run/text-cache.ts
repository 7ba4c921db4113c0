import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { dayOf } from '../base/dates';
import { shortHash } from '../base/hash';
import { once } from '../base/once';
import { type Item, itemSchema } from '../ledger/item';
import { ORIGINS } from '../ledger/types';

/** A judge that may get to a text later than the run that read it. Each has a file of marks. */
type ModelJudge = 'meaning' | 'llm';

const STATUSES = ['read', ...ORIGINS] as const;

/** What a judge has done with a text. A text without a mark was cached before that judge was switched on. */
export interface Mark {
  /** An unread text has the origin that its findings will get, which decides whether they may draw a comment. */
  status: (typeof STATUSES)[number];
  /** The first and the last day on which the judge failed on this text in particular. */
  failedSince?: string | undefined;
  failedOn?: string | undefined;
}

/** Identifies one text of an item, which has another after each edit. */
export const textKey = ({ id, text }: Item): string => shortHash(12, id, text);

function* itemsIn(file: string): Generator<Item> {
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    try {
      yield itemSchema.parse(JSON.parse(line));
    } catch {
      // A killed run can leave half a line. That costs only a little look-back.
    }
  }
}

/** Stores the full text that one source has read, outside git, in a file of JSON lines for each day. */
export class TextCache {
  readonly folder: string;
  /** The lines that wait for `flush`. */
  private readonly pending: Record<'items' | ModelJudge, string[]> = { items: [], meaning: [], llm: [] };
  private readonly folders: string[];
  /** What each edited item says after its last edit, by its id: in this run's reading, and in the files. */
  private readonly newEdits = new Map<string, string>();
  private readonly cachedEdits = once(() => {
    const edits = new Map<string, string>();
    for (const { id, wholeText } of this.items()) if (wholeText !== undefined) edits.set(id, wholeText);
    return edits;
  });

  /** @param isDryRun makes `flush` discard what was added. */
  constructor(
    private readonly root: string,
    source: string,
    formerNames: readonly string[] = [],
    private readonly isDryRun = false,
  ) {
    this.folder = join(root, source);
    this.folders = [...formerNames.map((name) => join(root, name)), this.folder];
  }

  /** Adds an item at the next `flush`, which follows the commit: look-back must never meet an item that is still new. */
  add(item: Item): void {
    this.pending.items.push(JSON.stringify(item));
  }

  /** Notes what an item that was just read says, if it is an edit. Nothing is stored. */
  noteEdit({ id, wholeText }: Item): void {
    if (wholeText !== undefined) this.newEdits.set(id, wholeText);
  }

  /** Returns what an edited item says at present. The cache also holds lines that have since been changed. */
  presentText(id: string): string | undefined {
    return this.newEdits.get(id) ?? this.cachedEdits().get(id);
  }

  /** Sets a mark at the next `flush`, so that no text counts as read whose findings were not committed. */
  mark(judge: ModelJudge, key: string, { status, failedSince, failedOn }: Mark): void {
    this.pending[judge].push([key, status, failedSince, failedOn].join(' ').trim());
  }

  flush(now: Date): void {
    for (const [kind, lines] of Object.entries(this.pending)) {
      const text = lines.splice(0).join('\n');
      if (text === '' || this.isDryRun) continue;
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(join(this.folder, '.gitignore'), '*\n');
      appendFileSync(
        join(this.folder, kind === 'items' ? `${dayOf(now)}.jsonl` : `${kind}.txt`),
        `\n${text}`,
      );
    }
  }

  /** Yields every item, oldest first. */
  *items(): Generator<Item> {
    for (const file of this.dayFiles()) yield* itemsIn(file);
  }

  /** Finds the texts that a judge has not read, by key. A file that has none gets a mark too, and is not opened again. */
  unjudged(judge: ModelJudge): Map<string, { item: Item; mark?: Mark }> {
    const marks = this.marksOf(judge);
    const texts = new Map<string, { item: Item; mark?: Mark }>();
    const hasUnreadMark = [...marks.values()].some(({ status }) => status !== 'read');
    for (const file of this.dayFiles()) {
      const fileKey = shortHash(12, relative(this.root, file), String(statSync(file).size));
      // A text may have been marked unread after its file was marked.
      if (marks.has(fileKey) && !hasUnreadMark) continue;
      for (const item of itemsIn(file)) {
        const key = textKey(item);
        if (marks.get(key)?.status !== 'read') texts.set(key, { item, mark: marks.get(key) });
      }
      if (texts.size === 0 && !marks.has(fileKey)) this.mark(judge, fileKey, { status: 'read' });
    }
    return texts;
  }

  /** Returns the last mark of each key, including those that wait for `flush`. */
  private marksOf(judge: ModelJudge): Map<string, Mark> {
    const files = this.folders.map((folder) => join(folder, `${judge}.txt`)).filter(existsSync);
    const lines = [
      ...files.flatMap((file) => readFileSync(file, 'utf8').split('\n')),
      ...this.pending[judge],
    ];
    const marks = new Map<string, Mark>();
    for (const [key = '', word, failedSince, failedOn] of lines.map((line) => line.split(' '))) {
      // Earlier releases wrote `missed` for `run`.
      const status = STATUSES.find((known) => known === (word === 'missed' ? 'run' : word));
      if (status) marks.set(key, { status, failedSince, failedOn });
    }
    return marks;
  }

  private dayFiles(): string[] {
    return this.folders.filter(existsSync).flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.jsonl'))
        .sort()
        .map((name) => join(folder, name)),
    );
  }
}
