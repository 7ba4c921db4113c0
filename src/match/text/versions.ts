import { NUMBER_WORDS } from '../../base/number-words';
import { compareVersions } from '../../base/versions';

const NUMBER = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,2})?)(?![.,]?\d|%)`;
// A bare "2.8" is a version only where the words around it say so, and no unit follows.
const NO_UNIT = String.raw`(?=$|[^\w\s]|\s+(?:[^\w\s]|(?:the|an?|you|we|i|it|they|there|this|and|is|are|now|all|but)\b))`;
const VERSION = new RegExp(
  [
    String.raw`\b(?:v\.?|ver\.? ?|(?:version|patch|release|update) )${NUMBER}`,
    String.raw`(?<![\w.§]|(?:section|chapter|appendix|see) )(\d{1,2}\.\d{1,2}\.\d{1,2})(?!\.?\d)`,
    String.raw`\b(?:since|as of|until|running|playing|(?:updated?|upgraded?|updating|upgrading|switched|switching|over) to) ${NUMBER}(?! ?(?:x|k|m|km|tons?|million|billion|seconds?|minutes?|hours?|days?|years?)\b)`,
    String.raw`\bin ${NUMBER}${NO_UNIT}`,
    String.raw`(?<![\w.,])${NUMBER} (?:game|campaign|patch|update|release|install|change\w*|made|added|removed)\b`,
    String.raw`^\W{0,3}${NUMBER} ?[-–—:\]]`,
  ].join('|'),
  'gi',
);

const DIGIT = `(?:oh|${[...NUMBER_WORDS.keys()].slice(0, 20).join('|')})`;
const SPOKEN = new RegExp(String.raw`\b${DIGIT}(?: point ${DIGIT}){1,2}\b`, 'g');

function inDigits(spoken: string): string {
  const digits = spoken
    .split(' point ')
    .map((word) => NUMBER_WORDS.get(word) ?? 0)
    .join('.');
  // Nobody says "three point oh" of a quantity.
  return spoken.endsWith(' oh') ? `v${digits}` : digits;
}

/** The latest version that a text names: one that compares two speaks of the newer. */
export function versionIn(text: string): string | undefined {
  const written = text.includes(' point ') ? text.replace(SPOKEN, inDigits) : text;
  if (!/\d\.\d/.test(written)) return undefined;
  const named = Array.from(written.matchAll(VERSION), (match) => match.slice(1).join(''));
  return named.sort(compareVersions).at(-1);
}
