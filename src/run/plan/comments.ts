import { dayOf } from '../../base/dates';
import { markersIn } from '../../base/markers';
import { counted } from '../../base/words';
import type { Comment } from '../../github/types';
import { byCredit, type Copies, indexCopies } from '../../ledger/copies';
import {
  groupBy,
  inReadingOrder,
  isDue,
  isMatched,
  isReadable,
  type MatchedFinding,
  type Readable,
} from '../../ledger/finding';
import { isRejected } from '../../ledger/records';
import type { Finding, Obstacle } from '../../ledger/types';
import { isContradiction } from '../../ledger/urgency';
import {
  findingIdsIn,
  findingMarker,
  renderComment,
  renderFinding,
  replaceFinding,
} from '../../render/markdown/comment';
import type { Receipt } from '../outbox/transitions';
import type { Job, PostedOnIssue, PostedOnIssues, Situation } from './types';

/** The findings of one source that wait for a comment on one issue. */
export interface DueComment {
  source: string;
  issue: number;
  findings: MatchedFinding[];
}

export function copiesIn({ ledger, config }: Situation): Copies {
  const standing = [...ledger.findings.values()].filter(({ superseded }) => !superseded);
  return indexCopies(standing, Object.keys(config.sources), (id) => isRejected(ledger, id));
}

/** The most valuable first: contradictions, then the longest-waiting. */
export function dueComments({ ledger, sections, read, config }: Situation): DueComment[] {
  const asked = new Set(ledger.decisions.map(({ finding }) => finding));
  const isAsked = ({ id, origin }: Finding): boolean => origin === 'decision' || asked.has(id);
  const names = Object.keys(config.sources);
  const rank = ({ findings }: DueComment): number => Number(findings.some(isContradiction));
  const since = ({ findings }: DueComment): number =>
    findings.reduce((oldest, { foundAt }) => Math.min(oldest, Date.parse(foundAt)), Infinity);
  return [...sections]
    .flatMap(([source, section]) => {
      const due = section.findings
        .filter((finding) => isDue(finding) && (read.has(source) || isAsked(finding)))
        .flatMap(({ id }) => ledger.findings.get(id) ?? [])
        .filter(isMatched);
      return [...groupBy(due, ({ match }) => match.issue)].flatMap(([issue, findings]) =>
        issue === undefined ? [] : { source, issue, findings },
      );
    })
    .sort(
      (left, right) =>
        rank(right) - rank(left) ||
        since(left) - since(right) ||
        names.indexOf(left.source) - names.indexOf(right.source),
    );
}

/** Plans for one issue, over all its sources, so that each sees what is planned before it. */
class IssuePlanner {
  private readonly holders: Map<string, Comment>;
  private readonly bodies = new Map<string, string>();
  private readonly planned = new Set<string>();

  constructor(
    private readonly situation: Situation,
    private readonly copies: Copies,
    private readonly posted: PostedOnIssue,
  ) {
    this.holders = new Map(
      posted.comments.flatMap((comment) => findingIdsIn(comment.body).map((id) => [id, comment])),
    );
  }

  /** @param mayComment false once the run has as many comments as it may post */
  plan({ source, issue, findings }: DueComment, mayComment: boolean): Job[] {
    const job = { source, subject: `The comment on issue ${issue}`, writes: [] };
    const jobs: Job[] = [];
    const fresh: Readable<MatchedFinding>[] = [];
    const obstructed: string[] = [];
    for (const finding of inReadingOrder(findings)) {
      const { id, outdated } = finding;
      const retellings = this.copies.duplicatesOf(finding);
      const holder = [finding, ...retellings].map((each) => this.holders.get(each.id)).find(Boolean);
      if (holder)
        jobs.push({ ...job, receipts: [{ kind: 'posted', findings: [id], issue, url: holder.url }] });
      else if (outdated === 'gone' || (outdated && this.situation.read.has(source))) {
        const note = `${id} gets no comment, since its claim has ${outdated === 'gone' ? 'left the manual' : 'changed'}.`;
        jobs.push({ ...job, receipts: [{ kind: 'unneeded', finding: id }], note });
      } else if (this.posted.obstacle) obstructed.push(id);
      else if (!outdated && isReadable(finding)) {
        const asCopy = this.planCopy(finding, { ...job, receipts: [] }, issue);
        if (asCopy) jobs.push(...asCopy);
        // Where the same post is planned under another id, the next look finds it posted.
        else if (!retellings.some((each) => this.planned.has(each.id))) {
          fresh.push(finding);
          this.planned.add(id);
        }
      }
    }
    const { obstacle } = this.posted;
    if (obstacle && obstructed.length > 0)
      jobs.push({ ...job, receipts: [{ kind: 'undeliverable', findings: obstructed, why: obstacle }] });
    return fresh[0] && mayComment
      ? [...jobs, { ...job, ...this.planComment(source, issue, fresh, fresh[0].id) }]
      : jobs;
  }

  private planComment(
    source: string,
    issue: number,
    fresh: Readable<MatchedFinding>[],
    first: string,
  ): Omit<Job, 'source' | 'subject'> {
    const { body, count } = renderComment(fresh, this.situation.presenterFor(source), this.copies.agreeing);
    const ids = fresh.map(({ id }) => id);
    return {
      writes: [{ kind: 'comment', issue, marker: findingMarker(first), body }],
      receipts: [{ kind: 'posted', findings: ids.slice(0, count), issue }],
      ifObstructed: (why: Obstacle): Receipt[] => [{ kind: 'undeliverable', findings: ids, why }],
      note: `Commented on issue ${issue} with ${counted(count, 'finding')}`,
    };
  }

  /** Deals with a finding that repeats another. Nothing where it needs a comment of its own. */
  private planCopy(finding: Readable<MatchedFinding>, job: Job, issue: number): Job[] | undefined {
    const { copies, situation } = this;
    const { id } = finding;
    // What a maintainer accepted or routed is posted as asked.
    const twins = finding.origin === 'run' ? copies.copiesOf(finding) : [];
    const told = twins.find((twin) => this.holders.has(twin.id));
    const comment = told && this.holders.get(told.id);
    const isWithdrawn = told && comment && markersIn(comment.body, 'withdrawn').includes(told.id);
    const better = twins.length > 0 ? copies.originalOf(finding) : undefined;
    const original = told && (isWithdrawn || byCredit(told, finding) <= 0) ? told : better;
    if (original) {
      const note = `${id} repeats ${original.id}, so it gets no comment of its own.`;
      return [{ ...job, receipts: [{ kind: 'unneeded', finding: id, copyOf: original.id }], note }];
    }
    if (told && comment) {
      const part = renderFinding(finding, situation.presenterFor(finding.source), copies.agreeing(finding));
      const body = replaceFinding(this.bodies.get(comment.id) ?? comment.body, told.id, part);
      this.bodies.set(comment.id, body);
      return [
        {
          ...job,
          writes: [{ kind: 'edit', comment: comment.id, body }],
          receipts: [{ kind: 'posted', findings: [id], issue, url: comment.url }],
          // The finding stays due, and the next look sees what has become of the comment.
          ifObstructed: (why) => (why === 'deleted' ? [] : [{ kind: 'undeliverable', findings: [id], why }]),
          note: `${id} is the better source of ${told.id}, and takes its place in the comment.`,
        },
      ];
    }
    // A job beside this one may be posting the lesser copy right now. The next run gives its comment the credit.
    const isBeside = (twin: Finding): boolean =>
      isDue(twin) && dayOf(twin.foundAt) === dayOf(situation.now) && !situation.read.has(twin.source);
    return twins.some(isBeside) ? [] : undefined;
  }
}

/** One comment for each issue and source, up to the run's cap. */
export function planComments(situation: Situation, posted: PostedOnIssues): Job[] {
  const copies = copiesIn(situation);
  const planners = new Map(
    [...posted].map(([issue, there]) => [issue, new IssuePlanner(situation, copies, there)]),
  );
  let room = situation.config.github.max_comments;
  return dueComments(situation).flatMap((due) => {
    const jobs = planners.get(due.issue)?.plan(due, room > 0) ?? [];
    room -= jobs.filter(({ writes }) => writes[0]?.kind === 'comment').length;
    return jobs;
  });
}
