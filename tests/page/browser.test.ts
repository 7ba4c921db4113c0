import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/screenshot-browser.mjs';
import { checkout, finding, HOSTILE, hostileFinding, idOf } from './support';

const FINDINGS = [
  finding('objects', 101, { match: { stance: 'contradicts' }, authority: 'developer' }),
  finding('agrees', 101, { excerpt: { author: 'Zoë Example', quote: 'It’s the same in my game.' } }),
  finding('video', 104, { source: 'youtube' }),
  finding('aside'),
];

describe.skipIf(!process.env.CHROMIUM)('the page in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium(process.env.CHROMIUM);
  });
  afterAll(() => browser?.close());

  /** Fails the test on any error, dialog or request but the page's own. */
  async function open(lines = FINDINGS, { suffix = '', ...options } = {}) {
    const place = checkout(lines);
    const { xml } = await place.report();
    const address = pathToFileURL(join(place.cwd, 'site/index.html')).href;
    const context = await browser.newContext({ offline: true, ...options });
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
    const issues = async () =>
      (await page.locator('.entry:visible .place').allTextContents()).map((text) => /#\d+/.exec(text)?.[0]);
    const isShown = async (name) => {
      // A card is laid out only once it comes near the screen.
      const item = page.locator(`#finding-${idOf(name)}`);
      return item.evaluate((element) => element.checkVisibility());
    };
    return { page, issues, isShown, trouble, xml };
  }

  it('searches claims, quotes, authors, issues and ids', async () => {
    const { page, issues, isShown } = await open();
    const search = async (query) => {
      await page.getByLabel('Search').fill(query);
      return issues();
    };
    expect(await search('THERMAL  nebulae')).toEqual(['#103']);
    expect(await search('"nebulae thermal"')).toEqual([]);
    expect(await page.getByText('Nothing matches').isVisible()).toBe(true);
    expect(await search('#105')).toEqual(['#105']);
    expect(await search('#10')).toEqual([]);
    expect(await search('(.*[')).toEqual([]);
    expect(await search(idOf('video'))).toEqual(['#104']);
    expect(await isShown('video')).toBe(true);
    expect(await search("drydock zoe it's")).toEqual(['#101']);
    expect([await isShown('agrees'), await isShown('objects')]).toEqual([true, false]);
    expect(await page.getByRole('status').textContent()).toBe('1 entry with 1 finding');
  });

  it('combines filters, keeps them in the address, and clears them', async () => {
    const { page, issues } = await open();
    await page.getByLabel('Source', { exact: true }).selectOption('youtube');
    expect(await issues()).toEqual(['#104']);
    await page.getByLabel('Authority').selectOption('developer');
    expect(await issues()).toEqual([]);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(await issues()).toHaveLength(9);

    await page.getByRole('link', { name: '3.1 Sensors' }).click();
    expect(await issues()).toEqual(['#104', '#103']);
    await page.getByLabel('Status', { exact: true }).selectOption('none');
    await page.waitForURL(/status=none&chapter=3.1/);
    await page.reload();
    expect(await issues()).toEqual(['#103']);
  });

  it('unfolds the finding that a link names, even past a filter', async () => {
    const { isShown } = await open(FINDINGS, { suffix: `?status=none&source=gone#finding-${idOf('video')}` });
    expect([await isShown('video'), await isShown('aside')]).toEqual([true, false]);
  });

  it('jumps from a total to its claims', async () => {
    const { page, issues } = await open(FINDINGS, { suffix: '?q=nebulae' });
    expect(await issues()).toEqual(['#103']);
    await page.locator('.totals .supports').click();
    await page.locator('#supports').waitFor();
    expect((await page.locator('#supports').boundingBox()).y).toBeCloseTo(0, -1);
  });

  it('works by keyboard alone', async () => {
    const { page, issues, isShown } = await open();
    const focused = () => page.locator(':focus');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Enter', 'Tab');
    expect(await focused().getAttribute('id')).toBe('search');
    await press('Tab', 'ArrowDown', 'ArrowDown');
    expect([await issues(), await isShown('video')]).toEqual([['#104'], true]);
    await press(...Array(8).fill('Tab'));
    expect(await focused().textContent()).toBe('1 finding in support');
    expect(await focused().evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
    await press('Enter');
    expect(await isShown('video')).toBe(false);
    await press('/', 'x', '/', 'Enter');
    expect(await page.getByLabel('Search').inputValue()).toBe('x/');
  });

  it('is readable without JavaScript', async () => {
    const { page, issues } = await open(FINDINGS, { javaScriptEnabled: false });
    expect(await issues()).toHaveLength(9);
    expect(await page.getByLabel('Search').isVisible()).toBe(false);
    await page.getByText('1 finding in support').click();
    expect(await page.getByText('Quote video.').isVisible()).toBe(true);
  });

  it('shows hostile text as text, with no sideways scroll on a phone', async () => {
    const { page, xml } = await open([...FINDINGS, hostileFinding()], {
      viewport: { width: 375, height: 700 },
    });
    await page.getByRole('button', { name: 'Unfold all' }).click();
    await page.getByText('The figures', { exact: true }).click();
    const quote = page.locator(`#finding-${idOf('hostile')} blockquote`);
    await quote.scrollIntoViewIfNeeded();
    expect(await quote.textContent()).toContain(HOSTILE);
    const overflows = (elements) => elements.filter((each) => each.scrollWidth > each.clientWidth).length;
    expect(await page.locator('html, .entry, .panel').evaluateAll(overflows)).toBe(0);
    const rootOf = (text) =>
      new DOMParser().parseFromString(text, 'application/xml').querySelector('parsererror, entry');
    expect(await (await page.evaluateHandle(rootOf, xml)).evaluate(({ localName }) => localName)).toBe(
      'entry',
    );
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
    const { page } = await open([...FINDINGS, hostileFinding()], { colorScheme });
    const { backgrounds, inks } = await page.evaluate(() => {
      const styles = (selector) =>
        [...document.querySelectorAll(selector)].map((each) => getComputedStyle(each));
      return {
        backgrounds: styles('body, .entry').map(({ backgroundColor }) => backgroundColor),
        inks: styles('p, a, strong, dd, summary, input').map(({ color }) => color),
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
