// The findings here are invented.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderFinding, replaceFinding } from '../../src/render/markdown/comment';
import { renderDigest, rowIdsIn } from '../../src/render/markdown/digest';
import { renderIssue } from '../../src/render/markdown/issue';

const presenter = {
  layout: 'posts',
  lineUrl: (file, line) => `https://github.example/${file}#L${line}`,
  reference: () => 'a reference',
};
const section = { file: 'farms.md', heading: 'Farms', line: 3 };
const matchOf = (confidence, stance) => ({
  match: { issue: 7, claim: { text: 'Tugs are slow.', file: 'tugs.md', line: 9 }, confidence, stance },
});
const correcting = {
  category: 'correction',
  section,
  statement: { text: 'A farm feeds 10 settlers.', line: 5 },
};
const KINDS = {
  contradiction: { ...matchOf('high', 'contradicts'), comment: { status: 'due' } },
  doubt: { ...matchOf('low', 'contradicts'), judge: 'meaning' },
  correction: { judge: 'llm', model: 'tiny-1', triage: { ...correcting, confidence: 'high' } },
  unsure: { judge: 'llm', model: 'tiny-1', triage: { ...correcting, confidence: 'low' } },
  doubtByWords: matchOf('low', 'contradicts'),
  correctionByWords: { judge: 'words', triage: correcting },
  untold: matchOf('medium', 'supports'),
  told: { ...matchOf('high', 'supports'), comment: { status: 'posted', url: 'https://github.example/c' } },
  possible: matchOf('low', 'unclear'),
  detail: { triage: { category: 'expanded detail', section } },
  copy: { ...matchOf('high', 'supports'), copyOf: 'ffff' },
};

let made = 0;
function entry(kind, { item = `post${made}`, score = 50, ...excerpt } = {}) {
  const id = (0xa0000 + made++).toString(16);
  return {
    id,
    item,
    score,
    authority: 'community',
    ...KINDS[kind],
    excerpt: {
      quote: `Words of ${kind} ${id}.`,
      author: `author of ${item}`,
      title: '',
      url: `https://forum.example/${item}`,
      publishedAt: '2026-03-02T00:00:00.000Z',
      conflict: kind === 'correction' ? { manual: '10 settlers', post: '12 settlers' } : undefined,
      ...excerpt,
    },
  };
}
const many = (count, kind, more) => Array.from({ length: count }, () => entry(kind, more));

function digestOf(findings, more) {
  const tally = { scanned: 0, transcripts: 0, skipped: 0, malformed: 0, unlisted: 0 };
  const key = { source: 'forum', kind: 'week', day: '2026-03-08' };
  return { key, findings, tally, health: {}, sections: [], unreadable: 0, undecided: 0, ...more };
}
function render(findings, { layout = 'posts', started = false, ...more } = {}) {
  return renderDigest(digestOf(findings, more), { ...presenter, layout }, started).map(({ body }) => body);
}
const inView = (body) => body.replace(/<details>[^]*?<\/details>/g, '');
const rowsIn = (body) => body.match(/^\| `.*/gm) ?? [];
const idsIn = (text) => [...text.matchAll(/`(a\w{4})`/g)].map(([, id]) => id);
const idsOf = (findings) => findings.map(({ id }) => id);

test('opens with contradictions, then corrections, then the best of the rest, and folds the others by kind', () => {
  const first = [
    entry('contradiction', { score: 61 }),
    entry('correction', { score: 45 }),
    entry('doubt', { score: 41 }),
    entry('detail', { score: 99 }),
    entry('possible', { score: 98 }),
  ];
  const rest = [...many(30, 'detail'), ...many(4, 'told', { score: 100 }), entry('untold'), entry('copy')];
  const [body] = render([...rest, ...first.toReversed()]);
  expect(idsIn(inView(body)).slice(0, 5)).toEqual(idsOf(first));
  expect(body.match(/^## .*|(?<=<summary>).*(?=<\/summary>)/gm)).toEqual([
    '## Matched (6 items)',
    'Not told on an issue (1 item)',
    'Told on their issues (4 items)',
    '## Triage (34 items)',
    'Expanded detail (22 items)',
    '## Also seen (1 items)',
    'Copies (1 item)',
    '## Statistics',
  ]);
});

test('a match that has its comment gives way to what waits for a person', () => {
  const waiting = [...many(9, 'untold'), ...many(10, 'detail')];
  const shown = idsIn(inView(render([...many(5, 'told', { score: 100 }), ...waiting])[0]));
  expect(shown).toHaveLength(20);
  expect(shown).toEqual(expect.arrayContaining(idsOf(waiting)));
});

test('many Low contradictions are all listed, and leave the corrections in view', () => {
  const corrections = many(3, 'correction', { score: 45 });
  const [body] = render([...many(30, 'doubt'), ...corrections]);
  expect(idsIn(inView(body)).slice(5)).toEqual(idsOf(corrections));
  expect(body).toContain('<summary>Possible contradictions (25 items)</summary>');
});

test('conflicts that only words suspect are possible evidence, by their score and without values', () => {
  const conflict = { manual: '4', post: 'not the 4' };
  const ranked = [
    entry('detail', { score: 70 }),
    entry('correctionByWords', { score: 60, conflict }),
    entry('unsure', { score: 58 }),
    entry('doubtByWords', { score: 55, conflict }),
  ];
  const [body] = render(ranked.toReversed());
  expect(idsIn(body)).toEqual(idsOf(ranked));
  expect(rowsIn(body).map((row) => row.split(' | ')[1])).toEqual([
    'expanded detail',
    'possible evidence that may differ',
    'possible correction',
    'possible evidence that may differ',
  ]);
  expect(body).not.toContain('not the 4');
});

test("a model's row and comment give its name, its reason and its replacement, all as plain text", () => {
  const excerpt = {
    why: 'Ask @ann at https://x.example, see #3 **now**',
    replacement: { from: 'A farm feeds 10.', to: 'A [farm](f.md) feeds | 12.' },
  };
  const correction = entry('correction', excerpt);
  const contradiction = { ...entry('contradiction', excerpt), judge: 'llm', model: 'tiny-1' };
  const [row] = rowsIn(
    renderDigest(digestOf([correction]), { ...presenter, opensPulls: true }, false)[0].body,
  );
  const comment = renderFinding(contradiction, presenter, 1);
  for (const text of [row, comment, rowsIn(render([contradiction])[0])[0]]) {
    expect(text).toContain(
      'Judged by tiny-1: Ask @\u200bann at https:\u200b//x.example, see #\u200b3 \\*\\*now\\*\\*',
    );
    expect(text).toContain('**Proposed text:** “A \\[farm\\](f.md) feeds \\| 12.”');
    expect(text).not.toContain('Why it matched');
  }
  expect(row).toContain(`\`/monitor fix ${correction.id}\``);
  expect(replaceFinding(comment, contradiction.id, 'Gone.')).toMatch(/^Gone\.\n\n<!--[^\n]*-->$/);
});

test('few weak entries stand open, however much room there is', () => {
  expect(rowsIn(inView(render(many(12, 'detail', { score: 35 }))[0]))).toHaveLength(5);
});

test('a post is one row, in which only what disputes the manual stands in view', () => {
  const post = ['correction', 'correction', 'detail', 'possible'].map((kind, index) =>
    entry(kind, { item: 'list', score: 60 - index, seconds: 60 * index }),
  );
  const [body] = render(post, { layout: 'videos' });
  expect(rowsIn(body).map(idsIn)).toEqual([idsOf(post)]);
  expect(idsIn(inView(body))).toEqual(idsOf(post.slice(0, 2)));
  for (const { excerpt } of post) {
    expect(body).toContain(excerpt.quote);
    expect(body).toContain(`(https://forum.example/list?t=${excerpt.seconds}s)`);
  }
});

test('a correction’s row and issue show the manual’s sentence, its line and both values', () => {
  const correction = entry('correction');
  for (const text of [rowsIn(render([correction])[0])[0], renderIssue(correction, presenter).body]) {
    expect(text).toContain('[line 5](https://github.example/farms.md#L5): “A farm feeds 10 settlers.”');
    expect(text).toContain('The manual says **10 settlers**, this says **12 settlers**');
  }
});

test('nothing shows the words or values of an author who has not agreed', () => {
  const post = many(2, 'correction', {
    item: 'chat',
    linkOnly: true,
    why: 'It gives 12 settlers.',
    replacement: { from: '', to: '12 settlers' },
  });
  for (const text of [render(post)[0], renderIssue(post[0], presenter).body]) {
    expect(text).toContain('A farm feeds 10 settlers.');
    expect(text).not.toMatch(/12 settlers|Words of|author of/);
  }
});

test('a match on a claim with no issue is under Matched, and its issue is the claim’s', () => {
  const finding = entry('untold');
  finding.match = { ...finding.match, issue: undefined };
  expect(render([finding])[0]).toMatch(/## Matched \(1 items\)[^#]*` \| \[Tugs are slow/);
  expect(renderIssue(finding, presenter)).toMatchObject({
    title: 'Verify: Tugs are slow.',
    body: expect.stringMatching(/^\*\*Supports\*\*: \[Tugs are slow[^]*number to the claim's marker/),
  });
});

test('notices stand above the rows', () => {
  const notices = [{ text: 'It cites 3 claims.', link: { label: 'Open', url: 'https://github.example/p' } }];
  expect(render([], { notices })[0]).toContain(
    '\n\n- [Open](https://github.example/p): It cites 3 claims.\n\n## Matched',
  );
});

test('any week has at most 20 open rows, each entry once, and no post past the size limit', () => {
  const batch = fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    count: fc.integer({ min: 1, max: 90 }),
    item: fc.constantFrom(undefined, undefined, 'one', 'two'),
    long: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(batch, { maxLength: 6 }), fc.boolean(), (batches, started) => {
      const findings = batches.flatMap(({ kind, count, item, long }) =>
        Array.from({ length: count }, () =>
          entry(kind, { item, quote: `${made}${long ? '語'.repeat(590) : ''}` }),
        ),
      );
      const bodies = render(findings, { started });
      const all = bodies.join('\n');
      expect(rowsIn(inView(all)).length).toBeLessThanOrEqual(started ? 0 : 20);
      expect(idsIn(all).sort()).toEqual(idsOf(findings));
      for (const body of bodies) {
        expect(rowIdsIn(body).sort()).toEqual(idsIn(body).sort());
        expect(Buffer.byteLength(body)).toBeLessThanOrEqual(60_000);
      }
    }),
    { seed: 13, numRuns: 40 },
  );
});
