import type { Ledger } from '../../ledger/ledger';
import type { SourceHealth } from './health';
import type { Model } from './view/model';

export const PAGE_FILE = 'index.html';
export const FEED_FILE = 'feed.xml';
export const GENERATOR = 'aurora-monitor';

/** All that the page and the feed show. */
export interface Site {
  title: string;
  now: Date;
  /** The folder's public address, ending in a slash. */
  url: string | undefined;
  repositoryUrl: string | undefined;
  manualVersion: string | undefined;
  sources: SourceHealth[];
  ledger: Ledger;
  model: Model;
}
