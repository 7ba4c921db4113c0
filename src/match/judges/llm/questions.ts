// Decides which questions a post gets, and what each of them shows. Users pay for every character.
import { overlaps } from '../../../manual/spans';
import type { Span } from '../../../manual/types';
import type { Retrieval } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import { mergeCredits, TermCredits } from '../../retrieve/credits';
import type { Indexes } from '../../retrieve/indexes';
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import { type Query, Shortlister } from '../../retrieve/shortlist';
import { topicOf } from '../../retrieve/topic';
import { tokenize } from '../../text/tokens';
import { THRESHOLDS } from '../../tuning';
import type { ClaimFilter, SectionRef } from '../../types';
import { isChatter } from '../words/chatter';
import { judgeByWords } from '../words/judge';
import { type Entry, entryMaker, takeEntries } from './entries';
import { createExchange, type Exchange } from './exchange';
import { splitIntoParts } from './parts';

/** Sizes in characters. Official posts pack more facts into a line, so their parts are shorter. */
const LONGEST_PART = { official: 3500, other: 6000 };
const CLAIM_CHARACTERS = { official: 17_000, other: 15_000 };
/** An official post is also shown the nearest blocks of the manual, and more of them the more it says. */
const BLOCK_CHARACTERS = { least: 42_000, perCharacter: 25, most: 82_000 };
const COPY_CHARACTERS = 25_000;
const FEW_TERMS = 3;

export const partsOf = ({ post }: ParsedPost): Span[] =>
  splitIntoParts(post.text, post.official ? LONGEST_PART.official : LONGEST_PART.other);

export const sentencesIn = ({ sentences }: ParsedPost, span: Span): ParsedSentence[] =>
  sentences.filter((sentence) => overlaps(sentence, span));

/** Whether a part is a few words or a story, and no claim has two of its terms. A story with those may well be evidence. */
function isSmallTalk(parsed: ParsedPost, part: Span): boolean {
  const sentences = sentencesIn(parsed, part);
  const terms = new Set(sentences.flatMap((sentence) => sentence.terms));
  const mayBearOnClaim = parsed.indexes.claims.all.some(
    (claim) => claim.terms.filter((term) => terms.has(term)).length >= 2,
  );
  return (
    !mayBearOnClaim && (terms.size <= FEW_TERMS || sentences.every((sentence) => isChatter(parsed, sentence)))
  );
}

/** Its indexes are built once, so judges for several models should share one. */
export class QuestionPlanner {
  readonly entryOf: ReturnType<typeof entryMaker>;
  private readonly shortlister: Shortlister;

  constructor(readonly indexes: Indexes) {
    this.entryOf = entryMaker(indexes);
    this.shortlister = new Shortlister(indexes);
  }

  /**
   * Returns a question for each part of a post that is worth asking about.
   * @param only limits the questions to some claims, as for a look-back.
   */
  firstQuestions(retrieval: Retrieval, only?: ClaimFilter): Exchange[] {
    const { parsed } = retrieval;
    if (parsed.post.text.trim() === '') return [];
    // Whatever the words would report is shown, so the model has the last word on all of it.
    const byWords = judgeByWords(retrieval, { only: () => true }).verdicts.filter(
      ({ score, rejection }) => score >= THRESHOLDS.low && rejection === undefined,
    );
    return partsOf(parsed).flatMap((part) => {
      const matched = this.indexes.claims.all.filter((claim) =>
        byWords.some(({ about, quote }) => about === claim && overlaps(quote, part)),
      );
      const entries = this.shortlist(parsed, part, matched, only);
      return entries.length > 0 ? [createExchange(parsed, part, entries)] : [];
    });
  }

  /**
   * Returns a question about the statements that are most like some wrong ones, since an error is often repeated.
   * @param shown holds what this part was already asked about, and receives the new entries.
   */
  questionOnCopies(
    { parsed, part }: Exchange,
    wrong: readonly Entry[],
    shown: Set<Entry>,
  ): Exchange | undefined {
    const query = {
      title: new TermCredits(),
      sentences: wrong.map((entry) => this.termsOf(entry.shown.text)),
    };
    const entries = takeEntries(this.blocksFor(query), COPY_CHARACTERS, shown);
    return entries.length > 0 ? createExchange(parsed, part, entries) : undefined;
  }

  /** The section that a quote fits best, by its own words and those around it. */
  sectionFor(parsed: ParsedPost, quote: Span): SectionRef | undefined {
    const topics = sentencesIn(parsed, quote).map((sentence) => topicOf(sentence, parsed));
    return this.indexes.sections.find(mergeCredits(topics))?.section;
  }

  termsOf(markdown: string): TermCredits {
    // A link's target names a page or an anchor, and says nothing of the statement.
    const text = markdown.replace(/\]\([^)]*\)/g, ']');
    return this.indexes.synonyms.expand(tokenize(text, this.indexes.vocabulary)).credits;
  }

  private shortlist(parsed: ParsedPost, part: Span, matched: IndexedClaim[], only?: ClaimFilter): Entry[] {
    const { official } = parsed.post;
    if (matched.length === 0 && !official && isSmallTalk(parsed, part)) return [];

    const sentences = sentencesIn(parsed, part).map(({ credits }) => credits);
    const query = { title: parsed.title.credits, sentences };
    const taken = new Set<Entry>();
    const claims = takeEntries(
      [
        matched.map(this.entryOf),
        ...this.shortlister.rankClaims(query).map((claim) => [this.entryOf(claim)]),
      ],
      official ? CLAIM_CHARACTERS.official : CLAIM_CHARACTERS.other,
      taken,
    );
    if (only) return claims.filter(({ about }) => 'ref' in about && only(about.ref));
    if (!official) return claims;

    const { least, perCharacter, most } = BLOCK_CHARACTERS;
    const characters = Math.min(most, least + perCharacter * (part.end - part.start));
    return [...takeEntries(this.blocksFor(query), characters, taken), ...claims];
  }

  private *blocksFor(query: Query): Generator<Entry[]> {
    for (const block of this.shortlister.rankBlocks(query)) yield block.map(this.entryOf);
  }
}
