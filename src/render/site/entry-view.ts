// The list: a group for each status, a card for each claim, and the filters above them.
import { groupBy } from '../../ledger/finding';
import { capitalize, counted } from '../../base/words';
import { AUTHORITIES } from '../../ledger/item';
import type { Entry, Status } from './entries';
import type { Evidence, Kind } from './evidence';
import { findingView } from './finding-view';
import { figure, STATUS_WORDS } from './labels';
import { anchor, type Content, emptyTag, joined, tag } from './markup';
import { issueUrl, type Site, titleOfSource } from './site';

const TALLY_WORDS: Record<Kind, string> = {
  contradicts: 'against',
  changed: 'on a later change',
  supports: 'in support',
  related: 'with no clear side',
  possible: 'of low confidence',
  triage: 'for triage',
};

export function placeOf({ status, file, line, heading, issues }: Entry, site: Site): Content {
  const place = file !== undefined && line !== undefined;
  return joined(' · ', [
    heading,
    place ? anchor(`${file.slice(file.lastIndexOf('/') + 1)}:${line}`, site.lineUrl(file, line)) : file,
    ...issues.map((issue) => anchor(`#${issue}`, issueUrl(site, issue))),
    status === 'none' && issues.length === 0 && 'no issue, so it is not watched',
  ]);
}

function evidenceView({ status, evidence }: Entry, site: Site): Content {
  if (evidence.length === 0) return undefined;
  const tallies = [...groupBy(evidence, ({ kind }) => kind)].map(
    ([kind, { length }], index) =>
      `${index === 0 ? counted(length, 'finding') : length} ${TALLY_WORDS[kind]}`,
  );
  const item = (piece: Evidence): Content => {
    const { id, source, authority } = piece.finding;
    const sources = new Set([source, ...piece.copies.map((copy) => copy.source)]);
    const data = { 'data-source': [...sources].join(' '), 'data-authority': authority };
    return tag(
      'li',
      { id: `finding-${id}`, class: `finding ${piece.kind}`, ...data },
      findingView(piece, site),
    );
  };
  return tag(
    'details',
    { open: status === 'contradicts' },
    tag('summary', {}, tallies.join(', ')),
    tag('ul', {}, joined('\n', evidence.map(item))),
  );
}

function groupView(status: Status, entries: readonly Entry[], card: (entry: Entry) => Content): Content {
  const { label, meaning } = STATUS_WORDS[status];
  return tag(
    'section',
    { id: status, class: `group ${status}` },
    tag('h3', {}, label, ' ', tag('span', { class: 'count' }, figure(entries.length))),
    tag('p', { class: 'hint' }, meaning),
    joined('\n', entries.map(card)),
  );
}

function choice(name: string, all: string, options: readonly (readonly [string, string])[]): Content {
  const listed = [['', all] as const, ...options].map(([value, label]) => tag('option', { value }, label));
  const id = `filter-${name}`;
  return tag('div', {}, tag('label', { for: id }, capitalize(name)), tag('select', { id, name }, listed));
}

/** Hidden until the script has made it work. */
function filters(site: Site, statuses: readonly Status[]): Content {
  const findings = site.entries
    .flatMap(({ evidence }) => evidence)
    .flatMap(({ finding, copies }) => [finding, ...copies]);
  const sources = [...new Set(findings.map(({ source }) => source))].sort();
  const authorities = AUTHORITIES.filter((level) => findings.some(({ authority }) => authority === level));
  const search = { id: 'search', name: 'q', type: 'search', placeholder: 'Words, an author, #12 or an id' };
  return tag(
    'form',
    { id: 'filters', role: 'search', autocomplete: 'off', hidden: true },
    tag(
      'div',
      { class: 'search' },
      tag('label', { for: 'search' }, 'Search'),
      emptyTag('input', { ...search, 'aria-keyshortcuts': '/' }),
    ),
    choice(
      'status',
      'Any status',
      statuses.map((status) => [status, STATUS_WORDS[status].label]),
    ),
    choice(
      'chapter',
      'All chapters',
      site.chapters.map(({ key, title }) => [key, title]),
    ),
    choice(
      'source',
      'All sources',
      sources.map((source) => [source, titleOfSource(site, source)]),
    ),
    choice(
      'authority',
      'Any authority',
      authorities.map((level) => [level, capitalize(level)]),
    ),
    tag(
      'p',
      { class: 'outcome' },
      tag('span', { id: 'shown', role: 'status' }),
      tag('button', { id: 'unfold', type: 'button' }, 'Unfold all'),
      tag('button', { id: 'clear', type: 'button' }, 'Clear filters'),
    ),
  );
}

export function listView(site: Site): Content {
  if (site.entries.length === 0) {
    return tag('p', { class: 'notice' }, 'The manual has no unverified claim, and nothing has been found.');
  }
  const chapterOf = new Map(
    site.chapters.flatMap(({ key, entries }) => entries.map((entry) => [entry, key])),
  );
  const card = (entry: Entry): Content =>
    tag(
      'article',
      { id: entry.id, class: 'entry', 'data-chapter': chapterOf.get(entry) },
      tag('p', { class: 'claim', dir: 'auto' }, entry.text),
      tag('p', { class: 'place' }, placeOf(entry, site)),
      evidenceView(entry, site),
    );
  const groups = groupBy(site.entries, ({ status }) => status);
  return [
    filters(site, [...groups.keys()]),
    tag(
      'p',
      { id: 'nothing', class: 'notice', hidden: true },
      'Nothing matches. Try fewer words or filters.',
    ),
    [...groups].map(([status, entries]) => groupView(status, entries, card)),
  ];
}
