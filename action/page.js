"use strict";
(() => {
  // src/render/site/view/labels.ts
  var STANDING_LISTS = ["disputed", "changed", "ready", "weak", "open"];
  var OVERVIEW_LISTS = ["waiting", ...STANDING_LISTS, "former", "other"];
  var LIST_WORDS = {
    waiting: {
      label: "Waiting for a decision",
      meaning: "Contradictions first, then corrections, then the best of the rest."
    },
    disputed: { label: "Disputed", meaning: "A source says otherwise, and no better one agrees." },
    changed: { label: "Changed later", meaning: "A source says otherwise of a version after the manual's." },
    ready: { label: "Ready to cite", meaning: "A good source agrees, or enough independent authors do." },
    weak: { label: "Weak support", meaning: "Some support, but not enough to cite." },
    open: {
      label: "No evidence yet",
      meaning: "Nothing counts for or against these. Those with a finding to look at come first."
    },
    former: {
      label: "Former claims",
      meaning: "Since cited, changed or removed, or no longer on a watched issue. Each is shown as it read then."
    },
    other: { label: "Other findings", meaning: "They bear on no claim, and no longer wait for a decision." },
    findings: { label: "All findings", meaning: "The newest first." }
  };
  var FIGURES = new Intl.NumberFormat("en");
  function figure(count) {
    return FIGURES.format(count);
  }

  // src/render/site/view/model.ts
  var KINDS = ["contradicts", "changed", "supports", "related", "possible", "triage"];
  var CHOICES = ["category", "chapter", "source", "authority"];
  function labelOf({ choices }, choice, value) {
    return choices[choice].find(([known2]) => known2 === value)?.[1] ?? value;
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
      view: VIEWS.find((known2) => known2 === list) ?? "",
      q: given("q"),
      week: /^\d{4}-\d\d-\d\d$/.test(given("week")) ? given("week") : "",
      more: /^\d{1,3}$/.test(given("more")) ? Number(given("more")) : 0,
      fold: ["open", "shut"].find((known2) => known2 === given("fold")) ?? ""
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

  // src/render/site/view/search.ts
  var UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
  var WORD = new RegExp(
    String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’](?!s\b)(?=\p{L})|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d))))+`,
    "giu"
  );
  var NAME = /^\(?(#\d+|[^"]+\.mdx?)(?::\d+)?\W*$/i;
  var SHORTEST_WITH_PLURAL = 4;
  var MOST_TERMS = 30;
  function folded(word) {
    const lower = word.toLowerCase();
    const plain = /^[a-z\d]+$/.test(lower) ? lower : lower.normalize("NFKD").replace(/[\p{M},'’]/gu, "");
    return plain.length > SHORTEST_WITH_PLURAL && /[^s]s$/.test(plain) ? plain.slice(0, -1) : plain;
  }
  function spaced(texts) {
    return ["", ...(texts.join(" ").match(WORD) ?? []).map(folded), ""].join(" ");
  }
  function wordsIn(row) {
    if ("verdict" in row) {
      const { id, otherIds = [], verdict, post, statement, conflict, notes, copies = [] } = row;
      return spaced([
        ...[id, ...otherIds, verdict, statement?.text, conflict?.manual, conflict?.post],
        ...[post?.quote, post?.author.label, post?.day, post?.title.label, post?.board],
        ...notes.map(({ label }) => label),
        ...copies.flatMap((copy2) => [copy2.id, copy2.credit.label])
      ]);
    }
    const page = row.place?.label.replace(/:\d+$/, "").toLowerCase() ?? "";
    if (!("text" in row)) return `${spaced([row.heading])}${page} `;
    const issues = row.issues.map(({ label }) => label);
    return `${spaced([row.id, row.text, row.heading, ...issues])}${[page, ...issues].join(" ")} `;
  }
  var known = /* @__PURE__ */ new WeakMap();
  function holds(row, term) {
    const words = known.get(row) ?? wordsIn(row);
    known.set(row, words);
    return words.includes(term);
  }
  function termsOf(query, { claims, sections, findings }) {
    const isFound = (term) => [claims, sections, findings].some((rows) => rows.some((row) => holds(row, term)));
    const typed = query.replace(/[“”„]/g, '"').match(/"[^"]+"|[^\s"]+/g) ?? [];
    return typed.slice(0, MOST_TERMS).flatMap((piece) => {
      const name = NAME.exec(piece)?.[1];
      if (name) return ` ${name.slice(name.lastIndexOf("/") + 1).toLowerCase()} `;
      const whole = spaced([piece]);
      if (whole.trim() === "") return [];
      return piece.startsWith('"') || !piece.endsWith("*") && isFound(whole) ? whole : whole.trimEnd();
    });
  }
  function hitsIn(text, terms) {
    const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
      word: folded(word),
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
    return (!category || row.categories.includes(category)) && (!source || row.source === source || (row.copies ?? []).some((copy2) => copy2.source === source)) && (!authority || row.authority === authority) && (!week || row.week === week);
  }
  function claimsIn(model2, view, terms) {
    const needsFinding = Boolean(view.category || view.source || view.authority || view.week);
    return model2.claims.flatMap((claim) => {
      if (view.chapter && claim.chapter !== view.chapter) return [];
      const unmet = terms.filter((term) => !holds(claim, term));
      const findings = rowsAt(model2.findings, claim.findings).filter(
        (row) => passes(row, view) && unmet.every((term) => holds(row, term))
      );
      return findings.length > 0 || !needsFinding && unmet.length === 0 ? { claim, findings } : [];
    });
  }
  function findingsIn(model2, view, terms) {
    return model2.findings.filter((row) => {
      if (!passes(row, view)) return false;
      const subjects2 = [model2.claims[row.claim ?? -1], model2.sections[row.section ?? -1]];
      return (!view.chapter || subjects2.some((subject) => subject?.chapter === view.chapter)) && terms.every((term) => holds(row, term) || subjects2.some((subject) => subject && holds(subject, term)));
    });
  }
  function select(model2, view, isLive) {
    const terms = termsOf(view.q, model2);
    return {
      model: model2,
      view,
      terms,
      isLive,
      claims: claimsIn(model2, view, terms),
      findings: findingsIn(model2, view, terms)
    };
  }
  function membersOf({ claims, findings }, list) {
    switch (list) {
      case "waiting":
        return findings.filter(({ waits }) => waits);
      case "other":
        return findings.filter(({ waits, claim }) => !waits && claim === void 0);
      case "findings":
        return findings.toSorted((one, other) => Date.parse(other.foundOn) - Date.parse(one.foundOn));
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
      const count = tag("b", {}, figure(membersOf(selection, list).length));
      return linkTo(list, selection, count, " ", tag("span", {}, LIST_WORDS[list].label));
    });
  }
  function tabsView(selection) {
    const count = ({ length }) => tag("span", { class: "count" }, figure(length));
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
    return tag(
      "ul",
      { class: "legend" },
      keys.map(([style, label]) => tag("li", { class: style }, label))
    );
  }
  function mark(href, title, shapes) {
    return tag("a", { href, tabindex: -1 }, tag("title", {}, title), shapes);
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
        const x = percent(sumOf(parts.slice(0, index)) / longest);
        const bar = emptyTag("rect", { class: list, x, width: percent(count / longest), height: "100%" });
        return mark(hrefTo(selection, { view: list, chapter }), words, bar);
      });
      const spoken = parts.map(({ words }) => words).join(", ");
      const link = {
        href: hrefTo(selection, { view: "claims", chapter }),
        "aria-current": view.chapter === chapter && "true"
      };
      const covered = sumOf(parts.filter(({ list }) => list !== "open"));
      return tag(
        "tr",
        {},
        tag("th", { scope: "row" }, tag("a", link, title)),
        tag("td", {}, tag("svg", { role: "img", "aria-label": spoken }, bars)),
        tag("td", {}, tag("b", {}, covered), ` of ${sumOf(parts)}`)
      );
    });
    const columns2 = ["Chapter", "Claims by standing", "With evidence"].map(
      (name) => tag("th", { scope: "col" }, name)
    );
    return [
      legend(STANDING_LISTS.map((list) => [list, LIST_WORDS[list].label])),
      tag("table", { class: "coverage" }, tag("thead", {}, tag("tr", {}, columns2)), tag("tbody", {}, body))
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
  function credit({ post, source, authority, foundOn, notes }, model2) {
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
  function copyButton(label, text, hint, finding) {
    const attributes = { "data-copy": text, "data-for": finding, "aria-label": `Copy ${text}`, title: hint };
    return tag("button", { type: "button", ...attributes }, label);
  }
  function commandButton(verb, { id, otherIds = [] }, { settlesByReply }) {
    if (!settlesByReply && (verb === "cite" || verb === "fix")) {
      const command = `aurora-monitor ${verb}`;
      return copyButton(command, `${command} ${id}`, `${VERB_HINTS[verb]}, in a checkout`);
    }
    const label = [tag("span", {}, "/monitor "), verb];
    const ids = ON_EVERY_ISSUE.includes(verb) ? [id, ...otherIds].join(" ") : id;
    return copyButton(label, `/monitor ${verb} ${ids}${verb === "route" ? " #" : ""}`, VERB_HINTS[verb], id);
  }
  function actions(row, model2, isLive) {
    const { id, otherIds = [], verbs, told } = row;
    const label = (text, each) => {
      const labelled = [tag("span", {}, `${text} `), tag("code", {}, each)];
      return isLive ? copyButton(labelled, each, "Copy the id") : labelled;
    };
    const ids = [label("ID", id), ...otherIds.map((other) => label("Also ID", other))];
    const commands = isLive && verbs.map((verb) => commandButton(verb, row, model2));
    const reply = tag("span", { class: "reply" }, "Reply on its ", joined(" or ", told.map(anchor)));
    return tag(
      "p",
      { class: "actions" },
      isLive && "Copy",
      joined(" ", ids),
      commands,
      " ",
      told.length > 0 && reply
    );
  }
  function subjects(row, model2, isUnderClaim) {
    const line = (name, ...content) => [
      tag("dt", {}, name),
      tag("dd", {}, content)
    ];
    const claimLine = (name, claim) => {
      const standing = tag("span", { class: `badge ${claim.standing}` }, LIST_WORDS[claim.standing].label);
      return line(name, tag("q", { dir: "auto" }, claim.text), tag("p", {}, placeView(claim), " ", standing));
    };
    const { statement } = row;
    const lines = [
      ...statement ? [line("Manual", tag("q", { dir: "auto" }, statement.text), " ", fileView(statement.place))] : [],
      ...rowsAt(model2.sections, [row.section]).map((section) => line("Section", placeView(section))),
      ...rowsAt(model2.claims, isUnderClaim ? [] : [row.claim]).map((claim) => claimLine("Claim", claim)),
      ...rowsAt(model2.claims, row.otherClaims).map((claim) => claimLine("Or claim", claim))
    ];
    return lines.length > 0 && tag("dl", { class: "subjects" }, lines);
  }
  function findingView(row, model2, { isLive, isUnderClaim }) {
    const { post, conflict, confidence, unquoted = [], copies = [] } = row;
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
      subjects(row, model2, isUnderClaim),
      actions(row, model2, isLive)
    ]);
  }

  // src/render/site/view/list-view.ts
  var IN_OVERVIEW = 5;
  var FINDINGS_AT_ONCE = 50;
  var CLAIMS_AT_ONCE = 500;
  var FINDINGS_UNDER_CLAIM = 5;
  var UNFOLD_UP_TO = 20;
  var TALLY_WORDS = {
    contradicts: "against",
    changed: "on a later change",
    supports: "in support",
    related: "with no clear side",
    possible: "of low confidence",
    triage: "for triage"
  };
  function rest(label, href, { isLive }, count) {
    const content = isLive ? tag("a", { href }, label) : `${figure(count)} more need JavaScript.`;
    return tag("p", { class: "more" }, content);
  }
  function findingsUnder({ claim, findings }, selection) {
    const { model: model2, view, isLive } = selection;
    const item = (row) => tag(
      "li",
      { id: `finding-${row.id}`, class: `finding ${row.kind}` },
      findingView(row, model2, { isLive, isUnderClaim: true })
    );
    const left = findings.length - FINDINGS_UNDER_CLAIM;
    const all = hrefTo(selection, { view: "findings", q: `${view.q} ${claim.id}`.trim() });
    return [
      tag("ul", {}, joined("\n", findings.slice(0, FINDINGS_UNDER_CLAIM).map(item))),
      left > 0 && rest(`Show all ${figure(findings.length)} findings`, all, selection, left)
    ];
  }
  function tallyOf({ claim, findings }) {
    const tallies = KINDS.map((kind) => ({ kind, count: findings.filter((row) => row.kind === kind).length })).filter(({ count }) => count > 0).map(
      ({ kind, count }, index) => `${index === 0 ? counted(count, "finding") : count} ${TALLY_WORDS[kind]}`
    );
    const hidden = claim.findings.length - findings.length;
    return `${tallies.join(", ")}${hidden > 0 ? ` (${hidden} more outside the filters)` : ""}`;
  }
  function claimCard(shown2, isOpen, selection) {
    const { claim, findings } = shown2;
    const standing = tag("span", { class: `badge ${claim.standing}` }, claim.standing);
    return tag(
      "article",
      { id: `claim-${claim.id}`, class: `entry ${claim.standing}`, tabindex: -1 },
      tag("p", { class: "claim", dir: "auto" }, claim.text),
      tag("p", { class: "place" }, placeView(claim)),
      claim.reason && tag("p", { class: "reason" }, standing, " ", claim.reason),
      findings.length > 0 && tag(
        "details",
        { open: isOpen, "data-claim": claim.id },
        tag("summary", {}, tallyOf(shown2)),
        // The script fills a fold when it is opened.
        (isOpen || !selection.isLive) && findingsUnder(shown2, selection)
      )
    );
  }
  function findingCard(row, { model: model2, view, isLive }) {
    const id = view.view === "" && row.claim !== void 0 ? void 0 : `finding-${row.id}`;
    return tag(
      "article",
      { id, class: `entry finding ${row.kind}`, tabindex: -1 },
      findingView(row, model2, { isLive, isUnderClaim: false })
    );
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
    const isGlance = isLive && view.view === "" && !isFiltered(view);
    const atOnce = "verdict" in first ? FINDINGS_AT_ONCE : CLAIMS_AT_ONCE;
    const most = isGlance ? IN_OVERVIEW : atOnce * (view.more + 1);
    const cards = members.slice(0, most).map(
      (member, position) => "verdict" in member ? findingCard(member, selection) : claimCard(member, isUnfolded(list, position, selection), selection)
    );
    const left = members.length - most;
    const [label, changes] = isGlance ? [`Show all ${figure(members.length)}`, { view: list }] : [
      `Show ${figure(Math.min(left, atOnce))} more of ${figure(members.length)}`,
      { ...view, more: view.more + 1 }
    ];
    return tag(
      "section",
      { id: list, class: `group ${list}` },
      tag("h2", {}, LIST_WORDS[list].label, " ", tag("span", { class: "count" }, figure(members.length))),
      tag("p", { class: "hint" }, LIST_WORDS[list].meaning),
      joined("\n", cards),
      left > 0 && rest(label, hrefTo(selection, changes), selection, left)
    );
  }
  function nothingView(selection) {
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
    const { view } = selection.view;
    const lists = view === "" ? OVERVIEW_LISTS : view === "claims" ? STANDING_LISTS : [view];
    const drawn = lists.map((list) => listView(list, selection));
    return drawn.some(Boolean) ? joined("\n", drawn) : nothingView(selection);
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
  var FEWEST_WEEKS = 8;
  var MOST_WEEKS = 52;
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
    const length = Math.min(MOST_WEEKS, Math.max(FEWEST_WEEKS, daysBetween(first, present) / 7 + 1));
    return Array.from({ length }, (_, index) => {
      const sunday = dayOf(addDays(present, (index + 1 - length) * 7));
      const found = findings.filter(({ week }) => week === sunday);
      const counts = SERIES.map(({ kinds }) => found.filter(({ kind }) => kinds.includes(kind)).length);
      return { sunday, counts, total: found.length };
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
      return mark(hrefOf(sunday), `Week to ${sunday}: ${counted(total, "finding")}`, [
        bars,
        total > ceiling && emptyTag("rect", { class: "cut", ...across, y: TOP + 12, height: 5 }),
        (weeks.length <= 12 || labelled.includes(week)) && tag("text", label, figure(total))
      ]);
    });
  }
  function weeksTable(weeks, hrefOf) {
    const head = ["Week to", ...SERIES.map(({ label }) => label)].map(
      (name) => tag("th", { scope: "col" }, name)
    );
    const rows = weeks.toReversed().map(
      ({ sunday, counts }) => tag(
        "tr",
        {},
        tag("th", { scope: "row" }, tag("a", { href: hrefOf(sunday) }, sunday)),
        counts.map((count) => tag("td", {}, figure(count)))
      )
    );
    return tag("table", { class: "figures" }, tag("thead", {}, tag("tr", {}, head)), tag("tbody", {}, rows));
  }
  function weeksChart(selection) {
    const { model: model2, view, terms } = selection;
    if (model2.findings.length === 0) return tag("p", { class: "hint" }, "Nothing has been found yet.");
    const findings = findingsIn(model2, { ...view, week: "" }, terms);
    const weeks = weeksOf(findings, model2.week);
    const hrefOf = (week) => hrefTo(selection, { view: "findings", week });
    const drawn = weeks.reduce((sum, { total }) => sum + total, 0);
    const spoken = `${counted(drawn, "finding")} in ${weeks.length} weeks. The table below has the figures.`;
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
      drawn < findings.length && tag("p", { class: "hint" }, `And ${figure(findings.length - drawn)} in other weeks.`),
      tag("details", {}, tag("summary", {}, "The figures"), weeksTable(weeks, hrefOf))
    ];
  }

  // src/render/site/browser/dom.ts
  var SEARCHED = ".claim, .place, .verdict, blockquote, .credit, dd, .actions code";
  function byId(id) {
    const element = document.getElementById(id);
    if (!element) throw new Error(`The page has no #${id}.`);
    return element;
  }
  function fieldOf(id) {
    const element = byId(id);
    if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) return element;
    throw new Error(`#${id} is no field.`);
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
        const mark2 = document.createElement("mark");
        const hit = text.splitText(start);
        hit.replaceWith(mark2);
        mark2.append(hit);
      }
    }
  }

  // src/render/site/browser/copy.ts
  var picked = /* @__PURE__ */ new Map();
  function markPicked() {
    for (const button of document.querySelectorAll("[data-for]")) {
      button.classList.toggle("picked", picked.get(button.dataset.for ?? "") === button.dataset.copy);
    }
  }
  async function copy(text) {
    const all = [...picked.values()].join("\n");
    byId("tray").hidden = false;
    byId("copy-all").hidden = picked.size < 2;
    byId("copy-all").dataset.copy = all;
    byId("copy-all").textContent = `Copy all ${picked.size} commands`;
    try {
      await navigator.clipboard.writeText(text);
      const what = text.includes("\n") ? counted(picked.size, "command") : tag("code", {}, text);
      fill("copied", ["Copied ", what, text.endsWith("#") && ". Add the issue's number."]);
    } catch {
      fill("copied", ["Copy this by hand: ", tag("code", { id: "to-copy" }, text)]);
      getSelection()?.selectAllChildren(byId("to-copy"));
    }
  }
  function startCopying() {
    addEventListener("click", ({ target }) => {
      const button = closest(target, "[data-copy]");
      if (!(button instanceof HTMLElement)) return;
      const { copy: text = "", for: finding } = button.dataset;
      if (finding) picked.set(finding, text);
      markPicked();
      void copy(text);
    });
    byId("close-tray").addEventListener("click", () => {
      picked.clear();
      markPicked();
      byId("tray").hidden = true;
    });
  }

  // src/render/site/browser/main.ts
  var FIELDS = ["q", ...CHOICES];
  var RETRY_MS = 1e3;
  var model = JSON.parse(byId("model").textContent);
  byId("model").remove();
  var shown = select(model, viewAt(location, model), true);
  function draw(view) {
    shown = select(model, view, true);
    for (const name of FIELDS) if (fieldOf(name).value !== view[name]) fieldOf(name).value = view[name];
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
  function remember(how) {
    try {
      history[how](null, "", location.pathname + addressOf(shown.view).replace(/^\?$/, ""));
    } catch {
      setTimeout(remember, RETRY_MS, "replaceState");
    }
  }
  var isTyping = false;
  function go(view, byKey = false) {
    const isSameStep = byKey && isTyping || addressOf(view) === addressOf(shown.view);
    isTyping = byKey;
    draw(view);
    remember(isSameStep ? "replaceState" : "pushState");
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
    if (location.hash.startsWith("#finding-")) remember("replaceState");
  }
  addEventListener("popstate", () => {
    if (addressOf(viewAt(location, model)) !== addressOf(shown.view)) drawAddress();
  });
  for (const name of FIELDS) {
    const field = fieldOf(name);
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
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === byId("q")) return;
    event.preventDefault();
    byId("q").focus();
  });
  for (const control of document.querySelectorAll(".scripted")) control.removeAttribute("hidden");
  startCopying();
  drawAddress();
})();
