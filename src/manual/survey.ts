// Finds the markers and references that a manual already uses, so that `init` can write a configuration that fits.
import { countValues } from '../base/lists';
import { manualFrom } from './load';
import { isTaskWord } from './notes/purpose';
import { manualSettings } from './settings';
import type { Claim, Manual, PlacedMarker } from './types';

type Pages = readonly (readonly [file: string, source: string])[];

export interface MarkerSurvey {
  /** The forms by example, as manual.markers takes them, with the commonest first. */
  forms: { example: string; count: number }[];
  claims: Claim[];
  /** The number of notes that only list work to do. */
  chores: number;
}

export interface CitationForm {
  inText: string;
  entry: string;
  /** How often the pages use it. */
  count: number;
  /** The heading of their lists of references. */
  heading?: string;
}

const TASK_WORDS = /(?<![a-z])(?:TO[ -]?DO|FIX ?ME|XXX|TBD)(?![a-z])/gi;
const CHECK_WORDS = /\b(?:VERIFY|CONFIRM|CHECK)(?=:)|(?<=(?:<!--|\{\/\*) ?)(?:[Vv]erify|[Cc]onfirm)\b/g;
const DOUBT_WORDS = new RegExp(
  `(?<![a-z])(?:${[
    'un(?:verified|confirmed|tested|sourced)',
    'not (?:yet )?(?:verified|confirmed|tested)',
    'to be (?:verified|confirmed|checked|tested)',
    'needs? (?:a )?(?:verification|verifying|confirmation|confirming|checking|testing|citations?|sources?|fact[- ]check(?:ing)?)',
    '(?:citations?|sources?|verification|confirmation|testing|fact[- ]check) needed',
    '(?:citation|source) required',
    'dubious|speculative|speculation|TBC',
  ].join('|')})(?![a-z])`,
  'gi',
);
const MOST_WORDS = 20;

/**
 * Returns the forms to try for a word. Brackets come before the bare note, since a marker counts for the first that
 * fits.
 */
function examplesWith(word: string): string[] {
  const comment = `<!-- ${word} -->`;
  // In brackets and titles, "check" and "verify" speak to the reader.
  if (/^(?:verify|confirm|check)$/i.test(word)) return [comment, `${word}:`];
  const brackets = [`(${word})`, `[${word}]`, `{{${word}}}`, `<sup>${word}</sup>`];
  return [`:::warning ${word}`, comment, ...brackets, `${word}:`];
}

function candidateWords(pages: Pages): string[] {
  const found = pages.flatMap(([, source]) =>
    [TASK_WORDS, CHECK_WORDS, DOUBT_WORDS].flatMap((words) => source.match(words) ?? []),
  );
  return countValues(
    found.map((word) => (isTaskWord(word) || /^tbc$/i.test(word) ? word.toUpperCase() : word.toLowerCase())),
  )
    .slice(0, MOST_WORDS)
    .map(([word]) => word);
}

/** Whether a marker opens a list item or a cell. There "Unverified: …" more often defines a term than marks a claim. */
function definesTerm({ form, start }: PlacedMarker, source: string): boolean {
  return (
    form.shape === 'bare' &&
    !isTaskWord(form.word) &&
    /(?:[-*+.] |\| ?)$/.test(source.slice(Math.max(0, start - 2), start))
  );
}

export function surveyMarkers(pages: Pages): MarkerSurvey {
  const read = (markers: string[]): Manual => manualFrom(pages, manualSettings.parse({ markers }));
  const candidates = candidateWords(pages).flatMap(examplesWith);
  const tried = candidates.length > 0 ? read(candidates).pages : [];
  const used = tried.flatMap(({ markers, source }) =>
    markers.filter((marker) => marker.claim && !definesTerm(marker, source)),
  );
  const prefixed = new Set(used.filter(({ raw }) => /\bGH-\d/.test(raw)).map(({ form }) => form.example));
  const examples = used.map(({ form: { example, word } }) =>
    prefixed.has(example) ? example.replace(word, `${word} GH-12`) : example,
  );
  // The pages are read again, since the forms that were only tried may have hidden others.
  const { claims, pages: final } = read(
    [...new Set(examples)].sort((one, other) => Number(one.endsWith(':')) - Number(other.endsWith(':'))),
  );
  const inUse = final.flatMap(({ markers }) =>
    markers.flatMap(({ claim, form }) => (claim ? form.example : [])),
  );
  return {
    forms: countValues(inUse).map(([example, count]) => ({ example, count })),
    claims,
    chores: tried.flatMap(({ unusedMarkers }) => unusedMarkers.filter(({ listsWork }) => listsWork)).length,
  };
}

const FOOTNOTES = { inText: '[^$number]', entry: '[^$number]: $source' };
const LATEX = {
  inText: String.raw`\hyperlink{ref-$section-$number}{[$label]}`,
  entry: String.raw`\hypertarget{ref-$section-$number}{[$label]}. $source`,
};
const LIST =
  /^#{1,6} (References|Bibliography|Sources|Citations|Footnotes|Notes) *\n((?:(?!#).*(?:\n|$(?![^])))*)/im;
const ANCHOR = String.raw`<a (?:id|name)="[a-z_-]*\d+"></a> ?`;
const NUMBERED_ENTRY = new RegExp(
  String.raw`^(?:[-*] )?(?:${ANCHOR})?(?:\\?\[\d+\\?\]\.?|\d+\.) (?:${ANCHOR})?`,
  'gm',
);
const NUMBERED_MARK =
  /(?:<sup>)?(?:\[\\?\[?\d+\\?\]?\]\(#[a-z_-]*\d+\)|(?<![\w\]])\\?\[\d+\\?\](?![(:]))(?:<\/sup>)?/g;

/** Finds numbered lists under a heading, where the text above points to their numbers. */
function numberedForm(pages: Pages): CitationForm[] {
  const lists = pages.flatMap(([, source]) => {
    const list = LIST.exec(source);
    const text = list ? source.slice(0, list.index).replace(/`[^`]*`/g, '') : '';
    const marks = text.match(NUMBERED_MARK) ?? [];
    const entries = marks.length > 0 ? (list?.[2]?.match(NUMBERED_ENTRY) ?? []) : [];
    return entries.length > 0 ? { heading: list?.[1] ?? '', marks, entries } : [];
  });
  const commonest = (texts: string[]): [string, number] | undefined =>
    countValues(texts.map((text) => text.replace(/\d+/g, '$number')))[0];
  const [mark, entry] = [
    commonest(lists.flatMap(({ marks }) => marks)),
    commonest(lists.flatMap(({ entries }) => entries)),
  ];
  const heading = commonest(lists.map((list) => list.heading))?.[0];
  return mark && entry ? [{ inText: mark[0], entry: `${entry[0]}$source`, count: entry[1], heading }] : [];
}

/** Returns the form of reference that the pages use most, or Markdown's footnotes where they use none. */
export function surveyCitations(pages: Pages): CitationForm {
  const uses = (entry: RegExp): number =>
    pages.reduce((sum, [, source]) => sum + (source.match(entry)?.length ?? 0), 0);
  const footnotes = { ...FOOTNOTES, count: uses(/^\[\^[^\]\s]+\]:/gm) };
  const others = [{ ...LATEX, count: uses(/^\\hypertarget\{ref-/gm) }, ...numberedForm(pages)];
  return others.reduce((best, form) => (form.count > best.count ? form : best), footnotes);
}
