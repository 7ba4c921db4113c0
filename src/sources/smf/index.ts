import { dayOf } from '../../base/dates';
import type { SourceType } from '../source';
import { SmfApi } from './api';
import { boardIds, SmfReader } from './reader';
import { remarkSections } from './remarks';
import { type SmfCursor, smfCursor, type SmfSettings, smfSettings } from './settings';

export const smf: SourceType<SmfSettings, SmfCursor> = {
  title: 'SMF',
  isForum: true,
  settings: smfSettings,
  cursor: smfCursor,
  open(settings, { http, world }) {
    const api = new SmfApi(http, settings.url);
    return {
      read(cursor, mode) {
        const reader = new SmfReader(api, settings, world, cursor);
        return mode === 'backfill' ? reader.readHistory() : reader.readNewPosts();
      },
      async check() {
        const { posts } = await api.recent(boardIds(settings));
        return posts[0] ? `the newest post is from ${dayOf(posts[0].published)}` : 'no posts';
      },
      digestSections: (cursor) => remarkSections(cursor, world.now),
    };
  },
};
