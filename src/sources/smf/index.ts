import { dayOf } from '../../base/dates';
import type { DigestSection } from '../../ledger/progress';
import { siteChangeSections, noticeSection } from '../shared/notices';
import type { SourceType } from '../source';
import { SmfApi, WINDOW_SIZE } from './api';
import { boardIds, SmfReader } from './reader';
import { type SmfCursor, smfCursor, type SmfSettings, smfSettings } from './settings';

function digestSections(cursor: SmfCursor, now: Date): DigestSection[] {
  const { backfill } = cursor;
  const remarks = [...cursor.remarks];
  if (backfill?.oldest) {
    remarks.unshift({
      day: backfill.day,
      text: `The backfill reached back to ${dayOf(backfill.oldest)}. SMF offers only the newest ${WINDOW_SIZE} posts and ${WINDOW_SIZE} opening posts of a board.`,
    });
  }
  return [...noticeSection('Beyond the feed', remarks, now), ...siteChangeSections(cursor, now)];
}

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
        const { posts } = await api.feed('recent', boardIds(settings));
        return posts[0] ? `the newest post is from ${dayOf(posts[0].published)}` : 'no posts';
      },
      digestSections: (cursor) => digestSections(cursor, world.now),
    };
  },
};
