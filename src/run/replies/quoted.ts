// Works out which findings a command without an id means, from the comment that its reply quotes.
import type { Comment } from '../../github/authored';
import { quotedIdsIn } from '../../render/markdown/comment';

/** A quote must have this share of its word pairs in a comment. It may be of the rendered text, or shortened. */
const LEAST_SHARE = 0.6;
/** A comment has a part for each finding, which ends with its markers. */
const PART_END = /(?<=<!-- aurora-monitor:finding \w+ -->)(?!\s*<!-- aurora-monitor:finding)/;

function wordPairs(markdown: string): string[] {
  const words =
    markdown
      .replace(/\]\([^()\s]*\)|<\/?\w+>/g, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.slice(1).map((word, index) => `${words[index] ?? ''} ${word}`);
}

/**
 * Returns the findings that a reply quotes, or else those of the newest comment. A quote that fits several equally
 * well gives them all, so that the reply is asked for an id.
 * @param comments the monitor's comments with findings above the reply, oldest first
 */
export function findingsMeant(reply: string, comments: readonly Comment[]): string[] {
  const parts = comments
    .flatMap(({ body }) => body.split(PART_END))
    .map((part) => ({ ids: quotedIdsIn(part), pairs: new Set(wordPairs(part)) }));
  const quoted = (reply.match(/(?:^ {0,3}>.*\r?\n?)+/gm) ?? []).map(wordPairs).flatMap((pairs) => {
    const shares = parts.map(
      (part) => pairs.filter((pair) => part.pairs.has(pair)).length / (pairs.length || 1),
    );
    const best = Math.max(...shares);
    const bestParts = parts.filter((_, index) => shares[index] === best);
    if (best >= LEAST_SHARE) return bestParts.flatMap(({ ids }) => ids);
    // The quote may run over several findings, or be of a comment that has been edited since.
    return parts.flatMap(({ ids }, index) => ((shares[index] ?? 0) >= LEAST_SHARE / 3 ? ids : []));
  });
  return quoted.length > 0 ? [...new Set(quoted)] : quotedIdsIn(comments.at(-1)?.body ?? '');
}
