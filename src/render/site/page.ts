// The page is a frame, the model as data, and the script that draws it. Without scripts, a static overview is shown.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dataBlocks } from './data-blocks';
import { healthView } from './health';
import { FEED_FILE, GENERATOR, type Site } from './site';
import { STYLES } from './styles';
import { OVERVIEW } from './view/address';
import { choicesView, tilesView } from './view/controls';
import { coverageChart } from './view/coverage-chart';
import { DOT } from './view/finding-view';
import { listsView } from './view/list-view';
import { anchor, type Content, markup, trusted } from './view/markup';
import { isLarge, type PageModel } from './view/model';
import { select, type Selection } from './view/selection';
import { weeksChart } from './view/weeks-chart';
import { linkOf } from './links';

const cspHash = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Reads the script that lies beside the bundles. A checkout may have given it CRLF, which a browser would hash as LF. */
function browserScript(): string {
  return readFileSync(new URL('page.js', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
}

function head({ title }: Site, script: string): Content {
  const allowed = `style-src ${cspHash(STYLES)}; script-src ${cspHash(script)}; img-src data:`;
  const policy = `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
  // Without an icon of its own, a browser asks the server for one.
  return markup`<meta charset="utf-8"/>
    <meta http-equiv="Content-Security-Policy" content="${policy}"/>
    <meta name="generator" content="${GENERATOR}"/>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <meta name="referrer" content="no-referrer"/>
    <title>${title}</title>
    <link rel="icon" href="data:,"/>
    <link rel="alternate" type="application/atom+xml" title="${title}" href="${FEED_FILE}"/>
    <style>${trusted(STYLES)}</style>`;
}

function headerView({ title, now, config, repositoryUrl: url, sources }: Site): Content {
  const time = now.toISOString();
  return markup`<h1>${title}</h1>
    <p class="hint">
      ${url && [anchor(linkOf(url.split('/').slice(-2).join('/'), url)), DOT]}
      ${config.manual.version && `Describes version ${config.manual.version}${DOT}`}
      As of <time datetime="${time}">${time.slice(0, 16).replace('T', ' ')} UTC</time>${DOT}
      <a href="${FEED_FILE}">Atom feed</a><span class="to-charts">${DOT}<a href="#charts">Charts</a></span>
    </p>
    ${healthView(sources, now)}`;
}

function mainView(model: PageModel): Content {
  const overview = select(model, OVERVIEW, false);
  // This is not a <noscript>, because Chromium needs about seventy times the size of that text to parse it.
  const fallback = (view: (all: Selection) => Content): Content =>
    markup`<div class="fallback">${view(overview)}</div>`;
  return markup`<div>
      <nav id="tiles" aria-label="Claims by standing">${fallback(tilesView)}</nav>
      <div id="filters" role="search" class="scripted" hidden>
        <input id="q" type="search" placeholder="Search words, an author, #12 or an id"
          aria-label="Search" aria-keyshortcuts="/" autocomplete="off"/>
        ${choicesView(model)}
      </div>
      <nav id="tabs" aria-label="Lists" class="scripted" hidden></nav>
      <p class="outcome hint"><span id="outcome" role="status"></span><span id="tools"></span></p>
      <div id="lists" tabindex="-1">${fallback(listsView)}</div>
    </div>
    <aside id="charts">
      <section class="panel"><h2>Coverage by chapter</h2><div id="coverage">${fallback(coverageChart)}</div></section>
      <section class="panel"><h2>Findings by week</h2><div id="weeks">${fallback(weeksChart)}</div></section>
    </aside>`;
}

export function renderPage(site: Site, model: PageModel): string {
  const script = browserScript();
  const { source: page } = markup`<!doctype html>
    <html lang="en"><head>${head(site, script)}</head><body>
      <a class="skip" href="#lists">Skip to the lists</a>
      <header>${headerView(site)}</header>
      <main>${mainView(model)}</main>
      <footer class="hint">Matched automatically by ${GENERATOR}: read the source before you rely on a verdict.
        Quotes belong to their authors.</footer>
      <section id="bar" aria-label="Your reply" tabindex="-1" hidden>
        <p><button id="copy-all" aria-keyshortcuts="r"></button><button id="clear">Clear</button>
          <span class="hint key">Shortcut: R</span></p>
        <div id="picks"></div>
        <p id="copied" role="status"></p>
      </section>
      ${dataBlocks(model)}
      <script>${trusted(script)}</script>
    </body></html>\n`;
  // One character beyond Latin-1 makes a browser hold two bytes for each of the others.
  return isLarge(model)
    ? page.replace(/[\u0100-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0) ?? ''};`)
    : page;
}
