// Reads one source in batches, matches its items, and records its health.
import { dayOf } from '../../base/dates';
import { messageOf } from '../../base/errors';
import { shorten } from '../../base/safe-text';
import { sentence } from '../../base/words';
import type { Item } from '../../ledger/item';
import { SOURCE_TYPES } from '../../sources/registry';
import type { Batch } from '../../sources/source';
import { commit } from '../commit';
import type { Reader, Run } from '../context';
import { afterBackfill, withTally } from '../outbox/section';
import { textKey } from '../text-cache';
import { keepOrHold } from './intake';
import { goesToLlm, matchItems, mustWithhold } from './match-items';
import { storableCause } from './notices';

const MAX_ITEM_CHARACTERS = 1_000_000;
const MAX_ADDRESS = 2000;
const MAX_REASON = 600;
const MAX_LEADS = 100;
// A long read commits as it goes, so that a killed run does not start over. Each commit uploads the whole state,
// so the interval between commits is multiplied by the state's size in units of `stateBytes`.
const CHECKPOINT = { items: 1000, characters: 5_000_000, stateBytes: 50_000, maxFactor: 25 };
// A slow source might not reach a checkpoint before its job's time is up, so time triggers one too.
const CHECKPOINT_MS = 15 * 60 * 1000;

/** Says why an item cannot be stored, if it cannot. */
function problemWith(item: Item): string | undefined {
  if (item.text.length > MAX_ITEM_CHARACTERS)
    return `is longer than the limit of ${MAX_ITEM_CHARACTERS} characters`;
  if ([item.id, item.url, item.parentUrl ?? ''].some((text) => text.length > MAX_ADDRESS)) {
    return `has an id or an address longer than the limit of ${MAX_ADDRESS} characters`;
  }
  const year = new Date(item.publishedAt).getUTCFullYear();
  return year >= 0 && year <= 9999 ? undefined : 'has no valid date';
}

/** Returns the item's links that another source can follow up. */
function leadsIn({ links = [] }: Item): string[] {
  return links.flatMap((url) =>
    Object.values(SOURCE_TYPES).flatMap((type) => type.recognizeLink?.(url) ?? []),
  );
}

/** Matches a batch, keeps its findings and advances the cursor. Returns how many items it counts as scanned. */
async function processBatch(run: Run, reader: Reader, batch: Batch<unknown>): Promise<number> {
  const isBackfill = reader.mode === 'backfill';
  const items = batch.items.filter((item) => {
    const problem = problemWith(item);
    if (problem) reader.log.warn(`${shorten(item.id, 80)} ${problem}, so it is skipped.`);
    return !problem;
  });
  for (const item of items) reader.cache.noteEdit(item);
  const matched = await matchItems(run, reader, items, isBackfill ? 'backfill' : 'run');
  const skipped = matched.filter(({ item, found }) => found.length === 0 && !goesToLlm(reader, item));
  if (!isBackfill)
    for (const { item } of skipped)
      reader.log.info(`${item.id}: skip: no statement on a claim or the manual`);
  await keepOrHold(run, reader, matched, 'source');

  // The cursor advances only after the batch's findings are in the outbox.
  const scanned = batch.scanned ?? items.length;
  const counts = {
    scanned,
    transcripts: batch.transcripts,
    skipped: Math.max(0, scanned - (items.length - skipped.length)),
    malformed: (batch.malformed ?? 0) + batch.items.length - items.length,
  };
  const kind = isBackfill ? 'backfill' : 'week';
  run.outbox.updateSection(reader.name, (section) => {
    const leads = [...new Set([...section.leads, ...items.flatMap(leadsIn)])].slice(-MAX_LEADS);
    return withTally({ ...section, cursor: batch.cursor, leads }, kind, counts);
  });
  for (const { item, judge, origin } of matched) {
    if (mustWithhold(reader, item)) continue;
    reader.cache.add(item);
    if (judge === 'meaning') reader.cache.mark('meaning', textKey(item), { status: 'read' });
    else if (run.config.match.meaning && origin === 'run' && !reader.llm.access)
      reader.cache.mark('meaning', textKey(item), { status: 'run' });
  }
  for (const item of batch.forCache ?? []) if (!mustWithhold(reader, item)) reader.cache.add(item);
  run.results.count(reader.name, 'scanned', scanned);
  return scanned;
}

export function recordFailure(run: Run, { name }: Reader, error: unknown): void {
  const reason = sentence(storableCause(run.world, messageOf(error), MAX_REASON));
  run.outbox.updateSection(name, ({ health }) => ({
    health: { ...health, failingSince: health.failingSince ?? dayOf(run.world.now), reason },
  }));
  run.results.fail(name, `The source failed: ${reason}`);
}

function recordSuccess({ outbox, world }: Run, { name, mode, log }: Reader, isUnfinished: boolean): void {
  outbox.updateSection(name, () => ({ health: { lastSuccess: dayOf(world.now) } }));
  if (isUnfinished) log.warn('A limit stopped the reading. The next run goes on.');
  else if (mode === 'backfill') {
    outbox.updateSection(name, (section) => afterBackfill(section, world.now));
    if (!outbox.section(name).reportDue)
      log.info('The backfill was already complete, and this one found nothing more.');
  }
}

/** Reads a source into its outbox. */
export async function readSource(run: Run, reader: Reader): Promise<void> {
  const { cursor } = run.outbox.section(reader.name);
  const batches = reader.source.read(cursor, reader.mode)[Symbol.asyncIterator]();
  let [unsaved, total, isUnfinished] = [0, 0, false];
  let savedAt = performance.now();
  for (;;) {
    // Only the source's own errors are caught here. An error in the later steps says nothing about its health.
    const next = await batches.next().catch((error: unknown) => recordFailure(run, reader, error));
    if (!next) return;
    if (next.done) break;
    const { items, unfinished = false } = next.value;
    const scanned = await processBatch(run, reader, next.value);
    if (scanned > 0) reader.log.info(`${(total += scanned)} read so far.`);
    isUnfinished = unfinished;
    const characters = items.reduce((sum, item) => sum + item.text.length, 0);
    unsaved += Math.max(items.length / CHECKPOINT.items, characters / CHECKPOINT.characters);
    const factor = Math.min(run.outbox.committedBytes / CHECKPOINT.stateBytes, CHECKPOINT.maxFactor);
    if (unsaved >= Math.max(1, factor) || performance.now() - savedAt >= CHECKPOINT_MS) {
      if (!(await commit(run))) return;
      [unsaved, savedAt] = [0, performance.now()];
    }
  }
  recordSuccess(run, reader, isUnfinished);
}
