import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/ledger/types';
import { afterBackfill } from '../commands/support';
import { cli, ROOT, tempFolder } from '../support/bundle';
import { EVIDENCE, march } from '../support/scenario';
import { blocksOf, inlinesOf, PAGES, read } from './support';

const PROGRAM = /^(?:\w+=\S+ +)*(?:aurora-monitor|node action\/cli\.mjs) +(?=[a-z])/;
const FINDING_ID = /^(ID|[0-9a-f]{10})$/;
const READ_PATHS = ['--manual', '--config', '--issues', '--fixtures'];
const NODE_OPTIONS = `--import ${new URL('loopback-only.mjs', import.meta.url).href}`;

/** The program's arguments in each line that calls it, up to a comment, a pipe or a redirection. */
function callsIn(lines) {
  return lines
    .filter((line) => PROGRAM.test(line))
    .map((line) => {
      const words = line.replace(PROGRAM, '').match(/"[^"]*"|'[^']*'|\S+/g);
      const end = words.findIndex((word) => /^[#|>&]/.test(word));
      return words.slice(0, end < 0 ? undefined : end).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
    });
}

const examplesOf = (page) =>
  callsIn(blocksOf(page, 'sh').flatMap((block) => block.replaceAll('\\\n', ' ').split('\n')));
const mentionsOf = (page) =>
  callsIn(inlinesOf(page).flatMap(({ type, content }) => (type === 'code_inline' ? content : [])));

/** The flags of a command and of those below it, by each one's words, as --help gives them. */
async function flagsBelow(words) {
  const { stdout } = await cli([...words, '--help']);
  const [own, list = ''] = stdout.split('\nCommands:\n');
  const names = (list.match(/(?<=^ {2})[a-z]+/gm) ?? []).filter((name) => name !== 'help');
  const below = await Promise.all(names.map((name) => flagsBelow([...words, name])));
  return Object.assign({ [words.join(' ')]: own.match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm) }, ...below);
}

const FLAGS = await flagsBelow([]);

test.each(PAGES)('each command and flag that %s names exists', (page) => {
  const wrong = [...examplesOf(page), ...mentionsOf(page)].filter((args) => {
    const known = FLAGS[args.slice(0, 2).join(' ')] ?? FLAGS[args[0]];
    return !known || args.some((arg) => arg.startsWith('--') && !known.includes(arg.split('=')[0]));
  });
  expect(wrong).toEqual([]);
});

test('docs/reference/commands.md has every command, flag and reply', () => {
  const text = read('docs/reference/commands.md');
  const sections = text.split(/^#+ /m);
  const missing = Object.entries(FLAGS).flatMap(([command, flags]) => {
    const section = sections.find((each) => each.startsWith(`${command}\n`)) ?? '';
    const own = command ? flags.filter((flag) => flag !== '--help') : [];
    return own.filter((flag) => !section.includes(flag)).map((flag) => `${command} ${flag}`);
  });
  expect(Object.keys(FLAGS)).toContain('channels add');
  expect(missing).toEqual([]);
  expect(ACTIONS.filter((action) => !text.includes(`/monitor ${action} ID`))).toEqual([]);
});

/** False for a call with a placeholder, a handle to look up, or a source or file that the scenario lacks. */
function canRun(args, cwd) {
  return args.every((arg, index) => {
    const flag = args[index - 1];
    if (args[0] === 'init') return !/^[A-Z_]+$|^\$/.test(arg);
    if (flag === '--source') return args[0] === 'demo' || arg === 'forum';
    if (READ_PATHS.includes(flag) || (flag === '--items' && args[0] === 'match'))
      return existsSync(join(cwd, arg));
    return FINDING_ID.test(arg) || !/^[A-Z_]+$|^\$|(^|\/)@/.test(arg);
  });
}

// The tutorial's commands depend on each other, so tutorial.test.ts runs them.
test.for(PAGES.filter((page) => page !== 'docs/tutorial.md' && examplesOf(page).length > 0))(
  'the commands of %s work',
  async (page, { skip }) => {
    const nowhere = 'http://127.0.0.1:9';
    const scenario = await afterBackfill([EVIDENCE[103]], {
      sources: {
        youtube: { type: 'youtube', enabled: false, url: nowhere, api_url: nowhere, yt_dlp: false },
      },
      files: {
        'issues.json': read('fixtures/issues.json'),
        'items.jsonl': JSON.stringify({ id: 'p1', text: EVIDENCE[103] }),
      },
      env: { NODE_OPTIONS, AURORA_MONITOR_NOW: march(3) },
    });
    const { cwd } = scenario;
    for (const folder of ['fixtures', 'examples', 'bench'])
      cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
    const runnable = examplesOf(page).filter((args) => canRun(args, cwd));
    if (page === 'docs/reference/commands.md') expect(runnable).toEqual(examplesOf(page));
    skip(runnable.length === 0, 'each needs a service or a file of the reader');

    for (const example of runnable) {
      const args = example.map((arg) => (FINDING_ID.test(arg) ? scenario.idOf('Dense nebulae') : arg));
      const isOnFixtures = args[0] === 'demo' || args.includes('--fixtures');
      const { code, signal, stdout, stderr } = await scenario.command(args, {
        cwd: args[0] === 'init' ? tempFolder() : cwd,
        env: isOnFixtures ? { AURORA_MONITOR_NOW: '' } : {},
      });
      expect(signal ?? code, `aurora-monitor ${example.join(' ')}\n${stdout}${stderr}`).toBe(0);
      cpSync(join(ROOT, 'fixtures/manual'), join(cwd, 'manual'), { recursive: true });
    }
  },
);
