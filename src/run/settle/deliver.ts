// Carries out one write. Each is safe to repeat.
import { counted } from '../../base/words';
import { obstacleIn } from '../../github/errors';
import { block, blockKeyIn, withBlock } from '../../render/markdown/settle/block';
import { renderCredit, settledIdsIn, settledMarker } from '../../render/markdown/settle/credit';
import { MAX_BODY_BYTES, withinBytes } from '../../render/markdown/wording';
import { marker } from '../../base/markers';
import type { Proposal, SettleState } from '../../state/settle';
import { deliverNote, deliverPull, type PullCourier } from './deliver-pull';
import type { ChecklistWrite, CreditWrite, SettleWrite } from './types';

export interface Courier extends Omit<PullCourier, 'record'> {
  /** Changes the state, for the next commit. */
  update: (change: (state: SettleState) => SettleState) => void;
}

/** One comment for the issue, or more where its claims do not fit in one. */
async function postCredit(
  { issue, parts, ending }: CreditWrite,
  { repository: { issues }, log }: Courier,
): Promise<void> {
  const own = (await issues.comments(issue)).filter((comment) => comment.own);
  const told = new Set(own.flatMap(({ body }) => settledIdsIn(body)));
  for (let due = parts.filter(({ finding }) => !told.has(finding)); due[0];) {
    const texts = due.map(({ text }) => text);
    const count = Math.max(1, withinBytes(texts, MAX_BODY_BYTES).length);
    const url = await issues.commentOnce(
      issue,
      settledMarker(due[0].finding),
      renderCredit(texts.slice(0, count), ending),
    );
    log.info(`Gave the credit for ${counted(count, 'claim')} on issue ${issue}: ${url}`);
    due = due.slice(count);
  }
}

async function postChecklist(
  { issue, text, isWorthOne }: ChecklistWrite,
  { repository: { issues } }: Courier,
): Promise<void> {
  const list = block('checklist', String(issue), text);
  const comment = (await issues.comments(issue)).find(
    ({ own, body }) => own && blockKeyIn(body, 'checklist') !== undefined,
  );
  if (comment) {
    const body = withBlock(comment.body, 'checklist', list);
    if (body !== comment.body) await issues.editComment(comment.id, body);
  } else if (isWorthOne) await issues.commentOnce(issue, marker('checklist', String(issue)), list);
}

function withDone(state: SettleState, write: CreditWrite | ChecklistWrite): SettleState {
  if (write.kind === 'credit')
    return {
      ...state,
      credits: state.credits.filter(({ issue, pull }) => issue !== write.issue || pull !== write.pull),
    };
  const others = Object.entries(state.checklists).filter(([issue]) => Number(issue) !== write.issue);
  return {
    ...state,
    checklists: { ...Object.fromEntries(others), ...(!write.isLast && { [write.issue]: write.hash }) },
  };
}

export async function deliverSettling(
  write: SettleWrite,
  state: SettleState,
  courier: Courier,
): Promise<void> {
  if ('branch' in write) {
    const proposal = state.proposals[write.branch] ?? {};
    const record = (changed: Proposal): void =>
      courier.update((present) => ({
        ...present,
        proposals: { ...present.proposals, [write.branch]: changed },
      }));
    const pullCourier = { ...courier, record };
    return write.kind === 'pull-request'
      ? deliverPull(write, proposal, pullCourier)
      : deliverNote(write, proposal, pullCourier);
  }
  try {
    await (write.kind === 'credit' ? postCredit(write, courier) : postChecklist(write, courier));
  } catch (error) {
    const obstacle = obstacleIn(error);
    if (!obstacle) throw error;
    courier.log.warn(`Issue ${write.issue} is ${obstacle}, so it gets no ${write.kind}.`);
  }
  courier.update((present) => withDone(present, write));
}
