// This file reads standard input, either as one text or as answers to questions.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../base/errors';
import type { Log } from '../base/log';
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

/** Questions go to standard error, which leaves standard output to the result. */
export class Dialogue {
  private readonly reader = createInterface({ input: process.stdin, terminal: false, crlfDelay: Infinity });
  private readonly lines = this.reader[Symbol.asyncIterator]();
  private hasEnded = false;

  constructor(private readonly log: Log) {}

  /** Once the input has ended, this returns undefined without asking. */
  async ask(question: string): Promise<string | undefined> {
    if (this.hasEnded) return undefined;
    const { stdin, stderr } = process;
    stderr.write(`${question} `);
    const timeout = stdin.isTTY ? [] : [sleep(PIPE_TIMEOUT_MS, undefined, { ref: false })];
    const next = await Promise.race([this.lines.next(), ...timeout]);
    const answer = next?.done === false ? next.value.trim() : undefined;
    this.hasEnded = answer === undefined;
    if (this.hasEnded) stderr.write('(no input, so the defaults hold)\n');
    else if (!stdin.isTTY) stderr.write('\n');
    return answer;
  }

  /** Returns undefined for an empty answer. At a terminal, an answer that `read` refuses repeats the question. */
  async askUntilValid<Value>(question: string, read: (answer: string) => Value): Promise<Value | undefined> {
    const answer = await this.ask(question);
    try {
      return answer && answer.toLowerCase() !== 'none' ? read(answer) : undefined;
    } catch (error) {
      if (!process.stdin.isTTY || !(error instanceof SetupError)) throw error;
      this.log.error(error.message);
      return this.askUntilValid(question, read);
    }
  }

  close(): void {
    this.reader.close();
    process.stdin.destroy();
  }
}

/** Asks a single question whose default is no. It returns undefined if the input ends without an answer. */
export async function askYesOrNo(log: Log, question: string): Promise<boolean | undefined> {
  const dialogue = new Dialogue(log);
  const answer = await dialogue.ask(`${question} [y/N]`).finally(() => dialogue.close());
  return answer === undefined ? undefined : /^y(?:es)?$/i.test(answer);
}
