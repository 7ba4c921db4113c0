// The posts here are drawn from the words of the invented manual in fixtures/manual.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CHAT, FARLIGHT, matcherFor } from './support';

const { matcher } = matcherFor(FARLIGHT);
const claims = matcher.openClaims.map(({ claim }) => claim);
const OTHER_WORDS = ['.', '.', '\n', 'not', 'now', '0.15', '50%', 'PTS', 'drops', 'thurst', 'coffee', CHAT];
const words = fc.constantFrom(...claims).chain(({ text }) =>
  fc.array(fc.oneof(fc.constantFrom(...text.split(' ')), fc.constantFrom(...OTHER_WORDS)), {
    maxLength: 25,
    size: 'max',
  }),
);
const post = fc.record({
  title: words.map((list) => list.slice(0, 3).join(' ')),
  text: fc.array(words, { maxLength: 3 }).map((lists) => lists.flat().join(' ')),
  byDeveloper: fc.boolean(),
});

it('gives for one claim what a full match gives, though it rules most posts out unread', async () => {
  const posts = fc.sample(post, { numRuns: 400, seed: 7 });
  const full = await matcher.matchAll(posts);
  expect(full.filter(({ matches }) => matches.length > 0).length).toBeGreaterThan(100);
  for (const wanted of claims) {
    const only = (claim) => claim === wanted;
    expect((await matcher.matchAll(posts, only)).map(({ matches, triage }) => [matches, triage])).toEqual(
      full.map(({ matches }) => [matches.filter(({ claim }) => only(claim)), []]),
    );
    expect(posts.filter(matcher.sieve(only)).length).toBeLessThan(posts.length / 2);
  }
});

it('lets another stage rule on a pair, but not overrule a refusal', () => {
  const claim = claims.findIndex(({ text }) => text.startsWith('Survey probes'));
  const ruled = (text) =>
    matcher
      .study({ title: '', text, byDeveloper: false })
      .conclude([{ claim, start: 0, end: 5, score: 70, stance: 'contradicts' }]).matches;
  expect(ruled('Scouts last for ever.')).toMatchObject([
    { issue: 104, confidence: 'medium', stance: 'contradicts', quote: 'Scouts last for ever.' },
  ]);
  expect(ruled('Do scouts last for ever?')).toEqual([]);
});
