// Replaces one word in each of 4,000 claims, and measures how the bundle finds them again.
// node bench/identity.mjs [CLAIMS]
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stop } from './data.mjs';
import { measure } from './measure.mjs';

const MOST_MEGABYTES = 300;
const count = Number(process.argv[2] ?? 4000);
const folder = mkdtempSync(join(tmpdir(), 'monitor-identity-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

// This is the worst case: all claims share a page and an issue, and each is a light rewording of every other.
const sentence = (index, noun) =>
  `The ${noun} of class ${index} carries its cargo to the outer docks at a steady pace.`;
const indexes = Array.from({ length: count }, (_, index) => index);
const idOf = (index) => index.toString(16).padStart(10, '0');
const recorded = (index) => ({
  type: 'claim',
  id: idOf(index),
  text: sentence(index, 'tug'),
  file: 'a.md',
  issues: [7],
});
write('manual/a.md', indexes.map((index) => `${sentence(index, 'barge')} *(unverified #7)*`).join('\n\n'));
write(
  'aurora-monitor/evidence/claims.jsonl',
  indexes.map((index) => JSON.stringify(recorded(index))).join('\n'),
);
const tally = { scanned: 0, transcripts: 0, skipped: 0, malformed: 0, unlisted: 0 };
const tallies = { week: tally, backfill: tally };
const forum = {
  type: 'feed',
  startedOn: '2026-03-01',
  health: {},
  tallies,
  findings: [],
  handledReplies: [],
  leads: [],
};
write('aurora-monitor/state.json', JSON.stringify({ version: 2, sources: { forum } }));
write('aurora-monitor/config.yaml', 'manual: { path: manual }\nsources: {}\n');

process.chdir(folder);
const { seconds, megabytes, results } = measure('action/cli.mjs', ['claims', '--json'], {
  GITHUB_TOKEN: '',
  GITHUB_REPOSITORY: '',
});
const kept = results.filter(({ id }, index) => id === idOf(index)).length;
console.log(
  `${count} reworded claims: ${kept} keep their id, in ${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB.`,
);
if (kept < count || !(megabytes <= MOST_MEGABYTES))
  stop(`all must keep their id, within ${MOST_MEGABYTES} MB.`);
