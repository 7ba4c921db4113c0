// Finds admonitions and callouts whose title is a marker's word. Their body is the claim.
import { leadingColumns } from '../dialect/common-mark';
import {
  bodyEndOf,
  bodyIndent,
  type Container,
  containersIn,
  isBlank,
  marginOf,
  opensQuote,
  runEnd,
} from '../dialect/containers';
import { Lines } from '../lines';
import type { MarkerForm, Span } from '../types';
import { asksForCheck, isTaskWord } from './purpose';
import { type FoundMarker, leadingWordPattern, wordingReader, wordPattern } from './wording';

const BOLD_LINE = /^(?:[\p{So} ]|\ufe0f)*(?:(\*\*|__)[^*_]+\1:?|#{1,6} .+)$/u;
const CALLOUT_CLASS = /^\{: ?\.[\w-]+ ?\}$/;
/** Matches what may follow the word in a title: "Unverified (#12)" is a marker, and "Unverified accounts" a topic. */
const AFTER_WORD =
  /^(?:\s*(?:$|[^\p{L}\s])| (?:as|by|for|in|on|with|claims?|behaviou?r|information|section)\b)/iu;

const textOf = (line = ''): string => line.slice(marginOf(line).length).trim();

/** Finds block quotes that serve as callouts: those that open with a bold line, or have Jekyll's title class. */
function titledQuotes(lines: readonly string[], code: ReadonlySet<number>): Container[] {
  return lines.flatMap((line, at) => {
    if (!opensQuote(lines, at) || code.has(at)) return [];
    const first = CALLOUT_CLASS.test(textOf(lines[at - 1])) ? at - 1 : at;
    if (!BOLD_LINE.test(textOf(line)) && !textOf(lines[first]).includes('-title')) return [];
    const body = { bodyStart: at + 1, bodyEnd: bodyEndOf(lines, at, at + 1, 'quote') };
    return { ends: 'quote', key: '', type: '', title: textOf(line), first, ...body, isClosed: false };
  });
}

/** Returns the spans that make the body an admonition: the lines around it, and its indent or quote signs. */
function wrapping(lines: Lines, container: Container): Span[] {
  const { first, bodyStart, bodyEnd, isClosed, ends } = container;
  const indent = bodyIndent(lines.texts, container);
  const margins = lines.texts.slice(bodyStart, bodyEnd).map((line, index) => {
    const start = lines.startOf(bodyStart + index);
    const quote = ends === 'quote' ? /> ?/.exec(line) : null;
    const from = start + (quote?.index ?? 0);
    return { start: from, end: from + (quote?.[0].length ?? leadingColumns(line, indent)) };
  });
  const closer = isClosed ? [lines.cutBetweenBlocks(bodyEnd, bodyEnd)] : [];
  return [lines.cutBetweenBlocks(first, bodyStart - 1), ...margins, ...closer];
}

export function calloutFinder(form: MarkerForm): (source: string) => FoundMarker[] {
  const [word, leadingWord, readWording] = [wordPattern(form), leadingWordPattern(form), wordingReader(form)];
  const isMarker = (title: string): boolean => {
    const lead = leadingWord.exec(title)?.[0];
    return lead !== undefined && AFTER_WORD.test(title.slice(lead.length));
  };

  function calloutOf(lines: Lines, container: Container): FoundMarker[] {
    const { type, first, bodyEnd } = container;
    const firstInBody = runEnd(lines.texts, container.bodyStart, isBlank);
    const inBody = firstInBody < bodyEnd && BOLD_LINE.test(textOf(lines.texts[firstInBody]));
    const titles = [container.title, `${type}: ${container.title}`, `${type} ${container.title}`];
    const candidates = [...titles, inBody ? textOf(lines.texts[firstInBody]) : ''];
    const index = candidates.findIndex((text) => isMarker(text.replace(/^#+ /, '')));
    const title = candidates[index]?.replace(/^#+ |[*_]+:?$/g, '');
    const bodyStart = index === titles.length ? firstInBody + 1 : container.bodyStart;
    if (title === undefined || bodyStart >= bodyEnd) return [];
    const [start, end] = [lines.startOf(first), lines.endOf(bodyStart - 1)];
    const body = { first: runEnd(lines.texts, bodyStart, isBlank) + 1, last: bodyEnd };
    const firstWords = textOf(lines.texts[body.first - 1]);
    if (isTaskWord(form.word) && asksForCheck(firstWords)) {
      // The body asks for a check and states nothing, so the whole callout is a note on the text beside it.
      const from = start + marginOf(lines.texts[first] ?? '').length;
      const to = lines.endOf(container.isClosed ? bodyEnd : bodyEnd - 1);
      const remark = lines.texts.slice(bodyStart, bodyEnd).map(textOf).join(' ').trim();
      return [{ start: from, end: to, ...readWording(title), remark }];
    }
    return [
      { start, end, ...readWording(title), body, wrapping: wrapping(lines, { ...container, bodyStart }) },
    ];
  }

  return (source) => {
    if (source.search(word) < 0) return [];
    const lines = new Lines(source);
    const { containers, code } = containersIn(lines.texts);
    return [...containers, ...titledQuotes(lines.texts, code)].flatMap((container) =>
      calloutOf(lines, container),
    );
  };
}
