// Finds the version that a title or a passage names.
import { allMatches } from '../../base/lists';
import { NUMBER_WORDS } from '../../base/quantity/number-words';
import { compareVersions, isSameSeries, SERIES, VERSION_STAGE, VERSION_SUFFIX } from '../../base/versions';

/** Captures some numbers with the stage that may follow them, unless they are the start of a longer figure. */
const whole = (numbers: string, stage = VERSION_STAGE): string =>
  String.raw`(${numbers}(?:${stage})?)(?![.,]?\d|%)`;
const NUMBER = whole(String.raw`(?:\d{1,2}|20\d\d)\.\d{1,2}(?:\.\d{1,3})?`);
const AFTER_LABEL = whole(String.raw`\d{1,4}(?:\.\d{1,5}){1,3}`, VERSION_SUFFIX);
const THREE_PARTS = whole(String.raw`\d{1,2}\.\d{1,2}\.\d{1,2}`, VERSION_SUFFIX);
// A lone number needs a plain label. "Version 2 of my cruiser" and "a V2-class hull" name no release.
const MAJOR = String.raw`${whole(String.raw`(?:\d{1,2}|20\d\d)`)}(?![\w-]| of\b)`;
// A bare "2.8" is a version only where the words around it say so, and no unit follows.
const NO_UNIT = String.raw`(?=$|[^\w\s]|\s+(?:[^\w\s]|(?:the|an?|you|we|i|it|they|there|this|and|is|are|now|all|but)\b))`;
const VERSION = new RegExp(
  [
    String.raw`\b(?:v\.?|ver\.? ?|(?:version|patch|release|update) )${AFTER_LABEL}`,
    String.raw`(?<![\w/-])(?:v|version )${MAJOR}`,
    String.raw`(?<![\w.§]|(?:section|chapter|appendix|see) )${THREE_PARTS}`,
    String.raw`\b(?:since|as of|until|running|playing|(?:updated?|upgraded?|updating|upgrading|switched|switching|over) to) ${NUMBER}(?! ?(?:x|k|m|km|tons?|million|billion|seconds?|minutes?|hours?|days?|years?)\b)`,
    String.raw`\bin ${NUMBER}${NO_UNIT}`,
    String.raw`(?<![\w.,])${NUMBER} (?:game|campaign|patch|update|release|install|change\w*|made|added|removed)\b`,
    String.raw`^\W{0,3}${NUMBER}(?: ?[-–—:\]]| \(\d{4}-|$)`,
  ].join('|'),
  'gi',
);

/**
 * Matches the words before the version of another thing: a kind of software, as in "driver version 2.6", or whatever
 * is named as a requirement, as in "needs Lua 5.4.1".
 */
const OF_ANOTHER_THING = new RegExp(
  String.raw`\b(?:runtime|driver|framework|library|compiler|interpreter|firmware|kernel|browser|sdk|api|protocol|schema|format|plugin|mod|` +
    String.raw`(?:needs?|requires?|depends? on|built (?:with|on)) (?:(?:the|an?|at least) )*(?!(?:at|least|the|an?|to|in|game|latest|new|version|patch)\b)[\w.#+-]+) $`,
  'i',
);
const LONGEST_LEAD = 60;

const DIGIT = `(?:oh|${[...NUMBER_WORDS.keys()].slice(0, 20).join('|')})`;
const SPOKEN = new RegExp(String.raw`\b${DIGIT}(?: point ${DIGIT}){1,2}\b`, 'g');

/** Turns a spoken version, as captions write it, into digits. */
function inDigits(spoken: string): string {
  const digits = spoken
    .split(' point ')
    .map((word) => NUMBER_WORDS.get(word) ?? 0)
    .join('.');
  // Nobody says "three point oh" of a quantity.
  return spoken.endsWith(' oh') ? `v${digits}` : digits;
}

/** Returns the latest version that a text names, since a text that compares two is about the newer one. */
export function versionIn(text: string): string | undefined {
  const written = text.includes(' point ') ? text.replace(SPOKEN, inDigits) : text;
  if (!/\d\.\d|(?:v|version )\d/i.test(written)) return undefined;
  const isOwn = ({ 0: found, index }: RegExpExecArray): boolean =>
    !/^[v\d]/i.test(found) || !OF_ANOTHER_THING.test(written.slice(Math.max(0, index - LONGEST_LEAD), index));
  const named = allMatches(VERSION, written)
    .filter(isOwn)
    .map((match) => match.slice(1).join(''));
  return named.sort(compareVersions).at(-1);
}

/** Matches a line that is a version's heading, which may go on with a date or a name. A list item is none. */
const VERSION_HEADING = new RegExp(
  String.raw`^(?:#{1,6} )?[*[]{0,3}(?:(?:v|(?:version|patch|release|update) v?|(?<=# \[?)(?=\d+\.\d+(?:\.\d|\]|$| [-–—(]+ ?\d{4}))|(?=\d+\.\d+\.\d))(\d{1,4}(?:\.\d{1,5}){1,3}(?:${VERSION_SUFFIX})?)|(?:v|version )(\d{1,4})|(?<=# )(${SERIES} \d{1,6}(?:${VERSION_SUFFIX})?))[*\]:]{0,4}(?: [-–—([].{0,40}(?<![.!?])| changes| notes)?$`,
  'gim',
);

/**
 * Returns the offset and the version of each section of a text that holds the notes of several versions.
 * @param own the version of the whole text. In a post about 2.0, "Update 1" and "Update 2" are only edits.
 */
export function versionSections(text: string, own?: string): { start: number; version: string }[] {
  const sections = allMatches(VERSION_HEADING, text)
    .map((match) => ({ start: match.index, version: match.slice(1).join('') }))
    .filter(({ version }) => own === undefined || isSameSeries(version, own));
  return sections.length > 1 ? sections : [];
}
