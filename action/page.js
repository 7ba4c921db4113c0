/*
fflate 0.8.4 (MIT)

MIT License

Copyright (c) 2026 Arjun Barrett

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.
*/
"use strict";
(() => {
  // src/render/site/view/labels.ts
  var STANDING_LISTS = ["disputed", "changed", "ready", "weak", "unclear", "open"];
  var OVERVIEW_LISTS = ["waiting", ...STANDING_LISTS, "former", "other"];
  var LIST_WORDS = {
    waiting: {
      label: "Waiting for a decision",
      meaning: "Likely conflicts come first, then the rest by score."
    },
    disputed: { label: "Disputed", meaning: "A source says otherwise, and no better one agrees." },
    changed: { label: "Changed later", meaning: "A source says otherwise of a version after the manual's." },
    ready: { label: "Ready to cite", meaning: "A good source agrees, or enough independent authors do." },
    weak: { label: "Weak support", meaning: "Some support, but not enough to cite." },
    unclear: { label: "No clear side", meaning: "A source bears on these, but neither agrees nor disagrees." },
    open: {
      label: "No evidence yet",
      meaning: "Those with a finding of low confidence come first."
    },
    former: {
      label: "Former claims",
      meaning: "Since cited, changed or removed, or no longer on a watched issue. Each is shown as it read then."
    },
    other: { label: "Other findings", meaning: "They bear on no claim, and no longer wait for a decision." },
    findings: { label: "All findings", meaning: "The newest first." }
  };
  function formatCount(count) {
    return count.toLocaleString("en");
  }

  // src/render/site/view/model.ts
  var KINDS = ["contradicts", "changed", "supports", "related", "possible", "triage"];
  var CHOICES = ["category", "chapter", "source", "authority"];
  var BLOCK_SIZES = { rows: 2e3, words: 500, details: 20 };
  var isLarge = ({ findings }) => findings.length > 1e3;
  function inFull(row, { detailsOf }) {
    return { ...row, ...detailsOf(row) };
  }
  function labelOf({ choices }, choice, value) {
    return choices[choice].find(([known]) => known === value)?.[1] ?? value;
  }
  function rowsAt(rows, indexes = []) {
    return indexes.flatMap((index) => rows[index ?? -1] ?? []);
  }

  // src/render/site/view/address.ts
  var VIEWS = ["", "claims", "findings", ...OVERVIEW_LISTS];
  var FILTERS = ["q", ...CHOICES, "week"];
  var NO_FILTERS = { q: "", category: "", chapter: "", source: "", authority: "", week: "" };
  var OVERVIEW = { view: "", ...NO_FILTERS, more: 0, fold: "" };
  var RELEASED_STATUSES = /* @__PURE__ */ new Map([
    ["contradicts", "disputed"],
    ["supports", "claims"],
    ["related", "claims"],
    ["possible", "open"],
    ["none", "open"],
    ["triage", "waiting"]
  ]);
  function viewAt({ search, hash }, model2) {
    const finding = /^#finding-(\w+)$/.exec(hash)?.[1];
    if (finding) return { ...OVERVIEW, view: "findings", q: finding };
    const query = new URLSearchParams(search);
    const given = (name) => query.get(name) ?? "";
    const list = query.get("view") ?? RELEASED_STATUSES.get(given("status")) ?? given("status");
    const view = {
      ...OVERVIEW,
      view: VIEWS.find((known) => known === list) ?? "",
      q: given("q"),
      week: /^\d{4}-\d\d-\d\d$/.test(given("week")) ? given("week") : "",
      more: /^\d{1,3}$/.test(given("more")) ? Number(given("more")) : 0,
      fold: ["open", "shut"].find((known) => known === given("fold")) ?? ""
    };
    for (const choice of CHOICES) {
      if (model2.choices[choice].some(([value]) => value === given(choice))) view[choice] = given(choice);
    }
    return view;
  }
  function addressOf(view) {
    const given = Object.entries(view).filter(([, value]) => Boolean(value));
    return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString()}`;
  }
  function changed(view, changes) {
    return { ...view, more: 0, fold: "", ...changes };
  }
  function isFiltered(view) {
    return FILTERS.some((name) => view[name].trim() !== "");
  }

  // src/base/words.ts
  function counted(count, noun, plural = `${noun}s`) {
    return `${count} ${count === 1 ? noun : plural}`;
  }

  // src/render/site/view/markup.ts
  var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  function escape(text) {
    return text.toWellFormed().replace(/[\u202a-\u202e\u2066-\u2069\p{Noncharacter_Code_Point}]/gu, "").replace(/[^\P{Cc}\n]/gu, " ").replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? "");
  }
  function sourceOf(content) {
    if (content === void 0 || content === false) return "";
    if (typeof content !== "object") return escape(String(content));
    return "source" in content ? content.source : content.map(sourceOf).join("");
  }
  function markup(fixed, ...values) {
    return { source: fixed.map((text, at) => text.replace(/\n +/g, "\n") + sourceOf(values[at])).join("") };
  }
  function opening(name, attributes) {
    const written = Object.entries(attributes).map(([key, value]) => {
      if (value === void 0 || value === false) return "";
      return value === true ? ` ${key}` : ` ${key}="${escape(String(value))}"`;
    });
    return `<${name}${written.join("")}`;
  }
  function tag(name, attributes, ...children) {
    return { source: `${opening(name, attributes)}>${sourceOf(children)}</${name}>` };
  }
  function emptyTag(name, attributes) {
    return { source: `${opening(name, attributes)}/>` };
  }
  function joined(separator, parts) {
    return parts.filter((part) => part !== void 0 && part !== false && part !== "").map((part, index) => index === 0 ? part : [separator, part]);
  }
  function anchor({ label, url }) {
    return url ? tag("a", { href: url }, label) : label;
  }

  // src/base/once.ts
  function once(make) {
    let made;
    return () => (made ??= { value: make() }).value;
  }
  function memoize(make) {
    const made = /* @__PURE__ */ new Map();
    return (key) => {
      let value = made.get(key);
      if (value === void 0) made.set(key, value = make(key));
      return value;
    };
  }

  // src/render/site/view/search.ts
  var UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
  var WORD = new RegExp(
    String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['\u2019](?!s\b)(?=\p{L})|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d))))+`,
    "giu"
  );
  var NAME = /^\(?(#\d+|[^"]+\.mdx?)(?::\d+)?\W*$/i;
  var SHORTEST_WITH_PLURAL = 4;
  var PLAIN = /^[a-z\d]+$/;
  var MAX_TERMS = 30;
  function normalize(word) {
    const lower = word.toLowerCase();
    const plain = PLAIN.test(lower) ? lower : lower.normalize("NFKD").replace(/[\p{M},'\u2019]/gu, "");
    return plain.length > SHORTEST_WITH_PLURAL && plain.endsWith("s") && !plain.endsWith("ss") ? plain.slice(0, -1) : plain;
  }
  function spaced(texts) {
    return ["", ...(texts.join(" ").match(WORD) ?? []).map(normalize), ""].join(" ");
  }
  var wordsOfPlace = memoize((row) => {
    const page = row.place?.label.replace(/:\d+$/, "").toLowerCase() ?? "";
    if (!("text" in row)) return `${spaced([row.heading])}${page} `;
    const issues = row.issues.map(({ label }) => label);
    return `${spaced([row.id, row.text, row.heading, ...issues])}${[page, ...issues].join(" ")} `;
  });
  function hasTerm(row, term, model2) {
    return ("rank" in row ? model2.wordsOf(row) : wordsOfPlace(row)).includes(term);
  }
  function termsOf(query, model2) {
    const { claims, sections, findings } = model2;
    const isFound = (term) => [claims, sections, findings].some((rows) => rows.some((row) => hasTerm(row, term, model2)));
    const typed = query.replace(/[\u201c\u201d\u201e]/g, '"').match(/"[^"]+"|issue\s*#?\d+\b[^\s"]*|[^\s"]+/gi) ?? [];
    return typed.slice(0, MAX_TERMS).flatMap((piece) => {
      const name = NAME.exec(piece.replace(/^issue\s*#?(?=\d)/i, "#"))?.[1];
      if (name) return ` ${name.slice(name.lastIndexOf("/") + 1).toLowerCase()} `;
      const whole = spaced([piece]);
      if (whole.trim() === "") return [];
      return piece.startsWith('"') || !piece.endsWith("*") && isFound(whole) ? whole : whole.trimEnd();
    });
  }
  function hitsIn(text, terms) {
    const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
      word: normalize(word),
      start: index,
      end: index + word.length
    }));
    const lengths = terms.map((term) => term.trim().split(" ").length);
    const hits = [];
    for (const [position, { start }] of words.entries()) {
      const ends = terms.map((term, index) => {
        const run = words.slice(position, position + (lengths[index] ?? 1));
        const sign = term.startsWith(" #") && text[start - 1] === "#" ? "#" : "";
        const isHit = ` ${sign}${run.map(({ word }) => word).join(" ")} `.startsWith(term);
        return isHit ? run.at(-1)?.end ?? 0 : 0;
      });
      const end = Math.max(...ends);
      if (end > 0 && start >= (hits.at(-1)?.end ?? 0)) hits.push({ start, end });
    }
    return hits;
  }

  // src/render/site/view/selection.ts
  function passes(row, { category, source, authority, week }) {
    return (!category || row.categories.includes(category)) && (!source || row.sources.includes(source)) && (!authority || row.authority === authority) && (!week || row.week === week);
  }
  function claimsIn(model2, view, terms) {
    const needsFinding = Boolean(view.category || view.source || view.authority || view.week);
    return model2.claims.flatMap((claim) => {
      if (view.chapter && claim.chapter !== view.chapter) return [];
      const unmet = terms.filter((term) => !hasTerm(claim, term, model2));
      const findings = rowsAt(model2.findings, claim.findings).filter(
        (row) => passes(row, view) && unmet.every((term) => hasTerm(row, term, model2))
      );
      return findings.length > 0 || !needsFinding && unmet.length === 0 ? { claim, findings } : [];
    });
  }
  function findingsIn(model2, view, terms) {
    return model2.findings.filter((row) => {
      if (!passes(row, view)) return false;
      const subjects2 = [model2.claims[row.claim ?? -1], model2.sections[row.section ?? -1]];
      return (!view.chapter || subjects2.some((subject) => subject?.chapter === view.chapter)) && terms.every(
        (term) => hasTerm(row, term, model2) || subjects2.some((subject) => subject && hasTerm(subject, term, model2))
      );
    });
  }
  function select(model2, view, isLive) {
    const terms = termsOf(view.q, model2);
    const [claims, findings] = [claimsIn(model2, view, terms), findingsIn(model2, view, terms)];
    return { model: model2, view, terms, isLive, claims, findings };
  }
  function membersOf({ claims, findings }, list) {
    switch (list) {
      case "waiting":
        return findings.filter(({ waits }) => waits);
      case "other":
        return findings.filter(({ waits, claim }) => !waits && claim === void 0);
      case "findings":
        return findings.toSorted(
          ({ foundOn: one }, { foundOn: other }) => Number(one < other) - Number(one > other)
        );
      case "claims":
        return claims.filter(({ claim }) => claim.standing !== "former");
      default:
        return claims.filter(({ claim }) => claim.standing === list);
    }
  }
  function hrefTo({ view, isLive }, changes) {
    return isLive ? addressOf(changed(view, changes)) : `#${changes.view ?? ""}`;
  }

  // src/render/site/view/controls.ts
  function linkTo(view, selection, ...content) {
    const current = selection.view.view === view && "page";
    const href = hrefTo(selection, { view });
    return tag("a", { id: `to-${view || "overview"}`, class: view, href, "aria-current": current }, content);
  }
  function tilesView(selection) {
    return STANDING_LISTS.map((list) => {
      const count = tag("b", {}, formatCount(membersOf(selection, list).length));
      return linkTo(list, selection, count, " ", tag("span", {}, LIST_WORDS[list].label));
    });
  }
  function tabsView(selection) {
    const count = ({ length }) => tag("span", { class: "count" }, formatCount(length));
    return [
      linkTo("", selection, "Overview"),
      linkTo("waiting", selection, "Waiting ", count(membersOf(selection, "waiting"))),
      linkTo("claims", selection, "Claims ", count(membersOf(selection, "claims"))),
      linkTo("findings", selection, "Findings ", count(selection.findings))
    ];
  }
  function outcomeOf(selection) {
    const { view, findings } = selection;
    if (!isFiltered(view)) return "";
    const claims = counted(membersOf(selection, "claims").length, "claim");
    return `${claims} and ${counted(findings.length, "finding")}${view.week && `, found in the week to ${view.week}`}`;
  }
  function toolsView(selection, hasFolds) {
    const { view } = selection;
    const [fold, label] = view.fold === "open" ? ["shut", "Fold all"] : ["open", "Unfold all"];
    return [
      isFiltered(view) && tag("a", { href: hrefTo(selection, NO_FILTERS) }, "Clear filters"),
      hasFolds && tag("a", { id: "fold", href: hrefTo(selection, { ...view, fold }) }, label)
    ];
  }

  // src/render/site/view/coverage-chart.ts
  var percent = (share) => `${(share * 100).toFixed(2)}%`;
  function legend(keys) {
    const items = keys.map(([style, label]) => tag("li", { class: style }, label));
    return tag("ul", { class: "legend" }, items);
  }
  function chartLink(href, title, shapes) {
    return tag("a", { href, tabindex: -1 }, tag("title", {}, title), shapes);
  }
  function table(style, columns2, rows) {
    const head = columns2.map((name) => tag("th", { scope: "col" }, name));
    const body = rows.map(([heading, ...cells]) => {
      const data = cells.map((cell) => tag("td", {}, cell));
      return tag("tr", {}, tag("th", { scope: "row" }, heading), data);
    });
    return tag("table", { class: style }, tag("thead", {}, tag("tr", {}, head)), tag("tbody", {}, body));
  }
  var sumOf = (parts) => parts.reduce((sum, { count }) => sum + count, 0);
  function coverageChart(selection) {
    const { model: model2, view, terms } = selection;
    const claims = claimsIn(model2, { ...view, chapter: "" }, terms).map(({ claim }) => claim);
    const rows = model2.choices.chapter.map(([chapter, title]) => {
      const own = claims.filter((claim) => claim.chapter === chapter);
      const parts = STANDING_LISTS.map((list) => {
        const count = own.filter(({ standing }) => standing === list).length;
        return { list, count, words: `${LIST_WORDS[list].label}: ${count}` };
      });
      return { chapter, title, parts: parts.filter(({ count }) => count > 0) };
    }).filter(({ parts }) => parts.length > 0);
    if (rows.length === 0) return tag("p", { class: "hint" }, "No claim to show.");
    const longest = Math.max(...rows.map(({ parts }) => sumOf(parts)));
    const body = rows.map(({ chapter, title, parts }) => {
      const bars = parts.map(({ list, count, words }, index) => {
        const x2 = percent(sumOf(parts.slice(0, index)) / longest);
        const bar = emptyTag("rect", { class: list, x: x2, width: percent(count / longest), height: "100%" });
        return chartLink(hrefTo(selection, { view: list, chapter }), words, bar);
      });
      const spoken = parts.map(({ words }) => words).join(", ");
      const link = {
        href: hrefTo(selection, { view: "claims", chapter }),
        "aria-current": view.chapter === chapter && "true"
      };
      const covered = sumOf(parts.filter(({ list }) => list !== "open"));
      const chart = tag("svg", { role: "img", "aria-label": spoken }, bars);
      return [tag("a", link, title), chart, [tag("b", {}, covered), ` of ${sumOf(parts)}`]];
    });
    return [
      legend(STANDING_LISTS.map((list) => [list, LIST_WORDS[list].label])),
      table("coverage", ["Chapter", "Claims by standing", "With evidence"], body)
    ];
  }

  // src/render/site/view/finding-view.ts
  var DOT = " \xB7 ";
  var VERB_HINTS = {
    cite: "Cite it in the manual",
    fix: "Correct the manual by it",
    accept: "Post it on its claim's issue",
    issue: "Open an issue for it",
    route: "Post it on another issue: add the number after you paste",
    dismiss: "Drop it for good",
    wrong: "Withdraw its comment"
  };
  var ON_EVERY_ISSUE = ["accept", "dismiss", "wrong"];
  var fileView = (place) => tag("span", { class: "file" }, anchor(place));
  function placeView(row) {
    const issues = "issues" in row ? row.issues : [];
    return joined(DOT, [row.heading, row.place && fileView(row.place), ...issues.map(anchor)]);
  }
  function credit({ post, sources: [source = ""], authority, foundOn, notes }, model2) {
    const title = labelOf(model2, "source", source);
    const origin = post ? [
      [tag("b", { dir: "auto" }, anchor(post.author)), `, ${post.day}, in `, anchor(post.title)],
      post.board ? `${title} (${post.board})` : title
    ] : [`${title}, found on ${foundOn}`];
    return joined(DOT, [
      ...origin,
      `authority: ${labelOf(model2, "authority", authority)}`,
      ...notes.map(anchor)
    ]);
  }
  function copyButton(label, text, attributes) {
    return tag("button", { "data-copy": text, "aria-label": `Copy ${text}`, ...attributes }, label);
  }
  function isInReply(verb, { settlesByReply }) {
    return settlesByReply || verb !== "cite" && verb !== "fix";
  }
  function commandOf(verb, { id, otherIds }, model2) {
    if (!isInReply(verb, model2)) return `aurora-monitor ${verb} ${id}`;
    const ids = ON_EVERY_ISSUE.includes(verb) ? [id, ...otherIds].join(" ") : id;
    return `/monitor ${verb} ${ids}${verb === "route" ? " #" : ""}`;
  }
  function commandButton(verb, row, model2) {
    const [label, title] = isInReply(verb, model2) ? [[tag("span", {}, "/monitor "), verb], VERB_HINTS[verb]] : [`aurora-monitor ${verb}`, `${VERB_HINTS[verb]}, in a checkout`];
    const attributes = { title, "data-for": row.id, "data-verb": verb };
    return copyButton(label, commandOf(verb, row, model2), attributes);
  }
  function actions(row, model2, isLive) {
    const { id, otherIds, verbs, postedAt } = row;
    const label = (text, each) => {
      const labelled = [tag("span", {}, `${text} `), tag("code", {}, each)];
      return isLive ? copyButton(labelled, each, { title: "Copy the id" }) : labelled;
    };
    const ids = [label("ID", id), ...otherIds.map((other) => label("Also ID", other))];
    const commands = isLive && verbs.map((verb) => commandButton(verb, row, model2));
    const reply = tag("span", { class: "reply" }, "Reply on its ", joined(" or ", postedAt.map(anchor)));
    const buttons = [isLive && "Copy", joined(" ", ids), commands];
    return tag("p", { class: "actions" }, buttons, " ", postedAt.length > 0 && reply);
  }
  function subjects(row, model2, isUnderClaim) {
    const line = (name, ...text) => [tag("dt", {}, name), tag("dd", {}, text)];
    const claimLine = (name, claim) => {
      const label = claim.isCited ? "Cited" : LIST_WORDS[claim.standing].label;
      const standing = tag("span", { class: `badge ${claim.standing}` }, label);
      return line(name, tag("q", { dir: "auto" }, claim.text), tag("p", {}, placeView(claim), " ", standing));
    };
    const { statement, replacement } = row;
    const lines = [
      ...rowsAt(model2.sections, [row.section]).map((section) => line("Section", placeView(section))),
      statement && line("Manual", tag("q", { dir: "auto" }, statement.text), " ", fileView(statement.place)),
      ...rowsAt(model2.claims, isUnderClaim ? [] : [row.claim]).map((claim) => claimLine("Claim", claim)),
      replacement && line("Proposed text", tag("q", { dir: "auto" }, replacement)),
      ...rowsAt(model2.claims, row.otherClaims).map((claim) => claimLine("Or claim", claim))
    ];
    return lines.some(Boolean) && tag("dl", { class: "subjects" }, lines);
  }
  function findingView(row, model2, { isLive, isUnderClaim }) {
    const { post, conflict, confidence, judgedBy, why, unquoted = [], copies } = row;
    const verdict = joined(DOT, [
      tag("strong", {}, row.verdict),
      confidence && `${confidence} confidence`,
      conflict && ["manual: ", tag("b", {}, conflict.manual), ", source: ", tag("b", {}, conflict.post)]
    ]);
    const elsewhere = copies.map((copy2) => [anchor(copy2.credit), ", ID ", tag("code", {}, copy2.id)]);
    return joined("\n", [
      tag("p", { class: "verdict" }, verdict),
      post ? tag("blockquote", { dir: "auto" }, post.quote) : tag("p", { class: "unquoted" }, joined(" ", unquoted.map(anchor))),
      tag("p", { class: "credit" }, credit(row, model2)),
      copies.length > 0 && tag("p", { class: "credit" }, "Also seen: ", joined("; ", elsewhere)),
      judgedBy && tag("p", { class: "reason" }, `Judged by ${judgedBy}`, why && `: ${why}`),
      subjects(row, model2, isUnderClaim),
      actions(row, model2, isLive)
    ]);
  }

  // src/render/site/view/list-view.ts
  var IN_OVERVIEW = 5;
  var AT_ONCE = 50;
  var CLAIMS_AT_ONCE = 500;
  var FINDINGS_UNDER_CLAIM = 5;
  var UNFOLD_UP_TO = 20;
  var KIND_WORDS = {
    contradicts: "against",
    changed: "on a later change",
    supports: "in support",
    related: "with no clear side",
    possible: "of low confidence",
    triage: "for triage"
  };
  function moreLink(label, href, { isLive }, count) {
    const content = isLive ? tag("a", { href }, label) : `It takes JavaScript to show ${formatCount(count)} more.`;
    return tag("p", { class: "more" }, content);
  }
  function findingsUnder({ claim, findings }, selection) {
    const { model: model2, view, isLive } = selection;
    const most = !isLive && isLarge(model2) ? 0 : FINDINGS_UNDER_CLAIM;
    const left = findings.length - most;
    const all = hrefTo(selection, { view: "findings", q: `${view.q} ${claim.id}`.trim() });
    const items = findings.slice(0, most).map((brief) => {
      const row = inFull(brief, model2);
      const content = findingView(row, model2, { isLive, isUnderClaim: true });
      return tag("li", { id: `finding-${row.id}`, class: `finding ${row.kind}` }, content);
    });
    return [
      tag("ul", {}, joined("\n", items)),
      left > 0 && moreLink(`Show all ${formatCount(findings.length)} findings`, all, selection, left)
    ];
  }
  function foldSummary({ claim, findings }) {
    const counts = KINDS.map((kind) => ({ kind, count: findings.filter((row) => row.kind === kind).length })).filter(({ count }) => count > 0).map(
      ({ kind, count }, index) => `${index === 0 ? counted(count, "finding") : count} ${KIND_WORDS[kind]}`
    );
    const differing = findings.filter(({ differs }) => differs).length;
    if (differing > 0) counts.push(`of which ${differing} may differ`);
    const hidden = claim.findings.length - findings.length;
    return `${counts.join(", ")}${hidden > 0 ? ` (${hidden} more outside the filters)` : ""}`;
  }
  function claimCard(shown2, isOpen, selection) {
    const { claim, findings } = shown2;
    const badge = tag("span", { class: `badge ${claim.standing}` }, claim.isCited ? "cited" : claim.standing);
    const pull = claim.pull && [" It is in ", anchor(claim.pull), ", which is open."];
    const folded = (isOpen || !selection.isLive) && findingsUnder(shown2, selection);
    const summary = tag("summary", {}, foldSummary(shown2));
    return markup`<article id="claim-${claim.id}" class="entry ${claim.standing}" tabindex="-1">
    <p class="claim" dir="auto">${claim.text}</p>
    <p class="place">${placeView(claim)}</p>
    ${claim.reason && markup`<p class="reason">${badge} ${claim.reason}${pull}</p>`}
    ${findings.length > 0 && tag("details", { open: isOpen, "data-claim": claim.id }, summary, folded)}
  </article>`;
  }
  function findingCard(row, { model: model2, view, isLive }) {
    const id = view.view === "" && row.claim !== void 0 ? void 0 : `finding-${row.id}`;
    const style = row.categories.includes("correction") ? "correction" : row.kind;
    const content = findingView(row, model2, { isLive, isUnderClaim: false });
    return tag("article", { id, class: `entry finding ${style}`, tabindex: -1 }, content);
  }
  function isUnfolded(list, position, { view, claims }) {
    if (view.fold) return view.fold === "open";
    if (isFiltered(view) && claims.length <= UNFOLD_UP_TO) return true;
    return view.view === list && list !== "open" && position < UNFOLD_UP_TO;
  }
  function listView(list, selection) {
    const { view, isLive } = selection;
    const members = membersOf(selection, list);
    const [first] = members;
    if (!first) return void 0;
    const isPreview = isLive && view.view === "" && !isFiltered(view);
    const drawsFewer = isLive ? view.q !== "" : isLarge(selection.model);
    const atOnce = "rank" in first || drawsFewer ? AT_ONCE : CLAIMS_AT_ONCE;
    const most = isPreview ? IN_OVERVIEW : atOnce * (view.more + 1);
    const cards = members.slice(0, most).map(
      (member, position) => "rank" in member ? findingCard(inFull(member, selection.model), selection) : claimCard(member, isUnfolded(list, position, selection), selection)
    );
    const left = members.length - most;
    const [label, changes] = isPreview ? [`Show all ${formatCount(members.length)}`, { view: list }] : [
      `Show ${formatCount(Math.min(left, atOnce))} more of ${formatCount(members.length)}`,
      { ...view, more: view.more + 1 }
    ];
    return markup`<section id="${list}" class="group ${list}">
    <h2>${LIST_WORDS[list].label} <span class="count">${formatCount(members.length)}</span></h2>
    <p class="hint">${LIST_WORDS[list].meaning}</p>
    ${joined("\n", cards)}
    ${left > 0 && moreLink(label, hrefTo(selection, changes), selection, left)}
  </section>`;
  }
  function emptyView(selection) {
    const { view, claims, findings } = selection;
    const notice = (...content) => tag("p", { class: "notice" }, content);
    if (!isFiltered(view)) {
      if (view.view === "") return notice("The manual has no unverified claim, and nothing has been found.");
      return notice(view.view === "waiting" ? "Nothing waits for a decision." : "This list is empty.");
    }
    return claims.length + findings.length > 0 ? notice(
      "Nothing matches in this list. ",
      tag("a", { href: hrefTo(selection, { view: "" }) }, "See what matches in the others.")
    ) : notice("Nothing matches. Try fewer words or filters.");
  }
  function listsView(selection) {
    const { view, q } = selection.view;
    const overview = q.trim() ? [...STANDING_LISTS, "former", "waiting", "other"] : OVERVIEW_LISTS;
    const lists = view === "" ? overview : view === "claims" ? STANDING_LISTS : [view];
    const drawn = lists.map((list) => listView(list, selection));
    return drawn.some(Boolean) ? joined("\n", drawn) : emptyView(selection);
  }

  // src/base/dates.ts
  var DAY_MS = 24 * 60 * 60 * 1e3;
  function dayOf(moment) {
    return new Date(moment).toISOString().slice(0, 10);
  }
  function daysBetween(earlier, later) {
    return (new Date(later).getTime() - new Date(earlier).getTime()) / DAY_MS;
  }
  function addDays(moment, days) {
    return new Date(new Date(moment).getTime() + days * DAY_MS);
  }
  var MONTHS = "january february march april may june july august september october november december".split(
    " "
  );

  // src/render/site/view/weeks-chart.ts
  var MIN_WEEKS = 8;
  var MAX_WEEKS = 52;
  var OUTLIER = 4;
  var TOP = 22;
  var BASE = 152;
  var HEIGHT = 174;
  var SERIES = [
    { style: "contradicts", label: "Conflicts", kinds: ["contradicts", "changed"] },
    { style: "related", label: "Other matches", kinds: ["supports", "related"] },
    { style: "triage", label: "Triage", kinds: ["possible", "triage"] }
  ];
  function weeksOf(findings, present) {
    const first = findings.reduce((earliest, { week }) => week < earliest ? week : earliest, present);
    const length = Math.min(MAX_WEEKS, Math.max(MIN_WEEKS, daysBetween(first, present) / 7 + 1));
    return Array.from({ length }, (_, index) => {
      const sunday = dayOf(addDays(present, (index + 1 - length) * 7));
      const own = findings.filter(({ week }) => week === sunday);
      const counts = SERIES.map(({ kinds }) => own.filter(({ kind }) => kinds.includes(kind)).length);
      return { sunday, counts, total: own.length };
    });
  }
  function columns(weeks, hrefOf) {
    const [highest = 0, second = 0] = weeks.map(({ total }) => total).sort((one, other) => other - one);
    const ceiling = second > 0 && highest > second * OUTLIER ? second * 1.4 : highest;
    const slot = 1 / weeks.length;
    const scale = [highest, ...highest > ceiling ? [second] : []];
    const labelled = scale.map((total) => weeks.findLast((week) => week.total === total));
    return weeks.map((week, index) => {
      const { sunday, counts, total } = week;
      if (total === 0) return void 0;
      const across = { x: percent((index + 0.12) * slot), width: percent(0.76 * slot) };
      let y = BASE;
      const bars = counts.map((count, series) => {
        const height = count / Math.max(total, ceiling) * (BASE - TOP);
        y -= height;
        const box = { ...across, y: y.toFixed(1), height: height.toFixed(1) };
        return count > 0 && emptyTag("rect", { class: SERIES[series]?.style, ...box });
      });
      const label = { x: percent((index + 0.5) * slot), y: (y - 6).toFixed(1), "text-anchor": "middle" };
      return chartLink(hrefOf(sunday), `Week to ${sunday}: ${counted(total, "finding")}`, [
        bars,
        total > ceiling && emptyTag("rect", { class: "cut", ...across, y: TOP + 12, height: 5 }),
        (weeks.length <= 12 || labelled.includes(week)) && tag("text", label, formatCount(total))
      ]);
    });
  }
  function weeksChart(selection) {
    const { model: model2, view, terms } = selection;
    if (model2.findings.length === 0) return tag("p", { class: "hint" }, "Nothing has been found yet.");
    const findings = findingsIn(model2, { ...view, week: "" }, terms);
    const weeks = weeksOf(findings, model2.week);
    const hrefOf = (week) => hrefTo(selection, { view: "findings", week });
    const drawn = weeks.reduce((sum, { total }) => sum + total, 0);
    const spoken = `${counted(drawn, "finding")} in ${weeks.length} weeks. The table below has the figures.`;
    const figures = weeks.toReversed().map(({ sunday, counts }) => [tag("a", { href: hrefOf(sunday) }, sunday), ...counts.map(formatCount)]);
    const headings = ["Week to", ...SERIES.map(({ label }) => label)];
    return [
      legend(SERIES.map(({ style, label }) => [style, label])),
      tag(
        "svg",
        { class: "weeks", role: "img", "aria-label": spoken, height: HEIGHT },
        columns(weeks, hrefOf),
        emptyTag("line", { x1: 0, x2: "100%", y1: BASE, y2: BASE }),
        tag("text", { x: 0, y: HEIGHT - 4 }, weeks[0]?.sunday),
        tag("text", { x: "100%", y: HEIGHT - 4, "text-anchor": "end" }, weeks.at(-1)?.sunday)
      ),
      drawn < findings.length && tag("p", { class: "hint" }, `And ${formatCount(findings.length - drawn)} in other weeks.`),
      tag("details", {}, tag("summary", {}, "The figures"), table("figures", headings, figures))
    ];
  }

  // src/render/site/browser/dom.ts
  var SEARCHED = ".claim, .place, .verdict, blockquote, .credit, .finding .reason, dd, .actions code";
  function byId(id) {
    const element = document.getElementById(id);
    if (!element) throw new Error(`The page has no #${id}.`);
    return element;
  }
  function closest(target, selector) {
    return target instanceof Element && target.closest(selector) || void 0;
  }
  function append(parent, content) {
    parent.insertAdjacentHTML("beforeend", sourceOf(content));
  }
  function fill(id, content) {
    byId(id).replaceChildren();
    append(byId(id), content);
  }
  function highlight(within, terms) {
    if (terms.length === 0) return;
    const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const isSearched = closest(text.parentElement, SEARCHED) && !closest(text.parentElement, ".file, .badge");
      if (!(text instanceof Text) || !isSearched) continue;
      for (const { start, end } of hitsIn(text.data, terms).reverse()) {
        text.splitText(end);
        const mark = document.createElement("mark");
        const hit = text.splitText(start);
        hit.replaceWith(mark);
        mark.append(hit);
      }
    }
  }

  // src/render/site/browser/reply-bar.ts
  var STORAGE_KEY = `aurora-monitor picks ${location.pathname.replace(/index\.html$/, "")}`;
  var picks = /* @__PURE__ */ new Map();
  function markPicked() {
    for (const button of document.querySelectorAll("#lists [data-for]"))
      button.ariaPressed = String(picks.get(button.dataset.for ?? "")?.verb === button.dataset.verb);
  }
  function addPick(id, name, model2) {
    const hits = model2.findings.filter((row2) => model2.wordsOf(row2).includes(` ${id} `));
    const row = hits.map((hit) => inFull(hit, model2)).find((hit) => hit.id === id);
    const verb = row?.verbs.find((offered) => offered === name);
    if (row && verb) picks.set(id, { verb, row, command: commandOf(verb, row, model2) });
  }
  function drawBar(model2) {
    const all = [...picks.values()];
    const reply = all.filter(({ verb }) => isInReply(verb, model2));
    const group = (heading, members) => {
      const items = members.map(({ row, verb, command }) => {
        const undo = { "data-for": row.id, "data-verb": verb, "aria-label": `Take back ${command}` };
        return tag("li", {}, tag("code", {}, command), tag("button", undo, "\xD7"));
      });
      return items.length > 0 && [tag("p", { class: "hint" }, heading), tag("ul", {}, items)];
    };
    const links = reply.toSorted((one, other) => other.row.foundOn.localeCompare(one.row.foundOn)).flatMap(({ row }) => row.postedAt);
    const target = links.find(({ label }) => label === "digest") ?? links[0];
    const inCheckout = all.filter((pick) => !reply.includes(pick));
    fill("picks", [
      group(["Paste this as a reply on ", target ? ["the ", anchor(target)] : "any digest", ":"], reply),
      group("Run this in a checkout:", inCheckout)
    ]);
    byId("copy-all").hidden = reply.length === 0;
    byId("copy-all").dataset.copy = reply.map(({ command }) => command).join("\n");
    byId("copy-all").textContent = reply.length > 1 ? `Copy all ${reply.length} commands` : "Copy the reply";
    byId("bar").hidden = all.length === 0;
    markPicked();
  }
  function loadPicks(model2) {
    try {
      const stored = new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? "");
      picks.clear();
      for (const [id, verb] of stored) addPick(id, verb, model2);
    } catch {
    }
    drawBar(model2);
  }
  function savePicks(model2) {
    fill("copied", "");
    drawBar(model2);
    try {
      localStorage.setItem(STORAGE_KEY, [...picks].map(([id, { verb }]) => `${id}=${verb}`).join("&"));
    } catch {
    }
  }
  async function copy(text) {
    byId("bar").hidden = false;
    try {
      await navigator.clipboard.writeText(text);
      const what = text.includes("\n") ? counted(text.split("\n").length, "command") : tag("code", {}, text);
      fill("copied", ["Copied ", what, /#$/m.test(text) && ". Add the issue's number to route."]);
    } catch {
      fill("copied", ["Copy this by hand: ", tag("code", { id: "to-copy" }, text)]);
      getSelection()?.selectAllChildren(byId("to-copy"));
    }
  }
  function startReplyBar(model2) {
    addEventListener("click", ({ target }) => {
      const button = closest(target, "button");
      if (!(button instanceof HTMLElement)) return;
      const { copy: text, for: id = "", verb } = button.dataset;
      const isTakenBack = verb !== void 0 && picks.get(id)?.verb === verb;
      if (button.id === "clear") picks.clear();
      else if (isTakenBack) picks.delete(id);
      else if (verb) addPick(id, verb, model2);
      if (verb ?? button.id === "clear") savePicks(model2);
      if (text && !isTakenBack) void copy(text);
      if (!button.offsetParent) byId(picks.size > 0 ? "bar" : "lists").focus({ preventScroll: true });
    });
    for (const event of ["pageshow", "storage"]) addEventListener(event, () => loadPicks(model2));
  }

  // node_modules/fflate/esm/browser.js
  var u8 = Uint8Array;
  var u16 = Uint16Array;
  var i32 = Int32Array;
  var fleb = new u8([
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    1,
    1,
    1,
    1,
    2,
    2,
    2,
    2,
    3,
    3,
    3,
    3,
    4,
    4,
    4,
    4,
    5,
    5,
    5,
    5,
    0,
    /* unused */
    0,
    0,
    /* impossible */
    0
  ]);
  var fdeb = new u8([
    0,
    0,
    0,
    0,
    1,
    1,
    2,
    2,
    3,
    3,
    4,
    4,
    5,
    5,
    6,
    6,
    7,
    7,
    8,
    8,
    9,
    9,
    10,
    10,
    11,
    11,
    12,
    12,
    13,
    13,
    /* unused */
    0,
    0
  ]);
  var clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
  var freb = function(eb, start) {
    var b = new u16(31);
    for (var i2 = 0; i2 < 31; ++i2) {
      b[i2] = start += 1 << eb[i2 - 1];
    }
    var r = new i32(b[30]);
    for (var i2 = 1; i2 < 30; ++i2) {
      for (var j = b[i2]; j < b[i2 + 1]; ++j) {
        r[j] = j - b[i2] << 5 | i2;
      }
    }
    return { b, r };
  };
  var _a = freb(fleb, 2);
  var fl = _a.b;
  var revfl = _a.r;
  fl[28] = 258, revfl[258] = 28;
  var _b = freb(fdeb, 0);
  var fd = _b.b;
  var revfd = _b.r;
  var rev = new u16(32768);
  for (i = 0; i < 32768; ++i) {
    x = (i & 43690) >> 1 | (i & 21845) << 1;
    x = (x & 52428) >> 2 | (x & 13107) << 2;
    x = (x & 61680) >> 4 | (x & 3855) << 4;
    rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
  }
  var x;
  var i;
  var hMap = (function(cd, mb, r) {
    var s = cd.length;
    var i2 = 0;
    var l = new u16(mb);
    for (; i2 < s; ++i2) {
      if (cd[i2])
        ++l[cd[i2] - 1];
    }
    var le = new u16(mb);
    for (i2 = 1; i2 < mb; ++i2) {
      le[i2] = le[i2 - 1] + l[i2 - 1] << 1;
    }
    var co;
    if (r) {
      co = new u16(1 << mb);
      var rvb = 15 - mb;
      for (i2 = 0; i2 < s; ++i2) {
        if (cd[i2]) {
          var sv = i2 << 4 | cd[i2];
          var r_1 = mb - cd[i2];
          var v = le[cd[i2] - 1]++ << r_1;
          for (var m = v | (1 << r_1) - 1; v <= m; ++v) {
            co[rev[v] >> rvb] = sv;
          }
        }
      }
    } else {
      co = new u16(s);
      for (i2 = 0; i2 < s; ++i2) {
        if (cd[i2]) {
          co[i2] = rev[le[cd[i2] - 1]++] >> 15 - cd[i2];
        }
      }
    }
    return co;
  });
  var flt = new u8(288);
  for (i = 0; i < 144; ++i)
    flt[i] = 8;
  var i;
  for (i = 144; i < 256; ++i)
    flt[i] = 9;
  var i;
  for (i = 256; i < 280; ++i)
    flt[i] = 7;
  var i;
  for (i = 280; i < 288; ++i)
    flt[i] = 8;
  var i;
  var fdt = new u8(32);
  for (i = 0; i < 32; ++i)
    fdt[i] = 5;
  var i;
  var flrm = /* @__PURE__ */ hMap(flt, 9, 1);
  var fdrm = /* @__PURE__ */ hMap(fdt, 5, 1);
  var max = function(a) {
    var m = a[0];
    for (var i2 = 1; i2 < a.length; ++i2) {
      if (a[i2] > m)
        m = a[i2];
    }
    return m;
  };
  var bits = function(d, p, m) {
    var o = p / 8 | 0;
    return (d[o] | d[o + 1] << 8) >> (p & 7) & m;
  };
  var bits16 = function(d, p) {
    var o = p / 8 | 0;
    return (d[o] | d[o + 1] << 8 | d[o + 2] << 16) >> (p & 7);
  };
  var shft = function(p) {
    return (p + 7) / 8 | 0;
  };
  var slc = function(v, s, e) {
    if (s == null || s < 0)
      s = 0;
    if (e == null || e > v.length)
      e = v.length;
    return new u8(v.subarray(s, e));
  };
  var ec = [
    "unexpected EOF",
    "invalid block type",
    "invalid length/literal",
    "invalid distance",
    "stream finished",
    "no stream handler",
    ,
    // determined by compression function
    "no callback",
    "invalid UTF-8 data",
    "invalid extra field",
    "date not in range 1980-2099",
    "filename too long",
    "stream finishing",
    "invalid zip data",
    // determined by unknown compression method
    "comment too long"
  ];
  var err = function(ind, msg, nt) {
    var e = new Error(msg || ec[ind]);
    e.code = ind;
    if (Error.captureStackTrace)
      Error.captureStackTrace(e, err);
    if (!nt)
      throw e;
    return e;
  };
  var inflt = function(dat, st, buf, dict) {
    var sl = dat.length, dl = dict ? dict.length : 0, tbts = sl * 8;
    var noBuf = !buf, fst = st.i;
    var resize = noBuf || fst != 2;
    var final = st.f || 0, pos = st.p || 0, bt = st.b || 0, lm = st.l, dm = st.d, lbt = st.m, dbt = st.n;
    if (!sl || final && !lm)
      return noBuf ? new u8(0) : buf.subarray(0, st.b || 0);
    if (noBuf)
      buf = new u8(sl * 3);
    var cbuf = function(l2) {
      var bl = buf.length;
      if (l2 > bl) {
        var nbuf = new u8(Math.max(bl * 2, l2));
        nbuf.set(buf);
        buf = nbuf;
      }
    };
    do {
      if (!lm) {
        final = bits(dat, pos, 1);
        var type = bits(dat, pos + 1, 3);
        pos += 3;
        if (!type) {
          var s = shft(pos) + 4, l = dat[s - 4] | dat[s - 3] << 8, t = s + l;
          if (t > sl) {
            if (fst)
              err(0);
            break;
          }
          if (resize)
            cbuf(bt + l);
          buf.set(dat.subarray(s, Math.min(t, s + buf.length - bt)), bt);
          st.b = bt += l, st.p = pos = t * 8, st.f = final;
          continue;
        } else if (type == 1)
          lm = flrm, dm = fdrm, lbt = 9, dbt = 5;
        else if (type == 2) {
          var hLit = bits(dat, pos, 31) + 257, hcLen = bits(dat, pos + 10, 15) + 4;
          var tl = hLit + bits(dat, pos + 5, 31) + 1;
          pos += 14;
          var ldt = new u8(tl);
          var clt = new u8(19);
          for (var i2 = 0; i2 < hcLen; ++i2) {
            clt[clim[i2]] = bits(dat, pos + i2 * 3, 7);
          }
          pos += hcLen * 3;
          var clb = max(clt), clbmsk = (1 << clb) - 1;
          var clm = hMap(clt, clb, 1);
          for (var i2 = 0; i2 < tl; ) {
            var r = clm[bits(dat, pos, clbmsk)];
            pos += r & 15;
            var s = r >> 4;
            if (s < 16) {
              ldt[i2++] = s;
            } else {
              var c = 0, n = 0;
              if (s == 16)
                n = 3 + bits(dat, pos, 3), pos += 2, c = ldt[i2 - 1];
              else if (s == 17)
                n = 3 + bits(dat, pos, 7), pos += 3;
              else if (s == 18)
                n = 11 + bits(dat, pos, 127), pos += 7;
              while (n--)
                ldt[i2++] = c;
            }
          }
          var lt = ldt.subarray(0, hLit), dt = ldt.subarray(hLit);
          lbt = max(lt);
          dbt = max(dt);
          lm = hMap(lt, lbt, 1);
          dm = hMap(dt, dbt, 1);
        } else
          err(1);
        if (pos > tbts) {
          if (fst)
            err(0);
          break;
        }
      }
      if (resize)
        cbuf(bt + 131072);
      var lms = (1 << lbt) - 1, dms = (1 << dbt) - 1;
      var lpos = pos;
      for (; ; lpos = pos) {
        var c = lm[bits16(dat, pos) & lms], sym = c >> 4;
        pos += c & 15;
        if (pos > tbts) {
          if (fst)
            err(0);
          break;
        }
        if (!c)
          err(2);
        if (sym < 256)
          buf[bt++] = sym;
        else if (sym == 256) {
          lpos = pos, lm = null;
          break;
        } else {
          var add = sym - 254;
          if (sym > 264) {
            var i2 = sym - 257, b = fleb[i2];
            add = bits(dat, pos, (1 << b) - 1) + fl[i2];
            pos += b;
          }
          var d = dm[bits16(dat, pos) & dms], dsym = d >> 4;
          if (!d)
            err(3);
          pos += d & 15;
          var dt = fd[dsym];
          if (dsym > 3) {
            var b = fdeb[dsym];
            dt += bits16(dat, pos) & (1 << b) - 1, pos += b;
          }
          if (pos > tbts) {
            if (fst)
              err(0);
            break;
          }
          if (resize)
            cbuf(bt + 131072);
          var end = bt + add;
          if (bt < dt) {
            var shift = dl - dt, dend = Math.min(dt, end);
            if (shift + bt < 0)
              err(3);
            for (; bt < dend; ++bt)
              buf[bt] = dict[shift + bt];
          }
          for (; bt < end; ++bt)
            buf[bt] = buf[bt - dt];
        }
      }
      st.l = lm, st.p = lpos, st.b = bt, st.f = final;
      if (lm)
        final = 1, st.m = lbt, st.d = dm, st.n = dbt;
    } while (!final && (resize || bt < buf.length));
    return bt != buf.length && noBuf ? slc(buf, 0, bt) : buf.subarray(0, bt);
  };
  var et = /* @__PURE__ */ new u8(0);
  function inflateSync(data, opts) {
    return inflt(data, { i: 2 }, opts && opts.out, opts && opts.dictionary);
  }
  var td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
  var tds = 0;
  try {
    td.decode(et, { stream: true });
    tds = 1;
  } catch (e) {
  }
  var dutf8 = function(d) {
    for (var r = "", i2 = 0; ; ) {
      var c = d[i2++];
      var eb = (c > 127) + (c > 223) + (c > 239);
      if (i2 + eb > d.length)
        return { s: r, r: slc(d, i2 - 1) };
      if (!eb)
        r += String.fromCharCode(c);
      else if (eb == 3) {
        c = ((c & 15) << 18 | (d[i2++] & 63) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63) - 65536, r += String.fromCharCode(55296 | c >> 10, 56320 | c & 1023);
      } else if (eb & 1)
        r += String.fromCharCode((c & 31) << 6 | d[i2++] & 63);
      else
        r += String.fromCharCode((c & 15) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63);
    }
  };
  function strFromU8(dat, latin1) {
    if (latin1) {
      var r = "";
      for (var i2 = 0; i2 < dat.length; i2 += 16384)
        r += String.fromCharCode.apply(null, dat.subarray(i2, i2 + 16384));
      return r;
    } else if (td) {
      return td.decode(dat);
    } else {
      var _a2 = dutf8(dat), s = _a2.s, r = _a2.r;
      if (r.length)
        err(8);
      return s;
    }
  }

  // src/render/site/browser/read-model.ts
  var blocksOf = (name) => [
    ...document.querySelectorAll(`[data-block="${name}"]`)
  ];
  var scratch = new Uint8Array();
  function unpack(block) {
    const binary = atob(block?.textContent ?? "");
    const size = Number(block?.dataset.bytes);
    if (scratch.length < size + binary.length) scratch = new Uint8Array(2 * (size + binary.length));
    const packed = scratch.subarray(size, size + binary.length);
    for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
    return JSON.parse(strFromU8(inflateSync(packed, { out: scratch.subarray(0, size) })));
  }
  function readModel() {
    const details = blocksOf("details");
    const words = once(() => blocksOf("words").flatMap((block) => unpack(block)));
    return {
      ...unpack(blocksOf("head")[0]),
      findings: blocksOf("rows").flatMap((block) => unpack(block)),
      detailsOf: ({ rank }) => {
        const near = unpack(details[Math.floor(rank / BLOCK_SIZES.details)]);
        return near[rank % BLOCK_SIZES.details];
      },
      wordsOf: ({ rank }) => words()[rank] ?? ""
    };
  }

  // src/render/site/browser/main.ts
  var FIELDS = ["q", ...CHOICES].map((name) => [name, byId(name)]);
  var RETRY_MS = 1e3;
  var model = readModel();
  var shown = select(model, viewAt(location, model), true);
  function draw(view) {
    shown = select(model, view, true);
    for (const [name, field] of FIELDS) if (field.value !== view[name]) field.value = view[name];
    fill("tiles", tilesView(shown));
    fill("tabs", tabsView(shown));
    fill("lists", listsView(shown));
    fill("outcome", outcomeOf(shown));
    fill("tools", toolsView(shown, byId("lists").querySelector("details") !== null));
    fill("coverage", coverageChart(shown));
    fill("weeks", weeksChart(shown));
    highlight(byId("lists"), shown.terms);
    markPicked();
  }
  function saveAddress(how) {
    try {
      history[how](null, "", location.pathname + addressOf(shown.view).replace(/^\?$/, ""));
    } catch {
      setTimeout(saveAddress, RETRY_MS, "replaceState");
    }
  }
  var isTyping = false;
  function go(view, byKey = false) {
    const isSameStep = byKey && isTyping || addressOf(view) === addressOf(shown.view);
    isTyping = byKey;
    draw(view);
    saveAddress(isSameStep ? "replaceState" : "pushState");
  }
  function follow(link) {
    const view = viewAt({ search: link.getAttribute("href") ?? "", hash: "" }, model);
    const group = link.closest(".group");
    const position = view.more > shown.view.more ? group?.querySelectorAll(".entry").length : void 0;
    go(view);
    const firstNew = group && byId("lists").querySelectorAll(`#${group.id} .entry`)[position ?? -1];
    const successor = firstNew ?? document.getElementById(link.id);
    (successor ?? byId("lists")).focus({ preventScroll: !firstNew });
    if (!successor && byId("tabs").getBoundingClientRect().top < 0) byId("tabs").scrollIntoView();
  }
  function drawAddress() {
    isTyping = false;
    draw(viewAt(location, model));
    if (location.hash.startsWith("#finding-")) saveAddress("replaceState");
  }
  addEventListener("popstate", () => {
    if (addressOf(viewAt(location, model)) !== addressOf(shown.view)) drawAddress();
  });
  for (const [name, field] of FIELDS) {
    field.addEventListener("input", () => go(changed(shown.view, { [name]: field.value }), name === "q"));
  }
  addEventListener("click", (event) => {
    const link = closest(event.target, 'a[href^="?"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    follow(link);
  });
  byId("lists").addEventListener(
    "toggle",
    ({ target: fold }) => {
      if (!(fold instanceof HTMLDetailsElement) || fold.childElementCount > 1) return;
      const claim = shown.claims.find((each) => each.claim.id === fold.dataset.claim);
      append(fold, claim && findingsUnder(claim, shown));
      highlight(fold, shown.terms);
      markPicked();
    },
    { capture: true }
  );
  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.target === byId("q")) return;
    const isForBar = event.key.toLowerCase() === "r" && !event.altKey && !closest(event.target, "select");
    if (event.key !== "/" && !isForBar) return;
    event.preventDefault();
    byId(isForBar ? byId("copy-all").hidden ? "clear" : "copy-all" : "q").focus();
  });
  for (const control of document.querySelectorAll(".scripted")) control.removeAttribute("hidden");
  startReplyBar(model);
  drawAddress();
})();
