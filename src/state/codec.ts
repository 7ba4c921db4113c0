// Turns the state and the evidence into text and back.
import * as z from 'zod';
import { messageOf, SetupError } from '../base/errors';
import { type EvidenceLine, evidenceLineSchema, type State, STATE_VERSION, stateSchema } from './format';

export const RESTORE_CURE =
  'It was left untouched. Restore it from git history, or delete it and run the backfill again.';

function storedForm(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  // This is the one place that keeps a withheld finding's text out of git.
  const isWithheld = 'withheld' in value && value.withheld !== undefined;
  const entries = Object.entries(value).filter(([key]) => !(isWithheld && key === 'excerpt'));
  return Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** Writes JSON with sorted keys, so that equal values give equal text and a day's diff is small. */
export function storedJson(value: unknown, indent?: number): string {
  return JSON.stringify(value ?? null, storedForm, indent);
}

export function describeFault(error: unknown): string {
  const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
  return issue ? `${issue.path.join('.') || 'top level'}: ${issue.message}` : messageOf(error);
}

/** Parses the state file. Only a missing file counts as a first run: an empty or corrupt one is an error. */
export function parseState(path: string, text: string | undefined): State {
  if (text === undefined) return { version: STATE_VERSION, sources: {} };
  if (text.trim() === '') throw new SetupError(`The state file ${path} is empty. ${RESTORE_CURE}`);
  let version: number;
  try {
    const json: unknown = JSON.parse(text);
    version = z.object({ version: z.int() }).parse(json).version;
    if (version <= STATE_VERSION) return stateSchema.parse(json);
  } catch (error) {
    throw new SetupError(`The state file ${path} is corrupt (${describeFault(error)}). ${RESTORE_CURE}`);
  }
  throw new SetupError(
    `The state file ${path} has version ${version}, which is newer than the ${STATE_VERSION} that this release reads. It was left untouched. Update aurora-monitor.`,
  );
}

export function parseEvidence(path: string, text: string): EvidenceLine[] {
  return text.split('\n').flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : evidenceLineSchema.parse(JSON.parse(line));
    } catch (error) {
      throw new SetupError(
        `${path}:${index + 1} is corrupt (${describeFault(error)}). Restore the file from git history, or delete that line.`,
      );
    }
  });
}
