// Turns an edited page into the bytes to save, or into a diff to show.
import { createTwoFilesPatch, diffArrays, FILE_HEADERS_ONLY } from 'diff';
import iconv from 'iconv-lite';
import { detectEncoding } from '../base/text-file';
import { characterReference } from './manual-text';
import type { EditedPage } from './types';

/** Returns a page's new bytes. Those of unchanged lines are copied, and new lines take its encoding and line ending. */
export function applyEdits(bytes: Buffer, { before, after }: EditedPage): Buffer {
  const encoding = detectEncoding(bytes);
  const encode = (text: string): Buffer => iconv.encode(text, encoding);
  const encodable = (text: string): string =>
    text.replace(/[^\0-\x7f]/gu, (sign) =>
      iconv.decode(encode(sign), encoding) === sign ? sign : characterReference(sign),
    );
  const whole = iconv.decode(bytes, encoding, { stripBOM: false });
  const byteOrderMark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  // The lines alternate with their endings here, so line N is at index 2N.
  const parts = whole.slice(byteOrderMark.length).split(/(\r\n?|\n)/);
  const offsetOf = (index: number): number => encode(byteOrderMark + parts.slice(0, index).join('')).length;

  const pieces = [encode(byteOrderMark)];
  let line = 0;
  for (const { added, removed, value } of diffArrays(before.split('\n'), after.split('\n'))) {
    const first = line;
    if (!added) line += value.length;
    if (removed) continue;
    // New lines end like the line that they replace or follow. The page's last line has no ending.
    const ending = parts[2 * line - 1] ?? parts[1] ?? '\n';
    if (added) pieces.push(encode(value.map(encodable).join(ending)));
    else pieces.push(bytes.subarray(offsetOf(2 * first), offsetOf(2 * line - 1)));
    pieces.push(encode(ending));
  }
  return Buffer.concat(pieces.slice(0, -1));
}

/** Formats a unified diff. It has no lines of context, because a manual's lines are often whole paragraphs. */
export function diffOf(file: string, { before, after }: EditedPage): string {
  const options = { context: 0, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, options).replace(
    /\n$/,
    '',
  );
}
