// A block is the monitor's part of a text that it rewrites. What a person adds above or below it stays.
import { marker, markersIn } from '../../../base/markers';

export type BlockKind = 'pull' | 'checklist';

export function block(kind: BlockKind, key: string, text: string): string {
  return [marker(kind, key), text, marker('end', kind)].join('\n\n');
}

export function blockKeyIn(body: string, kind: BlockKind): string | undefined {
  return markersIn(body, kind)[0];
}

/** Puts a block in the place of the one that a body has, or else below its text. */
export function withBlock(body: string, kind: BlockKind, replacement: string): string {
  const key = blockKeyIn(body, kind);
  if (key === undefined) return [body.trim(), replacement].filter(Boolean).join('\n\n');
  const start = body.indexOf(marker(kind, key));
  const closing = marker('end', kind);
  const end = body.indexOf(closing, start);
  return body.slice(0, start) + replacement + (end < 0 ? '' : body.slice(end + closing.length));
}
