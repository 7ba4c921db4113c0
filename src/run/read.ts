import { messageOf } from '../base/errors';
import type { Readable } from '../ledger/finding';
import { findingsOf, postOf } from './findings-of';
import { dayOf, lastSunday } from '../base/dates';
import { redact } from '../base/log';
import { secretsIn } from './real-world';
import { oneLine, shorten } from '../base/safe-text';
import type { Item } from '../ledger/item';
import { SOURCE_TYPES } from '../sources/registry';
import type { Batch } from '../sources/source';
import type { Finding } from '../ledger/types';
import { fail } from './attempt';
import { sentence } from '../base/words';
import type { ActiveSource, Run } from './context';
import { admit, tallyFor } from './outbox';
import { save } from './save';

const MAX_ITEM_CHARACTERS = 1_000_000;
const MAX_ADDRESS = 2000;
const MAX_LEADS = 100;
const MAX_REASON = 600;
// A long read commits as it goes, so that a killed run does not start over.
const CHECKPOINT = { items: 1000, characters: 5_000_000 };

function mustWithhold({ source }: ActiveSource, item: Item): boolean {
  return source.reread !== undefined && source.mayStore?.(item) !== true;
}

export function matchItem(run: Run, active: ActiveSource, item: Item, origin: Finding['origin']): Readable[] {
  const discovery = {
    source: active.name,
    origin,
    now: run.world.now,
    withhold: mustWithhold(active, item),
  };
  return findingsOf(item, run.matcher.match(postOf(item)), discovery);
}

function flawOf(item: Item): string | undefined {
  if (item.text.length > MAX_ITEM_CHARACTERS)
    return `is longer than the limit of ${MAX_ITEM_CHARACTERS} characters`;
  if ([item.id, item.url, item.parentUrl ?? ''].some((text) => text.length > MAX_ADDRESS)) {
    return `has an id or an address longer than the limit of ${MAX_ADDRESS} characters`;
  }
  const year = new Date(item.publishedAt).getUTCFullYear();
  return year >= 0 && year <= 9999 ? undefined : 'has no valid date';
}

function keepLeads({ section }: ActiveSource, item: Item): void {
  const followers = Object.values(SOURCE_TYPES);
  const leads = (item.links ?? []).flatMap((url) =>
    followers.flatMap((type) => type.recognizeLink?.(url) ?? []),
  );
  if (leads.length > 0) section.leads = [...new Set([...section.leads, ...leads])].slice(-MAX_LEADS);
}

async function takeBatch(run: Run, active: ActiveSource, batch: Batch<unknown>): Promise<void> {
  const origin = run.mode === 'backfill' ? 'backfill' : 'run';
  const items = batch.items.filter((item) => {
    const flaw = flawOf(item);
    if (flaw) active.log.warn(`${shorten(item.id, 80)} ${flaw}, so it is skipped.`);
    return !flaw;
  });
  const found = items.map((item) => {
    const findings = matchItem(run, active, item, origin);
    if (findings.length === 0 && origin === 'run')
      active.log.info(`${item.id}: skip: no statement on a claim or the manual`);
    return findings;
  });
  await admit(run, active, found.flat());

  // Only now that its findings are in the outbox does the batch count as read.
  active.section.cursor = batch.cursor;
  for (const item of items) {
    keepLeads(active, item);
    if (!mustWithhold(active, item) && !run.dryRun) active.cache.hold(item);
  }
  const scanned = batch.scanned ?? items.length;
  const tally = tallyFor(active, origin);
  tally.scanned += scanned;
  tally.transcripts += batch.transcripts ?? 0;
  tally.skipped += Math.max(0, scanned - found.filter((findings) => findings.length > 0).length);
  tally.malformed += (batch.malformed ?? 0) + batch.items.length - items.length;
  active.result.scanned += scanned;
  if (scanned > 0) active.log.info(`${active.result.scanned} read so far.`);
}

export function recordFailure(run: Run, active: ActiveSource, error: unknown): void {
  const reason = sentence(shorten(oneLine(redact(messageOf(error), secretsIn(run.world.env))), MAX_REASON));
  const { health } = active.section;
  active.section.health = { ...health, failingSince: health.failingSince ?? dayOf(run.world.now), reason };
  fail(active, `The source failed: ${reason}`);
}

function completeBackfill(run: Run, { section, log }: ActiveSource): void {
  const hasRows = section.findings.some(
    (finding) => finding.origin === 'backfill' && finding.listed === undefined,
  );
  if (section.digestedThrough === undefined || hasRows) section.reportDue ??= dayOf(run.world.now);
  else log.info('The backfill was already complete, and this one found nothing more.');
  section.digestedThrough ??= lastSunday(run.world.now);
}

/** Reads a source into its outbox. */
export async function readSource(run: Run, active: ActiveSource): Promise<void> {
  const batches = active.source.read(active.section.cursor, run.mode)[Symbol.asyncIterator]();
  let unsaved = { items: 0, characters: 0 };
  let isUnfinished = false;
  for (;;) {
    // Only the reading is caught here: a fault in what follows is not the source's, and not its health.
    const next = await batches.next().catch((error: unknown) => recordFailure(run, active, error));
    if (!next) return;
    if (next.done) break;
    await takeBatch(run, active, next.value);
    isUnfinished = next.value.unfinished ?? false;
    unsaved.items += next.value.items.length;
    unsaved.characters += next.value.items.reduce((sum, item) => sum + item.text.length, 0);
    if (unsaved.items >= CHECKPOINT.items || unsaved.characters >= CHECKPOINT.characters) {
      if (!(await save(run))) return;
      unsaved = { items: 0, characters: 0 };
    }
  }
  active.section.health = { lastSuccess: dayOf(run.world.now) };
  if (isUnfinished) {
    active.log.warn(
      `A limit stopped the reading. ${run.mode === 'backfill' ? 'Run the backfill again to go on.' : 'The next run goes on.'}`,
    );
  } else if (run.mode === 'backfill') {
    completeBackfill(run, active);
  }
}
