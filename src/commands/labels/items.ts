import { groupBy } from '../../base/lists';
import type { Item } from '../../ledger/item';
import type { Finding } from '../../ledger/types';
import { itemKey, storableQuote } from './labels';

export interface BenchItem {
  id: string;
  source: string;
  author: string;
  title: string;
  url: string;
  publishedAt: string;
  text: string;
}

/** Returns the findings' items in the bench's format. An item that the cache lacks has only its quotes as text. */
export function benchItems(
  findings: readonly Finding[],
  cacheOf: (source: string) => Iterable<Item>,
): BenchItem[] {
  return [...groupBy(findings, ({ source }) => source)].flatMap(([source, ofSource]) => {
    const versions = groupBy(cacheOf(source), ({ id }) => id);
    return [...groupBy(ofSource, itemKey)].flatMap(([id, ofItem]) => {
      const texts = ofItem.map((finding) => {
        const quote = storableQuote(finding) ?? '';
        return versions.get(finding.item)?.findLast(({ text }) => text.includes(quote))?.text ?? quote;
      });
      const excerpt = ofItem[0]?.excerpt;
      if (!excerpt) return [];
      const { author, title, url, publishedAt } = excerpt;
      return { id, source, author, title, url, publishedAt, text: [...new Set(texts)].join('\n') };
    });
  });
}
