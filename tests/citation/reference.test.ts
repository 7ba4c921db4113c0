import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { manualText } from '../../src/edit/manual-text';
import { referencesToPaste } from '../../src/edit/reference';
import { oneLine } from '../../src/base/safe-text';
import { manualOf } from '../manual/support';
import { findingOf, settingsOf } from './support';

const referenceOn = (page, changes = {}, others = {}) =>
  referencesToPaste(manualOf({ '2.1-tugs.md': page, ...others }), settingsOf().citation)(findingOf(changes));
const entry = (id, label) => `\\hypertarget{ref-${id}}{[${label}]} A source\n\n`;

describe('the form of a reference', () => {
  const POST = 'Example Forum — https://forum.example/t/9/2';
  it.each([
    [{}, `${POST} — example_pilot, 2026-03-07 — "I tested it: tugs crawl." (testing, v1.4.0)`],
    [
      { quote: 'Has anyone tested it?', version: undefined },
      `${POST} — example_pilot, 2026-03-07 — "Has anyone tested it?"`,
    ],
    [
      { authority: 'developer' },
      'Example Forum — example_pilot — https://forum.example/t/9/2 — "I tested it: tugs crawl." (v1.4.0)',
    ],
    [
      { authority: 'developer', fromForum: false },
      `${POST} — example_pilot, 2026-03-07 — "I tested it: tugs crawl." (v1.4.0)`,
    ],
    [{ withheld: true, authority: 'wiki' }, `${POST} — example_pilot, 2026-03-07 — see the message (v1.4.0)`],
    [
      { quote: 'Tugs fly.', version: '3.0.0-beta.1' },
      `${POST} — example_pilot, 2026-03-07 — "Tugs fly." (v3.0.0-beta.1)`,
    ],
    [{ linkOnly: true }, `${POST} — a community member, 2026-03-07 — see the message (v1.4.0)`],
    [
      { layout: 'videos', siteName: 'YouTube', seconds: 3725, url: 'https://video.example/watch?v=a&t=3725' },
      'example_pilot YouTube — "Tug speeds" — "I tested it: tugs crawl." (testing, v1.4.0, at 1:02:05, <https://video.example/watch?v=a&t=3725>)',
    ],
  ])('for %j', (changes, source) => {
    expect(referenceOn('Text.', changes).entry).toBe(`\\hypertarget{ref-2.1-1}{[1]}. ${source}`);
  });

  it.each([
    [{ post: '$site, $auther' }, 'did you mean \\"$author\\"'],
    [{ entry: '[$number]' }, 'must hold $source'],
    [{ in_text: '[*]' }, 'must hold $number or $label'],
  ])('refuses the setting %j', (citation, problem) =>
    expect(() => settingsOf({ citation })).toThrow(problem),
  );
});

describe('the next free number', () => {
  it.each([
    [
      'follows the highest',
      entry('2.1-1', 1) + entry('2.1-10', 10) + entry('2.1-2', 2),
      '{ref-2.1-11}{[11]}',
    ],
    ["keeps the page's own ids", entry('2.1-inst-1', 1), '{ref-2.1-inst-2}{[2]}'],
    ['keeps a shown prefix', entry('B-1', 'B-1'), '{ref-B-2}{[B-2]}'],
    ['counts entries with named ids', entry('2.1-db-speed', 1) + entry('2.1-db-cost', 2), '{ref-2.1-3}{[3]}'],
    ['avoids one that is only linked to', 'Text \\hyperlink{ref-2.1-4}{[4]}.', '{ref-2.1-5}{[5]}'],
  ])('%s', (_, page, expected) =>
    expect(referenceOn(`Text.\n\n${page}`).inText).toBe(`\\hyperlink${expected}`),
  );

  it('avoids an id that another page has', () => {
    expect(referenceOn('Text.', {}, { 'other.md': entry('2.1-1', 1) }).label).toBe('2');
  });

  it('is left open for a claim that is on no page', () => {
    expect(referenceOn('Text.', { claim: { text: 'A tug is slow.' } }).inText).toBe(
      '\\hyperlink{ref-X.Y-N}{[N]}',
    );
  });
});

describe('outside text in the manual', () => {
  it('shows as it was written, and holds nothing for Liquid, LaTeX or a marker to act on', () => {
    const markdown = new MarkdownIt({ html: true });
    const pieces = [
      '{{ a }}',
      '{% b %}',
      '\\input{c}',
      '$d$',
      '*',
      '_',
      '`',
      '[e](f)',
      '<g>',
      '&amp;',
      '&',
      '#7',
      '\n',
      '~~',
      '!',
      'h',
      ' ',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
        const written = manualText(parts.join(''));
        expect(written).not.toMatch(/[{}\\$`\n]|(?<!&)#\d/);
        expect(markdown.renderInline(written)).toBe(markdown.utils.escapeHtml(oneLine(parts.join(''))));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each(['# a', '- a', '1. a', '--- ', '!!! a', 'a:b'])(
    'opens no block and no directive with "%s"',
    (text) => {
      expect(new MarkdownIt().render(manualText(text))).toBe(`<p>${text.trim()}</p>\n`);
      expect(manualText(text)).not.toMatch(/^!|:b/);
    },
  );

  it('includes names and addresses', () => {
    const { entry: written } = referenceOn('Text.', {
      author: '$url {{x}}',
      url: 'https://a.example/?q={{x}}\\y',
    });
    expect(written).toContain('https://a.example/?q=%7B%7Bx%7D%7D%5Cy — &#36;url &#123;&#123;x&#125;&#125;,');
  });
});
