import { createHash } from 'node:crypto';
import { coverageChart } from './coverage-chart';
import { isClaim, type Status } from './entries';
import { listView } from './entry-view';
import { COVERED, figure, STATUS_WORDS } from './labels';
import { anchor, type Content, emptyTag, joined, sourceOf, tag, trusted } from './markup';
import { SCRIPT } from './script';
import { FEED_FILE, GENERATOR, type Site } from './site';
import { STYLES } from './styles';
import { weeksChart } from './weeks-chart';

const digestOf = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

function head({ title }: Site): Content {
  const policy = [
    "default-src 'none'",
    `style-src ${digestOf(STYLES)}`,
    `script-src ${digestOf(SCRIPT)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return joined('\n', [
    emptyTag('meta', { charset: 'utf-8' }),
    emptyTag('meta', { 'http-equiv': 'Content-Security-Policy', content: policy.join('; ') }),
    emptyTag('meta', { name: 'generator', content: GENERATOR }),
    emptyTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    emptyTag('meta', { name: 'referrer', content: 'no-referrer' }),
    tag('title', {}, title),
    // Without an icon of its own, a browser asks the server for one.
    emptyTag('link', { rel: 'icon', href: 'data:,' }),
    emptyTag('link', { rel: 'alternate', type: 'application/atom+xml', title, href: FEED_FILE }),
    tag('style', {}, trusted(STYLES)),
  ]);
}

function masthead({ title, now, manualVersion, repositoryUrl }: Site): Content {
  const facts = joined(' · ', [
    repositoryUrl && anchor(repositoryUrl.split('/').slice(-2).join('/'), repositoryUrl),
    manualVersion && `Describes version ${manualVersion}`,
    `As of ${now.toISOString().slice(0, 16).replace('T', ' ')} UTC`,
    tag('a', { href: FEED_FILE }, 'Atom feed'),
  ]);
  return tag('header', {}, tag('h1', {}, title), tag('p', { class: 'hint' }, facts));
}

function totals({ entries }: Site): Content {
  const claims = entries.filter(isClaim);
  const having = (...statuses: Status[]): number =>
    claims.filter(({ status }) => statuses.includes(status)).length;
  const tile = (
    status: Status,
    count: number,
    label = STATUS_WORDS[status].label,
    target: string = status,
  ): Content => {
    const number = count > 0 ? tag('a', { href: `#${target}` }, figure(count)) : 0;
    return tag('div', { class: status }, tag('dt', {}, label), tag('dd', {}, number));
  };
  return tag(
    'dl',
    { class: 'totals' },
    tile('none', claims.length, 'Unverified claims', 'claims'),
    tile('related', having(...COVERED), 'With evidence', 'claims'),
    tile('contradicts', having('contradicts')),
    tile('supports', having('supports')),
  );
}

/** On a phone the sources' health is screens away, so trouble is also told at the top. */
function alarm({ sources }: Site): Content {
  const troubled = sources.filter(({ level }) => level === 'bad' || level === 'warning');
  const lines = troubled.map(({ title, label }) => `${title}: ${label.toLowerCase()}. `);
  const link = tag('a', { href: '#health' }, 'Source health');
  return troubled.length > 0 && tag('p', { class: 'notice warning' }, lines, link);
}

function healthView({ sources }: Site): Content {
  if (sources.length === 0) return tag('p', { class: 'hint' }, 'No source is configured.');
  const rows = sources.map(({ title, level, label, detail }) =>
    tag(
      'li',
      { class: level },
      tag('b', {}, title),
      ' ',
      tag('strong', {}, label),
      ' ',
      tag('span', {}, detail),
    ),
  );
  return tag('ul', { class: 'health' }, rows);
}

function panel(id: string, heading: string, content: Content): Content {
  return tag('section', { id, class: 'panel' }, tag('h2', {}, heading), content);
}

export function renderPage(site: Site): string {
  const evidence = site.entries.flatMap((entry) => entry.evidence);
  const main = joined('\n', [
    alarm(site),
    totals(site),
    tag(
      'div',
      { class: 'panels' },
      panel('coverage', 'Coverage by chapter', coverageChart(site.chapters)),
      panel('weeks', 'Findings by week', weeksChart(evidence, site.now)),
      panel('health', 'Source health', healthView(site)),
    ),
    tag(
      'section',
      { id: 'claims', tabindex: -1 },
      tag('h2', {}, 'Claims and their evidence'),
      listView(site),
    ),
  ]);
  const body = joined('\n', [
    tag('a', { class: 'skip', href: '#claims' }, 'Skip to the claims'),
    masthead(site),
    tag('main', {}, main),
    tag(
      'footer',
      { class: 'hint' },
      `Matched automatically by ${GENERATOR}: read the source before you rely on a verdict. Quotes belong to their authors.`,
    ),
    tag('script', {}, trusted(SCRIPT)),
  ]);
  const html = tag('html', { lang: 'en' }, tag('head', {}, head(site)), tag('body', {}, body));
  return `<!doctype html>\n${sourceOf(html)}\n`;
}
