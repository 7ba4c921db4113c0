// A click copies an id or a command. The tray gathers the commands, so that one reply can give them all.
import { counted } from '../../../base/words';
import { tag } from '../view/markup';
import { byId, closest, fill } from './dom';

/** By finding, since a later choice replaces an earlier one. */
const picked = new Map<string, string>();

export function markPicked(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-for]')) {
    button.classList.toggle('picked', picked.get(button.dataset.for ?? '') === button.dataset.copy);
  }
}

async function copy(text: string): Promise<void> {
  const all = [...picked.values()].join('\n');
  byId('tray').hidden = false;
  byId('copy-all').hidden = picked.size < 2;
  byId('copy-all').dataset.copy = all;
  byId('copy-all').textContent = `Copy all ${picked.size} commands`;
  try {
    await navigator.clipboard.writeText(text);
    const what = text.includes('\n') ? counted(picked.size, 'command') : tag('code', {}, text);
    fill('copied', ['Copied ', what, /#$/m.test(text) && ". Add the issue's number to route."]);
  } catch {
    // A page that is served over plain http has no clipboard.
    fill('copied', ['Copy this by hand: ', tag('code', { id: 'to-copy' }, text)]);
    getSelection()?.selectAllChildren(byId('to-copy'));
  }
}

export function startCopying(): void {
  addEventListener('click', ({ target }) => {
    const button = closest(target, '[data-copy]');
    if (!(button instanceof HTMLElement)) return;
    const { copy: text = '', for: finding } = button.dataset;
    if (finding) picked.set(finding, text);
    markPicked();
    void copy(text);
  });
  byId('close-tray').addEventListener('click', () => {
    picked.clear();
    markPicked();
    byId('tray').hidden = true;
  });
}
