// This file renders the Atom feed (RFC 4287) of the newest High and Medium matches.
import { shortHash } from '../../base/hash';
import { oneLine, shorten } from '../../base/safe-text';
import { isMatched } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { readingUrl } from './finding-row';
import { FEED_FILE, GENERATOR, PAGE_FILE, type Site } from './site';
import { findingView, placeView } from './view/finding-view';
import { type Content, emptyTag, joined, sourceOf, tag } from './view/markup';
import { type FullRow, inFull, labelOf, type PageModel } from './view/model';

const MAX_ENTRIES = 100;
const MAX_CLAIM_IN_TITLE = 100;
/** An organization's own discussions are under /orgs/, which names no repository. */
const POSTED_IN = /^(https?:\/\/[^/]+\/(?!orgs\/)[^/]+\/[^/]+)\/(?:issues|discussions)\/\d/;

/** Makes a version 8 UUID from names, so that a feed reader never takes an old entry for a new one. */
function urnOf(...names: string[]): string {
  const hash = shortHash(30, GENERATOR, ...names);
  return hash.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, 'urn:uuid:$1-$2-8$3-8$4-$5');
}

/** Returns the repository's address in the monitor's first post. Ids that are made from it survive a renaming. */
function firstAddress(findings: Iterable<Finding>): string | undefined {
  const posts = [...findings].flatMap(({ comment, listed, origin, foundAt }) => {
    const commented = comment?.status === 'posted' ? comment.url : undefined;
    // A run posts its comment before its digest. Any other finding gets a comment only once its row is accepted.
    const urls = origin === 'run' ? [commented, listed] : [listed, commented];
    const address = urls.map((url) => POSTED_IN.exec(url ?? '')?.[1]).find(Boolean);
    return address && origin !== 'decision' ? { address, foundAt } : [];
  });
  return posts.sort((one, other) => Date.parse(one.foundAt) - Date.parse(other.foundAt))[0]?.address;
}

function entryOf(row: FullRow, finding: Finding, id: string, model: PageModel, url?: string): Content {
  const claim = model.claims[row.claim ?? -1];
  if (!claim) return undefined;
  const onPage = `${url ?? PAGE_FILE}#finding-${row.id}`;
  const lead = claim.standing === 'former' ? 'The claim, as it read then: ' : 'The claim: ';
  const html = [
    tag('p', {}, lead, claim.text),
    tag('p', {}, placeView(claim)),
    findingView(row, model, { isLive: false, isUnderClaim: true }),
  ];
  return tag(
    'entry',
    {},
    tag('id', {}, id),
    tag('title', {}, `${row.verdict}: ${shorten(oneLine(claim.text), MAX_CLAIM_IN_TITLE)}`),
    tag('updated', {}, finding.foundAt),
    tag('author', {}, tag('name', {}, row.post?.author.label || labelOf(model, 'source', finding.source))),
    emptyTag('link', { rel: 'alternate', href: readingUrl(row) ?? onPage }),
    url && emptyTag('link', { rel: 'related', href: onPage }),
    emptyTag('category', { term: row.kind }),
    tag('content', { type: 'html' }, sourceOf(html)),
  );
}

export function renderFeed(site: Site, model: PageModel): string {
  const { findings } = site.ledger;
  const repository = site.repositoryUrl && (firstAddress(findings.values()) ?? site.repositoryUrl);
  const newest = model.findings
    .flatMap((row) => {
      const finding = findings.get(model.detailsOf(row).id);
      return finding && isMatched(finding) ? { row: inFull(row, model), finding } : [];
    })
    .sort((one, other) => Date.parse(other.finding.foundAt) - Date.parse(one.finding.foundAt))
    .slice(0, MAX_ENTRIES);
  const children = joined('\n', [
    tag('id', {}, urnOf(repository ?? site.url ?? site.title)),
    tag('title', {}, site.title),
    tag('updated', {}, newest[0]?.finding.foundAt ?? site.now.toISOString()),
    tag('author', {}, tag('name', {}, GENERATOR)),
    tag('generator', {}, GENERATOR),
    emptyTag('link', { rel: 'self', type: 'application/atom+xml', href: `${site.url ?? ''}${FEED_FILE}` }),
    emptyTag('link', { rel: 'alternate', type: 'text/html', href: site.url ?? PAGE_FILE }),
    ...newest.map(({ row, finding }) =>
      entryOf(row, finding, urnOf(repository ?? '', row.id), model, site.url),
    ),
  ]);
  const feed = tag('feed', { xmlns: 'http://www.w3.org/2005/Atom' }, '\n', children, '\n');
  return `<?xml version="1.0" encoding="utf-8"?>\n${sourceOf(feed)}\n`;
}
