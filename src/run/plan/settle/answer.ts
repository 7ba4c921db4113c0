// Decides whether `/monitor cite` or `/monitor fix` can be carried out, and words the answer.
import { escapeText } from '../../../base/safe-text';
import { versionName } from '../../../base/versions';
import { findCitation } from '../../../edit/undo';
import { isReadable } from '../../../ledger/finding';
import type { Finding } from '../../../ledger/types';
import { asCorrection, isConflict } from '../../../ledger/urgency';
import { planFix } from '../../../edit/correct';
import { permalink } from '../../../render/markdown/wording';
import type { SettleState } from '../../../state/settle';
import { citedFinding } from '../../presenter';
import type { Situation } from '../types';
import type { SettleSituation } from './types';
import { kindOfBranch } from './series';
import { asCited, findingsNamedBy, isRolling, standingWith } from './wanted';

interface SettleAnswer {
  /** Whether the decision is to be recorded. */
  ok: boolean;
  /** The answer, as Markdown. */
  text: string;
}

type AnswerContext = Pick<Situation, 'ledger' | 'manual' | 'config'>;

const EXCLUSION_REASONS = {
  rejected: 'it was dismissed, or called wrong.',
  superseded: 'its post has been edited or judged again since.',
  gone: 'its claim has left the manual, or is cited already.',
  changed: 'its claim has changed. Ask again after the next daily run has judged it anew.',
};

const refusal = (text: string): SettleAnswer => ({ ok: false, text });

/** Text that may not be stored is available only in a run of its source. */
const whenReadable = (finding: Finding): string =>
  isReadable(finding) ? '' : ` when ${escapeText(finding.source)} is next read`;

function citeAnswer(finding: Finding, { ledger, config }: AnswerContext): SettleAnswer {
  if (!ledger.claimOf(finding)) return refusal('not cited: it bears on no marked claim of the manual.');
  if (finding.match?.stance === 'contradicts')
    return refusal(`not cited: it contradicts its claim. \`/monitor fix ${finding.id}\` corrects the text.`);
  const asked = { finding: finding.id, action: 'cite', by: '', at: '', reply: '' } as const;
  const decisions = [...ledger.decisions, asked];
  const { standing, reason, objections } = standingWith(
    finding,
    { ...ledger, decisions },
    config.settle.community_authors,
  );
  const against = objections.map(({ id }) => `\`${id}\``).join(', ');
  if (standing === 'disputed')
    return refusal(
      `not cited: the claim is disputed. ${escapeText(reason)} If ${against} is mistaken, say so with \`/monitor wrong\`, then ask again.`,
    );
  const warning = standing === 'ready' ? '' : ` Mind that the claim is ${standing}. ${escapeText(reason)}`;
  return { ok: true, text: `goes into the pull request of citations${whenReadable(finding)}.${warning}` };
}

function fixAnswer(finding: Finding, { manual, config }: AnswerContext): SettleAnswer {
  if (!isConflict(finding) && !finding.triage?.statement)
    return refusal('not corrected: it contradicts nothing in the manual.');
  if (isRolling(finding, { manual, config })) {
    const version = `notes for ${escapeText(versionName(finding.version ?? ''))}`;
    return {
      ok: true,
      text: `goes into the pull request of ${finding.laterVersion ? version : 'corrections'}.`,
    };
  }
  if (!isReadable(finding) || finding.laterVersion)
    return { ok: true, text: `gets a pull request of its own${whenReadable(finding)}.` };
  const { changes, refused } = planFix([citedFinding(finding, config)], manual, config);
  if (refused[0]) return refusal(`not corrected. ${escapeText(refused[0].why)}`);
  const rest = changes[0]?.replaced ? '' : ', where the sentence is yours to word';
  return { ok: true, text: `gets a pull request of its own${rest}.` };
}

export function settleAnswer(action: 'cite' | 'fix', named: Finding, context: AnswerContext): SettleAnswer {
  const { pull_requests, corrections } = context.config.settle;
  if (!pull_requests && !(corrections && action === 'fix'))
    return refusal(
      `not done: pull requests are off. Set \`settle.pull_requests: true\`, or run \`aurora-monitor ${action} ${named.id}\` in a checkout.`,
    );
  const finding = action === 'cite' ? asCited(named, context.ledger) : asCorrection(named);
  const why = context.ledger.exclusionOf(finding);
  if (why) return refusal(`not done: ${EXCLUSION_REASONS[why]}`);
  return action === 'cite' ? citeAnswer(finding, context) : fixAnswer(finding, context);
}

/**
 * Returns what the answer to `/monitor wrong` must add where the manual or an open pull request still has the finding.
 * @param state the state after this run's pull requests were delivered
 */
export function remarkOnWrong(
  id: string,
  { ledger, manual, config }: SettleSituation,
  state: SettleState,
): string {
  const finding = findingsNamedBy(ledger, 'wrong').find((each) => each.id === id);
  if (!finding) return '';
  const [branch = '', { open } = {}] =
    Object.entries(state.proposals).find(
      ([, each]) => each.open && each.built?.entries.some((entry) => entry.finding === id),
    ) ?? [];
  if (open && kindOfBranch(branch) !== 'retractions')
    return ` It is still in #${open.number}. If you merge that as it is, the manual will cite it.`;
  const { match, triage, excerpt } = finding;
  const file = match?.claim.file ?? triage?.section.file ?? '';
  const claim = match?.claim.text ?? triage?.statement?.text ?? '';
  const isMerged =
    (id in state.declined || id in state.fixed) &&
    findCitation(manual, config, { file, claim, url: excerpt && permalink(excerpt) });
  if (!isMerged) return '';
  const cure = match
    ? `${open ? `#${open.number}` : 'A pull request'} proposes to put its marker back`
    : 'Undo the change by hand';
  return ` **It is already merged, so the manual cites it.** ${cure}.`;
}
