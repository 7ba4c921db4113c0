// Reads a page's Markdown into a flat list of blocks, each made of the units that a marker can belong to.
import type { Token } from 'markdown-it';
import { onlyLineBreaks } from './dialect/common-mark';
import { plainText } from './inline';
import { replaceTokens, TOKEN_OPEN, withoutTokens } from './markers';
import { isNote } from './notes/purpose';
import { blockTokens } from './parser';
import { splitSentences } from './sentences';
import type { LineRange, Marker } from './types';

/** A heading, sentence, list item, table row or line of code. */
export interface TextUnit {
  /** Its position among the page's units. */
  index: number;
  line: number;
  /** Plain text that still holds its markers' tokens. */
  marked: string;
  text: string;
  /** The source of the paragraph, item or first cell that it comes from. */
  markdown: string;
  /** How far it is nested in lists. */
  depth: number;
  /** The list item that it is nested in. */
  parent?: TextUnit;
  /** The plain text of each sentence of its paragraph, where there are several. */
  sentences?: readonly string[];
  sentenceIndex: number;
  /** A row's cells, as plain text and as Markdown. */
  cells?: string[];
  cellSources?: string[];
  /** The names of a row's columns. The header row itself has none. */
  columns?: string[];
  inCode?: boolean;
}

export interface Block {
  kind: 'heading' | 'paragraph' | 'list' | 'table' | 'code';
  /** A heading's level, from 1. */
  level: number;
  /** Whether it is in a block quote, as notes usually are. */
  quoted: boolean;
  units: TextUnit[];
}

export const REFERENCE_ENTRY = /^(?:\\hypertarget\{[^{}]{0,200}\}\{\[|\[\^[^\]\s]{1,100}\]:)/;
const FOOTNOTE_LABEL = /^\[\^[^\]\s]{1,100}\]: ?/gm;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=[\w#"'-])(?:[^]*?\n)??(?:\1|\.\.\.)[ \t]*(?=\n|$)/;
const FORMULA = /[=≈≤≥]|\d ?[*×/+^] ?\d/;
const SHOWS_MARKUP = /^\s*(md|markdown|html|liquid|diff|ya?ml)\b/i;
const KIND_OPENED: Record<string, Block['kind'] | undefined> = {
  bullet_list_open: 'list',
  ordered_list_open: 'list',
  table_open: 'table',
  heading_open: 'heading',
  paragraph_open: 'paragraph',
  html_block: 'paragraph',
  fence: 'code',
  code_block: 'code',
};

function unit(
  line: number,
  marked: string,
  markdown: string,
  depth: number,
  text = withoutTokens(marked),
): TextUnit {
  // Every unit gets every field, because V8 reads objects of one shape more quickly.
  return {
    index: 0,
    line,
    marked,
    text,
    markdown,
    depth,
    parent: undefined,
    sentences: undefined,
    sentenceIndex: 0,
    cells: undefined,
    cellSources: undefined,
    columns: undefined,
    inCode: false,
  };
}

/**
 * Returns a unit for each line of code. There a bracket counts only beside a formula, and a note never: both are
 * usually examples.
 */
function codeLines(token: Token, first: number, depth: number, markers: readonly Marker[]): TextUnit[] {
  return token.content.split('\n').map((code, index) => {
    const isExample = code.includes(TOKEN_OPEN) && (SHOWS_MARKUP.test(token.info) || !FORMULA.test(code));
    const marked = replaceTokens(code, markers, (marker, token) =>
      isExample || isNote(marker) ? marker.raw : token,
    );
    return Object.assign(unit(first + index, marked, '', depth), { inCode: true });
  });
}

/** Removes an HTML block's tags, and keeps every line at its number. */
function withoutTags(html: string): string {
  const breaksOf = (text: string): string => onlyLineBreaks(text) || ' ';
  if (/^\s*<(script|style|pre)\b/i.test(html)) return '';
  return html.replace(/<!--[^]*?(?:-->|$)|<\/?[a-z][^<>]{0,2000}>/gi, breaksOf);
}

/** @param source a page with tokens in place of its markers */
export function readBlocks(
  source: string,
  markers: readonly Marker[],
  file: string,
): { blocks: Block[]; codeBlocks: LineRange[] } {
  const env = {};
  const body = source.replace(FRONT_MATTER, onlyLineBreaks);
  const blocks: Block[] = [];
  const codeBlocks: LineRange[] = [];
  let block: Block = { kind: 'paragraph', level: 0, quoted: false, units: [] };
  let line = 1;
  let depth = 0;
  let unitCount = 0;
  let row: string[] | undefined;
  let columns: string[] | undefined;

  const add = (added: TextUnit): void => {
    if (!added.text && !added.marked.includes(TOKEN_OPEN)) return;
    if (added.depth > 1) {
      let parent = block.units.at(-1);
      while (parent && parent.depth >= added.depth) parent = parent.parent;
      added.parent = parent;
    }
    added.index = unitCount++;
    block.units.push(added);
  };
  const addProse = (markdown: string): void => {
    // A reference is read only for its markers, so one without any needs no parsing.
    if (block.kind === 'paragraph' && REFERENCE_ENTRY.test(markdown) && !markdown.includes(TOKEN_OPEN)) {
      add(unit(line, markdown, markdown, depth, markdown));
      return;
    }
    const marked = plainText(
      block.kind === 'list'
        ? markdown.replace(/^\[[ x]\] /i, '')
        : markdown.startsWith('[^')
          ? markdown.replace(FOOTNOTE_LABEL, '')
          : markdown,
      markers,
      env,
    );
    if (!marked) return;
    if (block.kind !== 'paragraph') {
      add(unit(line, marked, markdown, depth));
      return;
    }
    const split = splitSentences(marked);
    const sentences = split.length > 1 ? split.map(({ text }) => text) : undefined;
    split.forEach(({ text, linesBefore }, index) => {
      const sentence = unit(line + linesBefore, text, markdown, depth);
      sentence.sentences = sentences;
      sentence.sentenceIndex = index;
      add(sentence);
    });
  };
  const addRow = (sources: string[]): void => {
    const marked = sources.map((cell) => plainText(cell, markers, env));
    const cells = marked.map(withoutTokens);
    const added = unit(line, marked.join(' '), sources[0] ?? '', depth, cells.filter(Boolean).join(' | '));
    added.cells = cells;
    added.cellSources = sources;
    added.columns = columns;
    add(added);
    columns ??= cells;
  };

  // `forEach` is quicker here: V8 compiles a callback once, but compiles a loop this long again while it runs.
  blockTokens(body, env, file).forEach((token) => {
    if (token.map) line = token.map[0] + 1;
    const kind = depth === 0 ? KIND_OPENED[token.type] : undefined;
    if (kind) {
      const level = kind === 'heading' ? Number(token.tag[1]) : 0;
      block = { kind, level, quoted: token.level > 0, units: [] };
      blocks.push(block);
    }
    switch (token.type) {
      case 'inline':
        if (row) row.push(token.content);
        else addProse(token.content);
        break;
      case 'html_block':
        addProse(withoutTags(token.content));
        break;
      case 'bullet_list_open':
      case 'ordered_list_open':
      case 'bullet_list_close':
      case 'ordered_list_close':
        depth += token.nesting;
        break;
      case 'table_open':
        columns = undefined;
        break;
      case 'tr_open':
        row = [];
        break;
      case 'tr_close':
        addRow(row ?? []);
        row = undefined;
        break;
      case 'fence':
      case 'code_block':
        codeBlocks.push({ first: line, last: token.map?.[1] ?? line });
        codeLines(token, token.type === 'fence' ? line + 1 : line, depth + 1, markers).forEach(add);
    }
  });
  return { blocks: blocks.filter(({ units }) => units.length > 0), codeBlocks };
}
