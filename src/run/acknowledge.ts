import type { Outcome } from '../sources/source';
import type { ActiveSource, Run } from './context';
import { describeFinding } from './outbox';

/** Tells a source what became of its items, where it wants to know. */
export async function acknowledge(run: Run, { name, source, section }: ActiveSource): Promise<void> {
  if (run.dryRun || !source.acknowledge || section.cursor === undefined) return;
  const outcomesOf = async (item: string): Promise<Outcome[]> =>
    [...(await run.store.records()).findings.values()]
      .filter((finding) => finding.source === name && finding.item === item)
      .map((finding) => ({
        id: finding.id,
        issue: finding.match?.issue,
        summary: `${describeFinding(finding)}${finding.copyOf ? ` (already known as ${finding.copyOf})` : ''}`,
      }));
  section.cursor = await source.acknowledge(section.cursor, outcomesOf);
}
