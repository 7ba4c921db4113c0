// Makes docs/report.png from an invented manual and invented findings: CHROMIUM=PATH node scripts/screenshot.mjs
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './screenshot-browser.mjs';

const ROOT = join(import.meta.dirname, '..');
const NOW = '2026-03-20T12:00:00Z';
const CHAPTERS = [
  'First Steps',
  'Engines',
  'Sensors',
  'Colonies',
  'Mining',
  'Trade',
  'Fleets',
  'Combat',
  'Research',
  'Diplomacy',
  'Exploration',
];
const SOURCES = { forum: 'discourse', youtube: 'youtube', wiki: 'feed' };
const DISPUTED = 'Fuel scoops work only in orbit of a gas giant, and harvest 2,000 litres a day.';

const pages = CHAPTERS.map((name, index) => {
  const file = `${index + 1}-${name.toLowerCase().replace(' ', '-')}.md`;
  const claims = Array.from({ length: 7 + ((index * 11) % 17) }, (_, row) => ({
    file,
    line: 3 + row * 2,
    text: index === 1 && row === 0 ? DISPUTED : `Invented rule ${row + 1} of ${name}.`,
  }));
  return { file, heading: `${index + 1}. ${name}`, claims };
});

function findingOf(claim, index) {
  const isDisputed = claim.text === DISPUTED;
  const foundAt = new Date(Date.parse(NOW) - ((index * index + 3 * index) % 83) * 86_400_000).toISOString();
  const isConflict = isDisputed || index % 23 === 20;
  return {
    type: 'finding',
    id: (0x3fa94c07d1 + index * 0x1b3c5d7).toString(16),
    source: 'forum',
    item: String(index),
    foundAt,
    origin: 'run',
    authority: 'developer',
    score: 90,
    match: {
      issue: 101,
      claim,
      confidence: isDisputed || isConflict || index % 5 < 2 ? 'high' : 'low',
      stance: isConflict ? 'contradicts' : index % 4 === 1 ? 'unclear' : 'supports',
    },
    excerpt: {
      quote: 'A fuel scoop harvests 3,000 litres a day, and only while it orbits a gas giant.',
      author: 'Example Developer',
      title: 'How refuelling works',
      url: `https://forum.farlight.example/t/${index}`,
      publishedAt: foundAt,
      conflict: { manual: '2,000 litres', post: '3,000 litres' },
    },
  };
}

function sectionOf(type) {
  const tally = { scanned: 0, transcripts: 0, skipped: 0, malformed: 0, unlisted: 0 };
  const dates = {
    startedOn: '2025-12-20',
    digestedThrough: '2026-03-15',
    health: { lastSuccess: '2026-03-20' },
  };
  return {
    type,
    ...dates,
    tallies: { week: tally, backfill: tally },
    findings: [],
    handledReplies: [],
    leads: [],
  };
}

const eachSource = (valueOf) =>
  Object.fromEntries(Object.entries(SOURCES).map(([name, type]) => [name, valueOf(type)]));
const findings = pages.flatMap(({ claims }) => claims).map(findingOf);
const files = {
  ...Object.fromEntries(
    pages.map(({ file, heading, claims }) => [
      file,
      [`# ${heading}`, ...claims.map(({ text }) => `${text} (unverified #101)`)].join('\n\n'),
    ]),
  ),
  'aurora-monitor/config.yaml': JSON.stringify({
    manual: { version: '1.4.0' },
    sources: eachSource((type) => ({ type, url: 'https://farlight.example' })),
  }),
  'aurora-monitor/state.json': JSON.stringify({ version: 1, sources: eachSource(sectionOf) }),
  'aurora-monitor/evidence/2026.jsonl': findings.map((finding) => JSON.stringify(finding)).join('\n'),
};

if (!process.env.CHROMIUM) throw new Error('Set CHROMIUM to the path of a Chromium or Chrome.');
const browser = await launchChromium(process.env.CHROMIUM);
const cwd = mkdtempSync(join(tmpdir(), 'monitor-screenshot-'));
try {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const args = [
    'report',
    '--out',
    'site',
    '--now',
    NOW,
    '--title',
    'Evidence for the Farlight manual (invented)',
  ];
  execFileSync(process.execPath, [join(ROOT, 'action/cli.mjs'), ...args], {
    cwd,
    env: { GITHUB_REPOSITORY: 'example/farlight-manual' },
  });
  const page = await browser.newPage({ offline: true, viewport: { width: 1040, height: 1400 } });
  await page.goto(pathToFileURL(join(cwd, 'site/index.html')).href);
  const card = await page.locator('.entry').first().boundingBox();
  const clip = { x: 0, y: 0, width: 1040, height: card.y + card.height + 9 };
  await page.screenshot({ path: join(ROOT, 'docs/report.png'), clip });
} finally {
  await browser.close();
  rmSync(cwd, { recursive: true });
}
