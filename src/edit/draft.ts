// Collects the edits of one commit. Every edit passes through here, so none is made without the check for damage.
import { SetupError } from '../base/errors';
import { pageReader } from '../manual/page';
import { overlaps } from '../manual/spans';
import type { Manual, Page, PlacedMarker } from '../manual/types';
import { findDamage, type PageSnapshot, takeSnapshot } from './damage';
import { editedSource } from './edits';
import {
  appendEntries,
  entryText,
  extendEntry,
  linksTo,
  type ListedReference,
  listReferences,
} from './entries';
import { lineAt } from './locate';
import { NumberAllocator, type Numbering } from './numbering';
import { formatReference } from './reference';
import { showsQuote, sourceText, summaryOf } from './source';
import type {
  Change,
  CitedFinding,
  Edit,
  EditedPage,
  EditOptions,
  EditPlan,
  EditSettings,
  PageLine,
  Reference,
} from './types';

/** A change whose edit is in a draft that may still grow. Its reference is the finding's, unless it names another. */
export type DraftedChange = Omit<Change, 'reference' | 'remaining'> & { reference?: Reference };

/** One post's entry on a page, with the findings that the draft cites it for. */
interface DraftedEntry {
  /** The entry that the page has for the post already. Without one, the page gains an entry by `numbering`. */
  listed: ListedReference | undefined;
  numbering: Numbering | undefined;
  findings: [CitedFinding, ...CitedFinding[]];
}

interface PageDraft {
  edits: Edit[];
  /** The entries of the cited posts, by their address. */
  entries: Map<string, DraftedEntry>;
  source: EditedPage;
  /** The page as the edits leave it. */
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

/** Lists the issues that the removed markers point to. */
export function issuesOf({ removedMarkers = [] }: Pick<Edit, 'removedMarkers'>): number[] {
  return [...new Set(removedMarkers.flatMap((marker) => marker.issues))];
}

function collide(one: Edit, other: Edit): boolean {
  return (
    one.splices.some((splice) => other.splices.some((each) => overlaps(splice, each))) ||
    (one.statementAt !== undefined && one.statementAt === other.statementAt)
  );
}

export class ManualDraft {
  readonly removedMarkers: PlacedMarker[] = [];
  /** The edited pages, by their file. */
  private readonly pages = new Map<string, PageDraft>();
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
    return this.format(this.entryWith(page, finding));
  }

  /**
   * Adds an edit, or leaves the draft as it was.
   * @param inText the reference that the edit removes, if it does
   * @throws SetupError where the edit collides with an earlier one, or would damage the page
   */
  add(edit: Edit, inText = ''): void {
    const { page, splices, mentions, cites } = edit;
    const snapshotOf = (source: string): PageSnapshot => takeSnapshot(page.file, source, this.settings);
    const before = this.pages.get(page.file);
    const refusal = (cause: string): SetupError => {
      const line = lineAt(page.source, mentions?.[0]?.at ?? splices[0]?.start ?? 0);
      return new SetupError(`${page.file}:${line} cannot be edited safely: ${cause}. Change it by hand.`);
    };
    if (before?.edits.some((other) => collide(edit, other)))
      throw refusal('another finding changes the same statement');

    const [edits, entries] = [[...(before?.edits ?? []), edit], new Map(before?.entries)];
    const entry = cites && this.entryWith(page, cites);
    if (entry) entries.set(cites.url || cites.id, entry);
    const isNew = !entry?.listed && entry?.findings.length === 1;
    const after = this.sourceAfter(page, edits, [...entries.values()]);
    const snapshot = snapshotOf(after);
    const reference = { inText: entry ? this.format(entry).inText : inText, isNew };
    const damage = findDamage(before?.snapshot ?? snapshotOf(page.source), snapshot, edit, reference);
    if (damage) throw refusal(damage);

    if (isNew) this.numbers.take(page.file);
    this.pages.set(page.file, { edits, entries, source: { before: page.source, after }, snapshot });
    this.removedMarkers.push(...(edit.removedMarkers ?? []));
  }

  editedPages(): EditPlan['pages'] {
    return new Map([...this.pages].map(([file, { source }]) => [file, source]));
  }

  /** Completes a change with what later edits may have altered: its entry's quotes, and the markers that are left. */
  complete(change: DraftedChange): Change {
    const { url, id, issue } = change.finding;
    const { entries, snapshot } = this.pages.get(change.file) ?? {};
    const own = entries?.get(url || id);
    const reference = change.reference ?? (own && this.format(own));
    if (!reference) throw new Error(`The draft does not cite ${id} on ${change.file}.`);
    const { label, inText } = reference;
    const { entry } = snapshot?.references.find((each) => each.inText === inText) ?? reference;
    const remaining = markersLeft(this.manual, issue, this.removedMarkers);
    return { ...change, reference: { label, entry, inText }, remaining };
  }

  /** Returns the entry of a finding's post as it would be once that finding is cited too. */
  private entryWith(page: Page, finding: CitedFinding): DraftedEntry {
    const known = this.pages.get(page.file)?.entries.get(finding.url || finding.id);
    if (known) return { ...known, findings: [...known.findings, finding] };
    // An entry is known by its post's address, or by its whole text if it gives none.
    const source = sourceText([finding], this.settings.citation, this.options);
    const all = listReferences(page, this.settings.citation);
    const listed =
      all.find((each) => linksTo(each, finding.url)) ??
      all.find(({ entry }) => `${entry} `.includes(` ${source} `));
    return { listed, numbering: this.numbers.peek(page.file), findings: [finding] };
  }

  private format({ listed, findings, numbering }: DraftedEntry): Reference {
    const { citation } = this.settings;
    return listed ?? formatReference(sourceText(findings, citation, this.options), numbering, citation);
  }

  /** Makes the edits and the entries. A reader who follows a reference must find the words that it rests on. */
  private sourceAfter(page: Page, edits: readonly Edit[], entries: readonly DraftedEntry[]): string {
    const extensions = entries.flatMap(({ listed, findings }) => {
      if (!listed || !showsQuote(findings[0], this.settings.citation)) return [];
      const lacking = summaryOf(findings, this.options, entryText(page, listed));
      return lacking ? extendEntry(page, listed, lacking, this.settings.citation) : [];
    });
    const added = entries.flatMap((entry) => (entry.listed ? [] : this.format(entry).entry));
    const source = editedSource(page, [...edits, { page, splices: extensions }]);
    if (added.length === 0) return source;
    const edited = pageReader(this.settings.manual)(page.file, source).page;
    return appendEntries(edited, added, this.manual, this.settings);
  }
}

/** Works out the changes that some findings make to the manual, and writes nothing. */
export type Planner = (
  findings: readonly CitedFinding[],
  manual: Manual,
  settings: EditSettings,
  options?: EditOptions,
) => EditPlan;

/**
 * Makes the planner for one kind of change.
 * @param addChange adds one finding's edit to the draft. A `SetupError` refuses that finding alone
 */
export function plannerOf(
  addChange: (finding: CitedFinding, draft: ManualDraft, earlier: readonly DraftedChange[]) => DraftedChange,
): Planner {
  return (findings, manual, settings, options) => {
    const draft = new ManualDraft(manual, settings, options);
    const drafted: DraftedChange[] = [];
    const refused: EditPlan['refused'] = [];
    for (const finding of findings) {
      try {
        drafted.push(addChange(finding, draft, drafted));
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        refused.push({ finding, why: error.message });
      }
    }
    const freed = issuesOf(draft).filter(
      (issue) => markersLeft(manual, issue, draft.removedMarkers).length === 0,
    );
    return {
      changes: drafted.map((change) => draft.complete(change)),
      refused,
      pages: draft.editedPages(),
      freed: freed.sort((one, other) => one - other),
    };
  };
}
