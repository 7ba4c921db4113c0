// A claim's standing says how far all its evidence goes towards settling it.
import { counted } from '../base/words';
import type { IdentifiedClaim } from './claim-identity';
import { type Doubt, findDoubt, isOverruled, isPartial, laterPostFor, versionLabel } from './doubt';
import { isMatched, isOfficial } from './finding';
import { countAuthors, originals } from './independence';
import { AUTHORITIES, type Authority } from './item';
import type { Ledger } from './ledger';
import type { Decision, Finding } from './types';
import { isContradiction } from './urgency';

/** A claim has the first of these that applies. */
export const STANDINGS = ['disputed', 'changed', 'ready', 'weak', 'open'] as const;

export type Standing = (typeof STANDINGS)[number];

export interface StandingDetails {
  standing: Standing;
  /** Plain sentences that hold no outside text. */
  reason: string;
  /** The finding to correct from where the claim is disputed or changed, and otherwise the one to cite. */
  best?: Finding;
  /** The findings that support the whole claim, best first. */
  supports: Finding[];
  /** The contradictions that no newer version overrules, best first. A higher authority may outweigh them. */
  objections: Finding[];
  /** Set where the claim is weak only because of it. `best` is then still the support to cite. */
  doubt?: Doubt;
}

export interface ClaimStanding extends StandingDetails {
  claim: IdentifiedClaim;
}

const SOURCE_NAMES: Record<Authority, string> = {
  database: 'the database',
  developer: 'a developer',
  changelog: 'a changelog',
  wiki: 'a wiki',
  community: 'a community author',
};

const ACCEPTING: ReadonlySet<Decision['action']> = new Set(['accept', 'route', 'cite']);

const levelOf = ({ authority }: Finding): number => AUTHORITIES.indexOf(authority);

/** Whether a support may be a copy of the manual. An official source never is: the manual copies from it. */
const echoesManual = (finding: Finding): boolean =>
  finding.match?.stance !== 'contradicts' && finding.match?.sameWording === true && !isOfficial(finding);

/** Sorts the finding that makes the better reference first. */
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

/** @param overruled the support that the objection overrules by its newer version, if any */
function objectionReason(objection: Finding, support?: Finding, overruled?: Finding): string {
  const { authority, laterVersion } = objection;
  const version = laterVersion || overruled ? ` for ${versionLabel(objection)}` : '';
  const contradicted = `Contradicted${version} by ${SOURCE_NAMES[authority]}`;
  if (overruled) return `${contradicted}, which overrules the support for ${versionLabel(overruled)}.`;
  if (!support) return `${contradicted}.`;
  return support.authority === authority
    ? `${contradicted}, against support of the same authority.`
    : `${contradicted}, against the support of ${SOURCE_NAMES[support.authority]}.`;
}

function supportReason(best: Finding, authors: number, needed: number): string {
  if (isOfficial(best))
    return `Supported by ${SOURCE_NAMES[best.authority]}${best.laterVersion ? ", for a later version than the manual's" : ''}.`;
  if (isPartial(best)) return `Supported only in part, by ${SOURCE_NAMES[best.authority]}.`;
  if (authors === 0) return "Supported only in the manual's own words, which may be a copy.";
  const support = `Supported by ${counted(authors, needed > 1 && authors > 1 ? 'independent author' : 'author')}`;
  return authors >= needed ? `${support}.` : `${support}, of the ${needed} that it takes.`;
}

/** Picks the High and Medium matches and those that a maintainer accepted, and sorts them by stance. */
function byStance(
  findings: readonly Finding[],
  decisions: readonly Decision[],
): Record<'accepted' | 'against' | 'agreeing' | 'partial', Finding[]> {
  const actionsOn = ({ id, match }: Finding): Decision['action'][] =>
    decisions
      // A row that was routed to another issue was not accepted for this one.
      .filter(({ finding, issue }) => finding === id && (issue === undefined || issue === match?.issue))
      .map(({ action }) => action);
  const accepted = findings.filter(
    (finding) =>
      (isMatched(finding) && !finding.copyOf) ||
      actionsOn(finding).some(
        (action) => ACCEPTING.has(action) || (action === 'fix' && isContradiction(finding)),
      ),
  );
  const agrees = (finding: Finding): boolean =>
    finding.match?.stance === 'supports' ||
    (finding.match?.stance === 'unclear' && !isPartial(finding) && actionsOn(finding).includes('cite'));
  return {
    accepted,
    against: accepted.filter(isContradiction).sort(byWeight),
    agreeing: accepted.filter(agrees),
    partial: accepted.filter(isPartial).sort(byWeight),
  };
}

/**
 * Returns the standing that some findings give their claim.
 * @param findings all that count on the claim, at any confidence
 * @param communityAuthors how many independent authors make a claim ready
 */
export function standingOf(
  findings: readonly Finding[],
  { decisions, claimOf }: Pick<Ledger, 'decisions' | 'claimOf'>,
  communityAuthors: number,
): StandingDetails {
  const { accepted, against, agreeing, partial } = byStance(findings, decisions);
  const inOwnWords = new Set(originals(agreeing).filter((finding) => !echoesManual(finding)));
  const isSecondHand = (finding: Finding): number => Number(!isOfficial(finding) && !inOwnWords.has(finding));
  const supports = agreeing.sort(
    (one, other) => isSecondHand(one) - isSecondHand(other) || byWeight(one, other),
  );
  const objections = against.filter((finding) => !isOverruled(finding, supports));
  const current = supports.filter((finding) => !isOverruled(finding, against));

  const strongest = current.slice(0, 1).find((finding) => !echoesManual(finding));
  const weighty = objections.filter((objection) => !strongest || levelOf(objection) <= levelOf(strongest));
  const objection = weighty.find(({ laterVersion }) => !laterVersion) ?? weighty[0];
  if (objection) {
    const overruled = supports.find((finding) => isOverruled(finding, [objection]));
    const reason = objectionReason(objection, strongest, overruled);
    return {
      standing: objection.laterVersion ? 'changed' : 'disputed',
      reason,
      best: objection,
      supports,
      objections,
    };
  }

  const authors = countAuthors([...inOwnWords]);
  const official = current.filter(isOfficial);
  const enough = authors >= communityAuthors ? current.filter((finding) => inOwnWords.has(finding)) : [];
  const citable = [official, enough, partial.filter(isOfficial)].find((some) => some.length > 0) ?? [];
  // A support that is as new as every later post ends the doubt, so it is the one to cite.
  const best =
    citable.find((finding) => !laterPostFor(finding, findings)) ?? citable[0] ?? current[0] ?? partial[0];
  if (!best) {
    const reason =
      accepted.length > 0
        ? `${counted(accepted.length, 'finding bears', 'findings bear')} on it, with no clear support.`
        : 'No evidence counts for it yet.';
    return { standing: 'open', reason, supports, objections };
  }

  const isCitable = citable.length > 0;
  const doubt = isCitable ? findDoubt(best, findings, claimOf(best)?.remark ?? '') : undefined;
  const uncounted = isCitable || authors === 0 ? 0 : supports.length - authors;
  const overruled = against.length - objections.length;
  const reason = [
    supportReason(best, authors, communityAuthors),
    doubt?.reason,
    uncounted > 0 && `${counted(uncounted, 'more finding')} may repeat an author, a post or the manual.`,
    objections.length > 0 &&
      `It outweighs ${counted(objections.length, 'contradiction')} of lower authority.`,
    overruled > 0 && `It overrules ${counted(overruled, 'contradiction')} about an older version.`,
  ]
    .filter(Boolean)
    .join(' ');
  return { standing: isCitable && !doubt ? 'ready' : 'weak', reason, best, supports, objections, doubt };
}

/** Returns every claim's standing by its id, in the manual's order. */
export function standingsOf(ledger: Ledger, communityAuthors: number): Map<string, ClaimStanding> {
  return new Map(
    ledger.claims.map((claim) => [
      claim.id,
      { claim, ...standingOf(ledger.evidenceOn(claim.id), ledger, communityAuthors) },
    ]),
  );
}

/** Returns the ready claims, best first: those that nobody contradicts, then by the weight of their best finding. */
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
