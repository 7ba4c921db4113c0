// Edits the list of channels as text, since writing it anew would lose its comments and its layout.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import iconv from 'iconv-lite';
import { COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents } from 'js-yaml';
import { parseYaml, withPlainIndentation } from '../../../base/yaml-file';
import { SetupError } from '../../../base/errors';
import { decodeText, detectEncoding } from '../../../base/text-file';
import { type Channel, channelsFile } from './file';

/** A position in the file. It counts from the line's end, so that tidying the indentation cannot move it. */
interface FilePosition {
  line: number;
  fromEnd: number;
}

interface YamlNode {
  start: FilePosition;
  end?: FilePosition;
  value?: string;
  isFlow?: boolean;
  children: YamlNode[];
}

function parseTree(source: string): YamlNode | undefined {
  const positionOf = (offset: number): FilePosition => ({
    line: source.slice(0, offset).split('\n').length - 1,
    fromEnd: `${source}\n`.indexOf('\n', offset) - offset,
  });
  const top: YamlNode = { start: positionOf(0), children: [] };
  const open = [top];
  for (const event of parseEvents(source, {})) {
    const siblings = open.at(-1)?.children;
    if (event.type === EVENT_ID.DOCUMENT) open.push(top);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS)
      siblings?.push({ start: positionOf(event.anchorStart), children: [] });
    else if (event.type === EVENT_ID.SCALAR) {
      const [start, end] = [positionOf(event.valueStart), positionOf(event.valueEnd)];
      siblings?.push({ start, end, value: getScalarValue(source, event), children: [] });
    } else {
      const node = {
        start: positionOf(event.start),
        isFlow: event.style === COLLECTION_STYLE.FLOW,
        children: [],
      };
      siblings?.push(node);
      open.push(node);
    }
  }
  return top.children[0];
}

function pairIn(mapping: YamlNode | undefined, name: string): { key?: YamlNode; value?: YamlNode } {
  const at =
    mapping?.children.findIndex((child, position) => position % 2 === 0 && child.value === name) ?? -1;
  return at < 0 ? {} : { key: mapping?.children[at], value: mapping?.children[at + 1] };
}

export class ChannelsEditor {
  private readonly encoding: string = 'utf-8';
  private readonly hasMark: boolean = false;
  private readonly lines: string[];
  private readonly endings: string[];

  constructor(private readonly path: string) {
    let source = '';
    if (existsSync(path)) {
      const bytes = readFileSync(path);
      this.encoding = detectEncoding(bytes);
      source = iconv.decode(bytes, this.encoding, { stripBOM: false });
      this.hasMark = source.startsWith('\ufeff');
    }
    const parts = source.slice(this.hasMark ? 1 : 0).split(/(\r\n?|\n)/);
    this.lines = parts.filter((_, position) => position % 2 === 0);
    this.endings = parts.filter((_, position) => position % 2 === 1);
  }

  add(channel: Channel): void {
    const expected = [...this.channels(), channel];
    const fields = (isFlow: boolean): string[] =>
      Object.entries(channel).map(([key, value]) => `${key}: ${this.scalar(value, isFlow)}`);
    const { key, value: list } = pairIn(this.tree(), 'channels');
    if (list?.isFlow && (list.children.length > 0 || this.tree()?.isFlow)) {
      const inside = { ...list.start, fromEnd: list.start.fromEnd - 1 };
      this.replace(inside, inside, `{ ${fields(true).join(', ')} }${list.children.length > 0 ? ', ' : ''}`);
      this.save([channel, ...expected.slice(0, -1)]);
      return;
    }
    const first = list?.children[0];
    if (key && !first) {
      this.lines[key.start.line] = this.line(key.start).replace(/:\s*(?:\[\s*\]|null|~)/, ':');
    }
    const indent = first ? (/^\s*/.exec(this.line(list.start))?.[0] ?? '') : '  ';
    const entry = fields(false).map((field, position) => `${indent}${position === 0 ? '-' : ' '} ${field}`);
    const last = this.lines.findLastIndex((line) => !/^(?:\s*|\.\.\.\s*)$/.test(line));
    this.insertAfter(last, key ? entry : ['channels:', ...entry]);
    this.save(expected);
  }

  setActive(id: string, active: boolean): void {
    const before = this.channels();
    before.forEach((channel, position) => {
      if (channel.id !== id || channel.active === active) return;
      const entry = pairIn(this.tree(), 'channels').value?.children[position];
      const [flag, idPair] = [pairIn(entry, 'active'), pairIn(entry, 'id')];
      if (flag.value?.value && flag.value.end) this.replace(flag.value.start, flag.value.end, String(active));
      else if (flag.key) {
        this.lines[flag.key.start.line] = this.line(flag.key.start).replace(
          'active:',
          `active: ${String(active)}`,
        );
      } else if (entry?.end) {
        const quotes = /["']/.test(this.line(entry.start).at(-entry.start.fromEnd - 1) ?? '') ? 1 : 0;
        const start = { ...entry.start, fromEnd: entry.start.fromEnd + quotes };
        const end = { ...entry.end, fromEnd: entry.end.fromEnd - quotes };
        this.replace(start, end, `{ id: ${this.scalar(entry.value, true)}, active: ${String(active)} }`);
      } else if (entry?.isFlow) {
        const inside = { ...entry.start, fromEnd: entry.start.fromEnd - 1 };
        this.replace(inside, inside, ` active: ${String(active)},`);
      } else if (idPair.key && idPair.value?.end) {
        const lead = this.line(idPair.key.start).slice(0, -idPair.key.start.fromEnd);
        this.insertAfter(idPair.value.end.line, [`${lead.replace('-', ' ')}active: ${String(active)}`]);
      }
    });
    this.save(before.map((channel) => (channel.id === id ? { ...channel, active } : channel)));
  }

  private channels(): Channel[] {
    return parseYaml(this.path, this.lines.join('\n'), channelsFile);
  }

  private tree(): YamlNode | undefined {
    return parseTree(withPlainIndentation(this.lines.join('\n')));
  }

  private line(at: FilePosition): string {
    return this.lines[at.line] ?? '';
  }

  private replace(start: FilePosition, end: FilePosition, text: string): void {
    const line = this.line(start);
    this.lines[start.line] =
      line.slice(0, line.length - start.fromEnd) + text + line.slice(line.length - end.fromEnd);
  }

  private insertAfter(line: number, added: readonly string[]): void {
    this.lines.splice(line + 1, 0, ...added);
    this.endings.splice(line + 1, 0, ...added.map(() => this.endings[0] ?? '\n'));
  }

  private scalar(value: string | boolean | undefined, isFlow: boolean): string {
    const text = String(value);
    const isPlain = /^\w(?:[\w ./@'-]|:\/\/|:\d)*$/.test(text) && !/^null$| $/i.test(text);
    if (typeof value === 'boolean' || (isPlain && !isFlow)) return text;
    const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(this.encoding.startsWith('utf') ? /[\x7f-\x9f]/g : /[^ -~]/g, escape);
  }

  /** Writes the file only if it reads back as meant. */
  private save(expected: readonly Channel[]): void {
    const source = this.lines.map((line, position) => line + (this.endings[position] ?? '')).join('');
    const bytes = iconv.encode(source, this.encoding, { addBOM: this.hasMark });
    let written: Channel[] | undefined;
    try {
      written = parseYaml(this.path, decodeText(bytes), channelsFile);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
    }
    if (!isDeepStrictEqual(written, expected)) {
      throw new SetupError(
        `${this.path} is laid out in a way that this command cannot edit. Edit it by hand.`,
      );
    }
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, bytes);
  }
}
