import type { Item } from '../../ledger/item';

/** The content of a batch while it is being collected. */
export interface BatchContent {
  items: Item[];
  scanned: number;
  malformed: number;
}

export const emptyBatch = (): BatchContent => ({ items: [], scanned: 0, malformed: 0 });

/** Adds an item to a batch. A post that is only a quote or a picture is counted, but has nothing to match. */
export function addItem(item: Item | undefined, content: BatchContent): void {
  if (!item) return;
  content.scanned++;
  if (item.text || item.links?.length || item.wholeText !== undefined) content.items.push(item);
}
