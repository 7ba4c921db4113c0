// What `match`, `explain` and `check` share: the flags that choose the judges, and setting those judges up.
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { SetupError } from '../base/errors';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { LlmJudge } from '../match/judges/llm/judge';
import { QuestionPlanner } from '../match/judges/llm/questions';
import { MeaningJudge } from '../match/judges/meaning/judge';
import { createMatcher, type Matcher } from '../match/matcher';
import { Pipeline } from '../match/pipeline';
import type { OpenIssue, Post } from '../match/types';
import { createLanguageModel } from '../models/llm/client';
import { type LlmSettings, llmSettings } from '../models/llm/settings';
import { estimateTokens } from '../models/llm/types';
import { LocalModels } from '../models/local';
import type { SharedFlags } from './command';
import { askYesOrNo } from './input';
import type { Workspace } from './workspace';

/** At a terminal, the user is asked before more tokens than this are spent. */
const LARGE_ESTIMATE = 500_000;
const PROGRESS_MS = 15_000;

export interface JudgeFlags extends SharedFlags {
  meaning?: boolean;
  /** An endpoint's address, or false after `--no-llm`. */
  llm?: string | false;
  llmModel?: string;
  llmCommand?: string;
}

export function addJudgeOptions(command: Command, byDefault = 'match.meaning of the configuration'): Command {
  return command
    .option('--meaning', `judge with the local models, or fail (default: ${byDefault})`)
    .option('--no-meaning', 'do without the local models')
    .option('--llm <url>', 'judge with a language model at this OpenAI-compatible endpoint')
    .option('--llm-model <name>', "the language model's name (default: match.llm.model)")
    .option('--llm-command <program>', 'judge with a program that reads the question on standard input')
    .option('--no-llm', 'send nothing to a language model');
}

/** The flags override the configuration's endpoint, model or command, and leave its other keys as they are. */
function llmSettingsFrom(flags: JudgeFlags, configured?: LlmSettings): LlmSettings | undefined {
  const { llm: url, llmModel, llmCommand } = flags;
  if (url === false) return undefined;
  if ([url, llmModel, llmCommand].every((flag) => flag === undefined)) return configured;
  const typed =
    llmCommand === undefined
      ? { url: url ?? configured?.url, model: llmModel ?? configured?.model, command: undefined }
      : { url, model: llmModel, command: [llmCommand] };
  const parsed = llmSettings.safeParse({ ...configured, ...typed });
  if (parsed.success) return parsed.data;
  const [{ path, message } = { path: [], message: 'is wrong' }] = parsed.error.issues;
  throw new SetupError(
    `The language model${path.length > 0 ? `'s ${String(path[0])}` : ''} ${message}. Give --llm URL with --llm-model NAME, or else --llm-command PROGRAM.`,
  );
}

const inTokens = (tokens: number): string => `${tokens.toLocaleString('en')} tokens`;

async function confirmCost(world: World, judge: LlmJudge, posts: readonly Post[]): Promise<void> {
  let [questions, tokens] = [0, 0];
  for (const post of posts) {
    const unanswered = judge.questionsFor(post).filter((question) => !judge.model.isCached(question));
    questions += unanswered.length;
    tokens += unanswered.reduce((sum, question) => sum + estimateTokens(question), 0);
  }
  world.log.info(
    `Estimate: ${counted(questions, 'new question')} to ${judge.model.name}, of about ${inTokens(tokens)} in all. Each wrong statement that it finds may add more.`,
  );
  if (tokens <= LARGE_ESTIMATE || !process.stdin.isTTY) return;
  if (!(await askYesOrNo(world.log, 'Go on?')))
    throw new Error('Nothing was sent. Give fewer posts, or add --no-llm.');
}

function reportCost(world: World, { model, dropped }: LlmJudge): void {
  world.log.info(`${model.name} used ${inTokens(model.tokensSpent)}.`);
  if (dropped > 0)
    world.log.warn(
      `Dropped ${counted(dropped, 'verdict')} for an unknown id, a wrong form, or a quote that is not in the post.`,
    );
}

function refuse(_: string, cause: string): never {
  throw new SetupError(cause);
}

/** Indexes the manual and the claims of these open issues. */
export function openMatcher({ world, config, manual }: Workspace, issues: OpenIssue[]): Matcher {
  const matcher = createMatcher({ manual: manual(), issues, settings: config });
  if (matcher.claims.length === 0) world.log.warn('No issue is open, so nothing can draw a comment.');
  return matcher;
}

interface JudgingRequest {
  matcher: Matcher;
  flags: JudgeFlags;
  /** The posts that will be judged, for the estimate of a language model's cost. */
  posts: readonly Post[];
  /** False for text that may not be stored, as a model's answer quotes it. */
  cacheAnswers?: boolean;
}

/** Calls `use` with the chosen judges. Local models that a flag asks for have no time limit, and their failure is an error. */
export async function withJudges<Value>(
  { world, config }: Workspace,
  { matcher: { indexes }, flags, posts, cacheAnswers = true }: JudgingRequest,
  use: (pipeline: Pipeline, llm: LlmJudge | undefined) => Promise<Value>,
): Promise<Value> {
  const settings = llmSettingsFrom(flags, config.match.llm);
  const cacheFolder = cacheAnswers ? resolve(world.cwd, config.cache.path) : undefined;
  const llm =
    settings &&
    new LlmJudge(new QuestionPlanner(indexes), createLanguageModel(settings, world, { cacheFolder }));
  if (llm) await confirmCost(world, llm, posts);

  const minutes = flags.meaning ? Infinity : config.match.meaning_minutes;
  const wantsMeaning = !llm && (flags.meaning ?? config.match.meaning);
  const best = wantsMeaning ? new MeaningJudge(indexes, new LocalModels(world, { minutes })) : llm;
  const pipeline = new Pipeline(indexes, best ? [best] : [], llm || flags.meaning ? refuse : world.log.warn);
  // Results come a batch at a time, and a batch can take a language model minutes.
  const progress =
    llm &&
    setInterval(
      () => world.log.info(`Still asking ${llm.model.name}: ${inTokens(llm.model.tokensSpent)} so far.`),
      PROGRESS_MS,
    );
  try {
    return await use(pipeline, llm);
  } finally {
    clearInterval(progress);
    pipeline.close();
    if (llm) reportCost(world, llm);
  }
}
