/** Search and filters. It only hides and unfolds what the page already holds, and never writes markup. */
export const SCRIPT = String.raw`
'use strict';
const UNFOLD_UP_TO = 20;
const byId = (id) => document.getElementById(id);
const all = (within, selector) => [...within.querySelectorAll(selector)];
const plain = (text) =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'").replace(/[“”]/g, '"').toLowerCase();
const counted = (count, one, many) => count.toLocaleString('en') + ' ' + (count === 1 ? one : many);

const texts = new Map();
function textOf(element) {
  if (!texts.has(element)) texts.set(element, plain(element.textContent));
  return texts.get(element);
}

// Words and "quoted phrases". An issue's number must be whole: #12 is not #123.
function testsOf(query) {
  return (plain(query).match(/"[^"]+"|[^\s"]+/g) ?? []).map((typed) => {
    const term = typed.replaceAll('"', '');
    const issue = /^#\d+$/.test(term) && new RegExp(term + '(?!\\d)');
    return (element) => (issue ? issue.test(textOf(element)) : textOf(element).includes(term));
  });
}

function start(form) {
  const fields = all(form, '[name]');
  const groups = all(document, '.group').map((group) => ({
    group,
    cards: all(group, '.entry').map((card) => {
      const details = card.querySelector('details');
      const own = all(card, '.claim, .place');
      return { card, own, details, startsOpen: details?.open, findings: all(card, '.finding') };
    }),
  }));
  const shownFolds = () => all(document, '.entry:not([hidden]) details');
  const nameUnfold = () => {
    const folds = shownFolds();
    byId('unfold').hidden = folds.length === 0;
    byId('unfold').textContent = folds.every((fold) => fold.open) ? 'Fold all' : 'Unfold all';
  };

  function apply() {
    const { q, status, chapter, source, authority } = Object.fromEntries(new FormData(form));
    const tests = testsOf(q);
    const shown = [];
    let findingsShown = 0;
    for (const { group, cards } of groups) {
      const before = shown.length;
      for (const entry of cards) {
        const inScope = (!status || group.id === status) && (!chapter || entry.card.dataset.chapter === chapter);
        const unmet = tests.filter((test) => !entry.own.some(test));
        let count = 0;
        for (const finding of inScope ? entry.findings : []) {
          const fits =
            (!source || finding.dataset.source.split(' ').includes(source)) &&
            (!authority || finding.dataset.authority === authority) &&
            unmet.every((test) => test(finding));
          finding.toggleAttribute('hidden', !fits);
          if (fits) count++;
        }
        const fits = inScope && (count > 0 || (!source && !authority && unmet.length === 0));
        entry.card.toggleAttribute('hidden', !fits);
        if (!fits) continue;
        shown.push(entry);
        findingsShown += count;
        const note = count < entry.findings.length ? ' (' + count + ' shown)' : '';
        entry.details?.firstChild.setAttribute('data-note', note);
      }
      group.hidden = shown.length === before;
      group.querySelector('.count').textContent = (shown.length - before).toLocaleString('en');
    }
    const isFiltered = fields.some((field) => field.value.trim() !== '');
    for (const { details, startsOpen } of shown) {
      details?.toggleAttribute('open', startsOpen || (isFiltered && shown.length <= UNFOLD_UP_TO));
    }
    byId('nothing').hidden = shown.length > 0;
    byId('clear').hidden = !isFiltered;
    byId('shown').textContent =
      counted(shown.length, 'entry', 'entries') + ' with ' + counted(findingsShown, 'finding', 'findings');
    nameUnfold();
  }

  // The address keeps the filters, so that a view can be shared. Safari limits how often it may change.
  let remembering;
  function update() {
    apply();
    clearTimeout(remembering);
    remembering = setTimeout(() => {
      const chosen = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
      history.replaceState(null, '', location.pathname + (String(chosen) && '?' + chosen));
    }, 300);
  }

  function choose(values) {
    for (const field of fields) {
      field.value = values.get(field.name) ?? '';
      if (field.selectedIndex < 0) field.value = '';
    }
  }

  function reveal() {
    const target = byId(location.hash.slice(1));
    if (!target?.closest('.group')) return;
    if (target.closest('[hidden]')) {
      choose(new Map());
      apply();
    }
    target.closest('.entry')?.querySelector('details')?.toggleAttribute('open', true);
    target.scrollIntoView();
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  byId('clear').addEventListener('click', () => {
    choose(new Map());
    update();
    byId('search').focus();
  });
  byId('unfold').addEventListener('click', () => {
    const open = byId('unfold').textContent === 'Unfold all';
    for (const fold of shownFolds()) fold.open = open;
    nameUnfold();
  });
  for (const link of all(document, '[data-filter]')) {
    link.addEventListener('click', () => {
      choose(new Map([['chapter', link.dataset.filter]]));
      update();
    });
  }
  addEventListener('hashchange', reveal);
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === byId('search')) return;
    event.preventDefault();
    byId('search').focus();
  });

  form.hidden = false;
  choose(new URLSearchParams(location.search));
  apply();
  reveal();
}

if (byId('filters')) start(byId('filters'));
`;
