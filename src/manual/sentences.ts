import { isAbbreviation } from '../base/abbreviations';
import { allMatches } from '../base/lists';

export interface ProseSentence {
  text: string;
  /** Line breaks between the start of the text and the sentence. */
  linesBefore: number;
}

// Markers after a full stop stay with the sentence that it ends.
const BOUNDARY =
  /[.!?]["'”’)]{0,3}(?:\s{0,9}\u2983\d*\u2984){0,9}\s+(?=["'“‘(]?[\p{Lu}\p{Lo}\d])|[。！？](?!\s*\u2983)/gu;
const NUMBERED = /(?:\bNo|^\d{1,3})$/;

/** Whether the full stop at an offset belongs to the word or the item's number before it. */
export function endsInAbbreviation(text: string, offset: number): boolean {
  return isAbbreviation(text, offset) || NUMBERED.test(text.slice(Math.max(0, offset - 12), offset));
}

export function splitSentences(text: string): ProseSentence[] {
  const sentences: ProseSentence[] = [];
  let start = 0;
  let linesBefore = 0;
  const cutAt = (end: number): void => {
    const piece = text.slice(start, end);
    sentences.push({ text: piece, linesBefore });
    if (piece.includes('\n')) linesBefore += piece.split('\n').length - 1;
    start = end;
  };
  for (const boundary of allMatches(BOUNDARY, text)) {
    if (!endsInAbbreviation(text.slice(start), boundary.index - start))
      cutAt(boundary.index + boundary[0].length);
  }
  if (start < text.length) cutAt(text.length);
  return sentences;
}
