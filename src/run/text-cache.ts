import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { dayOf } from '../base/dates';
import { shortHash } from '../base/hash';
import { AUTHORITIES, type Item } from '../ledger/item';

const itemSchema: z.ZodType<Item> = z.object({
  id: z.string(),
  title: z.string(),
  text: z.string(),
  wholeText: z.string().optional(),
  author: z.string(),
  authority: z.enum(AUTHORITIES),
  url: z.string(),
  publishedAt: z.string(),
  parentUrl: z.string().optional(),
  board: z.string().optional(),
  links: z.array(z.string()).optional(),
  notes: z.array(z.string()).optional(),
  timeline: z.object({ offsets: z.array(z.number()), seconds: z.array(z.number()) }).optional(),
  priority: z.number().optional(),
  provisional: z.boolean().optional(),
  triageOnly: z.boolean().optional(),
  linkOnly: z.boolean().optional(),
});

const MARKS_FILE = 'meaning.txt';

/** What the models made of a text: they `read` it, or `missed` it on the day that it could draw a comment. */
type Mark = 'read' | 'missed';

const keyOf = ({ id, text }: Item): string => shortHash(12, id, text);

function parseLine(line: string): Item | undefined {
  try {
    return itemSchema.parse(JSON.parse(line));
  } catch {
    // A killed run can leave half a line. That costs only a little look-back.
    return undefined;
  }
}

/** The full text that one source has read, outside git: a file of JSON lines for each day. */
export class TextCache {
  private readonly held: string[] = [];
  private readonly heldMarks: string[] = [];
  private readonly folder: string;

  constructor(
    private readonly root: string,
    source: string,
    private readonly formerNames: readonly string[] = [],
  ) {
    this.folder = join(root, source);
  }

  /** Keeps an item for `flush`, which follows the commit: look-back must never meet an item that is still new. */
  hold(item: Item): void {
    this.held.push(JSON.stringify(item));
  }

  /** Waits for `flush` too, so that no text counts as read whose findings were not committed. */
  mark(item: Item, mark: Mark): void {
    this.heldMarks.push(`${keyOf(item)} ${mark}`);
  }

  flush(now: Date): void {
    const [lines, marks] = [this.held.splice(0), this.heldMarks.splice(0)];
    if (lines.length + marks.length === 0) return;
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(join(this.folder, '.gitignore'), '*\n');
    if (lines.length > 0) appendFileSync(join(this.folder, `${dayOf(now)}.jsonl`), `\n${lines.join('\n')}`);
    if (marks.length > 0) appendFileSync(join(this.folder, MARKS_FILE), `\n${marks.join('\n')}`);
  }

  /** Gives each item's last mark. */
  marks(): (item: Item) => Mark | undefined {
    const path = join(this.folder, MARKS_FILE);
    const lines = [...(existsSync(path) ? readFileSync(path, 'utf8').split('\n') : []), ...this.heldMarks];
    const marks = new Map(lines.map((line) => line.split(' ', 2) as [string, Mark | undefined]));
    return (item) => marks.get(keyOf(item));
  }

  /** Oldest first. */
  *items(): Generator<Item> {
    const folders = [...this.formerNames.map((name) => join(this.root, name)), this.folder].filter(
      existsSync,
    );
    const files = folders.flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.jsonl'))
        .sort()
        .map((name) => join(folder, name)),
    );
    for (const file of files) {
      for (const line of readFileSync(file, 'utf8').split('\n')) {
        const item = parseLine(line);
        if (item) yield item;
      }
    }
  }
}
