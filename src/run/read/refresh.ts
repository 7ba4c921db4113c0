import { isDue, isReadable } from '../../ledger/finding';
import type { Reader, Run } from '../context';
import { dueDigests, pendingFor } from '../outbox/section';
import { WORDS_DELETED } from '../replies/actions';
import { restoreText } from '../restore';
import { recordFailure } from './source';

/**
 * Fetches the withheld text of every finding that is about to be posted, and drops the findings whose author has
 * deleted it. If the source fails, the findings stay unreadable and wait.
 */
export async function refresh(run: Run, reader: Reader): Promise<void> {
  const { outbox, world } = run;
  const { name, log } = reader;
  if (!reader.source.reread) return;
  const section = outbox.section(name);
  const forIssues = (section.requests ?? []).flatMap(({ lines }) =>
    lines.flatMap(({ awaits, id }) => (awaits === 'issue' && id !== undefined ? id : [])),
  );
  const rows = dueDigests(name, section, world.now).flatMap(({ kind }) => pendingFor(section, kind));
  const ids = new Set([...[...section.findings.filter(isDue), ...rows].map(({ id }) => id), ...forIssues]);
  if (ids.size === 0) return;
  const { findings } = await outbox.ledger();
  const unreadable = [...ids]
    .flatMap((id) => findings.get(id) ?? [])
    .filter((each) => each.source === name && !isReadable(each));
  const restored = await restoreText(run, reader, unreadable).catch((error: unknown) =>
    recordFailure(run, reader, error),
  );

  for (const { id, item, comment, match } of restored?.gone ?? []) {
    log.info(`${item}: its words were deleted at the source, so ${id} is dropped.`);
    outbox.apply(name, { kind: 'drop', findings: [id] });
    outbox.apply(name, { kind: 'opened', finding: id, answer: WORDS_DELETED });
    // A comment that is still due may have been posted by a run that crashed.
    if (comment && match?.issue !== undefined)
      outbox.apply(name, {
        kind: 'withdraw',
        withdrawal: { finding: id, issue: match.issue, why: 'deleted' },
      });
  }
}
