// Some feeds send BBCode as their author typed it, and a forum shows the tags that it does not know as text.

/** The HTML element for each BBCode tag. */
const ELEMENTS = new Map([
  ...'h1 h2 h3 h4 h5 h6 p ul ol li table tr th td sub sup'.split(' ').map((tag) => [tag, tag] as const),
  ...'b i u color size font spoiler noparse nobbc highlight tt c email'
    .split(' ')
    .map((tag) => [tag, 'span'] as const),
  ...'center left right indent expand details hr'.split(' ').map((tag) => [tag, 'div'] as const),
  ...Object.entries({ list: 'ul', olist: 'ol', code: 'pre', url: 'a', iurl: 'a', dynamiclink: 'a' }),
]);

/** What these tags enclose is struck out, quoted from someone else, or the address of a picture or video. */
const DROPPED = new Set('s strike del strikethrough quote img video youtube previewyoutube'.split(' '));

/** The tags that need no closing tag. */
const SINGLE = new Map(Object.entries({ '[*]': '<li>', '[/*]': '</li>', '[hr]': '<hr>', '[br]': '<br>' }));

/** Matches code in HTML, where brackets are meant literally, an HTML tag, or a BBCode tag. */
const MARKUP =
  /(<(?:pre|code)\b[^]*?(?:<\/(?:pre|code)>|$)|<[^<>]*>|\[\/?(?:\*|[a-z]\w{0,15})(?:[= ][^[\]]{0,2000})?\])/i;

/** Matches the line breaks between a table's cells, which would split its rows. */
const BETWEEN_CELLS = /(?<=\[(?:tr|\/t[hd])\])(?:\s|<br ?\/?>)+/gi;

/** Returns the names of the tags that have a partner, by index. The "[i]" of "cost[i]" has none. */
function pairTags(parts: readonly string[]): Map<number, string> {
  const paired = new Map<number, string>();
  const open = new Map<string, number[]>();
  parts.forEach((part, index) => {
    const name = /^\[\/?(\w+)/.exec(part)?.[1]?.toLowerCase() ?? '';
    if (index % 2 === 0 || !(ELEMENTS.has(name) || DROPPED.has(name))) return;
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (!part.startsWith('[/')) starts.push(index);
    else if (starts.length > 0) paired.set(starts.pop() ?? 0, name).set(index, name);
  });
  return paired;
}

/** Renders the BBCode in some HTML. HTML with no pair of BBCode tags is returned as it is. */
export function renderBbcode(html: string): string {
  if (!html.includes('[/')) return html;
  const parts = html.replace(BETWEEN_CELLS, '').split(MARKUP);
  const paired = pairTags(parts);
  if (paired.size === 0) return html;
  const lineBreak = /<(?:p|br|li|div)\b/i.test(html) ? '\n' : '<br>';
  let droppedDepth = 0;
  const rendered = parts.map((part, index) => {
    const name = paired.get(index) ?? '';
    const isEnd = part.startsWith('[/');
    if (DROPPED.has(name)) droppedDepth += isEnd ? -1 : 1;
    // Dropped text keeps its HTML tags, since it may begin in one paragraph and end in another.
    if (droppedDepth > 0 || DROPPED.has(name)) return /^<[^<>]*>$/.test(part) ? part : '';
    const element = ELEMENTS.get(name);
    if (!element)
      return SINGLE.get(part.toLowerCase()) ?? (index % 2 ? part : part.replaceAll('\n', lineBreak));
    const link = /https?:\/\/[^\s"'<\]]+/.exec(part.replaceAll('&quot;', '"'))?.[0];
    return isEnd ? `</${element}>` : `<${element}${link ? ` href="${link}"` : ''}>`;
  });
  return rendered.join('');
}
