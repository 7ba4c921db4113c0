// Issues, comments, Discussions and pull requests all have a text and an author, who may be the monitor.
import * as z from 'zod';

const WORKFLOW_IDENTITY = 'github-actions[bot]';

export interface Authored {
  body: string;
  url: string;
  /** Empty for a deleted account. */
  author: string;
  /** Whether it was written with the identity that the monitor runs under. A marker counts only in such a text. */
  own: boolean;
}

export interface Comment extends Authored {
  id: string;
}

export const optionalText = z
  .string()
  .nullish()
  .transform((value) => value ?? '');

/** The fields that they share in GitHub's REST API. */
export const authoredSchema = z.object({
  body: optionalText,
  html_url: optionalText,
  user: z.object({ login: z.string(), type: z.string().optional() }).nullish(),
});

export const commentSchema = authoredSchema.extend({
  id: z.union([z.number(), z.bigint(), z.string()]).transform(String),
});

/** @param viewer the login that the token belongs to */
export function toAuthored(
  { body, html_url, user }: z.infer<typeof authoredSchema>,
  viewer: string,
): Authored {
  const login = user?.login ?? '';
  // REST spells a bot `name[bot]`, and GraphQL `name`, which a person could also be called.
  const author = user?.type === 'Bot' && !login.endsWith('[bot]') ? `${login}[bot]` : login;
  // What the workflow posted stays the monitor's own when a maintainer runs it with a personal token.
  return { body, url: html_url, author, own: author === viewer || author === WORKFLOW_IDENTITY };
}

export function findMarked<Text extends Authored>(texts: readonly Text[], marker: string): Text | undefined {
  return texts.find(({ own, body }) => own && body.includes(marker));
}
