// Tries the language model on invented text, through the same judge that a run uses.
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { Stance } from '../../ledger/types';
import { manualFrom } from '../../manual/load';
import { answerSchema } from '../../match/judges/llm/exchange';
import { LlmJudge } from '../../match/judges/llm/judge';
import { QuestionPlanner } from '../../match/judges/llm/questions';
import { createMatcher } from '../../match/matcher';
import { retrieve } from '../../match/retrieve/candidates';
import type { Post } from '../../match/types';
import { createLanguageModel } from '../../models/llm/client';
import type { LlmSettings } from '../../models/llm/settings';
import { estimateTokens } from '../../models/llm/types';
import { configSchema } from '../../run/config/schema';
import { type Check, type CheckResult, failed, passed, skipped, tryCheck } from './result';

/** Each pair has a claim, a post, and the stance that the post takes. `none` means that it is no evidence. */
export const EXAM: readonly (readonly [claim: string, post: string, stance: Stance | 'none'])[] = [
  ['A ferry ticket is valid for 30 days.', 'A ferry ticket is valid for 14 days.', 'contradicts'],
  ['The night bus carries 48 passengers.', 'I confirm that the night bus carries 48 passengers.', 'supports'],
  [
    'The lighthouse lamp turns once every 120 seconds.',
    'One full turn of the lighthouse lamp takes two minutes.',
    'supports',
  ],
  [
    'Mooring a barge costs 20 crowns a night.',
    'A week of mooring a barge, seven nights, costs 210 crowns.',
    'contradicts',
  ],
  [
    'A pilot must guide every tanker into the harbour.',
    'We have removed pilots, so tankers enter the harbour alone.',
    'contradicts',
  ],
  [
    'The crane lifts 12 tonnes.',
    'It would be nice if the crane lifted 12 tonnes. Does anyone know what it lifts?',
    'none',
  ],
  ['The north lock opens at 6 in the morning.', 'The south lock opens at 9 in the morning.', 'none'],
  [
    'A warehouse holds 500 crates.',
    'A warehouse used to hold 500 crates. From this release it holds 800.',
    'contradicts',
  ],
];
/** A good model may miss one pair. It may never call something support that is not, since that gets cited. */
const MISSES_ALLOWED = 1;
/** This much filler makes a question as long as the longest that a run sends. */
const FILLER = { sections: 85, statements: 10 };

const postOf = (text: string): Post => ({
  title: 'Harbour notes',
  author: 'Harbour master',
  text,
  byDeveloper: true,
});

function openJudge(settings: LlmSettings, world: World): LlmJudge {
  const config = configSchema.parse({ issues: { required: false } });
  const page = ['# Harbour', ...EXAM.map(([claim]) => `${claim} (unverified)`)].join('\n\n');
  const manual = manualFrom([['harbour.md', page]], config.manual);
  const { indexes } = createMatcher({ manual, issues: [], settings: config });
  // There is no cache, so that every check reaches the model as it is today.
  return new LlmJudge(new QuestionPlanner(indexes), createLanguageModel(settings, world));
}

async function runExam(judge: LlmJudge): Promise<CheckResult> {
  const posts = EXAM.map(([, text]) => retrieve(postOf(text), judge.planner.indexes));
  const judgements = await judge.judge(posts, {});
  const mistakes = EXAM.flatMap(([claim, post, expected], index) => {
    const { verdicts = [], failure } = judgements[index] ?? {};
    if (failure && (failure.scope === 'all' || ['failed', 'too-long'].includes(failure.kind))) throw failure;
    const given = verdicts.find(({ about }) => 'ref' in about && about.ref.text === claim)?.stance ?? 'none';
    const answer = failure ? `no usable answer (${failure.kind})` : given;
    const text = `"${post}" on "${claim}": expected ${expected}, got ${answer}.`;
    return answer === expected ? [] : { text, isFalseSupport: answer === 'supports' };
  });
  const dropped = judge.dropped > 0 ? ` ${counted(judge.dropped, 'answer')} had a false quote or id.` : '';
  const detail = `${judge.model.name} judged ${EXAM.length - mistakes.length} of ${EXAM.length} invented pairs correctly.${dropped}`;
  const isWeak = mistakes.length > MISSES_ALLOWED || mistakes.some(({ isFalseSupport }) => isFalseSupport);
  const cure = 'This model is too weak to be the judge. Use a larger one, or remove match.llm.';
  return { ...(isWeak ? failed(detail, cure) : passed(detail)), places: mistakes.map(({ text }) => text) };
}

/** Puts filler between a post and the claim that it contradicts. A server that cuts either end loses one of them. */
async function tryLongPrompt(judge: LlmJudge): Promise<CheckResult> {
  const [[claim, text] = ['', '']] = EXAM;
  const [short] = judge.questionsFor(postOf(text));
  if (!short) throw new Error('The judge had no question for the invented post.');
  const filler = Array.from({ length: FILLER.sections }, (_, quay) => ({
    file: 'quays.md',
    heading: `Quay ${quay + 1}`,
    statements: Array.from({ length: FILLER.statements }, (_, berth) => {
      const line = quay * FILLER.statements + berth + 1;
      return {
        id: `s${line + 1}`,
        line,
        text: `Berth ${line} lies along the stone wall of the old basin, and has fresh water and a ladder.`,
      };
    }),
  }));
  const last = {
    file: 'harbour.md',
    heading: 'Harbour',
    statements: [{ id: 's1', line: 3, text: claim, unverified: true }],
  };
  const question = { ...short, input: { ...short.input, sections: [...filler, last] } };
  const { verdicts } = await judge.model.ask(question, (json) => answerSchema.parse(json));
  const size = `a prompt of about ${estimateTokens(question).toLocaleString('en')} tokens`;
  return verdicts.some((each) => each?.id === 's1' && each.verdict === 'contradicts')
    ? passed(`It read both ends of ${size}.`)
    : failed(
        `It missed a plain contradiction in ${size}, so it is too weak, or its server may cut long prompts in silence.`,
        "Raise the server's context to 65,536 tokens (OLLAMA_CONTEXT_LENGTH, llama-server --ctx-size), or use another model.",
      );
}

export async function* checkLanguageModel(settings: LlmSettings, world: World): AsyncGenerator<Check> {
  const [judge, cure] = [openJudge(settings, world), 'Check match.llm.'];
  const exam = await tryCheck('language model', cure, () => runExam(judge));
  yield exam;
  // An exam that ended in an error has no list of mistakes.
  yield tryCheck('long prompts', cure, () =>
    exam.places ? tryLongPrompt(judge) : skipped('It needs a working model.'),
  );
}
