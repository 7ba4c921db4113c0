import { type Block, readBlocks } from './blocks';
import { claimsIn } from './claims';
import { glossaryIn } from './glossary';
import { markerFinder, markersIn, TOKEN_OPEN, withTokens } from './markers';
import { pathTest } from './patterns';
import type { ManualSettings } from './settings';
import { isReferenceEntry, statementsIn } from './statements';
import type { Manual, Marker, Page, PlacedMarker } from './types';

/** One heading and the blocks under it. Text above a page's first heading goes by the file's name. */
interface Part {
  line: number;
  headings: string[];
  blocks: Block[];
}

function splitAtHeadings(blocks: readonly Block[], file: string): Part[] {
  const parts: Part[] = [];
  let open: Block[] = [];
  for (const block of blocks) {
    if (block.kind === 'heading') open = [...open.filter(({ level }) => level < block.level), block];
    if (block.kind === 'heading' || parts.length === 0) {
      const headings = open.map(({ units }) => units[0]?.text ?? '');
      const name = file.slice(file.lastIndexOf('/') + 1, file.lastIndexOf('.'));
      parts.push({
        line: block.units[0]?.line ?? 1,
        headings: open.length > 0 ? headings : [name],
        blocks: [],
      });
    }
    parts.at(-1)?.blocks.push(block);
  }
  return parts;
}

function lineCount(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** A marker on a reference doubts the source, and makes no claim of its own. */
function markersOnReferences(blocks: readonly Block[], markers: readonly Marker[]): PlacedMarker[] {
  return blocks
    .filter(({ units }) => units.some(({ marked }) => marked.includes(TOKEN_OPEN)))
    .flatMap(({ units }) => units.flatMap(({ marked }) => markersIn(marked, markers)))
    .map((marker) => ({ ...marker, covers: '', inCode: false, cuts: [marker], referenceAt: marker.start }));
}

/** Gives the function that reads one page, as a manual of that page alone. */
export function pageReader(settings: ManualSettings): (file: string, source: string) => Manual {
  const findMarkers = markerFinder(settings.marker);
  const isGlossary = pathTest(settings.glossary);
  const referenceHeadings = settings.reference_headings.map((heading) => heading.toLowerCase());

  return (file, source) => {
    const markers = findMarkers(source);
    const { blocks, codeBlocks } = readBlocks(withTokens(source, markers), markers);
    const page: Page = { file, source, markers: [], codeBlocks };
    const manual: Manual = { claims: [], sections: [], glossary: [], pages: [page] };
    const parts = splitAtHeadings(blocks, file);

    parts.forEach(({ line, headings, blocks: all }, index) => {
      const heading = headings.at(-1) ?? '';
      const listsReferences =
        all[0]?.kind === 'heading' &&
        referenceHeadings.includes(heading.toLowerCase().replace(/^[\d.]+ |:$/g, ''));
      const entries = listsReferences ? all : all.filter(isReferenceEntry);
      for (const marker of markersOnReferences(entries, markers)) page.markers.push(marker);
      if (listsReferences) {
        page.references = {
          first: line,
          last: (parts[index + 1]?.line ?? lineCount(source) + 1) - 1,
        };
        return;
      }
      const body = entries.length > 0 ? all.filter((block) => !isReferenceEntry(block)) : all;
      const found = claimsIn(body, headings, { file, source, markers });
      for (const claim of found.claims) manual.claims.push(claim);
      for (const marker of found.markers) page.markers.push(marker);
      manual.sections.push({ file, line, heading, headings, statements: statementsIn(body, found.claimed) });
      if (isGlossary(file)) for (const entry of glossaryIn(body)) manual.glossary.push(entry);
    });
    return manual;
  };
}
