import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { messageOf } from '../../../base/errors';
import { decodeText } from '../../../base/text-file';
import type { World } from '../../../base/world';
import { looseList } from '../../shared/loose-list';
import { type Captions, parseCaptions } from '../captions/parse';
import { readCaptionBytes } from '../captions/supplied';
import { channelUrl, videoUrl } from '../links';
import type { Mode } from '../../source';
import { DAILY_DOWNLOADS, type YoutubeSettings } from '../settings';
import { OUTPUT_LIMIT_MB, runProgram } from './process';
import { Refusal, refusalIn } from './refusal';
import { type Track, videoEntry, type VideoEntry, videoInfo, type VideoInfo } from './video-info';

const ALWAYS = ['--ignore-config', '--no-update', '--js-runtimes', 'node'];
/** yt-dlp chooses a format even where it downloads none, and some videos list only storyboards. */
const ANY_FORMAT = ['-f', 'b*/mhtml'];
const PAGE_SIZE = 500;
/** A page of a channel takes yt-dlp many requests, and a later page all those before it too. */
const LISTING_TIME_FACTOR = 2;
const VERSION_TIMEOUT_MS = 15_000;
const MOST_TIMEOUTS_IN_A_ROW = 3;
const MOST_UNAVAILABLE_IN_A_ROW = 3;
const SEARCH_RESULTS = 50;

const playlist = z.object({
  channel: z.string().optional().catch(undefined),
  entries: looseList(videoEntry),
});

export interface Lookup {
  info: VideoInfo;
  /** All that yt-dlp printed. Its addresses soon expire, and hold the runner's own: it is never kept. */
  printed: Record<string, unknown>;
  /** Some tracks were left out, which looks like having none. */
  withheld: boolean;
}

async function inTemporaryFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'monitor-yt-dlp-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function parsed<Value>(stdout: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(stdout));
  } catch {
    throw new Refusal('failed', 'it printed something other than what was asked for');
  }
}

/** yt-dlp for one run. Each method throws a `Refusal` where it gets nothing. */
export class YtDlp {
  /** Set once no more calls are to be made in this run. */
  stopped: Refusal | undefined;
  private readonly program: string;
  private version: Promise<string> | undefined;
  private lookups = 0;
  private timeoutsInARow = 0;
  private unavailableInARow = 0;

  constructor(
    private readonly settings: YoutubeSettings,
    private readonly world: World,
  ) {
    const program = settings.yt_dlp || '';
    this.program = program.includes('/') ? resolve(world.cwd, program) : program;
    // A run on fixtures has no PATH, and must not find the real program in the system's default one.
    if (!program || (!program.includes('/') && !world.env.PATH)) this.stopped = new Refusal('no-yt-dlp');
  }

  hasBudget(mode: Mode): boolean {
    return this.lookups < (this.settings.max_downloads ?? (mode === 'backfill' ? Infinity : DAILY_DOWNLOADS));
  }

  /** Starts it for the first time, if need be. Gives its version, unless it cannot be used. */
  async ready(): Promise<string | undefined> {
    if (!this.stopped) this.version ??= this.askVersion();
    const version = await this.version;
    return this.stopped ? undefined : version;
  }

  async lookUp(id: string): Promise<Lookup> {
    if (this.lookups++ > 0) await this.world.sleep(this.settings.yt_dlp_delay_ms);
    // --write-subs writes nothing here, but without it there is no warning of withheld tracks.
    const flags = ['--no-playlist', '--skip-download', ...ANY_FORMAT, '--write-subs', '-j'];
    const { stdout, stderr } = await this.call([...flags, '--', videoUrl(this.settings.url, id)]);
    const printed = parsed(stdout, z.record(z.string(), z.unknown()));
    const info = videoInfo.parse({ ...printed, id });
    return { info, printed, withheld: /subtitles[^\n]{0,200}PO token/i.test(stderr) };
  }

  download({ printed }: Lookup, track: Track): Promise<Captions> {
    return inTemporaryFolder(async (folder) => {
      const infoFile = join(folder, 'info.json');
      // With that address, a failed download would send yt-dlp back to the video's page.
      writeFileSync(infoFile, JSON.stringify({ ...printed, webpage_url: undefined }));
      const args = [
        ...['--load-info-json', infoFile, '--skip-download', ...ANY_FORMAT, '--abort-on-error'],
        ...[track.automatic ? '--write-auto-subs' : '--write-subs', '--sub-langs', track.key],
        ...['--sub-format', 'json3/vtt', '-P', folder, '-o', '%(id)s.%(ext)s'],
      ];
      await this.ready();
      await this.run(args, folder, this.settings.yt_dlp_timeout_ms);
      const name = readdirSync(folder).find((file) => /\.(?:json3|vtt|srt)$/.test(file));
      if (!name) throw new Refusal('no-captions');
      try {
        const captions = parseCaptions(decodeText(readCaptionBytes(join(folder, name))));
        return { ...captions, origin: track.automatic ? 'automatic' : 'creator' };
      } catch (error) {
        throw new Refusal('bad-captions', messageOf(error));
      }
    });
  }

  /** One tab of a channel, newest first. A channel that lacks the tab has no entries in it. */
  async list(channel: string, tab: 'videos' | 'streams', pages = Infinity): Promise<VideoEntry[]> {
    const entries = new Map<string, VideoEntry>();
    for (let page = 1; page <= pages; page++) {
      const range = `${(page - 1) * PAGE_SIZE + 1}:${page * PAGE_SIZE}`;
      const flags = ['--flat-playlist', '-J', '-I', range, '--extractor-args', 'youtubetab:approximate_date'];
      const url = `${channelUrl(this.settings.url, channel)}/${tab}`;
      const answer = await this.call([...flags, '--', url], LISTING_TIME_FACTOR * page).catch(
        (error: unknown) => {
          if (/does not have an? \w+ tab/.test(messageOf(error))) return undefined;
          throw error;
        },
      );
      if (!answer) break;
      const listed = parsed(answer.stdout, playlist);
      const before = entries.size;
      for (const entry of listed.entries.entries) {
        entries.set(entry.id, { ...entry, channel: entry.channel ?? listed.channel });
      }
      if (
        entries.size === before ||
        listed.entries.entries.length + listed.entries.malformed.length < PAGE_SIZE
      )
        break;
    }
    return [...entries.values()];
  }

  async search(query: string): Promise<VideoEntry[]> {
    // Unlike "ytsearch50:", this address follows the `url` setting.
    const url = `${this.settings.url}/results?${new URLSearchParams({ search_query: query }).toString()}`;
    const { stdout } = await this.call(['--flat-playlist', '-J', '-I', `1:${SEARCH_RESULTS}`, '--', url]);
    return parsed(stdout, playlist).entries.entries;
  }

  private async askVersion(): Promise<string> {
    const timeoutMs = Math.min(VERSION_TIMEOUT_MS, this.settings.yt_dlp_timeout_ms);
    const answer = await inTemporaryFolder((folder) => this.run(['--version'], folder, timeoutMs)).catch(
      () => undefined,
    );
    const version = /^\d[\w.-]{0,30}/.exec(answer?.stdout ?? '')?.[0] ?? 'of an unknown version';
    if (!this.stopped) this.world.log.info(`Using yt-dlp ${version}.`);
    return version;
  }

  private async call(args: readonly string[], timeFactor = 1): Promise<{ stdout: string; stderr: string }> {
    await this.ready();
    return inTemporaryFolder((folder) =>
      this.run(args, folder, this.settings.yt_dlp_timeout_ms * timeFactor),
    );
  }

  private async run(
    args: readonly string[],
    folder: string,
    timeoutMs: number,
  ): Promise<{ stdout: string; stderr: string }> {
    if (this.stopped) throw this.stopped;
    const { program, world } = this;
    const ending = await runProgram({
      program,
      args: [...ALWAYS, ...args],
      env: world.env,
      timeoutMs,
      folder,
    });
    this.timeoutsInARow = ending.kind === 'timed-out' ? this.timeoutsInARow + 1 : 0;
    switch (ending.kind) {
      case 'not-started':
        throw this.stop(new Refusal('no-yt-dlp', `${program} could not be started: ${ending.cause}`));
      case 'too-large':
        throw new Refusal('failed', `its output passed the limit of ${OUTPUT_LIMIT_MB} MB`);
      case 'timed-out': {
        const refusal = new Refusal('timed-out', `after ${timeoutMs / 1000} s`);
        throw this.timeoutsInARow >= MOST_TIMEOUTS_IN_A_ROW ? this.stop(refusal) : refusal;
      }
      case 'exited': {
        const refusal = ending.code === 0 ? undefined : refusalIn(ending.stderr, ending.code);
        this.unavailableInARow = refusal?.reason === 'unavailable' ? this.unavailableInARow + 1 : 0;
        if (!refusal) return ending;
        if (this.unavailableInARow >= MOST_UNAVAILABLE_IN_A_ROW) throw this.stop(new Refusal('turned-away'));
        throw ['blocked', 'rate-limited', 'no-yt-dlp'].includes(refusal.reason)
          ? this.stop(refusal)
          : refusal;
      }
    }
  }

  private stop(refusal: Refusal): Refusal {
    this.stopped = refusal;
    const cure =
      refusal.reason === 'no-yt-dlp'
        ? 'Install a current yt-dlp, or set "yt_dlp" to its path or to false.'
        : `A self-hosted runner may fare better, and caption files in ${this.settings.captions} are always read.`;
    this.world.log.warn(
      `${refusal.message}, so it is not called again in this run, and videos wait. ${cure}`,
    );
    return refusal;
  }
}
