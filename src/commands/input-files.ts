// This file parses the `--issues` and `--items` files, which take the place of GitHub and the sources.
import * as z from 'zod';
import { messageOf, SetupError } from '../base/errors';
import { readTextFile } from '../base/text-file';
import type { OpenIssue } from '../match/types';

const ITEMS_LIMIT_MB = 100;
const ISSUES_ADVICE = 'Save a list of issues as GitHub\'s REST API gives it: [{"number": 1, "title": "…"}].';
const ITEMS_ADVICE = 'Write one item on each line: {"id": "p1", "author": "…", "title": "…", "text": "…"}.';

const optionalText = z
  .union([z.string(), z.number()], 'must be text')
  .nullish()
  .transform((value) => String(value ?? ''));

const issuesSchema = z.array(
  z.object(
    {
      number: z.coerce.number('must be a number').int('must be a whole number').positive('must be above 0'),
      title: optionalText,
      body: optionalText,
      state: optionalText,
      pull_request: z.unknown().optional(),
    },
    'must be an object',
  ),
  'must be a list',
);

const itemSchema = z.object(
  {
    id: z.union([z.string().min(1, 'must not be empty'), z.number()], 'must be text or a number'),
    author: optionalText,
    title: optionalText,
    text: z.string('must be text'),
    // A number is refused, because JSON reads the version 1.10 as 1.1.
    version: z.string('must be text, such as "2.1.0"').nullish(),
    links: z.array(z.string('must be text'), 'must be a list').nullish(),
  },
  'must be an object',
);

export type FileItem = z.infer<typeof itemSchema>;

function parse<Value>(json: string, schema: z.ZodType<Value>, location: string, advice: string): Value {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new SetupError(`${location}: this is not JSON (${messageOf(error)}). ${advice}`);
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [problem] = parsed.error.issues;
  const path = problem?.path.map((step) =>
    typeof step === 'number' ? `entry ${step + 1}` : `"${String(step)}"`,
  );
  throw new SetupError(
    `${location}: ${path?.join(', ') || 'it'} ${problem?.message ?? 'is wrong'}. ${advice}`,
  );
}

export function readOpenIssues(path: string): OpenIssue[] {
  const json = readTextFile(path, 'Name the list of issues with --issues.');
  return parse(json, issuesSchema, path, ISSUES_ADVICE)
    .filter((issue) => issue.state.trim().toLowerCase() !== 'closed' && !issue.pull_request)
    .map(({ number, title, body }) => ({ number, title, body }));
}

export function readItems(path: string): FileItem[] {
  return readTextFile(path, 'Name the file of items with --items.', ITEMS_LIMIT_MB)
    .normalize()
    .split('\n')
    .flatMap((line, index) =>
      line.trim() ? parse(line.trim(), itemSchema, `${path}:${index + 1}`, ITEMS_ADVICE) : [],
    );
}
