import { claimSubject, passageHashOf, type Readable, subjectOf } from '../ledger/finding';
import { shortHash } from '../base/hash';
import { counted } from '../base/words';
import type { Finding } from '../ledger/types';
import type { ActiveSource, Run } from './context';
import { admit } from './outbox';
import { matchItem } from './read';

const PROGRESS_EVERY = 1000;

const hashOf = (subject: string): string => shortHash(8, subject);

/** Rewording a claim makes it new, but what was already said of it on its issue is no news. */
async function withoutRetold(run: Run, found: Readable[], current: ReadonlySet<string>): Promise<Readable[]> {
  if (found.length === 0) return found;
  const keyOf = (finding: Finding): string =>
    `${finding.source} ${finding.item} ${finding.match?.issue ?? ''} ${passageHashOf(finding)}`;
  const told = [...(await run.store.records()).findings.values()]
    .filter((finding) => finding.match && !current.has(hashOf(subjectOf(finding))))
    .map(keyOf);
  const toldKeys = new Set(told);
  return found.filter((finding) => !toldKeys.has(keyOf(finding)));
}

/** Matches the claims that are new since the last run against the cached text. */
export async function lookBack(run: Run, active: ActiveSource): Promise<void> {
  const current = new Set(run.matcher.claims.map(({ issue, claim }) => hashOf(claimSubject(issue, claim))));
  const seen = new Set(active.section.claimsSeen?.split(' ') ?? current);
  const added = new Set([...current].filter((hash) => !seen.has(hash)));
  if (added.size > 0) {
    const found: Readable[] = [];
    let read = 0;
    for (const item of active.cache.items()) {
      found.push(
        ...matchItem(run, active, item, 'look-back').filter((finding) =>
          added.has(hashOf(subjectOf(finding))),
        ),
      );
      if (++read % PROGRESS_EVERY === 0) active.log.info(`Look-back: ${read} read so far.`);
    }
    active.log.info(
      `Look-back: matched ${counted(added.size, 'new claim')} against ${counted(read, 'cached text')}.`,
    );
    await admit(run, active, await withoutRetold(run, found, current));
  }
  active.section.claimsSeen = [...current].sort().join(' ');
}
