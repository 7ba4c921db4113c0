import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { inbox as type } from '../../src/sources/inbox';
import { FIELDS, parseFields, splitForm } from '../../src/sources/inbox/form';
import { ROOT, tempFolder } from '../support/bundle';
import { fullReaderOf } from '../support/full-reader';

const TYPED = {
  Link: 'https://blog.example/a_b',
  Author: 'example_pilot',
  Date: '2026-03-02',
  Passage: 'Probes last 180 days.',
};
const SUBMISSION = {
  link: TYPED.Link,
  author: TYPED.Author,
  day: TYPED.Date,
  passage: TYPED.Passage,
  links: [],
};

const form = (fields = {}) =>
  Object.entries({ ...TYPED, ...fields })
    .map(([name, value]) => `### ${name}\n\n${value}`)
    .join('\n\n');
const read = (body) => parseFields(splitForm(body));

function setUp(env = {}) {
  const open = [];
  const comments = [];
  const issues = {
    listOpen: async (label) => (label === 'monitor-inbox' ? [...open] : []),
    canWrite: async (login) => login === 'maintainer',
    commentOnce: async (issue, marker, body) => {
      if (!comments.some((old) => old.issue === issue && old.body.includes(marker)))
        comments.push({ issue, body });
    },
    close: async (issue) =>
      void open.splice(
        open.findIndex(({ number }) => number === issue),
        1,
      ),
  };
  const reader = fullReaderOf(type, {}, { env, issues, developers: { farlight_dev: 'Example Developer' } });
  let number = 0;
  const submit = (author, fields) => open[open.push({ number: ++number, author, body: form(fields) }) - 1];
  return { open, comments, issues, reader, submit };
}

function dispatch(client_payload) {
  const folder = tempFolder({ 'event.json': JSON.stringify({ action: 'monitor-inbox', client_payload }) });
  return { GITHUB_EVENT_NAME: 'repository_dispatch', GITHUB_EVENT_PATH: join(folder, 'event.json') };
}

describe('the form', () => {
  it('has the labels that the reader looks for', () => {
    const { labels, body } = load(
      readFileSync(join(ROOT, '.github/ISSUE_TEMPLATE/monitor-inbox.yml'), 'utf8'),
    );
    expect(labels).toEqual([type.settings.parse({ type: 'inbox' }).label]);
    expect(body.flatMap(({ attributes }) => attributes.label ?? [])).toEqual(FIELDS);
  });

  it.each([
    [
      'a mark, CRLF and odd spacing',
      `\ufeff${form().replaceAll('\n', ' \t\r\n').replaceAll('# ', '#\u00a0 ')}`,
    ],
    [
      'other headings',
      form()
        .replace('Link', 'URL:')
        .replace('### Author', '**author**')
        .replace('Date', 'DATE (UTC)')
        .replace('### Passage', '## Quote'),
    ],
    [
      'lines with labels',
      Object.entries(TYPED)
        .map((field) => field.join(': '))
        .join('\n'),
    ],
    ['a field of its own', form().replace('### Date', '### Notes\n\nHello\n\n### Date')],
    [
      'a field of its own at the end',
      `${form()}\n\n### Checks\n\n- [x] These are their words`.replace(
        TYPED.Passage,
        `\`\`\`text\n${TYPED.Passage}\n\`\`\``,
      ),
    ],
    ['a fenced passage', form({ Passage: `\`\`\`text\n${TYPED.Passage}\n\`\`\`` })],
    ['a passage pasted as a quote', form({ Passage: `> ${TYPED.Passage}` })],
    ["a quote of another's in the passage", form({ Passage: `> How long?\n\n${TYPED.Passage}` })],
    ['a Markdown link', form({ Link: `[here](${TYPED.Link})` })],
    ['a link in brackets', form({ Link: `<${TYPED.Link}>` })],
    ['a link with no scheme', form({ Link: 'blog.example/a_b' })],
    ['a link with a password', form({ Link: 'https://me:pass@blog.example/a_b' })],
    ['a date in words', form({ Date: 'March 2nd, 2026' })],
    ['a time', form({ Date: '2026-03-02T10:00:00Z' })],
  ])('is read with %s', (_name, body) => {
    expect(read(body)).toEqual({ submission: SUBMISSION });
  });

  it.each([
    [{ Author: '_No response_' }, /^Author is missing/],
    [{ Passage: '```text\n\n```' }, /^Passage is missing/],
    [{ Link: 'javascript:alert(1)' }, /^Link is no web address/],
    [{ Date: '02/03/2026' }, /^Date .*YYYY-MM-DD/],
    [{ Author: 'a'.repeat(101) }, /^Author .*100/],
    [{ Passage: 'a'.repeat(70_000) }, /^Passage .*limit/],
  ])('names what is wrong (%#)', (fields, problem) => {
    expect(read(form(fields))).toEqual({ problems: [expect.stringMatching(problem)] });
  });

  it('lets nothing in the passage change the credit', () => {
    const line = fc.constantFrom(
      '### Author',
      '### Link',
      'Author: x',
      '**Date**',
      '```',
      '~~~',
      '> a',
      'farlight_dev',
      '',
    );
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const { submission } = read(form({ Passage: [TYPED.Passage, '', ...lines].join('\n') }));
        expect(submission).toMatchObject({ ...SUBMISSION, passage: expect.stringContaining(TYPED.Passage) });
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});

describe('submissions', () => {
  it("count as the developer's word only from someone with write access", async () => {
    const { reader, submit } = setUp();
    submit('maintainer', { Author: 'u/Farlight_Dev' });
    submit('maintainer', { Author: 'example developer' });
    submit('maintainer');
    submit('stranger', { Author: 'Example Developer' });
    const { items } = await reader.run();
    expect(items.map(({ author, authority, triageOnly }) => [author, authority, triageOnly])).toEqual([
      ['Example Developer', 'developer', undefined],
      ['Example Developer', 'developer', undefined],
      ['example_pilot', 'community', undefined],
      ['Example Developer', 'community', true],
    ]);
    expect(items[2]).toMatchObject({
      url: TYPED.Link,
      links: [TYPED.Link],
      publishedAt: '2026-03-02T00:00:00.000Z',
    });
  });

  it('are answered once and closed, with no reference from an unreviewed one', async () => {
    const { reader, submit, comments, open } = setUp();
    for (const author of ['maintainer', 'stranger', 'stranger']) submit(author);
    expect((await reader.backfill()).items).toEqual([]);
    await reader.run();
    expect(comments).toEqual([]);
    const outcome = [{ id: 'abc123', summary: 'Supports @all <b>', issue: 104 }];
    await reader.acknowledge({ 'issue-1': outcome, 'issue-2': outcome });
    expect(comments.map(({ body }) => body)).toEqual([
      expect.stringContaining('- `abc123` Supports @\u200ball &lt;b&gt; (#104)'),
      expect.stringMatching(/\(issue 104\)\n\n.*without write access/),
      expect.stringContaining('found nothing'),
    ]);
    expect([open, reader.cursor.issues]).toEqual([[], {}]);
  });

  it('stay open with a missing field, and are read again once edited', async () => {
    const { reader, submit, comments, open } = setUp();
    const issue = submit('stranger', { Date: '' });
    expect(await reader.run()).toMatchObject({
      items: [],
      malformed: 1,
      warnings: [expect.stringContaining('Date is missing')],
    });
    await reader.acknowledge();
    expect(await reader.run()).toMatchObject({ malformed: 0, warnings: [] });
    issue.body = form({ Date: '', Author: 'example_cadet' });
    await reader.run();
    await reader.acknowledge();
    expect(comments).toEqual([{ issue: 1, body: expect.stringContaining('- Date is missing.') }]);
    expect(open).toHaveLength(1);
    issue.body = form();
    expect((await reader.run()).ids).toEqual(['issue-1']);
    await reader.acknowledge();
    expect([comments.length, open.length]).toEqual([2, 0]);
  });

  it('wait while access is unknown or closing fails, and spare the others', async () => {
    const { reader, submit, issues, comments, open } = setUp();
    submit('unknown');
    submit('stranger');
    const working = { ...issues };
    issues.canWrite = (login) =>
      login === 'unknown' ? Promise.reject(new Error('down')) : working.canWrite(login);
    issues.close = () => Promise.reject(new Error('down'));
    expect((await reader.run()).ids).toEqual(['issue-2']);
    await reader.acknowledge();
    Object.assign(issues, working);
    expect((await reader.run()).ids).toEqual(['issue-1']);
    await reader.acknowledge();
    expect([comments.map(({ issue }) => issue), open]).toEqual([[2, 1], []]);
  });
});

describe('a dispatch', () => {
  const payload = {
    url: TYPED.Link,
    author: 'farlight_dev',
    date: TYPED.Date,
    text: TYPED.Passage,
    extra: {},
  };

  it('is read once, even when the issues cannot be listed', async () => {
    const { reader, issues } = setUp(dispatch(payload));
    issues.listOpen = () => Promise.reject(new Error('down'));
    expect(await reader.run()).toMatchObject({
      items: [{ authority: 'developer', text: TYPED.Passage }],
      error: 'down',
    });
    expect((await reader.run()).items).toEqual([]);
  });

  it('is counted and named when a field is missing', async () => {
    const { reader } = setUp(dispatch({ ...payload, author: null }));
    expect(await reader.run()).toMatchObject({
      items: [],
      malformed: 1,
      warnings: [expect.stringContaining('Author is missing')],
    });
  });

  it('fails the source, after the issues, when its file cannot be read', async () => {
    const { reader, submit } = setUp({
      ...dispatch(payload),
      GITHUB_EVENT_PATH: join(tempFolder(), 'none.json'),
    });
    submit('stranger');
    expect(await reader.run()).toMatchObject({
      ids: ['issue-1'],
      error: expect.stringContaining('GITHUB_EVENT_PATH'),
    });
  });
});
