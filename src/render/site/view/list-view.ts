// This file draws the lists of a view. Only the top of each is drawn, to save the browser's time and memory.
import { counted } from '../../../base/words';
import { isFiltered } from './address';
import { findingView, placeView } from './finding-view';
import { formatCount, type List, LIST_WORDS, OVERVIEW_LISTS, STANDING_LISTS } from './labels';
import { anchor, type Content, joined, markup, tag } from './markup';
import { type FullRow, inFull, isLarge, type FindingKind, KINDS } from './model';
import { hrefTo, membersOf, type Selection, type ShownClaim } from './selection';

const IN_OVERVIEW = 5;
const AT_ONCE = 50;
const CLAIMS_AT_ONCE = 500;
const FINDINGS_UNDER_CLAIM = 5;
const UNFOLD_UP_TO = 20;

const KIND_WORDS: Record<FindingKind, string> = {
  contradicts: 'against',
  changed: 'on a later change',
  supports: 'in support',
  related: 'with no clear side',
  possible: 'of low confidence',
  triage: 'for triage',
};

function moreLink(label: string, href: string, { isLive }: Selection, count: number): Content {
  const content = isLive
    ? tag('a', { href }, label)
    : `It takes JavaScript to show ${formatCount(count)} more.`;
  return tag('p', { class: 'more' }, content);
}

/** Draws the content of a claim's fold. */
export function findingsUnder({ claim, findings }: ShownClaim, selection: Selection): Content {
  const { model, view, isLive } = selection;
  // A browser that runs the script loads the static fallback too, so on a large page that must stay small.
  const most = !isLive && isLarge(model) ? 0 : FINDINGS_UNDER_CLAIM;
  const left = findings.length - most;
  const all = hrefTo(selection, { view: 'findings', q: `${view.q} ${claim.id}`.trim() });
  const items = findings.slice(0, most).map((brief) => {
    const row = inFull(brief, model);
    const content = findingView(row, model, { isLive, isUnderClaim: true });
    return tag('li', { id: `finding-${row.id}`, class: `finding ${row.kind}` }, content);
  });
  return [
    tag('ul', {}, joined('\n', items)),
    left > 0 && moreLink(`Show all ${formatCount(findings.length)} findings`, all, selection, left),
  ];
}

function foldSummary({ claim, findings }: ShownClaim): string {
  const counts = KINDS.map((kind) => ({ kind, count: findings.filter((row) => row.kind === kind).length }))
    .filter(({ count }) => count > 0)
    .map(
      ({ kind, count }, index) => `${index === 0 ? counted(count, 'finding') : count} ${KIND_WORDS[kind]}`,
    );
  const differing = findings.filter(({ differs }) => differs).length;
  if (differing > 0) counts.push(`of which ${differing} may differ`);
  const hidden = claim.findings.length - findings.length;
  return `${counts.join(', ')}${hidden > 0 ? ` (${hidden} more outside the filters)` : ''}`;
}

function claimCard(shown: ShownClaim, isOpen: boolean, selection: Selection): Content {
  const { claim, findings } = shown;
  const badge = tag('span', { class: `badge ${claim.standing}` }, claim.isCited ? 'cited' : claim.standing);
  const pull = claim.pull && [' It is in ', anchor(claim.pull), ', which is open.'];
  // The script fills a fold when it is opened.
  const folded = (isOpen || !selection.isLive) && findingsUnder(shown, selection);
  const summary = tag('summary', {}, foldSummary(shown));
  return markup`<article id="claim-${claim.id}" class="entry ${claim.standing}" tabindex="-1">
    <p class="claim" dir="auto">${claim.text}</p>
    <p class="place">${placeView(claim)}</p>
    ${claim.reason && markup`<p class="reason">${badge} ${claim.reason}${pull}</p>`}
    ${findings.length > 0 && tag('details', { open: isOpen, 'data-claim': claim.id }, summary, folded)}
  </article>`;
}

function findingCard(row: FullRow, { model, view, isLive }: Selection): Content {
  // In the overview the finding may also be under its claim, and an id must be unique.
  const id = view.view === '' && row.claim !== undefined ? undefined : `finding-${row.id}`;
  const style = row.categories.includes('correction') ? 'correction' : row.kind;
  const content = findingView(row, model, { isLive, isUnderClaim: false });
  return tag('article', { id, class: `entry finding ${style}`, tabindex: -1 }, content);
}

function isUnfolded(list: List, position: number, { view, claims }: Selection): boolean {
  if (view.fold) return view.fold === 'open';
  if (isFiltered(view) && claims.length <= UNFOLD_UP_TO) return true;
  return view.view === list && list !== 'open' && position < UNFOLD_UP_TO;
}

function listView(list: List, selection: Selection): Content {
  const { view, isLive } = selection;
  const members = membersOf(selection, list);
  const [first] = members;
  if (!first) return undefined;
  const isPreview = isLive && view.view === '' && !isFiltered(view);
  // A search draws its lists again at every key.
  const drawsFewer = isLive ? view.q !== '' : isLarge(selection.model);
  const atOnce = 'rank' in first || drawsFewer ? AT_ONCE : CLAIMS_AT_ONCE;
  const most = isPreview ? IN_OVERVIEW : atOnce * (view.more + 1);
  const cards = members
    .slice(0, most)
    .map((member, position) =>
      'rank' in member
        ? findingCard(inFull(member, selection.model), selection)
        : claimCard(member, isUnfolded(list, position, selection), selection),
    );
  const left = members.length - most;
  const [label, changes] = isPreview
    ? [`Show all ${formatCount(members.length)}`, { view: list }]
    : [
        `Show ${formatCount(Math.min(left, atOnce))} more of ${formatCount(members.length)}`,
        { ...view, more: view.more + 1 },
      ];
  return markup`<section id="${list}" class="group ${list}">
    <h2>${LIST_WORDS[list].label} <span class="count">${formatCount(members.length)}</span></h2>
    <p class="hint">${LIST_WORDS[list].meaning}</p>
    ${joined('\n', cards)}
    ${left > 0 && moreLink(label, hrefTo(selection, changes), selection, left)}
  </section>`;
}

function emptyView(selection: Selection): Content {
  const { view, claims, findings } = selection;
  const notice = (...content: Content[]): Content => tag('p', { class: 'notice' }, content);
  if (!isFiltered(view)) {
    if (view.view === '') return notice('The manual has no unverified claim, and nothing has been found.');
    return notice(view.view === 'waiting' ? 'Nothing waits for a decision.' : 'This list is empty.');
  }
  return claims.length + findings.length > 0
    ? notice(
        'Nothing matches in this list. ',
        tag('a', { href: hrefTo(selection, { view: '' }) }, 'See what matches in the others.'),
      )
    : notice('Nothing matches. Try fewer words or filters.');
}

export function listsView(selection: Selection): Content {
  const { view, q } = selection.view;
  // Someone who searches is looking for a claim, so the claims then come before the waiting entries.
  const overview: readonly List[] = q.trim()
    ? [...STANDING_LISTS, 'former', 'waiting', 'other']
    : OVERVIEW_LISTS;
  const lists = view === '' ? overview : view === 'claims' ? STANDING_LISTS : [view];
  const drawn = lists.map((list) => listView(list, selection));
  return drawn.some(Boolean) ? joined('\n', drawn) : emptyView(selection);
}
