// The one door through which outside text enters the manual. A page may pass through Liquid, a Markdown
// renderer and LaTeX, and a character reference is the one escape that all three leave as text.
import { oneLine, safeUrl } from '../../base/safe-text';

const ACTIVE =
  /[\\`*[\]{}<>|~^$@]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w{1,40};)|#(?= ?\d)|:(?=\/\/)|(?<=www)\./gi;

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0) ?? 0};`;
}

/** Text that shows as it was written, within a line of a page. */
export function manualText(text: string): string {
  return oneLine(text).replace(ACTIVE, characterReference);
}

/** An address that is safe to write bare or as a link's target, or nothing. */
export function manualUrl(address: string | undefined): string | undefined {
  return safeUrl(address ?? '')?.replace(
    /[{}[\]*^"]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
