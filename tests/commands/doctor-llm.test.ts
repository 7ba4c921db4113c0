import { expect, test } from 'vitest';
import { checkLanguageModel, EXAM } from '../../src/commands/doctor/llm';
import { llmSettings } from '../../src/models/llm/settings';
import { worldWith } from '../models/support';
import { startForumScenario } from '../support/forum-scenario';
import { FAULTS, NO_VERDICTS, startLanguageModel, statementsOf } from '../support/llm';

/** Answers the exam from its key. `change` may put another verdict in place of the right one. */
const examinee =
  (change = (stance) => stance) =>
  (question) => {
    const [claim, quote, stance] = EXAM.find(([, post]) => post === question.post.text);
    const { id } = statementsOf(question).find(({ text }) => text.includes(claim.slice(0, -1)));
    const verdict = change(stance, claim);
    return verdict === 'none' ? NO_VERDICTS : { verdicts: [{ id, verdict, sure: true, quote }] };
  };

async function checksWith(answer) {
  const [llm, checks] = [await startLanguageModel(answer), []];
  for await (const check of checkLanguageModel(llmSettings.parse(llm.settings), worldWith({})))
    checks.push(check);
  return checks;
}

test.each([
  ['answers rightly', examinee(), 'ok', 0],
  ['misses one pair', examinee((stance, claim) => (claim.includes('barge') ? 'none' : stance)), 'ok', 1],
  [
    'takes one wish for support',
    examinee((stance, claim) => (claim.includes('crane') ? 'supports' : stance)),
    'failed',
    1,
  ],
  ['finds nothing', () => NO_VERDICTS, 'failed', 6],
  ['writes no JSON', () => FAULTS.noJson, 'failed', 8],
])('the exam of a model that %s', async (_, answer, status, mistakes) => {
  const [exam] = await checksWith(answer);
  expect([exam.status, exam.places.length]).toEqual([status, mistakes]);
});

test('an endpoint that cuts long prompts in silence fails', async () => {
  const cutting = (question, { body }) => (body.length > 16_000 ? NO_VERDICTS : examinee()(question));
  expect(await checksWith(examinee())).toMatchObject([{ status: 'ok' }, { status: 'ok' }]);
  expect(await checksWith(cutting)).toMatchObject([
    { status: 'ok' },
    { status: 'failed', cure: expect.stringContaining('OLLAMA_CONTEXT_LENGTH') },
  ]);
});

test('a wrong key is named as the cause, and the long prompt is not sent', async () => {
  expect(await checksWith(() => FAULTS.wrongKey)).toMatchObject([
    { status: 'failed', cure: expect.stringContaining('AURORA_MONITOR_LLM_KEY') },
    { status: 'skipped' },
  ]);
});

test('doctor fails a weak model and names what it got wrong', async () => {
  const llm = await startLanguageModel(examinee(() => 'supports'));
  const { command } = await startForumScenario({
    backfilled: false,
    config: { match: { llm: llm.settings } },
  });
  const { code, stdout } = await command(['doctor']);
  expect(stdout).toMatch(/FAILED +language model: stand-in judged 2 of 8/);
  expect(stdout).toMatch(/valid for 14 days.*expected contradicts, got supports/);
  expect(code).toBe(1);
});
