import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';

function byteOrderMark(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

function knownCharset(label: string | undefined): string | undefined {
  const name = label?.toLowerCase();
  if (!name || /^(base64|hex|binary|_+[\w-]*)$/.test(name) || name in Object.prototype) return undefined;
  if (/^utf-?8$/.test(name)) return 'utf-8';
  // Browsers do the same, because text that claims to be Latin-1 nearly always has Windows' curly quotes in it.
  if (/^(iso[-_]?8859-?1|latin-?1|(us-)?ascii)$/.test(name)) return WESTERN;
  return iconv.encodingExists(name) ? name : undefined;
}

/** Decodes valid stretches as UTF-8 and the rest as Windows-1252, for text that was pasted in unconverted. */
function decodeMixed(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, (run) => {
      const part = Buffer.from(run, 'latin1');
      return isUtf8(part) ? part.toString() : iconv.decode(part, WESTERN);
    })
    .replace(/^\ufeff/, '');
}

/** Decodes a body by its byte order mark, else its header, else its XML prolog or `<meta>`, else its bytes. */
export function decodeBody(bytes: Buffer, contentType: string | null): string {
  const inHeader = knownCharset(/charset\s{0,9}=\s{0,9}["']?([\w-]{1,40})/i.exec(contentType ?? '')?.[1]);
  const declaration = /<(?:\?xml|meta)\s[^>]{0,200}?(?:encoding|charset)\s{0,9}=\s{0,9}["']?([\w-]{1,40})/i;
  let inBody = knownCharset(declaration.exec(bytes.toString('latin1', 0, 1024))?.[1]);
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (inBody?.startsWith('utf') || /^\s*[[{]/.test(bytes.toString('latin1', 0, 64))) inBody &&= 'utf-8';

  const fitsUtf8 = isUtf8(bytes);
  // Servers add a default charset to files that declare another. The bytes show which of the two is right.
  const bodyIsRight = inHeader === 'utf-8' ? !fitsUtf8 : inBody === 'utf-8' && fitsUtf8;
  const declared = bodyIsRight ? (inBody ?? inHeader) : (inHeader ?? inBody);
  const charset = byteOrderMark(bytes) ?? declared ?? 'utf-8';
  return charset === 'utf-8' && !fitsUtf8 ? decodeMixed(bytes) : iconv.decode(bytes, charset);
}
