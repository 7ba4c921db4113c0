import { jsonLine } from '../../base/json';
import { oneLine } from '../../base/safe-text';
import type { Change } from './plan';
import { describeSurvey, type Survey } from './project';

export interface InitResult {
  /** Absent where the configuration was there already, or is the preset. */
  found: Survey | undefined;
  changes: readonly Change[];
  steps: readonly string[];
  dryRun: boolean;
}

const VERBS: Record<Change['outcome'], [done: string, planned: string]> = {
  written: ['Wrote', 'Would write'],
  updated: ['Updated', 'Would update'],
  removed: ['Removed', 'Would remove'],
  same: ['Kept', 'Kept'],
  kept: ['Kept', 'Kept'],
};

function lineOf({ path, outcome, note }: Change, dryRun: boolean): string {
  const line = `${VERBS[outcome][dryRun ? 1 : 0]} ${path}${outcome === 'kept' ? ', which differs' : ''}`;
  return note ? `${line}. ${note}` : line;
}

export function describe({ found, changes, steps, dryRun }: InitResult): string {
  return [
    ...(found ? [...describeSurvey(found), ''] : []),
    ...changes.map((change) => lineOf(change, dryRun)),
    '',
    'Next:',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
  ]
    .map(oneLine)
    .join('\n');
}

export function asJson({ found, changes, steps, dryRun }: InitResult): string {
  const pathsThat = (...outcomes: Change['outcome'][]): string[] =>
    changes.filter(({ outcome }) => outcomes.includes(outcome)).map(({ path }) => path);
  return jsonLine({
    dryRun,
    written: pathsThat('written'),
    updated: pathsThat('updated'),
    removed: pathsThat('removed'),
    kept: pathsThat('same', 'kept'),
    differing: pathsThat('kept'),
    notes: Object.fromEntries(changes.flatMap(({ path, note }) => (note ? [[path, note]] : []))),
    markers: found?.forms,
    citation: found?.citation.inText,
    next: steps,
  });
}
