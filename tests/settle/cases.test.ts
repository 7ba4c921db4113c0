// This reads the shared cases in place, so it runs only where SHARED_DIR names them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { startDiscourse } from '../support/discourse';
import { escapeHtml } from '../support/faults';
import { DEVELOPER, forumSource } from '../support/forum-scenario';
import { march, startScenario } from '../support/scenario';
import { startServer } from '../support/server';
import { publishManual, runHere } from '../support/settling';

const FOLDER = join(process.env.SHARED_DIR ?? '', 'cases');

/** Starts the source that a case needs. `publish` makes its evidence appear there. */
async function startSource({ post, cooked, release, discord: message }) {
  if (message) {
    const discord = await startDiscord();
    const publish = () => discord.addMessage({ ...message, at: march(3, 1), flaggedBy: [PILOT] });
    return { source: { type: 'discord', ...discord.config() }, publish };
  }
  if (release) {
    let entry = '';
    const { url } = await startServer(({ url }) =>
      url.pathname === '/releases.atom'
        ? { body: `<feed xmlns="http://www.w3.org/2005/Atom"><title>Releases</title>${entry}</feed>` }
        : { status: 404, body: 'Not found' },
    );
    const publish = () =>
      (entry = `<entry><id>1</id><title>${release.title}</title><link href="${url}/releases/1"/><updated>${march(3, 1)}</updated><content type="html">${escapeHtml(release.html)}</content></entry>`);
    return { source: { type: 'feed', url: `${url}/releases.atom`, authority: 'changelog' }, publish };
  }
  const forum = await startDiscourse();
  forum.addPost();
  const publish = () =>
    forum.addPost({ text: post, ...(cooked && { cooked }), username: DEVELOPER, at: march(3, 1) });
  return { source: forumSource(forum), publish };
}

/** Runs a case from its post to its pull request. Gives the page before and after, and what the monitor wrote. */
async function runCase(name) {
  const input = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
  const { source, publish } = await startSource(input);
  const scenario = await startScenario({
    sources: { source },
    files: Object.fromEntries(Object.entries(input.pages).map(([page, text]) => [`docs/${page}`, text])),
    config: {
      manual: { path: 'docs' },
      citation: { in_text: '[^$number]', entry: '[^$number]: $source' },
      settle: { pull_requests: true },
    },
    issues: [
      { number: 31, state: 'open', title: 'Verify a rule', body: '', labels: [{ name: 'unverified' }] },
    ],
  });
  const { github } = scenario;
  async function run(day, mode) {
    const { ok, log } = await runHere(scenario, day, { env: DISCORD_ENV, mode });
    expect(ok, log).toBe(true);
    return log;
  }
  publishManual(scenario, 'docs');
  await run(2, 'backfill');
  publish();
  const log = await run(8);
  const rows = scenario.rowsWith('');
  if (input.fix) {
    github.addComment(31, `/monitor fix ${rows[0].id}`, 'maintainer');
    await run(9);
  }
  const [pull] = github.pulls;
  const comments = scenario.commentsWith('').map(({ body }) => body);
  const [before, after] = [input.pages['rules.md'], pull && github.file('docs/rules.md', pull.head.ref)];
  return { before, after, log, rows, comments: comments.join('\n') };
}

/** The cases that end in no pull request, each with what its comment must show. */
const NOT_CITED = {
  abbreviation: /Claim.*max\. \d+[^]*> A \w+ .*max\. \d+/,
  arrow: /May contradict/,
  'before-after-table': /stands under "Before"/,
  comparison: /another limit/,
  'nested-lead-in': /^> .*apply:/m,
  'raw-bbcode': /^$/,
  'removed-heading': /^> .*Removed/m,
  sign: /May contradict/,
  'steam-strike': /^$/,
  unit: /Against it: .*Mb/,
  'unit-joined': /May contradict/,
  version: /May contradict/,
  'version-three-parts': /May contradict/,
};

/** The cases that end in a pull request: the value that changes, the reference, and how the new entry ends. */
const CITED = {
  'decimal-comma': { value: ['2.5', '3.5'] },
  'included-footnote': { label: 2 },
  'leading-point': {},
  'long-footnote': { label: 2 },
  'pre-release': { ending: '(v3.0.0-beta.1)' },
  'shortcut-link': {},
  'sign-fix': { value: ['-40', '5'] },
  'spaced-thousands': { value: ['25,000', '30,000'] },
};

describe.skipIf(!process.env.SHARED_DIR)('the shared cases', () => {
  test('are all run here', () => {
    const names = [...Object.keys({ ...NOT_CITED, ...CITED }), 'html-block', 'discord-embed'];
    const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json'));
    expect(files.sort()).toEqual(names.map((name) => `${name}.json`).sort());
  });

  test.each(Object.entries(NOT_CITED))('%s is no support', async (name, shown) => {
    const { after, comments } = await runCase(name);
    expect(after).toBeUndefined();
    expect(comments).toMatch(shown);
    expect(comments).not.toContain('**Supports');
  });

  test.each(Object.entries(CITED))(
    '%s is cited',
    async (name, { value = ['', ''], label = 1, ending = '"' }) => {
      const { before, after } = await runCase(name);
      const [page, entry] = after.split(`\n[^${label}]: `);
      expect(page).toBe(before.replace(...value).replace(/ ?\*\(unverified.*?\)\*/, ` [^${label}]`));
      expect(entry.slice(-ending.length - 1)).toBe(`${ending}\n`);
    },
  );

  test('html-block is refused with a reason', async () => {
    const { after, log } = await runCase('html-block');
    expect(after).toBeUndefined();
    expect(log).toContain('the reference would not render there');
  });

  test('discord-embed gets a link in triage', async () => {
    const { after, rows } = await runCase('discord-embed');
    expect(after).toBeUndefined();
    expect(rows).toMatchObject([{ text: expect.stringMatching(/open the message.*#31/) }]);
  });
});
