// Plans the comments that credit a source on its issue after a merge.
import { daysBetween } from '../../../base/dates';
import { counted } from '../../../base/words';
import { markersLeft } from '../../../edit/draft';
import type { Readable } from '../../../ledger/finding';
import type { Finding } from '../../../ledger/types';
import {
  creditEnding,
  renderCredit,
  renderMergedWrong,
  renderClaimCredit,
  settledIdsIn,
  settledMarker,
} from '../../../render/markdown/credit';
import { bylineIn } from '../../../render/markdown/settle/pull-marks';
import { MAX_BODY_BYTES, withinBytes } from '../../../render/markdown/wording';
import type { Credit } from '../../../state/settle';
import { citedFinding } from '../../presenter';
import type { IssueTask, Job, PostedOnIssue, Write } from '../types';
import type { SettleSituation } from './types';
import { findingsNamedBy } from './wanted';
import { creditable, NO_BYLINE, withByline } from './withheld';

// A credit waits this long for a run that can read its post. After that it names only the source.
const BYLINE_WAIT_DAYS = 7;

function forCredit(finding: Finding, { day }: Credit, situation: SettleSituation): Readable | undefined {
  const known = creditable(finding, situation);
  if (typeof known !== 'string') return known;
  if (known === 'unread' && daysBetween(day, situation.today) < BYLINE_WAIT_DAYS) return undefined;
  return withByline(finding, bylineIn(situation.bodies, finding.id) ?? NO_BYLINE);
}

/** Plans one comment for the claims that have no credit yet, or several where they do not fit in one. */
function planCreditJob(
  { issue, pull }: Credit,
  due: { finding: string; text: string }[],
  ending: string,
): Job {
  const note = due[0] && `Gave the credit for ${counted(due.length, 'claim')} on issue ${issue}`;
  const writes: Write[] = [];
  while (due[0]) {
    const texts = due.map(({ text }) => text);
    const count = Math.max(1, withinBytes(texts, MAX_BODY_BYTES).length);
    const body = renderCredit(texts.slice(0, count), ending);
    writes.push({ kind: 'comment', issue, marker: settledMarker(due[0].finding), body });
    due.splice(0, count);
  }
  const receipts: Job['receipts'] = [{ kind: 'credited', issue, pull }];
  return { subject: `The credit on issue ${issue}`, writes, receipts, ifObstructed: () => receipts, note };
}

/** Plans a comment for each credit that a merge has queued, leaving out the claims that its issue already credits. */
export function planCredits(situation: SettleSituation): IssueTask[] {
  const { state, ledger, config, manual, openIssues } = situation;
  const wrong = findingsNamedBy(ledger, 'wrong');
  return state.credits.flatMap((credit) => {
    const { issue, pull, commit } = credit;
    const parts: { finding: string; text: string }[] = [];
    for (const entry of credit.entries) {
      const known = ledger.findings.get(entry.finding);
      if (!known) continue;
      const readable = forCredit(known, credit, situation);
      if (!readable) return [];
      const finding = { ...citedFinding(readable, config), issue };
      const text = wrong.includes(known)
        ? renderMergedWrong(known.id)
        : renderClaimCredit({ ...entry, finding, reference: entry, commit }, config.citation);
      parts.push({ finding: entry.finding, text });
    }
    const remaining = markersLeft(manual, issue);
    // An issue whose marker is about to return must not be called ready to close.
    const isInQuestion = credit.entries.some(({ finding }) => wrong.some(({ id }) => id === finding));
    const saysNothing = isInQuestion || (remaining.length === 0 && !openIssues.has(issue));
    const ending = creditEnding(pull, commit, saysNothing ? undefined : remaining);
    const plan = ({ comments }: PostedOnIssue): Job[] => {
      const credited = new Set(comments.flatMap(({ body }) => settledIdsIn(body)));
      const due = parts.filter(({ finding }) => !credited.has(finding));
      return [planCreditJob(credit, due, ending)];
    };
    return { issue, plan };
  });
}
