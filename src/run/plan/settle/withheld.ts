// A finding whose text may not be stored is cited by its link and its author's name alone.
import { isReadable, type Readable } from '../../../ledger/finding';
import type { Finding } from '../../../ledger/types';
import { type Byline, bylineIn } from '../../../render/markdown/settle/pull-marks';
import type { SettleSituation } from './types';

export const NO_BYLINE: Byline = { author: '', publishedAt: '', url: '', linkOnly: true };

/** Gives a finding an excerpt of only its byline, so that every source's run writes the same text for it. */
export function withByline(
  finding: Finding,
  { author, publishedAt, url, linkOnly = false }: Byline,
): Readable {
  const excerpt = { quote: '', title: '', url, author: linkOnly ? '' : author, publishedAt, linkOnly };
  return { ...finding, excerpt };
}

/** Returns the finding with enough of its excerpt to credit it, or `unread` where only a run of its source can. */
export function creditable(
  finding: Finding,
  { reread, bodies }: SettleSituation,
): Readable | 'deleted' | 'unread' {
  if (!finding.withheld && isReadable(finding)) return finding;
  const byline = finding.excerpt ?? reread.get(finding.id) ?? bylineIn(bodies, finding.id);
  return byline === undefined ? 'unread' : byline === 'deleted' ? byline : withByline(finding, byline);
}
