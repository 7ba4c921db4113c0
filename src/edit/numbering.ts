// Learns how a page numbers its references from those that it already has.
import { escapeRegExp } from '../manual/markers';
import type { Manual, Page } from '../manual/types';
import type { CitationSettings } from './settings';
import { PLACEHOLDER, placeholdersIn } from './template';

export interface Numbering {
  section: string;
  /** What a shown number starts with, such as "B-". */
  labelPrefix: string;
  number: number;
}

interface Use {
  section: string | undefined;
  labelPrefix: string | undefined;
  numbers: number[];
}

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

/** Finds the start of an entry, with or without a full stop after a bracketed number. */
export function entryPattern({ entry }: CitationSettings, flags = ''): RegExp {
  const head = entry.slice(0, entry.indexOf('$source')).trimEnd();
  return new RegExp(`^${patternOf(head.replace(/(?<=[\]})])\.$/, ''))}`, flags);
}

function usesIn(source: string, pattern: RegExp): Use[] {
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
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/** For a page with no references yet: the number that its name or title starts with, or else its path. */
function sectionByName({ file, source }: Page): string {
  const number =
    /(?:^|\/)(\d+(?:\.\d+)*|[A-Z])[-_ .][^/]*$/.exec(file) ?? /^# (\d+(?:\.\d+)*)\.? /m.exec(source);
  return (
    number?.[1] ??
    file
      .replace(/\.\w+$/, '')
      .replace(/[^\w.]+/g, '-')
      .slice(-60)
  );
}

function numberPages(manual: Manual, settings: CitationSettings): Map<string, Numbering> {
  const [entries, inText] = [entryPattern(settings, 'gm'), new RegExp(patternOf(settings.in_text), 'g')];
  const read = manual.pages.map((page) => ({
    page,
    own: usesIn(page.source, entries),
    cited: usesIn(page.source, inText),
  }));

  // Ids that hold a section are shared by the whole manual, and one that is only linked to is not free.
  const highest = new Map<string | undefined, number>();
  for (const { section, numbers } of read.flatMap(({ own, cited }) => [...own, ...cited])) {
    if (section !== undefined) highest.set(section, Math.max(highest.get(section) ?? 0, ...numbers));
  }
  const bySection = placeholdersIn(settings.entry).includes('section');
  return new Map(
    read.map(({ page, own, cited }) => {
      const section = commonest(own.map((use) => use.section)) ?? sectionByName(page);
      const taken = [...own, ...(bySection ? [] : cited)].flatMap(({ numbers }) => numbers);
      const number = taken.reduce((most, used) => Math.max(most, used), highest.get(section) ?? 0) + 1;
      return [
        page.file,
        { section, labelPrefix: commonest(own.map((use) => use.labelPrefix)) ?? '', number },
      ];
    }),
  );
}

const numbered = new WeakMap<Manual, { settings: CitationSettings; pages: Map<string, Numbering> }>();

/** A page's next free reference. The manual is gone through once, however often this is called. */
export function nextFree(manual: Manual, settings: CitationSettings, file: string): Numbering | undefined {
  let known = numbered.get(manual);
  if (known?.settings !== settings)
    numbered.set(manual, (known = { settings, pages: numberPages(manual, settings) }));
  return known.pages.get(file);
}

/** Gives the function that hands out a page's free numbers, each once. */
export function numberer(
  manual: Manual,
  settings: CitationSettings,
): (file: string) => Numbering | undefined {
  const bySection = placeholdersIn(settings.entry).includes('section');
  const given = new Map<string, number>();
  return (file) => {
    const free = nextFree(manual, settings, file);
    if (!free) return undefined;
    const series = bySection ? free.section : file;
    const number = Math.max(free.number, (given.get(series) ?? 0) + 1);
    given.set(series, number);
    return { ...free, number };
  };
}
