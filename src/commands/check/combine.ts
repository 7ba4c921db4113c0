// Several notes, or several lines of one, may make the same statement stale. This file makes one finding of them.
import { groupBy } from '../../base/lists';
import type { JudgeName, Replacement } from '../../ledger/types';
import { compareReleases, type ReleaseNote } from './notes';

/** A statement of the manual that a release note shows to be wrong. */
export interface StaleStatement {
  note: ReleaseNote;
  version: string | undefined;
  file: string;
  line: number;
  endLine: number;
  text: string;
  quote: string;
  reason: string;
  confidence: 'high' | 'low';
  judge: JudgeName;
  replacement?: Replacement | undefined;
  /** The name in code that the notes remove or rename, where the words found that. */
  name?: string | undefined;
  /** The statement is surely stale in another way too, which its replacement does not mend. */
  isIncomplete?: boolean;
}

export const statementKey = ({ file, line, text }: StaleStatement): string => `${file}:${line} ${text}`;

/** Of some findings on one statement, the latest release's is kept. Within a release, the surest and fullest is. */
function latestOf(same: readonly StaleStatement[]): StaleStatement {
  const rank = ({ confidence, replacement }: StaleStatement): number =>
    (confidence === 'high' ? 2 : 0) + Number(!!replacement);
  return same.reduce((kept, other) => {
    const order = compareReleases(other.note, kept.note) || rank(other) - rank(kept);
    const [earlier, later] = order > 0 ? [kept, other] : [other, kept];
    // A later release's doubt does not clear the statement, but it makes the earlier replacement unsafe.
    return later.confidence === 'low' && earlier.confidence === 'high'
      ? { ...earlier, replacement: undefined }
      : later;
  });
}

/** Makes both changes at once, if each only swaps words of the same text, and no word is changed by both. */
function mergeReplacements(one: Replacement, other: Replacement): Replacement | undefined {
  const [old = [], ours = [], theirs = []] = [one.from, one.to, other.to].map((text) =>
    text.split(/([^\w-]+)/),
  );
  if (one.from !== other.from || ours.length !== old.length || theirs.length !== old.length) return undefined;
  if (old.some((word, at) => ours[at] !== word && theirs[at] !== word)) return undefined;
  return { from: one.from, to: ours.map((word, at) => (word === old[at] ? theirs[at] : word)).join('') };
}

/** Adds a sure finding on another name or value of the same statement. */
function including(kept: StaleStatement, other: StaleStatement): StaleStatement {
  const merged =
    kept.replacement && other.replacement && mergeReplacements(kept.replacement, other.replacement);
  const reason = `${kept.reason} ${other.reason}`;
  return merged ? { ...kept, reason, replacement: merged } : { ...kept, reason, isIncomplete: true };
}

export function onePerStatement(found: readonly StaleStatement[]): StaleStatement[] {
  return [...groupBy(found, statementKey).values()].map((same) => {
    const byName = [...groupBy(same, ({ name }) => name).values()].map(latestOf);
    const kept = latestOf(byName);
    return byName
      .filter(({ name, confidence }) => name !== kept.name && confidence === 'high')
      .reduce(including, kept);
  });
}
