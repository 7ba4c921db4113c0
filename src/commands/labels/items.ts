import { groupBy } from '../../ledger/finding';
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

/** The items behind some findings: whole where the cache has them, or else as their quotes. */
export function benchItems(
  findings: readonly Finding[],
  cacheOf: (source: string) => Iterable<Item>,
): BenchItem[] {
  const storable = findings.filter((finding) => storableQuote(finding) !== undefined);
  return [...groupBy(storable, ({ source }) => source)].flatMap(([source, ofSource]) => {
    const readings = groupBy(cacheOf(source), ({ id }) => id);
    return [...groupBy(ofSource, itemKey)].flatMap(([id, ofItem]) => {
      const texts = ofItem.map((finding) => {
        const quote = storableQuote(finding) ?? '';
        return readings.get(finding.item)?.findLast(({ text }) => text.includes(quote))?.text ?? quote;
      });
      const excerpt = ofItem[0]?.excerpt;
      if (!excerpt) return [];
      const { author, title, url, publishedAt } = excerpt;
      return { id, source, author, title, url, publishedAt, text: [...new Set(texts)].join('\n') };
    });
  });
}
