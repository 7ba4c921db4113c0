// Text that passed through a wrong charset on its way to the site, and reaches us as valid Unicode.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const NOT_ASCII = /[^\0-\x7f]/;
/** What the bytes that continue a UTF-8 character look like as Latin-1 or Windows-1252. */
const FOLLOWER = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const MISREAD_UTF8 = new RegExp(`[ÂÃ]${FOLLOWER}|â${FOLLOWER}{2}`, 'g');
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

function reread(misread: string): string {
  const bytes = Buffer.concat(
    Array.from(misread, (sign) =>
      sign <= '\xff' ? Buffer.from(sign, 'latin1') : iconv.encode(sign, WESTERN),
    ),
  );
  return isUtf8(bytes) ? bytes.toString() : misread;
}

/** Gives "can’t" for "canâ€™t" and for the control character of Latin-1, and drops what splits a word unseen. */
export function mendCharacters(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(MISREAD_UTF8, reread)
    .replace(/[\x80-\x9f]/g, (control) =>
      iconv.decode(Buffer.from(control, 'latin1'), WESTERN).replace('\ufffd', ''),
    )
    .replace(INVISIBLE, '');
}
