// Reads one page into its sections, statements, claims and markers.
import { posix } from 'node:path';
import { once } from '../base/once';
import { type Block, readBlocks } from './blocks';
import { claimsIn, type PageSource } from './claims';
import { asCommonMark } from './dialect/common-mark';
import { pathTest } from './files';
import { glossaryIn } from './glossary';
import { byLine, Lines } from './lines';
import { markdownOf } from './markdown';
import { markersOfTokens, TOKEN_OPEN, withTokens } from './markers';
import { markerFinder } from './notes/find';
import { formsOf } from './notes/forms';
import { isNote } from './notes/purpose';
import { inPlace } from './notes/removal';
import type { ManualSettings } from './settings';
import { isReferenceEntry, type MarkdownLookup, statementsIn } from './statements';
import type { Manual, Marker, Page, PlacedMarker } from './types';

/** One heading and the blocks under it. Text above a page's first heading takes the file's name as its heading. */
interface HeadedBlocks {
  line: number;
  headings: string[];
  blocks: Block[];
}

/** All that one page adds to a manual. */
export type PageContent = Pick<Manual, 'claims' | 'sections' | 'glossary'> & { page: Page };

function splitAtHeadings(blocks: readonly Block[], file: string): HeadedBlocks[] {
  const parts: HeadedBlocks[] = [];
  let open: Block[] = [];
  for (const block of blocks) {
    if (block.kind === 'heading') open = [...open.filter(({ level }) => level < block.level), block];
    if (block.kind === 'heading' || parts.length === 0) {
      const headings = open.map(({ units }) => units[0]?.text ?? '');
      const line = block.units[0]?.line ?? 1;
      parts.push({ line, headings: open.length > 0 ? headings : [posix.parse(file).name], blocks: [] });
    }
    parts.at(-1)?.blocks.push(block);
  }
  return parts;
}

/** Returns the markers on references. Such a marker doubts the source, and makes no claim of its own. */
function markersOnReferences(blocks: readonly Block[], markers: readonly Marker[]): PlacedMarker[] {
  return blocks
    .filter(({ units }) => units.some(({ marked }) => marked.includes(TOKEN_OPEN)))
    .flatMap(({ units }) => units.flatMap(({ marked }) => markersOfTokens(marked, markers)))
    .map((marker) => ({ ...marker, covers: '', inCode: false, ...inPlace(marker) }));
}

/** Whether a footnote carries a note. It is then ordinary text, and not a reference. */
function holdsNote({ units }: Block, markers: readonly Marker[]): boolean {
  return units.some(
    ({ marked, text }) =>
      text && marked.includes(TOKEN_OPEN) && markersOfTokens(marked, markers).some(isNote),
  );
}

/** Rewrites a page as plain Markdown, with tokens for the markers in its text. */
function preparePage(
  file: string,
  source: string,
  found: readonly Marker[],
): PageSource & { markdown: string } {
  const markers = found.filter(({ body }) => !body);
  const callouts = found.flatMap(({ body, ...marker }) => (body ? { ...marker, body } : []));
  const titleLines = callouts.flatMap(({ line, raw }) => raw.split('\n').map((_, index) => line + index));
  const { markdown, titled } = asCommonMark(withTokens(source, markers), titleLines);
  const inTitles = titled.flatMap(({ title, body }) =>
    markersOfTokens(title, markers).map((marker) => ({ ...marker, body })),
  );
  const lines = once(() => new Lines(source));
  const titledOn = byLine(titled, ({ body }) => body);
  return { file, source, lines, markers, inTitles: [...callouts, ...inTitles], titledOn, markdown };
}

/** Parses a page again when the Markdown of one of its statements is first asked for. Matching by words never asks. */
function markdownLookup(file: string, source: string, found: readonly Marker[]): MarkdownLookup {
  const all = once(() => {
    const { markdown, markers } = preparePage(file, source, found);
    const { blocks } = readBlocks(markdown, markers, file);
    return blocks.flatMap(({ units }) => units.map((unit) => markdownOf(unit, markers)));
  });
  return (index) => all()[index] ?? '';
}

/** Returns a function that reads one page. */
export function pageReader(settings: ManualSettings): (file: string, source: string) => PageContent {
  const findMarkers = markerFinder(formsOf(settings));
  const isGlossary = pathTest(settings.glossary);
  const referenceHeadings = settings.reference_headings.map((heading) => heading.toLowerCase());

  return (file, source) => {
    const markers = findMarkers(source);
    const text = preparePage(file, source, markers);
    const { blocks, codeBlocks } = readBlocks(text.markdown, text.markers, file);
    const page: Page = { file, source, markers: [], unusedMarkers: [], codeBlocks };
    const chores = new Set<number>();
    const content: PageContent = { page, claims: [], sections: [], glossary: [] };
    const isEntry = (block: Block): boolean => isReferenceEntry(block) && !holdsNote(block, text.markers);
    const markdownAt = markdownLookup(file, source, markers);
    const parts = splitAtHeadings(blocks, file);

    parts.forEach(({ line, headings, blocks: all }, index) => {
      const [heading, next] = [headings.at(-1) ?? '', parts[index + 1]?.line];
      const listsReferences =
        all[0]?.kind === 'heading' &&
        referenceHeadings.includes(heading.toLowerCase().replace(/^[\d.]+ |:$/g, ''));
      const entries = listsReferences ? all : all.filter(isEntry);
      for (const marker of markersOnReferences(entries, text.markers)) page.markers.push(marker);
      if (listsReferences) {
        page.references = { first: line, last: (next ?? source.split('\n').length + 1) - 1 };
        return;
      }
      const body = entries.length > 0 ? all.filter((block) => !isEntry(block)) : all;
      const [from, to] = [index === 0 ? 0 : line, next ?? Infinity];
      const inTitles = text.inTitles.filter(({ body: { first } }) => from <= first && first < to);
      const found = claimsIn(body, headings, { ...text, inTitles });
      for (const { start } of found.chores) chores.add(start);
      for (const claim of found.claims) content.claims.push(claim);
      for (const marker of found.markers) page.markers.push(marker);
      const { statements, signposts } = statementsIn(body, found.claimed, markdownAt);
      content.sections.push({ file, line, heading, headings, statements, signposts });
      if (isGlossary(file)) for (const entry of glossaryIn(body)) content.glossary.push(entry);
    });
    const inUse = new Set(page.markers.map(({ start }) => start));
    page.unusedMarkers = markers
      .filter(({ start }) => !inUse.has(start))
      .map((marker) => ({ ...marker, listsWork: chores.has(marker.start) }));
    return content;
  };
}
