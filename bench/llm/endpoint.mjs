// Runs the bundle against an OpenAI-compatible endpoint on loopback, whose answers come from a function.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseLines, ROOT, stop } from '../data.mjs';

/** Every statement of a question, each with its file. */
export const statementsOf = ({ sections }) =>
  sections.flatMap(({ file, statements }) => statements.map((statement) => ({ file, ...statement })));

function runBundle(args, cwd) {
  const options = { cwd, env: { PATH: process.env.PATH }, maxBuffer: 2 ** 30 };
  return new Promise((done) =>
    execFile(process.execPath, [join(ROOT, 'action/cli.mjs'), ...args], options, (error, stdout, stderr) =>
      // Exit code 1 is a finding of `check`, or a post without an answer.
      error && error.code !== 1 ? stop(`${args[0]} failed: ${stderr}`) : done(parseLines(stdout)),
    ),
  );
}

/**
 * Returns the lines of JSON that a command prints, and the characters of all its questions.
 * @param answer gets a question's JSON and its messages. Where it returns nothing, the endpoint refuses.
 */
export async function runWithEndpoint(args, items, answer) {
  let characters = 0;
  const server = createServer(async (request, response) => {
    const { messages } = JSON.parse(await text(request));
    characters += messages.reduce((sum, { content }) => sum + content.length, 0);
    const given = answer(JSON.parse(messages.at(-1).content), messages);
    const message = given ? { content: JSON.stringify(given) } : { refusal: 'No answer is recorded.' };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ choices: [{ message, finish_reason: 'stop' }] }));
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  // A new folder has no cache of answers, so every question reaches the endpoint.
  const cwd = mkdtempSync(join(tmpdir(), 'monitor-llm-'));
  if (items) writeFileSync(join(cwd, 'items.jsonl'), items.map((item) => JSON.stringify(item)).join('\n'));
  const endpoint = ['--llm', `http://127.0.0.1:${server.address().port}/v1`, '--llm-model', 'bench'];
  const results = await runBundle(
    [...args, ...(items ? ['--items', 'items.jsonl'] : []), '--json', ...endpoint],
    cwd,
  );
  server.close();
  rmSync(cwd, { recursive: true });
  return { results, characters };
}

export const matchArguments = ({ manual, issues, config }) => [
  'match',
  ...['--manual', manual, '--issues', issues, '--config', config],
];
