import { test } from 'vitest';
import { cli } from '../support/bundle';
import { blocksOf, expectExcerpt, quotesOf } from './support';

test("the README's comment and its stale statement are what the demo prints", async () => {
  const { stdout } = await cli(['demo']);
  expectExcerpt(quotesOf('README.md')[0], stdout);
  expectExcerpt(blocksOf('README.md', 'text')[0], stdout);
});
