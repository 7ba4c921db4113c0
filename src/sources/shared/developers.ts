import * as z from 'zod';
import { text } from '../../base/fields';

/** The `developers` setting maps an account to the name in citations. */
export const developersKey = z.record(text, text).default({});

/** Returns a user name in lower case, without its "@" or "u/". */
export const normalizeUsername = (name: string): string => name.toLowerCase().replace(/^(\/?u\/|@)/, '');

/** Returns the name to cite, if the account is a developer's. Never pass a display name, which anyone can take. */
export function findDeveloper(
  username: string,
  developers: Readonly<Record<string, string>>,
): string | undefined {
  return Object.entries(developers).find(([key]) => normalizeUsername(key) === username.toLowerCase())?.[1];
}
