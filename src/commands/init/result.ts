import { jsonLine } from '../../base/json';
import { oneLine } from '../../base/safe-text';
import type { FileChange } from './plan';
import { describeSurvey, type RepositorySurvey } from './project';

interface InitResult {
  /** There is no survey if the configuration existed already, or is the preset. */
  found: RepositorySurvey | undefined;
  changes: readonly FileChange[];
  advice: readonly string[];
  steps: readonly string[];
  dryRun: boolean;
}

const PLANNED = { written: 'Would write', updated: 'Would update', removed: 'Would remove' };
const DONE = { written: 'Wrote', updated: 'Updated', removed: 'Removed' };

function lineOf({ path, outcome, note }: FileChange, dryRun: boolean): string {
  const verb = outcome === 'same' || outcome === 'kept' ? 'Kept' : (dryRun ? PLANNED : DONE)[outcome];
  const line = `${verb} ${path}${outcome === 'kept' ? ', which differs' : ''}`;
  return note ? `${line}. ${note}` : line;
}

export function formatResult({ found, changes, advice, steps, dryRun }: InitResult): string {
  return [
    ...(found ? [...describeSurvey(found), ''] : []),
    ...changes.map((change) => lineOf(change, dryRun)),
    '',
    ...(advice.length > 0 ? ['Notes:', ...advice.map((line) => `- ${line}`), ''] : []),
    'Next:',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
  ]
    .map(oneLine)
    .join('\n');
}

export function formatResultAsJson({ found, changes, advice, steps, dryRun }: InitResult): string {
  const pathsThat = (...outcomes: FileChange['outcome'][]): string[] =>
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
    advice,
    next: steps,
  });
}
