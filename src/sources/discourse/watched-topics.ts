import type { Item } from '../../ledger/item';
import { editOf, hasChanged, recordLines } from '../shared/changed-lines';
import { htmlText } from '../shared/html-text';
import { countPhrases } from '../shared/priority';
import { findDeveloper } from '../shared/developers';
import type { DiscoursePost } from './api';
import type { DiscourseSettings, WatchedTopic } from './settings';

const MAX_FOUND_TOPICS = 5;
const MISSES_BEFORE_DROPPING = 3;

/**
 * Tracks the lines of the watched topics. Both the list of new posts and the topics themselves pass their posts through
 * here, so a line is reported once, by whichever reads it first.
 */
export class WatchedTopics {
  readonly topics = new Map<number, WatchedTopic>();

  /** In the first backfill no post has been read yet, so none will lack its hashes. */
  constructor(
    private readonly settings: DiscourseSettings,
    saved: Record<string, WatchedTopic>,
    isFirstBackfill: boolean,
  ) {
    for (const id of settings.watch_topics) this.topics.set(id, { lines: {}, seeded: isFirstBackfill });
    for (const [id, topic] of Object.entries(structuredClone(saved))) {
      if (topic.found || this.topics.has(Number(id))) this.topics.set(Number(id), topic);
    }
  }

  private isFoundOnly(id: number): boolean {
    return !this.settings.watch_topics.includes(id);
  }

  /** Starts to watch the topic that a post opens, if that is a changes list. Only the newest few are kept. */
  discover(post: DiscoursePost): boolean {
    if (post.post_number !== 1 || this.topics.has(post.topic_id)) return false;
    const hasTitle = countPhrases(post.topic_title ?? '', this.settings.watch_titles) > 0;
    if (!hasTitle || !findDeveloper(post.username, this.settings.developers)) return false;
    this.topics.set(post.topic_id, { lines: {}, seeded: false, found: true });
    const newestFirst = [...this.topics.keys()].filter((id) => this.isFoundOnly(id)).sort((a, b) => b - a);
    for (const id of newestFirst.slice(MAX_FOUND_TOPICS)) this.topics.delete(id);
    return this.topics.has(post.topic_id);
  }

  noteMissing(id: number): void {
    const topic = this.topics.get(id);
    if (!topic || !this.isFoundOnly(id)) return;
    topic.missed = (topic.missed ?? 0) + 1;
    if (topic.missed >= MISSES_BEFORE_DROPPING) this.topics.delete(id);
  }

  /**
   * Records a post's lines, and returns what changed: the whole post, an edit, or nothing. `tracked` is false if its
   * topic is not watched or has no room left, so that the same change would be returned again.
   */
  track(post: DiscoursePost, item: Item, now: Date): { change: Item | undefined; tracked: boolean } {
    const topic = this.topics.get(post.topic_id);
    if (!topic) return { change: item, tracked: false };
    const known = topic.lines[item.id];
    const tracked = recordLines(topic.lines, item);
    // From here on, a post with no hashes may be an old one.
    if (!tracked) topic.seeded = false;
    if (known === undefined) return { change: item, tracked };
    const edit = editOf(item, known, post.updated_at ?? now.toISOString());
    // Releases up to 1.1 hashed the lines with any BBCode as it was typed.
    const isEdited = edit && hasChanged(htmlText(post.cooked, item.url, false)?.text ?? '', known);
    return { change: isEdited ? edit : undefined, tracked };
  }

  record(): Record<string, WatchedTopic> {
    return structuredClone(Object.fromEntries(this.topics));
  }
}
