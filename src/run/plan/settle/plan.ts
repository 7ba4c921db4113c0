import { dueChecklists } from './checklists';
import { dueCredits } from './credits';
import { planPulls } from './pulls';
import type { SettlePlan, SettleSituation } from './types';

/** Plans the pull requests, and finds the credits and checklists that are due. */
export function planSettling(situation: SettleSituation): SettlePlan {
  const { config, base, today, read } = situation;
  const state = structuredClone(situation.state);
  const [credits, checklists] = [
    dueCredits(situation),
    config.settle.checklists ? dueChecklists(situation) : [],
  ];
  const plan: SettlePlan = { situation, state, pulls: [], credits, checklists, warnings: [] };
  if (base) planPulls(plan, base);
  else if (config.settle.pull_requests || config.settle.corrections)
    plan.warnings.push(
      "The manual's pages are not on the default branch, so no pull request can change them. Check manual.path, or switch settle.pull_requests off.",
    );
  // Until its write is confirmed, an issue may have either the old checklist or the new one.
  for (const { issue } of checklists) state.checklists[issue] = '';
  if (plan.pulls.length + credits.length + checklists.length > 0)
    state.plannedBy = [today, ...read].join(' ');
  return plan;
}
