// A finding whose words may not be stored is cited by its link and its author's name alone.
import { isReadable, type Readable } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { type Byline, bylineIn } from '../../render/markdown/settle/pull-marks';
import type { Seen } from './types';

/** The same whichever job has the byline, and from wherever, so that the jobs do not undo each other's work. */
export function withByline(
  finding: Finding,
  { author, publishedAt, url, linkOnly = false }: Byline,
): Readable {
  return {
    ...finding,
    excerpt: { quote: '', title: '', url, author: linkOnly ? '' : author, publishedAt, linkOnly },
  };
}

/** `unread` where it takes the job of its own source. */
export function creditable(finding: Finding, { reread, bodies }: Seen): Readable | 'deleted' | 'unread' {
  if (!finding.withheld && isReadable(finding)) return finding;
  const byline = finding.excerpt ?? reread.get(finding.id) ?? bylineIn(bodies, finding.id);
  return byline === undefined ? 'unread' : byline === 'deleted' ? byline : withByline(finding, byline);
}
