// A year of daily runs with faults drawn at every request, and a maintainer who merges, unticks, closes and commits.
import { expect, test } from 'vitest';
import { startDiscourse } from '../support/discourse';
import { DEVELOPER, forumSource } from '../support/forum-scenario';
import { isWrite } from '../support/github';
import { march, startScenario } from '../support/scenario';
import { inventedClaims, publishManual, runHere, updateCheckout } from '../support/settling';
import { faultyFetch, seeded, SEEDS } from '../support/simulation';

const DAYS = 365;
const CLAIMS = inventedClaims(90);
const issueOf = (claim) => 201 + Math.floor(CLAIMS.indexOf(claim) / 3);
const claimsIn = (text) => CLAIMS.filter((claim) => text.includes(claim));

test.each(SEEDS)('a year of settling keeps the promise (seed %i)', { timeout: 900_000 }, async (seed) => {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const forums = { forum: await startDiscourse(), club: await startDiscourse() };
  const pageOf = (claims) =>
    claims.map((claim) => `${claim} *(unverified — #${issueOf(claim)})*.\n`).join('\n');
  const scenario = await startScenario({
    sources: { forum: forumSource(forums.forum), club: forumSource(forums.club) },
    config: { settle: { pull_requests: true, checklists: true, max_claims: 4 } },
    files: {
      'manual/5.1-ores.md': pageOf(CLAIMS.slice(0, 45)),
      'manual/5.2-ingots.md': pageOf(CLAIMS.slice(45)),
    },
    issues: [...new Set(CLAIMS.map(issueOf))].map((number) => ({ number })),
  });
  const { github } = scenario;
  publishManual(scenario);
  const counts = { faults: 0, kills: 0 };
  const [supported, turnedDown, notes] = [new Set(), new Set(), []];
  const run = (day, faultShare, options) =>
    runHere(scenario, day, { ...options, fetch: faultyFetch(random, github, faultShare, counts) });

  const openPull = () => github.pulls.find(({ state }) => state === 'open');

  function maintain(pull, day) {
    const boxes = pull.body.match(/^- \[x\].*/gm) ?? [];
    const isTheirs = notes.some((note) => github.file(note, pull.head.ref) && !github.file(note));
    const isCurrent = pull.body.includes(pull.head.sha) && !pull.body.includes('- [ ]');
    const draw = random();
    if (draw < 0.1 && (isCurrent || isTheirs)) github.merge(pull);
    else if (isTheirs || !isCurrent || draw < 0.1 || draw >= 0.15) return;
    else if (draw < 0.125) {
      const line = pick(boxes);
      github.untick(pull, /`(\w+)`/.exec(line)[1]);
      turnedDown.add(claimsIn(line)[0]);
    } else if (draw < 0.135) {
      pull.state = 'closed';
      for (const claim of claimsIn(boxes.join())) turnedDown.add(claim);
    } else {
      notes.push(`note-${day}.txt`);
      github.push({ [notes.at(-1)]: 'Mine.' }, pull.head.ref);
    }
    if (pull.state === 'closed' && random() < 0.5) github.moveBranch(pull.head.ref, undefined);
  }

  await run(2, 0, { mode: 'backfill' });
  for (let day = 3; day < 3 + DAYS; day++) {
    if (random() < 0.4) {
      const claim = pick(CLAIMS);
      supported.add(claim);
      // One forum for each claim, so that no post is a copy from another source.
      forums[issueOf(claim) % 2 ? 'forum' : 'club'].addPost({
        text: `${claim}.`,
        username: DEVELOPER,
        at: march(day, 1),
      });
    }
    if (openPull()) maintain(openPull(), day);
    if (random() < 0.7) updateCheckout(scenario);
    const faultShare = pick([0.02, 0.02, 0.1, 0.3]);
    for (const source of pick([[], [''], [''], ['forum'], ['club']])) await run(day, faultShare, { source });
  }
  let day = 3 + DAYS;
  do {
    expect(await run(day++, 0)).toMatchObject({ ok: true });
  } while (openPull() && github.merge(openPull()));

  const manual = ['5.1-ores.md', '5.2-ingots.md'].map((page) => github.file(`manual/${page}`)).join('\n');
  const entries = manual.match(/^\\hypertarget.*/gm);
  const settled = CLAIMS.filter((claim) => supported.has(claim) && !turnedDown.has(claim));
  const credits = scenario.commentsWith('aurora-monitor:settled');
  expect(entries.flatMap(claimsIn).sort()).toEqual(settled.toSorted());
  expect(new Set(entries.map((entry) => /ref-[\d.-]+/.exec(entry)[0])).size).toBe(settled.length);
  expect(credits.flatMap(({ body }) => claimsIn(body)).sort()).toEqual(settled.toSorted());
  expect(notes.filter((note) => !github.file(note))).toEqual([]);
  let overtaken = 0;
  for (const issue of new Set(CLAIMS.map(issueOf))) {
    expect(github.issue(issue).state).toBe(manual.includes(`#${issue}`) ? 'open' : 'closed');
    const checklists = scenario.commentsWith(`aurora-monitor:checklist ${issue} `);
    const hadEvidence = [...supported].some((claim) => issueOf(claim) === issue);
    const marked = CLAIMS.filter((claim) => issueOf(claim) === issue && !settled.includes(claim));
    const isStillOwed = marked.length > 1 && marked.some((claim) => supported.has(claim));
    // Faults can hold a checklist back until the evidence is cited, and then it has nothing to list.
    if (hadEvidence && !isStillOwed && checklists.length === 0) overtaken++;
    else expect(checklists).toHaveLength(Number(hadEvidence));
  }
  expect(overtaken).toBeLessThan(3);
  expect(Math.min(counts.kills, github.pulls.length)).toBeGreaterThan(10);

  await run(day, 0);
  expect(github.operations().filter((each) => isWrite(each) && !['Commit', 'Create'].includes(each))).toEqual(
    [],
  );
  console.log(
    `seed ${seed}: ${github.pulls.length} pull requests, ${settled.length} claims settled, ${turnedDown.size} turned down, ` +
      `${notes.length} commits by a person, ${counts.faults} faults, ${counts.kills} kills, ${github.requests.length} requests on a quiet day`,
  );
});
