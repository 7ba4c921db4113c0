import { dayOf } from '../../base/dates';
import { siteChangeSections } from '../shared/notices';
import type { SourceType } from '../source';
import { DiscourseApi } from './api';
import { loadBoards } from './boards';
import { DiscourseReader } from './reader';
import { type DiscourseCursor, discourseCursor, type DiscourseSettings, discourseSettings } from './settings';

export const discourse: SourceType<DiscourseSettings, DiscourseCursor> = {
  title: 'Discourse',
  isForum: true,
  settings: discourseSettings,
  cursor: discourseCursor,
  open(settings, { http, world }) {
    const api = new DiscourseApi(http, settings.url);
    return {
      read: (cursor, mode) => new DiscourseReader(api, settings, world, cursor, mode === 'backfill').read(),
      async check() {
        const { posts } = await api.latest();
        await loadBoards(api, settings.boards, world.log);
        const newest = posts.find(({ post }) => post)?.post;
        return newest ? `the newest post is from ${dayOf(newest.created_at)}` : 'no posts';
      },
      digestSections: (cursor) => siteChangeSections(cursor, world.now),
    };
  },
};
