import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { detectEncoding } from '../base/text-file';

const WESTERN = 'windows-1252';
const CHARSET_LABEL = /(?:charset|encoding)\s{0,9}=\s{0,9}["']?([a-z][\w-]{1,40})/gi;
/** Servers put the labels of UTF and Latin-1 on any text. The others are known to iconv-lite, but name no charset. */
const UNTRUSTED_LABEL = /^(?:utf.*|iso[-_]?8859-?1|latin-?1|(?:us-)?ascii|base64|hex|binary|constructor)$/i;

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

/** Decodes a body. If its bytes are not Unicode, the header or else the XML prolog or `<meta>` names their charset. */
export function decodeBody(bytes: Buffer, contentType: string | null): string {
  const encoding = detectEncoding(bytes);
  if (encoding !== WESTERN) return iconv.decode(bytes, encoding);
  const labels = `${contentType ?? ''} ${bytes.toString('latin1', 0, 1024)}`.matchAll(CHARSET_LABEL);
  const charset = Array.from(labels, ([, label = '']) => label).find(
    (label) => !UNTRUSTED_LABEL.test(label) && iconv.encodingExists(label),
  );
  return charset ? iconv.decode(bytes, charset) : decodeMixed(bytes);
}
