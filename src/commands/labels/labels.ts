// Turns maintainers' decisions into the bench's labels. A label says no more than its decision does.
import { groupBy, isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Category, Decision, Finding, Stance } from '../../ledger/types';
import { isRejected, rejectsRouted } from '../../ledger/records';

interface Place {
  file: string;
  line: number;
}

export interface Label {
  item: string;
  claim?: Place;
  issues?: number[];
  /** Absent beside a claim, it makes the pair a wrong one. */
  grade?: 'evidence';
  stance?: Stance;
  quotes?: string[];
  kind?: 'triage';
  category?: Category;
  section?: string;
  finding: string;
  decision: Decision['action'];
}

export interface Labelled {
  label: Label;
  finding: Finding;
}

export function itemKey({ source, item }: Finding): string {
  return `${source}:${item}`;
}

/** The quote, where it may be written to a file. */
export function storableQuote({ withheld, excerpt }: Finding): string | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt?.quote;
}

/** The decision that stands for each finding: the last, but nothing outweighs `wrong`. */
function standingDecisions({ findings, decisions }: Ledger): Map<Finding, Decision['action']> {
  const routed = groupBy(findings.values(), ({ routedFrom }) => routedFrom);
  const standing = new Map<Finding, Decision['action']>();
  for (const { finding: id, action, issue } of decisions) {
    const row = findings.get(id);
    if (!row) continue;
    const family = [row, ...(routed.get(id) ?? [])];
    const affected = {
      accept: [row],
      cite: [row],
      fix: [row],
      route: family.filter(({ match }) => match?.issue === issue).slice(-1),
      issue: [row],
      dismiss: family,
      wrong: rejectsRouted(action, row) ? family : [row],
    }[action];
    for (const finding of affected) if (standing.get(finding) !== 'wrong') standing.set(finding, action);
  }
  return standing;
}

/** Where the claim stands today, since the bench knows a claim by its line. */
function placeOf({ match, outdated }: Finding): Place | undefined {
  const { file, line } = match?.claim ?? {};
  return outdated || file === undefined || line === undefined ? undefined : { file, line };
}

function judgement(finding: Finding, action: Decision['action']): Partial<Label> {
  const claim = placeOf(finding);
  if (!claim || !finding.match || action === 'dismiss' || action === 'issue') return {};
  const { issue, stance } = finding.match;
  const issues = issue === undefined ? [] : [issue];
  if (action === 'wrong') return { claim, issues };
  const quote = storableQuote(finding);
  return {
    claim,
    issues,
    grade: 'evidence',
    stance: stance === 'unclear' ? undefined : stance,
    quotes: quote === undefined ? undefined : [quote],
  };
}

/** A label for each decided finding. One that gives the scorer nothing has neither `claim` nor `kind`. */
export function labelsOf(ledger: Ledger): Labelled[] {
  // The bench's kind "triage" says that the whole item holds no evidence, and is given once.
  const ruledOut = new Set(
    [...ledger.findings.values()]
      .filter((each) => isMatched(each) && !isRejected(ledger, each.id))
      .map(itemKey),
  );
  const labelled = [...standingDecisions(ledger)].map(([finding, action]): Labelled => {
    const item = itemKey(finding);
    const { triage } = finding;
    const isTriage = action === 'issue' && triage && !finding.withheld && !ruledOut.has(item);
    if (isTriage) ruledOut.add(item);
    const said = isTriage
      ? ({ kind: 'triage', category: triage.category, section: triage.section.file } as const)
      : judgement(finding, action);
    return { finding, label: { item, ...said, finding: finding.id, decision: action } };
  });
  // The scorer keeps the last label of a pair, and one passage that is evidence makes its item so.
  return labelled.sort((one, other) => Number(Boolean(one.label.grade)) - Number(Boolean(other.label.grade)));
}
