// Scores a real model's answers without an endpoint. Each run replays the answers in a folder, and writes the
// questions that have none there as NAME.question.json. Save each answer as NAME.answer.json, and run it again until
// no question is left: a wrong statement leads to further questions. The folder holds bench text, so never commit it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readBench, stop } from '../data.mjs';
import { printTable } from '../measure.mjs';
import { score } from '../score.mjs';
import { matchArguments, runWithEndpoint } from './endpoint.mjs';

const text = { type: 'string' };
const { values } = parseArgs({ options: { data: text, answers: text, set: text, posts: text } });
if (!values.answers || !values.set)
  stop('Usage: node bench/llm/replay.mjs --answers DIR --set NAME [--posts COUNT] [--data DIR]');
mkdirSync(values.answers, { recursive: true });

const hashOf = (value) => createHash('sha256').update(String(value)).digest('hex');

let unanswered = 0;

function replay(_, messages) {
  const path = join(values.answers, hashOf(JSON.stringify(messages)).slice(0, 12));
  if (existsSync(`${path}.answer.json`)) return JSON.parse(readFileSync(`${path}.answer.json`, 'utf8'));
  writeFileSync(`${path}.question.json`, JSON.stringify(messages));
  unanswered++;
}

/** Some posts picked by the hash of their id, and all those with a labelled contradiction. */
function pick({ items, labels }, count = Infinity) {
  const byHash = items.map(({ id }) => id).sort((one, other) => hashOf(one).localeCompare(hashOf(other)));
  const contradicting = labels.filter(({ stance }) => stance === 'contradicts').map(({ item }) => item);
  const picked = new Set([...byHash.slice(0, Number(count)), ...contradicting]);
  return items.filter(({ id }) => picked.has(id));
}

const bench = readBench(values.data);
const set = bench.sets.find(({ name }) => name === values.set) ?? stop(`There is no set "${values.set}".`);
const items = pick(set, values.posts);
const { results } = await runWithEndpoint(matchArguments(bench), items, replay);
// The labels cover only the claims that have an issue.
const tracked = results.map((result) => ({
  ...result,
  matches: result.matches.filter(({ issue }) => issue !== null),
}));
const figures = Object.entries(score(tracked, set.labels, set.news)).sort();
printTable([
  [`${results.length} of ${items.length} posts of "${set.name}"`, 'replayed'],
  ...figures.map(([figure, [right, of]]) => [figure, `${(right / of).toFixed(2)} (${right}/${of})`]),
]);
if (unanswered > 0) stop(`${unanswered} questions in ${values.answers} have no answer yet.`);
