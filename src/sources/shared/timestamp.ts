import { parseDay } from '../../base/dates';

/** Reads a service's time stamp as ISO 8601. One with no zone is UTC, whatever this machine's zone is. */
export function parseTimestamp(given: string | null | undefined): string | undefined {
  const text = given?.trim().slice(0, 60) ?? '';
  if (!/\d{4}|\d\d:\d\d/.test(text)) return undefined;
  const hasZone = /:\d\d(\.\d+)? ?([+-]\d\d(:?\d\d)?|Z|UTC?|GMT\S*|[ECMP][SD]T)( \(.*\))?$/i.test(text);
  const time = /:\d\d/.test(text) ? Date.parse(hasZone ? text : `${text.replace(/(?<=\d)T/, ' ')} GMT`) : NaN;
  const moment = new Date(Number.isNaN(time) ? (parseDay(text) ?? NaN) : time);
  const year = moment.getUTCFullYear();
  return year > 1970 && year < 10_000 ? moment.toISOString() : undefined;
}
