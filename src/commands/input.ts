// This file reads standard input, either as one text or as answers to questions.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../base/errors';
import { decodeText } from '../base/text-file';

const LIMIT_BYTES = 1_000_000;
// A pipe that nobody writes to or closes must not block the command.
const PIPE_TIMEOUT_MS = 2000;

/** Reads all of standard input. At a terminal it returns an empty string. */
export async function readPipedText(): Promise<string> {
  if (process.stdin.isTTY) return '';
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMIT_BYTES)
      throw new SetupError('Standard input is larger than the limit of 1 MB. Give one post or passage.');
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}

export interface Dialogue {
  atTerminal: boolean;
  /** Once the input has ended, this returns undefined without asking. */
  ask: (question: string) => Promise<string | undefined>;
  close: () => void;
}

/** Questions go to standard error, which leaves standard output to the result. */
export function openDialogue(): Dialogue {
  const { stdin, stderr } = process;
  const atTerminal = stdin.isTTY;
  const reader = createInterface({ input: stdin, output: stderr, terminal: false, crlfDelay: Infinity });
  const lines = reader[Symbol.asyncIterator]();
  let hasEnded = false;
  return {
    atTerminal,
    async ask(question) {
      if (hasEnded) return undefined;
      stderr.write(`${question} `);
      const timeout = atTerminal ? [] : [sleep(PIPE_TIMEOUT_MS, undefined, { ref: false })];
      const next = await Promise.race([lines.next(), ...timeout]);
      const answer = next?.done === false ? next.value.trim() : undefined;
      hasEnded = answer === undefined;
      if (hasEnded || !atTerminal) stderr.write(hasEnded ? '(no input, so the defaults hold)\n' : '\n');
      return answer;
    },
    close() {
      reader.close();
      stdin.destroy();
    },
  };
}

/** Asks a single question whose default is no. It returns undefined if the input ends without an answer. */
export async function askYesOrNo(question: string): Promise<boolean | undefined> {
  const dialogue = openDialogue();
  const answer = await dialogue.ask(`${question} [y/N]`).finally(dialogue.close);
  return answer === undefined ? undefined : /^y(?:es)?$/i.test(answer);
}
