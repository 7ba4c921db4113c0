// Whether `/monitor cite` or `/monitor fix` can be carried out, and what the maintainer is told.
import { SetupError } from '../../base/errors';
import { escapeText } from '../../base/safe-text';
import { isReadable } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Finding } from '../../ledger/types';
import { asCorrection, isConflict } from '../../ledger/urgency';
import type { Manual } from '../../manual/types';
import { planCorrection } from '../../edit/correct';
import type { Config } from '../config/schema';
import { citedFinding } from '../presenter';
import { asCited, standingWith } from './wanted';

export interface SettleAnswer {
  /** Whether the decision is to be recorded. */
  ok: boolean;
  /** Markdown. */
  text: string;
}

interface Circumstances {
  ledger: Ledger;
  manual: Manual;
  config: Config;
}

const VOID_REASONS = {
  rejected: 'it was dismissed, or called wrong.',
  superseded: 'its post has been edited or judged again since.',
  gone: 'its claim has left the manual, or is cited already.',
  changed: 'its claim has changed. Ask again after the next daily run has judged it anew.',
};

const refusal = (text: string): SettleAnswer => ({ ok: false, text });

/** Words that may not be stored are to be had only in a run of their source. */
const whenReadable = (finding: Finding): string =>
  isReadable(finding) ? '' : ` when ${escapeText(finding.source)} is next read`;

function citeAnswer(finding: Finding, { ledger, config }: Circumstances): SettleAnswer {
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

function fixAnswer(finding: Finding, { manual, config }: Circumstances): SettleAnswer {
  if (!isConflict(finding) && !finding.triage?.statement)
    return refusal('not corrected: it contradicts nothing in the manual.');
  if (!isReadable(finding))
    return { ok: true, text: `gets a pull request of its own${whenReadable(finding)}.` };
  try {
    planCorrection(citedFinding(finding, config), manual, config);
    return { ok: true, text: 'gets a pull request of its own.' };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return refusal(`not corrected. ${escapeText(error.message)}`);
  }
}

export function settleAnswer(action: 'cite' | 'fix', named: Finding, now: Circumstances): SettleAnswer {
  if (!now.config.settle.pull_requests)
    return refusal(
      `not done: pull requests are off. Set \`settle.pull_requests: true\`, or run \`aurora-monitor ${action} ${named.id}\` in a checkout.`,
    );
  const finding = action === 'cite' ? asCited(named, now.ledger) : asCorrection(named);
  const why = now.ledger.exclusionOf(finding);
  if (why) return refusal(`not done: ${VOID_REASONS[why]}`);
  return action === 'cite' ? citeAnswer(finding, now) : fixAnswer(finding, now);
}
