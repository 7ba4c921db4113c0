// samples/ is what the bundle of release 1.0.0 stored and posted for invented posts: a report, a digest, an answered
// reply, a withdrawn comment, and a comment that still waits. Never regenerate it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines } from '../../support/bundle';
import { NEWS, startForumScenario } from '../../support/forum-scenario';
import { BOT, STATE_PATH } from '../../support/github';
import { EVIDENCE, march } from '../../support/scenario';

const EVIDENCE_PATH = 'aurora-monitor/evidence/2026.jsonl';

test('what version 1 stored and posted goes on under its ids, in a manual that has changed since', async () => {
  const { github, forum, post, run, command, editPage } = await startForumScenario({ backfilled: false });
  const read = (name) =>
    readFileSync(join(import.meta.dirname, 'samples', name), 'utf8').replaceAll(
      'https://forum.example',
      forum.url,
    );
  for (const text of [EVIDENCE[103], EVIDENCE[105], NEWS, EVIDENCE[104], EVIDENCE[106]]) post(text);
  Object.assign(github, JSON.parse(read('posted.json')));
  for (let taken = 0; taken < 100; taken++) github.nextId();
  github.push({ [STATE_PATH]: read('state.json'), [EVIDENCE_PATH]: read('2026.jsonl') });
  const idOn = (issue) => jsonLines(read('2026.jsonl')).find(({ match }) => match?.issue === issue).id;

  editPage('4.1-colonies.md', 'Abandoned mines', 'Deserted mines', '4.1-settlements.md');
  github.addReply(
    github.discussions[0],
    `/monitor accept all\n/monitor wrong ${idOn(103)}\n/monitor accept ${idOn(105)}`,
  );
  expect(await run(march(15))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('0 scanned, 0 matched'),
  });

  const told = github.comments.map(({ issue, body }) => [issue, /^\*\*(\w+)/.exec(body)[1]]);
  expect(told.sort()).toEqual([
    [103, 'Withdrawn'],
    [104, 'Supports'],
    [105, 'Withdrawn'],
    [106, 'Supports'],
    [107, 'Supports'],
  ]);
  const answers = github.discussions.map(({ replies }) =>
    replies.filter(({ author }) => author === BOT).map(({ body }) => body),
  );
  expect(answers).toEqual([
    [expect.stringMatching(/posted on #107.*\n.*withdrawn.*\n.*dropped for good/)],
    [expect.any(String)],
    [],
  ]);
  expect(github.discussions[2].body).toContain('Matches: 2');
  expect(github.file(EVIDENCE_PATH).startsWith(read('2026.jsonl'))).toBe(true);
  const cited = await command(['cite', idOn(107), '--dry-run', '--json']);
  expect(JSON.parse(cited.stdout)).toMatchObject({ file: '4.1-settlements.md', line: 17 });
});
