// `/monitor fix`, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { EVIDENCE } from '../support/scenario';
import { startSettling, tickedIn } from '../support/settling';

const SENSORS = 'manual/3.1-sensors.md';

/** A scenario in which a developer has contradicted the claim of an issue. */
async function contradicted(issue, text) {
  const scenario = await startSettling();
  const post = scenario.post(text);
  await scenario.day(3);
  const [, id] = /id `(\w+)`/.exec(scenario.commentsOn(post)[0].body);
  const branch = `aurora-monitor/fix-${id}`;
  return {
    ...scenario,
    id,
    branch,
    fix: () => scenario.pull(branch),
    ask: (author = 'maintainer') => scenario.github.addComment(issue, `/monitor fix ${id}`, author),
  };
}

test('a number is corrected and cited when a writer asks, and the issue gets its credit', async () => {
  const { github, day, id, branch, fix, ask, edit, credits } = await contradicted(
    104,
    EVIDENCE[104].replace('180', '240'),
  );
  ask('stranger');
  await day(4);
  expect(fix()).toBeUndefined();

  edit('glossary.md', 'maps a planet', 'maps a planet. Survey probes expire after 180 days');
  ask();
  await day(5);
  expect(tickedIn(fix())).toEqual([id]);
  expect(fix().body).toMatch(/other places too[^]*glossary\.md[^]*Closes #104/);
  expect(Object.keys(github.changesOn(branch))).toEqual([SENSORS]);
  expect(github.file(SENSORS, branch)).toContain(
    String.raw`expire after 240 days and cannot be recovered by their launcher \hyperlink{ref-3.1-2}{[2]}.`,
  );
  expect((await day(6)).writes).toEqual([]);

  fix().state = 'closed';
  expect((await day(7)).writes).toEqual([]);
  ask();
  await day(9);
  github.merge(fix());
  await day(10);
  await day(11);
  expect(fix()).toBeUndefined();
  expect(github.operations().filter((operation) => operation === 'GET /pulls')).toHaveLength(1);
  expect(credits(104).map(({ body }) => body)).toEqual([
    expect.stringMatching(/240 days[^]*Corrected from 180/),
  ]);
});

test('a value that the next sentence works from is left to the maintainer to word', async () => {
  const { github, day, branch, fix, ask, edit } = await contradicted(
    104,
    EVIDENCE[104].replace('180', '240'),
  );
  edit('3.1-sensors.md', '#104)*.', '#104)*. Two launches thus cover 360 days.');
  ask();
  await day(4);
  expect(fix().title).toMatch(/^Needs your wording/);
  expect(github.file(SENSORS, branch)).toMatch(/after 180 days.*#104.*360 days/);
});

test('a sentence that takes more than a new value is left to the maintainer to word', async () => {
  const denial = 'Dense nebulae do not halve the range of passive thermal sensors.';
  const { github, day, branch, fix, ask, edit, credits } = await contradicted(103, denial);
  ask();
  await day(4);
  expect(fix().body).toMatch(/yours to word[^]*Dense nebulae halve[^]*> Dense nebulae do not halve/);
  expect(fix().body).not.toContain('Closes');
  expect(github.file(SENSORS, branch)).toMatch(/nebulae halve.*ref-3\.1-2.*unverified — #103/);

  edit('3.1-sensors.md', 'nebulae halve', 'nebulae leave alone', branch);
  const worded = edit('3.1-sensors.md', ' *(unverified — #103)*', '', branch);
  github.push({ 'README.md': 'New.' });
  await day(5);
  expect(github.heads[branch]).toBe(worded);
  github.merge(fix());
  await day(8);
  expect(credits(103)).toHaveLength(1);
  // The old words were wrong, so they are not called verified.
  expect(credits(103)[0].body).not.toContain('nebulae halve');
  expect(github.discussions.at(-1).body).toMatch(/Issue 103.*can be closed/);
});

test('verified text is corrected from a row of the digest', async () => {
  const { github, day, post, idOf } = await startSettling();
  post('A mine extracts 15 tons of ore a year, and needs 500 workers.');
  await day(8);
  const id = idOf('15 tons');
  github.addReply(github.discussions.at(-1), `/monitor fix ${id}\n/monitor fix ${idOf(EVIDENCE[107])}`);
  await day(9);
  expect(github.discussions.at(-1).replies.at(-1).body).toMatch(
    /pull request of its own[^]*contradicts nothing/,
  );
  github.merge(github.openOn(`aurora-monitor/fix-${id}`));
  await day(10);
  expect(github.file('manual/4.1-colonies.md')).toMatch(/extracts 15 tons.*ref-4\.1-2\}/);
  // The citation on the same page had the first number, and moves on past the one that was merged.
  expect(github.file('manual/4.1-colonies.md', 'aurora-monitor/citations')).toMatch(
    /15 tons[^]*without maintenance.*ref-4\.1-3\}/,
  );
  expect((await day(11)).writes).toEqual([]);
});
