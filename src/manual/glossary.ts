import type { Block, TextUnit } from './blocks';
import type { GlossaryEntry } from './types';

const MAX_TERM_LENGTH = 60;
const MAX_EXPANSION_WORDS = 7;
const BOLD_LEAD = /^(?:<a [^<>]{0,100}>\s?<\/a>\s?)?(\*\*|__)([^*\n]{1,80}?)\1/;
const ABBREVIATION = /^(?=.*[A-Z].*[A-Z])[A-Z\d][A-Za-z\d&/.-]{1,7}$/;

/** Whether an abbreviation's letters come in order in a phrase, starting with its first. */
function abbreviates(short: string, phrase: string): boolean {
  if (!ABBREVIATION.test(short) || phrase.length <= short.length) return false;
  if (phrase.split(' ').length > MAX_EXPANSION_WORDS) return false;
  const long = phrase.toUpperCase();
  let from = 0;
  for (const letter of short.replace(/[^A-Z]/g, '')) {
    const found = long.indexOf(letter, from);
    if (found < 0 || (from === 0 && found > 0)) return false;
    from = found + 1;
  }
  return true;
}

function entryOf(name: string, definition: string): GlossaryEntry[] {
  const term = name.replace(/:$/, '').trim();
  if (!/\p{L}/u.test(term) || term.length > MAX_TERM_LENGTH) return [];
  const [, outer, inner] = /^(.+) \((.+)\)$/.exec(term) ?? [];
  if (outer && inner) {
    if (abbreviates(inner, outer)) return [{ term: inner, expansion: outer }];
    return abbreviates(outer, inner) ? [{ term: outer, expansion: inner }] : entryOf(outer, definition);
  }
  const opening =
    definition
      .replace(/^[\s:—–-]+/, '')
      .split(/[;:.,(]| [—–-]/, 1)[0]
      ?.trim() ?? '';
  return [abbreviates(term, opening) ? { term, expansion: opening } : { term }];
}

function entriesOf(unit: TextUnit, next: TextUnit | undefined): GlossaryEntry[] {
  if (unit.cells) return unit.columns ? entryOf(unit.cells[0] ?? '', unit.cells[1] ?? '') : [];
  // A definition list has the term on one line, and a colon before the definition on the next.
  const [, term, definition] = /^([^\n:]{1,80})\n: +(.*)/.exec(unit.marked) ?? [];
  if (term && definition) return entryOf(term, definition);
  if (next?.markdown.startsWith(': ') && !unit.markdown.startsWith(': '))
    return entryOf(unit.text, next.text);
  const bold = BOLD_LEAD.exec(unit.markdown)?.[2];
  return bold && unit.text.startsWith(bold) ? entryOf(bold, unit.text.slice(bold.length)) : [];
}

/** Returns the terms that a glossary page defines in tables, definition lists and items that open in bold. */
export function glossaryIn(blocks: readonly Block[]): GlossaryEntry[] {
  const units = blocks.flatMap((block) => (block.kind === 'heading' ? [] : block.units));
  return units.flatMap((unit, index) => entriesOf(unit, units[index + 1]));
}
