// Sorts the wanted findings into series of pull requests, and gives each series its branch.
import { posix } from 'node:path';
import { groupBy } from '../../../base/lists';
import { isOfficial } from '../../../ledger/finding';
import type { Finding } from '../../../ledger/types';
import type { PullKind } from '../../../render/markdown/settle/pull-marks';
import type { SettleState } from '../../../state/settle';
import type { SeriesInputs, Series, WantedChange } from './types';
import { isRolling, wantedCitations, wantedCorrections, wantedRetractions } from './wanted';

const OTHER_BRANCH = /(?:^|\/)(?:(corrections|retractions)|(notes)-v[\w.]+|(fix)-[0-9a-f]{10})(?:-\d+)?$/;

/** Returns what a branch of the monitor's is for. Only that of the citations has a name that the user chooses. */
export function kindOfBranch(name: string): PullKind {
  return (OTHER_BRANCH.exec(name)?.slice(1).find(Boolean) as PullKind | undefined) ?? 'citations';
}

/**
 * Lists the branches that a series has had, and then one more. A branch whose pull request a person has closed is
 * never moved again, since GitHub could then not reopen it. The series goes on in NAME-2, NAME-3 and so on.
 */
export function branchesOf(name: string, proposals: SettleState['proposals']): string[] {
  const names = [name];
  while (proposals[names.at(-1) ?? '']) names.push(`${name}-${names.length + 1}`);
  return names;
}

/** Puts a series on its newest open branch, or else on its first free one. A reopened one keeps its own findings. */
function onBranches(series: Omit<Series, 'branch'>, state: SettleState): Series[] {
  const names = branchesOf(series.name, state.proposals);
  const reopened = names.filter((name) => state.proposals[name]?.open);
  const current = reopened.pop() ?? names.find((name) => !state.proposals[name]?.closed) ?? series.name;
  const holder = ({ finding }: WantedChange): string | undefined =>
    reopened.find((name) =>
      state.proposals[name]?.built?.entries.some((entry) => entry.finding === finding.id),
    );
  const held = groupBy(series.wanted, (wanted) => holder(wanted) ?? current);
  return [
    { ...series, branch: current, wanted: held.get(current) ?? [] },
    ...reopened.map((branch) => ({ ...series, branch, wanted: held.get(branch) ?? [], doubts: [] })),
  ];
}

/** Spells a version for a branch's name, so that 3, 3.0 and 3.0.0 share one. */
function versionSlug({ version = '' }: Finding): string {
  return version
    .replace(/^([\d.]+?)(?:\.0)+(?![\d.])/, '$1')
    .replace(/^\d+(?![\d.])/, '$&.0')
    .replace(/[^\w.]+/g, '_');
}

/** Lists what a language model found in a later version's posts that the manual lacks. */
function newsOf({ ledger }: SeriesInputs, slug: string): Finding[] {
  return [...ledger.findings.values()].filter(
    (finding) =>
      finding.judge === 'llm' &&
      finding.triage &&
      !finding.triage.statement &&
      isOfficial(finding) &&
      versionSlug(finding) === slug &&
      !ledger.exclusionOf(finding),
  );
}

/** Lists the pull requests that should exist, each with its branch and the changes that it should hold. */
export function wantedSeries(inputs: SeriesInputs): Series[] {
  const { config, state } = inputs;
  // The other branches stand beside that of the citations, since git allows no branch below another.
  const beside = (name: string): string => posix.join(posix.dirname(config.settle.branch), name);
  const corrections = wantedCorrections(inputs);
  const byName = groupBy(corrections, ({ finding, askedAs }) => {
    const own = beside(`fix-${askedAs ?? ''}`);
    const hasOwn = branchesOf(own, state.proposals).some((name) => state.proposals[name]?.open);
    if (askedAs && (hasOwn || !isRolling(finding, inputs))) return own;
    return beside(finding.laterVersion ? `notes-v${versionSlug(finding)}` : 'corrections');
  });
  const citations = config.settle.pull_requests ? wantedCitations(inputs, corrections) : { wanted: [] };
  const retractions = wantedRetractions(inputs);
  const all: Omit<Series, 'branch'>[] = [
    { kind: 'citations', name: config.settle.branch, ...citations },
    ...(retractions[0]
      ? [{ kind: 'retractions', name: beside('retractions'), wanted: retractions } as const]
      : []),
    ...[...byName].map(([name, wanted]) => {
      const first = wanted[0]?.finding;
      // What a later version changes is never written over the statement, even in a pull request of its own.
      const kind = first?.laterVersion ? 'notes' : kindOfBranch(name);
      return {
        kind,
        name,
        wanted,
        news: first && kindOfBranch(name) === 'notes' ? newsOf(inputs, versionSlug(first)) : [],
      };
    }),
  ];
  return all.flatMap((series) => onBranches(series, state));
}
