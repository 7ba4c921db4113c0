// Tells a story or small talk from a statement of how things work.
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import { RULE_WORDS } from '../../text/english';
import { memoizeBySpan } from '../../text/span';
import { NO_TERM } from '../../text/vocabulary';
import { CHATTER } from '../../tuning';

const YEAR = /^[12]\d{3}$/;

/** Counts the terms that the manual never uses, and the names and dates less the words that rules are told in. */
const countsOf = memoizeBySpan(
  ({ tokens, start }: ParsedSentence, { post: { text }, indexes }: ParsedPost) => {
    const counts = { terms: 0, unknownTerms: 0, storyCues: 0 };
    tokens.forEach((token, index) => {
      if (RULE_WORDS.has(token.plain)) counts.storyCues--;
      if (token.quantity) {
        if (!YEAR.test(token.plain)) return;
        const opens = token.start === start || tokens[index - 1]?.plain === 'in';
        if (opens || /[:,.]/.test(text.charAt(token.end))) counts.storyCues++;
      } else if (token.term !== NO_TERM) {
        counts.terms++;
        if (indexes.corpus.uses(token.term) > 0) return;
        counts.unknownTerms++;
        if (index > 0 && /^\p{Lu}\p{Ll}/u.test(text.slice(token.start, token.end))) counts.storyCues++;
      }
    });
    return counts;
  },
);

/**
 * Whether the text around a sentence is a story or small talk. These have names, dates and words that the
 * manual never uses, and few of the words that rules are told in, such as "only", "each" and "unless".
 */
export function isChatter(parsed: ParsedPost, sentence: ParsedSentence): boolean {
  let words = CHATTER.slackWords;
  let terms = CHATTER.slackWords / 2;
  let unknownTerms = 0;
  let storyCues = 0;
  for (const near of parsed.around(sentence, CHATTER.reach)) {
    const counts = countsOf(near, parsed);
    words += near.tokens.length;
    terms += counts.terms;
    unknownTerms += counts.unknownTerms;
    storyCues += counts.storyCues;
  }
  // Most words are unknown to a small manual, so there they say little.
  const { novelty } = parsed.indexes.corpus;
  const strangeness = Math.max(0, unknownTerms / terms - novelty) * (1 - novelty) ** 2;
  return strangeness + (CHATTER.cueWeight * storyCues) / words > CHATTER.threshold;
}
