// Keeps keys out of whatever an endpoint or a command says, since either may echo them.
import { redact } from '../../base/log';
import { oneLine, shorten } from '../../base/safe-text';
import type { Environment } from '../../base/world';
import { KEY_VARIABLE, type LlmSettings } from './settings';

const SHORTEST_SECRET = 6;
const LONGEST_EXCERPT = 200;

/** Returns the values of the key, and of the command's variables, since any of them may be its key. */
export function secretsFor(settings: LlmSettings, env: Environment): string[] {
  return [KEY_VARIABLE, ...settings.env]
    .map((name) => env[name]?.trim() ?? '')
    .filter((value) => value.length >= SHORTEST_SECRET)
    .flatMap((value) => [value, encodeURIComponent(value)]);
}

/** Shortens outside text for an error message. It redacts first, so that the cut cannot leave half a key. */
export function errorExcerpt(text: string, secrets: readonly string[]): string {
  return shorten(oneLine(redact(text, secrets)), LONGEST_EXCERPT);
}
