// This file turns the ledger into the page's plain data.
import { groupBy } from '../../base/lists';
import { AUTHORITIES } from '../../ledger/item';
import type { Finding } from '../../ledger/types';
import { byUrgency } from '../../ledger/urgency';
import { authorityLevel } from '../markdown/wording';
import { chaptersOf } from './chapters';
import { claimsWithEvidence, statedId } from './claims';
import { evidenceOf } from './evidence';
import { findingDetails, findingRow, PAGE_CATEGORIES, weekOf } from './finding-row';
import { sourceTitle } from './health';
import { issueLink, lineLink } from './links';
import type { Site } from './site';
import type { ClaimRow, FindingDetails, FindingRow, PageModel, SectionRow } from './view/model';
import { wordsOfFinding } from './view/search';

export function buildModel(site: Site): PageModel {
  const { ledger, sources, config } = site;
  const chapters = chaptersOf(site.manual);
  const evidence = evidenceOf(site);
  const claims = claimsWithEvidence(site, evidence);
  const decisions = groupBy(ledger.decisions, ({ finding }) => finding);
  const claimIndexes = new Map(claims.map(({ id }, index) => [id, index]));

  const ranked = [
    ...claims.flatMap((claim) => claim.evidence.map((piece) => ({ piece, claim }))),
    ...evidence.filter(({ finding }) => !finding.match).map((piece) => ({ piece, claim: undefined })),
  ].sort((one, other) => byUrgency(one.piece.finding, other.piece.finding));
  const ranks = new Map(ranked.map(({ piece }, rank) => [piece, rank]));

  const claimRows = claims.map(({ file, line, issues, evidence: own, ...claim }): ClaimRow => ({
    ...claim,
    place: file === undefined ? undefined : lineLink(site, file, line),
    chapter: chapters.keyOf(file),
    issues: issues.map((issue) => issueLink(site, issue)),
    findings: own.flatMap((piece) => ranks.get(piece) ?? []),
  }));

  // Many triage entries name the same section, so each section is stored once.
  const sections: SectionRow[] = [];
  const sectionIndexes = new Map<string, number>();
  const indexOfSection = ({ file, heading, line }: NonNullable<Finding['triage']>['section']): number => {
    const key = `${file}:${line}:${heading}`;
    const index = sectionIndexes.get(key) ?? sections.length;
    sectionIndexes.set(key, index);
    sections[index] ??= { heading, place: lineLink(site, file, line), chapter: chapters.keyOf(file) };
    return index;
  };

  const findings = ranked.map(({ piece, claim }, rank): FindingRow => ({
    ...findingRow(piece),
    rank,
    claim: claim && claimIndexes.get(claim.id),
    section: piece.finding.triage && indexOfSection(piece.finding.triage.section),
  }));
  const details = ranked.map(({ piece, claim }): FindingDetails => {
    const { id, match } = piece.finding;
    const others = new Set(match?.others?.map((other) => other.claim.id ?? statedId(other)));
    return {
      ...findingDetails(piece, { site, claim, decisions: decisions.get(id) ?? [] }),
      otherClaims: [...others].flatMap((other) =>
        other === claim?.id ? [] : (claimIndexes.get(other) ?? []),
      ),
    };
  });

  const detailsOf = ({ rank }: FindingRow): FindingDetails => details[rank] as FindingDetails;
  const started = sources.filter(({ progress }) => progress).map(({ name }) => name);
  const sourceNames = new Set([...started, ...findings.flatMap((row) => row.sources)]);
  return {
    week: weekOf(site.now),
    settlesByReply: config.settle.pull_requests,
    choices: {
      category: PAGE_CATEGORIES.map((category) => [category, category]),
      chapter: chapters.titled([...claimRows, ...sections].map(({ chapter }) => chapter)),
      source: [...sourceNames].map((name) => [name, sourceTitle(sources, name)]),
      authority: AUTHORITIES.map((authority) => [authority, authorityLevel(authority)]),
    },
    claims: claimRows,
    sections,
    findings,
    detailsOf,
    wordsOf: (row) => wordsOfFinding(detailsOf(row)),
  };
}
