// Times matching by words, through the bundle.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { copyManual, PRESET, ROOT } from './data.mjs';
import { measure, printTable, runMatch } from './measure.mjs';

const ROUNDS = 5;
const TIMES = 10;
const TRANSCRIPT_WORDS = 3 * 60 * 150;

const copies = Array.from({ length: TIMES }, (_, copy) => copy);

function repeatManual(from, to) {
  for (const copy of copies) copyManual(from, join(to, `copy-${copy}`));
  return to;
}

/** Makes a transcript of the set's own words without punctuation, which is far denser in rules than real speech. */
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

/** Returns the largest set, with a scratch folder that holds its posts ten times over and is removed at exit. */
function prepare(bench) {
  const set = bench.sets.toSorted((one, other) => other.items.length - one.items.length)[0];
  const scratch = mkdtempSync(join(tmpdir(), 'monitor-bench-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const save = (file, lines) => {
    writeFileSync(join(scratch, file), lines.map((line) => JSON.stringify(line)).join('\n'));
    return join(scratch, file);
  };
  const many = copies.flatMap((copy) => set.items.map((item) => ({ ...item, id: `${item.id}-${copy}` })));
  return { ...set, scratch, save, manyPath: save('many.jsonl', many) };
}

const FIGURES = ['seconds', 'cpu', 'megabytes'];
const HEADINGS = ['seconds', 'CPU seconds', 'peak MB'];

const cellsOf = ({ seconds, cpu, megabytes }) => [seconds.toFixed(2), cpu.toFixed(2), megabytes.toFixed(0)];

function medianOf(runs) {
  const median = (figure) =>
    runs.map((run) => run[figure]).sort((one, other) => one - other)[runs.length >> 1];
  return Object.fromEntries(FIGURES.map((figure) => [figure, median(figure)]));
}

export function printSpeed(bench) {
  const { name, items, itemsPath, labels, scratch, save, manyPath } = prepare(bench);
  const baseline = measure('bench/baseline.mjs', [bench.issues, itemsPath]);
  const largeManual = repeatManual(bench.manual, join(scratch, 'manual'));
  const runs = [
    ['no posts: start-up and indexing', runMatch(bench, save('none.jsonl', []))],
    [`${items.length} posts (median of 3)`, medianOf([1, 2, 3].map(() => runMatch(bench, itemsPath)))],
    [`${TIMES * items.length} posts`, runMatch(bench, manyPath)],
    [`${items.length} posts, manual ×${TIMES}`, runMatch({ ...bench, manual: largeManual }, itemsPath)],
    [
      `a 3-hour transcript (${TRANSCRIPT_WORDS} words)`,
      runMatch(bench, save('video.jsonl', [transcriptOf(items)])),
    ],
    [`baseline, ${items.length} posts`, baseline],
  ];
  printTable([[`Speed on "${name}"`, ...HEADINGS], ...runs.map(([label, run]) => [label, ...cellsOf(run)])]);
  console.log(describeBaseline(baseline, labels));
}

/** Runs this bundle and another one's cli.mjs in turn, so that both meet the same load, and prints the medians. */
export function printComparison(bench, otherCli) {
  const { name, items, itemsPath, manyPath } = prepare(bench);
  // Each bundle reads its own preset, since an older one would refuse the newer keys.
  const preset = bench.config === join(ROOT, PRESET) ? resolve(otherCli, '../..', PRESET) : bench.config;
  const other = { ...bench, config: preset };
  const rows = [itemsPath, manyPath].flatMap((path, index) => {
    const rounds = Array.from({ length: ROUNDS }, () => [
      runMatch(bench, path),
      runMatch(other, path, resolve(otherCli)),
    ]);
    const [ours, theirs] = [0, 1].map((side) => medianOf(rounds.map((round) => round[side])));
    const posts = `${items.length * TIMES ** index} posts`;
    return [
      [`${posts}, this bundle`, ...cellsOf(ours)],
      [`${posts}, the other`, ...cellsOf(theirs)],
      [`${posts}, ratio`, ...FIGURES.map((figure) => (ours[figure] / theirs[figure]).toFixed(2))],
    ];
  });
  printTable([[`Speed on "${name}" (median of ${ROUNDS})`, ...HEADINGS], ...rows]);
}
