// A block is the monitor's part of a text that it rewrites. What a person writes above, below or inside it stays.
import { shortHash } from '../../../base/hash';
import { marker, markersIn } from '../../../base/markers';

type BlockKind = 'pull' | 'checklist';

const HASH_LENGTH = 5;
const LINE_HASHES = new RegExp(marker('lines', '([0-9a-f]+)'), 'g');
// Typing over the end of a block may leave only the start of a marker.
const ANY_MARKER = /<!-- aurora-monitor:(?:.*?-->|end(?: pull| checklist)?)?/g;

/** Returns a line's words, without its markers, its box and the white space that GitHub's editor may change. */
const wordsOfLine = (line: string): string =>
  line
    .replace(ANY_MARKER, '')
    .replace(/^[-*+] \[[ xX]\]/, '')
    .trim();
const hashLine = (line: string): string => shortHash(HASH_LENGTH, wordsOfLine(line));

/** Puts a marker with a hash of each line above a text, by which a later run tells a person's lines from these. */
export function withLineHashes(text: string): string {
  return `${marker('lines', [...new Set(text.split('\n').map(hashLine))].join(''))}\n\n${text}`;
}

export function block(kind: BlockKind, key: string, text: string): string {
  return [marker(kind, key), withLineHashes(text), marker('end', kind)].join('\n\n');
}

export function blockKeyIn(body: string, kind: BlockKind): string | undefined {
  return markersIn(body, kind)[0];
}

/** Splits a body at its block. A block that has lost its end marker runs to the end of the body. */
export function splitAtBlock(
  body: string,
  kind: BlockKind,
): [above: string, inside: string, below: string] | undefined {
  const key = blockKeyIn(body, kind);
  if (key === undefined) return undefined;
  const [start, closing] = [body.indexOf(marker(kind, key)), marker('end', kind)];
  const end = body.includes(closing, start) ? body.indexOf(closing, start) + closing.length : body.length;
  return [body.slice(0, start), body.slice(start, end), body.slice(end)];
}

/** Returns the lines of a block that a person has written or changed. */
function personsText(inside: string, kind: BlockKind, replacement: string): string {
  const recorded = [...inside.matchAll(LINE_HASHES)].map(([, hashes]) => hashes).join('');
  // Release 1.1 recorded no hashes. Its blocks are replaced whole, unless their end was typed over.
  if (!recorded && inside.endsWith(marker('end', kind))) return '';
  const own = new Set(
    recorded.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')) ?? replacement.split('\n').map(hashLine),
  );
  const isOwn = (line: string): boolean =>
    own.has(hashLine(line)) || (!recorded && /^(?:\s|- |Closes #\d+\s*$)/.test(line));
  const lines = inside.split('\n').map((line) => (isOwn(line) ? '' : wordsOfLine(line)));
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Puts a block in place of the one that a body has, or else below its text. A person's lines move below it. */
export function withBlock(body: string, kind: BlockKind, replacement: string): string {
  const [above, inside, below] = splitAtBlock(body, kind) ?? [body.trim() && `${body.trim()}\n\n`, '', ''];
  const kept = personsText(inside, kind, replacement);
  return above + replacement + (kept && `\n\n${kept}`) + below;
}
