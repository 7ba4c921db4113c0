// Rewrites a site generator's dialect as plain Markdown, and keeps every line at its number.
import type { LineRange } from '../types';
import { bodyIndent, type Container, containersIn, isBlank, marginOf, runEnd } from './containers';
import { COMPONENT } from './openers';

/** The title of an admonition or tab, and the lines that it stands over. */
export interface Titled {
  title: string;
  body: LineRange;
}

const DIALECT_LINE =
  /\n[ \t>]*(?::::|!!!|\?\?\?|===[+! ]|\/\/\/|\[!|\{[{%]|<[A-Z]|import |export |--8<|[`~]{3,}(?:\{|admonish|mdx))/;
const MAY_HOLD_TAG = /\{[{% ]|=\{|\}`/;
const HIDDEN = /\{\/\*[^]{0,5000}?\*\/\}|\{%-?\s*comment\s*-?%\}[^]{0,5000}?\{%-?\s*endcomment\s*-?%\}/g;
const SCRIPT = /^(?:import (?:['"{*]|\w+(?:,| from ['"]))|export (?:const|let|function|default|\{)|--8<--)/;
const SHOWS_CODE = /^(?:highlight|CodeBlock|mermaid)$/;
const SENTENCE = /[.!?:,]$|\u2983|(?:\S+ ){6}/;

const TAG = String.raw`\{\{[^{}\n]{0,300}\}\}+|\{%[^{}\n]{0,300}%\}`;
const TAGS = new RegExp(
  String.raw`(\x60+)[^\x60\n]{1,500}\1|${TAG}|(?=<[^<>]{1,500}=\{)${COMPONENT}|\{[a-z:]{1,20}\}(?=\x60)|\{ \.[^{}\n]{1,200}\}`,
  'g',
);

/** Removes Hugo's and Liquid's tags, MDX's components and MyST's roles, except in code spans. */
export function withoutInlineTags(markdown: string): string {
  if (!MAY_HOLD_TAG.test(markdown)) return markdown;
  return markdown.replace(TAGS, (found) => (found.startsWith('`') ? found : onlyLineBreaks(found)));
}

export function onlyLineBreaks(text: string): string {
  return text.replace(/[^\n]+/g, '');
}

/** Returns how many characters of white space a line loses when it moves left by some columns. */
export function leadingColumns(line: string, columns: number): number {
  let length = 0;
  for (let left = columns; left > 0 && /[ \t]/.test(line.charAt(length)); length++)
    left -= line[length] === '\t' ? 4 : 1;
  return length;
}

function unwrap(lines: string[], container: Container): void {
  const { first, bodyStart, bodyEnd, isClosed, ends, key, title } = container;
  const indent = bodyIndent(lines, container);
  for (let at = bodyStart; at < bodyEnd && indent > 0; at++) {
    const line = lines[at] ?? '';
    lines[at] = line.slice(leadingColumns(line, indent));
  }
  const margin = marginOf(lines[first] ?? '');
  const edge = margin + (isClosed && SHOWS_CODE.test(key) ? '~~~~~~' : '');
  lines.fill(margin, first, bodyStart);
  if (isClosed) lines[bodyStart - 1] = lines[bodyEnd] = edge;
  // Some authors write the body's text on the opener's own line.
  const isText = bodyEnd === bodyStart ? !/^\w/.test(key) : ends === 'quote' && SENTENCE.test(title);
  if (isText) lines[first] = margin + title;
}

/** @param omitted lines, from 1, that are to be read as blank */
export function asCommonMark(
  source: string,
  omitted: readonly number[],
): { markdown: string; titled: Titled[] } {
  const mayHoldDialect = omitted.length > 0 || source.includes('{/*') || DIALECT_LINE.test(`\n${source}`);
  if (!mayHoldDialect) return { markdown: source, titled: [] };
  const lines = source.replace(HIDDEN, onlyLineBreaks).split('\n');
  const { containers, looseClosers, code } = containersIn(lines);
  for (const container of containers) unwrap(lines, container);
  for (const at of [...looseClosers, ...omitted.map((line) => line - 1)])
    lines[at] = marginOf(lines[at] ?? '');
  lines.forEach((line, at) => {
    if (!SCRIPT.test(line) || code.has(at) || !isBlank(lines[at - 1])) return;
    const end = line.startsWith('-') ? at + 1 : runEnd(lines, at, (next) => !isBlank(next));
    lines.fill('', at, end);
  });
  const titled = containers
    .filter(({ title, first, bodyStart, bodyEnd }) => title && bodyEnd > bodyStart && isBlank(lines[first]))
    .map(({ title, bodyStart, bodyEnd }) => ({
      title,
      body: { first: runEnd(lines, bodyStart, isBlank) + 1, last: bodyEnd },
    }));
  return { markdown: lines.join('\n'), titled };
}
