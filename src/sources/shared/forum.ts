// What the two kinds of forum have in common: their settings, and how a post is credited and ranked.
import { address, listOf, text, wholeNumber } from '../../base/fields';
import type { Item } from '../../ledger/item';
import { commonKeys } from '../source';
import { developersKey } from './developers';
import { keywordPoints, keywordsKey } from './priority';
import { versionOfTitle } from './release-label';

const BOARD_POINTS = 10;

/** The keys that both kinds of forum have. */
export const forumKeys = {
  ...commonKeys,
  url: address
    .refine((url) => !/[?#]/.test(url), 'must be the address of the front page, with no "?" or "#" part')
    .describe("The address of the forum's front page."),
  developers: developersKey.describe("Each developer's user name (SMF: member id), and the name to cite."),
  watch_topics: listOf(wholeNumber(1))
    .default([])
    .describe('The ids of topics that are read again on every run, for edits.'),
  watch_titles: listOf(text)
    .default(['changes list', 'change list', 'patch notes', 'release notes', 'changelog', 'change log'])
    .describe("A developer's topic with one of these in its title is watched too."),
  boards: listOf(text)
    .default([])
    .describe('The boards to read, by id or name, in order of priority. All, if left out.'),
  keywords: keywordsKey,
};

/** Checks whether an entry of `boards` is an id, and not a name. */
export const isBoardId = (board: string): boolean => /^\d+$/.test(board);

/**
 * Completes a post's item with its credit and its priority.
 * @param developer the name to cite, if the post is a developer's
 * @param rank the index of its board in `boards`, or -1
 */
export function forumItem(
  post: Omit<Item, 'authority'>,
  developer: string | undefined,
  rank: number,
  { boards, keywords }: Record<'boards' | 'keywords', string[]>,
): Item {
  const boardPoints = rank < 0 ? 0 : Math.round((BOARD_POINTS * (boards.length - rank)) / boards.length);
  const priority = boardPoints + keywordPoints(`${post.title}\n${post.text}`, keywords);
  if (!developer) return { ...post, authority: 'community', priority };
  return { ...post, ...versionOfTitle(post.title), author: developer, authority: 'developer', priority };
}
