// Collects the edits of one commit. Every edit passes through here, so none is made without the check for damage.
import { SetupError } from '../base/errors';
import { overlaps } from '../manual/spans';
import type { Manual, Page, PlacedMarker } from '../manual/types';
import { applyEdits } from './apply';
import { findDamage, type PageSnapshot, takeSnapshot } from './damage';
import { lineEditsOf } from './edits';
import { appendEntries, listReferences, referencesTo } from './entries';
import { lineAt } from './locate';
import { NumberAllocator, type Numbering } from './numbering';
import { formatReference } from './reference';
import { usesFootnotes } from './settings';
import { sourceText } from './source';
import type {
  Citation,
  CitedFinding,
  Edit,
  EditOptions,
  EditPlan,
  EditSettings,
  LineEdit,
  PageLine,
  Reference,
} from './types';

/** A citation whose edit is in a draft that may still grow. */
export type DraftedCitation = Omit<Citation, 'reference' | 'remaining'>;

/** The entry that a page gains for one post. */
interface NewEntry {
  numbering: Numbering | undefined;
  findings: [CitedFinding, ...CitedFinding[]];
}

interface PageDraft {
  edits: Edit[];
  /** The new entries, by the address of their post. */
  entries: Map<string, NewEntry>;
  lines: LineEdit[];
  /** The page as those lines leave it. */
  snapshot: PageSnapshot;
}

/** Lists the markers that point to an issue, apart from those in `removed`. */
export function markersLeft(
  manual: Manual,
  issue?: number,
  removed: readonly PlacedMarker[] = [],
): PageLine[] {
  return manual.pages.flatMap(({ file, markers }) =>
    markers
      .filter((marker) => issue !== undefined && marker.issues.includes(issue) && !removed.includes(marker))
      .map(({ line }) => ({ file, line })),
  );
}

function collide(one: Edit, other: Edit): boolean {
  return (
    one.splices.some((splice) => other.splices.some((each) => overlaps(splice, each))) ||
    (one.statementAt !== undefined && one.statementAt === other.statementAt)
  );
}

export class Draft {
  readonly removedMarkers: PlacedMarker[] = [];
  private readonly pages = new Map<Page, PageDraft>();
  private readonly numbers: NumberAllocator;

  constructor(
    readonly manual: Manual,
    readonly settings: EditSettings,
    readonly options: EditOptions = {},
  ) {
    this.numbers = new NumberAllocator(manual, settings.citation, options.reserved);
  }

  /** Returns the reference that a finding has on a page, or would get there. One post has one entry on a page. */
  referenceFor(page: Page, finding: CitedFinding): Reference {
    const entry = this.pages.get(page)?.entries.get(finding.url || finding.id);
    return (
      this.listedFor(page, finding) ??
      this.format(entry ?? { numbering: this.numbers.peek(page.file), findings: [finding] })
    );
  }

  /**
   * Adds an edit, or leaves the draft as it was.
   * @param inText the reference that the edit removes, if it does
   * @throws SetupError where the edit collides with an earlier one, or would damage the page
   */
  add(edit: Edit, inText = ''): void {
    const { page, splices, mentions, cites } = edit;
    const snapshotOf = (source: string): PageSnapshot => takeSnapshot(page.file, source, this.settings);
    const before = this.pages.get(page);
    const refusal = (cause: string): SetupError => {
      const line = lineAt(page.source, mentions?.[0]?.at ?? splices[0]?.start ?? 0);
      return new SetupError(`${page.file}:${line} cannot be edited safely: ${cause}. Change it by hand.`);
    };
    if (before?.edits.some((other) => collide(edit, other)))
      throw refusal('another finding changes the same statement');

    const [edits, entries] = [[...(before?.edits ?? []), edit], new Map(before?.entries)];
    if (cites && !this.listedFor(page, cites)) {
      const known = entries.get(cites.url || cites.id);
      entries.set(cites.url || cites.id, {
        numbering: known?.numbering ?? this.numbers.peek(page.file),
        findings: known ? [...known.findings, cites] : [cites],
      });
    }
    const isNew = entries.size > (before?.entries.size ?? 0);
    const lines = lineEditsOf(page, edits, this.entryLines(page, [...entries.values()]));
    const snapshot = snapshotOf(applyEdits(Buffer.from(page.source), lines).toString());
    const reference = { inText: cites ? this.referenceFor(page, cites).inText : inText, isNew };
    const damage = findDamage(before?.snapshot ?? snapshotOf(page.source), snapshot, edit, reference);
    if (damage) throw refusal(damage);

    if (isNew) this.numbers.take(page.file);
    this.pages.set(page, { edits, entries, lines, snapshot });
    this.removedMarkers.push(...(edit.removedMarkers ?? []));
  }

  /** Makes the edit for each request in turn. A `SetupError` refuses that request alone. */
  planEach<Request, Result>(
    requests: readonly Request[],
    addEdit: (request: Request) => Result,
  ): EditPlan<Request> & { results: Result[] } {
    const refused: EditPlan<Request>['refused'] = [];
    const results = requests.flatMap((request) => {
      try {
        return [addEdit(request)];
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        refused.push({ finding: request, why: error.message });
        return [];
      }
    });
    const issues = [...new Set(this.removedMarkers.flatMap((marker) => marker.issues))];
    const isFreed = (issue: number): boolean =>
      markersLeft(this.manual, issue, this.removedMarkers).length === 0;
    const pages = new Map([...this.pages].map(([{ file }, { lines }]) => [file, lines]));
    return { results, refused, pages, freed: issues.filter(isFreed).sort((one, other) => one - other) };
  }

  /** Completes a citation with what later edits may have changed: its entry's quotes, and the markers that are left. */
  complete<Kind extends DraftedCitation>(citation: Kind): Kind & Citation {
    const { file, finding } = citation;
    const page = [...this.pages.keys()].find((each) => each.file === file);
    if (!page) throw new Error(`The draft has no edit on ${file}.`);
    const { label, entry, inText } = this.referenceFor(page, finding);
    const remaining = markersLeft(this.manual, finding.issue, this.removedMarkers);
    return { ...citation, reference: { label, entry, inText }, remaining };
  }

  private format({ findings, numbering }: NewEntry): Reference {
    const { citation } = this.settings;
    return formatReference(sourceText(findings, citation, this.options), numbering, citation);
  }

  /** Finds the entry that a page has for a post already: by its address, or by its whole text if it gives none. */
  private listedFor(page: Page, finding: CitedFinding): Reference | undefined {
    const { citation } = this.settings;
    const source = sourceText([finding], citation, this.options);
    return (
      referencesTo(page, finding.url, citation)[0] ??
      listReferences(page, citation).find(({ entry }) => entry.endsWith(` ${source}`))
    );
  }

  private entryLines(page: Page, entries: readonly NewEntry[]): LineEdit | undefined {
    if (entries.length === 0) return undefined;
    const { manual, citation } = this.settings;
    // Site generators move footnotes to the foot of the page, which would leave a heading with nothing under it.
    const isHeaded = !usesFootnotes(citation) || this.manual.pages.some(({ references }) => references);
    const heading = isHeaded ? (manual.reference_headings[0] ?? 'References') : undefined;
    const lines = entries.map((entry) => this.format(entry).entry);
    return appendEntries(page, lines, citation, heading);
  }
}
