// Sends questions to either transport, a few at a time and within the budget.
import { redact } from '../../base/log';
import type { World } from '../../base/world';
import { commandTransport } from './command';
import { Endpoint } from './endpoint';
import { secretsFor } from './secrets';
import type { LlmSettings } from './settings';
import {
  CHARACTERS_PER_TOKEN,
  type Completion,
  estimateTokens,
  LanguageModelError,
  type Question,
  type Transport,
} from './types';

/** After this many requests in a row have failed, the fault lies with the server and not with a question. */
const FAILURES_IN_A_ROW = 8;
const MINUTE_MS = 60_000;

export class Sender {
  private readonly transport: Transport;
  private readonly queue: (() => void)[] = [];
  private running = 0;
  /** The tokens spent, and the estimates of the running questions until their cost is known. */
  private tokens = 0;
  private firstAskedAt: number | undefined;
  private failuresInARow = 0;
  /** The failure that concerns all questions. Nothing is sent after it. */
  private stoppedBy: LanguageModelError | undefined;

  /** @param hasBudget applies the settings' limits on one run. */
  constructor(
    readonly settings: LlmSettings,
    readonly world: World,
    private readonly hasBudget = false,
  ) {
    const endpoint = settings.command ? undefined : new Endpoint(settings, world);
    this.transport = endpoint ? endpoint.complete.bind(endpoint) : commandTransport(settings, world);
  }

  /** Sends a question once fewer than `concurrency` others run. A finished one hands its place to the next in line. */
  async send(question: Question): Promise<Completion & { tokens: number }> {
    if (this.running < this.settings.concurrency) this.running++;
    else await new Promise<void>((start) => this.queue.push(start));
    try {
      return await this.sendNow(question);
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async sendNow(question: Question): Promise<Completion & { tokens: number }> {
    const estimate = estimateTokens(question);
    this.stoppedBy ??= this.checkBudget(estimate);
    if (this.stoppedBy) throw this.stoppedBy;
    this.firstAskedAt ??= performance.now();
    this.tokens += estimate;
    try {
      const {
        text,
        failure,
        tokens = estimate + Math.ceil(text.length / CHARACTERS_PER_TOKEN),
      } = await this.transport(question);
      this.tokens += tokens;
      this.failuresInARow = 0;
      return { text: redact(text, secretsFor(this.settings, this.world.env)), tokens, failure };
    } catch (error) {
      if (error instanceof LanguageModelError) this.noteFailure(error);
      throw error;
    } finally {
      this.tokens -= estimate;
    }
  }

  /** The first question is always allowed, so that a small budget still makes progress. */
  private checkBudget(estimate: number): LanguageModelError | undefined {
    if (!this.hasBudget || this.firstAskedAt === undefined) return undefined;
    const { max_tokens_per_run: tokens, max_minutes_per_run: minutes } = this.settings;
    const spent = (limit: number, unit: string): LanguageModelError =>
      new LanguageModelError(
        'budget',
        `The run's budget of ${limit.toLocaleString('en')} ${unit} is spent`,
        `Later runs go on; raise match.llm.max_${unit}_per_run to get there sooner.`,
      );
    if (this.tokens + estimate > tokens) return spent(tokens, 'tokens');
    return performance.now() - this.firstAskedAt > minutes * MINUTE_MS
      ? spent(minutes, 'minutes')
      : undefined;
  }

  private noteFailure(error: LanguageModelError): void {
    if (error.scope === 'all') this.stoppedBy ??= error;
    else if (error.kind === 'failed' && ++this.failuresInARow >= FAILURES_IN_A_ROW)
      this.stoppedBy ??= new LanguageModelError('unreachable', error.problem, error.cure);
  }
}
