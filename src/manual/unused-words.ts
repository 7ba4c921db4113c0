// Lists the places where a marker's word yields no claim, so that no note is ignored without a warning.
import { formsOf } from './notes/forms';
import { isTaskWord } from './notes/purpose';
import { wordPattern } from './notes/wording';
import type { ManualSettings } from './settings';
import type { LineRange, Manual, Page, Span } from './types';

export interface UnusedWord {
  file: string;
  line: number;
  word: string;
  reason:
    'work to do' | 'in code' | 'on a reference' | 'no statement to mark' | 'not in the form of a marker';
}

/** Returns a function that finds the span around an offset. It must be called with ascending offsets. */
function spanFinder<Each extends Span>(spans: readonly Each[]): (offset: number) => Each | undefined {
  const ordered = spans.toSorted((one, other) => one.start - other.start);
  let next = 0;
  return (offset) => {
    while ((ordered[next]?.end ?? Infinity) <= offset) next++;
    return (ordered[next]?.start ?? Infinity) <= offset ? ordered[next] : undefined;
  };
}

function unusedWordsOn(page: Page, pattern: RegExp): UnusedWord[] {
  const [placedAt, unusedAt] = [spanFinder(page.markers), spanFinder(page.unusedMarkers)];
  const found: UnusedWord[] = [];
  let [line, counted] = [1, 0];
  for (const { 0: word, index } of page.source.matchAll(pattern)) {
    const before = page.source.slice(counted, index).split('\n');
    [line, counted] = [line + before.length - 1, index];
    const [placed, unused] = [placedAt(index), unusedAt(index)];
    // In lower case, "todo" and "check" are ordinary words.
    const isOrdinary = isTaskWord(word) && word !== word.toUpperCase() && !placed && !unused;
    if (placed?.claim || isOrdinary) continue;
    const holds = ({ first, last }: LineRange): boolean => first <= line && line <= last;
    let reason: UnusedWord['reason'] = unused ? 'no statement to mark' : 'not in the form of a marker';
    if (placed) reason = 'on a reference';
    else if (unused?.listsWork) reason = 'work to do';
    else if (page.codeBlocks.some(holds) || (before.at(-1) ?? '').split('`').length % 2 === 0)
      reason = 'in code';
    found.push({ file: page.file, line, word, reason });
  }
  return found;
}

export function unusedWordsIn({ pages }: Manual, settings: ManualSettings): UnusedWord[] {
  const words = formsOf(settings).map((form) => wordPattern(form).source);
  const pattern = new RegExp([...new Set(words)].join('|'), 'gi');
  return pages.flatMap((page) => unusedWordsOn(page, pattern));
}

/** Returns the advice for a manual that yields no claim. */
export function noClaimAdvice(settings: ManualSettings): string {
  const examples = formsOf(settings).map(({ example }) => `"${example}"`);
  return `Mark a statement like ${examples.join(' or ')}, or set manual.markers to the manual's own forms.`;
}
