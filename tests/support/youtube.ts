import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dump } from 'js-yaml';
import { createFetcher } from '../../src/http/fetcher';
import { youtube } from '../../src/sources/youtube';
import { jsonLines, tempFolder, writeFiles } from './bundle';
import { quietWorld } from './reading';
import { startServer } from './server';

export const channelId = (name) => `UC${name.padEnd(22, '0')}`;
export const PILOT = channelId('examplePilot');
export const API_KEY = 'example-api-key';
export const BOT_CHECK =
  'ERROR: [youtube] ID: Sign in to confirm you’re not a bot. Use --cookies-from-browser or --cookies';
export const SPEECH = 'welcome to farlight where every tanker needs a drydock';

/** Nine in the morning in March 2026, whose 2nd is a Monday. Other numbers run on into other months. */
export const onDay = (day) => new Date(Date.UTC(2026, 2, day, 9)).toISOString();

const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);

/** Rolling automatic captions, five words to a line and two to a second, from `{ startSecond: speech }`. */
export function rollingVtt(speeches) {
  const cues = ['WEBVTT\nKind: captions\nLanguage: en'];
  for (const [start, speech] of Object.entries(speeches)) {
    const words = speech.split(' ');
    for (let at = 0, above = ' '; at < words.length; at += 5) {
      const [line, from] = [words.slice(at, at + 5), Number(start) + at / 2];
      const tagged = line.map((word, n) => (n ? `<${clock(from + n / 2)}><c> ${word}</c>` : word)).join('');
      cues.push(`${clock(from)} --> ${clock(from + 2.49)} align:start position:0%\n${above}\n${tagged}`);
      above = line.join(' ');
      cues.push(`${clock(from + 2.49)} --> ${clock(from + 2.5)} align:start position:0%\n${above}\n `);
    }
  }
  return `${cues.join('\n\n')}\n`;
}

/** A video that passes both filters, unless `more` says otherwise. Its id is its name, padded. */
export const video = (name, day, more = {}) => ({
  id: name.padEnd(11, '_'),
  channel: PILOT,
  title: `Farlight tutorial: ${name}`,
  description: '',
  published: onDay(day),
  captions: rollingVtt({ 0: SPEECH }),
  ...more,
});

function feedOf(videos) {
  const entries = videos.map(
    ({ id, title, published, description }) =>
      `<entry><id>yt:video:${id}</id><yt:videoId>${id}</yt:videoId><title>${title}</title><published>${published}</published>` +
      `<media:group><media:description>${description}</media:description></media:group></entry>`,
  );
  return `<feed xmlns="http://www.w3.org/2005/Atom"><author><name>Listed Name</name></author>${entries.join('')}</feed>`;
}

function answerApi(site, resource, query) {
  const snippetOf = (each) => ({
    title: each.title,
    description: each.description,
    channelId: each.channel,
    publishedAt: onDay(-999),
    defaultAudioLanguage: each.language,
    liveBroadcastContent: each.broadcast ?? 'none',
  });
  if (resource === 'search') return { items: site.videos.map((each) => ({ snippet: snippetOf(each) })) };
  if (resource === 'channels') {
    const id = query.get('id') ?? site.handles[query.get('forHandle')];
    if (!id || site.of(id).length === 0) return { pageInfo: { totalResults: 0 } };
    const contentDetails = { relatedPlaylists: { uploads: `UU${id.slice(2)}` } };
    return { items: [{ id, snippet: { title: 'Listed Name' }, contentDetails }] };
  }
  if (resource === 'videos') {
    const ids = new Set(query.get('id').split(','));
    const asked = site.videos.filter(({ id }) => ids.has(id));
    return {
      items: asked.map((each) => ({
        id: each.id,
        snippet: snippetOf(each),
        contentDetails: { duration: each.duration },
      })),
    };
  }
  const all = site.of(`UC${query.get('playlistId').slice(2)}`);
  const from = Number(query.get('pageToken') ?? 0);
  return {
    nextPageToken: from + 50 < all.length ? String(from + 50) : undefined,
    items: all.slice(from, from + 50).map((each) => ({
      snippet: snippetOf(each),
      contentDetails: { videoId: each.id, videoPublishedAt: each.published },
    })),
  };
}

/**
 * Feeds, the Data API and a stand-in yt-dlp, all for `site.videos`. Call `site.prepare()` before a run.
 * `site.intercept(url)` may give another answer, and `site.ytDlpError` makes every call of yt-dlp fail.
 */
export async function startYoutube(videos = []) {
  const folder = tempFolder({ 'calls.jsonl': '' });
  const script = join(import.meta.dirname, 'youtube-yt-dlp.mjs');
  writeFiles(folder, { 'yt-dlp': `#!/bin/sh\nexec '${process.execPath}' '${script}' '${folder}' "$@"\n` });
  chmodSync(join(folder, 'yt-dlp'), 0o755);
  const { url, requests } = await startServer(({ url: asked }) => {
    const answer = site.intercept?.(asked);
    if (answer) return answer;
    if (asked.pathname === '/feeds/videos.xml') {
      const listed = site.of(asked.searchParams.get('channel_id'));
      return listed.length > 0 ? { body: feedOf(listed.slice(0, 15)) } : { status: 404, body: '' };
    }
    if (asked.searchParams.get('key') !== API_KEY) {
      return { status: 400, json: { error: { message: 'API key not valid. Please pass a valid API key.' } } };
    }
    return { json: answerApi(site, asked.pathname.split('/').at(-1), asked.searchParams) };
  });
  const newestFirst = () =>
    site.videos.toSorted((first, second) => second.published.localeCompare(first.published));
  const site = {
    url,
    requests,
    folder,
    videos,
    handles: {},
    settings: {
      type: 'youtube',
      url,
      api_url: `${url}/v3`,
      yt_dlp: join(folder, 'yt-dlp'),
      search: false,
      yt_dlp_delay_ms: 0,
    },
    of: (channel) => newestFirst().filter((each) => each.channel === channel),
    prepare: () =>
      writeFiles(folder, {
        'plan.json': JSON.stringify({ videos: newestFirst(), error: site.ytDlpError, real: site.realYtDlp }),
        'calls.jsonl': '',
      }),
    /** Those since `prepare`, as `{ args, env }`. */
    calls: () => jsonLines(readFileSync(join(folder, 'calls.jsonl'), 'utf8')),
  };
  return site;
}

export const channelsYaml = (...channels) =>
  dump({
    channels: channels.map((each) => (typeof each === 'string' ? { id: each, name: 'Example Pilot' } : each)),
  });

/** The source alone, run after run, with its cursor kept as the state would keep it. */
export async function startReader(videos, { settings = {}, env = {}, files = {}, terms = {} } = {}) {
  const site = await startYoutube(videos);
  const cwd = tempFolder({ 'aurora-monitor/channels.yaml': channelsYaml(PILOT), ...files });
  const open = (world) =>
    youtube.open(youtube.settings.parse({ ...site.settings, ...reader.settings }), {
      world,
      http: createFetcher(world, { delay_ms: 0, retry_base_ms: 0, timeout_ms: 20_000 }),
      terms: {
        configured: [],
        subject: ['Farlight'],
        glossary: ['Tanker', 'Drydock', 'Bridge', 'Survey Probe'],
        ...terms,
      },
      leads: reader.leads,
    });
  const worldOn = (day) =>
    quietWorld({ cwd, now: new Date(onDay(day)), env: { PATH: process.env.PATH, ...reader.env } });

  async function read(mode, day) {
    site.prepare();
    const world = worldOn(day);
    const result = { items: [], batches: [], warnings: world.logged.warn, waits: world.waits };
    try {
      for await (const batch of open(world).read(reader.cursor, mode)) {
        result.batches.push(batch);
        result.items.push(...batch.items);
        result.unfinished = batch.unfinished;
        reader.cursor = youtube.cursor.parse(JSON.parse(JSON.stringify(batch.cursor)));
      }
    } catch (error) {
      result.error = error.message;
    }
    const names = (provisional) =>
      result.items
        .filter((item) => !!item.provisional === provisional)
        .map(({ id }) => id.replace(/_+$/, ''));
    return { ...result, read: names(false), described: names(true), calls: site.calls() };
  }

  const reader = {
    site,
    settings,
    env,
    leads: [],
    cursor: undefined,
    write: (more) => writeFiles(cwd, more),
    backfill: (day) => read('backfill', day),
    run: (day) => read('steady-state', day),
    check: () => open(worldOn(1)).check(),
    /** Such as "pending:blocked". */
    stateOf: (name) =>
      Object.values(reader.cursor.channels)
        .map((channel) => channel.videos[name.padEnd(11, '_')]?.split(' ')[1])
        .find(Boolean),
    /** The lines of the digest's section with this heading. */
    section: (day, heading) =>
      open(worldOn(day))
        .digestSections(reader.cursor)
        .find((section) => section.heading.startsWith(heading))
        ?.entries.map(({ link, text }) => (link ? `${link.label}: ${text}` : text)),
  };
  return reader;
}
