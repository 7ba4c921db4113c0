import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';
import { API_KEY, channelId, onDay, PILOT, startYoutube, video } from '../support/youtube';

const NEW = channelId('exampleNew');
const FILE = 'aurora-monitor/channels.yaml';

async function start(content, env = {}) {
  const site = await startYoutube([video('any', 1, { channel: NEW })]);
  const cwd = tempFolder({
    'aurora-monitor/config.yaml': dump({ http: { delay_ms: 0 }, sources: { videos: site.settings } }),
    ...(content !== undefined && { [FILE]: content }),
  });
  const channels = (...args) =>
    cli(['channels', ...args], { cwd, env: { AURORA_MONITOR_NOW: onDay(2), ...env } });
  const list = async () => jsonLines((await channels('list', '--json')).stdout);
  return { site, channels, list, bytes: () => readFileSync(join(cwd, FILE)) };
}

test.each([
  ['utf-8', '\n', false],
  ['utf-8', '\r\n', true],
  ['utf-16le', '\r\n', true],
  ['windows-1252', '\r\n', false],
])('add and remove keep the comments, %s and %j, and use no network', async (encoding, result, addBOM) => {
  const saved = (text) => iconv.encode(text.replaceAll('\n', result), encoding, { addBOM });
  const before = `# Café list\nchannels:\n  - id: ${PILOT} # the first\n    active: yes # for now\n`;
  const { site, channels, bytes } = await start(saved(before), { YOUTUBE_API_KEY: API_KEY });
  await channels('add', `youtube.com/channel/${NEW}/videos`, '--name', 'New: #1', '--category', 'mechanics');
  await channels('remove', PILOT);
  const added = `  - id: ${NEW}\n    name: "New: #1"\n    url: ${site.url}/channel/${NEW}\n    added: 2026-03-02\n    category: mechanics\n    active: true\n`;
  expect(bytes()).toEqual(saved(before.replace('yes', 'false') + added));
  expect(site.requests).toEqual([]);
});

test.each([
  `channels:\n- name: Pilot\n  id: "${PILOT}"`,
  `channels:\n\t- id: ${PILOT}\n\t  active:\n\n# the end\n`,
  `---\nchannels:\n    -   { id: ${PILOT}, name: Pilot }\n...\n`,
  `channels:\n  - '${PILOT}'\n`,
  `channels: [${PILOT}]\n`,
  `{"channels": [{"id": "${PILOT}", "active": true}]}`,
])('edits the layout %j', async (content) => {
  const { channels, list } = await start(content);
  await channels('add', NEW);
  await channels('remove', PILOT);
  expect(Object.fromEntries((await list()).map(({ id, active }) => [id, active]))).toEqual({
    [PILOT]: false,
    [NEW]: true,
  });
});

test.each([undefined, '# none yet', 'channels:\n', 'channels: [] # none\n'])(
  'starts a list from %j',
  async (content) => {
    const { channels, list } = await start(content);
    await channels('add', NEW);
    expect(await list()).toMatchObject([{ id: NEW, active: true }]);
  },
);

test('a handle is resolved with a key; adding twice adds once, and brings a removed channel back', async () => {
  const { site, channels, list } = await start('', { YOUTUBE_API_KEY: API_KEY });
  site.handles['@example_new'] = NEW;
  await channels('add', 'https://www.youtube.com/@example_new');
  expect((await channels('add', '@example_new')).stdout).toContain('already');
  await channels('remove', 'listed name');
  expect((await channels('list')).stdout).toBe(`${NEW}  inactive  2026-03-02  Listed Name (tutorial)\n`);
  await channels('add', NEW);
  expect(await list()).toMatchObject([{ id: NEW, name: 'Listed Name', active: true }]);
  expect(await channels('add', '@nobody')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('knows no handle'),
  });
});

test.each([
  [['add', '@example_new'], 'needs YOUTUBE_API_KEY'],
  [['add', 'UCtooShort'], 'names no channel'],
  [['remove', NEW], 'is not in'],
  [['list', '--source', 'forum'], 'no youtube source named'],
])('%j is refused, and changes nothing', async (args, reason) => {
  const { channels, bytes } = await start('channels: []\n');
  expect(await channels(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
  expect(bytes().toString()).toBe('channels: []\n');
});

test('a date is read in any spelling, and one with two meanings stays as typed', async () => {
  const { list } = await start(
    `channels:\n- {id: ${PILOT}, added: 4 Jan 2026}\n- {id: ${NEW}, added: 04/01/2026}`,
  );
  expect((await list()).map(({ added }) => added)).toEqual(['2026-01-04', '04/01/2026']);
});

test('the shipped list is readable', async () => {
  const { stdout } = await cli(['channels', 'list', '--json'], { cwd: ROOT });
  expect(jsonLines(stdout).map(({ name }) => name)).toEqual(['Defran Strategy', 'MO Chad']);
});
