// Measures what a language model is shown, with a stand-in that answers from the labels. It says nothing of any model.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { parseLines, readBench, SAMPLE } from '../data.mjs';
import { printTable } from '../measure.mjs';
import { matchArguments, runWithEndpoint, statementsOf } from './endpoint.mjs';

/** The least share that must be shown, and the most characters that a post may cost on average. */
const LIMITS = {
  developer: { evidence: 0.95, contradictions: 0.95, characters: 120_000 },
  community: { evidence: 0.95, contradictions: 0.95, characters: 20_000 },
  stale: { lines: 0.85, characters: 120_000 },
  sample: { evidence: 0.95, characters: 20_000 },
};
const QUOTED_CHARACTERS = 200;

/**
 * Answers that each labelled line which a question shows is wrong or right, as its label says, and records that
 * the line was shown. A wrong line makes the product ask about its copies, which counts towards the size.
 */
function standIn(items, labels, shown) {
  return (question) => {
    const { title, text } = question.post;
    const ids = items.filter((item) => item.title === title && item.text.includes(text)).map(({ id }) => id);
    const own = labels.filter(({ item }) => ids.includes(item));
    const quote = text.slice(0, QUOTED_CHARACTERS).replace(/\s\S*$/, '');
    const verdicts = statementsOf(question).flatMap(({ id, file, line, endLine = line }) => {
      const found = own.filter((label) => label.file === file && label.line >= line && label.line <= endLine);
      for (const label of found) shown.add(label);
      return found
        .slice(0, 1)
        .map(({ stance }) => ({ id, verdict: stance, sure: true, quote, reason: 'Labelled.' }));
    });
    return { verdicts, news: [] };
  };
}

async function measure(name, args, items, labels, groups) {
  const shown = new Set();
  const started = performance.now();
  const { characters } = await runWithEndpoint(args, items, standIn(items, labels, shown));
  const seconds = (performance.now() - started) / 1000;
  const limits = LIMITS[name] ?? {};
  const size = Math.round(characters / items.length);
  const rows = Object.entries(groups)
    .filter(([, group]) => group.length > 0)
    .map(([figure, group]) => {
      const count = group.filter((label) => shown.has(label)).length;
      const share = count / group.length;
      return [
        `${figure} shown`,
        `${share.toFixed(2)} (${count}/${group.length})`,
        limits[figure],
        share < limits[figure],
      ];
    });
  rows.push(['characters a post', String(size), limits.characters, size > limits.characters]);
  rows.push(['seconds a post, start-up included', (seconds / items.length).toFixed(2)]);
  printTable([
    [`Shortlist on "${name}"`, 'measured', 'limit'],
    ...rows.map(([figure, value, limit = '-']) => [figure, value, String(limit)]),
  ]);
  for (const [figure] of rows.filter(([, , , fails]) => fails)) {
    console.error(`error: ${figure} on "${name}" is past its limit.`);
    process.exitCode = 1;
  }
}

const bench = readBench(parseArgs({ options: { data: { type: 'string' } } }).values.data);
if (bench.folder === SAMPLE)
  console.log('This is the small invented set in bench/sample. Name other data with --data DIR.\n');

for (const { name, items, labels } of bench.sets) {
  const evidence = labels
    .filter(({ grade }) => grade === 'evidence')
    .map(({ item, claim, stance }) => ({
      item,
      ...claim,
      stance: stance === 'contradicts' ? stance : 'supports',
    }));
  const contradictions = evidence.filter(({ stance }) => stance === 'contradicts');
  await measure(name, matchArguments(bench), items, evidence, { evidence, contradictions });
}

const stale = join(bench.folder, 'stale');
if (existsSync(stale)) {
  const [items, labels] = ['items', 'lines'].map((name) =>
    parseLines(readFileSync(join(stale, `${name}.jsonl`), 'utf8')),
  );
  const lines = labels
    .filter(({ grade }) => grade === 'stale')
    .map((label) => ({ ...label, stance: 'contradicts' }));
  await measure('stale', matchArguments(bench), items, lines, { lines });
}
