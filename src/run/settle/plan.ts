// From what was seen to a list of writes. Pure.
import { daysBetween } from '../../base/dates';
import { shortHash } from '../../base/hash';
import type { Readable } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { markersLeft } from '../../edit/draft';
import { renderChecklist } from '../../render/markdown/settle/checklist';
import { creditEnding, renderSettled } from '../../render/markdown/settle/credit';
import { bylineIn } from '../../render/markdown/settle/pull-marks';
import type { Credit } from '../../state/settle';
import { citedFinding } from '../presenter';
import { planPulls } from './plan-pulls';
import type { ChecklistWrite, CreditWrite, Seen, SettlePlan } from './types';
import { creditable, withByline } from './withheld';

// How long a credit waits for the job that can read its post, before it names only the source.
const BYLINE_WAIT_DAYS = 7;

function forCredit(finding: Finding, { day }: Credit, seen: Seen): Readable | undefined {
  const known = creditable(finding, seen);
  if (typeof known !== 'string') return known;
  if (known === 'unread' && daysBetween(day, seen.today) < BYLINE_WAIT_DAYS) return undefined;
  return withByline(
    finding,
    bylineIn(seen.bodies, finding.id) ?? { author: '', publishedAt: '', url: '', linkOnly: true },
  );
}

function creditWrite(credit: Credit, seen: Seen): CreditWrite | [] {
  const { issue, pull, commit } = credit;
  const parts: CreditWrite['parts'] = [];
  for (const entry of credit.entries) {
    const known = seen.ledger.findings.get(entry.finding);
    if (!known) continue;
    const readable = forCredit(known, credit, seen);
    if (!readable) return [];
    const finding = { ...citedFinding(readable, seen.config), issue };
    const text = renderSettled({ ...entry, finding, reference: entry, commit }, seen.config.citation);
    parts.push({ finding: entry.finding, text });
  }
  const remaining = markersLeft(seen.manual, issue);
  const isDone = remaining.length === 0 && !seen.openIssues.has(issue);
  return {
    kind: 'credit',
    issue,
    pull,
    parts,
    ending: creditEnding(pull, commit, isDone ? undefined : remaining),
  };
}

function checklistWrites({ standings, openIssues, state, presenter }: Seen): ChecklistWrite[] {
  const issues = new Set([...openIssues.keys(), ...Object.keys(state.checklists).map(Number)]);
  return [...issues].flatMap((issue): ChecklistWrite | [] => {
    const claims = [...standings.values()].filter(({ claim }) => claim.issues.includes(issue));
    const posted = state.checklists[issue];
    const isLast = !openIssues.has(issue);
    const isWorthOne = !isLast && claims.length > 1 && claims.some(({ standing }) => standing !== 'open');
    if (openIssues.get(issue)?.locked === true || (posted === undefined && !isWorthOne)) return [];
    const text = renderChecklist(claims, presenter(''));
    const hash = shortHash(8, text);
    return hash === posted && !isLast ? [] : { kind: 'checklist', issue, text, hash, isWorthOne, isLast };
  });
}

export function planSettling(seen: Seen): SettlePlan {
  const { config, head } = seen;
  const plan: SettlePlan = {
    state: structuredClone(seen.state),
    writes: seen.state.credits.flatMap((credit) => creditWrite(credit, seen)),
    warnings: [],
  };
  if (head) planPulls(plan, seen, head);
  else if (config.settle.pull_requests)
    plan.warnings.push(
      "The manual's pages are not on the default branch, so no pull request can change them. Check manual.path, or switch settle.pull_requests off.",
    );
  for (const write of config.settle.checklists ? checklistWrites(seen) : []) {
    // Until the write is confirmed, the issue may have either text.
    plan.state.checklists[write.issue] = '';
    plan.writes.push(write);
  }
  if (plan.writes.length > 0) plan.state.plannedBy = seen.runName;
  return plan;
}
