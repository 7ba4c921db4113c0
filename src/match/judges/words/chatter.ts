import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import { RULE_WORDS } from '../../text/english';
import { NO_TERM } from '../../text/vocabulary';
import { CHATTER } from '../../tuning';

const YEAR = /^[12]\d{3}$/;

export interface ChatterCounts {
  words: number;
  terms: number;
  foreign: number;
  namesAndDates: number;
  ruleWords: number;
}

function count({ tokens, start }: ParsedSentence, parsed: ParsedPost): ChatterCounts {
  const counts = { words: 0, terms: 0, foreign: 0, namesAndDates: 0, ruleWords: 0 };
  const { corpus } = parsed.indexes;
  const { text } = parsed.post;
  tokens.forEach((token, index) => {
    counts.words++;
    if (RULE_WORDS.has(token.plain)) counts.ruleWords++;
    if (token.quantity) {
      const isDate =
        token.start === start ||
        (index > 0 && tokens[index - 1]?.plain === 'in') ||
        /[:,.]/.test(text.charAt(token.end));
      if (isDate && YEAR.test(token.plain)) counts.namesAndDates++;
    } else if (token.term !== NO_TERM) {
      counts.terms++;
      if (corpus.uses(token.term) > 0) return;
      counts.foreign++;
      if (index > 0 && /^\p{Lu}\p{Ll}/u.test(text.slice(token.start, token.end))) counts.namesAndDates++;
    }
  });
  return counts;
}

/**
 * Whether the text around a sentence is a story or small talk. These have names, dates and words that the
 * manual never uses, and few of the words that rules are told in, such as "only", "each" and "unless".
 */
export function isChatter(parsed: ParsedPost, sentence: ParsedSentence): boolean {
  let [words, terms, foreign, cues] = [CHATTER.slackWords, CHATTER.slackWords / 2, 0, 0];
  for (const near of parsed.around(sentence, CHATTER.reach)) {
    const counts = (near.chatter ??= count(near, parsed));
    words += counts.words;
    terms += counts.terms;
    foreign += counts.foreign;
    cues += counts.namesAndDates - counts.ruleWords;
  }
  // Most words are foreign to a small manual, so there they say little.
  const { novelty } = parsed.indexes.corpus;
  const strangeness = Math.max(0, foreign / terms - novelty) * (1 - novelty) ** 2;
  return strangeness + (CHATTER.cueWeight * cues) / words > CHATTER.threshold;
}
