import { shortHash } from '../../src/base/hash';
import { escapeHtml, startSite } from './faults';

/**
 * An RSS feed on loopback at `feedUrl`, with `requests`, `robots` and `fault` (see `startSite`). It answers 304 to
 * its ETag. `addEntry({ text, title, guid, link, author, at })` gives an entry to change at will; null omits a field.
 */
export async function startFeed() {
  let added = 0;
  const site = {
    /** Newest first. */
    entries: [],
    addEntry(fields = {}) {
      added++;
      const entry = {
        title: `Entry ${added}`,
        text: `The text of entry ${added}.`,
        guid: `entry-${added}`,
        link: `/entries/${added}`,
        author: 'example_editor',
        at: 'Sun, 01 Mar 2026 12:00:00 GMT',
        ...fields,
      };
      site.entries.unshift(entry);
      return entry;
    },
  };

  function item({ title, text, guid, link, author, at }) {
    const description = text && escapeHtml(text).replaceAll('\n', '<br>');
    const elements = Object.entries({ title, description, guid, link, 'dc:creator': author, pubDate: at })
      .filter(([, value]) => value !== null)
      .map(([name, value]) => `<${name}>${escapeHtml(value)}</${name}>`);
    return `<item>${elements.join('')}</item>`;
  }

  await startSite(site, ({ url, headers }) => {
    if (url.pathname !== '/feed/') return undefined;
    const body = `<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>Example Wiki</title>${site.entries.map(item).join('\n')}</channel></rss>`;
    const etag = `"${shortHash(16, body)}"`;
    if (headers['if-none-match'] === etag) return { status: 304 };
    const modified = 'Sun, 01 Mar 2026 12:00:00 GMT';
    return { headers: { 'content-type': 'application/rss+xml', etag, 'last-modified': modified }, body };
  });
  return Object.assign(site, { feedUrl: `${site.url}/feed/` });
}
