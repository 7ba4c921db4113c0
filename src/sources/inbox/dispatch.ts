import * as z from 'zod';
import { readTextFile } from '../../base/text-file';
import type { Environment } from '../../base/world';
import { fieldNamed, type Typed } from './form';

const LIMIT_MB = 1;

const eventSchema = z.object({ client_payload: z.record(z.string(), z.unknown()).nullish() });

function eventIn(path: string): z.infer<typeof eventSchema> {
  const cure = 'GITHUB_EVENT_PATH must name the event file that the runner wrote.';
  const text = readTextFile(path, cure, LIMIT_MB);
  try {
    return eventSchema.parse(JSON.parse(text));
  } catch {
    throw new Error(`${path} holds no repository_dispatch event. ${cure}`);
  }
}

/** The fields of the `repository_dispatch` that started this run, if one did. */
export function dispatchedFields(env: Environment): Typed | undefined {
  if (env.GITHUB_EVENT_NAME !== 'repository_dispatch' || !env.GITHUB_EVENT_PATH) return undefined;
  const typed: Typed = {};
  for (const [key, value] of Object.entries(eventIn(env.GITHUB_EVENT_PATH).client_payload ?? {})) {
    const field = fieldNamed(key);
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    if (field && text && (typed[field] === undefined || key === field.toLowerCase())) typed[field] = text;
  }
  return typed;
}
