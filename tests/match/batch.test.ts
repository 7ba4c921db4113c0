// The posts here are drawn from the words of the invented manual in fixtures/manual.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { prefilterFor } from '../../src/match/judges/words/judge';
import { Pipeline } from '../../src/match/pipeline';
import { CHAT, FARLIGHT, matcherFor } from './support';

const { matcher } = matcherFor(FARLIGHT);
const claims = matcher.indexes.claims.all.map(({ ref }) => ref);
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

async function matchAll(posts, only) {
  const results = [];
  const pipeline = new Pipeline(matcher.indexes, [], expect.unreachable);
  for await (const { result } of pipeline.matchEach(posts, (each) => each, only)) results.push(result);
  return results;
}

it('gives for one claim what a full match gives, though it rules most posts out unread', async () => {
  const posts = fc.sample(post, { numRuns: 400, seed: 7 });
  const full = await matchAll(posts);
  expect(full.filter(({ matches }) => matches.length > 0).length).toBeGreaterThan(100);
  for (const wanted of claims) {
    const only = (claim) => claim === wanted;
    expect((await matchAll(posts, only)).map(({ matches, triage }) => [matches, triage])).toEqual(
      full.map(({ matches }) => [matches.filter(({ claim }) => only(claim)), []]),
    );
    expect(posts.filter(prefilterFor(only, matcher.indexes)).length).toBeLessThan(posts.length / 2);
  }
});
