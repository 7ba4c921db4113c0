import type { JudgeName, Replacement } from '../../ledger/types';
import type { Post } from '../../match/types';

/** One release of a changelog, one plain note, or one item of an `--items` file. */
export interface ReleaseNote {
  id: string;
  post: Post;
  /** The notes are of a release that has no version yet, so they are later than all others. */
  unreleased?: boolean | undefined;
}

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
