// How far a claim is from being settled, by all its evidence.
import { counted } from '../base/words';
import type { IdentifiedClaim } from './claim-identity';
import { isMatched, isOfficial } from './finding';
import { countAuthors, originals } from './independence';
import { AUTHORITIES, type Authority } from './item';
import type { Ledger } from './ledger';
import type { Decision, Finding } from './types';
import { isContradiction } from './urgency';

/** In the order in which they are tried. */
export const STANDINGS = ['disputed', 'changed', 'ready', 'weak', 'open'] as const;

export type Standing = (typeof STANDINGS)[number];

/** Why a claim is only weak although its support would make it ready. */
export interface Doubt {
  kind: 'later post' | 'partial quote' | 'remark';
  /** A plain sentence that holds no outside text. */
  reason: string;
  /** The later post's finding, for that kind. */
  finding?: Finding;
}

export interface Assessment {
  standing: Standing;
  /** Plain sentences that hold no outside text. */
  reason: string;
  /** The finding to correct from where the claim is disputed or changed, and otherwise the one to cite. */
  best?: Finding;
  /** Best first. */
  supports: Finding[];
  /** Best first, also those that a higher authority outweighs. */
  objections: Finding[];
  /** Set where the claim is weak only because of it. `best` is then still the support to cite. */
  doubt?: Doubt;
}

export interface ClaimStanding extends Assessment {
  claim: IdentifiedClaim;
}

const SPEAKERS: Record<Authority, string> = {
  database: 'the database',
  developer: 'a developer',
  changelog: 'a changelog',
  wiki: 'a wiki',
  community: 'a community author',
};

const ACCEPTING: ReadonlySet<Decision['action']> = new Set(['accept', 'route', 'cite']);

const levelOf = ({ authority }: Finding): number => AUTHORITIES.indexOf(authority);

/** The manual takes its words from the official sources, and others may take theirs from the manual. */
const echoesManual = (finding: Finding): boolean =>
  finding.match?.stance !== 'contradicts' && finding.match?.sameWording === true && !isOfficial(finding);

/** Negative where the first makes the better reference. */
function byWeight(one: Finding, other: Finding): number {
  const by = (flaw: (finding: Finding) => unknown): number => Number(!!flaw(one)) - Number(!!flaw(other));
  return (
    by(echoesManual) ||
    levelOf(one) - levelOf(other) ||
    by(({ laterVersion }) => laterVersion) ||
    by(({ provisional }) => provisional) ||
    by(({ withheld }) => withheld) ||
    other.score - one.score ||
    one.id.localeCompare(other.id)
  );
}

function objectionReason(objection: Finding, support: Finding | undefined): string {
  const { authority, laterVersion } = objection;
  const version = /^[\d.]{1,20}$/.test(objection.version ?? '')
    ? `v${objection.version ?? ''}`
    : 'a later version';
  const against = support
    ? `, against ${support.authority === authority ? 'support of the same authority' : `the support of ${SPEAKERS[support.authority]}`}`
    : '';
  return `Contradicted${laterVersion ? ` for ${version}` : ''} by ${SPEAKERS[authority]}${against}.`;
}

function supportReason(best: Finding, authors: number, needed: number): string {
  if (isOfficial(best))
    return `Supported by ${SPEAKERS[best.authority]}${best.laterVersion ? ", for a later version than the manual's" : ''}.`;
  if (authors === 0) return "Supported only in the manual's own words, which may be a copy.";
  const support = `Supported by ${counted(authors, needed > 1 && authors > 1 ? 'independent author' : 'author')}`;
  return authors >= needed ? `${support}.` : `${support}, of the ${needed} that it takes.`;
}

/**
 * The standing that some findings give their claim.
 * @param findings those that are not void
 * @param communityAuthors how many independent authors make a claim ready
 */
export function standingOf(
  findings: readonly Finding[],
  { decisions }: Pick<Ledger, 'decisions'>,
  communityAuthors: number,
): Assessment {
  const actionsOn = ({ id, match }: Finding): Decision['action'][] =>
    decisions
      // A row that was routed to another issue was not accepted for this one.
      .filter(({ finding, issue }) => finding === id && (issue === undefined || issue === match?.issue))
      .map(({ action }) => action);
  const heard = findings.filter(
    (finding) =>
      (isMatched(finding) && !finding.copyOf) ||
      actionsOn(finding).some(
        (action) => ACCEPTING.has(action) || (action === 'fix' && isContradiction(finding)),
      ),
  );
  const objections = heard.filter(({ match }) => match?.stance === 'contradicts').sort(byWeight);
  const agreeing = heard.filter(
    (finding) =>
      finding.match?.stance === 'supports' ||
      (finding.match?.stance === 'unclear' && actionsOn(finding).includes('cite')),
  );
  const inOwnWords = new Set(originals(agreeing).filter((finding) => !echoesManual(finding)));
  const isSecondHand = (finding: Finding): number => Number(!isOfficial(finding) && !inOwnWords.has(finding));
  const supports = agreeing.sort(
    (one, other) => isSecondHand(one) - isSecondHand(other) || byWeight(one, other),
  );
  const [best] = supports;

  const firm = best && !echoesManual(best) ? best : undefined;
  const weighty = objections.filter((objection) => !firm || levelOf(objection) <= levelOf(firm));
  const objection = weighty.find(({ laterVersion }) => !laterVersion) ?? weighty[0];
  if (objection) {
    const standing = objection.laterVersion ? 'changed' : 'disputed';
    return { standing, reason: objectionReason(objection, firm), best: objection, supports, objections };
  }
  if (!best) {
    const reason =
      heard.length > 0
        ? `${counted(heard.length, 'finding bears', 'findings bear')} on it, with no clear support.`
        : 'No evidence counts for it yet.';
    return { standing: 'open', reason, supports, objections };
  }

  const authors = countAuthors([...inOwnWords]);
  const isReady = isOfficial(best) || authors >= communityAuthors;
  const uncounted = isReady || authors === 0 ? 0 : supports.length - authors;
  const reason = [
    supportReason(best, authors, communityAuthors),
    uncounted > 0 && `${counted(uncounted, 'more finding')} may repeat an author, a post or the manual.`,
    objections.length > 0 &&
      `It outweighs ${counted(objections.length, 'contradiction')} of lower authority.`,
  ]
    .filter(Boolean)
    .join(' ');
  return { standing: isReady ? 'ready' : 'weak', reason, best, supports, objections };
}

/** By the claim's id, in the manual's order. */
export function standingsOf(ledger: Ledger, communityAuthors: number): Map<string, ClaimStanding> {
  return new Map(
    ledger.claims.map((claim) => [
      claim.id,
      { claim, ...standingOf(ledger.evidenceOn(claim.id), ledger, communityAuthors) },
    ]),
  );
}

/** The ready claims, best first: those that nobody contradicts, then by the weight of their best finding. */
export function readyToCite(
  standings: ReadonlyMap<string, ClaimStanding>,
): (ClaimStanding & { best: Finding })[] {
  return [...standings.values()]
    .flatMap(({ best, ...rest }) => (rest.standing === 'ready' && best ? { ...rest, best } : []))
    .sort(
      (one, other) =>
        Math.sign(one.objections.length) - Math.sign(other.objections.length) ||
        byWeight(one.best, other.best),
    );
}
