import type { Reading, ReadSentence } from './reading';
import { RULE_WORDS } from './text/english';
import { NO_TERM } from './text/vocabulary';
import { CHATTER } from './tuning';

const YEAR = /^[12]\d{3}$/;

interface Counts {
  words: number;
  terms: number;
  foreign: number;
  namesAndDates: number;
  ruleWords: number;
}

function count({ tokens, start }: ReadSentence, reading: Reading, counts: Counts): void {
  const { corpus } = reading.knowledge;
  const { text } = reading.post;
  tokens.forEach((token, index) => {
    counts.words++;
    if (RULE_WORDS.has(token.plain)) counts.ruleWords++;
    if (token.quantity) {
      const isDate =
        token.start === start || tokens[index - 1]?.plain === 'in' || /[:,.]/.test(text.charAt(token.end));
      if (isDate && YEAR.test(token.plain)) counts.namesAndDates++;
    } else if (token.term !== NO_TERM) {
      counts.terms++;
      if (corpus.uses(token.term) > 0) return;
      counts.foreign++;
      if (index > 0 && /^\p{Lu}\p{Ll}/u.test(text.slice(token.start, token.end))) counts.namesAndDates++;
    }
  });
}

/**
 * Whether the text around a sentence is a story or small talk. These have names, dates and words that the
 * manual never uses, and few of the words that rules are told in, such as "only", "each" and "unless".
 */
export function isChatter(reading: Reading, sentence: ReadSentence): boolean {
  if (sentence.chatter !== undefined) return sentence.chatter;
  const counts: Counts = {
    words: CHATTER.slackWords,
    terms: CHATTER.slackWords / 2,
    foreign: 0,
    namesAndDates: 0,
    ruleWords: 0,
  };
  for (const near of reading.around(sentence, CHATTER.reach)) count(near, reading, counts);
  // Most words are foreign to a small manual, so there they say little.
  const { novelty } = reading.knowledge.corpus;
  const foreign = Math.max(0, counts.foreign / counts.terms - novelty) * (1 - novelty) ** 2;
  const told = (CHATTER.cueWeight * (counts.namesAndDates - counts.ruleWords)) / counts.words;
  return (sentence.chatter = foreign + told > CHATTER.threshold);
}
