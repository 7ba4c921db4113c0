/** Returns the wait that a response asks for, in milliseconds. A date counts from the server's own clock. */
export function retryAfterMs(headers: Headers, now: Date): number | undefined {
  const asked = headers.get('retry-after')?.trim() ?? '';
  if (/^\d{1,12}(\.\d{1,9})?$/.test(asked)) return Math.ceil(Number(asked) * 1000);
  const until = /[a-z]{3}/i.test(asked) ? Date.parse(asked) : NaN;
  const sent = Date.parse(headers.get('date') ?? '') || now.getTime();
  return Number.isNaN(until) ? undefined : Math.max(0, until - sent);
}
