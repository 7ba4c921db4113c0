// Measures the matcher's quality and speed through the built bundle. docs/reference/quality.md explains the figures.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { isForTuning, readBench, ROOT, SAMPLE, stop } from './data.mjs';
import { printMeaningSpeed } from './meaning/speed.mjs';
import { makeContradictions, scoreMade } from './made.mjs';
import { printTable, runMatch } from './measure.mjs';
import { score } from './score.mjs';
import { printComparison, printSpeed } from './speed.mjs';

const USAGE =
  'Usage: npm run bench -- [--data DIR] [--meaning] [--quality-only] [--against CLI] [--floors FILE] [--save-floors]';

function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  try {
    return parseArgs({
      options: {
        data: text,
        against: text,
        floors: text,
        meaning: flag,
        'quality-only': flag,
        'save-floors': flag,
      },
    }).values;
  } catch (error) {
    return stop(`${error.message}\n${USAGE}`);
  }
}

const shareOf = ([right, of] = [0, 1]) => right / of;
const show = (tally) => (tally ? `${shareOf(tally).toFixed(2)} (${tally.join('/')})` : '-');

/**
 * Prints one set's figures, and returns them with those that are below their floors.
 * @param tally gives the figures over the posts whose ids pass a test
 */
function reportSet(name, tally, floors = {}) {
  const whole = tally(() => true);
  const halves = [true, false].map((tuning) => tally((id) => isForTuning(id) === tuning));
  const figures = [...new Set([...Object.keys(whole), ...Object.keys(floors)])].sort();
  printTable([
    [`Quality on "${name}"`, 'whole', 'tuning half', 'check half', 'floor'],
    ...figures.map((figure) => [
      figure,
      ...[whole, ...halves].map((tallies) => show(tallies[figure])),
      floors[figure]?.toFixed(2) ?? '-',
    ]),
  ]);
  const reached = Object.keys(whole)
    .sort()
    .map((figure) => [figure, Math.floor(100 * shareOf(whole[figure]) + 1e-9) / 100]);
  const belowFloor = Object.keys(floors).filter((figure) => shareOf(whole[figure]) < floors[figure]);
  return { name, reached: Object.fromEntries(reached.filter(([, share]) => share > 0)), belowFloor };
}

/** The labels cover only claims that have an issue, so a match on any other is neither right nor wrong. */
function onTrackedClaims(results, name) {
  const untracked = results.flatMap(({ matches }) => matches.filter(({ issue }) => issue === null));
  const commented = untracked.filter(({ confidence }) => confidence !== 'low').length;
  if (untracked.length > 0)
    console.log(
      `"${name}": ${commented} High or Medium and ${untracked.length - commented} Low matches are on claims with no issue, and are not scored.\n`,
    );
  return results.map((result) => ({
    ...result,
    matches: result.matches.filter(({ issue }) => issue !== null),
  }));
}

/** Times the models, unless told not to, and returns the folder that keeps their answers for the rest. */
function prepareModels(bench, qualityOnly) {
  const scratch = mkdtempSync(join(tmpdir(), 'monitor-answers-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const timed = qualityOnly ? scratch : printMeaningSpeed(bench, scratch);
  return process.env.AURORA_MONITOR_MODEL_RESULTS || timed;
}

const options = readOptions();
const bench = readBench(options.data);
const floorsPath =
  options.floors ?? join(ROOT, options.meaning ? 'bench/meaning/floors.json' : 'bench/floors.json');
const floors = existsSync(floorsPath) ? JSON.parse(readFileSync(floorsPath, 'utf8')) : {};
if (bench.folder === SAMPLE) {
  console.log(
    'This is the small invented, model-labelled set in bench/sample. It shows that the bench runs, and',
  );
  console.log('says little about real posts. Name other data with --data DIR or BENCH_DATA.\n');
}

if (options.against) {
  printComparison(bench, options.against);
  process.exit(0);
}

const answers = options.meaning && prepareModels(bench, options['quality-only']);
const match = (each, items) => runMatch({ ...each, answers }, items);
const matched = [bench, ...bench.others].flatMap((each) =>
  each.sets.map((set) => ({
    ...set,
    results: onTrackedClaims(match(each, set.itemsPath).results, set.name),
  })),
);
const reports = matched.map(({ name, results, labels, news }) =>
  reportSet(
    name,
    (has) =>
      score(
        results.filter(({ id }) => has(id)),
        labels,
        news,
      ),
    floors[name],
  ),
);
const madeName = bench.folder === SAMPLE ? 'sample, made' : 'made';
const made = makeContradictions(bench, matched.slice(0, bench.sets.length), match);
reports.push(reportSet(madeName, (has) => scoreMade(made.filter(({ item }) => has(item))), floors[madeName]));
const timesWords = !options['quality-only'] && !options.meaning;
if (timesWords) printSpeed(bench);
let failed = false;
if (bench.folder !== SAMPLE && timesWords) {
  const transcripts = [join(ROOT, 'bench/transcripts.mjs'), '--data', bench.folder];
  failed = spawnSync(process.execPath, transcripts, { stdio: 'inherit' }).status !== 0;
}

if (options['save-floors']) {
  for (const { name, reached } of reports) floors[name] = reached;
  writeFileSync(floorsPath, `${JSON.stringify(floors, null, 2)}\n`);
} else {
  for (const { name, belowFloor } of reports) {
    for (const figure of belowFloor)
      console.error(`error: ${figure} on "${name}" is below its floor of ${floors[name][figure]}.`);
    failed ||= belowFloor.length > 0;
  }
}
process.exitCode = failed ? 1 : 0;
