// Tells which statements speak of an old version, and so stay true whatever release notes say.
import type { Section, Statement } from '../../../manual/types';
import { withoutNames } from '../../text/code-names';

const HISTORY_TITLE =
  /change ?log|release notes|history|migrat|upgrad|what['’]s new|what happened|deprecat|removed|^v?\d+\.\d+\.\d+(?:$| [-–(])/i;
const HISTORY =
  /\b(?:(?:was|were|been|is|are|now|we) (?:renamed|removed)|(?:renamed|removed) (?:in|to|from|since)\b|formerly|previously|originally|no longer|used to be|not (?:support|accept|have)|(?:older|earlier|previous) (?:version|release)s?|(?:before|until|prior to|up to) (?:v|version )?\d+\.\d)|\bin (?:v|version )\d[\d.x]*\b[^.]*\b(?:was|were|had)\b/i;
/** These words are as much at home in a description of the present, as in "returns the removed rows". */
const HINT =
  /\b(?:renamed|removed|deprecated|legacy|(?<!\b(?:is|are|be) )used to|we(?: have|['’]ve)? (?:added|introduced|released))\b/i;
/** A blog's post, an announcement or an archived page was right on its day. */
const DATED_TITLE =
  /(?:^|\/)_?(?:blog|news|posts|archived?|versioned_docs)\/|\d{4}-\d\d-\d\d|\bannouncing\b|\d\.\d+ (?:is (?:out|here)|released)/i;

/** A word that is part of a name, as in "--legacy-parser" or "get_history", says nothing of the text around it. */
const titlesOf = ({ file, headings }: Section): string[] => [file, ...headings.map(withoutNames)];
const proseOf = ({ markdown }: Statement): string =>
  withoutNames(markdown).replace(/[*_]/g, '').replace(/\s+/g, ' ');

export function isHistory(statement: Statement, section: Section): boolean {
  return HISTORY.test(proseOf(statement)) || titlesOf(section).some((title) => HISTORY_TITLE.test(title));
}

/** Whether its words, its page or the sentence before it suggest history. That is too little to leave it out. */
export function mayBeHistory(statement: Statement, section: Section): boolean {
  const before = section.statements[section.statements.indexOf(statement) - 1];
  return (
    HINT.test(proseOf(statement)) ||
    titlesOf(section).some((title) => DATED_TITLE.test(title)) ||
    (before?.kind === 'sentence' && before.endLine >= statement.line - 1 && HISTORY.test(proseOf(before)))
  );
}
