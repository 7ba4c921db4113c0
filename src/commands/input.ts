// Standard input, which only `explain` and `init` read.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../base/errors';
import { decodeText } from '../base/text-file';

const LIMIT_BYTES = 1_000_000;
// A pipe that nobody writes to or closes must not hold the command up.
const PIPE_PATIENCE_MS = 2000;

/** All of it, or nothing at a terminal. */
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
  /** Gives nothing once the input has ended, and then asks no more. */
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
      const patience = atTerminal ? [] : [sleep(PIPE_PATIENCE_MS, undefined, { ref: false })];
      const next = await Promise.race([lines.next(), ...patience]);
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
