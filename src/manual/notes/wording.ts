// Reads what a marker says: its word, its issues and its remark.
import { escapeRegExp } from '../markers';
import type { Marker, MarkerForm } from '../types';

/** A marker as its form's finder gives it. The rest follows from its span. */
export type FoundMarker = Omit<Marker, 'line' | 'form' | 'raw'>;

export function phraseOf({ word }: MarkerForm): string {
  return escapeRegExp(word).replace(/\s+/g, '\\s{1,20}');
}

export function wordPattern(form: MarkerForm): RegExp {
  return new RegExp(`(?<![a-z])${phraseOf(form)}(?![a-z])`, 'gi');
}

/** Finds the word at the start of a text, after any emphasis or symbol. */
export function leadingWordPattern(form: MarkerForm): RegExp {
  return new RegExp(
    String.raw`^[\s*_@\u2190-\u2bff\ud800-\udfff\ufe0f]{0,9}${phraseOf(form)}(?![a-z])[*_]{0,3}`,
    'i',
  );
}

/** Matches the first run of issue numbers, bare or linked. A number further on is part of the remark. */
function issuesPattern(prefix: string): RegExp {
  // The prefix must not be the end of a word, nor an anchor in a link.
  const apart = /^[\w#]/.test(prefix) ? String.raw`(?<![\w/&]|\]\()` : '';
  const number = String.raw`${apart}\\?${escapeRegExp(prefix)} ?\d{1,9}(?!\w|-\w)`;
  const address = String.raw`<?https?://[^\s()]{1,200}/issues/\d{1,9}>?`;
  const one = String.raw`(?:\[${number}\](?:\([^\s()]{0,300}\))?|${number}|${address})`;
  return new RegExp(String.raw`${one}(?:(?:[\s,;/&+—–-]|and){0,8}${one}){0,20}`, 'i');
}

function numbersIn(run: string): number[] {
  const bare = run.replace(/\]\([^\s()]*\)/g, ' ').replace(/https?:\/\/\S{1,200}?\/issues\//g, ' ');
  return [...new Set((bare.match(/\d+/g) ?? []).map(Number))].filter((issue) => issue > 0);
}

/** Returns a function that reads the text inside a marker. `target` is where the marker links to. */
export function wordingReader(
  form: MarkerForm,
): (text: string, target?: string) => Pick<Marker, 'issues' | 'remark'> {
  const leadingWord = leadingWordPattern(form);
  const issueRun = issuesPattern(form.issuePrefix);
  return (text, target = '') => {
    const body = text.replace(/\n[ \t>]*/g, ' ');
    const run = issueRun.exec(`${body} ${target}`)?.[0] ?? '';
    const remark = body
      .replace(run, '')
      .replace(leadingWord, '')
      // This removes the note's owner, as in "TODO(ann):", and the end of a label's emphasis.
      .replace(/^(?:\([^()]{0,60}\)[*_]{0,3})?(?::[*_]{1,3}(?=\s))?/, '')
      .replace(/\s+/g, ' ')
      .replace(/(?:[—–]|--) ?(?=[—–]|--)/g, '')
      .replace(/^ ?\(\)/, '')
      .replace(/^[ ,;:|—–-]+|[ ,;:|—–-]{1,9}$/g, '');
    return { issues: numbersIn(run), remark };
  };
}
