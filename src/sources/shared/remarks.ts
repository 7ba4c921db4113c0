// What a source has to tell a person, kept in its cursor until a digest has shown it.
import * as z from 'zod';
import { dayOf, daysBetween } from '../../base/dates';
import type { World } from '../../base/world';
import type { DigestSection } from '../../ledger/progress';

const MAX_REMARKS = 50;
/** Two weeks, so that a late digest still has them. */
const DAYS_SHOWN = 14;

export const remarksKey = z.array(
  z.object({ day: z.string(), text: z.string(), url: z.string().optional() }),
);

export type Remark = z.infer<typeof remarksKey>[number];

export function withRemark(remarks: readonly Remark[], remark: Remark): Remark[] {
  const current = remarks.filter(
    ({ day, text, url }) =>
      daysBetween(day, remark.day) < DAYS_SHOWN && (text !== remark.text || url !== remark.url),
  );
  return [...current, remark].slice(-MAX_REMARKS);
}

export function remarkSections(heading: string, remarks: readonly Remark[], now: Date): DigestSection[] {
  const entries = remarks
    .filter(({ day }) => daysBetween(day, now) < DAYS_SHOWN)
    .map(({ text, url }) => ({ text, ...(url && { link: { label: 'Read the post', url } }) }));
  return entries.length > 0 ? [{ heading: `${heading} (last ${DAYS_SHOWN} days)`, entries }] : [];
}

/** The part of a cursor that tells of a site that started over. */
export interface Noticed {
  notices?: Remark[] | undefined;
}

/** Says it in the log now, and in the coming digests. */
export function notify(cursor: Noticed, text: string, { log, now }: World): void {
  log.warn(text);
  cursor.notices = withRemark(cursor.notices ?? [], { day: dayOf(now), text });
}

export function noticeSections({ notices = [] }: Noticed, now: Date): DigestSection[] {
  return remarkSections('Changes at the site', notices, now);
}
