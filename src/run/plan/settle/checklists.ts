// Plans the comment that lists an issue's claims by their standing.
import { shortHash } from '../../../base/hash';
import { marker } from '../../../base/markers';
import { block, blockKeyIn, withBlock } from '../../../render/markdown/settle/block';
import { renderChecklist } from '../../../render/markdown/settle/checklist';
import type { IssueTask, Job, PostedOnIssue, Write } from '../types';
import type { SettleSituation } from './types';

/** Plans an update of each checklist that has changed, and a first one where an issue has several claims and some evidence. */
export function planChecklists(situation: SettleSituation): IssueTask[] {
  const { standings, openIssues, state, presenterFor } = situation;
  const issues = new Set([...openIssues.keys(), ...Object.keys(state.checklists).map(Number)]);
  return [...issues].flatMap((issue) => {
    const claims = [...standings.values()].filter(({ claim }) => claim.issues.includes(issue));
    const posted = state.checklists[issue];
    const isOpen = openIssues.has(issue);
    const isWorthPosting = isOpen && claims.length > 1 && claims.some(({ standing }) => standing !== 'open');
    if (openIssues.get(issue)?.locked === true || (posted === undefined && !isWorthPosting)) return [];
    const text = renderChecklist(claims, presenterFor(''));
    // The checklist of an issue that is no longer open is left alone after this update.
    const hash = isOpen ? shortHash(8, text) : undefined;
    if (hash === posted) return [];

    const plan = ({ comments }: PostedOnIssue): Job[] => {
      const comment = comments.find(({ body }) => blockKeyIn(body, 'checklist') !== undefined);
      const body = withBlock(comment?.body ?? '', 'checklist', block('checklist', String(issue), text));
      const write: Write = comment
        ? { kind: 'edit', comment: comment.id, body }
        : { kind: 'comment', issue, marker: marker('checklist', String(issue)), body };
      const writes = (comment ? body !== comment.body : isWorthPosting) ? [write] : [];
      const receipts: Job['receipts'] = [{ kind: 'checklisted', issue, hash }];
      return [{ subject: `The checklist on issue ${issue}`, writes, receipts, ifObstructed: () => receipts }];
    };
    return { issue, plan };
  });
}
