import * as z from 'zod';
import { address, listOf, mapping, text } from '../../base/fields';
import { developersKey } from '../shared/developers';
import { keywordsKey } from '../shared/priority';
import { commonKeys } from '../source';

/** Parses a user's or subreddit's name, typed bare, as `r/name` or `/u/name`, or as its address. */
function bareName(kind: string): z.ZodType<string, string> {
  return text
    .transform((typed) => typed.replace(/^(https?:\/\/[^/]+)?\/?(r|u|user)\//i, '').replace(/\/$/, ''))
    .pipe(z.string().regex(/^[\w-]{1,40}$/, `must be the name of one ${kind}`));
}

export const redditSettings = mapping({
  ...commonKeys,
  url: address.default('https://www.reddit.com').describe('Where tokens come from, and where links point.'),
  api_url: address.default('https://oauth.reddit.com').describe("The address of Reddit's API."),
  subreddits: listOf(bareName('subreddit'))
    .refine((names) => names.length > 0, 'must name at least one subreddit')
    .describe('The subreddits to read.'),
  skip_flairs: listOf(text)
    .default([])
    .describe('Posts with one of these flairs are skipped, and so are their comments.'),
  developers: developersKey.describe('Reddit user name to the name in citations.'),
  keywords: keywordsKey,
  username: bareName('account')
    .optional()
    .describe("The Reddit account that owns the app, which Reddit's rules want in the User-Agent."),
});

export type RedditSettings = z.infer<typeof redditSettings>;
