// Prints the JSON lines of `check` with a real model's recorded answers. See recorded.mjs for how to record them.
import { stop } from '../data.mjs';
import { runWithEndpoint } from './endpoint.mjs';
import { recordedAnswers } from './recorded.mjs';

const [folder, ...args] = process.argv.slice(2);
if (args.length === 0)
  stop('Usage: node bench/llm/replay-check.mjs ANSWERS_DIR ARGUMENTS_OF_CHECK... (with absolute paths)');

const answers = recordedAnswers(folder);
const { results, characters } = await runWithEndpoint(['check', ...args], undefined, answers.replay);
for (const result of results) console.log(JSON.stringify(result));
console.error(`The questions had ${characters} characters.`);
answers.stopIfUnanswered();
