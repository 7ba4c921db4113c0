// One source's posts that wait for the language model, and the words' findings on them, which are held back.
// The queue itself is the text cache with its marks, so that the state stays small however many posts wait.
// Only the held findings are in the evidence, where they outlast the cache.
import { dayOf } from '../base/dates';
import { uniqueById } from '../base/lists';
import { once } from '../base/once';
import type { World } from '../base/world';
import { isMatched } from '../ledger/finding';
import type { Item } from '../ledger/item';
import type { Finding } from '../ledger/types';
import { isContradiction } from '../ledger/urgency';
import { LlmJudge } from '../match/judges/llm/judge';
import { QuestionPlanner } from '../match/judges/llm/questions';
import type { Matcher } from '../match/matcher';
import { LlmClient } from '../models/llm/client';
import { Sender } from '../models/llm/sender';
import type { LlmSettings } from '../models/llm/settings';
import type { Source } from '../sources/source';
import type { HeldFindings } from '../state/format';
import type { Config } from './config/schema';
import type { Outbox } from './outbox/outbox';
import { type Mark, type TextCache, textKey } from './text-cache';

/** Where a text was read: at its source, from the text cache, or from the quote of an earlier finding. */
export type TextSource = 'source' | 'cache' | 'finding';

export interface WaitingPost extends Omit<Mark, 'status'> {
  key: string;
  itemId: string;
  /** The item is undefined where its text is withheld and not yet fetched again, or where the cache has lost it. */
  item?: Item | undefined;
  /** The origin that its findings will have, which decides whether they may draw a comment. */
  origin: Finding['origin'];
  /** Whether this run read it from its source. */
  isNew: boolean;
  held?: HeldFindings | undefined;
}

/** The language model as one source uses it. */
interface LlmAccess {
  /** Opens the judge, whose indexes a quiet day does not need. */
  judge: () => LlmJudge;
  /** Whether the source's text is withheld, and is sent only because `match.llm.sources` names the source. */
  isWithheld: boolean;
}

/**
 * Returns a function that opens the model for a source, if its text may be sent. All sources share one budget. Each
 * caches its answers in its own folder, which its workflow keeps.
 */
export function llmOpener(
  world: World,
  settings: LlmSettings,
  { indexes }: Matcher,
): (name: string, source: Source<unknown>, cache: TextCache) => LlmAccess | undefined {
  const sender = new Sender(settings, world, true);
  const planner = once(() => new QuestionPlanner(indexes));
  return (name, source, cache) => {
    const isWithheld = source.reread !== undefined && !source.mayStore;
    if (!(settings.sources?.includes(name) ?? !isWithheld)) return undefined;
    const model = new LlmClient(sender, isWithheld ? undefined : cache.folder);
    return { isWithheld, judge: once(() => new LlmJudge(planner(), model)) };
  };
}

interface QueueContext {
  name: string;
  cache: TextCache;
  outbox: Outbox;
  config: Config;
  world: World;
}

export class LlmQueue {
  readonly posts = new Map<string, WaitingPost>();
  private readonly heldTriageScores: number[] = [];

  /** @param access is undefined where the source's text is not sent. Findings may still be held from earlier runs. */
  constructor(
    readonly access: LlmAccess | undefined,
    private readonly context: QueueContext,
  ) {}

  /** Finds the posts that earlier runs left waiting, or cached before the model was switched on. */
  async load(): Promise<void> {
    const { name: source, cache, outbox } = this.context;
    for (const [key, { item, mark }] of this.access ? cache.unjudged('llm') : []) {
      const origin = mark && mark.status !== 'read' ? mark.status : 'look-back';
      this.posts.set(key, { ...mark, key, itemId: item.id, item, origin, isNew: false });
    }
    if (!outbox.section(source).llm?.waiting) return;
    for (const held of await outbox.heldFindings(source)) {
      const uncached = { key: held.id, itemId: held.item, origin: held.origin, isNew: false };
      this.posts.set(held.id, { ...(this.posts.get(held.id) ?? uncached), held });
    }
  }

  /** Queues a post, and holds back the words' findings on it. */
  add(item: Item, found: readonly Finding[], origin: Finding['origin'], from: TextSource): void {
    const isNew = from === 'source';
    const { name: source, outbox, world } = this.context;
    const isWithheld = this.access?.isWithheld === true;
    // Withheld text is fetched again by its id, and may have been edited by then.
    const key = textKey(isWithheld ? { ...item, text: '' } : item);
    const post = { key, itemId: item.id, origin, ...this.posts.get(key), item, isNew };
    if (origin === 'run') post.origin = origin;
    this.posts.set(key, post);
    if (from !== 'finding') this.mark(post);

    const worthHolding = found.filter((finding) => this.isWorthHolding(finding));
    const findings = uniqueById([...(post.held?.findings ?? []), ...worthHolding]);
    // A withheld post is on record even without findings, since the cache does not know of it.
    if (findings.length === 0 && !isWithheld) return;
    const since = post.held?.since ?? dayOf(world.now);
    post.held = { id: key, source, item: item.id, origin: post.origin, since, findings };
    outbox.append({ ...post.held, type: 'held' });
    // A commit in the middle of the reading must show the next run that there is something to load.
    outbox.updateSection(source, ({ llm }) => ({ llm: { tokens: 0, ...llm, waiting: this.posts.size } }));
  }

  /** Records that the model failed on this post in particular. */
  fail(post: WaitingPost): void {
    const today = dayOf(this.context.world.now);
    // A withheld post has no mark, so its failures count from the day on which it began to wait.
    post.failedSince ??= this.access?.isWithheld ? (post.held?.since ?? today) : today;
    post.failedOn = today;
    this.mark(post);
  }

  /** Stops holding a post's findings. The post goes on waiting. */
  release(post: WaitingPost): void {
    if (post.held) this.context.outbox.append({ ...post.held, type: 'held', findings: undefined });
    post.held = undefined;
  }

  /** Takes a post out of the queue for good. */
  remove(post: WaitingPost): void {
    this.posts.delete(post.key);
    if (post.item && !this.access?.isWithheld) this.context.cache.mark('llm', post.key, { status: 'read' });
    this.release(post);
  }

  private mark({ key, origin, failedSince, failedOn }: WaitingPost): void {
    if (!this.access?.isWithheld)
      this.context.cache.mark('llm', key, { status: origin, failedSince, failedOn });
  }

  /** A triage entry is held only while it is among the best, since a digest would list no more than `max_triage`. */
  private isWorthHolding(finding: Finding): boolean {
    if (isMatched(finding) || isContradiction(finding)) return true;
    const scores = this.heldTriageScores;
    if (scores.filter((score) => score >= finding.score).length >= this.context.config.digest.max_triage)
      return false;
    scores.push(finding.score);
    return true;
  }
}
