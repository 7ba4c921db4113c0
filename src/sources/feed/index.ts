import { parseFeed, readFeed } from '../shared/feed/parse';
import { siteChangeSections } from '../shared/notices';
import type { SourceType } from '../source';
import { readChanges, requestFeed } from './reader';
import { type FeedCursor, feedCursor, type FeedSettings, feedSettings } from './settings';

export const feed: SourceType<FeedSettings, FeedCursor> = {
  title: 'Feed',
  settings: feedSettings,
  cursor: feedCursor,
  open: (settings, context) => ({
    async *read(cursor, mode) {
      // A feed's history is whatever it held when it was first read.
      if (mode === 'steady-state' || !cursor) yield await readChanges(settings, context, cursor);
    },
    async check() {
      const { title, entries } = await readFeed(await requestFeed(context, settings.url), parseFeed);
      return `${entries.length} entries${title && ` in "${title.slice(0, 100)}"`}`;
    },
    digestSections: (cursor) => siteChangeSections(cursor, context.world.now),
  }),
};
