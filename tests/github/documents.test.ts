import { validate } from '@octokit/graphql-schema';
import { expect, test } from 'vitest';
import * as documents from '../../src/github/documents';

test.each(Object.entries(documents))('%s is valid against GitHub’s published schema', (_, document) => {
  expect(validate(document)).toEqual([]);
});
