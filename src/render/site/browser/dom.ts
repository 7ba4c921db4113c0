import { type Content, sourceOf } from '../view/markup';
import { hitsIn } from '../view/search';

/** Hits are marked in these elements, and not in the page's own labels and buttons. */
const SEARCHED = '.claim, .place, .verdict, blockquote, .credit, .finding .reason, dd, .actions code';

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export function closest(target: EventTarget | null, selector: string): Element | undefined {
  return (target instanceof Element && target.closest(selector)) || undefined;
}

/** All markup enters the document here, and `sourceOf` escapes every string in it. */
export function append(parent: Element, content: Content): void {
  parent.insertAdjacentHTML('beforeend', sourceOf(content));
}

export function fill(id: string, content: Content): void {
  byId(id).replaceChildren();
  append(byId(id), content);
}

export function highlight(within: Element, terms: readonly string[]): void {
  if (terms.length === 0) return;
  const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
  const texts: Node[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const isSearched = closest(text.parentElement, SEARCHED) && !closest(text.parentElement, '.file, .badge');
    if (!(text instanceof Text) || !isSearched) continue;
    // The last hit is marked first, so that the earlier offsets stay right.
    for (const { start, end } of hitsIn(text.data, terms).reverse()) {
      text.splitText(end);
      const mark = document.createElement('mark');
      const hit = text.splitText(start);
      hit.replaceWith(mark);
      mark.append(hit);
    }
  }
}
