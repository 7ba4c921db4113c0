import { expect, it } from 'vitest';
import { backfillOf, expectSafeCitations } from './backfill';

it('a Low finding that max_triage leaves out still puts older support in doubt', async () => {
  const { claims, github } = await backfillOf(
    [
      { version: 'v1.1', text: 'Abandoned mines collapse after ten years without maintenance.' },
      {
        version: 'v1.3',
        text: 'Abandoned mines without maintenance show a warning in the colony window before they collapse.',
      },
    ],
    { config: { digest: { max_triage: 0 } } },
  );
  expect(github.discussions[0].body).toContain('## Triage (0 items)');
  expect(claims.find(({ issues }) => issues.includes(107))).toMatchObject({
    standing: 'weak',
    reason: expect.stringContaining('The support is for v1.1, and an official post for v1.3'),
  });
});

it.skipIf(!process.env.SHARED_DIR)(
  'on the real manual, no superseded citation is ready and most whole ones are',
  () => expectSafeCitations('words'),
  120_000,
);
