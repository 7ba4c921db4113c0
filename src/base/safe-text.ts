// All outside text passes through this file before it is posted on GitHub.

const BREAK = '\u200b';
const MAX_URL_LENGTH = 1000;
const LONGEST_WORD = 25;

/** Puts text on one line, and removes control and direction-changing characters. */
export function oneLine(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Cuts text to a number of characters, between words where it can, and shows that it did. */
export function shorten(text: string, most: number): string {
  const characters = Array.from(text);
  if (characters.length <= most) return text;
  const space = characters.lastIndexOf(' ', most - 1);
  return `${characters.slice(0, space > most - LONGEST_WORD && space > 0 ? space : most - 1).join('')}…`;
}

/** Keeps text from mentioning anyone, referencing an issue or becoming a link. It is for places with no Markdown. */
export function inertText(text: string): string {
  return oneLine(text)
    .replace(/@(?=\S)/g, `@${BREAK}`)
    .replace(/(#|GH-)(?=\d)/gi, `$1${BREAK}`)
    .replace(/:(?=\/\/)|(?<=www)(?=\.)/gi, `$&${BREAK}`)
    .replace(/:(?=[\w+-]{1,40}:)/g, `:${BREAK}`)
    .replaceAll('##[', `##${BREAK}[`);
}

/** Escapes text so that it shows as it was written, anywhere in a line of Markdown or a table's cell. */
export function escapeText(text: string): string {
  return inertText(text)
    .replace(/[\\`*_[\]|~]/g, '\\$&')
    .replace(/[&<>]/g, (sign) => ({ '&': '&amp;', '<': '&lt;' })[sign] ?? '&gt;')
    .replaceAll('$', '<span>$</span>')
    .replace(/^[-+=#]/, '\\$&')
    .replace(/^(\d{1,9})([.)])(?= |$)/, '$1\\$2');
}

/** Returns an http or https address in a form that is safe inside a Markdown link. Any other gives undefined. */
export function safeUrl(address: string): string | undefined {
  const url = URL.parse(address);
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.href.length > MAX_URL_LENGTH)
    return undefined;
  url.username = '';
  url.password = '';
  // A direct link to an issue would leave a backlink on it.
  if (
    /^(www\.)?github\.com\.?$/.test(url.hostname) &&
    /\/(issues|pull|discussions)\/\d/i.test(url.pathname)
  ) {
    url.hostname = 'redirect.github.com';
  }
  return url.href.replace(
    /[()<>|\\`$ ]|(?<=##)\[/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Writes a Markdown link, or the label alone where the address is unsafe. */
export function link(label: string, address: string | undefined): string {
  const url = address === undefined ? undefined : safeUrl(address);
  return url ? `[${escapeText(label) || 'link'}](${url})` : escapeText(label);
}

/** Puts one line of text in a code fence that the text cannot close. */
export function codeBlock(text: string): string {
  // Hidden markers are searched for in the raw body, so a fence alone would not disarm a forged one.
  const line = oneLine(text).replace(/<(?=!--)|##(?=\[)/g, `$&${BREAK}`);
  const fence = '`'.repeat(Math.max(2, ...(line.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}text\n${line}\n${fence}`;
}
