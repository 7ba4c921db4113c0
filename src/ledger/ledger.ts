// The ledger sets the stored findings and the maintainers' decisions against the manual as it is today. It is pure.
import { groupBy } from '../base/lists';
import { once } from '../base/once';
import { compareVersions } from '../base/versions';
import type { Manual } from '../manual/types';
import { claimFinder, type IdentifiedClaim, identifyClaims, isRemainderOf } from './claim-identity';
import { isRejected, type Records } from './records';
import { hasSameValues, wordCoverage } from './rewording';
import type { ClaimRef, Finding, KnownClaim, Outdated } from './types';

/** Why a finding no longer counts. */
type Exclusion = Outdated | 'rejected' | 'superseded';

export interface Ledger extends Pick<Records, 'decisions'> {
  /** The manual's claims, in its order. */
  claims: readonly IdentifiedClaim[];
  /** The findings by id. Each shows its claim and section as they are today, or says in `outdated` why it cannot. */
  findings: Map<string, Finding>;
  /** Returns undefined where the claim has left the manual, or was only ever an issue's own text. */
  claimOf: (finding: Finding) => IdentifiedClaim | undefined;
  /** Returns the findings on a claim that count, at any confidence and with their copies. */
  evidenceOn: (claimId: string) => Finding[];
  /** Returns why a finding does not count, or undefined if it does. */
  exclusionOf: (finding: Finding) => Exclusion | undefined;
}

/** Gives the manual's claims their ids, and finds the claim that a stored finding was made for. */
export interface ClaimResolver {
  claims: readonly IdentifiedClaim[];
  /** Returns the claim that a stored finding or a match refers to. */
  find: (ref: ClaimRef, issue: number | undefined) => IdentifiedClaim | undefined;
  /** Returns a finding with its claim, its section and its `laterVersion` as they are today. */
  withCurrentPlace: (finding: Finding) => Finding;
}

/** Returns the recorded claims. Where a claim's record is lost, its findings supply it. */
function knownClaims({ claims, findings }: Records): KnownClaim[] {
  const known = new Map<string, KnownClaim>();
  for (const { match } of findings.values()) {
    const { id, text = '', file } = match?.claim ?? {};
    if (id && file)
      known.set(id, { id, text, file, issues: match?.issue === undefined ? [] : [match.issue] });
  }
  for (const claim of claims) known.set(claim.id, claim);
  return [...known.values()];
}

/** Returns `changed` if a claim no longer says what it did when the quote was judged against it. */
function outdatedBy(claim: IdentifiedClaim, judged: string, quote: string | undefined): Outdated | undefined {
  if (hasSameValues(judged, claim.text) && !isRemainderOf(judged, claim)) return undefined;
  if (!isRemainderOf(judged, claim) || quote === undefined) return 'changed';
  const removed = judged.replace(claim.text, '');
  return wordCoverage(claim.text, quote) > wordCoverage(removed, quote) ? undefined : 'changed';
}

/** Whether a finding is about a later version than the manual's, which may have changed since the flag was stored. */
function isLaterVersion({ version, laterVersion }: Finding, manual: Manual): boolean | undefined {
  if (version === undefined || manual.version === undefined) return laterVersion;
  return compareVersions(version, manual.version) > 0 || undefined;
}

export function refTo({ id, text, words, file, line }: IdentifiedClaim): ClaimRef {
  return { id, text, words, file, line };
}

/** Returns a function that finds a triage entry's section in today's manual. The line is 0 if its page is gone. */
function sectionLocator(manual: Manual): (triage: NonNullable<Finding['triage']>) => Finding['triage'] {
  const files = new Set(manual.pages.map(({ file }) => file));
  const byHeading = once(() => groupBy(manual.sections, ({ heading }) => heading));
  return (triage) => {
    const { file, heading, line } = triage.section;
    const named = byHeading().get(heading) ?? [];
    const [section] = (
      files.has(file) ? named.filter((each) => each.file === file) : named.length === 1 ? named : []
    ).toSorted((one, other) => Math.abs(one.line - line) - Math.abs(other.line - line));
    if (!section) return { ...triage, section: { file, heading, line: files.has(file) ? 1 : 0 } };
    const { statement } = triage;
    const moved = section.statements.find(({ text }) => text === statement?.text);
    return {
      ...triage,
      section: { file: section.file, heading, line: section.line },
      statement: statement && { ...statement, line: moved?.line ?? statement.line + section.line - line },
    };
  };
}

export function createClaimResolver(manual: Manual, records: Records): ClaimResolver {
  const claims = identifyClaims(manual, knownClaims(records));
  const byId = new Map(claims.map((claim) => [claim.id, claim]));
  const presentTexts = new Set(claims.map(({ file, text }) => `${file} ${text}`));
  const wordings = new Map(records.claims.map(({ file, text, id }) => [`${file} ${text}`, id]));
  const findByWords = claimFinder(manual, claims);
  const locateSection = sectionLocator(manual);

  const find: ClaimResolver['find'] = ({ id, text, file, line }, issue) => {
    if (id !== undefined) return byId.get(id);
    if (file === undefined) return undefined;
    const recorded = presentTexts.has(`${file} ${text}`) ? undefined : wordings.get(`${file} ${text}`);
    if (recorded !== undefined) return byId.get(recorded);
    return findByWords({ text, file, line, issues: issue === undefined ? [] : [issue] });
  };

  function withCurrentPlace(stored: Finding): Finding {
    const laterVersion = isLaterVersion(stored, manual);
    const finding = { ...stored, laterVersion, triage: stored.triage && locateSection(stored.triage) };
    const { match, comment, excerpt } = stored;
    if (match?.claim.file === undefined) return finding;
    const claim = find(match.claim, match.issue);
    const withoutLine = { ...match, claim: { ...match.claim, line: undefined } };
    if (!claim) return { ...finding, outdated: 'gone', match: withoutLine };
    const outdated = outdatedBy(claim, match.claim.text, excerpt?.quote);
    // A comment that is posted stays on its issue, whatever the marker names now.
    const keepsIssue =
      match.issue !== undefined && (comment?.status === 'posted' || claim.issues.includes(match.issue));
    const others = match.others?.flatMap((other) => {
      if (other.claim.file === undefined) return other;
      const present = find(other.claim, other.issue);
      return present ? { ...other, claim: refTo(present) } : [];
    });
    return {
      ...finding,
      outdated,
      match: {
        ...match,
        issue: keepsIssue ? match.issue : (claim.issues[0] ?? match.issue),
        // A verdict is shown beside the text that it judged, and never beside a changed one.
        claim: outdated ? { ...refTo(claim), text: match.claim.text, words: undefined } : refTo(claim),
        others,
      },
    };
  }

  // The results are cached, since a run rebuilds its ledger after every change and most findings stay the same.
  const shown = new WeakMap<Finding, Finding>();
  return {
    claims,
    find,
    withCurrentPlace: (stored) => {
      const finding = shown.get(stored) ?? withCurrentPlace(stored);
      shown.set(stored, finding);
      return finding;
    },
  };
}

/** @param resolver an earlier index, which saves finding the claims again where only the findings have changed */
export function buildLedger(
  manual: Manual,
  records: Records,
  resolver = createClaimResolver(manual, records),
): Ledger {
  const findings = new Map(
    [...records.findings].map(([id, finding]) => [id, resolver.withCurrentPlace(finding)]),
  );
  const exclusionOf: Ledger['exclusionOf'] = (finding) => {
    if (isRejected(records, finding.id)) return 'rejected';
    return finding.superseded ? 'superseded' : finding.outdated;
  };
  const byClaim = once(() => groupBy(findings.values(), ({ match }) => match?.claim.id));
  return {
    claims: resolver.claims,
    findings,
    decisions: records.decisions,
    claimOf: ({ match, outdated }) =>
      outdated === 'gone' ? undefined : match && resolver.find(match.claim, match.issue),
    evidenceOn: (claimId) => (byClaim().get(claimId) ?? []).filter((finding) => !exclusionOf(finding)),
    exclusionOf,
  };
}

/** Returns the finding that replaced a superseded one, or else the finding itself. */
export function successorOf({ findings }: Pick<Ledger, 'findings'>, finding: Finding): Finding {
  const path = new Set([finding.id]);
  let last = finding;
  for (let next = findings.get(last.superseded?.by ?? ''); next && !path.has(next.id);) {
    path.add(next.id);
    last = next;
    next = findings.get(last.superseded?.by ?? '');
  }
  return last;
}
