// Times the built bundle on 100 generated three-hour transcripts: reading, correcting, matching and reporting.
// Usage: node bench/transcripts.mjs [--data DIR] [--videos N]   (DIR holds manual/ and issues.json)
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

const ROOT = resolve(import.meta.dirname, '..');
const SECONDS = 3 * 60 * 60;
const SECONDS_A_WORD = 0.4;
const WORDS_A_LINE = 7;
const CHANNEL = 'UCexampleBenchmark000000';
const CHATTER = (
  'okay so what we are going to do now is|let me just have a quick look at|and as you can see here|i think that is fine for now|' +
  'um right so|we will come back to that later|which is not what i wanted|so let us go ahead and click on|yeah i always forget about|the uranium'
).split('|');
const PEAK_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;

function wordsOfManual(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .sort();
  return pages.flatMap(
    (name) =>
      readFileSync(join(folder, name), 'utf8')
        .toLowerCase()
        .match(/(?<=\s)[a-z\d]+(?=[\s.,])/g) ?? [],
  );
}

/** Makes unpunctuated chatter, which alternates with runs of 3 to 8 words from anywhere in the manual. */
function linesOfSpeech(manual) {
  const words = [];
  while (words.length < SECONDS / SECONDS_A_WORD) {
    const start = below(manual.length);
    words.push(...CHATTER[below(CHATTER.length)].split(' '), ...manual.slice(start, start + 3 + below(6)));
  }
  return Array.from({ length: Math.floor(words.length / WORDS_A_LINE) }, (_, line) => ({
    start: line * WORDS_A_LINE * SECONDS_A_WORD,
    words: words.slice(line * WORDS_A_LINE, (line + 1) * WORDS_A_LINE),
  }));
}

function asVtt(lines) {
  const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);
  const cues = lines.map(({ start, words }, line) => {
    const end = start + WORDS_A_LINE * SECONDS_A_WORD;
    const tagged = words.map((word, at) =>
      at ? `<${clock(start + at * SECONDS_A_WORD)}><c> ${word}</c>` : word,
    );
    return (
      `${clock(start)} --> ${clock(end - 0.01)} align:start position:0%\n${lines[line - 1]?.words.join(' ') ?? ' '}\n${tagged.join('')}\n\n` +
      `${clock(end - 0.01)} --> ${clock(end)} align:start position:0%\n${words.join(' ')}\n \n`
    );
  });
  return `WEBVTT\nKind: captions\nLanguage: en\n\n${cues.join('\n')}`;
}

function asJson3(lines) {
  const events = lines.flatMap(({ start, words }) => {
    const tStartMs = Math.round(start * 1000);
    const segs = words.map((word, at) => ({
      utf8: at ? ` ${word}` : word,
      tOffsetMs: at * SECONDS_A_WORD * 1000,
      acAsrConf: 0,
    }));
    return [
      { tStartMs, dDurationMs: 4000, wWinId: 1, segs },
      { tStartMs: tStartMs + 2790, wWinId: 1, aAppend: 1, segs: [{ utf8: '\n' }] },
    ];
  });
  return JSON.stringify({ wireMagic: 'pb3', events });
}

function writeFixtures(folder, data, count) {
  const write = (path, content) =>
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  mkdirSync(join(folder, 'youtube/captions'), { recursive: true });
  for (const name of ['manual', 'issues.json'])
    cpSync(join(data, name), join(folder, name), { recursive: true });
  cpSync(join(ROOT, 'aurora-monitor/dictionary.yaml'), join(folder, 'youtube/dictionary.yaml'));
  const files = {
    channels: 'youtube/channels.yaml',
    dictionary: 'youtube/dictionary.yaml',
    captions: 'youtube/captions',
  };
  const youtube = { type: 'youtube', url: 'https://video.example', yt_dlp: false, ...files };
  write('config.yaml', { manual: { path: 'manual' }, sources: { youtube } });
  write('scenario.yaml', { now: '2026-03-08T09:00:00Z' });
  write('youtube/channels.yaml', { channels: [{ id: CHANNEL, name: 'Example Benchmark' }] });
  write('youtube/responses.yaml', [{ url: 'https://video.example/feeds/videos.xml', file: 'feed.xml' }]);

  const manual = wordsOfManual(join(folder, 'manual'));
  const entries = Array.from({ length: count }, (_, number) => {
    const id = `bench${String(number).padStart(6, '0')}`;
    const [extension, format] = number % 2 ? ['vtt', asVtt] : ['json3', asJson3];
    write(`youtube/captions/${id}.${extension}`, format(linesOfSpeech(manual)));
    return `<entry><id>yt:video:${id}</id><title>Episode ${number}</title><published>2026-03-07T12:00:00Z</published></entry>`;
  });
  write('youtube/feed.xml', `<feed xmlns="http://www.w3.org/2005/Atom">${entries.join('')}</feed>`);
}

const { values } = parseArgs({
  options: { data: { type: 'string' }, videos: { type: 'string', default: '100' } },
});
const data = resolve(values.data ?? (process.env.BENCH_DATA || join(ROOT, 'fixtures')));
const count = Number(values.videos);
if (!existsSync(join(data, 'manual')) || !existsSync(join(data, 'issues.json')) || !(count >= 1)) {
  console.error('error: --data takes a folder with manual/ and issues.json, and --videos a number from 1.');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'monitor-bench-'));
try {
  writeFixtures(folder, data, count);
  const started = performance.now();
  const args = ['--import', PEAK_MEMORY, join(ROOT, 'action/cli.mjs'), 'run', '--fixtures', folder];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  const matched = stderr.match(/its transcript was read/g)?.length ?? 0;
  if (status !== 0 || matched !== count || !stdout.includes(`Transcripts processed: ${count}`)) {
    console.error(
      `error: the run exited with ${status} and matched ${matched} of ${count} transcripts.\n${stderr.slice(-2000)}`,
    );
    process.exitCode = 1;
  } else {
    const megabytes = Math.round(Number(/^peak (\d+)$/m.exec(stderr)[1]) / 1024);
    console.log(
      `${count} three-hour transcripts of ${SECONDS / SECONDS_A_WORD} words: ${seconds.toFixed(1)} s, ${megabytes} MB at the peak`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
