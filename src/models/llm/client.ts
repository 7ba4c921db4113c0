// The language model as its callers see it: it parses the answers, caches them and counts their tokens.
import { basename } from 'node:path';
import { shortHash } from '../../base/hash';
import type { World } from '../../base/world';
import { AnswerCache } from './answer-cache';
import { modelFailure } from './failures';
import { Sender } from './sender';
import type { LlmSettings } from './settings';
import type { Question } from './types';

const KEY_LENGTH = 32;

/** Returns the JSON object in a model's text, which may follow its reasoning or stand in a code fence. */
function extractJson(text: string): unknown {
  // Some servers put the opening tag of the reasoning into the prompt, so the answer has only the closing one.
  const answer = text.replace(/^\s*<think>[^]*?(<\/think>|$)|^(?!\s*[{`])[^]*?<\/think>/, '');
  try {
    return JSON.parse(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1));
  } catch {
    throw modelFailure('invalid-answer', 'it is no JSON');
  }
}

/** The parser's own message is left out, since it may quote text that must not be stored. */
function validate<Answer>(json: unknown, parse: (json: unknown) => Answer): Answer {
  try {
    return parse(json);
  } catch {
    throw modelFailure('invalid-answer', 'its JSON does not have the form that was asked for');
  }
}

/** A command goes by its program's name, together with the script where the program is an interpreter. */
function nameOfCommand([program = '', first = '']: readonly string[]): string {
  return first.startsWith('./') ? `${basename(program)} ${basename(first)}` : basename(program);
}

/** Several clients may share one sender, and with it one budget. */
export class LlmClient {
  readonly name: string;
  /** The tokens that the endpoint reported so far, or their estimate where it reports none. */
  tokensSpent = 0;
  private readonly cache: AnswerCache | undefined;
  /** The answers on their way, by key, so that two posts with one text are paid for once. */
  private readonly pending = new Map<string, Promise<unknown>>();

  /** @param cacheFolder is where the answers are cached. Without it none is stored. */
  constructor(
    private readonly sender: Sender,
    cacheFolder: string | undefined,
  ) {
    const { settings, world } = sender;
    this.name = settings.model ?? nameOfCommand(settings.command ?? []);
    this.cache = cacheFolder ? new AnswerCache(cacheFolder, world.log) : undefined;
  }

  isCached(question: Question): boolean {
    return this.cache?.get(this.keyOf(question)) !== undefined;
  }

  /**
   * Returns the parsed answer, or rejects with a `LanguageModelError`. Callers may ask any number of questions at
   * once: they are sent a few at a time, in the order of the calls.
   * @param parse validates the answer and throws if it is invalid. Only an answer that it accepts is cached.
   */
  async ask<Answer>(question: Question, parse: (json: unknown) => Answer): Promise<Answer> {
    const key = this.keyOf(question);
    const cached = this.cache?.get(key);
    try {
      if (cached !== undefined) return parse(cached);
    } catch {
      // A damaged answer is asked for again, and then replaced.
    }
    const answering = this.pending.get(key) ?? this.send(question);
    this.pending.set(key, answering);
    const json = await answering.finally(() => this.pending.delete(key));
    const answer = validate(json, parse);
    this.cache?.put(key, json);
    return answer;
  }

  private keyOf({ instructions, input, answerSchema }: Question): string {
    const { model, command } = this.sender.settings;
    return shortHash(KEY_LENGTH, JSON.stringify([model, command, instructions, input, answerSchema]));
  }

  private async send(question: Question): Promise<unknown> {
    const { text, tokens, failure } = await this.sender.send(question);
    this.tokensSpent += tokens;
    if (failure) throw failure;
    return extractJson(text);
  }
}

/** Opens the configured model without a budget. Nothing is sent or started before the first question. */
export function createLanguageModel(
  settings: LlmSettings,
  world: World,
  { cacheFolder }: { cacheFolder?: string | undefined } = {},
): LlmClient {
  return new LlmClient(new Sender(settings, world), cacheFolder);
}
