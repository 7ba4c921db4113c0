import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.mjs';
import { afterBackfill, CORRECTION } from '../commands/support';
import { tempFolder, writeFiles } from '../support/bundle';
import { EVIDENCE, march } from '../support/scenario';
import { startSettling, updateCheckout } from '../support/settling';
import {
  checkout,
  claimOf,
  decision,
  finding,
  FORUM,
  HOSTILE,
  hostileFinding,
  idOf,
  section,
} from './support';

const listed = 'https://github.com/example/manual/discussions/9';
const comment = { status: 'posted', url: 'https://github.com/example/manual/issues/101#issuecomment-1' };
const GROWTH = { file: '4.1-colonies.md', heading: '4.1.1 Growth', line: 5 };
const VERIFIED = 'A beacon lasts 40 years.';
const BEACONS = { file: '5.1-beacons.md', heading: '5.1 Beacons', line: 1 };
const PHONE = { viewport: { width: 375, height: 667 } };

const news = (name, category, score, fields) =>
  finding(name, undefined, { triage: { category, section: GROWTH }, score, listed, ...fields });

const FINDINGS = [
  finding('objects', 101, { match: { stance: 'contradicts' }, authority: 'developer', listed }),
  finding('agrees', 101, { comment, excerpt: { author: 'Zoë Example', quote: 'It’s the same in my game.' } }),
  finding('video', 104, { comment, source: 'youtube', foundAt: march(3) }),
  finding('twice', 103, { comment, authority: 'developer', score: 80 }),
  { ...finding('twice', 103, { comment, authority: 'developer', match: { issue: 104 } }), id: idOf('again') },
  finding('both', 102, {
    match: { confidence: 'low' },
    triage: { category: 'version change', section: GROWTH },
    score: 60,
  }),
  news('corrects', 'correction', 10, {
    judge: 'llm',
    triage: {
      category: 'correction',
      section: BEACONS,
      statement: { text: VERIFIED, line: 3 },
      confidence: 'high',
    },
    excerpt: { conflict: { manual: '40 years', post: '60 years' } },
  }),
  news('best', 'new coverage', 90, { excerpt: { quote: 'An ELINT module picks up EM, at 2,000 km.' } }),
  news('fair', 'expanded detail', 50, {
    source: 'youtube',
    excerpt: { quote: 'Every empire remembers them.' },
  }),
  news('least', 'expanded detail', 20),
  news('lapsed', 'new coverage', 99, { foundAt: '2026-01-02T08:00:00.000Z' }),
  news('opened', 'new coverage', 98),
  decision('opened', 'issue', 300),
];

function placeWith(lines, config = { settle: { pull_requests: true } }) {
  const place = checkout(lines, {
    config,
    sources: { forum: FORUM, youtube: FORUM },
    sections: { forum: section('discourse'), youtube: section('discourse') },
  });
  place.edit('3.1-sensors.md', '#103', '#103, #104');
  const table = '| Model | Range |\n| --- | --- |\n| Lantern | 12 km (unverified #108) |';
  writeFiles(place.cwd, { 'manual/5.1-beacons.md': `# 5.1 Beacons\n\n${VERIFIED}\n\n${table}\n` });
  return place;
}

describe.skipIf(!process.env.CHROMIUM)('the page in Chromium', () => {
  let browser;
  let usual;
  beforeAll(async () => {
    browser = await launchChromium(process.env.CHROMIUM);
  });
  afterAll(() => browser?.close());

  /** Fails the test on any error, dialog or request but the page's own. */
  async function open(suffix = '', { place, ...options } = {}) {
    const { html, xml } = await (place?.report() ?? (usual ??= placeWith(FINDINGS).report()));
    const address = pathToFileURL(join(tempFolder({ 'index.html': html }), 'index.html')).href;
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ offline: true, permissions, ...options });
    const page = await context.newPage();
    const trouble = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('dialog', (dialog) => trouble.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url().startsWith(address) || trouble.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(address + suffix);
    const texts = (selector) => page.locator(selector).allTextContents();
    const names = new Map(FINDINGS.map(({ id, item }) => [id, item]));
    return {
      page,
      trouble,
      xml,
      texts,
      /** The names of the findings that are drawn. */
      findings: async (within = '') =>
        (await texts(`${within} .actions > :first-child code`)).map((id) => names.get(id) ?? id),
      issues: async () => (await texts('.entry > .place')).map((text) => /#\d+/.exec(text)?.[0]),
      choose: (name, value) => page.getByLabel(name, { exact: true }).selectOption(value),
      search: (query) => page.getByLabel('Search').fill(query),
      clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    };
  }

  it('opens with the five entries most worth acting on, and filters all that wait', async () => {
    const { page, findings, choose } = await open();
    expect(await findings('#waiting')).toEqual(['objects', 'corrects', 'best', 'both', 'fair']);
    await page.locator('#waiting').getByRole('link', { name: 'Show all 6' }).click();
    expect(await findings()).toEqual(['objects', 'corrects', 'best', 'both', 'fair', 'least']);
    await choose('Category', 'expanded detail');
    expect(await findings()).toEqual(['fair', 'least']);
    await choose('Source', 'youtube');
    expect(await findings()).toEqual(['fair']);
    await page.getByRole('link', { name: 'Clear filters' }).click();
    await choose('Chapter', '2.1-engines.md');
    expect(await findings()).toEqual(['objects', 'both']);
  });

  it('copies each command that applies with one click, and gathers them for one reply', async () => {
    const { page, clipboard } = await open('?view=findings');
    const verbs = (name) => page.locator(`#finding-${idOf(name)} [data-for]`).allTextContents();
    const offered = async (name) => (await verbs(name)).join(' ').replaceAll('/monitor ', '');
    expect(
      await Promise.all(['objects', 'agrees', 'twice', 'both', 'corrects', 'opened'].map(offered)),
    ).toEqual([
      'fix accept dismiss',
      'wrong dismiss',
      'cite wrong dismiss',
      'accept cite issue route dismiss',
      'fix issue route dismiss',
      'dismiss',
    ]);
    const copy = async (text) => {
      await page.getByRole('button', { name: `Copy ${text}`, exact: true }).click();
      expect(await clipboard()).toBe(text);
    };
    const commands = [`/monitor fix ${idOf('objects')}`, `/monitor wrong ${idOf('twice')} ${idOf('again')}`];
    for (const command of [`/monitor dismiss ${idOf('objects')}`, ...commands]) await copy(command);
    await page.getByRole('button', { name: 'Copy all 2 commands' }).click();
    expect(await clipboard()).toBe(commands.join('\n'));

    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await page.getByRole('button', { name: 'Copy all' }).click();
    expect(await page.evaluate(() => String(getSelection()))).toBe(commands.join('\n'));
  });

  const command = (verb, name) => `/monitor ${verb} ${idOf(name)}`;
  const button = (page, text) => page.getByRole('button', { name: `Copy ${text}`, exact: true });

  it('keeps the picks through a reload, through Back from a post, and across tabs', async () => {
    const { page, texts } = await open('?view=waiting');
    const picks = [command('fix', 'objects'), command('dismiss', 'best')];
    const shown = () => expect.poll(() => texts('#picks code'));
    for (const pick of picks) await button(page, pick).click();
    await page.reload();
    await shown().toEqual(picks);
    await page.goto('about:blank');
    await page.goBack();
    await shown().toEqual(picks);
    expect(await page.getByRole('button', { pressed: true }).count()).toBe(2);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await button(other, command('issue', 'fair')).click();
    await shown().toEqual([...picks, command('issue', 'fair')]);
    await page.getByRole('button', { name: 'Clear' }).click();
    await page.reload();
    expect(await page.locator('#bar').isVisible()).toBe(false);
  });

  it('forgets a pick once a later report shows that it was carried out', async () => {
    const { page, texts } = await open('?view=waiting');
    for (const name of ['best', 'fair']) await button(page, command('issue', name)).click();
    const { html } = await placeWith([...FINDINGS, decision('best', 'issue', 301)]).report();
    writeFileSync(fileURLToPath(page.url()), html);
    await page.reload();
    await expect.poll(() => texts('#picks code')).toEqual([command('issue', 'fair')]);
  });

  it('takes a pick back by its button or in the bar, also where storage is forbidden', async () => {
    const { page, texts } = await open('?view=waiting');
    await page.addInitScript(() => Object.defineProperty(window, 'localStorage', { value: undefined }));
    await page.reload();
    const picks = ['best', 'fair', 'least'].map((name) => command('dismiss', name));
    for (const pick of [...picks, picks[0]]) await button(page, pick).click();
    await page.getByRole('button', { name: `Take back ${picks[1]}` }).click();
    expect(await texts('#picks code')).toEqual([picks[2]]);
    expect(await page.getByRole('button', { pressed: true }).count()).toBe(1);
    expect(await page.locator(':focus').getAttribute('id')).toBe('bar');
  });

  it('copies the whole reply with R and Enter, and links to its digest', async () => {
    const { page, clipboard } = await open('?view=findings');
    const picks = [command('wrong', 'agrees'), command('dismiss', 'best')];
    const target = () => page.locator('#bar a').getAttribute('href');
    await button(page, picks[0]).click();
    expect(await target()).toBe(comment.url);
    await button(page, picks[1]).click();
    expect(await target()).toBe(listed);
    for (const key of ['r', 'Enter']) await page.keyboard.press(key);
    expect(await clipboard()).toBe(picks.join('\n'));
    for (const key of ['/', 'r']) await page.keyboard.press(key);
    expect(await page.getByLabel('Search').inputValue()).toBe('r');
  });

  it('takes a dismissal out of the reply when "fix" follows it, with pull requests off', async () => {
    const { page, clipboard, texts } = await open('?view=waiting', { place: placeWith(FINDINGS, {}) });
    const fix = `aurora-monitor fix ${idOf('objects')}`;
    for (const pick of [command('dismiss', 'objects'), command('dismiss', 'best'), fix])
      await button(page, pick).click();
    await page.getByRole('button', { name: 'Copy the reply' }).click();
    expect(await clipboard()).toBe(command('dismiss', 'best'));
    expect((await texts('#picks'))[0]).toContain(`Run this in a checkout:${fix}`);
  });

  it('shows that a claim is in an open pull request, and after the merge that it is cited', async () => {
    const scenario = await startSettling({ ready: [105] });
    const report = async () => {
      await scenario.command(['report', '--out', 'site', '--now', march(4)]);
      return { html: readFileSync(join(scenario.cwd, 'site/index.html'), 'utf8') };
    };
    const view = () => open('?q=%23105', { place: { report } });
    const before = await view();
    expect(await before.texts('#ready [data-verb=cite]')).toHaveLength(1);
    expect(await before.texts('#waiting .entry')).toHaveLength(1);
    await scenario.day(3);
    const proposed = await view();
    const link = proposed.page.locator('#ready .entry > .reason a');
    expect(await link.getAttribute('href')).toBe(scenario.pull().html_url);
    expect(await proposed.texts('[data-verb=cite]')).toEqual([]);
    expect(await proposed.texts('#waiting .entry')).toEqual([]);

    scenario.github.merge(scenario.pull());
    updateCheckout(scenario);
    await scenario.day(4);
    const merged = await view();
    expect(await merged.texts('#former .badge')).toEqual(['cited']);
    const [text] = await merged.texts('#lists');
    expect(text).toContain('its claim has since been cited');
    expect(text).not.toMatch(/left the manual|pull request/);
  });

  it('puts claims above waiting entries in a search', async () => {
    const { texts, search } = await open();
    await search('drydock');
    expect(await texts('#lists h2')).toEqual(['Disputed 1', 'Waiting for a decision 1']);
  });

  it('breaks no word of a tile or a tab at 320 px', async () => {
    const { page } = await open('', { viewport: { width: 320, height: 640 } });
    const brokenWords = (labels) =>
      labels.flatMap(({ firstChild: text }) =>
        [...text.data.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          return range.getClientRects().length > 1 ? word : [];
        }),
      );
    expect(await page.locator('#tiles span, #tabs a').evaluateAll(brokenWords)).toEqual([]);
    await button(page, command('fix', 'objects')).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it('copies commands that a run carries out, after which nothing waits', async () => {
    const scenario = await afterBackfill([EVIDENCE[103], CORRECTION]);
    const report = async () => {
      await scenario.command(['report', '--out', 'site', '--now', march(3)]);
      return { html: readFileSync(join(scenario.cwd, 'site/index.html'), 'utf8') };
    };
    const { page, clipboard } = await open('?view=waiting', { place: { report } });
    await page.getByRole('button', { name: '/monitor accept' }).click();
    await page.getByRole('button', { name: '/monitor issue' }).click();
    await page.getByRole('button', { name: 'Copy all' }).click();
    scenario.github.addReply(scenario.github.discussions[0], await clipboard());
    await scenario.run(march(3));
    expect(scenario.commentsWith('nebulae')).toHaveLength(1);
    const after = await open('?view=waiting', { place: { report } });
    expect(await after.texts('.notice')).toEqual(['Nothing waits for a decision.']);
  });

  it("offers the command line's cite where no pull request is opened", async () => {
    const { page, clipboard } = await open('?view=ready', { place: placeWith(FINDINGS, {}) });
    await page.getByRole('button', { name: /cite/ }).click();
    expect(await clipboard()).toBe(`aurora-monitor cite ${idOf('twice')}`);
  });

  it("shows a triage entry's section beside its Low match, and a correction beside the manual's sentence", async () => {
    const { page, texts } = await open('?view=waiting');
    const [both, corrects] = await Promise.all(
      ['both', 'corrects'].map((name) => texts(`#finding-${idOf(name)}`)),
    );
    expect(both[0]).toContain(GROWTH.heading);
    expect(both[0]).toContain(claimOf(102).text);
    expect(corrects[0]).toMatch(
      /manual: 40 years, source: 60 years[^]*A beacon lasts 40 years\. 5.1-beacons.md:3/,
    );
    await page.locator('#to-open').click();
    await page.getByText('1 finding of low confidence').click();
    await page
      .locator(`#finding-${idOf('both')}`)
      .getByText(GROWTH.heading)
      .waitFor();
  });

  it('gives the same view for an address, however it was reached', async () => {
    const { page, choose, search } = await open();
    const seen = async () => ({
      address: page.url(),
      fields: await page.locator('input, select').evaluateAll((fields) => fields.map(({ value }) => value)),
      text: await page.locator('main').innerText(),
    });
    const steps = [
      () => choose('Source', 'forum'),
      () => search('quot').then(() => search('quote')),
      () => page.locator('#to-disputed').click(),
      () => page.getByRole('link', { name: '3.1 Sensors', exact: true }).click(),
      () => page.getByRole('link', { name: 'Unfold all' }).click(),
      () => page.locator('.weeks rect').last().click(),
    ];
    const views = [await seen()];
    // The browser reports a new address a moment after the page has changed it.
    const after = async (step) => {
      const before = page.url();
      await step();
      await page.waitForURL(({ href }) => href !== before);
      const address = await page.evaluate(() => location.href);
      await page.waitForURL(({ href }) => href === address);
      return seen();
    };
    for (const step of steps) views.push(await after(step));
    expect(new Set(views.map(({ text, fields }) => text + fields)).size).toBe(views.length);
    expect(new URL(page.url()).search).toBe(
      '?view=findings&q=quote&chapter=3.1-sensors.md&source=forum&week=2026-03-15',
    );
    for (const view of views.toReversed().slice(1)) expect(await after(() => page.goBack())).toEqual(view);
    for (const view of views.slice(-3)) expect(await page.goto(view.address).then(seen)).toEqual(view);
  });

  it.each(['', '?authority=developer'])(
    'leads from each tile and tab to the list that it counts, at "%s"',
    async (suffix) => {
      const { page, texts } = await open(suffix);
      const counts = {};
      for (const list of ['disputed', 'changed', 'ready', 'weak', 'open', 'waiting', 'claims', 'findings']) {
        counts[list] = Number(/\d+/.exec(await texts(`#to-${list}`)));
        await page.locator(`#to-${list}`).click();
        expect(await page.locator('.entry').count(), list).toBe(counts[list]);
      }
      expect(Object.values(counts)).toEqual(suffix ? [1, 0, 1, 0, 0, 1, 2, 2] : [1, 0, 1, 1, 6, 6, 9, 11]);
    },
  );

  it('has one number for "No evidence yet" in the tile, the chart and the list', async () => {
    const { page, texts, issues } = await open('?view=claims');
    const parts = (await texts('#coverage svg title')).flatMap(
      (title) => /^No evidence yet: (\d+)/.exec(title)?.[1] ?? [],
    );
    expect(parts.reduce((sum, count) => sum + Number(count), 0)).toBe(6);
    expect(await texts('#to-open, #open h2')).toEqual(['6 No evidence yet', 'No evidence yet 6']);
    await page.locator('#coverage rect.open').nth(1).click();
    expect(await issues()).toEqual(['#105', '#106', '#107']);
  });

  it('counts only what is shown under a filter', async () => {
    const { texts, choose, findings } = await open();
    await choose('Authority', 'developer');
    expect(await texts('#lists h2')).toEqual(['Waiting for a decision 1', 'Disputed 1', 'Ready to cite 1']);
    expect(await texts('#disputed summary')).toEqual(['1 finding against (1 more outside the filters)']);
    expect(await findings('#disputed')).toEqual(['objects']);
    expect(await texts('#outcome')).toEqual(['2 claims and 2 findings']);
  });

  it('searches whole words first, ignores punctuation and marks the hits', async () => {
    const { texts, findings, search } = await open('?view=findings');
    const hits = async (query) => search(query).then(async () => [await findings(), await texts('mark')]);
    expect(await hits('EM')).toEqual([['best'], ['EM']]);
    expect(await hits('ELINT,')).toEqual([['best'], ['ELINT']]);
    expect(await hits('(modules) 2000')).toEqual([['best'], ['module', '2,000']]);
    expect(await hits('“picks up”')).toEqual([['best'], ['picks up']]);
    expect(await hits('empi')).toEqual([['fair'], ['empire']]);
    expect((await hits('em* -')).flat()).toEqual(['best', 'both', 'fair', 'EM', 'emptiest', 'empire']);
    expect(await hits("drydock zoe it's")).toEqual([['agrees'], ['It’s', 'Zoë', 'drydock']]);
    expect(await hits('"up picks"')).toEqual([[], []]);
    expect(await texts('.notice')).toEqual(['Nothing matches. Try fewer words or filters.']);
  });

  it('finds a claim by any of its issues, its page, or any id of its findings', async () => {
    const { issues, search, texts } = await open();
    const found = (query) => search(query).then(issues);
    expect(await found(idOf('again'))).toEqual(['#103']);
    expect(await texts('mark')).toEqual([idOf('again')]);
    expect(await found('#104,')).toEqual(['#103', '#104']);
    for (const query of ['issue 104', 'Issue #104,']) expect(await found(query)).toEqual(['#103', '#104']);
    expect(await found('#10')).toEqual([]);
    expect(await found('manual/5.1-beacons.md:7')).toEqual(['#108']);
    expect(await found('(.*[')).toHaveLength(9);
  });

  it('opens the addresses of release 1.0, and ignores what it does not know', async () => {
    const { page, findings, issues } = await open(`?status=none&source=gone#finding-${idOf('video')}`);
    expect(await findings()).toEqual(['video']);
    await page.goto(page.url().replace(/\?.*/, '?status=contradicts&source=gone&more=x'));
    expect(await issues()).toEqual(['#101']);
  });

  it("reaches the lists and a finding's labelled id by keyboard alone", async () => {
    const { page, clipboard, findings } = await open();
    const focused = page.locator(':focus');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab');
    expect(await focused.textContent()).toBe(`ID ${idOf('objects')}`);
    expect(await focused.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
    await press('Enter');
    expect(await clipboard()).toBe(idOf('objects'));
    await press('/', 'E', 'M', '/', ...Array(6).fill('Tab'), 'Enter');
    expect([await page.getByLabel('Search').inputValue(), await focused.textContent()]).toEqual([
      'EM/',
      'Waiting 1',
    ]);
    expect(await findings()).toEqual(['best']);
  });

  it("reads a table's claim as words, with its column names", async () => {
    const { texts } = await open('?q=lantern');
    expect(await texts('.claim')).toEqual(['Model: Lantern, Range: 12 km']);
  });

  it("has the sources' health and the search on a phone's first screen", async () => {
    const names = ['forum', 'youtube', 'reddit', 'discord', 'inbox'];
    const health = { failingSince: '2026-03-03', reason: 'It answered 403.' };
    const place = checkout(FINDINGS, {
      sources: Object.fromEntries(names.map((name) => [name, FORUM])),
      sections: Object.fromEntries(names.map((name) => [name, section('discourse', { health })])),
    });
    const { page } = await open('', { place, ...PHONE });
    for (const part of [page.getByText('Failing since').nth(4), page.getByLabel('Search')]) {
      const { y, height } = await part.boundingBox();
      expect(y + height).toBeLessThan(PHONE.viewport.height);
    }
  });

  // bench/page.mjs measures the time and the memory that this saves.
  it('draws only the top of a long list, and reaches the rest', async () => {
    const many = Array.from({ length: 3000 }, (_, index) =>
      finding(`n${index}`, index < 60 ? 101 : undefined, {
        score: index,
        comment: index < 60 ? comment : undefined,
      }),
    );
    const { page, findings, search, texts } = await open('', { place: checkout(many) });
    expect(await page.locator('*').count()).toBeLessThan(1500);
    await page.locator('#to-waiting').click();
    await page.getByRole('link', { name: 'Show 50 more of 2,940' }).click();
    expect(await findings()).toHaveLength(100);
    expect(await page.locator(':focus').getAttribute('id')).toBe(`finding-${idOf('n2949')}`);
    await search('n60');
    expect(await findings()).toEqual([idOf('n60')]);
    await search('drydock');
    await page.getByRole('link', { name: 'See what matches' }).click();
    expect(await findings()).toHaveLength(5);
    await page.getByRole('link', { name: 'Show all 60 findings' }).click();
    expect(await texts('#lists h2')).toEqual(['All findings 60']);
  });

  it('is readable without JavaScript', async () => {
    const { page, issues } = await open('', { javaScriptEnabled: false });
    expect(await issues()).toHaveLength(9);
    expect(await page.getByLabel('Search').isVisible()).toBe(false);
    await page.locator('#weak summary').click();
    expect(await page.locator('#weak blockquote').isVisible()).toBe(true);
  });

  it('shows hostile text as text, with no sideways scroll on a phone', async () => {
    const place = placeWith([...FINDINGS, hostileFinding()]);
    const { page, xml, search, texts } = await open('?fold=open', { place, ...PHONE });
    await page.getByText('The figures', { exact: true }).click();
    const overflows = (elements) => elements.filter((each) => each.scrollWidth > each.clientWidth).length;
    expect(await page.locator('html, nav, .entry, .panel').evaluateAll(overflows)).toBe(0);
    await search(HOSTILE.replaceAll('"', ''));
    expect((await texts(`#finding-${idOf('hostile')} blockquote`))[0]).toContain(HOSTILE);
    expect(
      await page.locator('main').locator('img, script, a[href^="javascript" i], a[href^="data"]').count(),
    ).toBe(0);
    const rootOf = (text) =>
      new DOMParser().parseFromString(text, 'application/xml').querySelector('parsererror, entry').localName;
    expect(await page.evaluate(rootOf, xml)).toBe('entry');
  });

  it('runs no script but its own', async () => {
    const { page, trouble } = await open();
    await expect(page.addScriptTag({ content: 'document.title = "changed"' })).rejects.toThrow(
      /Content Security/,
    );
    expect(await page.title()).toBe('Evidence for the manual');
    trouble.length = 0;
  });

  it.each(['light', 'dark'])('has text of enough contrast in %s mode', async (colorScheme) => {
    const { page } = await open('?fold=open', { colorScheme });
    const { backgrounds, inks } = await page.evaluate(() => {
      const styles = (selector) =>
        [...document.querySelectorAll(selector)].map((each) => getComputedStyle(each));
      return {
        backgrounds: styles('body, .entry').map(({ backgroundColor }) => backgroundColor),
        inks: styles('p, a, strong, dd, summary, input, button, .badge, #tiles b').map(({ color }) => color),
      };
    });
    const luminance = (color) => {
      const [red, green, blue] = color.match(/\d+/g).map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    for (const background of new Set(backgrounds)) {
      for (const ink of new Set(inks)) {
        const [lighter, darker] = colorScheme === 'dark' ? [ink, background] : [background, ink];
        expect(luminance(lighter) / luminance(darker), `${ink} on ${background}`).toBeGreaterThan(4.5);
      }
    }
  });
});
