// Reads the version and the date in the title of a release or a topic.
import { parseDay } from '../../base/dates';
import { SERIES, VERSION_SUFFIX } from '../../base/versions';

export interface ReleaseLabel {
  /** The words before the version, such as a package's name, without "Version", "Release" and the like. */
  name: string;
  version: string | undefined;
  /** The date, as YYYY-MM-DD. It is absent if the label has none, or one that could mean two days. */
  date: string | undefined;
  hasDate: boolean;
  /** True if a "v", a word such as "Patch" or a third part shows that the number is a version. */
  isExplicit: boolean;
  /** True if the words run on after the version, as in "Python 3.7 is no longer supported". */
  runsOn: boolean;
}

const LONGEST_LABEL = 300;
const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|(?:octo|novem|decem)ber|oct|nov|dec)\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
const DATE = new RegExp(
  String.raw`(?<![\w.])(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{2,4}|\d\d\.\d\d\.20\d\d|\d{4}\.\d\d\.\d\d(?=[\s,:–—-]+(?:version |v)\d)|(?:${DAY}(?: of)?[ -])?${MONTH}(?: ${DAY})?,?[ -]\d{4})(?![\d.]\d)`,
  'i',
);
const KEYWORD = String.raw`\b(?:versions?|ver|releases?|released|patch|update|hotfix|changes|changelog|notes|what.s new|new in)\b`;
const VERSION = new RegExp(
  String.raw`(?<![\p{L}\d.])(v\.? ?)?((?:\d{1,9}(?:\.\d{1,9}){1,5}|(?<=\b(?:v|version |release ))\d{1,4}(?![\w.-]\w))(?:${VERSION_SUFFIX})?)(?![\d%])[\w.+-]*`,
  'iu',
);
/** Matches "Update 9", but neither the newsletter "Weekly Update 9" nor the advice "Build 3 carriers". */
const NUMBERED_RELEASE = new RegExp(
  String.raw`(?<!(?:dev|development|ly|status|progress|community|\bmy .*) )\b()(${SERIES} \d{1,6}(?:${VERSION_SUFFIX})?)(?=$|[:\])]| [^\p{L}\d]| ${KEYWORD}| is (?:out|live))`,
  'iu',
);
/** Matches the start of a range such as "v1.0 to v3.0", whose notes are those of its end. */
const RANGE_START = /\bv?\d+\.\d[\w.-]* ?(?:to|->|→) ?(?=v\d)|\d+\.\d[\w.-]* ?(?:to|->|→) ?(?=\d+\.\d)/i;
/** Matches a keyword next to the NUL that stands in for the version. */
const KEYWORD_BESIDE = new RegExp(String.raw`${KEYWORD}\W*\0|\0\W*${KEYWORD}`, 'i');
const FILLER = new RegExp(String.raw`${KEYWORD}|\b(?:in|for|of|on)\b|[^\p{L}\d@/\s_-]`, 'giu');
const ENDS_THERE = new RegExp(
  String.raw`^\s*(?:$|[^\p{L}\d\s]|${KEYWORD}|(?:alpha|beta|final|stable|lts|unreleased)\b)`,
  'iu',
);

export function parseReleaseLabel(label: string): ReleaseLabel {
  const short = label.slice(0, LONGEST_LABEL);
  const typedDate = DATE.exec(short)?.[0];
  const text = short.replace(DATE, ';');
  const found = VERSION.exec(text) ?? NUMBERED_RELEASE.exec(text);
  const [whole = '', prefix, version] = found ?? [];
  const [before, after] = found
    ? [text.slice(0, found.index), text.slice(found.index + whole.length)]
    : [text, ''];
  const hasKeyword = KEYWORD_BESIDE.test(`${before}\0${after}`);
  return {
    name: before.replace(FILLER, ' ').replace(/^[\s_-]+|[\s@/_-]+$/g, ''),
    version,
    // A date such as 2025.03.01 is read as one only after the version.
    date: parseDay(typedDate ?? /\d{4}\.\d\d\.\d\d/.exec(after)?.[0] ?? ''),
    hasDate: typedDate !== undefined,
    isExplicit: prefix !== undefined || hasKeyword || /\..*\./.test(version ?? ''),
    runsOn: !ENDS_THERE.test(after),
  };
}

/**
 * Returns the `version` of an item with this title, to be spread into it. A bare number counts only where the
 * source holds releases, since "2.5 ton missiles" names no version.
 */
export function versionOfTitle(title: string, isRelease = false): { version?: string } {
  const { version, isExplicit, runsOn } = parseReleaseLabel(
    title.slice(0, LONGEST_LABEL).replace(RANGE_START, ''),
  );
  return version && (isExplicit || (isRelease && !runsOn)) ? { version } : {};
}
