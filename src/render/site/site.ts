import type { EditSettings } from '../../edit/types';
import type { Ledger } from '../../ledger/ledger';
import type { ClaimStanding } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import type { OpenIssue } from '../../match/types';
import type { OpenPulls } from '../markdown/wording';
import type { KnownSource } from './health';

export const PAGE_FILE = 'index.html';
export const FEED_FILE = 'feed.xml';
export const GENERATOR = 'aurora-monitor';

/** A site is everything that the page and the feed are made from. */
export interface Site {
  title: string;
  now: Date;
  /** This is the folder's public address. It ends in a slash. */
  url: string | undefined;
  repositoryUrl: string | undefined;
  config: EditSettings & { settle: { community_authors: number; pull_requests: boolean } };
  manual: Manual;
  ledger: Ledger;
  standings: ReadonlyMap<string, ClaimStanding>;
  waiting: readonly Finding[];
  sources: readonly KnownSource[];
  /** The list is undefined where GitHub was not asked. */
  openIssues: readonly OpenIssue[] | undefined;
  /** This gives the open pull request that holds a finding, by the finding's id. */
  openPulls: OpenPulls;
  lineUrl: (file: string, line: number) => string;
}
