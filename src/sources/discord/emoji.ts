import * as z from 'zod';
import { text } from '../../base/fields';

const CUSTOM = /^(?:<a?)?:?(\w{2,32}):(\d{1,20})>?$/;
const UNICODE = /^[^\sa-z:]{0,30}[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3][^\sa-z:]{0,30}$/iu;

const EMOJI_FORMS = "must be the emoji itself, such as 📌, or name:id for one of the server's own";

/** Parses an emoji into the form that Discord's addresses take: the emoji itself, or `name:id`. */
export const emojiField = text
  .transform((typed) => typed.replace(CUSTOM, '$1:$2'))
  .pipe(z.string().refine((typed) => CUSTOM.test(typed) || UNICODE.test(typed), EMOJI_FORMS));

/** Returns a key for comparing emoji. Keyboards may add a variation selector, and a server's emoji can be renamed. */
export function emojiKey(emoji: string): string {
  return CUSTOM.exec(emoji)?.[2] ?? emoji.replace(/\ufe0e|\ufe0f/g, '');
}

/** Only a server's own emoji has an id. */
export function formatEmoji({ id, name }: { id?: string | null; name?: string | null }): string {
  return id ? `${name ?? 'emoji'}:${id}` : (name ?? '');
}
