// The page: a frame, the model as data, and the script that draws it. Where no script runs, an overview stands in.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dataBlocks } from './data-blocks';
import { FEED_FILE, GENERATOR, type Site } from './site';
import { STYLES } from './styles';
import { OVERVIEW } from './view/address';
import { choicesView, searchView, tilesView } from './view/controls';
import { coverageChart } from './view/coverage-chart';
import { DOT } from './view/finding-view';
import { listsView } from './view/list-view';
import { anchor, type Content, emptyTag, joined, sourceOf, tag, trusted } from './view/markup';
import { isLarge, type Model } from './view/model';
import { select } from './view/selection';
import { weeksChart } from './view/weeks-chart';
import { linkOf } from './web-url';

const digestOf = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** It stands beside the bundles. A checkout may have given it CRLF, which a browser would hash as LF. */
function browserScript(): string {
  return readFileSync(new URL('page.js', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
}

function head({ title }: Site, script: string): Content {
  const policy = [
    "default-src 'none'",
    `style-src ${digestOf(STYLES)}`,
    `script-src ${digestOf(script)}`,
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

/** One line for all sources, which unfolds to the dates and the reasons. */
function healthView({ sources }: Site): Content {
  if (sources.length === 0) return tag('p', { class: 'hint' }, 'No source is configured.');
  const lines = sources.map(({ title, level, label, detail }) => {
    const brief = [tag('b', {}, title), ' ', tag('strong', {}, label)];
    return [tag('span', { class: level }, brief), tag('li', { class: level }, brief, ' ', detail)];
  });
  return tag(
    'details',
    { id: 'health', class: 'health' },
    tag(
      'summary',
      {},
      tag('span', {}, 'Source health'),
      ' ',
      joined(
        ' ',
        lines.map(([brief]) => brief),
      ),
    ),
    tag(
      'ul',
      { class: 'panel' },
      lines.map(([, whole]) => whole),
    ),
  );
}

function masthead(site: Site): Content {
  const { title, now, manualVersion, repositoryUrl } = site;
  const facts = joined(DOT, [
    repositoryUrl && anchor(linkOf(repositoryUrl.split('/').slice(-2).join('/'), repositoryUrl)),
    manualVersion && `Describes version ${manualVersion}`,
    [
      'As of ',
      tag('time', { datetime: now.toISOString() }, `${now.toISOString().slice(0, 16).replace('T', ' ')} UTC`),
    ],
    tag('a', { href: FEED_FILE }, 'Atom feed'),
  ]);
  const charts = tag('span', { class: 'to-charts' }, DOT, tag('a', { href: '#charts' }, 'Charts'));
  return tag(
    'header',
    {},
    tag('h1', {}, title),
    tag('p', { class: 'hint' }, facts, charts),
    healthView(site),
  );
}

function mainView(model: Model): Content {
  const overview = select(model, OVERVIEW, false);
  // Not a <noscript>, whose text Chromium takes some seventy times its size to read.
  const standIn = (content: Content): Content => tag('div', { class: 'stand-in' }, content);
  const panel = (id: string, heading: string, chart: Content): Content =>
    tag('section', { class: 'panel' }, tag('h2', {}, heading), tag('div', { id }, standIn(chart)));
  const scripted = { class: 'scripted', hidden: true };
  const work = joined('\n', [
    tag('nav', { id: 'tiles', 'aria-label': 'Claims by standing' }, standIn(tilesView(overview))),
    tag('div', { id: 'filters', role: 'search', ...scripted }, searchView(), choicesView(model)),
    tag('nav', { id: 'tabs', 'aria-label': 'Lists', ...scripted }),
    tag(
      'p',
      { class: 'outcome hint' },
      tag('span', { id: 'outcome', role: 'status' }),
      tag('span', { id: 'tools' }),
    ),
    tag('div', { id: 'lists', tabindex: -1 }, standIn(listsView(overview))),
  ]);
  const charts = [
    panel('coverage', 'Coverage by chapter', coverageChart(overview)),
    panel('weeks', 'Findings by week', weeksChart(overview)),
  ];
  return tag('main', {}, tag('div', {}, work), tag('aside', { id: 'charts' }, charts));
}

export function renderPage(site: Site): string {
  const script = browserScript();
  const body = joined('\n', [
    tag('a', { class: 'skip', href: '#lists' }, 'Skip to the lists'),
    masthead(site),
    mainView(site.model),
    tag(
      'div',
      { id: 'tray', hidden: true },
      tag('span', { id: 'copied', role: 'status' }),
      tag('button', { id: 'copy-all', type: 'button' }),
      tag('button', { id: 'close-tray', type: 'button' }, 'Clear'),
    ),
    tag(
      'footer',
      { class: 'hint' },
      `Matched automatically by ${GENERATOR}: read the source before you rely on a verdict. Quotes belong to their authors.`,
    ),
    dataBlocks(site.model),
    tag('script', {}, trusted(script)),
  ]);
  const html = tag('html', { lang: 'en' }, tag('head', {}, head(site, script)), tag('body', {}, body));
  const page = `<!doctype html>\n${sourceOf(html)}\n`;
  // One character beyond Latin-1 makes a browser hold two bytes for each of the others.
  return isLarge(site.model)
    ? page.replace(/[\u0100-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0) ?? ''};`)
    : page;
}
