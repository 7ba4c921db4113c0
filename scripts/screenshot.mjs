// Makes docs/report.png from an invented manual and invented findings: CHROMIUM=PATH node scripts/screenshot.mjs
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { daysAgo, pagesOf, REPOSITORY, withInventedSite } from './invented-site.mjs';

const ROOT = join(import.meta.dirname, '..');
const CHAPTERS =
  'First Steps,Engines,Sensors,Colonies,Mining,Trade,Fleets,Combat,Research,Diplomacy,Exploration'.split(',');
const DISPUTED = 'Fuel scoops work only in orbit of a gas giant, and harvest 2,000 litres a day.';

const pages = pagesOf(CHAPTERS, (name, index) =>
  Array.from({ length: 7 + ((index * 11) % 17) }, (_, row) =>
    index === 1 && row === 0 ? DISPUTED : `Invented rule ${row + 1} of ${name}.`,
  ),
);

function findingOf(index, days, { excerpt, ...fields }) {
  return {
    type: 'finding',
    id: (0x3fa94c07d1 + index * 0x1b3c5d7).toString(16),
    source: 'forum',
    item: String(index),
    foundAt: daysAgo(days),
    origin: 'run',
    authority: 'developer',
    score: 90,
    listed: `${REPOSITORY}/discussions/200`,
    ...fields,
    excerpt: {
      quote: `Invented remark ${index}.`,
      author: 'Example Developer',
      title: 'Changes for the next release',
      url: `https://forum.farlight.example/t/${index}`,
      publishedAt: daysAgo(days),
      ...excerpt,
    },
  };
}

const background = pages
  .flatMap(({ claims, issue }) => claims.map((claim) => ({ claim, issue })))
  .filter(({ claim }) => claim.text !== DISPUTED)
  .flatMap((match, index) => {
    const isConflict = index % 23 === 20;
    const isHigh = isConflict || index % 5 < 2;
    if (!isHigh && index % 3 > 0) return [];
    return findingOf(index, (index * index + 3 * index) % 83, {
      authority: index % 4 === 1 ? 'community' : 'developer',
      score: isHigh ? 90 : 50,
      ...(index % 46 === 20 && { version: '1.5', laterVersion: true }),
      match: {
        ...match,
        confidence: isHigh ? 'high' : 'low',
        stance: isConflict ? 'contradicts' : index % 15 === 6 ? 'unclear' : 'supports',
      },
      comment: isHigh
        ? { status: 'posted', url: `${REPOSITORY}/issues/${match.issue}#issuecomment-1` }
        : undefined,
    });
  });

const sectionOf = ({ file, heading }) => ({ file, heading, line: 1 });
const VERIFIED = 'A mass driver moves 5,000 tons of ore a year.';
const waiting = [
  findingOf(900, 5, {
    origin: 'backfill',
    match: { issue: 102, claim: pages[1].claims[0], confidence: 'high', stance: 'contradicts' },
    excerpt: {
      quote: 'A fuel scoop harvests 3,000 litres a day, and only while it orbits a gas giant.',
      title: 'How refuelling works',
      conflict: { manual: '2,000 litres', post: '3,000 litres' },
    },
  }),
  findingOf(901, 6, {
    judge: 'llm',
    model: 'example-model',
    score: 80,
    triage: {
      category: 'correction',
      section: sectionOf(pages[4]),
      statement: { text: VERIFIED, line: 1 },
      confidence: 'high',
    },
    excerpt: {
      quote: 'Each mass driver moves 8,000 tons of ore a year, whatever the distance.',
      title: 'Mining questions',
      why: 'The post gives 8,000 tons a year, and the manual 5,000.',
      replacement: { from: VERIFIED, to: VERIFIED.replace('5,000', '8,000') },
    },
  }),
  findingOf(902, 6, {
    triage: { category: 'new coverage', section: sectionOf(pages[6]) },
    excerpt: { quote: 'A convoy now waits up to 30 days for its escort before it sails alone.' },
  }),
];
pages[4].verified = [VERIFIED];

await withInventedSite(pages, [...background, ...waiting], async ({ browser, args, options, address }) => {
  execFileSync(process.execPath, [join(ROOT, 'action/cli.mjs'), ...args], options);
  const page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 1400 } });
  await page.goto(address.href);
  const card = await page.locator('.entry').nth(2).boundingBox();
  const clip = { x: 0, y: 0, width: 1200, height: card.y + card.height + 7 };
  await page.screenshot({ path: join(ROOT, 'docs/report.png'), clip });
});
