import { startServer } from './server';

const FAULT = Symbol('fault');

/** Marks a whole HTTP response, `{ status, headers, json }` or `{ body }`, to send in place of an answer. */
export const fault = (response) => ({ [FAULT]: response });

const error = (status, body, headers) => fault({ status, headers, json: { error: body } });
const choice = (content, finish_reason, more) =>
  fault({ json: { choices: [{ message: { role: 'assistant', content, ...more }, finish_reason }] } });

/** The usual ways to fail. */
export const FAULTS = {
  noCredit: error(429, { message: 'You have no credit.', type: 'insufficient_quota' }),
  wrongKey: error(401, { message: 'That key is not known.', code: 'invalid_api_key' }),
  rateLimit: error(429, { message: 'Slow down.', code: 'rate_limit_exceeded' }, { 'retry-after': '0' }),
  serverError: error(500, { message: 'It broke.' }, { 'retry-after': '0' }),
  tooLong: error(400, { message: 'The prompt does not fit.', type: 'exceed_context_size_error' }),
  refusal: choice(null, 'stop', { refusal: 'I will not.' }),
  cutOff: choice('{"verdicts": [', 'length'),
  noJson: choice('Happy to help!', 'stop'),
};

export const NO_VERDICTS = { verdicts: [], news: [] };

/** Every statement of a question, each with the `file` and `heading` of its section. */
export const statementsOf = ({ sections }) =>
  sections.flatMap(({ statements, ...section }) => statements.map((each) => ({ ...section, ...each })));

/**
 * An OpenAI-compatible endpoint on loopback, until the test ends. `answer` gets the question's JSON and the
 * request, and returns the answer (an object, or a string for the raw text) or a fault. Assign to `llm.answer` to
 * change it. `settings` is the value for `match.llm`, and `questions` has every question's JSON.
 */
export async function startLanguageModel(answer = () => NO_VERDICTS) {
  const llm = { answer, questions: [] };
  const server = await startServer(async (request) => {
    if (request.url.pathname !== '/v1/chat/completions') return { status: 404, body: 'Not found' };
    const { messages } = JSON.parse(request.body);
    const question = JSON.parse(messages.at(-1).content);
    llm.questions.push(question);
    const given = await llm.answer(question, request);
    if (given[FAULT]) return given[FAULT];
    const content = typeof given === 'string' ? given : JSON.stringify(given);
    const prompt_tokens = Math.ceil(messages.map((message) => message.content).join('').length / 4);
    const completion_tokens = Math.ceil(content.length / 4);
    return {
      json: {
        choices: [{ message: { role: 'assistant', content }, finish_reason: 'stop' }],
        usage: { prompt_tokens, completion_tokens, total_tokens: prompt_tokens + completion_tokens },
      },
    };
  });
  const url = `${server.url}/v1`;
  return Object.assign(llm, { url, requests: server.requests, settings: { url, model: 'stand-in' } });
}
