// What one release says may not be the last word: a later one may rename the new name, or drop the changed rule.
import type { Statement } from '../../../manual/types';
import { hitsOf, type ParsedPost } from '../../retrieve/parsed-post';
import { type NameChange, nameChangesIn } from '../../text/code-names';

const ENDS_A_RULE =
  /\b(?:remov|drop|delet|abolish|revert|und(?:o|id)|roll(?:ed)? back|no longer|never|any ?more)/i;
/** A sentence bears on a statement from this similarity. One that ends a rule often does no more than name it. */
const LEAST_SIMILARITY = { ending: 0.25, other: 0.45 };

/**
 * Returns a change with the name that its successor has in the end.
 * @param later the notes of later releases, oldest first
 */
export function followRenames(change: NameChange, later: readonly ParsedPost[]): NameChange {
  return later
    .flatMap(({ post }) => nameChangesIn(post.text))
    .reduce<NameChange>((sofar, next) => {
      const owner = sofar.successor?.owner ?? sofar.owner;
      if (next.kind === 'added' || next.name !== sofar.successor?.name) return sofar;
      if (next.owner && owner && next.owner !== owner) return sofar;
      return {
        ...sofar,
        kind: next.kind === 'removed' ? 'removed' : sofar.kind,
        successor: next.successor,
        // A name that only the later notes give an owner may be another thing.
        isDoubtful: sofar.isDoubtful || (next.owner !== undefined && owner === undefined),
      };
    }, change);
}

/** Returns the first sentence of some notes that bears on a statement. */
export function sentenceOn(statement: Statement, notes: readonly ParsedPost[]): string | undefined {
  for (const parsed of notes) {
    for (const sentence of parsed.sentences) {
      const text = parsed.textAt(sentence);
      const isEnding = ENDS_A_RULE.test(text) || parsed.withdrawnAt(sentence).length > 0;
      const hit = hitsOf(sentence, parsed).find(({ entry }) => entry.statement === statement);
      if (hit && hit.similarity >= LEAST_SIMILARITY[isEnding ? 'ending' : 'other']) return text;
    }
  }
  return undefined;
}
