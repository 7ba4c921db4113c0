// Turns the ledger into the page's plain data.
import { capitalize } from '../../base/words';
import { claimWords } from '../../ledger/claim-words';
import { groupBy } from '../../ledger/finding';
import { AUTHORITIES } from '../../ledger/item';
import type { Ledger } from '../../ledger/ledger';
import { standingOf, standingsOf } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import { byUrgency } from '../../ledger/urgency';
import type { Manual } from '../../manual/types';
import type { OpenIssue } from '../../match/types';
import { authorityLevel } from '../markdown/wording';
import { chaptersOf } from './chapters';
import { entriesOf, type ClaimEvidence, statedId } from './entries';
import { type Evidence, evidenceOf } from './evidence';
import { findingRow, PAGE_CATEGORIES, weekOf } from './finding-row';
import type { KnownSource } from './health';
import type { ClaimRow, Details, FindingRow, Link, Model, SectionRow } from './view/model';
import { wordsOfFinding } from './view/search';
import { linkOf } from './web-url';

export interface Material {
  now: Date;
  manual: Manual;
  ledger: Ledger;
  waiting: readonly Finding[];
  /** The configured sources in their order, then those that only the state remembers. */
  sources: readonly KnownSource[];
  /** Absent where GitHub was not asked. */
  openIssues: readonly OpenIssue[] | undefined;
  communityAuthors: number;
  settlesByReply: boolean;
  lineUrl: (file: string, line: number) => string;
  issueUrl: (issue: number) => string | undefined;
}

function placeLink({ lineUrl }: Material, file: string, line: number | undefined): Link {
  return line
    ? linkOf(`${file.slice(file.lastIndexOf('/') + 1)}:${line}`, lineUrl(file, line))
    : linkOf(file);
}

function sourceTitle({ sources }: Material, name: string): string {
  return sources.find((source) => source.name === name)?.title ?? capitalize(name);
}

function choicesOf(material: Material, findings: readonly FindingRow[]): Omit<Model['choices'], 'chapter'> {
  const sources = new Set(findings.flatMap((row) => row.sources));
  return {
    category: PAGE_CATEGORIES.map((category) => [category, category]),
    source: [
      ...new Set([
        ...material.sources.filter(({ progress }) => progress).map(({ name }) => name),
        ...sources,
      ]),
    ].map((name) => [name, sourceTitle(material, name)]),
    authority: AUTHORITIES.map((authority) => [authority, authorityLevel(authority)]),
  };
}

export function buildModel(material: Material): Model {
  const { manual, ledger, waiting, sources, openIssues, communityAuthors, issueUrl } = material;
  const chapters = chaptersOf(manual);
  const evidence = evidenceOf(
    ledger,
    waiting,
    sources.map(({ name }) => name),
  );
  const entries = entriesOf(ledger, evidence, openIssues);
  const standings = standingsOf(ledger, communityAuthors);
  const decisions = groupBy(ledger.decisions, ({ finding }) => finding);
  const claimIndexes = new Map(entries.map(({ id }, index) => [id, index]));

  const ranked = [
    ...entries.flatMap((entry) => entry.evidence.map((piece) => ({ piece, entry }))),
    ...evidence.filter(({ finding }) => !finding.match).map((piece) => ({ piece, entry: undefined })),
  ].sort((one, other) => byUrgency(one.piece.finding, other.piece.finding));
  const ranks = new Map(ranked.map(({ piece }, rank) => [piece, rank]));

  const claimRow = (entry: ClaimEvidence): ClaimRow => {
    const { id, text, heading, file, line, issues, isFormer } = entry;
    const own = entry.evidence.map(({ finding }) => finding);
    const { standing, reason } = isFormer
      ? { standing: 'former' as const, reason: undefined }
      : (standings.get(id) ?? standingOf(own, ledger, communityAuthors));
    return {
      id,
      text,
      standing,
      reason,
      heading,
      place: file === undefined ? undefined : placeLink(material, file, line),
      chapter: chapters.keyOf(file),
      issues: issues.map((issue) => linkOf(`#${issue}`, issueUrl(issue))),
      findings: entry.evidence.flatMap((piece) => ranks.get(piece) ?? []),
    };
  };

  const sections: SectionRow[] = [];
  const sectionIndexes = new Map<string, number>();
  const indexOfSection = ({ file, heading, line }: NonNullable<Finding['triage']>['section']): number => {
    const key = `${file}:${line}:${heading}`;
    const index =
      sectionIndexes.get(key) ??
      sections.push({ heading, place: placeLink(material, file, line), chapter: chapters.keyOf(file) }) - 1;
    sectionIndexes.set(key, index);
    return index;
  };

  const row = (piece: Evidence, entry: ClaimEvidence | undefined, rank: number): [FindingRow, Details] => {
    const { id, match, triage } = piece.finding;
    const { file = '' } = triage?.section ?? {};
    const circumstances = {
      standing: entry && standings.get(entry.id)?.standing,
      hasClaim: entry?.isFormer === false,
      decisions: decisions.get(id) ?? [],
      sourceTitle: (name: string) => sourceTitle(material, name),
      issueUrl,
    };
    const others = (match?.others ?? []).map((other) => other.claim.id ?? statedId(other));
    const otherClaims = [...new Set(others)].flatMap((other) =>
      other === entry?.id ? [] : (claimIndexes.get(other) ?? []),
    );
    const placing = {
      rank,
      claim: entry && claimIndexes.get(entry.id),
      otherClaims: otherClaims.length > 0 ? otherClaims : undefined,
      section: triage && indexOfSection(triage.section),
      statement: triage?.statement && {
        text: claimWords(triage.statement),
        place: placeLink(material, file, triage.section.line && triage.statement.line),
      },
    };
    return findingRow(piece, placing, circumstances);
  };

  const claims = entries.map(claimRow);
  const details = new Map(ranked.map(({ piece, entry }, rank) => row(piece, entry, rank)));
  const detailsOf = (each: FindingRow): Details => details.get(each) as Details;
  const findings = [...details.keys()];
  const chapter = chapters.titled([...claims, ...sections].map((each) => each.chapter));
  return {
    week: weekOf(material.now),
    settlesByReply: material.settlesByReply,
    choices: { ...choicesOf(material, findings), chapter },
    claims,
    sections,
    findings,
    detailsOf,
    wordsOf: (each) => wordsOfFinding(detailsOf(each)),
  };
}
