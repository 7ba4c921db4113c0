import { describe, expect, test } from 'vitest';
import { discourse } from '../../src/sources/discourse';
import { smf } from '../../src/sources/smf';
import { startDiscourse } from '../support/discourse';
import { readerOf } from '../support/reading';
import { march } from '../support/scenario';
import { startSmf } from '../support/smf';

/** Each forum, with `write(id, day)` and `restore(lastIdKept)`. */
const FORUMS = {
  async Discourse(config) {
    const forum = await startDiscourse();
    return {
      reader: readerOf(discourse, { url: forum.url, ...config }),
      write: (id, day) => forum.addPost({ id, at: march(day), text: `Post ${id} of day ${day}.` }),
      restore(last) {
        for (const id of forum.posts.keys()) if (id > last) forum.posts.delete(id);
        const topic = forum.topics.get(1);
        topic.posts = topic.posts.filter(({ id }) => id <= last);
      },
    };
  },
  async SMF(config) {
    const forum = await startSmf();
    return {
      reader: readerOf(smf, { url: forum.url, ...config }),
      write: (id, day) => forum.addPost({ id, at: march(day), text: `Post ${id} of day ${day}.` }),
      restore: (last) => forum.posts.splice(last),
    };
  },
};

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const textsOf = (ids, day) => ids.map((id) => `Post ${id} of day ${day}.`).sort();

describe.each(Object.keys(FORUMS))('%s, restored from a backup', (name) => {
  test.each([
    ['a few ids', {}, 20, 15, 17],
    ['ids in a watched topic', { watch_topics: [1] }, 20, 15, 17],
    ['all ids', {}, 20, 0, 3],
    ['ids below the overlap', {}, 300, 20, 22],
    ['ids, and has gone far past them', {}, 100, 30, 220],
  ])('uses %s again', async (_what, config, highest, kept, reached) => {
    const { reader, write, restore } = await FORUMS[name](config);
    for (const id of range(1, highest)) write(id, 1);
    const before = await reader.backfill(march(2));
    restore(kept);
    for (const id of range(kept + 1, reached)) write(id, 3);
    const after = await reader.run(march(4));
    expect(after.texts.sort()).toEqual(textsOf(range(kept + 1, reached), 3));
    expect(after.warnings).toEqual([expect.stringContaining(`post ids after ${kept} again`)]);
    expect(JSON.stringify(reader.sections(march(8)))).toContain('restored from a backup');

    write(reached + 1, 5);
    const next = await reader.run(march(6));
    expect(next).toMatchObject({ texts: textsOf([reached + 1], 5), warnings: [] });
    const ids = [before, after, next].flatMap((run) => run.ids);
    expect(new Set(ids).size).toBe(ids.length);
    expect(reader.sections(march(30))).toEqual([]);
  });

  test('twice, gives one post id three item ids', async () => {
    const { reader, write, restore } = await FORUMS[name]({});
    write(1, 1);
    write(2, 1);
    await reader.backfill(march(2));
    for (const [day, id] of [
      [3, '2-r1'],
      [5, '2-r2'],
    ]) {
      restore(1);
      expect((await reader.run(march(day))).ids).toEqual([]);
      write(2, day);
      expect((await reader.run(march(day + 1))).ids).toEqual([id]);
    }
  });
});

test('an old post that is given a new date is no restore', async () => {
  const { reader, write } = await FORUMS.Discourse({});
  const [post] = [write(1, 1), write(2, 1)];
  await reader.backfill(march(2));
  post.created_at = march(3);
  expect(await reader.run(march(4))).toMatchObject({ ids: [], warnings: [] });
});
