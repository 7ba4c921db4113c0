// Plans the comment that lists an issue's claims by their standing.
import { shortHash } from '../../../base/hash';
import { marker } from '../../../base/markers';
import { block, blockKeyIn, withBlock } from '../../../render/markdown/settle/block';
import { renderChecklist } from '../../../render/markdown/settle/checklist';
import type { Job, PostedOnIssue, Write } from '../types';
import type { DueChecklist, SettleSituation } from './types';

export function dueChecklists({
  standings,
  openIssues,
  state,
  presenterFor,
}: SettleSituation): DueChecklist[] {
  const issues = new Set([...openIssues.keys(), ...Object.keys(state.checklists).map(Number)]);
  return [...issues].flatMap((issue) => {
    const claims = [...standings.values()].filter(({ claim }) => claim.issues.includes(issue));
    const posted = state.checklists[issue];
    const isOpen = openIssues.has(issue);
    const isWorthPosting = isOpen && claims.length > 1 && claims.some(({ standing }) => standing !== 'open');
    if (openIssues.get(issue)?.locked === true || (posted === undefined && !isWorthPosting)) return [];
    const text = renderChecklist(claims, presenterFor(''));
    const hash = isOpen ? shortHash(8, text) : undefined;
    return hash === posted ? [] : { issue, text, hash, isWorthPosting };
  });
}

export function planChecklist(
  { issue, text, hash, isWorthPosting }: DueChecklist,
  { comments }: PostedOnIssue,
): Job {
  const comment = comments.find(({ body }) => blockKeyIn(body, 'checklist') !== undefined);
  const body = withBlock(comment?.body ?? '', 'checklist', block('checklist', String(issue), text));
  const write: Write = comment
    ? { kind: 'edit', comment: comment.id, body }
    : { kind: 'comment', issue, marker: marker('checklist', String(issue)), body };
  const writes = (comment ? body !== comment.body : isWorthPosting) ? [write] : [];
  const receipts: Job['receipts'] = [{ kind: 'checklisted', issue, hash }];
  return { subject: `The checklist on issue ${issue}`, writes, receipts, ifObstructed: () => receipts };
}
