// Five years of invented evidence in a real browser, on Linux: CHROMIUM=PATH node bench/page.mjs [FINDINGS]
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { daysAgo, pagesOf, REPOSITORY, withInventedSite } from '../scripts/invented-site.mjs';
import { ROOT } from './data.mjs';
import { printTable } from './measure.mjs';

const FINDINGS = Number(process.argv[2] ?? 20_000);
const DAYS = 5 * 365;
const MOST_MEGABYTES = 200;
const MOST_SECONDS = 2;

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const pick = (values) => values[Math.floor(random() * values.length)];
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

const SYLLABLES = 'ka lo mi nu ser tan vor el is um bra dex'.split(' ');
const WORDS = many(4000, (index) => many(1 + (index % 3), () => pick(SYLLABLES)).join(''));
const sentence = (length) => `${many(length, () => pick(WORDS)).join(' ')}.`;

const pages = pagesOf(
  many(18, (index) => `Chapter ${index + 1}`),
  () => many(24, () => sentence(22)),
);

/** A tenth are matches, three tenths Low matches, and the rest triage. */
function findingOf(index) {
  const { file, heading, issue, claims } = pick(pages);
  const foundAt = daysAgo(DAYS * (1 - index / FINDINGS));
  const isMatch = index % 10 === 0;
  const stance = random() < 0.05 ? 'contradicts' : 'supports';
  return {
    type: 'finding',
    id: (0x1000000000 + index * 0x1b3c5).toString(16),
    source: pick(['forum', 'forum', 'youtube', 'wiki']),
    item: String(index),
    foundAt,
    origin: 'run',
    authority: pick(['developer', 'community', 'community']),
    score: Math.round(40 + random() * 50),
    match:
      index % 10 < 4
        ? { issue, claim: pick(claims), confidence: isMatch ? 'high' : 'low', stance }
        : undefined,
    triage: index % 10 > 2 ? { category: 'expanded detail', section: { file, heading, line: 1 } } : undefined,
    comment: isMatch
      ? { status: 'posted', url: `${REPOSITORY}/issues/${issue}#issuecomment-${index}` }
      : undefined,
    listed: `${REPOSITORY}/discussions/${1000 + Math.floor(index / 75)}`,
    excerpt: {
      quote: `It’s ${sentence(42)}`,
      author: `example_${pick(WORDS)}`,
      title: sentence(6),
      url: `https://forum.farlight.example/t/an-invented-topic/${index}/1`,
      publishedAt: foundAt,
    },
  };
}

/**
 * The page's process so far. `resident` is its peak, and includes the code and fonts that it shares with every other
 * tab; `own` is that peak without them.
 */
async function usageOf(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const usages = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id, cpuTime }) => {
      const status = readFileSync(`/proc/${id}/status`, 'utf8');
      const megabytes = (name) => (Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1]) * 1024) / 1e6;
      return { cpuTime, resident: megabytes('VmHWM'), own: megabytes('VmHWM') - megabytes('RssFile') };
    });
  return usages.sort((one, other) => other.resident - one.resident)[0];
}

await withInventedSite(pages, many(FINDINGS, findingOf), async ({ browser, args, options, address }) => {
  const begun = performance.now();
  execFileSync(process.execPath, [join(ROOT, 'action/cli.mjs'), ...args], options);
  const writing = (performance.now() - begun) / 1000;
  const page = await browser.newPage({ offline: true });
  const steps = [];
  const step = async (name, act) => {
    const started = performance.now();
    await act();
    await page.evaluate('new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))');
    steps.push({
      name,
      seconds: (performance.now() - started) / 1000,
      ...(await usageOf(browser)),
    });
  };
  const click = (id) => page.evaluate(`document.getElementById('${id}').click()`);
  const type = (text) => page.keyboard.insertText(text);
  await step('an empty tab', () => page.goto('about:blank'));
  await step('open the page', () => page.goto(address.href));
  await step('list what waits', () => click('to-waiting'));
  await step('list all claims', () => click('to-claims'));
  await step('list all findings', () => click('to-findings'));
  await page.keyboard.press('/');
  await step('the first search', () => type(WORDS[2]));
  await step('the next search', () => type(` ${WORDS[1]}`));

  const size = (statSync(address).size / 1e6).toFixed(1);
  console.log(`${FINDINGS} findings: a page of ${size} MB, written in ${writing.toFixed(1)} s.\n`);
  printTable([
    ['Step', 'seconds', 'CPU seconds so far', 'own MB', 'resident MB'],
    ...steps.map(({ name, seconds, cpuTime, own, resident }) => [
      name,
      ...[seconds, cpuTime].map((time) => time.toFixed(2)),
      ...[own, resident].map((megabytes) => megabytes.toFixed(0)),
    ]),
  ]);
  if (steps.some(({ seconds, own }) => seconds > MOST_SECONDS || own > MOST_MEGABYTES)) {
    console.error(`A step took more than ${MOST_SECONDS} s or ${MOST_MEGABYTES} MB of its own.`);
    process.exitCode = 1;
  }
});
