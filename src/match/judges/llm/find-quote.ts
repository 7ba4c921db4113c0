import type { Span } from '../../../manual/types';
import { PASSAGES } from '../../tuning';

/** Models retype white space and quotation marks, so a comparison leaves those out. */
const COMPARED = /[^\s"'‘’‚“”„«»]/gu;
/** A match that starts or ends at one of these joints would cut a word or a number in two, as "5%" does "-25%". */
const INSIDE_WORD = /(?<=[\p{L}\d])[\p{L}\d]|(?<=\d)(?:%|[.,]\d)|(?<=\d[.,]|(?<![\p{L}\d])[-+−.])\d/uy;

function cutsWord(text: string, offset: number): boolean {
  INSIDE_WORD.lastIndex = offset;
  return INSIDE_WORD.test(text);
}

/** Ends an overlong span after its last whole word that fits. */
function limited(text: string, { start, end }: Span): Span {
  if (end - start <= PASSAGES.longestQuote) return { start, end };
  const space = text.lastIndexOf(' ', start + PASSAGES.longestQuote);
  return { start, end: space > start ? space : start + PASSAGES.longestQuote };
}

/** Takes in the quotation marks that open or close the span, so that none is left without its partner. */
function withQuotationMarks(text: string, { start, end }: Span): Span {
  const isUnpaired = (text.slice(start, end).match(/["“”]/g) ?? []).length % 2 === 1;
  if (isUnpaired && /["”]/.test(text.charAt(end))) return { start, end: end + 1 };
  return isUnpaired && /["“]/.test(text.charAt(start - 1)) ? { start: start - 1, end } : { start, end };
}

/** Finds where a model's quote stands in a text, give or take white space and quotation marks. */
export function findQuote(text: string, quote: string): Span | undefined {
  if (!/[\p{L}\d]/u.test(quote)) return undefined;
  const wanted = quote.match(COMPARED)?.join('') ?? '';
  let compared = '';
  const offsets: number[] = [];
  for (const { 0: character, index } of text.matchAll(COMPARED)) {
    compared += character;
    for (let unit = 0; unit < character.length; unit++) offsets.push(index + unit);
  }
  const spans: Span[] = [];
  for (let at = compared.indexOf(wanted); at >= 0; at = compared.indexOf(wanted, at + 1))
    spans.push({ start: offsets[at] ?? 0, end: (offsets[at + wanted.length - 1] ?? 0) + 1 });
  const found = spans.find(({ start, end }) => !cutsWord(text, start) && !cutsWord(text, end));
  return found && limited(text, withQuotationMarks(text, found));
}
