// One finding with its credit, as HTML, for the page and the feed alike.
import { isMatched, isReadable } from '../../ledger/finding';
import { dayOf } from '../../base/dates';
import { categoryOf } from '../markdown/digest-tables';
import { authorityLevel, caveatsOf, clockTime, permalink, UNQUOTED, verdictOf } from '../markdown/wording';
import { capitalize } from '../../base/words';
import type { Excerpt, Finding } from '../../ledger/types';
import type { Evidence } from './evidence';
import { anchor, type Content, joined, tag, webUrl } from './markup';
import { issueUrl, type Site, titleOfSource } from './site';

const DOT = ' · ';

/** The excerpt, where its words and its author's name may be published. */
export function quotable({ excerpt, withheld }: Finding): Excerpt | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt;
}

export function verdictLabel(finding: Finding): string {
  return capitalize(isMatched(finding) ? verdictOf(finding) : categoryOf(finding));
}

/** Where the monitor has told of a finding. */
function toldAt({ comment, listed }: Finding): { label: string; url: string }[] {
  return [
    { label: 'comment', url: comment?.status === 'posted' ? webUrl(comment.url) : undefined },
    { label: 'digest', url: webUrl(listed) },
  ].flatMap(({ label, url }) => (url ? { label, url } : []));
}

/** The best place to read a finding: its own post, or else where the monitor quoted it. */
export function readingUrl(finding: Finding): string | undefined {
  const { excerpt, withheld } = finding;
  return (excerpt && !withheld ? webUrl(permalink(excerpt)) : undefined) ?? toldAt(finding)[0]?.url;
}

function credit(finding: Finding, site: Site): Content {
  const excerpt = quotable(finding);
  const source = titleOfSource(site, finding.source);
  const authority = `authority: ${authorityLevel(finding.authority)}`;
  if (!excerpt) return joined(DOT, [`${source}, found on ${dayOf(finding.foundAt)}`, authority]);
  const isVideo = excerpt.seconds !== undefined;
  const time = excerpt.seconds === undefined ? '' : ` at ${clockTime(excerpt.seconds)}`;
  const post = [
    tag('b', { dir: 'auto' }, anchor(excerpt.author, isVideo ? excerpt.parentUrl : undefined)),
    `, ${dayOf(excerpt.publishedAt)}, in `,
    anchor(`${excerpt.title || 'the post'}${time}`, permalink(excerpt)),
  ];
  return joined(DOT, [post, excerpt.board ? `${source} (${excerpt.board})` : source, authority]);
}

function words(finding: Finding): Content {
  const excerpt = quotable(finding);
  if (excerpt) return tag('blockquote', { dir: 'auto' }, excerpt.quote);
  const [told] = toldAt(finding);
  const pointer = told
    ? anchor(`Read it in the ${told.label}.`, told.url)
    : 'It will be in the next comment or digest.';
  const note =
    finding.excerpt && !finding.withheld
      ? [`${UNQUOTED} `, anchor('Open the message.', finding.excerpt.url)]
      : ["This source's text is not stored. ", pointer];
  return tag('p', { class: 'unquoted' }, note);
}

function trail({ finding, openedAs }: Evidence, site: Site): Content {
  const { comment } = finding;
  return joined(DOT, [
    ...(quotable(finding) && isReadable(finding) ? caveatsOf(finding) : []),
    ...toldAt(finding).map(({ label, url }) => anchor(label, url)),
    comment?.status === 'due' && 'its comment is still to be posted',
    comment?.status === 'undeliverable' && `no comment, as the issue was ${comment.why}`,
    openedAs !== undefined && anchor(`opened as #${openedAs}`, issueUrl(site, openedAs)),
    tag('code', {}, finding.id),
  ]);
}

function alsoSeen(copy: Finding, site: Site): Content {
  const excerpt = quotable(copy);
  const source = titleOfSource(site, copy.source);
  const label = excerpt ? `${excerpt.author}, ${dayOf(excerpt.publishedAt)} (${source})` : source;
  return [anchor(label, readingUrl(copy)), ' ', tag('code', {}, copy.id)];
}

export function findingView(evidence: Evidence, site: Site): Content {
  const { finding, copies } = evidence;
  const conflict = quotable(finding)?.conflict;
  const verdict = joined(DOT, [
    tag('strong', {}, verdictLabel(finding)),
    finding.match && `${capitalize(finding.match.confidence)} confidence`,
    conflict && ['manual: ', tag('b', {}, conflict.manual), ', source: ', tag('b', {}, conflict.post)],
  ]);
  const elsewhere = copies.map((copy) => alsoSeen(copy, site));
  return joined('\n', [
    tag('p', { class: 'verdict' }, verdict),
    words(finding),
    tag('p', { class: 'credit' }, credit(finding, site), DOT, trail(evidence, site)),
    copies.length > 0 && tag('p', { class: 'credit' }, 'Also seen: ', joined('; ', elsewhere)),
  ]);
}
