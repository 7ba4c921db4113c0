import * as z from 'zod';
import { messageOf } from '../../base/errors';
import type { Issue } from '../../github/issues';
import { shortHash } from '../../base/hash';
import { marker, markersIn } from '../../base/markers';
import type { Item } from '../../ledger/item';
import { normalizeUsername, developersKey } from '../shared/developers';
import { withoutMarks } from '../shared/structure';
import {
  type Batch,
  type IssueToOpen,
  type Mode,
  type Outcome,
  type Source,
  type SourceContext,
  commonKeys,
  type SourceType,
} from '../source';
import { mapping, text } from '../../base/fields';
import { outcomesAnswer, problemsAnswer } from './answer';
import { dispatchedFields, filledForm, parseFields, splitForm, type Submission } from './form';

const HASH_LENGTH = 12;
const SENT_IN = 'sent in by a bot';
const DISPATCHES_KEPT = 200;
const UNCACHED_KEPT = 50;
// These services' terms require deleted words to go from every copy, which git history cannot do.
const UNSTORABLE_HOST = /(^|\.)(reddit\.com|redd\.it|discord\.com|discordapp\.com|discord\.gg)$/;

const inboxCursor = z.object({
  /** The open submissions that were read, by issue number. */
  issues: z.record(
    z.string(),
    z.object({
      /** The hash of the issue's body, which shows an edit. */
      hash: z.string(),
      trusted: z.boolean().optional(),
      /** The reasons why the form could not be read. */
      problems: z.array(z.string()).optional(),
      answered: z.boolean().optional(),
    }),
  ),
  /** The newest dispatches' item ids. */
  dispatches: z.array(z.string()),
  /** The last dispatch that was to be filed as an issue. */
  filing: z.string().optional(),
  /** The submissions that were read in a run on an issue, for which GitHub saves no cache. */
  uncached: z.array(z.object({ issue: z.number(), hash: z.string() })).optional(),
});

type InboxCursor = z.infer<typeof inboxCursor>;

type InboxRecord = InboxCursor['issues'][string];

const itemIdOf = (issue: number): string => `issue-${issue}`;

const hashOf = ({ body }: Issue): string => shortHash(HASH_LENGTH, body);

const mayStoreFrom = (link: string): boolean => !UNSTORABLE_HOST.test(new URL(link).hostname);

function recordUncached({ cursor, ...batch }: Batch<InboxCursor>): Batch<InboxCursor> {
  const read = Object.entries(cursor.issues)
    .map(([key, { hash }]) => ({ issue: Number(key), hash }))
    .filter(({ issue }) => batch.items.some(({ id }) => id === itemIdOf(issue)));
  const uncached = [...(cursor.uncached ?? []), ...read].slice(-UNCACHED_KEPT);
  return { ...batch, cursor: read.length > 0 ? { ...cursor, uncached } : cursor };
}

class InboxReader implements Source<InboxCursor> {
  private toFile: IssueToOpen | undefined;

  constructor(
    private readonly label: string,
    private readonly context: SourceContext,
  ) {}

  async *read(saved: InboxCursor | undefined, mode: Mode): AsyncIterable<Batch<InboxCursor>> {
    // A backfill never comments, so it would consume submissions without answering them.
    if (mode === 'backfill') return;
    let cursor = saved ?? { issues: {}, dispatches: [] };
    let failure: string | undefined;
    // The dispatch is read first, since unlike an issue it will not be there for the next run.
    try {
      const dispatched = this.readDispatch(cursor);
      if (dispatched) yield dispatched;
      cursor = dispatched?.cursor ?? cursor;
    } catch (error) {
      failure = messageOf(error);
    }
    const batch = await this.readIssues(cursor);
    const savesCache = this.context.world.env.GITHUB_EVENT_NAME !== 'issues';
    yield savesCache ? batch : recordUncached(batch);
    if (savesCache && batch.cursor.uncached) yield await this.readUncached(batch.cursor);
    if (failure) throw new Error(failure);
  }

  async check(): Promise<string> {
    const open = await this.context.issues.listOpen(this.label);
    return `open issues labelled "${this.label}": ${open.length}`;
  }

  issueToOpen(): IssueToOpen | undefined {
    return this.toFile;
  }

  mayStore(item: Item): boolean {
    return mayStoreFrom(item.url);
  }

  async reread(ids: readonly string[]): Promise<Item[]> {
    const items: Item[] = [];
    for (const id of ids) {
      const issue = await this.context.issues.get(Number(id.replace('issue-', '')));
      const form = issue && parseFields(splitForm(issue.body));
      if (issue && form && 'submission' in form) items.push(await this.issueItem(issue, form.submission));
    }
    return items;
  }

  async acknowledge(
    cursor: InboxCursor,
    outcomesOf: (itemId: string) => Promise<Outcome[]>,
  ): Promise<InboxCursor> {
    const { issues, world } = this.context;
    const left = new Map(Object.entries(cursor.issues));
    for (const [key, entry] of left) {
      if (entry.answered) continue;
      const issue = Number(key);
      const { problems, trusted = false } = entry;
      // An edit that leaves the same faults draws no second answer.
      const mark = marker('inbox', problems ? shortHash(HASH_LENGTH, ...problems) : entry.hash);
      try {
        const answer = problems
          ? problemsAnswer(problems)
          : outcomesAnswer(await outcomesOf(itemIdOf(issue)), trusted);
        await issues.commentOnce(issue, mark, `${answer}\n\n${mark}`);
        if (problems) left.set(key, { ...entry, answered: true });
        else {
          await issues.close(issue);
          left.delete(key);
        }
      } catch (error) {
        world.log.warn(
          `Could not answer and close issue ${issue}; the next run tries again. ${messageOf(error)}`,
        );
      }
    }
    return { ...cursor, issues: Object.fromEntries(left) };
  }

  private readDispatch(cursor: InboxCursor): Batch<InboxCursor> | undefined {
    const { env, log } = this.context.world;
    const typed = dispatchedFields(env);
    if (!typed) return undefined;
    const form = parseFields(typed);
    if ('problems' in form) {
      log.warn(
        `The dispatch was skipped. ${form.problems.join(' ')} ` +
          'Send it again with link, author, date and passage in client_payload.',
      );
      return { items: [], cursor, malformed: 1 };
    }
    const { link, author, day, passage } = form.submission;
    const id = `dispatch-${shortHash(HASH_LENGTH, link, author, day, withoutMarks(passage))}`;
    if (cursor.dispatches.includes(id)) return undefined;
    if (!mayStoreFrom(link)) {
      // The digest must read these words again, and an issue is the one place from which they can be deleted.
      const mark = marker('dispatch', id);
      const body = `${mark}\n\n${filledForm(form.submission)}`;
      this.toFile = { marker: mark, title: 'Evidence sent in by a bot', body, label: this.label };
      return { items: [], cursor: { ...cursor, filing: id } };
    }
    // GitHub takes a dispatch only from a token with write access.
    const items = [this.itemOf(id, form.submission, true, SENT_IN)];
    return { items, cursor: { ...cursor, dispatches: [...cursor.dispatches, id].slice(-DISPATCHES_KEPT) } };
  }

  private async readIssues(cursor: InboxCursor): Promise<Batch<InboxCursor>> {
    const items: Item[] = [];
    const entries: InboxCursor['issues'] = {};
    let malformed = 0;
    const open = await this.context.issues.listOpen(this.label);
    for (const issue of open.toSorted((one, other) => one.number - other.number)) {
      const known = cursor.issues[issue.number];
      const read = known?.hash === hashOf(issue) ? { entry: known } : await this.readIssue(issue);
      if (!read) continue;
      entries[issue.number] = read.entry;
      if (read.item) items.push(read.item);
      else if (read.entry !== known) malformed++;
    }
    return { items, malformed, cursor: { ...cursor, issues: entries } };
  }

  /** Reads those submissions again for the cache. One that was edited after its answer is left out. */
  private async readUncached({ uncached = [], ...cursor }: InboxCursor): Promise<Batch<InboxCursor>> {
    const forCache: Item[] = [];
    for (const { issue: number, hash } of uncached) {
      const issue = await this.context.issues.get(number);
      const item = issue && hashOf(issue) === hash && (await this.readIssue(issue))?.item;
      if (item) forCache.push(item);
    }
    return { items: [], cursor, forCache };
  }

  /** Returns undefined if the submission must wait for the next run. */
  private async readIssue(issue: Issue): Promise<{ entry: InboxRecord; item?: Item } | undefined> {
    const { world } = this.context;
    const hash = hashOf(issue);
    const form = parseFields(splitForm(issue.body));
    if ('problems' in form) {
      world.log.warn(`Issue ${issue.number} waits for an edit. ${form.problems.join(' ')}`);
      return { entry: { hash, problems: form.problems } };
    }
    try {
      const item = await this.issueItem(issue, form.submission);
      return { entry: { hash, trusted: !item.triageOnly }, item };
    } catch (error) {
      world.log.warn(
        `Issue ${issue.number} waits for the next run, since its author's access is unknown. ${messageOf(error)}`,
      );
      return undefined;
    }
  }

  private async issueItem(issue: Issue, submission: Submission): Promise<Item> {
    const id = itemIdOf(issue.number);
    if (issue.own && markersIn(issue.body, 'dispatch').length > 0)
      return this.itemOf(id, submission, true, SENT_IN);
    const trusted = issue.author !== '' && (await this.context.issues.canWrite(issue.author));
    const origin = `submitted by ${issue.author || 'a deleted account'} in issue ${issue.number}`;
    return this.itemOf(id, submission, trusted, origin);
  }

  private itemOf(id: string, submission: Submission, trusted: boolean, origin: string): Item {
    const name = normalizeUsername(submission.author);
    const developers = trusted ? Object.entries(this.context.developers) : [];
    const developer = developers.find((names) => names.map(normalizeUsername).includes(name))?.[1];
    return {
      id,
      // An issue's title is the submitter's words, and must not affect the match.
      title: '',
      text: submission.passage,
      author: developer ?? submission.author,
      authority: developer ? 'developer' : 'community',
      url: submission.link,
      publishedAt: `${submission.day}T00:00:00.000Z`,
      links: [submission.link, ...submission.links],
      notes: [`${origin}; not compared with the link`],
      ...(!trusted && { triageOnly: true }),
    };
  }
}

const settings = mapping({
  ...commonKeys,
  label: text.default('monitor-inbox').describe('The label that the issue form gives to a submission.'),
  developers: developersKey.describe(
    "User name to the name in citations. Every other source's developers count here too.",
  ),
});

export const inbox: SourceType<z.infer<typeof settings>, InboxCursor> = {
  title: 'Inbox',
  settings,
  cursor: inboxCursor,
  startsWithoutBackfill: true,
  quietWhenUnused: true,
  open: ({ label }, context) => new InboxReader(label, context),
};
