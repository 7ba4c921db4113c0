import type { Item } from '../../ledger/item';

/** A batch while it is being gathered. */
export interface Harvest {
  items: Item[];
  scanned: number;
  malformed: number;
}

export const nothing = (): Harvest => ({ items: [], scanned: 0, malformed: 0 });

/** A post that is only a quote or a picture is counted, but has nothing to match or follow up. */
export function keep(item: Item | undefined, harvest: Harvest): void {
  if (!item) return;
  harvest.scanned++;
  if (item.text || item.links?.length || item.wholeText !== undefined) harvest.items.push(item);
}
