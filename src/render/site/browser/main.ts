// This is the page's script, which is bundled into action/page.js. It draws whatever view the address names.
import { addressOf, changed, type View, viewAt } from '../view/address';
import { outcomeOf, tabsView, tilesView, toolsView } from '../view/controls';
import { coverageChart } from '../view/coverage-chart';
import { findingsUnder, listsView } from '../view/list-view';
import { CHOICES } from '../view/model';
import { select } from '../view/selection';
import { weeksChart } from '../view/weeks-chart';
import { markPicked, startReplyBar } from './reply-bar';
import { append, byId, closest, fill, highlight } from './dom';
import { readModel } from './read-model';

const FIELDS = (['q', ...CHOICES] as const).map((name) => [name, byId(name) as HTMLInputElement] as const);
const RETRY_MS = 1000;

const model = readModel();
let shown = select(model, viewAt(location, model), true);

function draw(view: View): void {
  shown = select(model, view, true);
  for (const [name, field] of FIELDS) if (field.value !== view[name]) field.value = view[name];
  fill('tiles', tilesView(shown));
  fill('tabs', tabsView(shown));
  fill('lists', listsView(shown));
  fill('outcome', outcomeOf(shown));
  fill('tools', toolsView(shown, byId('lists').querySelector('details') !== null));
  fill('coverage', coverageChart(shown));
  fill('weeks', weeksChart(shown));
  highlight(byId('lists'), shown.terms);
  markPicked();
}

function saveAddress(how: 'pushState' | 'replaceState'): void {
  try {
    history[how](null, '', location.pathname + addressOf(shown.view).replace(/^\?$/, ''));
  } catch {
    // Safari limits how often the address may change.
    setTimeout(saveAddress, RETRY_MS, 'replaceState');
  }
}

/** One search is one step of the history, however many keys it takes. */
let isTyping = false;

function go(view: View, byKey = false): void {
  const isSameStep = (byKey && isTyping) || addressOf(view) === addressOf(shown.view);
  isTyping = byKey;
  draw(view);
  saveAddress(isSameStep ? 'replaceState' : 'pushState');
}

/** Drawing replaces the link that had the focus, so the focus goes to its successor or to what it brought. */
function follow(link: Element): void {
  const view = viewAt({ search: link.getAttribute('href') ?? '', hash: '' }, model);
  const group = link.closest('.group');
  const position = view.more > shown.view.more ? group?.querySelectorAll('.entry').length : undefined;
  go(view);
  const firstNew =
    group && byId('lists').querySelectorAll<HTMLElement>(`#${group.id} .entry`)[position ?? -1];
  const successor = firstNew ?? document.getElementById(link.id);
  (successor ?? byId('lists')).focus({ preventScroll: !firstNew });
  if (!successor && byId('tabs').getBoundingClientRect().top < 0) byId('tabs').scrollIntoView();
}

function drawAddress(): void {
  isTyping = false;
  draw(viewAt(location, model));
  if (location.hash.startsWith('#finding-')) saveAddress('replaceState');
}

addEventListener('popstate', () => {
  if (addressOf(viewAt(location, model)) !== addressOf(shown.view)) drawAddress();
});

for (const [name, field] of FIELDS) {
  field.addEventListener('input', () => go(changed(shown.view, { [name]: field.value }), name === 'q'));
}

addEventListener('click', (event) => {
  const link = closest(event.target, 'a[href^="?"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  follow(link);
});

byId('lists').addEventListener(
  'toggle',
  ({ target: fold }) => {
    if (!(fold instanceof HTMLDetailsElement) || fold.childElementCount > 1) return;
    const claim = shown.claims.find((each) => each.claim.id === fold.dataset.claim);
    append(fold, claim && findingsUnder(claim, shown));
    highlight(fold, shown.terms);
    markPicked();
  },
  { capture: true },
);

addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.target === byId('q')) return;
  // In a menu, a letter chooses an option.
  const isForBar = event.key.toLowerCase() === 'r' && !event.altKey && !closest(event.target, 'select');
  if (event.key !== '/' && !isForBar) return;
  event.preventDefault();
  byId(isForBar ? (byId('copy-all').hidden ? 'clear' : 'copy-all') : 'q').focus();
});

for (const control of document.querySelectorAll('.scripted')) control.removeAttribute('hidden');
startReplyBar(model);
drawAddress();
