// Finds each recorded claim again in a manual that has changed, so that it keeps its id and its findings.
import { shortHash } from '../base/hash';
import { groupBy } from '../base/lists';
import { memoize, once } from '../base/once';
import type { Claim, Manual } from '../manual/types';
import { LIGHT_REWORDING, hasSameValues, similarity, sortedSimilarity, wordsOf } from './rewording';
import type { KnownClaim } from './types';

const ID_LENGTH = 10;
/** In a claim this short, one other word is already more than a light rewording allows. */
const SHORT_CLAIM = { words: 3, share: 2 / 3 };

export interface IdentifiedClaim extends Claim {
  id: string;
}

/** A claim as an earlier run saw it. */
type ClaimSnapshot = Omit<KnownClaim, 'id'>;

/** A claim, its position in the manual, and the earlier claim that it most likely is. */
interface ClaimPair {
  claim: Claim;
  order: number;
  earlier: KnownClaim;
  score: number;
}

const pageAndText = ({ file, text }: Pick<Claim, 'file' | 'text'>): string => `${file} ${text}`;

/** Makes an id from the words alone, so that even without a record it survives a move or new punctuation. */
function firstId(claim: Claim, taken: ReadonlySet<string>): string {
  const words = wordsOf(claim.text).join(' ');
  let id = shortHash(ID_LENGTH, words);
  for (let repeat = 1; taken.has(id); repeat++) id = shortHash(ID_LENGTH, words, String(repeat));
  return id;
}

/** Whether a claim is what remains of an earlier one. Of two marked sentences on a line, one may have been cited. */
export function isRemainderOf(earlier: string, claim: Pick<Claim, 'text'>): boolean {
  if (earlier.length <= claim.text.length || !earlier.includes(claim.text)) return false;
  const sentences = `\n${earlier.replace(/(?<=[.!?]) /g, '\n')}\n`;
  return sentences.includes(`\n${claim.text.replace(/(?<=[.!?]) /g, '\n')}\n`);
}

type SameClaimScore = (earlier: ClaimSnapshot, claim: Claim) => number;

/** Returns a function that scores whether a claim is an earlier one: above 1 for the same text, and 0 for no. */
function sameClaimScorer(manual: Manual): SameClaimScore {
  const unmarked = once(() =>
    groupBy(
      manual.sections.flatMap(({ file, statements }) =>
        statements.flatMap(({ text, line, claim }) =>
          claim ? [] : { key: pageAndText({ file, text }), line },
        ),
      ),
      ({ key }) => key,
    ),
  );
  /** Returns the lines on which a claim's text stands with no marker. */
  const settledAt = (earlier: ClaimSnapshot): number[] =>
    unmarked()
      .get(pageAndText(earlier))
      ?.map(({ line }) => line) ?? [];
  const files = new Set(manual.pages.map(({ file }) => file));
  // Every missing claim is compared with every new one, so each text becomes a sorted list of numbers just once.
  const wordIds = new Map<string, number>();
  const idOf = (word: string): number => wordIds.get(word) ?? wordIds.set(word, wordIds.size).size - 1;
  const sortedWords = memoize((text: string) => Int32Array.from(wordsOf(text), idOf).sort());
  return (earlier, claim) => {
    const isSamePage = earlier.file === claim.file;
    const sharesIssue = claim.issues.some((issue) => earlier.issues.includes(issue));
    if (earlier.text === claim.text) {
      if (!isSamePage) return settledAt(earlier).length > 0 ? 0 : 2 + Number(sharesIssue);
      const distanceTo = (line: number): number => Math.abs((earlier.line ?? line) - line);
      const distance = distanceTo(claim.line);
      // A page may say the same thing twice, and one of the two may have been cited.
      const isRepeat = distance > 0 && settledAt(earlier).some((line) => distanceTo(line) < distance);
      return isRepeat ? 0 : 4 + Number(sharesIssue) + 1 / (2 + distance);
    }
    const mayBeItsPage = isSamePage || !files.has(earlier.file);
    const mayBeReworded =
      sharesIssue || (mayBeItsPage && Math.min(claim.issues.length, earlier.issues.length) === 0);
    if (earlier.gone === true || !mayBeReworded) return 0;
    const words = sortedWords(earlier.text);
    const share =
      isSamePage && isRemainderOf(earlier.text, claim)
        ? LIGHT_REWORDING
        : sortedSimilarity(words, sortedWords(claim.text));
    const least = words.length === SHORT_CLAIM.words ? SHORT_CLAIM.share : LIGHT_REWORDING;
    // Removing a marker settles the claim. A similar claim is then its neighbour, and does not get its id.
    if (share < least || settledAt(earlier).length > 0) return 0;
    return isSamePage ? share : share * LIGHT_REWORDING;
  };
}

/** Gives each claim the id that is on record for it, or a new one. No id goes to two claims. */
export function identifyClaims(manual: Manual, known: readonly KnownClaim[]): IdentifiedClaim[] {
  const scoreOf = sameClaimScorer(manual);
  const ids = new Map<Claim, string>();
  const given = new Set<string>();
  const give = (claim: Claim, earlier: KnownClaim | undefined): void => {
    if (!earlier) return;
    ids.set(claim, earlier.id);
    given.add(earlier.id);
  };
  /** Pairs claims with earlier ones, best pair first. It holds only each claim's best pair, to bound the memory. */
  const pairUp = (candidatesFor: (claim: Claim) => readonly KnownClaim[]): void => {
    const bestPair = (claim: Claim, order: number): ClaimPair[] => {
      let best: ClaimPair | undefined;
      for (const earlier of candidatesFor(claim)) {
        // A claim that had left the manual loses a tie.
        const score = given.has(earlier.id) ? 0 : scoreOf(earlier, claim) - (earlier.gone ? 1e-12 : 0);
        if (score > (best?.score ?? 0)) best = { claim, order, earlier, score };
      }
      return best ? [best] : [];
    };
    const bestLast = (one: ClaimPair, other: ClaimPair): number =>
      one.score - other.score || other.order - one.order;
    const queue = manual.claims
      .flatMap((claim, order) => (ids.has(claim) ? [] : bestPair(claim, order)))
      .sort(bestLast);
    for (let pair = queue.pop(); pair; pair = queue.pop()) {
      if (!given.has(pair.earlier.id)) give(pair.claim, pair.earlier);
      else if (queue.push(...bestPair(pair.claim, pair.order)) > 1) queue.sort(bestLast);
    }
  };
  // Claims that a page repeats keep their order however far they move, as long as none was added or removed.
  const repeatsOf = groupBy(
    known.filter(({ line, gone }) => line !== undefined && !gone),
    pageAndText,
  );
  for (const [key, claims] of groupBy(manual.claims, pageAndText)) {
    const repeats = repeatsOf.get(key)?.toSorted((one, other) => (one.line ?? 0) - (other.line ?? 0));
    if (repeats?.length === claims.length) claims.forEach((claim, index) => give(claim, repeats[index]));
  }
  const byText = groupBy(known, ({ text }) => text);
  pairUp(({ text }) => byText.get(text) ?? []);
  const missing = known.filter(({ id }) => !given.has(id));
  pairUp(() => missing);

  const taken = new Set(known.map(({ id }) => id));
  return manual.claims.map((claim) => {
    const id = ids.get(claim) ?? firstId(claim, taken);
    taken.add(id);
    return { ...claim, id };
  });
}

/** Returns a function that finds the claim of a finding that was stored with no claim's id, as those of format version 1 were. */
export function claimFinder(
  manual: Manual,
  claims: readonly IdentifiedClaim[],
): (earlier: ClaimSnapshot) => IdentifiedClaim | undefined {
  const scoreOf = sameClaimScorer(manual);
  const files = new Set(manual.pages.map(({ file }) => file));
  const byText = groupBy(claims, ({ text }) => text);
  return (earlier) => {
    const best = (some: readonly IdentifiedClaim[]): IdentifiedClaim | undefined =>
      some
        // The manual may repeat a claim on other pages, so those count only where its own was renamed.
        .filter(({ file }) => file === earlier.file || !files.has(earlier.file))
        .map((claim) => ({ claim, score: scoreOf(earlier, claim) }))
        .filter(({ score }) => score > 0)
        .sort((one, other) => other.score - one.score)[0]?.claim;
    const claim = best(byText.get(earlier.text) ?? []) ?? best(claims);
    if (!claim || hasSameValues(earlier.text, claim.text)) return claim;
    // No record tells a list's similar rows apart. If a settled statement is just as similar, the finding was on that.
    const similarityTo = ({ text }: { text: string }): number =>
      similarity(wordsOf(earlier.text), wordsOf(text));
    const isSettled = manual.sections
      .flatMap(({ file, statements }) => (file === claim.file ? statements : []))
      .some((statement) => !statement.claim && similarityTo(statement) >= similarityTo(claim));
    return isSettled ? undefined : claim;
  };
}

/** Returns what is recorded of each claim. The line is kept only where a page repeats the claim. */
export function snapshotsOf<Kind extends Claim>(
  claims: readonly Kind[],
): { claim: Kind; snapshot: ClaimSnapshot }[] {
  const repeats = groupBy(claims, pageAndText);
  return claims.map((claim) => {
    const { text, file, issues } = claim;
    const line = repeats.get(pageAndText(claim))?.length === 1 ? undefined : claim.line;
    return { claim, snapshot: { text, file, line, issues } };
  });
}

/** Returns the lines to add to the record, so that it shows exactly these claims as present. */
export function claimChanges(
  claims: readonly IdentifiedClaim[],
  recorded: readonly KnownClaim[],
): KnownClaim[] {
  const known = new Map(recorded.map((claim) => [claim.id, claim]));
  const present = new Set(claims.map(({ id }) => id));
  const formOf = (claim: KnownClaim | undefined): string =>
    JSON.stringify([claim?.text, claim?.file, claim?.line, claim?.issues, claim?.gone ?? false]);
  return [
    ...snapshotsOf(claims).map(({ claim: { id }, snapshot }): KnownClaim => ({ ...snapshot, id })),
    ...[...known.values()].filter(({ id }) => !present.has(id)).map((claim) => ({ ...claim, gone: true })),
  ].filter((claim) => formOf(claim) !== formOf(known.get(claim.id)));
}
