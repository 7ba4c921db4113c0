import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { configSchema } from '../../src/run/config/schema';
import { createLog, defuseCommands } from '../../src/base/log';
import { loadManual } from '../../src/manual/load';
import { renderFinding } from '../../src/render/markdown/comment';
import { renderDigest } from '../../src/render/markdown/digest';
import { renderIssue } from '../../src/render/markdown/issue';
import { createPresenter } from '../../src/run/presenter';
import { escapeText, shorten } from '../../src/base/safe-text';
import { emptyTally } from '../../src/state/format';
import { ROOT } from '../support/bundle';

const PIECES = [
  ...[
    '@octocat',
    '@org/team',
    '#12',
    'GH-12',
    'owner/repo#12',
    'https://github.com/owner/repo/issues/12',
    'www.example.com',
  ],
  ...[
    'a@b.example',
    '![x](https://a.example/x.png)',
    '[x](javascript:alert(1))',
    '<img src=x>',
    '<details>',
    '</sub>',
    '<!--',
    '-->',
  ],
  ...[
    '<!-- aurora-monitor:finding abc -->',
    '<!-- aurora-monitor:row abc -->',
    '::error::x',
    '##[error]x',
    '&#64;x',
    '\\@x',
    '$a$',
  ],
  ...[
    '\n',
    '\r',
    '\n\n---\n\n',
    '\u2028',
    '\u202e',
    '\ud800',
    ' ',
    '    ',
    '- [x] ',
    '1. ',
    '# ',
    '> ',
    '[^1]',
    '[a]: b',
    '```',
    '~~~',
    '---',
    '===',
  ],
  ...'|\\`*_~[]()!<>&:@#1x'.split(''),
];
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string()), { maxLength: 6 })
  .map((parts) => parts.join(''));
const address = fc
  .tuple(
    fc.constantFrom('https://a.example/', 'https://github.com/o/r/issues/1', 'javascript:', 'data:', ''),
    hostile,
  )
  .map((parts) => parts.join(''));

const parse = (markdown) =>
  fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const OUR_HTML =
  /^(<\/?(sub|span|details|summary|br)>|<details><summary>[\w ()]+<\/summary>|<!-- aurora-monitor:\w+ (f00d\d|forum week 2026-03-08) -->)$/;
const OUR_NODES =
  'root paragraph text strong link blockquote inlineCode code html heading list listItem table tableRow tableCell'.split(
    ' ',
  );

function expectInert(markdown) {
  const nodes = nodesOf(parse(markdown));
  for (const node of nodes) {
    expect(OUR_NODES).toContain(node.type);
    if (node.type === 'html') expect(node.value).toMatch(OUR_HTML);
    if (node.type === 'link')
      expect(node.url).toMatch(/^https?:\/\/(a\.example|redirect\.github\.com|github\.example)\//);
    if (node.type === 'text') expect(node.value.replace(/#77\b/g, '')).not.toMatch(/@\w|#\d|GH-\d|\$.*\$/i);
    if (node.type === 'code') expect(node.value.replace(/https?:\S+|&#\d+;/g, '')).not.toMatch(/@\w|#\d/);
    if (node.type === 'listItem') expect(node.checked).toBeNull();
    if (node.type === 'table') expect(new Set(node.children.map((row) => row.children.length)).size).toBe(1);
  }
  expect(markdown).not.toMatch(/<!-- aurora-monitor:\w+ abc|^\s*::|##\[/m);
  return nodes;
}

const config = configSchema.parse({ sources: { videos: { type: 'youtube' } } });
const manual = loadManual(`${ROOT}/fixtures/manual`, config.manual);
const presenterFor = (source) =>
  createPresenter(source, { cwd: ROOT, config, manual, fileUrl: (path) => `https://github.example/${path}` });

const finding = fc.record({
  source: fc.constantFrom('forum', 'videos'),
  authority: fc.constantFrom('developer', 'community'),
  version: fc.constant('2.0'),
  match: fc.record({
    issue: fc.constant(77),
    confidence: fc.constant('high'),
    stance: fc.constantFrom('supports', 'contradicts'),
    claim: fc.record({ text: hostile, file: fc.constant('2.1-engines.md'), line: fc.constant(9) }),
  }),
  excerpt: fc.record({
    quote: hostile,
    author: hostile,
    title: hostile,
    board: hostile,
    why: hostile,
    notes: fc.array(hostile, { maxLength: 1 }),
    conflict: fc.record({ manual: hostile, post: hostile }),
    url: address,
    parentUrl: address,
    seconds: fc.option(fc.nat(9000), { nil: undefined }),
    publishedAt: fc.constant('2026-03-01T00:00:00.000Z'),
  }),
});

test('outside text stays text in a comment, an issue and a digest', () => {
  fc.assert(
    fc.property(finding, hostile, address, (fields, text, url) => {
      const presenter = presenterFor(fields.source);
      const matched = { ...fields, id: 'f00d1', score: 90 };
      const section = { file: '2.1-engines.md', heading: text, line: 1 };
      const triaged = {
        ...matched,
        id: 'f00d2',
        match: undefined,
        triage: { category: 'correction', section, statement: { text, line: 2 } },
      };
      const comment = expectInert(renderFinding(matched, presenter, 1));
      expect(comment.filter(({ type }) => type === 'blockquote')).toHaveLength(1);
      expect(comment.at(-1).value).toBe('<!-- aurora-monitor:finding f00d1 -->');
      const issue = renderIssue(triaged, presenter);
      expectInert(issue.body);
      expect(issue.title).not.toMatch(/@\w|#\d|\n/);

      const digest = {
        key: { source: 'forum', kind: 'week', day: '2026-03-08' },
        findings: [
          matched,
          triaged,
          { ...matched, id: 'f00d3', copyOf: 'f00d1' },
          { ...triaged, id: 'f00d4', triage: { category: 'new coverage', section } },
        ],
        notices: [{ text, link: { label: text, url } }],
        tally: emptyTally(),
        health: { failingSince: '2026-03-01', reason: text },
        sections: [{ heading: 'Waiting', entries: [{ text }, { text, link: { label: text, url } }] }],
        unreadable: 0,
        undecided: 0,
      };
      const nodes = expectInert(renderDigest(digest, presenter, false)[0].body);
      const countOf = (wanted) => nodes.filter(({ type }) => type === wanted).length;
      expect(['heading', 'table', 'tableRow', 'list', 'blockquote'].map(countOf)).toEqual([5, 3, 6, 3, 0]);
    }),
    { seed: 11, numRuns: 400 },
  );
});

test('escaped text reads as it was written', () => {
  const visible = (text) => text.toWellFormed().replace(/[\s\u200b\u202e]/g, '');
  fc.assert(
    fc.property(hostile, (text) => {
      const shown = nodesOf(parse(`> ${escapeText(text)}`)).filter(({ type }) => type === 'text');
      expect(visible(shown.map(({ value }) => value).join(''))).toBe(visible(text));
    }),
    { seed: 12, numRuns: 1000 },
  );
});

test('no log line or printed text is a workflow command, and no log line holds a secret', () => {
  fc.assert(
    fc.property(hostile, hostile, (before, after) => {
      const lines = [];
      createLog((_, line) => lines.push(line), ['top-secret']).warn(`${before}top-secret${after}`);
      expect(lines).toEqual([expect.not.stringMatching(/top-secret|[\r\n]|^\s*::|##\[/)]);
      expect(defuseCommands(before + after)).not.toMatch(/^\s*::|##\[|\r/m);
    }),
    { seed: 13, numRuns: 1000 },
  );
});

test.each([
  ['Tankers refuel one escort at a time', 20, 'Tankers refuel one…'],
  ['Tankers refuel', 14, 'Tankers refuel'],
  ['x'.repeat(50), 10, `${'x'.repeat(9)}…`],
  [`a ${'x'.repeat(50)}`, 40, `a ${'x'.repeat(37)}…`],
])('text is cut between words where it can be: %s', (text, most, cut) => {
  expect(shorten(text, most)).toBe(cut);
});
