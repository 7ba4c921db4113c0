// The page is a frame, the model as data, and the script that draws it. Without scripts, a static overview is shown.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dataBlocks } from './data-blocks';
import { healthView } from './health';
import { FEED_FILE, GENERATOR, type Site } from './site';
import { STYLES } from './styles';
import { OVERVIEW } from './view/address';
import { choicesView, replyBarView, searchView, tilesView } from './view/controls';
import { coverageChart } from './view/coverage-chart';
import { DOT } from './view/finding-view';
import { listsView } from './view/list-view';
import { anchor, type Content, emptyTag, joined, sourceOf, tag, trusted } from './view/markup';
import { isLarge, type PageModel } from './view/model';
import { select } from './view/selection';
import { weeksChart } from './view/weeks-chart';
import { linkOf } from './links';

const cspHash = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Reads the script that lies beside the bundles. A checkout may have given it CRLF, which a browser would hash as LF. */
function browserScript(): string {
  return readFileSync(new URL('page.js', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
}

function head({ title }: Site, script: string): Content {
  const policy = [
    "default-src 'none'",
    `style-src ${cspHash(STYLES)}`,
    `script-src ${cspHash(script)}`,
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

function headerView({ title, now, config, repositoryUrl, sources }: Site): Content {
  const manualVersion = config.manual.version;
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
  const lines = [tag('h1', {}, title), tag('p', { class: 'hint' }, facts, charts), healthView(sources, now)];
  return tag('header', {}, lines);
}

function mainView(model: PageModel): Content {
  const overview = select(model, OVERVIEW, false);
  // This is not a <noscript>, because Chromium needs about seventy times the size of that text to parse it.
  const fallback = (content: Content): Content => tag('div', { class: 'fallback' }, content);
  const panel = (id: string, heading: string, chart: Content): Content =>
    tag('section', { class: 'panel' }, tag('h2', {}, heading), tag('div', { id }, fallback(chart)));
  const scripted = { class: 'scripted', hidden: true };
  const work = joined('\n', [
    tag('nav', { id: 'tiles', 'aria-label': 'Claims by standing' }, fallback(tilesView(overview))),
    tag('div', { id: 'filters', role: 'search', ...scripted }, searchView(), choicesView(model)),
    tag('nav', { id: 'tabs', 'aria-label': 'Lists', ...scripted }),
    tag(
      'p',
      { class: 'outcome hint' },
      tag('span', { id: 'outcome', role: 'status' }),
      tag('span', { id: 'tools' }),
    ),
    tag('div', { id: 'lists', tabindex: -1 }, fallback(listsView(overview))),
  ]);
  const charts = [
    panel('coverage', 'Coverage by chapter', coverageChart(overview)),
    panel('weeks', 'Findings by week', weeksChart(overview)),
  ];
  return tag('main', {}, tag('div', {}, work), tag('aside', { id: 'charts' }, charts));
}

export function renderPage(site: Site, model: PageModel): string {
  const script = browserScript();
  const body = joined('\n', [
    tag('a', { class: 'skip', href: '#lists' }, 'Skip to the lists'),
    headerView(site),
    mainView(model),
    tag(
      'footer',
      { class: 'hint' },
      `Matched automatically by ${GENERATOR}: read the source before you rely on a verdict. Quotes belong to their authors.`,
    ),
    replyBarView(),
    dataBlocks(model),
    tag('script', {}, trusted(script)),
  ]);
  const html = tag('html', { lang: 'en' }, tag('head', {}, head(site, script)), tag('body', {}, body));
  const page = `<!doctype html>\n${sourceOf(html)}\n`;
  // One character beyond Latin-1 makes a browser hold two bytes for each of the others.
  return isLarge(model)
    ? page.replace(/[\u0100-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0) ?? ''};`)
    : page;
}
