// Repairs text that passed through a wrong charset on its way to the site, and reaches us as valid Unicode.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const NOT_ASCII = /[^\0-\x7f]/;
/** The bytes that continue a UTF-8 character look like this when read as Latin-1 or Windows-1252. */
const CONTINUATION_BYTE = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const MISREAD_UTF8 = new RegExp(`[ÂÃ]${CONTINUATION_BYTE}|â${CONTINUATION_BYTE}{2}`, 'g');
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

function decodeAgain(misread: string): string {
  const bytes = Buffer.concat(
    Array.from(misread, (character) =>
      character <= '\xff' ? Buffer.from(character, 'latin1') : iconv.encode(character, WESTERN),
    ),
  );
  return isUtf8(bytes) ? bytes.toString() : misread;
}

/** Turns "canâ€™t" and its Latin-1 form into "can’t", and drops invisible characters that split a word. */
export function repairMojibake(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(MISREAD_UTF8, decodeAgain)
    .replace(/[\x80-\x9f]/g, (control) =>
      iconv.decode(Buffer.from(control, 'latin1'), WESTERN).replace('\ufffd', ''),
    )
    .replace(INVISIBLE, '');
}
