// Gathers what the planners need to know of the monitor's own side.
import type { SourceState } from '../../state/format';
import type { Run } from '../context';
import type { Situation } from '../plan/types';

/** Returns the run's own sections, and those that no other run will deliver for. */
export function sectionsToServe({ outbox, config, mode }: Run): Map<string, SourceState> {
  const isOrphan = (name: string): boolean => config.sources[name]?.enabled !== true;
  return new Map(
    [...outbox.sections].filter(([name]) => outbox.isTaken(name) || mode === 'commands' || isOrphan(name)),
  );
}

export async function situationOf(run: Run): Promise<Situation> {
  const { config, manual, presenterFor } = run;
  const read = new Set(run.readers.map(({ name }) => name));
  const [ledger, sections] = [await run.outbox.ledger(), sectionsToServe(run)];
  return { config, manual, presenterFor, now: run.world.now, ledger, sections, read };
}
