import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyManual } from './data.mjs';
import { measure, printTable, runMatch } from './measure.mjs';

const TIMES = 10;
const TRANSCRIPT_WORDS = 3 * 60 * 150;

const copies = Array.from({ length: TIMES }, (_, copy) => copy);

function repeatManual(from, to) {
  for (const copy of copies) copyManual(from, join(to, `copy-${copy}`));
  return to;
}

/** The set's own words without punctuation, which is far denser in rules than real speech. */
function transcriptOf(items) {
  const words = items.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []);
  const text = Array.from({ length: TRANSCRIPT_WORDS }, (_, index) => words[index % words.length]).join(' ');
  return { id: 'transcript', author: '', title: 'A long video', text };
}

function describeBaseline({ results }, labels) {
  const evidence = labels.filter(({ grade }) => grade === 'evidence');
  const answered = results.filter(({ id }) => evidence.some(({ item }) => item === id));
  const right = answered.filter(({ id, issue }) =>
    evidence.some(({ item, issues }) => item === id && issues.includes(issue)),
  );
  return `The baseline compares every post with every issue by edit distance. Its nearest issue is right for ${right.length} of the ${answered.length} posts that hold evidence.\n`;
}

export function printSpeed(bench) {
  const { name, items, itemsPath, labels } = bench.sets.toSorted(
    (one, other) => other.items.length - one.items.length,
  )[0];
  const scratch = mkdtempSync(join(tmpdir(), 'monitor-bench-'));
  const saved = (file, lines) => {
    writeFileSync(join(scratch, file), lines.map((line) => JSON.stringify(line)).join('\n'));
    return join(scratch, file);
  };
  try {
    const many = copies.flatMap((copy) => items.map((item) => ({ ...item, id: `${item.id}-${copy}` })));
    const once = [1, 2, 3]
      .map(() => runMatch(bench, itemsPath))
      .sort((one, other) => one.seconds - other.seconds);
    const baseline = measure('bench/baseline.mjs', [bench.issues, itemsPath]);
    const runs = [
      ['no posts: start-up and indexing', runMatch(bench, saved('none.jsonl', []))],
      [`${items.length} posts (median of 3)`, once[1]],
      [`${many.length} posts`, runMatch(bench, saved('many.jsonl', many))],
      [
        `${items.length} posts, manual ×${TIMES}`,
        runMatch({ ...bench, manual: repeatManual(bench.manual, join(scratch, 'manual')) }, itemsPath),
      ],
      [
        `a 3-hour transcript (${TRANSCRIPT_WORDS} words)`,
        runMatch(bench, saved('video.jsonl', [transcriptOf(items)])),
      ],
      [`baseline, ${items.length} posts`, baseline],
    ];
    printTable([
      [`Speed on "${name}"`, 'seconds', 'CPU seconds', 'peak MB'],
      ...runs.map(([label, { seconds, cpu, megabytes }]) => [
        label,
        seconds.toFixed(2),
        cpu.toFixed(2),
        megabytes.toFixed(0),
      ]),
    ]);
    console.log(describeBaseline(baseline, labels));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
