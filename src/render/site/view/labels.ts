/** The lists that need a person come first. */
export const STANDING_LISTS = ['disputed', 'changed', 'ready', 'weak', 'unclear', 'open'] as const;

/** The overview shows the top of each of these. */
export const OVERVIEW_LISTS = ['waiting', ...STANDING_LISTS, 'former', 'other'] as const;

export type List = (typeof OVERVIEW_LISTS)[number] | 'findings';

/** Each list has a name, and a line under its heading that explains it. */
export const LIST_WORDS: Record<List, { label: string; meaning: string }> = {
  waiting: {
    label: 'Waiting for a decision',
    meaning: 'Likely conflicts come first, then the rest by score.',
  },
  disputed: { label: 'Disputed', meaning: 'A source says otherwise, and no better one agrees.' },
  changed: { label: 'Changed later', meaning: "A source says otherwise of a version after the manual's." },
  ready: { label: 'Ready to cite', meaning: 'A good source agrees, or enough independent authors do.' },
  weak: { label: 'Weak support', meaning: 'Some support, but not enough to cite.' },
  unclear: { label: 'No clear side', meaning: 'A source bears on these, but neither agrees nor disagrees.' },
  open: {
    label: 'No evidence yet',
    meaning: 'Those with a finding of low confidence come first.',
  },
  former: {
    label: 'Former claims',
    meaning:
      'Since cited, changed or removed, or no longer on a watched issue. Each is shown as it read then.',
  },
  other: { label: 'Other findings', meaning: 'They bear on no claim, and no longer wait for a decision.' },
  findings: { label: 'All findings', meaning: 'The newest first.' },
};

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
