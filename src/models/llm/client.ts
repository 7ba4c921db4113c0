// The language model as its callers see it: the cache, the budget and the queue in front of either transport.
import { basename } from 'node:path';
import { shortHash } from '../../base/hash';
import { redact } from '../../base/log';
import type { World } from '../../base/world';
import { AnswerCache } from './answer-cache';
import { commandTransport } from './command';
import { Endpoint } from './endpoint';
import { modelFailure } from './failures';
import { secretsFor } from './secrets';
import type { LlmSettings } from './settings';
import {
  CHARACTERS_PER_TOKEN,
  estimateTokens,
  type LanguageModel,
  LanguageModelError,
  type Question,
  type Transport,
} from './types';

const KEY_LENGTH = 32;
/** After this many requests in a row have failed, the fault lies with the server and not with a question. */
const FAILURES_IN_A_ROW = 8;

export interface ClientOptions {
  /** The absolute `cache.path`. Without it no answer is stored. */
  cacheFolder?: string | undefined;
  /** The tokens that may be spent. Without it there is no limit. */
  budget?: number | undefined;
}

/** Returns the JSON object in a model's text, which may follow its reasoning or stand in a code fence. */
function extractJson(text: string): unknown {
  const answer = text.replace(/^\s*<think>[^]*?(<\/think>|$)/, '');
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

class Client implements LanguageModel {
  readonly name: string;
  tokensSpent = 0;
  private readonly transport: Transport;
  private readonly cache: AnswerCache | undefined;
  /** The answers on their way, by key, so that two posts with one text are paid for once. */
  private readonly pending = new Map<string, Promise<unknown>>();
  private readonly queue: (() => void)[] = [];
  private running = 0;
  /** The estimates of the running questions. They count against the budget until their cost is known. */
  private tokensReserved = 0;
  private hasAsked = false;
  private failuresInARow = 0;
  /** The failure that concerns all questions. Nothing is sent after it. */
  private stoppedBy: LanguageModelError | undefined;

  constructor(
    private readonly settings: LlmSettings,
    private readonly world: World,
    private readonly options: ClientOptions,
  ) {
    this.name = settings.model ?? basename(settings.command?.[0] ?? '');
    const endpoint = settings.command ? undefined : new Endpoint(settings, world);
    this.transport = endpoint ? endpoint.complete.bind(endpoint) : commandTransport(settings, world);
    this.cache = options.cacheFolder ? new AnswerCache(options.cacheFolder, world.log) : undefined;
  }

  isCached(question: Question): boolean {
    return this.cache?.get(this.keyOf(question)) !== undefined;
  }

  async ask<Answer>(
    question: Question,
    parse: (json: unknown) => Answer,
    options: { cache?: boolean } = {},
  ): Promise<Answer> {
    const key = this.keyOf(question);
    const cache = options.cache === false ? undefined : this.cache;
    const cached = cache?.get(key);
    try {
      if (cached !== undefined) return parse(cached);
    } catch {
      // A damaged answer is asked for again, and then replaced.
    }
    const answering = this.pending.get(key) ?? this.inTurn(() => this.send(question));
    this.pending.set(key, answering);
    const json = await answering.finally(() => this.pending.delete(key));
    const answer = validate(json, parse);
    cache?.put(key, json);
    return answer;
  }

  private keyOf({ instructions, input, answerSchema }: Question): string {
    const { model, command } = this.settings;
    return shortHash(KEY_LENGTH, JSON.stringify([model, command, instructions, input, answerSchema]));
  }

  /** Runs the work once fewer than `concurrency` others run. Finished work hands its place to the next in line. */
  private async inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.running < this.settings.concurrency) this.running++;
    else await new Promise<void>((start) => this.queue.push(start));
    try {
      return await work();
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async send(question: Question): Promise<unknown> {
    const estimate = estimateTokens(question);
    this.checkBudget(estimate);
    if (this.stoppedBy) throw this.stoppedBy;
    this.hasAsked = true;
    this.tokensReserved += estimate;
    try {
      const { text, tokens, failure } = await this.transport(question);
      this.tokensSpent += tokens ?? estimate + Math.ceil(text.length / CHARACTERS_PER_TOKEN);
      if (failure) throw failure;
      this.failuresInARow = 0;
      return extractJson(redact(text, secretsFor(this.settings, this.world.env)));
    } catch (error) {
      if (error instanceof LanguageModelError) this.noteFailure(error);
      throw error;
    } finally {
      this.tokensReserved -= estimate;
    }
  }

  /** The first question is always allowed, so that a small budget still makes progress. */
  private checkBudget(estimate: number): void {
    const { budget = Infinity } = this.options;
    if (!this.hasAsked || this.tokensSpent + this.tokensReserved + estimate <= budget) return;
    this.stoppedBy ??= new LanguageModelError(
      'budget',
      `The run's budget of ${budget.toLocaleString('en')} tokens is spent.`,
      'Later runs go on with the rest; raise match.llm.max_tokens_per_run to get there sooner.',
    );
  }

  private noteFailure(error: LanguageModelError): void {
    if (error.scope === 'all') this.stoppedBy ??= error;
    else if (error.kind === 'failed' && ++this.failuresInARow >= FAILURES_IN_A_ROW)
      this.stoppedBy ??= new LanguageModelError('unreachable', error.problem, error.cure);
  }
}

/** Opens the configured model. Nothing is sent or started before the first question. */
export function createLanguageModel(
  settings: LlmSettings,
  world: World,
  options: ClientOptions = {},
): LanguageModel {
  return new Client(settings, world, options);
}
