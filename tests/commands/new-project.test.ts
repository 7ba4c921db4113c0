import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pagesFolderIn } from '../../src/commands/init/project';
import { surveyCitations, surveyMarkers } from '../../src/manual/survey';
import { cli, jsonLines, tempFolder } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { startGitHub } from '../support/github';
import { EVIDENCE, march, rowsOf, startScenario } from '../support/scenario';
import { PROJECTS } from './projects';

test.each(Object.entries(PROJECTS))('takes a project for %s from init to a footnote', async (_, project) => {
  const [forum, github, cwd] = [await startDiscourse(), await startGitHub([]), tempFolder(project.files)];
  forum.addPost();
  const command = async (...args) => {
    const { code, stdout, stderr } = await cli(args, { cwd, env: github.env });
    expect(code, stdout + stderr).toBe(0);
    return stdout;
  };
  await command('init', '--yes', '--forum', forum.url, '--developer', 'example_maker');
  appendFileSync(
    join(cwd, 'aurora-monitor/config.yaml'),
    'http: { delay_ms: 0 }\ngithub: { write_delay_ms: 0 }\n',
  );
  const claims = jsonLines(await command('claims', '--json')).map(({ text }) => text);
  expect(claims.toSorted()).toEqual(project.claims.toSorted());
  expect(await command('doctor')).toMatch(/\.mdx?:\d+ "\w+": work to do/);

  const [claim] = project.claims;
  await command('run', '--mode', 'backfill', '--now', march(2));
  forum.addPost({ text: `I looked it up. ${claim}`, username: 'example_maker', topic: 2, at: march(7) });
  await command('run', '--now', march(8));
  const digest = github.discussions.at(-1);
  expect(digest.body).toContain('## Matched (1 item');

  await command('cite', rowsOf(digest)[0].id);
  const page = readFileSync(join(cwd, project.page), 'utf8');
  expect(page).toContain(`${claim}[^1]\n`);
  expect(page).toMatch(/^\[\^1\]: .*example.+maker/m);
  expect(jsonLines(await command('claims', '--json'))).toHaveLength(claims.length - 1);
});

test('an issue that is opened for a claim gets its further evidence, once the marker names it', async () => {
  const forum = await startDiscourse();
  const { github, cwd, run, backfill } = await startScenario({
    sources: { forum: { type: 'discourse', url: forum.url } },
    config: { manual: { path: 'book', markers: ['(TODO)'] }, issues: { required: false } },
    files: { 'book/a.md': `${EVIDENCE[104]} (TODO: verify)` },
    issues: [],
  });
  forum.addPost({ text: EVIDENCE[104], at: march(1) });
  expect((await backfill(march(2))).stderr).not.toContain('nothing can match');
  const [report] = github.discussions;
  github.addReply(report, `/monitor issue ${rowsOf(report)[0].id}`);
  await run(march(3));
  const [{ number }] = github.issues;
  writeFileSync(join(cwd, 'book/a.md'), `${EVIDENCE[104]} (TODO: verify, #${number})`);
  forum.addPost({
    text: `I tested it. ${EVIDENCE[104]}`,
    username: 'example_other',
    topic: 2,
    at: march(3, 12),
  });
  await run(march(4));
  expect(github.comments).toMatchObject([{ issue: number, body: expect.stringContaining('other') }]);
});

test.each([
  [['config.toml', 'content/a.md', 'themes/plain/README.md'], 'content'],
  [['config.toml', 'a.md'], '.'],
  [['docs/_config.yml', 'docs/a.md', 'README.md'], 'docs'],
  [['_config.yml', 'docs/a.md'], '.'],
  [['README.md', 'CHANGELOG.md', 'docs/a.md', 'lib/README.md'], 'docs'],
  [['docs/a.md', 'guide/b.md'], '.'],
  [['docs/a.md', 'rules.md'], '.'],
])('among %j the pages are in %s', (paths, folder) => {
  expect(pagesFolderIn(tempFolder(Object.fromEntries(paths.map((path) => [path, '']))))).toBe(folder);
});

test('proposes the markers that yield claims, with their counts', () => {
  const page = [
    'Tugs are slow [Citation needed: GH-3]. Docks leak [citation needed]. Barges sink (untested).',
    '- Unverified: an account with no address\n- Verified: any other',
    'Verify: run the tool again (check the log). FIXME: add a picture',
  ].join('\n\n');
  expect(surveyMarkers([['a.md', page]])).toMatchObject({
    forms: [
      { example: '[citation needed GH-12]', count: 2 },
      { example: '(untested)', count: 1 },
    ],
    claims: [{ issues: [3] }, { issues: [] }],
    chores: 1,
  });
});

test.each([
  ['Slow.\n\n## Notes\n\n1. Mind the gap', '[^$number]', '[^$number]: $source'],
  ['Slow [2].\n\n## Sources\n\n1. A log\n2. A chart', '[$number]', '$number. $source'],
  [
    'Slow.[[1]](#ref-1)\n\n## References\n\n<a id="ref-1"></a>[1] A log\n',
    '[[$number]](#ref-$number)',
    '<a id="ref-$number"></a>[$number] $source',
  ],
  [
    '\\hypertarget{ref-1-1}{[1]}. A log',
    expect.stringContaining('hyperlink'),
    expect.stringContaining('hypertarget'),
  ],
])('proposes the form of citation that %j uses', (page, inText, entry) => {
  expect(surveyCitations([['a.md', page]])).toMatchObject({ inText, entry });
});

test('reads the example with the configuration that it ships with', async () => {
  const { stdout } = await cli(['run', '--fixtures', 'examples/pocketbox-book', '--dry-run']);
  expect(stdout).toContain('## Matched (2 items)');
  expect(stdout).not.toContain('Comment on issue');
});
