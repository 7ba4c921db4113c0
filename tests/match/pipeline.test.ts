// The judge here is a stand-in that makes its verdicts from plain data, as a language model's judge does.
import { expect, it } from 'vitest';
import { Pipeline } from '../../src/match/pipeline';
import { findingsOf, postOf } from '../../src/run/findings-of';
import { FARLIGHT, matcherFor } from './support';

const { matcher } = matcherFor(FARLIGHT, { manual: { version: '1.4.0' } });
const probes = matcher.indexes.claims.all.find(({ text }) => text.startsWith('Survey probes'));
const section = { file: '4.1-colonies.md', heading: 'Growth', line: 3 };
const statement = { text: 'A farm feeds 10 settlers.', line: 5, endLine: 5 };
const replacement = { from: statement.text, to: 'A farm feeds 12 settlers.' };

const observed = (text) => ({
  judge: 'llm',
  model: 'tiny',
  quote: { start: 0, end: text.length },
  score: 90,
  reasons: { summary: 'It says otherwise.' },
});
const onProbes = (text, more) => ({
  verdicts: [{ ...observed(text), about: probes, stance: 'contradicts', ...more }],
  news: [],
});

async function judged(post, judgementOf, warn = expect.unreachable) {
  const judge = {
    name: 'llm',
    judge: async (posts) => posts.map(({ parsed }) => judgementOf(parsed.post.text)),
  };
  const posts = [{ title: '', byDeveloper: false, ...post }];
  return (await new Pipeline(matcher.indexes, [judge], warn).matchEach(posts, (each) => each).next()).value;
}

it.each([
  'Scouts last for ever.',
  'You wondered if scouts last for ever? They do.',
  'I think scouts never end.',
])('lets no word rule overrule a verdict: %s', async (text) => {
  const { result, judge } = await judged({ text }, onProbes);
  expect([judge, result.route]).toEqual(['llm', 'comment']);
  expect(result.matches).toMatchObject([
    { issue: 104, confidence: 'high', score: 90, stance: 'contradicts', quote: text, model: 'tiny' },
  ]);
});

it('drops a verdict whose quote is not in the post, or only cites the manual', async () => {
  const outside = (text) => onProbes(text, { quote: { start: 5, end: text.length + 1 } });
  expect((await judged({ text: 'Scouts last for ever.' }, outside)).result.route).toBe('skip');
  expect((await judged({ text: 'The manual says scouts last for ever.' }, onProbes)).result.route).toBe(
    'skip',
  );
});

it('reports a contradiction of an unmarked statement and news, by the version of the post', async () => {
  const judgementOf = (text) => ({
    verdicts: ['contradicts', 'supports'].map((stance) => ({
      ...observed(text),
      about: { section, statement },
      stance,
      replacement,
    })),
    news: [{ ...observed(text), score: 50, section }],
  });
  const text = 'Since v1.2 a farm feeds 12.';
  expect((await judged({ text }, judgementOf)).result.triage).toMatchObject([
    { category: 'correction', version: '1.2', section, statement, replacement, confidence: 'high' },
    { category: 'new coverage', section },
  ]);
  expect((await judged({ text, version: '2.0.0' }, judgementOf)).result.triage).toMatchObject([
    { category: 'version change', version: '2.0.0', laterVersion: true, statement },
    { category: 'version change' },
  ]);
});

it('leaves a post to the words where a judge declines it or fails', async () => {
  const post = { text: probes.text };
  const byWords = { judge: 'words', result: { matches: [{ stance: 'supports', judge: 'words' }] } };
  expect(await judged(post, () => undefined)).toMatchObject(byWords);
  const warnings = [];
  const fail = () => JSON.parse('');
  expect(await judged(post, fail, (message) => warnings.push(message))).toMatchObject(byWords);
  expect(warnings).toEqual([expect.stringMatching(/^Going on by words alone\. .*language model failed/)]);
});

it("records the judge, the model, the replacement and the item's version in the finding", async () => {
  const item = {
    id: '1',
    title: 'Notes for v1.1',
    text: 'Scouts last for ever.',
    author: 'Ada',
    authority: 'developer',
    url: 'https://forum.example/1',
    publishedAt: '2026-01-01T00:00:00Z',
    version: '1.3.0',
  };
  const { result } = await judged(postOf(item), (text) => onProbes(text, { replacement }));
  expect(findingsOf(item, result, { source: 'forum', origin: 'run', now: new Date(0) })).toMatchObject([
    { judge: 'llm', model: 'tiny', version: '1.3.0', excerpt: { replacement, why: 'It says otherwise.' } },
  ]);
});
