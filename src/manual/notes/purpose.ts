// Tells what a note is for. Words such as "TODO" mark both doubts and chores, and only a doubt makes a claim.
import type { Marker } from '../types';

const TASK_WORD = /^(?:to[ -]?do|fix ?me|xxx|tbd|check|verify|confirm)$/i;

const anyOf = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*,\s*/)
    .join('|')})`;

const CHECKING = anyOf(`
  (?:re-?|double[- ]|fact[- ]|cross-)?(?:verify|confirm|check|test|measure|validate), investigate, research, find out,
  figure out, look (?:into|up), determine, make sure, cite, ask, time (?:this|it), benchmark, reproduce,
  (?:take|make) (?:\\w+ )?measurements`);
const CHORE = anyOf(`
  add, adjust, break, capture, change, clean(?:-?up)?, complete, convert, copy, cover, create, cross-(?:link|reference), delete,
  describe, discuss, document,
  draft, draw, drop, edit, elaborate, embed, expand, explain, extend, fill, finish, fix, flesh, format, generate, give,
  illustrate, implement, improve, include, insert, link, list, locali[sz]e, make, mention, merge, migrate, move, polish,
  port, proofread, provide, publish, put, record, redo, redraw, refactor, reformat, regenerate, remove, rename, reorder,
  reorgani[sz]e, rephrase, replace, restructure, retake, reword, rework, rewrite, shorten, show, simplify, sort, split,
  swap, take, talk, tidy, translate, turn, update, upload, use, write`);
/** These words name a part of a page, as opposed to something that it says. */
const PAGE_PART = anyOf(`
  (?:screenshot|diagram|illustration|picture|photo|typo|heading|anchor|translation|placeholder|stub|sidebar)s?, spelling,
  grammar, wording, formatting, markup, alt text, style guide, (?:another|separate|its own) (?:page|section|chapter),
  review this (?:page|section|chapter), (?:broken|dead) links?, renders? (?:well|properly|correctly),
  (?:the|these|this|all) links?(?= *(?:$|[.;?]|still|work|above|below|on\\b|in\\b|is\\b|are\\b))`);
/** These doubt a fact even in a note that opens with a chore. */
const PLAIN_DOUBT = anyOf(`
  un(?:verified|confirmed|tested|sure|certain), not (?:\\S+ )?(?:sure|certain|known|verified|confirmed|tested|checked),
  (?:in)?accura(?:te|cy), dubious, doubt\\w*, guess\\w*, hearsay, from memory, rumou?r\\w*, reportedly, allegedly,
  supposedly, I (?:believe|suspect), (?:may|might|could) (?:be wrong|have changed|differ)`);
const DOUBT = anyOf(`
  verif\\w+, confirm\\w*, tested, checked, checking, testing, measured, research, sure, unclear, unknown, really, true,
  (?:in)?correct, wrong, outdated, assum\\w+, estimated?, probably, possibly, maybe, might, may, seems?, believed?, think,
  contradicts?, disagrees?, whether`);

const holding = (words: string): RegExp => new RegExp(String.raw`\b${words}\b`, 'i');
const FILLER = String.raw`^[\W_]*(?:(?:please|also|we|i|someone|somebody|should|must|could|maybe|still|needs?|have|to)\s+){0,4}`;
/** Matches a chore that is worded as a wish: "needs rewording", "should be moved", "would be nice to have". */
const WANTS_CHORE = new RegExp(
  String.raw`\b(?:needs?(?: some| to be)?|(?:should|could|must|to) be) (?:${CHORE.replace(/e(?=[|)])/g, 'e?')}\w?(?:ing|ed)|rewritten|written|split)\b|\bbe (?:nice|good|great|useful|helpful)\b`,
  'i',
);
const STARTS_CHECKING = new RegExp(String.raw`${FILLER}${CHECKING}\b`, 'i');
const STARTS_CHORE = new RegExp(String.raw`${FILLER}${CHORE}\b(?! (?:is|are|may|might|seems?)\b)`, 'i');
const ALSO_DOUBTS = new RegExp(
  String.raw`(?:[,;.]|\b(?:and|then|also|(?<!how )to)) ${CHECKING}\b|\b${PLAIN_DOUBT}\b`,
  'i',
);
const WANTS_SOURCE =
  /^[\W_]*(?:(?:add|find|give|provide|link|get|needs?|missing|no) (?:an? |the |some )?(?:\w+ )?)?(?:(?:source|citation|evidence|proof)s?\b(?! (?:code|file|map|listing))|ref(?:erence)?s?(?: needed)?\W*$)/i;
const ABOUT_PAGE_PART = holding(PAGE_PART);
const DOUBTS = holding(`(?:${PLAIN_DOUBT}|${DOUBT})`);
const UNWRITTEN =
  /\b(?:incomplete|unfinished|missing|empty|not (?:yet )?(?:written|documented)|coming soon|in progress|examples?|this (?:page|section|chapter|guide))\b|^(?:more|better|new)\b/i;
/** Matches a note that only names something to write: "a table of opcodes". */
const NAMES_WRITING =
  /^(?:an? )?(?:(?:sub)?section|chapter|page|paragraph|table|docs|documentation|tutorial|overview|summary|intro(?:duction)?) (?:on|of|for|about|with)\b(?!.*\b(?:is|are|says?)\b)/i;
const ASSERTS = /\d|\b(?:is|are|was|were|has|does|says)\b/i;

/** These words give another account of the fact or call it wrong. Most remarks only say why it is unchecked. */
const DISPUTES = holding(
  anyOf(`
  (?:may|might|could)(?= [a-z])(?! (?:not )?(?:be )?(?:verif|confirm|check|test|find|found|need|requir)), suggests?, indicates?,
  contradict\\w*, conflict(?:s|ing), disagree\\w*, inconsistent, rather than, instead, wrong, incorrect, inaccurate, false,
  outdated, out of date, obsolete, no longer, dubious, doubt\\w*, disputed, unlikely, probably not, seems? (?:too|off),
  (?:seems?|appears?|looks?|should|ought) (?:to be|be|like|more like|closer to) (?:about |only )?(?:\\d+|higher|lower|different),
  (?:I|we) (?:saw|see|got|get|measured|counted) (?:about |only )?\\d+, (?:actually|really) \\d+, ha(?:s|ve) (?:\\w+ )?changed,
  (?:still|really) (?:true|correct|right|valid|accurate|current|the case|so|appl(?:y|ies)|holds?)(?=[^.;]*\\?),
  (?:if|whether) (?:\\w+ )+still, (?:does not|doesn't) (?:match|agree), not what`),
);

/** Whether a marker's remark doubts the statement itself, so that a source which repeats it does not settle it. */
export function doubtsStatement(remark: string): boolean {
  return DISPUTES.test(remark);
}

export function isTaskWord(word: string): boolean {
  return TASK_WORD.test(word);
}

/** Whether a marker is a note to the page's authors. Citing removes such a note with the space around it. */
export function isNote({ form }: Marker): boolean {
  return form.shape !== 'bracket' || isTaskWord(form.word);
}

export function startsChecking(text: string): boolean {
  return STARTS_CHECKING.test(text);
}

/**
 * Whether a task word is an ordinary word of its sentence, as in "to do this, run it again" or "check the log".
 * A note has the word in capitals, sets it off as a label, or goes on to ask for a check.
 */
export function isOrdinaryUse(word: string, before: string, after: string): boolean {
  if (!isTaskWord(word.replace(/\s+/g, ' ')) || word === word.toUpperCase()) return false;
  if (/\p{L}[\s*_]*$/u.test(before)) return true;
  if (!/^(?:[\s*_]+|-)[\p{L}`]/u.test(after) || startsChecking(after)) return false;
  return !(startsChecking(word) && /^\s+(?:this|these|that|whether|if)\b/.test(after));
}

/** Is a stricter `startsChecking`, for text that may be a statement which opens with a noun: "Test mode is slow". */
export function asksForCheck(text: string): boolean {
  const lead = STARTS_CHECKING.exec(text)?.[0];
  return (
    lead !== undefined &&
    /^(?:\W*$| (?:the|this|these|that|whether|if|it|all|how|wh\w+|with|on|against)\b)/.test(
      text.slice(lead.length),
    )
  );
}

/** Returns what a task note is for. It is `open` where the note does not say, as in a lone "TODO". */
export function purposeOf(text: string): 'doubt' | 'work' | 'open' {
  if (WANTS_SOURCE.test(text)) return 'doubt';
  if (STARTS_CHORE.test(text) && !startsChecking(text)) return ALSO_DOUBTS.test(text) ? 'doubt' : 'work';
  // Only the thing to be checked counts here, since what it is checked against may well be a picture.
  if (ABOUT_PAGE_PART.test(text.split(/\b(?:against|from|with|says?|shows?)\b/, 1)[0] ?? '')) return 'work';
  if (startsChecking(text) || text.includes('?') || DOUBTS.test(text)) return 'doubt';
  if ([UNWRITTEN, WANTS_CHORE, NAMES_WRITING].some((chore) => chore.test(text))) return 'work';
  return ASSERTS.test(text) ? 'doubt' : 'open';
}
