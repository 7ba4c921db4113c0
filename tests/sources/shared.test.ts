import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { parseFeed } from '../../src/sources/shared/feed/parse';
import { FeedError } from '../../src/sources/shared/feed/tree';
import { htmlText, tidyLines } from '../../src/sources/shared/html-text';
import { lenientList } from '../../src/sources/shared/lenient';
import { parseTimestamp } from '../../src/sources/shared/timestamp';
import { SeenPosts, seenRecord } from '../../src/sources/shared/seen-posts';
import { escapeHtml } from '../support/faults';

const SEEDED = { seed: 1, numRuns: 200 };
const BASE = 'https://site.example/blog/feed';
const soupOf = (pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { maxLength: 25 })
    .map((parts) => parts.join(''));

test('a loose list keeps every good entry and counts the rest', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), (list) => {
      const entries = list.filter((value) => typeof value === 'string');
      const parsed = lenientList(z.string()).parse(list);
      expect([parsed.entries, parsed.malformed.length]).toEqual([entries, list.length - entries.length]);
    }),
    SEEDED,
  );
  expect(lenientList(z.string()).safeParse({}).success).toBe(false);
});

test("an address typed as plain text is a link, unless it is quoted or a link's label", () => {
  const html =
    '<p>See https://video.example/a?b=1&amp;c=2.</p><p>Or <a href="/whole">https://forum.example/wh…</a></p>' +
    '<blockquote>https://video.example/quoted</blockquote>';
  expect(htmlText(html, 'https://forum.example').links).toEqual([
    'https://forum.example/whole',
    'https://video.example/a?b=1&c=2',
  ]);
});

test('seen posts survive being saved', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 40 })), (ids) => {
      const seen = new SeenPosts();
      for (const id of ids) seen.add(id);
      const loaded = new SeenPosts(seenRecord.parse(seen.record()));
      for (let id = 1; id <= 41; id++) expect(loaded.has(id)).toBe(ids.includes(id));
    }),
    SEEDED,
  );
  for (const ids of ['x', '9-1', '1-99999999999']) {
    expect(seenRecord.safeParse({ floor: 0, ids, malformed: '' }).success).toBe(false);
  }
});

test.each([
  ['2026-03-01T12:00:00+02:00', '2026-03-01T10:00:00.000Z'],
  ['2026-03-01T12:00:00', '2026-03-01T12:00:00.000Z'],
  ['2026-03-01 12:00:00 UTC', '2026-03-01T12:00:00.000Z'],
  ['Sun, 01 Mar 2026 12:00:00 EST', '2026-03-01T17:00:00.000Z'],
  ['Sun, 01 Mar 26 12:00:00 -0100', '2026-03-01T13:00:00.000Z'],
  ['1 March 2026', '2026-03-01T00:00:00.000Z'],
  ['Thu, 01 Jan 1970 00:00:00 GMT', undefined],
  ['issue 5', undefined],
])('the time stamp "%s" is %s', (given, moment) => expect(parseTimestamp(given)).toBe(moment));

describe("an author's own words", () => {
  test.each([
    [
      'a quote',
      '<aside class="quote"><div class="title">x:</div><blockquote>No</blockquote></aside>Yes',
      'Yes',
    ],
    ['nested quotes', 'A<blockquote><blockquote>No</blockquote>No</blockquote>B', 'A\nB'],
    ['a quote header', '<div class="quoteheader">Quote from: x</div>Yes', 'Yes'],
    ['struck text', 'Range <del>4</del> <s>5</s> 6', 'Range 6'],
    [
      'a picture',
      '<div class="lightbox-wrapper"><div class="meta">image 9 KB</div></div><img alt=":x:">',
      '',
    ],
    ['a table', '<table><tr><td>10</td><td><p>000</p></td></tr><tr><td>a</td></tr></table>', '10 | 000\na'],
    ['a list', '<ul><li>One<ul><li>Two</li></ul></li></ul>', '- One\n  - Two'],
    ['code', '<pre><code>a\nb</code></pre><p>c\nd</p><code class="bbc_code">e</code>f', 'a\nb\nc d\ne\nf'],
    [
      'folded text',
      '<details><summary>More</summary><span class="spoiler">Yes</span></details>',
      'More\nYes',
    ],
    [
      'a footnote',
      '9<sup class="footnote-ref"><a href="#f">[1]</a></sup> days<ol><li>Note <a class="footnote-backref">↩</a></li></ol>',
      '9 days\n- Note',
    ],
    [
      "other sites' footnote marks",
      '9<sup><a href="#f">2</a></sup> or 8<a href="/p#n"><sup>3</sup></a> or 7<sup>[4]</sup> or 6<sup>*</sup>',
      '9 or 8 or 7 or 6',
    ],
    ['an ordinal, and a power in a link', '2<sup>nd</sup> <a href="/x">10<sup>-3</sup></a>', '2nd 10^-3'],
    ['an emoji between words', '9<img class="emoji">days <img>!', '9 days !'],
    ['a quoted chat, and unseen text', '<div class="chat-transcript">No</div><i hidden>No</i>Yes', 'Yes'],
    ['a wrong charset', 'can\x92t canâ€™t cafÃ© na\u00adme âge', 'can’t can’t café name âge'],
    ['bare footnote numbers', '9 days<sup>1</sup> by range<sup>2</sup>.<sup>12</sup>', '9 days by range2.'],
    ['a power', '10<sup>3</sup> tons', '10^3 tons'],
    ['escaped markup', '&lt;b&gt; &amp;amp;&nbsp;x', '<b> &amp; x'],
    [
      "a wiki's diff",
      '<table><tr><td class="diff-deletedline">Old</td><td class="diff-marker">+</td><td class="diff-addedline"><div>New</div></td></tr></table>',
      'New',
    ],
  ])('in %s', (_name, html, text) => expect(htmlText(html, BASE).text).toBe(text));

  test("keep their links and a preview's address, but no link from a quote or of another scheme", () => {
    const html = `<a href="../a">A</a><a href="javascript:x()">B</a><a href="#top"></a>
      <blockquote><a href="/quoted">No</a></blockquote>
      <aside class="onebox"><a href="/preview">No</a><a href="/further">No</a></aside>`;
    expect(htmlText(html, BASE)).toEqual({
      text: 'AB',
      links: ['https://site.example/a', 'https://site.example/preview'],
    });
  });

  test('are refused when too deep or too long', () => {
    expect(htmlText('<b>'.repeat(300_000), BASE)).toBeUndefined();
    expect(htmlText('a'.repeat(2_000_001), BASE)).toBeUndefined();
  });

  test('come back as typed, and never from inside a quote', () => {
    const markup = soupOf([
      '<p>',
      '<b>',
      '</b>',
      '<br>',
      '<li>',
      '<table><tr><td>',
      '</table>',
      '<a href="/x">',
    ]);
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), markup, (typed, quoted) => {
        const html = `<p>${escapeHtml(typed)}</p><blockquote>${quoted}</blockquote>`;
        expect(htmlText(html, BASE)).toEqual({ text: tidyLines(typed), links: [] });
      }),
      SEEDED,
    );
  });
});

describe('a feed', () => {
  const atom = (entry) => `<feed xmlns="http://www.w3.org/2005/Atom"><entry>${entry}</entry></feed>`;
  const rss = (item) => `<rss version="2.0"><channel><item>${item}</item></channel></rss>`;

  test.each([
    ['a bare ampersand and an HTML entity', rss('<title>A & B&nbsp;&eacute;</title>'), { title: 'A & B é' }],
    [
      'a bad date',
      atom('<published>soon</published><updated>2026-03-01</updated>'),
      { published: undefined, updated: '2026-03-01T00:00:00.000Z' },
    ],
    [
      'several links',
      atom('<link rel="edit" href="/e"/><link/><link href="post"/>'),
      { link: 'https://site.example/blog/post' },
    ],
    [
      'xml:base',
      '<feed xml:base="https://other.example/x/"><entry><link href="y"/></entry></feed>',
      { link: 'https://other.example/x/y' },
    ],
    ['a guid for a link', rss('<guid>https://site.example/1</guid>'), { link: 'https://site.example/1' }],
    ['a link of another scheme', rss('<link>javascript:x()</link>'), { link: undefined }],
    [
      'an email address',
      rss('<author>pilot@site.example (Example Pilot)</author>'),
      { author: 'Example Pilot' },
    ],
    [
      'a full and a short body',
      rss('<description>Short</description><content:encoded>Full</content:encoded>'),
      { html: 'Full' },
    ],
    [
      'XHTML',
      atom('<content type="xhtml"><div>a <b>b</b> &lt;c</div></content>'),
      { html: '<div>a <b>b</b> &lt;c</div>' },
    ],
    ['unescaped HTML', rss('<description>a<br>b</description><title>T</title>'), { title: 'T' }],
    ['plain text', atom('<summary>a &lt;b</summary>'), { html: 'a &lt;b' }],
    ['a title in HTML', atom('<title type="html">&lt;i&gt;A&lt;/i&gt;</title>'), { title: 'A' }],
    [
      'RSS 1.0',
      '<rdf:RDF><channel/><item><dc:date>2026-03-01</dc:date></item></rdf:RDF>',
      { published: '2026-03-01T00:00:00.000Z' },
    ],
    [
      'text around it',
      `\n Warning: x\n<?xml version="1.0"?>${rss('<title>T</title>')}<p>Served in 2 ms`,
      { title: 'T' },
    ],
  ])('is read with %s', (_name, xml, entry) => {
    expect(parseFeed(xml, BASE).entries).toMatchObject([entry]);
  });

  test.each(['<feed/>', '<rss><channel></channel></rss>'])('may be empty: %s', (xml) => {
    expect(parseFeed(xml, BASE).entries).toEqual([]);
  });

  test.each([
    [
      'declares entities',
      `<!DOCTYPE rss [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${rss('<title>&b;</title>')}`,
    ],
    ['levels deep', rss('<a>'.repeat(100_000))],
    ['200000 elements', rss('<a/>'.repeat(200_000))],
    ['no RSS or Atom', '<rss></rss>'],
  ])('is refused with "%s"', (words, xml) => {
    expect(() => parseFeed(xml, BASE)).toThrow(words);
  });

  test('of any content is read or refused with a reason, and is refused when cut anywhere', async () => {
    const pieces = [
      '<title>',
      '</title>',
      '<link/>',
      '<author>',
      '<constructor>',
      '<id a="',
      '&',
      '<![CDATA[',
      ']]>',
      '</entry><entry>',
    ];
    await fc.assert(
      fc.asyncProperty(soupOf(pieces), fc.nat(), async (content, cut) => {
        const outcome = await Promise.resolve(atom(content))
          .then((xml) => parseFeed(xml, BASE))
          .catch((error) => error);
        if (outcome instanceof FeedError) expect(outcome.message).toContain('cut off');
        else expect(outcome.entries.length).toBeGreaterThan(0);
        const whole = atom(`<title>${escapeHtml(content)}</title>`);
        expect(() => parseFeed(whole.slice(0, cut % whole.length), BASE)).toThrow(FeedError);
      }),
      SEEDED,
    );
  });
});
