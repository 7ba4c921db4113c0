// Tells the full stop of an abbreviation from that of a sentence, in the manual and in posts alike.

/** These are always followed by more of their sentence. */
const LEADING =
  /(?:^|[\s(])(?:e\.g|i\.e|vs|cf|approx|appr|ca|est|fig|eq|incl|excl|esp|resp|viz|mrs?|ms(?<!\d ms)|dr|prof|st|lt|cmdr|cdr|capt|adm|sgt|(?:[a-z]\.)+[a-z])$/i;
/** These stand before a name. A short word with a capital and no vowel, such as "Mt" or "Cpl", is one unless it is a unit. */
const BEFORE_NAME =
  /(?:^|[\s(])(?:Max|Min|Avg|Gen|Col|Maj|Adv|M[Kk]|(?<!\d )[B-DF-HJ-NP-TV-Z][b-df-hj-np-tv-xz]{1,3})$/;
/** These are followed by a number, and may also be the last word of a sentence: "max. 400", but "at its max. Then". */
const BEFORE_NUMBER =
  /(?:^|[\s(])(?:max|min(?<!\d min)|avg|abt|nos?|nr|vol|ch|sec(?<!\d sec)|sect|pp?|ver|rev|lvl?|mk)$/i;
/** These end a sentence only before a capital letter. */
const BEFORE_LOWER_CASE =
  /(?:^|[\s(\d])(?:max|mins?|avg|etc|al|misc|std|req|dept|qty|secs?|hrs?|yrs?|mos?|wks?|pts?|ft|lbs?|oz|sq|cu|temp|pop|inc|ltd|co)$/i;

/** Whether the full stop at an offset belongs to an abbreviation, and so ends no sentence. */
export function isAbbreviation(text: string, offset: number): boolean {
  const [before, after] = [text.slice(Math.max(0, offset - 12), offset), text.slice(offset + 1, offset + 7)];
  return (
    LEADING.test(before) ||
    (/^\s+[-+~(\p{Sc}]?\d/u.test(after) && BEFORE_NUMBER.test(before)) ||
    (/^\s+\(?\p{Ll}/u.test(after) && BEFORE_LOWER_CASE.test(before)) ||
    // A Roman numeral starts no sentence.
    /^ [IVX]{2,}\b/.test(after) ||
    BEFORE_NAME.test(before)
  );
}
