// Invented feeds, in the shapes that real software sends.
import { expect, test } from 'vitest';
import { feed } from '../../src/sources/feed';
import { readerOf } from '../support/reading';
import { startServer } from '../support/server';

const TEXT = 'Tugs tow one hull.';
const ATOM = 'http://www.w3.org/2005/Atom';
const base64 = (text) => Buffer.from(text).toString('base64');
const body = `<description>${TEXT}</description>`;
const rss = (item, attributes = '') =>
  `<rss version="2.0" ${attributes}><channel><title>Log</title><item>${item}</item></channel></rss>`;
const atom = (entry) => `<feed xmlns="${ATOM}"><title>Log</title><entry>${entry}</entry></feed>`;

async function read(content) {
  const headers = { 'content-type': 'text/xml; charset=utf-8' };
  const { url } = await startServer((request) => ({
    headers,
    body: request.url.pathname === '/feed' ? content : '',
  }));
  return readerOf(feed, { url: `${url}/feed` }).run();
}

test.each([
  ['a media group', atom(`<media:group><media:description>${TEXT}</media:description></media:group>`)],
  [
    'media content',
    rss(`<media:content url="x"><media:description>${TEXT}</media:description></media:content>`),
  ],
  ["a podcast's summary", rss(`<itunes:summary>${TEXT}</itunes:summary>`)],
  ['a summary beside a picture', rss(`<content:encoded>&lt;img src="a.png"&gt;</content:encoded>${body}`)],
  ['a summary beside a binary', atom(`<content type="image/png">AAAA</content><summary>${TEXT}</summary>`)],
  ['base64', atom(`<summary type="text/plain" mode="base64">\n${base64(TEXT)}\n</summary>`)],
  ['an XHTML body', rss(`<body xmlns="http://www.w3.org/1999/xhtml"><p>${TEXT}</p></body>`)],
  ['escaped HTML that is called XHTML', atom(`<content type="xhtml">&lt;p&gt;${TEXT}&lt;/p&gt;</content>`)],
  ['HTML escaped twice', rss(`<description><![CDATA[&lt;p&gt;${TEXT}&lt;/p&gt;]]></description>`)],
  [
    'a prefix of its own',
    rss(`<c:encoded>${TEXT}</c:encoded>`, 'xmlns:c="http://purl.org/rss/1.0/modules/content/"'),
  ],
  ['a prefixed root', `<x:feed xmlns:x="${ATOM}"><x:entry><x:content>${TEXT}</x:content></x:entry></x:feed>`],
  ['capitals', `<RSS><Channel><Item><Description>${TEXT}</Description></Item></Channel></RSS>`],
  [
    "a server's warning first",
    `<div><b>Deprecated<br>in <i>a.php</i></div><!-- no <rss> -->${rss(`</b>${body}`)}`,
  ],
  ['an open enclosure', rss(`<enclosure url="x"><category>a${body}`)],
  ['an open title', rss(`<title>Tugs${body}`)],
  ['an open body', rss(`<description><p>${TEXT}<guid>1</guid>`)],
  ['many open line breaks', rss(`<description>${'<br>'.repeat(200)}${TEXT}</description>`)],
  ['an item after the channel', `<rss><channel/><item>${body}</item></rss>`],
  ['an item after the root', `<rss><channel></channel></rss><item>${body}</item>`],
  ['items in a wrapper', `<rss><channel><items><item>${body}</item></items></channel></rss>`],
])('the body is found with %s', async (_name, xml) => {
  expect(await read(xml)).toMatchObject({ texts: [TEXT], warnings: [] });
});

test.each([
  ['XHTML', atom('<content mode="xml"><div>A &lt;tug&gt; <b>tows</b></div></content>'), 'A <tug> tows'],
  ['a false tag', rss('<description>A &lt;light tug&gt; &lt;b&gt;tows</description>'), 'A <light tug> tows'],
  ['a raw false tag', rss('<description>A <light tug> tows</description>'), 'A <light tug> tows'],
  ['bare signs', rss('<description>In <5 days, if a <b holds</description>'), 'In <5 days, if a <b holds'],
  ['an entity in plain text', atom('<summary>Tugs can&rsquo;t</summary>'), 'Tugs can’t'],
  ['a number for a curly quote', rss('<description>Tugs can&#146;t</description>'), 'Tugs can’t'],
  [
    'a stray byte in UTF-8',
    Buffer.from(rss('<description>Caf\xc3\xa9s can\x92t</description>'), 'latin1'),
    'Cafés can’t',
  ],
])('the words stay as written with %s', async (_name, xml, text) => {
  expect((await read(xml)).texts).toEqual([text]);
});

test.each([
  ['<author>Tug Pilot (tug@site.example)</author>', 'Tug Pilot'],
  ['<author>"Tug Pilot" &lt;tug@site.example&gt;</author>', 'Tug Pilot'],
  ['<author>Tug Pilot &lt;&gt;</author>', 'Tug Pilot'],
  ['<author>Tug Pilot <tug@site.example></author>', 'Tug Pilot'],
  ['<author>mailto:tug@site.example (Tug (Jr) Pilot)</author>', 'Tug (Jr) Pilot'],
  ['<author>tug@site.example</author><itunes:author>Tug Pilot</itunes:author>', 'Tug Pilot'],
  ['<dc:creator>&lt;a href="/u"&gt;One&lt;/a&gt;</dc:creator><dc:creator>Two</dc:creator>', 'One, Two'],
  [`<z:author xmlns:z="${ATOM}"><z:name>Tug Pilot</z:name></z:author>`, 'Tug Pilot'],
  ['<author>tug@site.example</author>', 'Log'],
])('%s is credited to %s', async (field, author) => {
  expect((await read(rss(field + body))).items).toMatchObject([{ author }]);
});

test.each([
  '<a10:updated>2026-03-03T10:00:00Z</a10:updated>',
  '<dcterms:created>2026-03-03T10:00:00Z</dcterms:created>',
  '<pubdate>Tue, 03 Mar 2026 10:00:00 GMT</pubdate>',
  '<pubDate>soon</pubDate><dc:date>2026-03-03T10:00:00Z</dc:date>',
])('%s dates an entry', async (field) => {
  expect((await read(rss(field + body))).items).toMatchObject([{ publishedAt: '2026-03-03T10:00:00.000Z' }]);
});

test.each([
  `<feed xml:base="https://site.example/"><entry xml:base="a/"><link xml:base="b/" href="c"/></entry></feed>`,
  '<rss><channel xml:base="https://site.example/a/b/"><item><link>c</link></item></channel></rss>',
  atom(
    '<link type="application/pdf" href="/c.pdf"/><link type="text/html" href="https://site.example/a/b/c"/>',
  ),
  '<rdf:RDF><channel/><item rdf:about="https://site.example/a/b/c"><title>T</title></item></rdf:RDF>',
])('the link is found in %s', async (xml) => {
  expect((await read(xml)).items).toMatchObject([{ url: 'https://site.example/a/b/c' }]);
});

test('entries that were never closed are each read, and one inside a CDATA section draws a warning', async () => {
  const items = ['One', 'Two', 'Three'].map((title) => `<item><title>${title}</title>`);
  expect((await read(`<rss><channel>${items.join('')}</channel></rss>`)).texts).toEqual([
    'One',
    'Two',
    'Three',
  ]);
  const open =
    '<description><![CDATA[One</description></item><item><description><![CDATA[Two]]></description>';
  expect((await read(rss(open))).warnings).toEqual([expect.stringContaining('hide 1 of')]);
});
