// Stands in for yt-dlp. Its first argument is a folder, where plan.json says what to answer and calls are logged.
import { spawn, spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ...args] = process.argv.slice(2);
const plan = JSON.parse(readFileSync(join(folder, 'plan.json'), 'utf8'));
const after = (flag) => args[args.indexOf(flag) + 1];
const print = (value) => process.stdout.write(JSON.stringify(value));
const fail = (message) => {
  process.stderr.write(`${message}\n`);
  process.exitCode = 1;
};

function download() {
  if (plan.real) {
    process.exitCode = spawnSync(plan.real, args, { stdio: 'inherit' }).status;
    return;
  }
  const info = JSON.parse(readFileSync(after('--load-info-json'), 'utf8'));
  const { downloadError, captions } = plan.videos.find(({ id }) => id === info.id);
  if (info.webpage_url) fail('ERROR: would go back to the page');
  else if (downloadError) fail(downloadError);
  else if (captions === undefined) console.log('[info] There are no subtitles for the requested languages');
  else writeFileSync(join(after('-P'), `${info.id}.${after('--sub-langs')}.vtt`), captions);
}

const entryOf = (video) => ({
  id: video.id,
  title: video.title,
  duration: video.seconds ?? null,
  channel_id: video.channel,
  timestamp: Date.parse(video.published) / 1000,
});

function lookUp(video) {
  if (video.hangs) {
    const helper = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { stdio: 'inherit' });
    writeFileSync(join(folder, 'helper.pid'), String(helper.pid));
  } else if (video.floods) process.stdout.write(' '.repeat(40 * 1024 * 1024));
  else if (video.error) fail(video.error);
  else {
    if (video.warning) process.stderr.write(`${video.warning}\n`);
    const automatic_captions = video.captions === undefined ? {} : { 'en-orig': [{ ext: 'vtt' }] };
    print({ ...entryOf(video), webpage_url: args.at(-1), automatic_captions, ...video.info });
  }
}

function list(url) {
  const [, , channel, tab] = url.pathname.split('/');
  const [first, last] = after('-I').split(':').map(Number);
  const isSearch = url.pathname === '/results';
  const videos = plan.videos.filter(
    (video) => isSearch || (video.channel === channel && (video.tab ?? 'videos') === tab),
  );
  if (videos.length === 0 && !isSearch) fail(`ERROR: [youtube:tab] This channel does not have a ${tab} tab`);
  else
    print({
      entries: videos.slice(first - 1, last).map((video) => ({ ...entryOf(video), timestamp: null })),
    });
}

if (args.includes('--version')) console.log('2026.08.19');
else {
  appendFileSync(join(folder, 'calls.jsonl'), `${JSON.stringify({ args, env: process.env })}\n`);
  if (plan.error) fail(plan.error);
  else if (args.includes('--load-info-json')) download();
  else if (args.includes('--flat-playlist')) list(new URL(args.at(-1)));
  else lookUp(plan.videos.find(({ id }) => id === new URL(args.at(-1)).searchParams.get('v')));
}
