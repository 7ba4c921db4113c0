// Feeds choose their own prefixes and letter case. Here each element gets the one name that we know it by.

/** The elements that may hold each field, in order of preference. */
export const FIELDS = {
  title: ['title', 'dc:title', 'media:title', 'itunes:title'],
  body: [
    ...['content:encoded', 'content', 'body', 'description', 'summary', 'dc:description'],
    ...['media:description', 'itunes:summary', 'itunes:subtitle'],
  ],
  author: ['dc:creator', 'author', 'dc:author', 'itunes:author'],
  published: ['published', 'pubDate', 'dc:date', 'issued', 'dc:issued', 'created', 'dc:created'],
  updated: ['updated', 'modified', 'dc:modified'],
  other: ['id', 'guid', 'link', 'category', 'source', 'media:group', 'media:content'],
} as const;

export const ENTRY_FIELDS: readonly string[] = Object.values(FIELDS).flat();
export const TEXT_FIELDS: ReadonlySet<string> = new Set([...FIELDS.title, ...FIELDS.body]);
export const ENTRIES: ReadonlySet<string> = new Set(['item', 'entry']);

const SPELLINGS = new Map(
  [...ENTRY_FIELDS, ...ENTRIES, 'rss', 'feed', 'channel', 'name'].map((name) => [name.toLowerCase(), name]),
);

const XHTML = /w3\.org\/1999\/xhtml/;

/** RSS borrows Atom's elements and bodies hold XHTML's, so the three share the empty prefix. */
const PREFIXES: readonly (readonly [RegExp, string])[] = [
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns|purl\.org\/rss\/1\.0\/?$/i, ''],
  [XHTML, ''],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content'],
  [/purl\.org\/dc\/(?:elements|terms)/i, 'dc'],
  [/search\.yahoo\.com\/mrss/i, 'media'],
  [/itunes\.com\/dtds\/podcast/i, 'itunes'],
];

/** Maps each declared prefix, or "" for the default, to its namespace's address. */
export type Namespaces = ReadonlyMap<string, string>;

/** Feeds often use these prefixes without declaring them. */
export const USUAL_NAMESPACES: Namespaces = new Map([
  ['atom', 'http://www.w3.org/2005/Atom'],
  ['a10', 'http://www.w3.org/2005/Atom'],
  ['dcterms', 'http://purl.org/dc/terms/'],
  ['xhtml', 'http://www.w3.org/1999/xhtml'],
]);

const MAX_NAMESPACES = 100;
const LONGEST_ADDRESS = 200;

export function namespacesIn(attributes: Readonly<Record<string, string>>, outer: Namespaces): Namespaces {
  const declared = Object.entries(attributes)
    .filter(([name]) => /^xmlns(?::|$)/.test(name))
    .map(([name, address]) => [name.slice('xmlns:'.length), address.slice(0, LONGEST_ADDRESS)] as const);
  const isUsable = declared.length > 0 && declared.length + outer.size <= MAX_NAMESPACES;
  return isUsable ? new Map([...outer, ...declared]) : outer;
}

export function knownName(written: string, namespaces: Namespaces): { name: string; isXhtml: boolean } {
  const colon = written.indexOf(':');
  const ownPrefix = written.slice(0, Math.max(colon, 0));
  const namespace = namespaces.get(ownPrefix) ?? '';
  const prefix = PREFIXES.find(([address]) => address.test(namespace))?.[1] ?? ownPrefix;
  const name = (prefix && `${prefix}:`) + written.slice(colon + 1);
  return { name: SPELLINGS.get(name.toLowerCase()) ?? name, isXhtml: XHTML.test(namespace) };
}
