/** A status's class sets `--tone` for text and `--fill` for bars, and whatever is inside it takes them up. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #ffffff; --line: #dde1e7; --text: #1a202b; --soft: #566070; --link: #1757c2;
  --red: #b92d2b; --amber: #8f5a00; --green: #17704a; --blue: #2a62c4;
  --red-fill: #cf3a34; --amber-fill: #eeb040; --green-fill: #35a880; --blue-fill: #5b8fe8;
  --grey-fill: #a9b2c0; --track: #dde1e7;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f131a; --card: #181e28; --line: #2c3543; --text: #e5e9f0; --soft: #9da8b8; --link: #86b4ff;
    --red: #ff8d85; --amber: #efbd62; --green: #5fd0a3; --blue: #8fb7ff;
    --red-fill: #e8574f; --amber-fill: #eeb040; --green-fill: #3fb78d; --blue-fill: #5b8fe8;
    --grey-fill: #5d6a7d; --track: #333d4d;
  }
}
.contradicts, .bad { --tone: var(--red); --fill: var(--red-fill); }
.changed, .warning { --tone: var(--amber); --fill: var(--amber-fill); }
.supports, .good { --tone: var(--green); --fill: var(--green-fill); }
.related { --tone: var(--blue); --fill: var(--blue-fill); }
.possible, .triage, .former, .idle { --tone: var(--soft); --fill: var(--grey-fill); }
.none { --tone: var(--soft); --fill: var(--track); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  max-width: 70rem; margin: 0 auto; padding: 2rem 1.25rem; background: var(--page); color: var(--text);
  font: 1rem/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  overflow-wrap: anywhere;
}
h1, h2, h3, p, ul, dl, dd, blockquote { margin: 0; padding: 0; }
h1 { font-size: clamp(1.5rem, 4vw, 2rem); line-height: 1.2; letter-spacing: -0.02em; margin-bottom: 0.35rem; }
ul { list-style: none; }
a { color: var(--link); text-underline-offset: 0.15em; text-decoration-thickness: 1px; }
code { font: 0.92em ui-monospace, 'Liberation Mono', monospace; white-space: nowrap; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
summary { cursor: pointer; padding: 0.3rem 0; font-size: 0.875rem; color: var(--soft); }
summary:hover { color: var(--text); }
summary::after { content: attr(data-note); }
footer { margin-top: 3rem; }
.hint, .place, .credit, .verdict { color: var(--soft); font-size: 0.875rem; }
.skip { position: absolute; top: -4rem; padding: 0.4rem 0.75rem; background: var(--card); }
.skip:focus { top: 0.25rem; }
.totals > div, .panel, .entry, .notice {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem; padding: 0.85rem 1.1rem;
}

.totals { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.75rem; margin: 1.5rem 0 0.75rem; }
.totals > div { position: relative; display: grid; align-content: space-between; }
.totals .none { --tone: var(--text); }
.totals a { color: inherit; text-decoration: none; }
.totals a::after { content: ''; position: absolute; inset: 0; }
.totals > div:has(a:hover) { border-color: var(--tone); }
.totals dt { color: var(--soft); font-size: 0.875rem; }
.totals dd { color: var(--tone); font-size: 2rem; font-weight: 700; line-height: 1.2; }
.panels { display: grid; grid-template: auto 1fr / repeat(2, minmax(0, 1fr)); gap: 0.75rem; }
.panel h2 { font-size: 1rem; margin-bottom: 0.35rem; }
#coverage { grid-row: span 2; }
.legend { display: flex; flex-wrap: wrap; gap: 0 0.8rem; margin-bottom: 0.6rem; color: var(--soft); font-size: 0.8rem; }
.legend li::before, .health b::before, .group h3::before {
  content: ''; display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.45em;
  border-radius: 50%; background: var(--fill); forced-color-adjust: none;
}
table { width: 100%; border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th { text-align: left; font-weight: 400; }
svg { display: block; width: 100%; overflow: visible; }
rect { fill: var(--fill); }
.coverage thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
.coverage th { width: 42%; padding: 0.2rem 0.5rem 0.2rem 0; line-height: 1.3; }
.coverage a { color: inherit; text-decoration-color: var(--line); }
.coverage a:hover { color: var(--link); text-decoration-color: currentColor; }
.coverage svg { height: 0.8rem; }
.coverage td:last-child { width: 1%; padding-left: 0.6rem; text-align: right; white-space: nowrap; color: var(--soft); }
.coverage b, .verdict b, .credit b { color: var(--text); font-weight: 600; }
.weeks text { fill: var(--soft); font-size: 0.75rem; }
.weeks line { stroke: var(--line); }
.weeks .cut { fill: var(--card); }
.figures tr > * { padding: 0.2rem 0; border-top: 1px solid var(--line); }
.figures tr > * + * { text-align: right; }
.health li { display: flex; flex-wrap: wrap; gap: 0 0.6rem; padding: 0.4rem 0; font-size: 0.875rem; }
.health li + li { border-top: 1px solid var(--line); }
.health b { min-width: 6rem; }
.health strong, .verdict strong { color: var(--tone); font-weight: 600; }
.health span { color: var(--soft); }

#claims { margin-top: 2rem; outline: 0; }
#claims h2 { font-size: 1.35rem; margin-bottom: 0.6rem; letter-spacing: -0.01em; }
form { display: grid; grid-template-columns: minmax(0, 2fr) repeat(4, minmax(0, 1fr)); gap: 0.4rem 0.75rem; }
label { display: block; color: var(--soft); font-size: 0.8rem; }
input, select {
  width: 100%; height: 2.6rem; padding: 0 0.6rem; font: inherit; color: inherit; text-overflow: ellipsis;
  background: var(--card); border: 1px solid var(--grey-fill); border-radius: 0.45rem;
}
::placeholder { color: var(--soft); }
.outcome { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: center; gap: 0 1rem; min-height: 2rem; font-size: 0.875rem; }
#shown { margin-right: auto; color: var(--soft); }
button { padding: 0.35rem 0; border: 0; background: none; color: var(--link); font: inherit; text-decoration: underline; cursor: pointer; }
.notice { margin-top: 1rem; color: var(--soft); }
.notice.warning { padding-block: 0.5rem; border-color: var(--fill); color: var(--tone); font-size: 0.875rem; }
.notice + .totals { margin-top: 0.75rem; }
.group { margin: 0.75rem 0 2rem; }
.group h3 { font-size: 1.1rem; }
.count { margin-left: 0.25rem; color: var(--soft); font-weight: 400; }
.entry {
  margin-top: 0.6rem; border-left: 4px solid var(--fill);
  content-visibility: auto; contain-intrinsic-size: auto 6rem;
}
.entry:target, .finding:target { outline: 2px solid var(--link); outline-offset: 4px; scroll-margin-top: 7rem; }
.claim { font-weight: 600; white-space: pre-line; margin-bottom: 0.15rem; }
.none .claim { font-weight: 400; }
.finding { padding: 0.7rem 0; border-top: 1px solid var(--line); }
.finding:last-child { padding-bottom: 0; }
blockquote, .unquoted { max-width: 52rem; margin: 0.35rem 0; padding-left: 0.8rem; border-left: 2px solid var(--fill); }
.unquoted { color: var(--soft); font-style: italic; }

@media (max-width: 48rem) {
  body { padding: 1.25rem 0.75rem; }
  .totals, form { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .totals > div, .panel, .entry { padding: 0.7rem 0.8rem; }
  .totals dt { font-size: 0.8rem; }
  .totals dd { font-size: 1.6rem; }
  .claim, blockquote { font-size: 0.94rem; }
  .weeks { width: calc(100% - 1rem); margin: auto; }
  .panels { grid-template: none / minmax(0, 1fr); }
  #coverage { grid-row: auto; }
  .search { grid-column: 1 / -1; }
}
@media print {
  form, .skip { display: none; }
  .entry { content-visibility: visible; }
}
`;
