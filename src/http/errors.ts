/** A request that failed. `status` is absent where no answer came, or none was asked for. */
export class HttpError extends Error {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** An address as a message may show it: a query can hold a key, so it is left out. */
export function shownUrl(url: string | URL): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.slice(0, 200);
}
