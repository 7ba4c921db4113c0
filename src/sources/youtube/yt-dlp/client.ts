import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { messageOf } from '../../../base/errors';
import { decodeText } from '../../../base/text-file';
import type { World } from '../../../base/world';
import { lenientText, lenientList, tryParseJson } from '../../shared/lenient';
import { type Captions, parseCaptions } from '../captions/parse';
import { readCaptionBytes } from '../captions/supplied';
import { channelUrl, videoUrl } from '../links';
import type { Mode } from '../../source';
import { DAILY_DOWNLOADS, type YoutubeSettings } from '../settings';
import type { Reason } from '../video';
import { queryOf } from '../../shared/paging';
import { type ProgramOutput, runProgram } from './process';
import { YtDlpError } from './errors';
import { type Track, videoEntry, type VideoEntry, videoInfo, type VideoInfo } from './video-info';

const ALWAYS = ['--ignore-config', '--no-update', '--js-runtimes', 'node'];
/** yt-dlp chooses a format even where it downloads none, and some videos list only storyboards. */
const ANY_FORMAT = ['-f', 'b*/mhtml'];
const PAGE_SIZE = 500;
/** A page of a channel takes yt-dlp many requests, and a later page all those before it too. */
const LISTING_TIME_FACTOR = 2;
const VERSION_TIMEOUT_MS = 15_000;
/** After this many timeouts in a row, or as many unavailable videos, yt-dlp is not called again. */
const MAX_FAILURES_IN_A_ROW = 3;
const SEARCH_RESULTS = 50;

const playlist = z.object({ channel: lenientText, entries: lenientList(videoEntry) });

export interface Lookup {
  info: VideoInfo;
  /** All that yt-dlp printed. It is never stored, since its addresses soon expire and hold the runner's IP address. */
  printed: Record<string, unknown>;
  /** True if YouTube left some tracks out, which looks like having none. */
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
  const value = tryParseJson(stdout, schema);
  if (!value) throw new YtDlpError('failed', 'it printed something other than what was asked for');
  return value;
}

/** Calls yt-dlp during one run. Each method throws a `YtDlpError` if it gets nothing. */
export class YtDlp {
  /** This is set once no more calls are to be made in this run. */
  stopped: YtDlpError | undefined;
  private readonly program: string;
  private version: Promise<string> | undefined;
  private lookups = 0;
  /** The reasons of the failures since the last call that succeeded. */
  private failures: Reason[] = [];

  constructor(
    private readonly settings: YoutubeSettings,
    private readonly world: World,
  ) {
    const program = settings.yt_dlp || '';
    this.program = program.includes('/') ? resolve(world.cwd, program) : program;
    // A run on fixtures has no PATH, and must not find the real program in the system's default one.
    if (!program || (!program.includes('/') && !world.env.PATH)) this.stopped = new YtDlpError('no-yt-dlp');
  }

  hasBudget(mode: Mode): boolean {
    return this.lookups < (this.settings.max_downloads ?? (mode === 'backfill' ? Infinity : DAILY_DOWNLOADS));
  }

  /** Starts yt-dlp once to check it. Returns its version, or undefined if it cannot be used. */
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
      await this.run(args, folder, this.settings.yt_dlp_timeout_ms);
      const name = readdirSync(folder).find((file) => /\.(?:json3|vtt|srt)$/.test(file));
      if (!name) throw new YtDlpError('no-captions');
      try {
        const captions = parseCaptions(decodeText(readCaptionBytes(join(folder, name))));
        return { ...captions, origin: track.automatic ? 'automatic' : 'creator' };
      } catch (error) {
        throw new YtDlpError('bad-captions', messageOf(error));
      }
    });
  }

  /** Lists one tab of a channel, newest first. The list is empty if the channel lacks that tab. */
  async list(channel: string, tab: 'videos' | 'streams', pages = Infinity): Promise<VideoEntry[]> {
    const entries = new Map<string, VideoEntry>();
    for (let page = 1; page <= pages; page++) {
      const range = `${(page - 1) * PAGE_SIZE + 1}:${page * PAGE_SIZE}`;
      const flags = ['--flat-playlist', '-J', '-I', range, '--extractor-args', 'youtubetab:approximate_date'];
      const url = `${channelUrl(this.settings.url, channel)}/${tab}`;
      const answer = await this.call([...flags, '--', url], LISTING_TIME_FACTOR * page).catch(
        (error: unknown) => {
          if (!/does not have an? \w+ tab/.test(messageOf(error))) throw error;
        },
      );
      if (!answer) break;
      const { channel: name, entries: listed } = parsed(answer.stdout, playlist);
      const before = entries.size;
      for (const entry of listed.entries) entries.set(entry.id, { ...entry, channel: entry.channel ?? name });
      if (entries.size === before || listed.entries.length + listed.malformed.length < PAGE_SIZE) break;
    }
    return [...entries.values()];
  }

  async search(query: string): Promise<VideoEntry[]> {
    // Unlike "ytsearch50:", this address follows the `url` setting.
    const url = `${this.settings.url}/results${queryOf({ search_query: query })}`;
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

  private async call(args: readonly string[], timeFactor = 1): Promise<ProgramOutput> {
    await this.ready();
    return inTemporaryFolder((folder) =>
      this.run(args, folder, this.settings.yt_dlp_timeout_ms * timeFactor),
    );
  }

  private async run(args: readonly string[], folder: string, timeoutMs: number): Promise<ProgramOutput> {
    if (this.stopped) throw this.stopped;
    try {
      const output = await runProgram([this.program, ...ALWAYS, ...args], this.world.env, folder, timeoutMs);
      this.failures = [];
      return output;
    } catch (error) {
      if (!(error instanceof YtDlpError)) throw error;
      const { reason } = error;
      this.failures = [...this.failures, reason].slice(-MAX_FAILURES_IN_A_ROW);
      const repeats = this.failures.filter((each) => each === reason).length === MAX_FAILURES_IN_A_ROW;
      if (repeats && reason === 'unavailable') throw this.stop(new YtDlpError('turned-away'));
      const isLasting =
        ['blocked', 'rate-limited', 'no-yt-dlp'].includes(reason) || (repeats && reason === 'timed-out');
      throw isLasting ? this.stop(error) : error;
    }
  }

  private stop(failure: YtDlpError): YtDlpError {
    this.stopped = failure;
    const cure =
      failure.reason === 'no-yt-dlp'
        ? 'Install a current yt-dlp, or set "yt_dlp" to its path or to false.'
        : `A self-hosted runner may fare better, and caption files in ${this.settings.captions} are always read.`;
    this.world.log.warn(
      `${failure.message}, so it is not called again in this run, and videos wait. ${cure}`,
    );
    return failure;
  }
}
