import type { Manual } from '../../manual/types';
import type { OpenIssue } from '../../match/types';
import { capitalize } from '../../base/words';
import type { Records } from '../../ledger/records';
import { type Chapter, chaptersOf } from './chapters';
import { entriesOf, type Entry } from './entries';
import { standingEvidence } from './evidence';
import { healthOf, type KnownSource, type SourceHealth } from './health';

export const PAGE_FILE = 'index.html';
export const FEED_FILE = 'feed.xml';
export const GENERATOR = 'aurora-monitor';

/** What the page is called, and where it links. */
export interface Setting {
  title: string;
  now: Date;
  /** The folder's public address, ending in a slash. */
  url: string | undefined;
  repositoryUrl: string | undefined;
  lineUrl: (file: string, line: number) => string;
}

export interface Material {
  manualVersion: string | undefined;
  manual: Manual;
  records: Records;
  /** The configured sources in their order, then those that only the state remembers. */
  sources: readonly KnownSource[];
  /** Absent where GitHub was not asked. */
  openIssues: readonly OpenIssue[] | undefined;
}

/** All that the page and the feed show. */
export interface Site extends Setting {
  manualVersion: string | undefined;
  entries: Entry[];
  chapters: Chapter[];
  sources: SourceHealth[];
}

export function buildSite(setting: Setting, material: Material): Site {
  const { manualVersion, manual, records, sources, openIssues } = material;
  const entries = entriesOf(
    manual,
    standingEvidence(
      records,
      sources.map(({ name }) => name),
    ),
    openIssues,
  );
  return {
    ...setting,
    manualVersion,
    entries,
    chapters: chaptersOf(manual, entries),
    sources: sources.map((source) => healthOf(source, setting.now)),
  };
}

export function titleOfSource({ sources }: Site, name: string): string {
  return sources.find((source) => source.name === name)?.title ?? capitalize(name);
}

export function issueUrl({ repositoryUrl }: Site, issue: number): string | undefined {
  return repositoryUrl && `${repositoryUrl}/issues/${issue}`;
}
