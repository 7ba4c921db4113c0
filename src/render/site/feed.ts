// The Atom feed (RFC 4287) of the newest High and Medium matches.
import { isMatched } from '../../ledger/finding';
import { shortHash } from '../../base/hash';
import { oneLine, shorten } from '../../base/safe-text';
import type { Entry } from './entries';
import { placeOf } from './entry-view';
import { byUrgency, type Evidence } from './evidence';
import { findingView, quotable, readingUrl, verdictLabel } from './finding-view';
import { type Content, emptyTag, joined, sourceOf, tag } from './markup';
import { FEED_FILE, GENERATOR, PAGE_FILE, type Site, titleOfSource } from './site';

const MOST_ENTRIES = 100;
const MAX_CLAIM_IN_TITLE = 100;

/** A version 8 UUID made of names, so that a reader never takes an old entry for a new one. */
function urnOf(...names: string[]): string {
  const hash = shortHash(30, GENERATOR, ...names);
  return hash.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, 'urn:uuid:$1-$2-8$3-8$4-$5');
}

function entryOf(entry: Entry, evidence: Evidence, site: Site): Content {
  const { finding, kind } = evidence;
  const onPage = `${site.url ?? PAGE_FILE}#finding-${finding.id}`;
  const claim = shorten(oneLine(entry.text), MAX_CLAIM_IN_TITLE);
  const lead = entry.status === 'former' ? 'The claim, as it read then: ' : 'The claim: ';
  const html = [
    tag('p', {}, lead, entry.text),
    tag('p', {}, placeOf(entry, site)),
    findingView(evidence, site),
  ];
  return tag(
    'entry',
    {},
    tag('id', {}, urnOf(site.repositoryUrl ?? '', finding.id)),
    tag('title', {}, `${verdictLabel(finding)}: ${claim}`),
    tag('updated', {}, finding.foundAt),
    tag('author', {}, tag('name', {}, quotable(finding)?.author || titleOfSource(site, finding.source))),
    emptyTag('link', { rel: 'alternate', href: readingUrl(finding) ?? onPage }),
    site.url && emptyTag('link', { rel: 'related', href: onPage }),
    emptyTag('category', { term: kind }),
    tag('content', { type: 'html' }, sourceOf(html)),
  );
}

export function renderFeed(site: Site): string {
  const newest = site.entries
    .flatMap((entry) => entry.evidence.map((evidence) => ({ entry, evidence })))
    .filter(({ evidence }) => isMatched(evidence.finding))
    .sort(
      ({ evidence: left }, { evidence: right }) =>
        Date.parse(right.finding.foundAt) - Date.parse(left.finding.foundAt) || byUrgency(left, right),
    )
    .slice(0, MOST_ENTRIES);
  const children = joined('\n', [
    tag('id', {}, urnOf(site.repositoryUrl ?? site.url ?? site.title)),
    tag('title', {}, site.title),
    tag('updated', {}, newest[0]?.evidence.finding.foundAt ?? site.now.toISOString()),
    tag('author', {}, tag('name', {}, GENERATOR)),
    tag('generator', {}, GENERATOR),
    emptyTag('link', { rel: 'self', type: 'application/atom+xml', href: `${site.url ?? ''}${FEED_FILE}` }),
    emptyTag('link', { rel: 'alternate', type: 'text/html', href: site.url ?? PAGE_FILE }),
    ...newest.map(({ entry, evidence }) => entryOf(entry, evidence, site)),
  ]);
  const feed = tag('feed', { xmlns: 'http://www.w3.org/2005/Atom' }, '\n', children, '\n');
  return `<?xml version="1.0" encoding="utf-8"?>\n${sourceOf(feed)}\n`;
}
