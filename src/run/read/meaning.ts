// Makes up for the days on which the models were off or failed, and tells the digest of a failure.
import { dayOf } from '../../base/dates';
import { redact } from '../../base/log';
import { oneLine, shorten } from '../../base/safe-text';
import { counted } from '../../base/words';
import type { Item } from '../../ledger/item';
import type { DigestSection } from '../../ledger/progress';
import { stillSays } from '../../ledger/rewording';
import type { SourceState } from '../../state/format';
import type { Reader, Run } from '../context';
import { secretsIn } from '../real-world';
import type { Intake } from './intake';
import { matchItems } from './match-items';

const BATCH = 60;
const MAX_CAUSE = 280;

interface Backlog {
  /** These may still draw a comment. */
  missed: Item[];
  /** From before the stage was on, or from a backfill. The developers' come first, then the newest. */
  older: Item[];
  /** What an edited item says now. The cache also holds lines that their authors have since changed. */
  presentTexts: Map<string, string>;
}

function backlogOf({ cache }: Reader): Backlog {
  const markOf = cache.marks();
  const backlog: Backlog = { missed: [], older: [], presentTexts: new Map() };
  for (const item of cache.items()) {
    if (item.wholeText !== undefined) backlog.presentTexts.set(item.id, item.wholeText);
    const mark = markOf(item);
    if (mark !== 'read') backlog[mark === 'missed' ? 'missed' : 'older'].push(item);
  }
  const rank = ({ authority }: Item): number => Number(authority === 'developer');
  backlog.older.sort(
    (one, other) => rank(other) - rank(one) || other.publishedAt.localeCompare(one.publishedAt),
  );
  return backlog;
}

/** Has the models read the cached text that only words have read, for as long as they work. */
export async function readAgainByMeaning(run: Run, reader: Reader, intake: Intake): Promise<void> {
  if (!run.stage.isWorking) return;
  const { missed, older, presentTexts } = backlogOf(reader);
  // A backfill never comments, so it leaves what was missed to the next daily run.
  const rounds = [
    { items: run.mode === 'backfill' ? [] : missed, origin: 'run' },
    { items: older, origin: 'look-back' },
  ] as const;
  let done = 0;
  for (const { items, origin } of rounds) {
    for (let from = 0; from < items.length; from += BATCH) {
      const batch = items.slice(from, from + BATCH);
      const matched = (await matchItems(run, reader, batch, origin)).filter(({ byMeaning }) => byMeaning);
      // Words have already told the news, and the models add none.
      const evidence = matched.map(({ item, found }) => ({
        item,
        found: found.filter(
          ({ match, excerpt }) => match && stillSays(presentTexts.get(item.id) ?? item.text, excerpt.quote),
        ),
      }));
      await intake.take(evidence, false);
      if (!run.dryRun) for (const { item } of matched) reader.cache.mark(item, 'read');
      if (matched.length < batch.length) return;
      reader.log.info(
        `Read again with the models: ${(done += batch.length)} of ${counted(missed.length + older.length, 'cached text')}.`,
      );
    }
  }
}

/**
 * Keeps a failure of the models on record until a digest has told of it.
 * @param before the source's section when the run began
 */
export function noteFailure(run: Run, { name }: Reader, before: SourceState): void {
  const { failure } = run.stage;
  const after = before.digestedThrough;
  const untold = before.wordsAlone?.after === after ? before.wordsAlone : undefined;
  const cause = failure && shorten(oneLine(redact(failure, secretsIn(run.world.env))), MAX_CAUSE);
  const wordsAlone = cause ? { on: dayOf(run.world.now), after, cause } : untold;
  run.outbox.advance(name, (section) => ({ ...section, wordsAlone }));
}

export function failureNotices(wordsAlone: SourceState['wordsAlone']): DigestSection['entries'] {
  if (!wordsAlone) return [];
  const { on, cause } = wordsAlone;
  return [
    {
      text: `On ${on} posts were matched by words alone, without the models, which read the cached ones later. ${cause}`,
    },
  ];
}
