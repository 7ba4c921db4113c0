/** A standing's or a finding's class sets `--tone` for text and `--fill` for bars, which its children inherit. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #ffffff; --line: #dde1e7; --text: #1a202b; --soft: #566070; --link: #1757c2;
  --red: #b92d2b; --amber: #8f5a00; --green: #17704a; --blue: #2a62c4; --hit: #ffe58a;
  --red-fill: #cf3a34; --amber-fill: #eeb040; --green-fill: #35a880; --blue-fill: #5b8fe8;
  --grey-fill: #a9b2c0; --track: #cfd5de;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f131a; --card: #181e28; --line: #2c3543; --text: #e5e9f0; --soft: #9da8b8; --link: #86b4ff;
    --red: #ff8d85; --amber: #efbd62; --green: #5fd0a3; --blue: #8fb7ff; --hit: #664f00;
    --red-fill: #e8574f; --amber-fill: #eeb040; --green-fill: #3fb78d; --blue-fill: #5b8fe8;
    --grey-fill: #5d6a7d; --track: #3d485a;
  }
}
.possible, .triage, .unclear, .former, .idle, .other, .findings { --tone: var(--soft); --fill: var(--grey-fill); }
.contradicts, .disputed, .bad { --tone: var(--red); --fill: var(--red-fill); }
.changed, .warning, .waiting, .correction { --tone: var(--amber); --fill: var(--amber-fill); }
.supports, .ready, .good { --tone: var(--green); --fill: var(--green-fill); }
.related, .weak { --tone: var(--blue); --fill: var(--blue-fill); }
.open { --tone: var(--soft); --fill: var(--track); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-block: 0.5rem; }
html:has(#bar:not([hidden])) { scroll-padding-bottom: 16rem; }
body {
  max-width: 80rem; margin: 0 auto; padding: 1.5rem 1.25rem; background: var(--page); color: var(--text);
  font: 1rem/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  overflow-wrap: anywhere;
}
h1, h2, p, ul, dl, dd, blockquote { margin: 0; padding: 0; }
h1 { font-size: clamp(1.2rem, 3.5vw, 1.7rem); line-height: 1.2; letter-spacing: -0.02em; margin-bottom: 0.2rem; }
ul { list-style: none; }
a { color: var(--link); text-underline-offset: 0.15em; text-decoration-thickness: 1px; }
code, .actions button { font: 0.78rem/1.45 ui-monospace, 'Liberation Mono', monospace; }
mark { background: var(--hit); color: var(--text); border-radius: 0.15em; }
.fallback { display: contents; }
@media (scripting: enabled) { .fallback { display: none; } }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
#lists, #bar { outline: 0; }
summary { cursor: pointer; padding: 0.3rem 0; font-size: 0.875rem; color: var(--soft); }
summary:hover { color: var(--text); }
time { white-space: nowrap; }
footer { margin-top: 2rem; }
.hint, .place, .credit, .verdict, .reason, .subjects, .actions { color: var(--soft); font-size: 0.85rem; }
.skip { position: absolute; top: -4rem; padding: 0.4rem 0.75rem; background: var(--card); }
.skip:focus { top: 0.25rem; }
#tiles a, .panel, .entry, .notice, #bar {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.5rem; padding: 0.7rem 0.95rem;
}
.legend li::before, .health b::before, .group h2::before {
  content: ''; display: inline-block; width: 0.65em; height: 0.65em; margin-right: 0.45em;
  border-radius: 50%; background: var(--fill); forced-color-adjust: none;
}
.coverage b, .verdict b, .credit b, .health b { color: var(--text); font-weight: 600; }
.health strong, .verdict strong { color: var(--tone); font-weight: 600; }
.count { color: var(--soft); font-weight: 400; font-variant-numeric: tabular-nums; }

#health { margin-top: 0.2rem; }
#health summary span { display: inline-block; margin-right: 0.9rem; }
#health ul { margin: 0.2rem 0; font-size: 0.875rem; color: var(--soft); }
#health li + li { margin-top: 0.3rem; }
main { display: grid; grid-template-columns: minmax(0, 1fr) 23rem; gap: 1.25rem; align-items: start; margin-top: 0.7rem; }
#tiles { display: grid; grid-template-columns: repeat(6, auto); gap: 0.5rem; }
#tiles a { padding: 0.5rem 0.65rem; color: var(--soft); font-size: 0.85rem; line-height: 1.25; text-decoration: none; }
#tiles a:hover, #tiles [aria-current] { border-color: var(--tone); }
#tiles [aria-current] { box-shadow: inset 0 0 0 1px var(--tone); }
#tiles b { display: block; color: var(--tone); font-size: 1.6rem; }
#filters { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 0.5rem; margin-top: 0.75rem; }
input, select {
  width: 100%; height: 2.2rem; padding: 0 0.5rem; font: inherit; color: inherit; text-overflow: ellipsis;
  background: var(--card); border: 1px solid var(--grey-fill); border-radius: 0.4rem;
}
input { grid-column: 1 / -1; height: 2.5rem; padding-inline: 0.7rem; }
select { font-size: 0.875rem; }
select:has(:checked:not([value=''])) { border-color: var(--link); box-shadow: inset 0 0 0 1px var(--link); }
::placeholder { color: var(--soft); }
#tabs { display: flex; gap: 0 1.4rem; margin-top: 0.4rem; border-bottom: 1px solid var(--line); }
#tabs a { padding: 0.55rem 0.1rem; color: var(--text); text-decoration: none; white-space: nowrap; }
#tabs a:hover { box-shadow: 0 2px var(--grey-fill); }
#tabs a[aria-current] { box-shadow: 0 2px var(--link); font-weight: 600; }
.outcome, #tools { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.outcome { margin-top: 0.5rem; }
#tools { margin-left: auto; }
.outcome:has(#outcome:empty) { float: right; margin-top: 0.9rem; }

.notice { margin-top: 1rem; color: var(--soft); }
.group { margin: 0.7rem 0 1.75rem; }
.group h2 { font-size: 1.1rem; }
.entry { margin-top: 0.5rem; border-left: 4px solid var(--fill); }
.claim { font-weight: 600; white-space: pre-line; margin-bottom: 0.1rem; }
.open .claim { font-weight: 400; }
.reason { margin-top: 0.2rem; }
.badge { padding: 0 0.45em; border: 1px solid var(--fill); border-radius: 1em; color: var(--tone); font-size: 0.78rem; white-space: nowrap; }
li.finding { padding: 0.6rem 0; border-top: 1px solid var(--line); }
li.finding:last-child { padding-bottom: 0.1rem; }
blockquote, .unquoted { margin: 0.25rem 0; }
li blockquote, li .unquoted { padding-left: 0.7rem; border-left: 2px solid var(--fill); }
.unquoted { color: var(--soft); font-style: italic; }
.subjects {
  display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.15rem 0.7rem; margin-top: 0.45rem;
  padding: 0.4rem 0.6rem; border-radius: 0.35rem; background: var(--page);
}
.subjects q { color: var(--text); }
.actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.35rem; margin-top: 0.5rem; }
button {
  padding: 0.25rem 0.5rem; border: 1px solid var(--line); border-radius: 0.35rem; background: var(--card);
  color: var(--text); font: inherit; cursor: pointer;
}
button span { color: var(--soft); }
button:hover, [aria-pressed='true'] { border-color: var(--link); }
[aria-pressed='true']::after { content: ' \\2713'; color: var(--link); }
.reply { margin-left: auto; }
.more { margin-top: 0.5rem; font-size: 0.9rem; }
#bar {
  position: sticky; bottom: 0.5rem; max-width: 23rem; margin: 1rem 0 0 auto; border-color: var(--link);
  font-size: 0.875rem; box-shadow: 0 4px 18px #0004;
}
#bar > :first-child, #picks li { display: flex; align-items: center; justify-content: space-between; gap: 0.5rem; }
#picks, #copied { max-height: min(9rem, 25vh); margin-top: 0.25rem; overflow-y: auto; }
#picks::-webkit-scrollbar { width: 0.4rem; }
#picks::-webkit-scrollbar-thumb { background: gray; border-radius: 0.2rem; }
#bar:is(:focus-visible, :has(:focus-visible)) #picks { max-height: 60vh; }
#picks button { padding-block: 0.1rem; border-color: transparent; }
#to-copy { white-space: pre-line; }

.to-charts { display: none; }
.panel + .panel { margin-top: 0.75rem; }
.panel h2 { font-size: 1rem; margin-bottom: 0.3rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 0.7rem; margin-bottom: 0.5rem; color: var(--soft); font-size: 0.78rem; }
table { width: 100%; border-collapse: collapse; font-size: 0.82rem; font-variant-numeric: tabular-nums; }
th { text-align: left; font-weight: 400; }
svg { display: block; width: 100%; overflow: visible; }
svg a:hover { opacity: 0.7; }
rect { fill: var(--fill); }
.coverage thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
.coverage th { width: 50%; padding: 0.2rem 0.5rem 0.2rem 0; line-height: 1.25; }
.coverage th a { color: inherit; text-decoration-color: var(--line); }
.coverage th a:hover, .coverage [aria-current] { color: var(--link); text-decoration-color: currentColor; }
.coverage svg { height: 0.8rem; }
.coverage td:last-child { width: 1%; padding-left: 0.5rem; text-align: right; white-space: nowrap; color: var(--soft); }
.weeks { width: calc(100% - 1rem); margin: auto; }
.weeks text { fill: var(--soft); font-size: 0.75rem; }
.weeks line { stroke: var(--line); }
.weeks .cut { fill: var(--card); }
.figures tr > * { padding: 0.2rem 0; border-top: 1px solid var(--line); }
.figures tr > * + * { text-align: right; }

@media (max-width: 62rem) {
  main { grid-template-columns: minmax(0, 1fr); }
  .to-charts { display: inline; }
}
@media (max-width: 40rem) {
  body { padding: 0.8rem 0.65rem; }
  header .hint, #health summary { font-size: 0.8rem; }
  main { margin-top: 0.3rem; }
  #tiles { grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 0.25rem; }
  #tiles a { padding: 0.35rem 0.15rem; font-size: 0.72rem; text-align: center; }
  #tiles b { font-size: 1.2rem; }
  #filters { grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.35rem; margin-top: 0.5rem; }
  #tabs { gap: 0; font-size: 0.85rem; line-height: 1.25; }
  #tabs a { flex: 1; padding-block: 0.35rem; text-align: center; }
  #tabs .count { display: block; }
  .outcome:has(#outcome:empty) { float: none; margin: 0.4rem 0 -0.5rem; }
  .panel, .entry { padding: 0.6rem 0.7rem; }
  .claim, blockquote { font-size: 0.94rem; }
  .subjects { display: block; }
  .subjects dt { float: left; margin-right: 0.4em; font-weight: 600; }
  .actions button { padding-block: 0.45rem; }
  [data-for] span, #bar .key { display: none; }
}
@media print {
  #filters, #tabs, #tools, #bar, .skip, [data-for] { display: none; }
}
`;
