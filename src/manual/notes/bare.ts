// Finds notes with no bracket, as in "TODO: confirm this". Such a note runs to the end of its sentence.
import { endsInAbbreviation } from '../sentences';
import type { MarkerForm, Span } from '../types';
import { MAX_REACH, unpaired, withWrappers } from './brackets';
import { isTaskWord, startsChecking } from './purpose';
import { type FoundMarker, phraseOf, wordingReader } from './wording';

const OPENS_LINE = /^(?:[\s>*_+#\p{So}-]|\ufe0f|\d+[.)]|\[[ x]\])*$/u;
const OPENS_SENTENCE = /[.!?([|>][\s*_]*$/;
const JOINER = /(?:[,;]| ?[—–]| --?) ?$/;
const ATTRIBUTE_END = String.raw`["'](?: ?(?:-?%\}|[>%]\}\}|\/?>)| [\w-]+=)`;
/** This syntax always ends a note, since citing must not remove it. */
const SYNTAX = String.raw`\s\||\s?(?:-->|\*\/|<\/|<br|\{%|\{\{[<%] ?\/|\{:|\{ ?[#.]\w|:::)|${ATTRIBUTE_END}`;
const STOP = new RegExp(
  String.raw`\x60[^\x60\n]*\x60|[([]|[)\]]|[.!?]+(?!${ATTRIBUTE_END})(?=["'”’*_]*(?:\s|$))["'”’]*|\n|${SYNTAX}`,
  'g',
);
const LINE_RUNS_ON = /(?:[,:]|\b(?:an?|and|at|by|for|if|in|is|of|on|or|that|the|to|with))$|^.{60}/;
const GOES_ON = /^ (?:(?:I|We)\b|[^.!\n]{1,200}\?(?:\s|$))/;
const GOES_ON_ALONE = /^ (?:It|This|That|If|Only|Not|Some\w*|Maybe|Probably|See|Also)\b/;

/** Returns how much of the text after a note's word belongs to the note. */
function lengthOf(text: string, column: number, opensLine: boolean): number {
  let depth = 0;
  for (const { 0: stop, index } of text.matchAll(STOP)) {
    const [before, after] = [text.slice(0, index), text.slice(index + stop.length)];
    if (stop.startsWith('`')) continue;
    if (stop === '(' || stop === '[') depth++;
    else if (stop === ')' || stop === ']') {
      if (depth-- === 0) return index;
    } else if (stop === '\n') {
      const line = (' '.repeat(column) + before).split('\n').at(-1) ?? '';
      const isWrapped =
        /^[ \t>]*\p{Ll}/u.test(after) ||
        (/^[ \t>]*(?!\d+\. )[\p{L}\d]/u.test(after) && LINE_RUNS_ON.test(line));
      if (!isWrapped) return index;
    } else if (!/^[.!?]/.test(stop)) return index;
    else if (
      depth === 0 &&
      !endsInAbbreviation(`${before}.${after}`, before.length) &&
      !GOES_ON.test(after) &&
      !(opensLine && GOES_ON_ALONE.test(after))
    )
      return index + stop.length;
  }
  return text.length;
}

/** Returns the bracket or emphasis that opens right before a note's word, with all that it holds. */
function enclosure(
  source: string,
  start: number,
  emphasis: string,
  labelEnd: number,
): (Span & { inner: Span }) | undefined {
  const open = source.charAt(start - 1);
  const close = { '(': ')', '[': ']' }[open];
  const closing = close && unpaired(source, labelEnd, 1, close, open);
  if (closing)
    return {
      ...withWrappers(source, { start: start - 1, end: closing + 1 }),
      inner: { start, end: closing },
    };
  if (!emphasis || source.slice(start + emphasis.length, labelEnd).includes(emphasis)) return undefined;
  const [paragraph = ''] = source.slice(labelEnd, labelEnd + MAX_REACH).split('\n\n', 1);
  const length = paragraph.indexOf(emphasis);
  const end = labelEnd + length;
  return length < 0 ? undefined : { start, end: end + emphasis.length, inner: { start, end } };
}

export function bareFinder(form: MarkerForm): (source: string) => FoundMarker[] {
  const label = new RegExp(
    String.raw`(?<![\p{L}\d/#*_-])([*_]{0,3})@?(${phraseOf(form)})(?![\p{L}\d])(?:\([^()\n]{1,60}\)| #\d+)?[*_]{0,3}( ?:(?!\S\w)[*_]{0,3}| (?:[—–]|--?)(?= ))?`,
    'giu',
  );
  const readWording = wordingReader(form);
  const isTask = isTaskWord(form.word);

  function noteAt(source: string, found: RegExpExecArray): FoundMarker | undefined {
    const { 0: head, 1: emphasis = '', 2: word = '', 3: sign, index: start } = found;
    const labelEnd = start + head.length;
    const nearby = source.slice(Math.max(0, start - MAX_REACH), start);
    const before = nearby.slice(nearby.lastIndexOf('\n') + 1);
    const rest = source.slice(labelEnd, labelEnd + MAX_REACH);
    const opensLine = OPENS_LINE.test(before);
    const isShouted = word === word.toUpperCase();
    const isLabel = sign
      ? isShouted || (!startsChecking(word) && (opensLine || OPENS_SENTENCE.test(before)))
      : isShouted && /^ \w/.test(rest) && startsChecking(rest);
    const inCodeSpan = before.split('`').length % 2 === 0;
    if (!isLabel || inCodeSpan) return undefined;

    const enclosed = enclosure(source, start, emphasis, labelEnd);
    // In "Unverified: tugs are slow" the label alone is the marker.
    const labelsStatement = !isTask && opensLine && !startsChecking(rest);
    let own = labelsStatement
      ? ''
      : rest.slice(0, lengthOf(rest, before.length + head.length, opensLine)).trimEnd();
    // A note inside a sentence does not take the sentence's full stop.
    if (!opensLine && !OPENS_SENTENCE.test(before)) own = own.replace(/\.$/, '');
    const joiner = opensLine ? '' : (JOINER.exec(before)?.[0] ?? '');
    const span = enclosed ?? { start: start - joiner.length, end: labelEnd + own.length };
    const inner = enclosed?.inner ?? { start, end: span.end };
    return { start: span.start, end: span.end, ...readWording(source.slice(inner.start, inner.end)) };
  }

  return (source) => [...source.matchAll(label)].flatMap((found) => noteAt(source, found) ?? []);
}
