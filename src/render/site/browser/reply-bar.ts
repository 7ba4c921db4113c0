// A click copies an id or a command. The bar gathers the commands, so that one reply can give them all.
import { counted } from '../../../base/words';
import { commandOf, isInReply } from '../view/finding-view';
import { anchor, type Content, tag } from '../view/markup';
import { type FullRow, inFull, type PageModel, type Verb } from '../view/model';
import { byId, closest, fill } from './dom';

/** Several reports can share one origin, so each stores its picks under its own folder. */
const STORAGE_KEY = `aurora-monitor picks ${location.pathname.replace(/index\.html$/, '')}`;

/** The picks are kept by the finding's id, because a later pick replaces an earlier one. */
const picks = new Map<string, { verb: Verb; row: FullRow; command: string }>();

export function markPicked(): void {
  for (const button of document.querySelectorAll<HTMLElement>('#lists [data-for]'))
    button.ariaPressed = String(picks.get(button.dataset.for ?? '')?.verb === button.dataset.verb);
}

/** Adds a pick, unless the page no longer offers it, as after a run has carried it out. */
function addPick(id: string, name: string | undefined, model: PageModel): void {
  const hits = model.findings.filter((row) => model.wordsOf(row).includes(` ${id} `));
  const row = hits.map((hit) => inFull(hit, model)).find((hit) => hit.id === id);
  const verb = row?.verbs.find((offered) => offered === name);
  if (row && verb) picks.set(id, { verb, row, command: commandOf(verb, row, model) });
}

function drawBar(model: PageModel): void {
  const all = [...picks.values()];
  const reply = all.filter(({ verb }) => isInReply(verb, model));
  const group = (heading: Content, members: typeof all): Content => {
    const items = members.map(({ row, verb, command }) => {
      const undo = { 'data-for': row.id, 'data-verb': verb, 'aria-label': `Take back ${command}` };
      return tag('li', {}, tag('code', {}, command), tag('button', undo, '×'));
    });
    return items.length > 0 && [tag('p', { class: 'hint' }, heading), tag('ul', {}, items)];
  };
  // Any digest or comment takes commands for every finding, so the whole reply goes to the newest digest.
  const links = reply
    .toSorted((one, other) => other.row.foundOn.localeCompare(one.row.foundOn))
    .flatMap(({ row }) => row.postedAt);
  const target = links.find(({ label }) => label === 'digest') ?? links[0];
  const inCheckout = all.filter((pick) => !reply.includes(pick));
  fill('picks', [
    group(['Paste this as a reply on ', target ? ['the ', anchor(target)] : 'any digest', ':'], reply),
    group('Run this in a checkout:', inCheckout),
  ]);
  byId('copy-all').hidden = reply.length === 0;
  byId('copy-all').dataset.copy = reply.map(({ command }) => command).join('\n');
  byId('copy-all').textContent = reply.length > 1 ? `Copy all ${reply.length} commands` : 'Copy the reply';
  byId('bar').hidden = all.length === 0;
  markPicked();
}

function loadPicks(model: PageModel): void {
  try {
    const stored = new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? '');
    picks.clear();
    for (const [id, verb] of stored) addPick(id, verb, model);
  } catch {
    // A browser may forbid storage. The picks then last until the page is left.
  }
  drawBar(model);
}

function savePicks(model: PageModel): void {
  fill('copied', '');
  drawBar(model);
  try {
    localStorage.setItem(STORAGE_KEY, [...picks].map(([id, { verb }]) => `${id}=${verb}`).join('&'));
  } catch {
    // See `loadPicks`.
  }
}

async function copy(text: string): Promise<void> {
  byId('bar').hidden = false;
  try {
    await navigator.clipboard.writeText(text);
    const what = text.includes('\n') ? counted(text.split('\n').length, 'command') : tag('code', {}, text);
    fill('copied', ['Copied ', what, /#$/m.test(text) && ". Add the issue's number to route."]);
  } catch {
    // A page that is served over plain http has no clipboard.
    fill('copied', ['Copy this by hand: ', tag('code', { id: 'to-copy' }, text)]);
    getSelection()?.selectAllChildren(byId('to-copy'));
  }
}

export function startReplyBar(model: PageModel): void {
  addEventListener('click', ({ target }) => {
    const button = closest(target, 'button');
    if (!(button instanceof HTMLElement)) return;
    const { copy: text, for: id = '', verb } = button.dataset;
    const isTakenBack = verb !== undefined && picks.get(id)?.verb === verb;
    if (button.id === 'clear') picks.clear();
    else if (isTakenBack) picks.delete(id);
    else if (verb) addPick(id, verb, model);
    if (verb ?? button.id === 'clear') savePicks(model);
    if (text && !isTakenBack) void copy(text);
    // A button of the bar may just have been removed or hidden, and the focus must not be lost with it.
    if (!button.offsetParent) byId(picks.size > 0 ? 'bar' : 'lists').focus({ preventScroll: true });
  });
  // Another tab may change the picks, also while this page waits in the browser's history.
  for (const event of ['pageshow', 'storage']) addEventListener(event, () => loadPicks(model));
}
