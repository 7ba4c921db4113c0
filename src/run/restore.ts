// Words that may not be stored are read again at their source whenever they are to be posted.
import { fingerprintOf } from '../ledger/copies';
import { hashPassage, isReadable, passageHashOf, type Readable, subjectOf } from '../ledger/finding';
import { nearEqual } from '../ledger/fingerprint';
import type { Item } from '../ledger/item';
import type { Excerpt, Finding } from '../ledger/types';
import { withoutMarks } from '../sources/shared/structure';
import type { Reader, Run } from './context';
import { excerptOf } from './findings-of';
import { matchItems } from './read/match-items';

/** Finds a finding's passage in an item that was read again, even if an edit has moved it. */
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

/** Releases up to 1.1 hashed a passage without the marks of its headings and lists. */
const unmarked = (item: Item): Item => ({ ...item, text: withoutMarks(item.text) });

/** Checks whether a passage is a finding's own after a small edit, such as a typo fix. */
function isLightEditOf(finding: Finding, found: Finding): boolean {
  return (
    subjectOf(found) === subjectOf(finding) &&
    found.match?.stance === finding.match?.stance &&
    nearEqual(fingerprintOf(found).sketch, fingerprintOf(finding).sketch)
  );
}

/**
 * Splits findings into those whose words could be read and those whose words were deleted. The ledger shows the
 * restored words from then on. Throws when the source fails.
 */
export async function restoreText(
  run: Run,
  reader: Reader,
  findings: readonly Finding[],
): Promise<{ readable: Readable[]; gone: Finding[] }> {
  const withoutText = findings.filter((finding) => !isReadable(finding));
  const ids = [...new Set(withoutText.map((finding) => finding.item))];
  const items = ids.length > 0 ? ((await reader.source.reread?.(ids)) ?? []) : [];
  // Matching again also brings back the reasons, where the claim still stands.
  const again = new Map((await matchItems(run, reader, items, 'run')).map((each) => [each.item.id, each]));
  const restored = findings.map((finding) => {
    const { item, found = [] } = again.get(finding.item) ?? {};
    if (finding.excerpt || !item) return finding;
    const same = found.find(
      (each) =>
        // The words' reasons must not be shown under a language model's name.
        (each.judge === 'llm') === (finding.judge === 'llm') &&
        passageHashOf(each) === passageHashOf(finding) &&
        each.match?.claim.text === finding.match?.claim.text,
    );
    const excerpt =
      same?.excerpt ?? restoredExcerpt(finding, item) ?? restoredExcerpt(finding, unmarked(item));
    const edited = excerpt ? undefined : found.find((each) => isLightEditOf(finding, each));
    const present = edited
      ? { ...finding, excerpt: edited.excerpt, withheld: edited.withheld }
      : { ...finding, excerpt };
    if (edited) run.outbox.apply(reader.name, { kind: 'keep', findings: [present] });
    if (present.excerpt) run.outbox.restore(finding.id, present.excerpt);
    return present;
  });
  return { readable: restored.filter(isReadable), gone: restored.filter((finding) => !isReadable(finding)) };
}
