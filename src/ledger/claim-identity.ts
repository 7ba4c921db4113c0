// The one rule by which a claim is found again in a manual that has changed.
import { shortHash } from '../base/hash';
import { once } from '../base/once';
import type { Claim, Manual } from '../manual/types';
import { groupBy } from './finding';
import { LIGHT_REWORDING, hasSameValues, similarity, wordsOf } from './rewording';
import type { KnownClaim } from './types';

const ID_LENGTH = 10;
/** In a claim this short, one other word is already more than a light rewording allows. */
const SHORT_CLAIM = { words: 3, share: 2 / 3 };

export interface IdentifiedClaim extends Claim {
  id: string;
}

/** A claim as it once stood. */
type ClaimSnapshot = Omit<KnownClaim, 'id'>;

const placeOf = ({ file, text }: Pick<Claim, 'file' | 'text'>): string => `${file} ${text}`;

/** From the words alone, so that with no record at all the id outlives the line, the page and the punctuation. */
function firstId(claim: Claim, taken: ReadonlySet<string>): string {
  const words = wordsOf(claim.text).join(' ');
  let id = shortHash(ID_LENGTH, words);
  for (let repeat = 1; taken.has(id); repeat++) id = shortHash(ID_LENGTH, words, String(repeat));
  return id;
}

/** Two marked sentences on a line are one claim. Once one is cited, the other remains as a shorter claim. */
export function isRemainderOf(earlier: string, claim: Pick<Claim, 'text'>): boolean {
  const sentences = `\n${earlier.replace(/(?<=[.!?]) /g, '\n')}\n`;
  return earlier !== claim.text && sentences.includes(`\n${claim.text.replace(/(?<=[.!?]) /g, '\n')}\n`);
}

/** Gives how surely a claim is one that was seen before: above 1 for the very words, and 0 for another claim. */
function kinshipIn(manual: Manual): (earlier: ClaimSnapshot, claim: Claim) => number {
  const unmarked = once(() =>
    groupBy(
      manual.sections.flatMap(({ file, statements }) =>
        statements.flatMap(({ text, line, verified }) =>
          verified ? { key: placeOf({ file, text }), line } : [],
        ),
      ),
      ({ key }) => key,
    ),
  );
  /** The lines on which a claim's words stand with no marker. */
  const settledAt = (earlier: ClaimSnapshot): number[] =>
    unmarked()
      .get(placeOf(earlier))
      ?.map(({ line }) => line) ?? [];
  const files = new Set(manual.pages.map(({ file }) => file));
  const known = new Map<string, string[]>();
  const words = (text: string): string[] => {
    if (!known.has(text)) known.set(text, wordsOf(text));
    return known.get(text) ?? [];
  };
  return (earlier, claim) => {
    const isAtHome = earlier.file === claim.file;
    const sharesIssue = claim.issues.some((issue) => earlier.issues.includes(issue));
    if (earlier.text === claim.text) {
      if (!isAtHome) return settledAt(earlier).length > 0 ? 0 : 2 + Number(sharesIssue);
      const distanceTo = (line: number): number => Math.abs((earlier.line ?? line) - line);
      const distance = distanceTo(claim.line);
      // A page may say the same thing twice, and one of the two may have been cited.
      const isTwin = distance > 0 && settledAt(earlier).some((line) => distanceTo(line) < distance);
      return isTwin ? 0 : 4 + Number(sharesIssue) + 1 / (2 + distance);
    }
    const mayBeItsPage = isAtHome || !files.has(earlier.file);
    const mayBeReworded =
      sharesIssue || (mayBeItsPage && Math.min(claim.issues.length, earlier.issues.length) === 0);
    if (earlier.gone === true || !mayBeReworded) return 0;
    const share =
      isAtHome && isRemainderOf(earlier.text, claim)
        ? LIGHT_REWORDING
        : similarity(words(earlier.text), words(claim.text));
    const least = words(earlier.text).length === SHORT_CLAIM.words ? SHORT_CLAIM.share : LIGHT_REWORDING;
    // A statement that stands on without its marker was settled, and a claim like it is a neighbour.
    if (share < least || settledAt(earlier).length > 0) return 0;
    return isAtHome ? share : share * LIGHT_REWORDING;
  };
}

/** Gives each claim the id that is on record for it, or a new one. No id goes to two claims. */
export function identifyClaims(manual: Manual, known: readonly KnownClaim[]): IdentifiedClaim[] {
  const kinship = kinshipIn(manual);
  const ids = new Map<Claim, string>();
  const given = new Set<string>();
  const give = (claim: Claim, earlier: KnownClaim | undefined): void => {
    if (!earlier || ids.has(claim) || given.has(earlier.id)) return;
    ids.set(claim, earlier.id);
    given.add(earlier.id);
  };
  const pairUp = (candidatesFor: (claim: Claim) => readonly KnownClaim[]): void => {
    const pairs = manual.claims
      .filter((claim) => !ids.has(claim))
      .flatMap((claim) =>
        candidatesFor(claim).map((earlier) => ({ claim, earlier, weight: kinship(earlier, claim) })),
      )
      .filter(({ weight }) => weight > 0)
      .sort(
        (one, other) =>
          other.weight - one.weight || Number(one.earlier.gone ?? 0) - Number(other.earlier.gone ?? 0),
      );
    for (const { claim, earlier } of pairs) give(claim, earlier);
  };
  // A page's repeats keep their order however far they move, as long as none has come or gone.
  const repeatsOf = groupBy(
    known.filter(({ line, gone }) => line !== undefined && !gone),
    placeOf,
  );
  for (const [place, claims] of groupBy(manual.claims, placeOf)) {
    const repeats = repeatsOf.get(place)?.toSorted((one, other) => (one.line ?? 0) - (other.line ?? 0));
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

/** Finds the claim of a finding that was stored with no claim's id, as those of format version 1 were. */
export function claimFinder(
  manual: Manual,
  claims: readonly IdentifiedClaim[],
): (earlier: ClaimSnapshot) => IdentifiedClaim | undefined {
  const kinship = kinshipIn(manual);
  const files = new Set(manual.pages.map(({ file }) => file));
  const byText = groupBy(claims, ({ text }) => text);
  return (earlier) => {
    const best = (some: readonly IdentifiedClaim[]): IdentifiedClaim | undefined =>
      some
        // The manual may repeat a claim on other pages, so those count only where its own was renamed.
        .filter(({ file }) => file === earlier.file || !files.has(earlier.file))
        .map((claim) => ({ claim, weight: kinship(earlier, claim) }))
        .filter(({ weight }) => weight > 0)
        .sort((one, other) => other.weight - one.weight)[0]?.claim;
    const claim = best(byText.get(earlier.text) ?? []) ?? best(claims);
    if (!claim || hasSameValues(earlier.text, claim.text)) return claim;
    // With no record to tell a list's rows apart, a settled statement that is as like it has the better right.
    const likenessTo = ({ text }: { text: string }): number =>
      similarity(wordsOf(earlier.text), wordsOf(text));
    const isSettled = manual.sections
      .flatMap(({ file, statements }) => (file === claim.file ? statements : []))
      .some((statement) => statement.verified && likenessTo(statement) >= likenessTo(claim));
    return isSettled ? undefined : claim;
  };
}

/** What is put on record of each claim. A line is needed only to tell a page's repeats apart. */
export function snapshotsOf<Kind extends Claim>(
  claims: readonly Kind[],
): { claim: Kind; snapshot: ClaimSnapshot }[] {
  const repeats = groupBy(claims, placeOf);
  return claims.map((claim) => {
    const { text, file, issues } = claim;
    const line = repeats.get(placeOf(claim))?.length === 1 ? undefined : claim.line;
    return { claim, snapshot: { text, file, line, issues } };
  });
}

/** What must be added to the record for it to show these claims, and no others, as present. */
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
