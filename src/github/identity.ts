// Reads who wrote something on GitHub, and whether that was the monitor.
import * as z from 'zod';

const WORKFLOW_IDENTITY = 'github-actions[bot]';

/** REST spells a bot `name[bot]`, and GraphQL `name`, which a person could also be called. */
export function fullLogin(login: string, type: string | undefined): string {
  return type === 'Bot' && !login.endsWith('[bot]') ? `${login}[bot]` : login;
}

/** What the workflow posted stays the monitor's own when a maintainer runs it with a personal token. */
export function isOwn(author: string, viewer: string): boolean {
  return author === viewer || author === WORKFLOW_IDENTITY;
}

export const optionalText = z
  .string()
  .nullish()
  .transform((value) => value ?? '');

export const authorSchema = z
  .object({ login: z.string(), type: z.string().optional() })
  .nullish()
  .transform((user) => (user ? fullLogin(user.login, user.type) : ''));
