// Finds the phrases that limit a rule to some cases, for the judges and the edits alike.
import { allMatches } from './lists';

const OPENER =
  'if|unless|when(?:ever)?|while|until|except|provided|as long as|during|without|against|on|in|at|for|with|under|per';
/** These phrases date a rule or lead up to it, and do not limit it. */
const IDLE = String.raw`v?\d+\.\d|v\d|version|(?:the |this )?(?:next |new )?(?:release|update|patch|moment)|example|instance|addition|fact|general|total|effect|practice|short|other words|order|least|most|all\b`;
const CONDITION = new RegExp(
  String.raw`(?<![\w-]|\b(?:as|even|either) )(?:${OPENER}) (?!${IDLE})((?:(?!\b(?:${OPENER}|and|but|so|which|to)\b)[^,;:.()|\n])+)`,
  'gi',
);

/** Returns the place of each condition's words, without the "if" or "on" that opens it. */
export const conditionsIn = (text: string): { opener: string; start: number; end: number }[] =>
  allMatches(CONDITION, text).map(({ 0: phrase, 1: words = '', index }) => ({
    opener: phrase.slice(0, -words.length - 1).toLowerCase(),
    start: index + phrase.length - words.length,
    end: index + phrase.length,
  }));
