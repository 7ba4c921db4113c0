export type QueryParameters = Record<string, string | number | undefined>;

/** Builds a query string, with its "?", from the parameters that have a value. */
export function queryOf(parameters: QueryParameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, String(value));
  return query.size > 0 ? `?${query.toString()}` : '';
}

/**
 * Fetches the pages of a listing. It stops at a token that comes again, which would loop for ever.
 * @param nextOf returns the token of the following page, or nothing to stop
 */
export async function pagesOf<Page>(
  fetchPage: (token: string | undefined) => Promise<Page>,
  nextOf: (page: Page) => string | null | undefined | false,
  maxPages = Infinity,
): Promise<Page[]> {
  const pages = new Map<string | undefined, Page>();
  let token: string | undefined;
  do {
    const page = await fetchPage(token);
    pages.set(token, page);
    token = nextOf(page) || undefined;
  } while (token && !pages.has(token) && pages.size < maxPages);
  return [...pages.values()];
}
