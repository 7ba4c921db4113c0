// Gives the Markdown of a single statement. Only a language model and its edits need it, so it is made on demand.
import type { TextUnit } from './blocks';
import { CODE_SPAN, shownFor, withoutReferences } from './inline';
import { replaceTokens } from './markers';
import type { Marker } from './types';

const STOP = /[.!?。！？]/g;
/** Images, link targets and tags, whose full stops a reader never sees. */
const UNSEEN = new RegExp(
  String.raw`${CODE_SPAN}|!\[[^\]]{0,500}\]|(?<=\])(?:\((?:[^()\n]|\([^()\n]*\)){0,1000}\)|\[[^\]\n]{0,100}\])|<(?:\/?[a-z][a-z\d]*(?:\s[^<>]{0,1000})?\/?|!--[^]{0,1000}?--)>|\{[{%][^{}\n]{0,300}[}%]\}`,
  'gi',
);
/** What follows a sentence's last stop and still belongs to it: closing markup, and markers. */
const SENTENCE_TAIL = /(?:(?<![。！？])\S*)?(?:\s*\u2983\d*\u2984)*/y;
const TOKEN_WITH_SPACE = /[ \t]?\u2983\d*\u2984/g;

/** Cuts a paragraph's Markdown where its plain text was cut, by counting the stops that each sentence holds. */
function cutIntoSentences(markdown: string, sentences: readonly string[]): string[] {
  const visible = markdown.replace(UNSEEN, (found) =>
    found.startsWith('`') ? found : '_'.repeat(found.length),
  );
  const stops = Array.from(visible.matchAll(STOP), ({ index }) => index + 1);
  let [start, stopsSeen] = [0, 0];
  return sentences.map((sentence, index) => {
    stopsSeen += sentence.match(STOP)?.length ?? 0;
    const stop = (index < sentences.length - 1 ? stops[stopsSeen - 1] : undefined) ?? visible.length;
    SENTENCE_TAIL.lastIndex = stop;
    const from = start;
    start = stop + (SENTENCE_TAIL.exec(visible)?.[0].length ?? 0);
    return markdown.slice(from, start);
  });
}

/** Removes the references, and spells out the markers that the text only shows as examples. */
function asWritten(markdown: string, plain: string, markers: readonly Marker[]): string {
  return replaceTokens(withoutReferences(markdown), markers, (marker, token, offset, text) =>
    plain.includes(token) ? shownFor(marker, token, offset, text) : marker.raw,
  );
}

const cutParagraphs = new WeakMap<readonly string[], string[]>();

function markdownWithTokens(unit: TextUnit, markers: readonly Marker[]): string {
  const { markdown, marked, cellSources, sentences, sentenceIndex } = unit;
  if (unit.inCode) return marked;
  if (cellSources) {
    const cells = cellSources.map((cell) => asWritten(cell, marked, markers).replaceAll('|', '\\|').trim());
    return `| ${cells.join(' | ')} |`;
  }
  if (!sentences) return asWritten(markdown, marked, markers);
  const pieces =
    cutParagraphs.get(sentences) ??
    cutIntoSentences(asWritten(markdown, sentences.join(''), markers), sentences);
  cutParagraphs.set(sentences, pieces);
  return pieces[sentenceIndex] ?? '';
}

/** Returns a unit's Markdown without its references and markers, and without a list's bullet or a quote's signs. */
export function markdownOf(unit: TextUnit, markers: readonly Marker[]): string {
  return markdownWithTokens(unit, markers).replace(TOKEN_WITH_SPACE, '').trim();
}

export function lastLineOf({ line, marked }: TextUnit): number {
  return marked.includes('\n') ? line + marked.trimEnd().split('\n').length - 1 : line;
}
