// Learns how a page numbers its references from those that it already has.
import { countValues } from '../base/lists';
import { escapeRegExp } from '../manual/markers';
import type { Manual, Page } from '../manual/types';
import { type CitationSettings, usesFootnotes, PLACEHOLDER, placeholdersIn } from './settings';
import type { EditOptions } from './types';

export interface Numbering {
  /** Pages of one series may not use a number twice between them. */
  series: string;
  section: string;
  /** The text that a label has before its number, such as "B-". */
  labelPrefix: string;
  number: number;
}

/** A reference as a page spells it, in an entry or in the text. */
interface ReferenceUse {
  section: string | undefined;
  labelPrefix: string | undefined;
  numbers: number[];
}

/** The directives by which site generators put one page inside another. */
const INCLUDE =
  /(?:(?:\{[{%]?[-#<% ]*|<!-- ?[@#]?|^!)(?:include|readfile)|--8<--|\{!)[^]{0,200}?([\w.-]+\.(?:md|markdown))\b/gim;
/** The footnotes of an included file outside the manual are unknown, so new ones start above any likely label. */
const FIRST_LABEL_BESIDE_UNKNOWN = 101;

// An id may end in a name where others have a number.
const CAPTURES: Record<string, string> = {
  section: String.raw`[\w.-]{1,60}`,
  number: String.raw`\w{1,40}`,
  label: String.raw`[\w.-]{1,20}`,
};

function patternOf(form: string): string {
  const seen = new Set<string>();
  return form
    .split(PLACEHOLDER)
    .map((piece, index) => {
      const capture = index % 2 === 1 ? CAPTURES[piece] : undefined;
      if (!capture) return escapeRegExp(piece);
      const named = seen.has(piece) ? capture : `(?<${piece}>${capture})`;
      seen.add(piece);
      return named;
    })
    .join('');
}

/** Returns the pattern for the start of an entry, with or without a full stop after a bracketed number. */
export function entryPattern({ entry }: CitationSettings, flags = ''): RegExp {
  const head = entry.slice(0, entry.indexOf('$source')).trimEnd();
  return new RegExp(`^${patternOf(head.replace(/(?<=[\]})])\.$/, ''))}`, flags);
}

function usesIn(source: string, pattern: RegExp): ReferenceUse[] {
  return [...source.matchAll(pattern)].map(({ groups: { section, number = '', label = '' } = {} }) => {
    const [, labelPrefix, shown = ''] = /^(.*?)(\d+)$/.exec(label) ?? [];
    return {
      section: /^\d+[a-z]?$/.test(number) || number === '' ? section : undefined,
      labelPrefix,
      numbers: [number, shown]
        .filter((digits) => /^\d{1,6}[a-z]?$/.test(digits))
        .map((digits) => parseInt(digits, 10)),
    };
  });
}

function commonest(values: readonly (string | undefined)[]): string | undefined {
  return countValues(values).find(([value]) => value !== undefined)?.[0];
}

/** A page with no references yet takes as its section the number that starts its name or title, or else its path. */
function sectionByName({ file, source }: Page): string {
  const number =
    /(?:^|\/)(\d+(?:\.\d+)*|[A-Z])[-_ .][^/]*$/.exec(file) ?? /^# (\d+(?:\.\d+)*)\.? /m.exec(source);
  const path = file.replace(/\.\w+$/, '').replace(/[^\w.]+/g, '-');
  return number?.[1] ?? path.slice(-60);
}

/** Groups the pages that include each other, since they are rendered as one and so share their footnotes. */
function includeGroups({ pages }: Manual): Map<string, { name: string; includesUnknown: boolean }> {
  const groups = new Map(pages.map(({ file }) => [file, { name: file, includesUnknown: false }]));
  for (const { file, source } of pages) {
    for (const [, name] of source.matchAll(INCLUDE)) {
      const included = pages.filter((page) => `/${page.file}`.endsWith(`/${name}`)).map((page) => page.file);
      const joined = new Set([file, ...included].map((each) => groups.get(each)));
      const includesUnknown = included.length === 0 || [...joined].some((group) => group?.includesUnknown);
      const merged = { name: file, includesUnknown };
      for (const [member, group] of groups) if (joined.has(group)) groups.set(member, merged);
    }
  }
  return groups;
}

function numberPages(manual: Manual, settings: CitationSettings): Map<string, Numbering> {
  const [entries, inText] = [entryPattern(settings, 'gm'), new RegExp(patternOf(settings.in_text), 'g')];
  const bySection = placeholdersIn(settings.entry).includes('section');
  const groups = includeGroups(manual);
  const highest = new Map<string | undefined, number>();
  const raise = (series: string | undefined, numbers: number[]): void =>
    void highest.set(series, Math.max(highest.get(series) ?? 0, ...numbers));

  const styles = manual.pages.map((page) => {
    const [own, group] = [usesIn(page.source, entries), groups.get(page.file)];
    const section = commonest(own.map((use) => use.section)) ?? sectionByName(page);
    const series = bySection ? section : (group?.name ?? page.file);
    for (const { numbers } of own) raise(series, numbers);
    // Ids that hold a section are shared by the whole manual, and one that is only linked to is not free.
    for (const use of [...own, ...usesIn(page.source, inText)])
      raise(bySection ? use.section : series, use.numbers);
    if (group?.includesUnknown && usesFootnotes(settings)) raise(series, [FIRST_LABEL_BESIDE_UNKNOWN - 1]);
    const labelPrefix = commonest(own.map((use) => use.labelPrefix)) ?? '';
    return { file: page.file, series, section, labelPrefix };
  });
  return new Map(
    styles.map(({ file, ...style }) => [file, { ...style, number: (highest.get(style.series) ?? 0) + 1 }]),
  );
}

// Numbering reads every page, so it is done once for a manual.
const numbered = new WeakMap<Manual, { settings: CitationSettings; pages: Map<string, Numbering> }>();

/** Hands out the free reference numbers of a manual's pages, each once. */
export class NumberAllocator {
  private readonly firstFree: Map<string, Numbering>;
  private readonly taken = new Set<string>();

  constructor(manual: Manual, settings: CitationSettings, reserved: EditOptions['reserved'] = []) {
    const known = numbered.get(manual);
    this.firstFree = known?.settings === settings ? known.pages : numberPages(manual, settings);
    numbered.set(manual, { settings, pages: this.firstFree });
    for (const { file, label } of reserved)
      this.taken.add(`${this.firstFree.get(file)?.series} ${/\d+$/.exec(label)?.[0]}`);
  }

  /** Returns a page's lowest free number without taking it. */
  peek(file: string): Numbering | undefined {
    const first = this.firstFree.get(file);
    if (!first) return undefined;
    let { number } = first;
    while (this.taken.has(`${first.series} ${number}`)) number++;
    return { ...first, number };
  }

  take(file: string): Numbering | undefined {
    const free = this.peek(file);
    if (free) this.taken.add(`${free.series} ${free.number}`);
    return free;
  }
}
