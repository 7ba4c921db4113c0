import { messageOf } from '../../base/errors';
import { sentence } from '../../base/words';

export interface Check {
  name: string;
  /** Only `failed` makes the command fail. */
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  detail: string;
  cure?: string | undefined;
  /** Each as `FILE:LINE`, with what stands there. */
  places?: string[] | undefined;
}

export type Outcome = Omit<Check, 'name'>;

export const passed = (detail: string): Outcome => ({ status: 'ok', detail });

export const skipped = (detail: string): Outcome => ({ status: 'skipped', detail });

export const failed = (detail: string, cure: string): Outcome => ({ status: 'failed', detail, cure });

/** Our errors give the cause in one sentence and the cure in the rest. `cure` is for those with no rest. */
export function failedWith(error: unknown, cure: string): Outcome {
  const message = sentence(messageOf(error));
  const end = message.search(/\. (?=[A-Z])/) + 1;
  return end > 0 ? failed(message.slice(0, end), message.slice(end + 1)) : failed(message, cure);
}

export async function tryCheck(
  name: string,
  cure: string,
  look: () => Outcome | Promise<Outcome>,
): Promise<Check> {
  try {
    return { name, ...(await look()) };
  } catch (error) {
    return { name, ...failedWith(error, cure) };
  }
}
