// Words that may not be stored are read again at their source whenever they are to be posted.
import { hashPassage, isDue, isReadable, passageHashOf, subjectOf } from '../ledger/finding';
import { hasSameWords } from '../ledger/fingerprint';
import type { Item } from '../ledger/item';
import type { Excerpt, Finding } from '../ledger/types';
import { withoutMarks } from '../sources/shared/structure';
import type { Reader, Run } from './context';
import { excerptOf } from './findings-of';
import { awaitingIssue, dueDigests, pendingFor } from './outbox/section';
import { matchItems } from './read/match-items';
import { recordFailure } from './read/source';

export const WORDS_DELETED = 'its words were deleted at the source, so there is nothing to post.';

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
    hasSameWords(found, finding)
  );
}

/**
 * Returns the findings with their words, which the ledger shows from then on. One whose words were deleted stays
 * without them. Throws when the source fails.
 */
export async function restoreText(
  run: Run,
  reader: Reader,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const withoutText = findings.filter((finding) => !isReadable(finding));
  const ids = [...new Set(withoutText.map((finding) => finding.item))];
  const items = ids.length > 0 ? ((await reader.source.reread?.(ids)) ?? []) : [];
  // Matching again also brings back the reasons, where the claim still stands.
  const again = new Map((await matchItems(run, reader, items, 'run')).map((each) => [each.item.id, each]));
  return findings.map((finding) => {
    const { item, found = [] } = again.get(finding.item) ?? {};
    if (finding.excerpt || !item) return finding;
    const same = found.find(
      (each) =>
        // A language model's reason is not stored for such text, and the words' must not be shown under its name.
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
    if (present.excerpt) run.outbox.restored.set(finding.id, present.excerpt);
    return present;
  });
}

/**
 * Restores the text of every finding that is about to be posted, and drops the findings whose author has deleted it.
 * If the source fails, the findings stay unreadable and wait.
 */
export async function restoreDueText(run: Run, reader: Reader): Promise<void> {
  const { outbox, world } = run;
  const { name, log } = reader;
  const section = outbox.section(name);
  const rows = dueDigests(name, section, world.now).flatMap(({ kind }) => pendingFor(section, kind));
  const ids = [
    ...[...section.findings.filter(isDue), ...rows].map(({ id }) => id),
    ...awaitingIssue(section),
  ];
  if (!reader.source.reread || ids.length === 0) return;
  const { findings } = await outbox.ledger();
  const due = [...new Set(ids)]
    .flatMap((id) => findings.get(id) ?? [])
    .filter(({ source }) => source === name);
  const restored = await restoreText(run, reader, due).catch((error: unknown) =>
    recordFailure(run, reader, error),
  );

  for (const finding of restored?.filter(({ excerpt }) => !excerpt) ?? []) {
    log.info(`${finding.item}: its words were deleted at the source, so ${finding.id} is dropped.`);
    outbox.apply(name, { kind: 'drop', findings: [finding.id] });
    outbox.apply(name, { kind: 'opened', finding: finding.id, answer: WORDS_DELETED });
    outbox.withdraw(name, finding, 'deleted');
  }
}
