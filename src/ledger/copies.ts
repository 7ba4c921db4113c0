// One fact, told once: which findings repeat each other, and which of them gets the credit.
import { AUTHORITIES } from './item';
import type { Finding } from './types';
import { groupBy, isMatched, subjectOf } from './finding';
import { linkFingerprint, nearEqual, parseSketch, type Sketch, sketchOf } from './fingerprint';

interface Print {
  sketch: Sketch;
  link: string;
}

const prints = new WeakMap<Finding, Print>();

export function printOf(finding: Finding): Print {
  const { withheld, excerpt, id } = finding;
  const print = prints.get(finding) ?? {
    sketch: parseSketch(withheld?.sketch ?? sketchOf(excerpt?.quote ?? '')),
    link: withheld?.link ?? linkFingerprint(excerpt?.url ?? id),
  };
  prints.set(finding, print);
  return print;
}

function areTwins(left: Finding, right: Finding): boolean {
  if (left.source === right.source) {
    if (left.item === right.item) return left.provisional !== right.provisional;
    // Within one source, only another kind of author repeating the words is a copy.
    if (left.authority === right.authority) return false;
  }
  if (left.match?.stance !== right.match?.stance) return false;
  const isSamePost = left.match !== undefined && printOf(left).link === printOf(right).link;
  return isSamePost || nearEqual(printOf(left).sketch, printOf(right).sketch);
}

/** Negative where the first deserves the credit by what it is, whichever came first. */
export function byCredit(left: Finding, right: Finding): number {
  return (
    Number(isMatched(right)) - Number(isMatched(left)) ||
    AUTHORITIES.indexOf(left.authority) - AUTHORITIES.indexOf(right.authority) ||
    Number(left.provisional ?? false) - Number(right.provisional ?? false)
  );
}

export interface Copies {
  /** The findings that tell the same thing in the same words, the most deserving first. */
  copiesOf: (finding: Finding) => Finding[];
  /** The twin that has the better right to the credit, if any. */
  originalOf: (finding: Finding) => Finding | undefined;
  /** The same words of the same post on the same claim under other ids, as a renamed source finds them again. */
  duplicatesOf: (finding: Finding) => Finding[];
  /** How many people have said this of the claim in their own words, this finding's author included. */
  agreeing: (finding: Finding) => number;
}

/** @param sourceOrder the configured sources; of two equals in one run, the earlier source gets the credit */
export function indexCopies(
  findings: Iterable<Finding>,
  sourceOrder: readonly string[],
  isRejected: (id: string) => boolean,
): Copies {
  const bySubject = groupBy(findings, subjectOf);
  const peersOf = (finding: Finding): Finding[] =>
    (bySubject.get(subjectOf(finding)) ?? []).filter((peer) => peer.id !== finding.id && !peer.copyOf);
  const isTold = (finding: Finding): number => Number(finding.comment?.status === 'posted');
  const byRight = (left: Finding, right: Finding): number =>
    byCredit(left, right) ||
    isTold(right) - isTold(left) ||
    left.foundAt.localeCompare(right.foundAt) ||
    sourceOrder.indexOf(left.source) - sourceOrder.indexOf(right.source);
  const copiesOf = (finding: Finding): Finding[] =>
    peersOf(finding)
      .filter((peer) => areTwins(finding, peer))
      .sort(byRight);

  return {
    copiesOf,
    duplicatesOf: (finding) =>
      (bySubject.get(subjectOf(finding)) ?? []).filter(
        (peer) =>
          peer.id !== finding.id &&
          peer.item === finding.item &&
          peer.provisional === finding.provisional &&
          printOf(peer).link === printOf(finding).link &&
          nearEqual(printOf(peer).sketch, printOf(finding).sketch),
      ),
    originalOf: (finding) => copiesOf(finding).find((twin) => byRight(twin, finding) < 0),
    agreeing: (finding) => {
      if (finding.match?.stance === 'unclear') return 1;
      const agrees = (peer: Finding): boolean =>
        isMatched(peer) &&
        !isRejected(peer.id) &&
        !peer.match.sameWording &&
        peer.match.stance === finding.match?.stance &&
        // Two objections agree only where both are known to give the same value.
        (peer.match.stance === 'supports' ||
          (peer.excerpt !== undefined && peer.excerpt.conflict?.post === finding.excerpt?.conflict?.post)) &&
        !areTwins(finding, peer);
      const voices = [finding, ...peersOf(finding).filter(agrees)];
      return new Set(voices.map((voice) => voice.excerpt?.author ?? `${voice.source} ${voice.item}`)).size;
    },
  };
}
