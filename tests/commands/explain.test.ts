import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/bundle';
import { EVIDENCE } from '../support/scenario';
import { afterBackfill } from './support';

const explain = (args, options) => cli(['explain', '--manual', 'fixtures/manual', ...args], options);

test('explains a passage with no token, as an argument or piped in any encoding', async () => {
  const { stdout } = await explain([EVIDENCE[103], '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ from: 'passage', route: 'comment' });
  expect(JSON.parse(stdout).claims[0]).toMatchObject({
    issue: 103,
    claim: { line: 7 },
    verdict: 'draws a comment',
  });

  const input = Buffer.from(`\ufeff${EVIDENCE[103]}\r\n`, 'utf16le');
  expect((await explain(['--json', '--issues', 'fixtures/issues.json'], { input })).stdout).toContain(
    '"issue":103',
  );
  expect((await explain(['--json'], { input })).stdout).toBe(stdout);
});

test('says why a near claim is no match, and keeps escapes from the terminal', async () => {
  const { stdout } = await explain([
    'Do dense nebulae halve the \u001b[2J range of passive thermal sensors?',
  ]);
  expect(stdout).toMatch(/^It draws no comment/);
  expect(stdout).toMatch(/^#103 3\.1-sensors\.md:7: score \d+ \((no match|low)\), /m);
  expect(stdout).not.toContain('\u001b');
});

test('refuses no text, too much text and an unknown id', async () => {
  for (const [args, input, cause] of [
    [[], '', 'nothing to explain'],
    [[], 'word '.repeat(300_000), 'limit of 1 MB'],
    [['0123456789'], '', 'Unknown id'],
    [['some words', '--limit', '0'], '', 'above 0'],
  ]) {
    expect(await explain(args, { input })).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
});

test("finds a post by a finding's id, an item's id or its address, and counts only open issues", async () => {
  const scenario = await afterBackfill([`Hello all.\n${EVIDENCE[103]}`, 'What a lovely morning it is.']);
  const { json, forum, posts } = scenario;
  const id = scenario.idOf('Dense nebulae');
  const found = await json(['explain', id]);
  expect(found).toMatchObject({ from: 'cache', route: 'comment', item: { url: forum.permalink(posts[0]) } });
  expect(await json(['explain', found.item.id])).toEqual(found);
  expect(await json(['explain', forum.permalink(posts[1])])).toMatchObject({ from: 'cache', route: 'skip' });

  rmSync(join(scenario.cwd, '.aurora-monitor-cache'), { recursive: true });
  expect(await json(['explain', `forum:${found.item.id}`])).toMatchObject({
    from: 'quote',
    route: 'comment',
  });
  scenario.github.issue(103).state = 'closed';
  expect((await json(['explain', id])).claims.map(({ issue }) => issue)).not.toContain(103);
});
