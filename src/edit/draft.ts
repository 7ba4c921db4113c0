// Collects the changes of several citations, so that their numbers and lines do not collide.
import { capitalize } from '../base/words';
import { escapeRegExp } from '../manual/markers';
import type { ManualSettings } from '../manual/settings';
import type { Manual, Page, PlacedMarker } from '../manual/types';
import { editsOf, entryLines, type PageChange, type Splice } from './edits';
import { manualUrl } from './manual-text';
import { entryPattern, nextFree, numberer, type Numbering } from './numbering';
import { numberedReference } from './reference';
import { type CitationSettings, usesFootnotes } from './settings';
import type { LineEdit, MarkerPlace, Reference } from './types';

const OPENING = 5;

export interface CiteSettings {
  manual: ManualSettings;
  citation: CitationSettings;
}

/** The markers that point to an issue, but for those that are taken out. */
export function markersLeft(
  manual: Manual,
  issue: number,
  without: ReadonlySet<PlacedMarker> = new Set(),
): MarkerPlace[] {
  return manual.pages.flatMap(({ file, markers }) =>
    markers
      .filter((marker) => marker.issues.includes(issue) && !without.has(marker))
      .map(({ line }) => ({ file, line })),
  );
}

export class Draft {
  private readonly changes = new Map<Page, PageChange & { added: Map<string, Reference> }>();
  private readonly settled = new Set<PlacedMarker>();
  private readonly takeNumber: (file: string) => Numbering | undefined;

  constructor(
    private readonly manual: Manual,
    private readonly settings: CiteSettings,
  ) {
    this.takeNumber = numberer(manual, settings.citation);
  }

  private changeOn(page: Page): PageChange & { added: Map<string, Reference> } {
    const change = this.changes.get(page) ?? { splices: [], mentions: [], entries: [], added: new Map() };
    this.changes.set(page, change);
    return change;
  }

  /** The entries that a page has already, each with the numbering that it shows. */
  private listed(page: Page): { entry: string; numbering: Numbering | undefined }[] {
    const { citation } = this.settings;
    const next = nextFree(this.manual, citation, page.file);
    const lines = page.source.split('\n');
    const pattern = entryPattern(citation);
    return entryLines(page, pattern).map((index) => {
      const entry = lines[index] ?? '';
      const { number, label } = pattern.exec(entry)?.groups ?? {};
      return { entry, numbering: next && { ...next, number: Number(number ?? label) } };
    });
  }

  /** The references to a post that a page has already. */
  referencesTo(page: Page, url: string): Reference[] {
    const address = manualUrl(url);
    if (!address) return [];
    const whole = new RegExp(`${escapeRegExp(address)}(?![\\w/%=&-])`);
    return this.listed(page)
      .filter(({ entry }) => whole.test(entry))
      .map(({ entry, numbering }) => ({
        ...numberedReference('', numbering, this.settings.citation),
        entry,
      }));
  }

  /** The page's entry for this very source and detail, which is added where there is none. */
  reference(page: Page, source: string): Reference {
    const { citation } = this.settings;
    const { entries, added } = this.changeOn(page);
    const [listed] = this.listed(page).flatMap(({ entry, numbering }) => {
      const same = numberedReference(source, numbering, citation);
      return same.entry === entry ? same : [];
    });
    const known = added.get(source) ?? listed;
    if (known) return known;
    const reference = numberedReference(source, this.takeNumber(page.file), citation);
    added.set(source, reference);
    entries.push(reference.entry);
    return reference;
  }

  splice(page: Page, splice: Splice): void {
    this.changeOn(page).splices.push(splice);
  }

  mention(page: Page, at: number, inText: string): void {
    this.changeOn(page).mentions.push({ at, inText });
  }

  isSettled(marker: PlacedMarker): boolean {
    return this.settled.has(marker);
  }

  /** Takes a marker out, and puts the reference where it belongs. With none, its space goes too. */
  settle(page: Page, marker: PlacedMarker, inText: string | undefined): void {
    this.settled.add(marker);
    for (const { start, end } of marker.cuts) {
      const closesUp = (marker.inCode || !inText) && start === marker.referenceAt;
      const space = closesUp
        ? (/(?<=\S)[ \t]+$/.exec(page.source.slice(0, start).slice(-200))?.[0] ?? '')
        : '';
      this.splice(page, { start: start - space.length, end, text: '' });
    }
    // A note that held the claim, as in "TODO: confirm that tugs crawl", leaves a sentence that needs its capital.
    const opening = marker.covers.slice(0, OPENING);
    const cut = marker.cuts.find(
      ({ end }) =>
        /^\p{Ll}/u.test(page.source.charAt(end)) &&
        capitalize(page.source.slice(end, end + OPENING)) === opening,
    );
    if (cut) this.splice(page, { start: cut.end, end: cut.end + 1, text: opening.charAt(0) });
    if (inText) this.mention(page, marker.referenceAt, inText);
  }

  markersLeft(issue: number | undefined): MarkerPlace[] {
    return issue === undefined ? [] : markersLeft(this.manual, issue, this.settled);
  }

  /** The issues that lose their last marker. */
  freed(): number[] {
    const issues = new Set([...this.settled].flatMap((marker) => marker.issues));
    return [...issues].filter((issue) => this.markersLeft(issue).length === 0).sort((a, b) => a - b);
  }

  /** By page, relative to the manual's folder. */
  edits(): Map<string, LineEdit[]> {
    const { manual, citation } = this.settings;
    // Site generators move footnotes to the foot of the page, which would leave a heading with nothing under it.
    const isHeaded = !usesFootnotes(citation) || this.manual.pages.some(({ references }) => references);
    const heading = isHeaded ? (manual.reference_headings[0] ?? 'References') : undefined;
    return new Map(
      [...this.changes].map(([page, change]) => [
        page.file,
        editsOf(page, change, entryPattern(citation), heading),
      ]),
    );
  }
}
