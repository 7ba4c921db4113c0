// The judge that asks a language model. It shows the model a shortlist, and checks all that comes back.
import type { LlmClient } from '../../../models/llm/client';
import { LanguageModelError, type Question } from '../../../models/llm/types';
import { type Retrieval, retrieve } from '../../retrieve/candidates';
import type { Post } from '../../types';
import type { Judge, Judgement, JudgeOptions, News, Verdict } from '../judge';
import { addVerdict, checkAnswer, type CheckedAnswer, isSure } from './answer';
import type { Entry } from './entries';
import { answerSchema, type Exchange } from './exchange';
import type { QuestionPlanner } from './questions';

/** How often the search for copies goes on from the wrong statements that the last question found. */
const COPY_ROUNDS = 2;

/** Waits for every question to end, so that each paid answer is cached and counted, and then throws any failure. */
export async function allFinished<Value>(work: readonly Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

export async function ask(model: LlmClient, exchange: Exchange): Promise<CheckedAnswer> {
  const answer = await model.ask(exchange.question, (json) => answerSchema.parse(json));
  return checkAnswer(answer, exchange, model.name);
}

const wrongEntriesOf = ({ verdicts }: CheckedAnswer): Entry[] =>
  [...verdicts].flatMap(([entry, verdict]) =>
    verdict.stance === 'contradicts' && isSure(verdict) ? [entry] : [],
  );

export class LlmJudge implements Judge {
  readonly name = 'llm';
  /** How many verdicts and news entries were dropped so far, for a false quote, an unknown id or a wrong form. */
  dropped = 0;

  constructor(
    readonly planner: QuestionPlanner,
    readonly model: LlmClient,
  ) {}

  /** A post that gets no usable answer has a `failure` and no verdicts, and holds up no other post. */
  judge(posts: readonly Retrieval[], options: JudgeOptions): Promise<Judgement[]> {
    return allFinished(
      posts.map((retrieval) =>
        this.judgePost(retrieval, options).catch((error: unknown) => {
          if (error instanceof LanguageModelError) return { verdicts: [], news: [], failure: error };
          throw error;
        }),
      ),
    );
  }

  /** The questions that a post gets at first, for an estimate. A wrong statement leads to more. */
  questionsFor(post: Post): Question[] {
    return this.planner.firstQuestions(retrieve(post, this.planner.indexes)).map(({ question }) => question);
  }

  private async judgePost(retrieval: Retrieval, { only }: JudgeOptions): Promise<Judgement> {
    const { parsed } = retrieval;
    const findsCopies = parsed.post.official === true && !only;
    const parts = this.planner
      .firstQuestions(retrieval, only)
      .map((first) => this.judgePart(first, findsCopies));
    const verdicts = new Map<Entry, Verdict>();
    const news: News[] = [];
    for (const answer of (await allFinished(parts)).flat()) {
      this.dropped += answer.dropped;
      for (const [entry, verdict] of answer.verdicts) addVerdict(verdicts, entry, verdict);
      for (const { near, ...observation } of answer.news) {
        // For a player's post the model saw only claims, so the manual may have a better place than the one it names.
        const found = this.planner.sectionFor(parsed, observation.quote);
        const isWellPlaced = parsed.post.official === true || !found || found.file === near?.section?.file;
        const section = (isWellPlaced ? near?.section : undefined) ?? found;
        const isDetail = near !== undefined && !parsed.passageAt(observation.quote).laterVersion;
        if (section) news.push({ ...observation, section, ...(isDetail && { category: 'expanded detail' }) });
      }
    }
    return { verdicts: [...verdicts.values()], news };
  }

  private async judgePart(first: Exchange, findsCopies: boolean): Promise<CheckedAnswer[]> {
    let answer = await ask(this.model, first);
    const answers = [answer];
    const shown = new Set(first.entriesById.values());
    for (let round = 0; findsCopies && round < COPY_ROUNDS; round++) {
      const wrong = wrongEntriesOf(answer);
      const next = wrong.length > 0 && this.planner.questionOnCopies(first, wrong, shown);
      if (!next) break;
      answer = await ask(this.model, next);
      // This question left out the statements nearest to the post, so the model could not tell what is news.
      answers.push({ ...answer, news: [] });
    }
    return answers;
  }
}
