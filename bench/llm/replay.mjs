// Scores `match` with a real model's recorded answers. See recorded.mjs for how to record them.
import { parseArgs } from 'node:util';
import { readBench, stop } from '../data.mjs';
import { printTable } from '../measure.mjs';
import { score } from '../score.mjs';
import { matchArguments, runWithEndpoint } from './endpoint.mjs';
import { hashOf, recordedAnswers } from './recorded.mjs';

const text = { type: 'string' };
const { values } = parseArgs({ options: { data: text, answers: text, set: text, posts: text } });
if (!values.answers || !values.set)
  stop('Usage: node bench/llm/replay.mjs --answers DIR --set NAME [--posts COUNT] [--data DIR]');
const answers = recordedAnswers(values.answers);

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
const { results } = await runWithEndpoint(matchArguments(bench), items, answers.replay);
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
answers.stopIfUnanswered();
