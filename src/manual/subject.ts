import type { Manual } from './types';

const SHARE_OF_PAGES = 0.4;
const MOST_NAMES = 5;

/**
 * Guesses the names of the manual's subject: words that many pages capitalise in mid-sentence, and that are rarely
 * lower case.
 */
export function subjectNames({ sections }: Manual): string[] {
  const uses = new Map<string, { name: string; pages: Set<string>; capitalised: number; plain: number }>();
  for (const { file, statements } of sections) {
    for (const { text } of statements) {
      // A word before a number, such as "Section 3", points somewhere and names nothing.
      for (const [word] of text.matchAll(/(?<=\p{Ll} )\p{L}{4,40}\b(?! [\dA-Z][\d.:\s])/gu)) {
        const key = word.toLowerCase();
        const use = uses.get(key) ?? { name: word, pages: new Set<string>(), capitalised: 0, plain: 0 };
        uses.set(key, use);
        if (word === key) use.plain++;
        else {
          use.name = word;
          use.capitalised++;
          use.pages.add(file);
        }
      }
    }
  }
  const pages = new Set(sections.map((section) => section.file)).size;
  return [...uses.values()]
    .filter((use) => use.pages.size >= pages * SHARE_OF_PAGES && use.capitalised > 10 * use.plain)
    .sort((left, right) => right.pages.size - left.pages.size)
    .slice(0, MOST_NAMES)
    .map((use) => use.name);
}
