// What the feeds could not show, for a person to follow up from the digest.
import { dayOf, daysBetween } from '../../base/dates';
import type { DigestSection } from '../../ledger/progress';
import { WINDOW } from './api';
import type { Remark, SmfCursor } from './settings';

const MAX_REMARKS = 50;
/** Two weeks, so that a late digest still has them. */
const DAYS_SHOWN = 14;

export function withRemark(remarks: readonly Remark[], remark: Remark): Remark[] {
  const current = remarks.filter(({ day }) => daysBetween(day, remark.day) < DAYS_SHOWN);
  return [...current, remark].slice(-MAX_REMARKS);
}

export function remarkSections({ remarks, backfill }: SmfCursor, now: Date): DigestSection[] {
  const entries: DigestSection['entries'] = remarks
    .filter(({ day }) => daysBetween(day, now) < DAYS_SHOWN)
    .map(({ text, url }) => ({ text, ...(url && { link: { label: 'Read the post', url } }) }));
  if (backfill?.oldest && daysBetween(backfill.day, now) < DAYS_SHOWN) {
    entries.unshift({
      text: `The backfill reached back to ${dayOf(backfill.oldest)}. SMF offers only the newest ${WINDOW} posts and ${WINDOW} opening posts of a board.`,
    });
  }
  return entries.length > 0 ? [{ heading: `Beyond the feed (last ${DAYS_SHOWN} days)`, entries }] : [];
}
