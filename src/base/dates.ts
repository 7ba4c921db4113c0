export const DAY_MS = 24 * 60 * 60 * 1000;

/** Returns the UTC date of a moment as YYYY-MM-DD. */
export function dayOf(moment: Date | string): string {
  return new Date(moment).toISOString().slice(0, 10);
}

export function daysBetween(earlier: Date | string, later: Date | string): number {
  return (new Date(later).getTime() - new Date(earlier).getTime()) / DAY_MS;
}

export function addDays(moment: Date | string, days: number): Date {
  return new Date(new Date(moment).getTime() + days * DAY_MS);
}

/** Returns the date of the last Sunday in UTC, which is today's on a Sunday. */
export function lastSunday(now: Date): string {
  return dayOf(addDays(now, -now.getUTCDay()));
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

function calendarDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? dayOf(date) : undefined;
}

/**
 * Reads a date as people type it, and gives YYYY-MM-DD. A spelling that could mean two days, such as
 * 01/02/2026, gives nothing.
 */
export function parseDay(typed: string): string | undefined {
  const text = typed.trim().toLowerCase().slice(0, 60);
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return calendarDay(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));

  const yearLast = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?!\d)/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[2]), Number(yearLast[3])];
    const readings = new Set([calendarDay(year, first, second), calendarDay(year, second, first)]);
    readings.delete(undefined);
    return readings.size === 1 ? [...readings][0] : undefined;
  }

  const words: string[] = text.match(/[a-z]{3,}/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => name.startsWith(word)));
  const year = /(?<!\d)\d{4}(?!\d)/.exec(text);
  const day = /(?<![\d:])\d\d?(?![\d:])/.exec(text);
  return month >= 0 && year && day ? calendarDay(Number(year[0]), month + 1, Number(day[0])) : undefined;
}

/** Formats a position in a video, such as "1:02:03" or "4:05". */
export function clockTime(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}
