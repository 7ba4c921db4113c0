import { messageOf } from '../../base/errors';
import { sentence } from '../../base/words';
import { LanguageModelError } from '../../models/llm/types';

/** One line of `doctor`'s report. */
export interface Check {
  name: string;
  /** Only `failed` makes the command fail. */
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  detail: string;
  cure?: string | undefined;
  /** What it concerns: places in the manual, each as `FILE:LINE` and the text there, or a model's mistakes. */
  places?: string[] | undefined;
}

export type CheckResult = Omit<Check, 'name'>;

export const passed = (detail: string): CheckResult => ({ status: 'ok', detail });

export const skipped = (detail: string): CheckResult => ({ status: 'skipped', detail });

export const warned = (detail: string, cure: string): CheckResult => ({ status: 'warning', detail, cure });

export const failed = (detail: string, cure: string): CheckResult => ({ status: 'failed', detail, cure });

/** Splits an error into its first sentence, the cause, and the rest, the cure. `cure` is used where it has no rest. */
function failedWith(error: unknown, cure: string): CheckResult {
  const message = sentence(messageOf(error));
  // A language model's error may quote several sentences of the endpoint's.
  const end =
    error instanceof LanguageModelError
      ? message.lastIndexOf(` ${error.cure}`)
      : message.search(/\. (?=[A-Z])/) + 1;
  return end > 0 ? failed(message.slice(0, end), message.slice(end + 1)) : failed(message, cure);
}

/** Runs a check, and reports anything that it throws as its failure. */
export async function tryCheck(
  name: string,
  cure: string,
  check: () => CheckResult | Promise<CheckResult>,
): Promise<Check> {
  try {
    return { name, ...(await check()) };
  } catch (error) {
    return { name, ...failedWith(error, cure) };
  }
}
