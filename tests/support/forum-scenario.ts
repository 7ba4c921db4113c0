import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { startDiscourse } from './discourse';
import { writeFiles } from './bundle';
import { BOT, isWrite } from './github';
import { EVIDENCE, march, rowsOf, startScenario } from './scenario';

export const DEVELOPER = 'farlight_dev';
export const NEWS = 'Hydroponic farms now need a supply of water ice, and each farm feeds 12,000 settlers.';

export const forumSource = (forum) => ({
  type: 'discourse',
  url: forum.url,
  developers: { [DEVELOPER]: 'Example Developer' },
});

/** A scenario with one forum that holds one old post. Its backfill ran on Monday 2 March, unless told not to. */
export async function startForumScenario({ backfilled = true, sources = {}, ...options } = {}) {
  const forum = await startDiscourse();
  const scenario = await startScenario({ sources: { forum: forumSource(forum), ...sources }, ...options });
  const post = (text, day = 3, fields = {}) =>
    forum.addPost({ text, username: DEVELOPER, at: march(day, 1), ...fields });
  const old = post(EVIDENCE[107], 1);
  if (backfilled) expect(await scenario.backfill(march(2))).toMatchObject({ code: 0 });

  const linkTo = (written) => `(${forum.permalink(written)})`;
  const rowsOn = (written) => scenario.rowsWith(linkTo(written));
  const commentsOn = (written) => scenario.commentsWith(linkTo(written));
  /** How often a post is told: `[in comments, in rows]`. */
  const told = (written) => [
    commentsOn(written).reduce((sum, { body }) => sum + body.split(linkTo(written)).length - 1, 0),
    rowsOn(written).length,
  ];
  return {
    ...scenario,
    forum,
    old,
    post,
    rowsOn,
    commentsOn,
    told,
    /** The monitor's answers on a digest or report. */
    answersOn: (discussion) =>
      discussion.replies.filter(({ author }) => author === BOT).map(({ body }) => body),
    /** Replaces text in a page of the manual, and may give the page another name. */
    editPage(name, from, to, newName = name) {
      const text = readFileSync(join(scenario.cwd, 'manual', name), 'utf8');
      expect(text).toContain(from);
      rmSync(join(scenario.cwd, 'manual', name));
      writeFiles(scenario.cwd, { [`manual/${newName}`]: text.replace(from, to) });
    },
    titles: () => scenario.github.discussions.map(({ title }) => title),
    /** Kills the run that `start` begins, once GitHub has done the first write that `isFatal` picks. */
    async killAfter(isFatal, start) {
      let child;
      scenario.github.intercept = async ({ operation, proceed }) => {
        const answer = await proceed();
        if (!isWrite(operation) || !isFatal(operation)) return answer;
        child.kill('SIGKILL');
      };
      expect(await start({ onStart: (started) => (child = started) })).toMatchObject({ signal: 'SIGKILL' });
      scenario.github.intercept = undefined;
    },
    /** Heals the services, runs twice on a Sunday and the day after, and checks the promise for these posts. */
    async expectPromiseKept(posts, sunday = 15) {
      scenario.github.intercept = undefined;
      forum.fault = undefined;
      for (const day of [sunday, sunday + 1])
        expect(await scenario.run(march(day))).toMatchObject({ code: 0 });
      expect(told(old)).toEqual([0, 1]);
      expect(posts.map(told)).toEqual(posts.map(() => [1, 1]));
      const ids = scenario.github.discussions.flatMap(rowsOf).map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      const titles = scenario.github.discussions.map(({ title }) => title);
      expect(new Set(titles).size).toBe(titles.length);
    },
  };
}
