// Plans the comments that show findings on their issues.
import { dayOf } from '../../base/dates';
import { groupBy } from '../../base/lists';
import { markersIn } from '../../base/markers';
import { counted } from '../../base/words';
import type { Comment } from '../../github/authored';
import { byCredit, type Copies, indexCopies } from '../../ledger/copies';
import {
  inReadingOrder,
  isDue,
  isMatched,
  isReadable,
  type MatchedFinding,
  type Readable,
} from '../../ledger/finding';
import { isRejected } from '../../ledger/records';
import type { Finding } from '../../ledger/types';
import { isContradiction } from '../../ledger/urgency';
import {
  findingIdsIn,
  findingMarker,
  renderComment,
  renderFinding,
  replaceFinding,
} from '../../render/markdown/comment';
import type { Job, PostedOnIssue, Situation } from './types';

/** The findings of one source that wait for a comment on one issue. */
interface DueComment {
  source: string;
  issue: number;
  findings: MatchedFinding[];
}

/** Indexes which findings repeat one another, leaving out the superseded ones. */
export function copiesIn({ ledger, config }: Situation): Copies {
  const current = [...ledger.findings.values()].filter(({ superseded }) => !superseded);
  return indexCopies(current, Object.keys(config.sources), (id) => isRejected(ledger, id));
}

/**
 * Returns the due comments, contradictions first and then the longest-waiting. Those whose text is not at hand come
 * last of all: they cannot be posted, and reading their issues must not use up the budget.
 */
export function dueComments({ ledger, sections, read, config }: Situation): DueComment[] {
  const asked = new Set(ledger.decisions.map(({ finding }) => finding));
  const isAsked = ({ id, origin }: Finding): boolean => origin === 'decision' || asked.has(id);
  const names = Object.keys(config.sources);
  const rank = ({ findings }: DueComment): number => {
    const postable = findings.filter((finding) => isReadable(finding) && !finding.outdated);
    return postable.length === 0 ? -1 : Number(postable.some(isContradiction));
  };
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

/** Plans the comments on one issue. Its sources share one planner, so that none repeats what another has planned. */
export class CommentPlanner {
  private readonly commentByFinding: Map<string, Comment>;
  private readonly editedBodies = new Map<string, string>();
  private readonly planned = new Set<string>();

  /** @param commentsLeft how many more comments the run may post */
  constructor(
    private readonly situation: Situation,
    private readonly copies: Copies,
    private readonly posted: PostedOnIssue,
    private commentsLeft: number,
  ) {
    this.commentByFinding = new Map(
      posted.comments.flatMap((comment) => findingIdsIn(comment.body).map((id) => [id, comment])),
    );
  }

  /** Plans one comment for a source's findings, and only a receipt for each that is posted already or needs none. */
  plan({ source, issue, findings }: DueComment): Job[] {
    const job = { source, subject: `The comment on issue ${issue}`, writes: [] };
    const jobs: Job[] = [];
    const fresh: Readable<MatchedFinding>[] = [];
    const obstructed: string[] = [];
    for (const finding of inReadingOrder(findings)) {
      const { id, outdated } = finding;
      const duplicates = this.copies.duplicatesOf(finding);
      const existing = [finding, ...duplicates]
        .map((each) => this.commentByFinding.get(each.id))
        .find(Boolean);
      if (existing)
        jobs.push({ ...job, receipts: [{ kind: 'posted', findings: [id], issue, url: existing.url }] });
      else if (outdated === 'gone' || (outdated && this.situation.read.has(source))) {
        const note = `${id} gets no comment, since its claim has ${outdated === 'gone' ? 'left the manual' : 'changed'}.`;
        jobs.push({ ...job, receipts: [{ kind: 'unneeded', finding: id }], note });
      } else if (this.posted.obstacle) obstructed.push(id);
      else if (!outdated && isReadable(finding)) {
        const asCopy = this.planCopy(finding, { ...job, receipts: [] }, issue);
        if (asCopy) jobs.push(...asCopy);
        // Where the same post is planned under another id, the next run finds it posted.
        else if (!duplicates.some((each) => this.planned.has(each.id))) {
          fresh.push(finding);
          this.planned.add(id);
        }
      }
    }
    const { obstacle } = this.posted;
    if (obstacle && obstructed.length > 0)
      jobs.push({ ...job, receipts: [{ kind: 'undeliverable', findings: obstructed, why: obstacle }] });
    if (!fresh[0] || this.commentsLeft <= 0) return jobs;
    this.commentsLeft--;
    const { body, count } = renderComment(fresh, this.situation.presenterFor(source), this.copies.agreeing);
    const ids = fresh.map(({ id }) => id);
    jobs.push({
      ...job,
      writes: [{ kind: 'comment', issue, marker: findingMarker(fresh[0].id), body }],
      receipts: [{ kind: 'posted', findings: ids.slice(0, count), issue }],
      ifObstructed: (why) => [{ kind: 'undeliverable', findings: ids, why }],
      note: `Commented on issue ${issue} with ${counted(count, 'finding')}`,
    });
    return jobs;
  }

  /** Plans for a finding that repeats another. Returns undefined where it needs a comment of its own. */
  private planCopy(finding: Readable<MatchedFinding>, job: Job, issue: number): Job[] | undefined {
    const { copies, situation } = this;
    const { id } = finding;
    // What a maintainer accepted or routed is posted as asked.
    const others = finding.origin === 'run' ? copies.copiesOf(finding) : [];
    const shown = others.find((other) => this.commentByFinding.has(other.id));
    const comment = shown && this.commentByFinding.get(shown.id);
    const isWithdrawn = shown && comment && markersIn(comment.body, 'withdrawn').includes(shown.id);
    const better = others.length > 0 ? copies.originalOf(finding) : undefined;
    const original = shown && (isWithdrawn || byCredit(shown, finding) <= 0) ? shown : better;
    if (original) {
      const note = `${id} repeats ${original.id}, so it gets no comment of its own.`;
      return [{ ...job, receipts: [{ kind: 'unneeded', finding: id, copyOf: original.id }], note }];
    }
    if (shown && comment) {
      const part = renderFinding(finding, situation.presenterFor(finding.source), copies.agreeing(finding));
      const body = replaceFinding(this.editedBodies.get(comment.id) ?? comment.body, shown.id, part);
      this.editedBodies.set(comment.id, body);
      return [
        {
          ...job,
          writes: [{ kind: 'edit', comment: comment.id, body }],
          receipts: [{ kind: 'posted', findings: [id], issue, url: comment.url }],
          // The finding stays due, and the next run sees what has become of the comment.
          ifObstructed: (why) => (why === 'deleted' ? [] : [{ kind: 'undeliverable', findings: [id], why }]),
          note: `${id} is the better source of ${shown.id}, and takes its place in the comment.`,
        },
      ];
    }
    // A parallel run may be posting a copy from a worse source right now. The next run edits that comment instead.
    const isInParallelRun = (other: Finding): boolean =>
      isDue(other) && dayOf(other.foundAt) === dayOf(situation.now) && !situation.read.has(other.source);
    return others.some(isInParallelRun) ? [] : undefined;
  }
}
