import { hashPassage, isReadable } from '../ledger/finding';
import { excerptOf } from './findings-of';
import type { Item } from '../ledger/item';
import type { Excerpt, Finding } from '../ledger/types';
import type { ActiveSource, Run } from './context';
import { matchItem } from './read';

/** The passage in an item that was read again, wherever an edit has moved it. */
export function restoredExcerpt({ withheld }: Finding, item: Item): Excerpt | undefined {
  if (!withheld) return undefined;
  const excerptAt = (start: number): Excerpt | undefined => {
    const quote = item.text.slice(start, start + withheld.length);
    return hashPassage(quote) === withheld.hash ? excerptOf(item, { quote, start }) : undefined;
  };
  let excerpt = excerptAt(withheld.start);
  for (let start = 0; !excerpt && start + withheld.length <= item.text.length; start++)
    excerpt = excerptAt(start);
  return excerpt;
}

/**
 * Reads again the text that may not be stored, into the findings themselves. Gives those whose words are gone.
 * Throws when the source fails.
 */
export async function restoreText(
  run: Run,
  active: ActiveSource,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const blank = findings.filter((finding) => !isReadable(finding));
  if (blank.length === 0) return [];
  const items = (await active.source.reread?.([...new Set(blank.map((finding) => finding.item))])) ?? [];
  for (const item of items) {
    // Matching again also brings back the reasons, where the claim still stands.
    const again = matchItem(run, active, item, 'run');
    for (const finding of blank.filter((each) => each.item === item.id)) {
      finding.excerpt = again.find(({ id }) => id === finding.id)?.excerpt ?? restoredExcerpt(finding, item);
    }
  }
  return blank.filter((finding) => !isReadable(finding));
}
