// Turns a judge's replacement of a whole statement into changes of single words in the page's source, so that
// the references, links, markup and line breaks between those words stay as they are.
import { diffArrays } from 'diff';
import type { Replacement } from '../ledger/types';
import { plainText } from '../manual/inline';
import type { Page } from '../manual/types';
import {
  codeBlockAt,
  lineAt,
  type LocatedToken,
  locateLines,
  locateStatement,
  skipClosingMarkup,
  type SourceToken,
  tokenizeSource,
} from './locate';
import type { Edit, Splice } from './types';

/** An edit that rewords a statement. */
export type Rewording = Edit & { wording: Replacement };

/** An old token, a new one, or a new one that stands where an old one stood. */
interface TokenPair {
  old: LocatedToken | undefined;
  fresh: SourceToken | undefined;
}

function pairTokens(olds: LocatedToken[], freshes: SourceToken[]): TokenPair[] {
  const pairs: TokenPair[] = [];
  const [oldsLeft, freshesLeft] = [[...olds], [...freshes]];
  let unpaired: TokenPair[] = [];
  const texts = (tokens: SourceToken[]): string[] => tokens.map(({ text }) => text);
  for (const { added, removed, count } of diffArrays(texts(olds), texts(freshes))) {
    for (let left = count; left > 0; left--) {
      const [old, fresh] = [added ? undefined : oldsLeft.shift(), removed ? undefined : freshesLeft.shift()];
      const vacant = added ? unpaired.shift() : undefined;
      if (vacant) vacant.fresh = fresh;
      else pairs.push({ old, fresh });
      unpaired = removed ? [...unpaired, ...pairs.slice(-1)] : added ? unpaired : [];
    }
  }
  return pairs;
}

/** Returns nothing where a token that must change is not spelled in the source as it is in the statement. */
function splicesOf(source: string, pairs: TokenPair[]): Splice[] | undefined {
  const splices: Splice[] = [];
  let end = pairs.find(({ old }) => old?.source)?.old?.source?.start ?? 0;
  for (const [index, { old, fresh }] of pairs.entries()) {
    const space = fresh?.space.replace(/\s*\n\s*/, ' ') ?? '';
    const [previous, next] = [pairs[index - 1], pairs.slice(index + 1).find((pair) => pair.old)?.old?.source];
    if (!old) {
      // New words follow the markup that closes round an unchanged word, and do not join its link or its code.
      const followsKept = previous?.old && previous.old.text === previous.fresh?.text;
      if (followsKept && (space || /^[,;:]$/.test(fresh?.text ?? '')))
        end = Math.min(skipClosingMarkup(source, end), next ? next.start - next.space.length : Infinity);
      splices.push({ start: end, end, text: space + (fresh?.text ?? '') });
      continue;
    }
    const [changesText, changesSpace] = [old.text !== fresh?.text, !old.space !== !space];
    const placed = old.source;
    end = placed?.end ?? end;
    if (!changesText && !changesSpace) continue;
    if (!placed || source.slice(placed.start, end) !== old.text) return undefined;
    // A line break before deleted words stays, and the space after them goes in its place.
    const kept = pairs.slice(index).find((pair) => pair.fresh)?.old?.source;
    const spaced = !fresh && placed.space.includes('\n') && kept?.space === ' ' ? kept : placed;
    if (changesSpace)
      splices.push({ start: spaced.start - spaced.space.length, end: spaced.start, text: space });
    if (changesText) splices.push({ start: placed.start, end, text: fresh?.text ?? '' });
  }
  return splices;
}

/** Tests whether a replacement changes the number of a row's cells, or brings markup such as a link or a tag. */
function changesStructure(olds: SourceToken[], freshes: SourceToken[]): boolean {
  const bars = (tokens: SourceToken[]): number => tokens.filter(({ text }) => text === '|').length;
  const isNew = ({ kind, text }: SourceToken): boolean =>
    kind === 'hidden' && !olds.some((old) => old.text === text);
  return bars(olds) !== bars(freshes) || freshes.some(isNew);
}

/**
 * Makes the edit that applies a replacement to the statement near a line. There is none where the statement has
 * changed since it was judged, or where the replacement is no mere change of words.
 * @param isMarkdown whether the replacement is Markdown, as a language model's always is, or plain text
 */
export function replacementEdit(
  page: Page,
  line: number,
  { from, to }: Replacement,
  isMarkdown: boolean,
): Rewording | undefined {
  const olds = locateStatement(page, from, line) ?? locateLines(page, from, line);
  const freshes = tokenizeSource(to.trim());
  const start = olds?.find(({ source }) => source)?.source?.start;
  if (!olds || start === undefined || freshes.length === 0) return undefined;
  const inCode = codeBlockAt(page, lineAt(page.source, start));
  const addsLines = to.trim().split('\n').length > from.trim().split('\n').length;
  if (inCode ? addsLines : changesStructure(olds, freshes)) return undefined;
  const splices = splicesOf(page.source, pairTokens(olds, freshes));
  const shown = (text: string): string =>
    (isMarkdown && !inCode ? plainText(text).replace(/^\| | \|$/gm, '') : text).replace(/\s+/g, ' ').trim();
  const wording = { from: shown(from), to: shown(to) };
  return splices?.length ? { page, splices, wording, statementAt: start } : undefined;
}
