// Every name, post and address here is invented.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { dump } from 'js-yaml';
import { shortHash } from '../../src/base/hash';
import { emptySourceState } from '../../src/state/format';
import { cli, ROOT, tempFolder, writeFiles } from '../support/bundle';
import { EVIDENCE, march } from '../support/scenario';

const PLACES = {
  101: ['2.1-engines.md', 9],
  102: ['2.1-engines.md', 15],
  103: ['3.1-sensors.md', 7],
  104: ['3.1-sensors.md', 13],
  105: ['4.1-colonies.md', 9],
  106: ['4.1-colonies.md', 15],
  107: ['4.1-colonies.md', 17],
};

/** The claim of fixtures/manual that an issue tracks. */
export function claimOf(issue) {
  const [file, line] = PLACES[issue];
  // The one that is a list item has no full stop.
  return { file, line, text: issue === 102 ? EVIDENCE[issue].slice(0, -1) : EVIDENCE[issue] };
}

export const idOf = (name) => shortHash(10, name);

/** A stored finding, known by a name that also makes its id, its address and its default quote. */
export function finding(name, issue, { match, excerpt, ...fields } = {}) {
  const section = { file: '4.1-colonies.md', heading: '4.1.1 Growth', line: 5 };
  return {
    type: 'finding',
    id: idOf(name),
    source: 'forum',
    item: name,
    foundAt: march(10),
    origin: 'run',
    authority: 'community',
    score: 70,
    ...(issue
      ? { match: { issue, claim: claimOf(issue), confidence: 'medium', stance: 'supports', ...match } }
      : { triage: { category: 'expanded detail', section } }),
    excerpt: fields.withheld
      ? undefined
      : {
          quote: `Quote ${name}.`,
          author: 'example_pilot',
          title: 'An example topic',
          url: `https://forum.example/t/${idOf(name)}`,
          publishedAt: march(9),
          ...excerpt,
        },
    ...fields,
  };
}

export function decision(name, action, issue) {
  return {
    type: 'decision',
    finding: idOf(name),
    action,
    issue,
    by: 'maintainer',
    at: march(16),
    reply: 'r1',
  };
}

export function section(type, fields = {}) {
  const health = { lastSuccess: '2026-03-20' };
  return { ...emptySourceState(type, '2026-03-01'), digestedThrough: '2026-03-15', health, ...fields };
}

export const FORUM = { type: 'discourse', url: 'https://forum.example' };

/** A checkout of fixtures/manual with the given lines of evidence. `report` gives the files that it wrote, and the page's data unpacked. */
export function checkout(
  lines,
  { sources = { forum: FORUM }, sections = { forum: section('discourse') }, config = {} } = {},
) {
  const cwd = tempFolder();
  cpSync(join(ROOT, 'fixtures/manual'), join(cwd, 'manual'), { recursive: true });
  writeFiles(cwd, {
    'aurora-monitor/config.yaml': dump({ manual: { path: 'manual', version: '1.4.0' }, sources, ...config }),
    'aurora-monitor/state.json': JSON.stringify({ version: 1, sources: sections }),
    'aurora-monitor/evidence/2026.jsonl': lines.map((line) => JSON.stringify(line)).join('\n'),
  });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const env = { GITHUB_REPOSITORY: 'example/manual' };
  const command = (args) => cli(['report', ...args], { cwd, env });
  return {
    cwd,
    env,
    read,
    command,
    edit: (page, from, to) =>
      writeFiles(cwd, { [`manual/${page}`]: read(`manual/${page}`).replace(from, to) }),
    async report(...args) {
      const { code, stderr } = await command(['--out', 'site', '--now', march(20), ...args]);
      if (code !== 0) throw new Error(stderr);
      const [html, xml] = [read('site/index.html'), read('site/feed.xml')];
      const data = [...html.matchAll(/<script [^>]*data-block[^>]*>([^<]*)/g)].map(([, block]) =>
        inflateRawSync(Buffer.from(block, 'base64')),
      );
      return { html, xml, data: data.join('') };
    },
  };
}

export const HOSTILE =
  '</blockquote></script><script>alert(1)</script><img src=x onerror=alert(2)>"\' onfocus="alert(3) ]]> &amp; <!--';

/** A finding with hostile text in every field that comes from outside. */
export function hostileFinding() {
  const text = `${HOSTILE}\u0000\u0008\u001b\ufffe\ud800\u202e${'W'.repeat(200)}`;
  return finding('hostile', 101, {
    source: text,
    judge: 'llm',
    model: text,
    version: text,
    laterVersion: true,
    listed: 'data:text/html,<script>alert(4)</script>',
    comment: { status: 'posted', url: ' JavaScript:alert(5)' },
    match: { stance: 'contradicts' },
    excerpt: {
      ...Object.fromEntries(['quote', 'author', 'title', 'board', 'why'].map((field) => [field, text])),
      notes: [text],
      replacement: { from: text, to: text },
      conflict: { manual: text, post: text },
      url: 'javascript:alert(6)',
      parentUrl: 'https://video.example/"><script>alert(7)</script>',
      seconds: 5,
    },
  });
}
