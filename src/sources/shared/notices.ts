// A notice is a message from a source to the maintainers. It stays in the cursor until a digest has shown it.
import * as z from 'zod';
import { dayOf, daysBetween } from '../../base/dates';
import type { World } from '../../base/world';
import type { DigestSection } from '../../ledger/progress';

const MAX_NOTICES = 50;
/** A notice is shown for two weeks, so that a late digest still has it. */
const DAYS_SHOWN = 14;

export const noticesKey = z.array(
  z.object({ day: z.string(), text: z.string(), url: z.string().optional() }),
);

type SourceNotice = z.infer<typeof noticesKey>[number];

export function withNotice(notices: readonly SourceNotice[], notice: SourceNotice): SourceNotice[] {
  const current = notices.filter(
    ({ day, text, url }) =>
      daysBetween(day, notice.day) < DAYS_SHOWN && (text !== notice.text || url !== notice.url),
  );
  return [...current, notice].slice(-MAX_NOTICES);
}

export function noticeSection(heading: string, notices: readonly SourceNotice[], now: Date): DigestSection[] {
  const entries = notices
    .filter(({ day }) => daysBetween(day, now) < DAYS_SHOWN)
    .map(({ text, url }) => ({ text, ...(url && { link: { label: 'Read the post', url } }) }));
  return entries.length > 0 ? [{ heading: `${heading} (last ${DAYS_SHOWN} days)`, entries }] : [];
}

/** The part of a cursor that holds the notices about a site that was restored or moved. */
interface CursorWithNotices {
  notices?: SourceNotice[] | undefined;
}

/** Reports a change at the site in the log, and in the coming digests. */
export function reportSiteChange(cursor: CursorWithNotices, text: string, { log, now }: World): void {
  log.warn(text);
  cursor.notices = withNotice(cursor.notices ?? [], { day: dayOf(now), text });
}

export function siteChangeSections({ notices = [] }: CursorWithNotices, now: Date): DigestSection[] {
  return noticeSection('Changes at the site', notices, now);
}
