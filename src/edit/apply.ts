import iconv from 'iconv-lite';
import { detectEncoding } from '../base/text-file';
import { characterReference } from './manual-text';
import type { LineEdit } from './types';

/**
 * Returns a page's bytes with some lines changed. Every other byte is copied, and new lines take the page's
 * encoding and line ending.
 * @param edits in the order of their lines
 */
export function applyEdits(bytes: Buffer, edits: readonly LineEdit[]): Buffer {
  const encoding = detectEncoding(bytes);
  const encode = (text: string): Buffer => iconv.encode(text, encoding);
  const encodable = (text: string): string =>
    text.replace(/[^\0-\x7f]/gu, (sign) =>
      iconv.decode(encode(sign), encoding) === sign ? sign : characterReference(sign),
    );

  const whole = iconv.decode(bytes, encoding, { stripBOM: false });
  const byteOrderMark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  const lines = whole.slice(byteOrderMark.length).match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const endingOf = (line = ''): string => /\r\n$|[\r\n]$/.exec(line.slice(-2))?.[0] ?? '';
  const offsetOf = (index: number): number => encode(byteOrderMark + lines.slice(0, index).join('')).length;

  const pieces: Buffer[] = [];
  let copied = 0;
  let deletedUpTo: number | undefined;
  for (const { line, removed, added } of edits) {
    const [first, end] = [line - 1, line - 1 + removed.length];
    // The ending is that of the last replaced line, or of the line above an insertion. The page's last may have none.
    const ending = endingOf(lines[end - 1]);
    const between = ending || endingOf(lines[0]) || '\n';
    const lead = removed.length === 0 && !ending && deletedUpTo !== end ? between : '';
    pieces.push(bytes.subarray(copied, offsetOf(first)));
    if (added.length > 0) pieces.push(encode(lead + added.map(encodable).join(between) + ending));
    copied = offsetOf(end);
    deletedUpTo = added.length === 0 ? end : undefined;
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]);
}
