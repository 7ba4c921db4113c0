import * as z from 'zod';
import { readYamlFile } from '../../../base/yaml-file';

export interface TermCorrection {
  heard: string;
  term: string;
}

export interface Dictionary {
  corrections: TermCorrection[];
  /** Every right spelling, also those that have no correction. */
  terms: string[];
}

const ARROW = /→|-{1,2}>|=>/;
const TERM_KEYS = ['term', 'to', 'right', 'correct', 'correction', 'replacement', 'canonical'];
const HEARD_KEYS = ['heard', 'from', 'wrong', 'misheard', 'variants', 'aliases', 'errors'];
/** These keys head a list of entries, and are not terms themselves. */
const HEADINGS = ['corrections', 'dictionary', 'replacements', 'terms', 'glossary', 'words'];
const IGNORED_KEYS = ['version', 'description', 'note', 'comment'];
const FORM = 'write a correction as "Right Term: [misheard form, another]"';

const spellings = z.union([z.string().transform((one) => [one]), z.array(z.string())]);

function isLowerCase(typed: string): boolean {
  return typed === typed.toLowerCase();
}

/** Reads a dictionary. People write such a list in many ways, and this accepts each that has one meaning. */
function readEntries(document: unknown, context: z.RefinementCtx): Dictionary {
  const dictionary: Dictionary = { corrections: [], terms: [] };
  type Path = (string | number)[];

  const add = (right: string, forms: readonly string[], path: Path): void => {
    const term = right.trim().replace(/\s+/g, ' ');
    if (term === '') context.addIssue({ code: 'custom', path, message: `has no right spelling; ${FORM}` });
    dictionary.terms.push(term);
    for (const heard of forms.flatMap((form) => form.split(','))) {
      if (heard.trim() !== '') dictionary.corrections.push({ heard, term });
    }
  };

  const visitPair = (key: string, value: unknown, path: Path): void => {
    const name = key.toLowerCase();
    const forms = spellings.safeParse(value).data;
    if (IGNORED_KEYS.includes(name)) return;
    if (HEADINGS.includes(name) || !forms || forms.some((form) => ARROW.test(form))) visit(value, path);
    // Beside a single value, the key is the misheard form, unless it alone has capitals.
    else if (typeof value === 'string' && (isLowerCase(key) || !isLowerCase(value))) add(value, [key], path);
    else add(key, forms, path);
  };

  const visitMapping = (pairs: [string, unknown][], path: Path): void => {
    const under = (keys: readonly string[]): unknown =>
      pairs.find(([key]) => keys.includes(key.toLowerCase()))?.[1];
    const [term, heard] = [under(TERM_KEYS), under(HEARD_KEYS)];
    const forms = spellings.safeParse(heard ?? []).data;
    const isRecord = typeof path.at(-1) === 'number' || (term !== undefined && heard !== undefined);
    if (!isRecord || (term === undefined && heard === undefined)) {
      for (const [key, value] of pairs) visitPair(key, value, [...path, key]);
    } else if (typeof term === 'string' && forms && (heard !== undefined || pairs.length === 1)) {
      add(term, forms, path);
    } else
      context.addIssue({ code: 'custom', path, message: `needs a "term" and what is "heard"; or ${FORM}` });
  };

  const visit = (value: unknown, path: Path): void => {
    if (Array.isArray(value)) value.forEach((entry, position) => visit(entry, [...path, position]));
    else if (typeof value === 'object' && value !== null) visitMapping(Object.entries(value), path);
    else {
      const [first = '', second, ...more] = String(value).split(ARROW);
      if (more.length > 0 || path.length === 0) {
        context.addIssue({ code: 'custom', path, message: `is not a list of corrections; ${FORM}` });
      } else add(second ?? first, second === undefined ? [] : [first], path);
    }
  };

  visit(document, []);
  return dictionary;
}

export function readDictionary(path: string): Dictionary {
  const cure = 'Create it, or take "dictionary" out of the configuration.';
  return readYamlFile(path, cure, z.unknown().transform(readEntries));
}
