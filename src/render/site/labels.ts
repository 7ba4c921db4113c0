import type { Status } from './entries';

/** What each status is called, and the line that explains it under its heading. */
export const STATUS_WORDS: Record<Status, { label: string; meaning: string }> = {
  contradicts: {
    label: 'May be contradicted',
    meaning: 'A source seems to say otherwise. Read these first.',
  },
  changed: { label: 'Changed later', meaning: "A source says otherwise of a version after the manual's." },
  supports: { label: 'Supported', meaning: 'A source seems to agree, and none to disagree.' },
  related: { label: 'Discussed', meaning: 'A source bears on the claim, but takes no clear side.' },
  possible: { label: 'Possible evidence', meaning: 'Only Low matches, which count for no coverage.' },
  none: { label: 'No evidence yet', meaning: 'Nothing that was read bears on these.' },
  former: {
    label: 'Former claims',
    meaning:
      'Since cited, reworded or removed, or no longer on a watched issue. Each is shown as it read then.',
  },
  triage: {
    label: 'Other findings',
    meaning: 'They bear on a section of the manual, but on no marked claim.',
  },
};

/** The statuses that a High or Medium match gives. */
export const COVERED: readonly Status[] = ['contradicts', 'changed', 'supports', 'related'];

export function figure(count: number): string {
  return count.toLocaleString('en');
}
