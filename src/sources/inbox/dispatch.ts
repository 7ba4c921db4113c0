import * as z from 'zod';
import { readTextFile } from '../../base/text-file';
import type { Environment } from '../../base/world';
import { tryParseJson } from '../shared/lenient';
import { fieldNamed, type FormValues } from './form';

const LIMIT_MB = 1;

const eventSchema = z.object({ client_payload: z.record(z.string(), z.unknown()).nullish() });

/** Returns the fields of the `repository_dispatch` that started this run, if one did. */
export function dispatchedFields(env: Environment): FormValues | undefined {
  if (env.GITHUB_EVENT_NAME !== 'repository_dispatch' || !env.GITHUB_EVENT_PATH) return undefined;
  const cure = 'GITHUB_EVENT_PATH must name the event file that the runner wrote.';
  const event = tryParseJson(readTextFile(env.GITHUB_EVENT_PATH, cure, LIMIT_MB), eventSchema);
  if (!event) throw new Error(`${env.GITHUB_EVENT_PATH} holds no repository_dispatch event. ${cure}`);
  const typed: FormValues = {};
  for (const [key, value] of Object.entries(event.client_payload ?? {})) {
    const field = fieldNamed(key);
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    if (field && text && (typed[field] === undefined || key === field.toLowerCase())) typed[field] = text;
  }
  return typed;
}
