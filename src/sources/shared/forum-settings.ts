import { address, listOf, text, wholeNumber } from '../../base/fields';
import { commonKeys } from '../source';
import { developersKey } from './developers';
import { keywordsKey } from './priority';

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
