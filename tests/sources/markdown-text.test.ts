import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { discordText } from '../../src/sources/discord/text';
import { redditText } from '../../src/sources/reddit/items';

describe("Reddit's Markdown", () => {
  it.each([
    ['a quote', '> theirs\n\nmine', 'mine'],
    ['a quote with no space, a nested one and one in a list', '>a\n>> b\n\n- > c\n- mine', '- mine'],
    ['a line that Reddit shows inside the quote', '> theirs\nstill theirs\n\nmine', 'mine'],
    ['a quote whose sign was escaped', '\\> theirs\n\n&gt; theirs\n\nmine', 'mine'],
    ['a spoiler', '>!The swarm eats wrecks.!< Really.', 'The swarm eats wrecks. Really.'],
    ['struck-out words', 'It is ~~10%~~ **15%**.', 'It is 15%.'],
    ['products and powers', 'cost = 5*3*2 and 10^(-3), ^(I *think*)', 'cost = 5*3*2 and 10^(-3), I think'],
    ['wrapped lines and lists', 'one\ntwo\n\n* three\n* four', 'one two\n- three\n- four'],
    ['headings and nested lists', '## Gone\n1. one\n\n   more\n   * two', '## Gone\n- one\n  more\n  - two'],
    ['empty cells', 'A|B|C\n-|-|-\n| |~~x~~|y|', 'A | B | C\n| | y'],
    ['an empty row', 'A|B\n-|-\n| | |\nx|y', 'A | B\nx | y'],
    ['a table', 'Probe|Range\n-|-\nScout|20', 'Probe | Range\nScout | 20'],
    ['code', '    a > b\n\n```\n> c\n```', 'a > b\n> c'],
    ['entities, spacers and images', 'a &amp; b\n\n&#x200B;\n\n![caption](https://i.example/a.png)', 'a & b'],
    ['CRLF', '> theirs\r\n\r\nmine\r\n', 'mine'],
    ['struck words with a space inside', 'It is ~~10% ~~15%.', 'It is 15%.'],
    ['a NUL', 'mine\0', 'mine'],
  ])('reads %s', (_name, markdown, text) => {
    expect(redditText(markdown).text).toBe(text);
  });

  it("gives the author's links, and not those of a quote", () => {
    const { text, links } = redditText(
      '> https://theirs.example/\n\n[This](https://a.example/x) (and https://b.example/v?id=a\\_b). [r](/r/x)',
    );
    expect(text).toBe('This (and https://b.example/v?id=a_b). r');
    expect(links).toEqual(['https://a.example/x', 'https://b.example/v?id=a_b']);
  });
});

describe("Discord's Markdown", () => {
  it.each([
    ['a quote, which ends with its line', '> theirs\nmine\nand more', 'mine\nand more'],
    ['a quote to the end', 'mine\n>>> theirs\n\ntheirs too', 'mine'],
    ['struck words with spaces inside the marks', 'not ~~9 days ~~ or ~~ 8~~but 7', 'not or but 7'],
    ['struck paragraphs', '~~one\n\n- two~~\nmine', 'mine'],
    ['struck words that end in a stop', 'a~~(old).~~b', 'ab'],
    ['struck words inside a quote', '> ~~a\n> b~~ theirs\nmine', 'mine'],
    ['tildes in code, escaped or alone', '`~~a ~~` \\~~b and ~5', '~~a ~~ ~~b and ~5'],
    [
      'bold with a space inside',
      '**Range is 5 **and __ so on__, 2 ** 3 ** 4',
      'Range is 5 and so on, 2 ** 3 ** 4',
    ],
    ['a comparison', '>5 tons is too much', '>5 tons is too much'],
    [
      'mentions',
      '<@1> <@!2> <@&3> see <#4> <:ship:5> <a:go:6>',
      '@someone @someone @someone see #channel :ship: :go:',
    ],
    ['a time, a spoiler and small print', '<t:1772928000:R> ||boom||\n-# small', '2026-03-08 boom\nsmall'],
    [
      'code that shares a line with its fence',
      'so ```range = 2 * size\n> 4``` it is',
      'so\nrange = 2 * size\n> 4\nit is',
    ],
    ['code with a language', '```cs\nvar a = 1;\n```', 'var a = 1;'],
    ['quoted code', '> ```\n> theirs\n> ```\nmine', 'mine'],
  ])('reads %s', (_name, content, text) => {
    expect(discordText(content).text).toBe(text);
  });
});

describe.each([redditText, discordText])('any text', (read) => {
  const sign = fc.constantFrom(
    ...'> >>> >! !< * ** ~~ ` ``` | || [ ]( ) ^( <@1> # - \\ &gt; a 1'.split(' '),
    ' ',
    '\n',
    '\n\n',
  );
  const soup = fc.array(sign, { maxLength: 40 }).map((signs) => signs.join(''));

  it('gives trimmed lines, and never the words of an opening quote', () => {
    fc.assert(
      fc.property(soup, (rest) => {
        const { text } = read(`> theirs\n\nmine\n\n${rest}`);
        expect(text).toMatch(/^mine/);
        expect(text).not.toMatch(/theirs|\n(?: {2})* ?\n|\n \S|\s\n|\s$/);
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});
