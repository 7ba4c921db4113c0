// Renders the title and the body of each kind of pull request, around items that are already rendered.
import { groupBy } from '../../../base/lists';
import { escapeText, inertText, link, shorten } from '../../../base/safe-text';
import { versionName } from '../../../base/versions';
import { counted } from '../../../base/words';
import type { Change } from '../../../edit/types';
import type { PullText } from '../../../github/pulls';
import { lineLink } from '../wording';
import { block } from './block';
import { type PullItem, shown, withoutRepeatedQuote } from './pull-items';
import { NEEDS_WORDING, type PullKind } from './pull-marks';

const MAX_PLACE_SHOWN = 200;
const MAX_PART_OF_TITLE = 100;

const HOW_TO_DECLINE = 'untick it, and **merge only once it has left this list**';
const BY_WORDS =
  '**Read each change that was found by words alone against its quote.** Matching words cannot show that a quote says all that the manual does, or that it still holds.';
const DOUBTS_OPENING =
  '## In doubt\n\nThese claims have support, but also a reason for doubt, so they are **not in the diff**. Tick one to add it, and merge only once it has moved up into the list. Leaving one unticked does not decline it.';
const NEWS_OPENING =
  '## Changes that the manual lacks\n\nThese are **not in the diff**. Write them into their sections, or drop one with `/monitor dismiss ID`.';

export const NOTHING_LEFT = 'Nothing is left to change here, so the monitor has closed this pull request.';

/** This body fits in an address. It closes no issue, since the branch may have changed by the time it is used. */
export const FORM_BODY = block(
  'pull',
  'form',
  "The monitor's next run lists the claims and their sources here.",
);

/** Names a correction in plain text. */
export function correctionName({ file, replaced }: Pick<Change, 'file' | 'replaced'>): string {
  const what = replaced ? shorten(`${replaced.from} to ${replaced.to}`, MAX_PART_OF_TITLE) : 'a statement';
  return `${what} in ${shorten(file, MAX_PART_OF_TITLE)}`;
}

function titleAndOpening(
  kind: PullKind,
  { finding, change }: PullItem,
  count: number,
): [string, ...string[]] {
  const version = versionName(finding.version ?? '');
  const declining = `To leave one out, ${HOW_TO_DECLINE}. In a comment, \`/monitor wrong ID\` rejects the evidence itself, and \`/monitor fix ID\` adds a change or brings one back.`;
  switch (kind) {
    case 'citations':
      return [
        `Cite sources for ${counted(count, 'claim')}`,
        'Each claim below loses its marker and gains a reference. Read it against its quote, then merge, and its issue gets the credit.',
        `To leave a claim out, ${HOW_TO_DECLINE}. In a comment, \`/monitor wrong ID\` rejects the evidence itself, and \`/monitor cite ID\` adds a claim or brings one back.`,
      ];
    case 'corrections':
      return [
        `Correct ${counted(count, 'statement')}`,
        'Each statement below is changed to agree with a post, and cites it. Read each change against its quote, then merge.',
        declining,
      ];
    case 'notes':
      return [
        `Add ${counted(count, 'note')} for ${version}`,
        `${escapeText(version)} is later than the manual's version, so each statement below stays as it is, and gets a note beneath it that cites the post. Read each note against its quote, then merge.`,
        declining,
      ];
    case 'retractions':
      return [
        `Put back ${counted(count, 'marker')}`,
        `A maintainer called the evidence for each claim below wrong, but its citation was merged. Each gets its marker back in place of the reference. **Reopen its issue if that is closed.** To keep a citation, ${HOW_TO_DECLINE}.`,
      ];
    case 'fix':
      return change.replaced
        ? [
            `Correct ${correctionName(change)}`,
            `This changes **${shown(change.replaced.from)}** to **${shown(change.replaced.to)}** and cites the source, as a maintainer asked.`,
          ]
        : [
            `${NEEDS_WORDING}: ${correctionName(change)}`,
            '**This is not finished.** No safe replacement was found, so it only adds the reference. **The sentence is yours to word:** edit it on this branch, and take out its marker if it has one, before you merge.',
          ];
  }
}

function otherPlaces({ change: { elsewhere = [], replaced, finding }, presenter }: PullItem): string[] {
  if (elsewhere.length === 0) return [];
  const old = replaced?.from ?? finding.conflict?.manual;
  const lines = elsewhere.map(
    (place) => `- ${lineLink(place, presenter)}: ${escapeText(shorten(place.text, MAX_PLACE_SHOWN))}`,
  );
  const value = old ? `**${shown(old)}**` : 'the old value';
  return [`The manual gives ${value} in other places too, which are left as they are:`, lines.join('\n')];
}

function groupedByPost(items: readonly (PullItem & { text: string })[]): string[] {
  const posts = groupBy(items, ({ finding }) => `${finding.source} ${finding.item}`);
  return [...posts.values()].flatMap((group) =>
    group.map(({ text, finding: { excerpt, withheld } }, index) => {
      const heading = `### ${link((!withheld && excerpt.title) || 'A post', excerpt.url)}`;
      const above = group[index - 1];
      return above ? withoutRepeatedQuote(text, above) : `${heading}\n\n${text}`;
    }),
  );
}

/**
 * @param rest.appendix the claims in doubt, or the changes that the manual lacks, of which `omitted` more did not fit
 * @param rest.waiting how many more changes are ready
 */
export function renderPull(
  kind: PullKind,
  items: readonly (PullItem & { text: string })[],
  rest: { appendix: readonly string[]; omitted: number; waiting: number; closes: readonly number[] },
): PullText {
  const { appendix, omitted, waiting, closes } = rest;
  const [title = '', ...opening] = items[0] ? titleAndOpening(kind, items[0], items.length) : [];
  const isByWords =
    kind !== 'retractions' && items.some(({ finding }) => (finding.judge ?? 'words') === 'words');
  const paragraphs = [
    opening,
    isByWords && BY_WORDS,
    kind === 'corrections' || kind === 'notes' ? groupedByPost(items) : items.map(({ text }) => text),
    items.flatMap(otherPlaces),
    waiting > 0 &&
      `Ready to follow after the merge: ${counted(waiting, kind === 'citations' ? 'more claim' : 'more change')}.`,
    closes.length > 0 && [
      `No other marker points to ${closes.length === 1 ? 'this issue' : 'these issues'}:`,
      closes.map((issue) => `Closes #${issue}`).join('\n'),
    ],
    appendix.length > 0 && [kind === 'citations' ? DOUBTS_OPENING : NEWS_OPENING, ...appendix],
    omitted > 0 && `${omitted} more did not fit here. The digests and the report page have them.`,
  ];
  return { title: inertText(title), body: paragraphs.flat().filter(Boolean).join('\n\n') };
}
