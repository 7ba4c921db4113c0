import type { Config } from '../config/schema';
import type { Manual } from '../manual/types';
import type { OpenIssue } from '../match/types';
import { capitalize } from '../report/wording';
import type { SourceState } from '../state/format';
import type { Records } from '../state/store';
import { type Chapter, chaptersOf } from './chapters';
import { entriesOf, type Entry } from './entries';
import { standingEvidence } from './evidence';
import { healthOf, type SourceHealth } from './health';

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
  config: Config;
  manual: Manual;
  records: Records;
  sections: ReadonlyMap<string, SourceState>;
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
  const { config, manual, records, sections, openIssues } = material;
  const entries = entriesOf(manual, standingEvidence(records, Object.keys(config.sources)), openIssues);
  return {
    ...setting,
    manualVersion: config.manual.version,
    entries,
    chapters: chaptersOf(manual, entries),
    sources: healthOf(config, sections, setting.now),
  };
}

export function titleOfSource({ sources }: Site, name: string): string {
  return sources.find((source) => source.name === name)?.title ?? capitalize(name);
}

export function issueUrl({ repositoryUrl }: Site, issue: number): string | undefined {
  return repositoryUrl && `${repositoryUrl}/issues/${issue}`;
}
