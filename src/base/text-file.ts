import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { codeOf, messageOf, SetupError } from './errors';

const MEGABYTE = 1024 * 1024;
const DEFAULT_LIMIT_MB = 20;

function encodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte order mark, UTF-16 shows in the zero byte of its first character.
  if (first !== 0 && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return undefined;
}

/** Names the encoding that an editor saved these bytes in. */
export function detectEncoding(bytes: Uint8Array): string {
  return encodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** Decodes UTF-8, UTF-16 or Windows-1252. The result has no byte order mark, and its lines end in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  return iconv
    .decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), detectEncoding(bytes))
    .replace(/\r\n?/g, '\n');
}

/**
 * Reads a file that a person wrote or saved.
 * @param cure what to do when the file is not there, as a sentence
 */
export function readTextFile(path: string, cure: string, limitMb: number = DEFAULT_LIMIT_MB): string {
  try {
    if (statSync(path).size <= limitMb * MEGABYTE) return decodeText(readFileSync(path));
  } catch (error) {
    const reasons: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder, not a file' };
    throw new SetupError(
      `${path} ${reasons[codeOf(error) ?? ''] ?? `cannot be read (${messageOf(error)})`}. ${cure}`,
    );
  }
  throw new SetupError(
    `${path} is larger than the limit of ${limitMb} MB. Check that it is the right file, or split it.`,
  );
}
