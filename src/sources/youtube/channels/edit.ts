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

/** A scalar or a collection, with its offset in the source. The children of a mapping are its keys and values. */
interface YamlNode {
  start: number;
  value?: string;
  isFlow?: boolean;
  children: YamlNode[];
}

function parseTree(source: string): YamlNode | undefined {
  const top: YamlNode = { start: 0, children: [] };
  const open = [top];
  for (const event of parseEvents(source, {})) {
    const siblings = open.at(-1)?.children;
    if (event.type === EVENT_ID.DOCUMENT) open.push(top);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS) siblings?.push({ start: event.anchorStart, children: [] });
    else if (event.type === EVENT_ID.SCALAR) {
      const value = getScalarValue(source, event);
      siblings?.push({ start: event.valueStart, value, children: [] });
    } else {
      const node = { start: event.start, isFlow: event.style === COLLECTION_STYLE.FLOW, children: [] };
      siblings?.push(node);
      open.push(node);
    }
  }
  return top.children[0];
}

function pairIn(mapping: YamlNode | undefined, name: string): { key?: YamlNode; value?: YamlNode } {
  const children = mapping?.children ?? [];
  const at = children.findIndex((child, position) => position % 2 === 0 && child.value === name);
  return at < 0 ? {} : { key: children[at], value: children[at + 1] };
}

export class ChannelsEditor {
  private readonly encoding: string;
  private readonly hasMark: boolean;
  private readonly lineEnding: string;
  private source: string;

  constructor(private readonly path: string) {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    this.encoding = detectEncoding(bytes);
    const typed = iconv.decode(bytes, this.encoding, { stripBOM: false });
    this.hasMark = typed.startsWith('\ufeff');
    this.lineEnding = /\r\n?/.exec(typed)?.[0] ?? '\n';
    this.source = typed.trim() ? withPlainIndentation(decodeText(bytes)) : 'channels:\n';
  }

  add(channel: Channel): void {
    const before = parseYaml(this.path, this.source, channelsFile);
    const fields = (isFlow: boolean): string[] =>
      Object.entries(channel).map(([key, value]) => `${key}: ${this.scalar(value, isFlow)}`);
    const root = parseTree(this.source);
    const { key, value: list } = pairIn(root, 'channels');
    const isEmpty = before.length === 0;
    if (list?.isFlow && (!isEmpty || root?.isFlow)) {
      this.replace(list.start + 1, /^/, `{ ${fields(true).join(', ')} }${isEmpty ? '' : ', '}`);
      this.save([channel, ...before]);
      return;
    }
    if (key && isEmpty) this.replace(key.start, /:(?: *(?:\[\s*\]|null|~))?/, ':');
    const indent = list && !isEmpty ? this.indentAt(list.start) : '  ';
    const entry = `${key ? '' : '\nchannels:'}\n${indent}- ${fields(false).join(`\n${indent}  `)}`;
    // The entry goes after the last line that is neither blank nor the document's end mark.
    this.replace(this.source.trimEnd().replace(/\n\.\.\.$/, '').length, /^/, entry);
    this.save([...before, channel]);
  }

  setActive(id: string, active: boolean): void {
    const before = parseYaml(this.path, this.source, channelsFile);
    const field = `active: ${String(active)}`;
    before.forEach((channel, position) => {
      const entry = pairIn(parseTree(this.source), 'channels').value?.children[position];
      if (!entry || channel.id !== id || channel.active === active) return;
      const [flag, idKey] = [pairIn(entry, 'active'), pairIn(entry, 'id').key];
      if (flag.value?.value) this.replace(flag.value.start, /^\w+/, String(active));
      else if (flag.key) this.replace(flag.key.start, /^active:/, field);
      // An entry that is a bare id becomes a mapping. The match begins before the id, to take in its quotes.
      else if (entry.value)
        this.replace(
          entry.start - 1,
          /["']?[^\s"',[\]]+["']?/,
          `{ id: ${this.scalar(entry.value, true)}, ${field} }`,
        );
      else if (entry.isFlow) this.replace(entry.start + 1, /^/, ` ${field},`);
      else if (idKey) this.replace(idKey.start, /$/m, `\n${this.indentAt(idKey.start)}${field}`);
    });
    this.save(before.map((channel) => (channel.id === id ? { ...channel, active } : channel)));
  }

  /** Returns the spaces that reach to the column of an offset. */
  private indentAt(offset: number): string {
    return ' '.repeat(offset - this.source.slice(0, offset).lastIndexOf('\n') - 1);
  }

  /** Replaces the first match of a pattern, from an offset on. */
  private replace(offset: number, pattern: RegExp, text: string): void {
    this.source = this.source.slice(0, offset) + this.source.slice(offset).replace(pattern, () => text);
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
    const source = this.source.replaceAll('\n', this.lineEnding);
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
