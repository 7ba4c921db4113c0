// This file builds an invented checkout to run `report` on, for the picture and the benchmark.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.mjs';

export const NOW = '2026-03-20T12:00:00Z';
export const REPOSITORY = 'https://github.com/example/farlight-manual';
export const daysAgo = (days) => new Date(Date.parse(NOW) - days * 86_400_000).toISOString();

const SOURCES = { forum: 'discourse', youtube: 'youtube', wiki: 'feed' };

const eachSource = (valueOf) =>
  Object.fromEntries(Object.entries(SOURCES).map(([name, type]) => [name, valueOf(type)]));

/** Makes pages with a claim on every other line. `texts` gives a chapter's claims. */
export function pagesOf(chapters, texts) {
  return chapters.map((name, index) => {
    const file = `${index + 1}-${name.toLowerCase().replaceAll(' ', '-')}.md`;
    const claims = texts(name, index).map((text, row) => ({ file, line: 3 + row * 2, text }));
    return { file, heading: `${index + 1}. ${name}`, issue: 101 + index, claims };
  });
}

function filesOf(pages, lines) {
  const tally = { scanned: 0, transcripts: 0, skipped: 0, malformed: 0, unlisted: 0 };
  const dateOf = (line) => line.foundAt ?? line.at;
  const section = (type) => ({
    type,
    startedOn: lines.map(dateOf).sort()[0].slice(0, 10),
    digestedThrough: '2026-03-15',
    health: { lastSuccess: NOW.slice(0, 10) },
    tallies: { week: tally, backfill: tally },
    findings: [],
    handledReplies: [],
    leads: [],
  });
  const files = {
    'aurora-monitor/config.yaml': JSON.stringify({
      manual: { version: '1.4.0' },
      settle: { pull_requests: true },
      sources: eachSource((type) => ({ type, url: 'https://farlight.example' })),
    }),
    'aurora-monitor/state.json': JSON.stringify({ version: 1, sources: eachSource(section) }),
  };
  for (const { file, heading, issue, claims, verified = [] } of pages) {
    files[file] = [
      `# ${heading}`,
      ...claims.map(({ text }) => `${text} (unverified #${issue})`),
      ...verified,
    ].join('\n\n');
  }
  for (const line of lines) {
    const path = `aurora-monitor/evidence/${dateOf(line).slice(0, 4)}.jsonl`;
    files[path] = `${files[path] ?? ''}${JSON.stringify(line)}\n`;
  }
  return files;
}

/** Calls `use` with a browser, the options and arguments to run `report` with, and where its page will be. */
export async function withInventedSite(pages, lines, use) {
  if (!process.env.CHROMIUM) throw new Error('Set CHROMIUM to the path of a Chromium or Chrome.');
  const browser = await launchChromium(process.env.CHROMIUM);
  const cwd = mkdtempSync(join(tmpdir(), 'monitor-site-'));
  try {
    for (const [path, text] of Object.entries(filesOf(pages, lines))) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const title = 'Evidence for the Farlight manual (invented)';
    await use({
      browser,
      args: ['report', '--out', 'site', '--now', NOW, '--title', title],
      options: { cwd, env: { GITHUB_REPOSITORY: new URL(REPOSITORY).pathname.slice(1) } },
      address: pathToFileURL(join(cwd, 'site/index.html')),
    });
  } finally {
    await browser.close();
    rmSync(cwd, { recursive: true });
  }
}
