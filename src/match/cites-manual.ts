// One of the two checks outside the judges: a post that only repeats the manual is no evidence for it.
import type { Span } from '../manual/types';

const ADDRESS = /https?:\/\/\S+/gi;
const CITING =
  /\b(?:(?:manual|handbook) (?:says|states|claims|reads|has it|puts it)|(?:according to|from|quoting|per|in) the (?:[\w-]+ )?manual\b(?! \w*(?:mode|control|setting|option|override))|\(unverified\b)/i;

const bare = (address: string): string => address.toLowerCase().replace(/^https?:\/\/(www\.)?/, '');

/** With no addresses configured, the word "manual" in an address has to do. */
export function isManualAddress(address: string, urls: readonly string[]): boolean {
  return urls.length > 0 ? urls.some((url) => bare(address).startsWith(bare(url))) : /manual/i.test(address);
}

/** This quick test is false for most text, which then needs no closer look. */
export const mayCite = (text: string): boolean => /manual|handbook|unverified|http/i.test(text);

/** A citation is looked for within this many characters of a passage. */
const CITATION_REACH = 300;

/** Whether a passage, or the text beside it, names the manual as its source or links to it. */
export function citesManual(text: string, { start, end }: Span, urls: readonly string[]): boolean {
  const before = text.slice(Math.max(0, start - CITATION_REACH), start);
  const after = text.slice(end, end + CITATION_REACH);
  if (!mayCite(before + text.slice(start, end) + after)) return false;
  // A line that leads in, or a link on the next line, belongs to the passage too.
  const lead = /(?:^|\n)([^\n]*(?::|https?:\S*)\s*\n)?[^\n]*$/.exec(before)?.[0] ?? '';
  const trail = /^[^\n]*(?:\s*[^\n]{0,20}https?:\S*)?/.exec(after)?.[0] ?? '';
  const near = lead + text.slice(start, end) + trail;
  return CITING.test(near) || (near.match(ADDRESS) ?? []).some((address) => isManualAddress(address, urls));
}
