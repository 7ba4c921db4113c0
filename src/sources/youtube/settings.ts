import * as z from 'zod';
import { address, filePath, listOf, mapping, parseFlag, text, wholeNumber } from '../../base/fields';
import { commonKeys } from '../source';
import { YOUTUBE } from './links';

export const API_KEY = 'YOUTUBE_API_KEY';
export const DEFAULT_DICTIONARY = 'aurora-monitor/dictionary.yaml';
export const DAILY_DOWNLOADS = 300;
const DEFAULT_PROGRAM = 'yt-dlp';

/** Parses some text, or a yes or no in its place. */
const textOrFlag = z
  .union([z.boolean(), text])
  .transform((value) => (typeof value === 'string' ? (parseFlag(value) ?? value) : value));

export const youtubeSettings = mapping({
  ...commonKeys,
  url: address.default(YOUTUBE).describe('The site, for feeds, links and yt-dlp.'),
  api_url: address.default('https://www.googleapis.com/youtube/v3').describe('The Data API.'),
  channels: filePath.default('aurora-monitor/channels.yaml').describe('The file that lists the channels.'),
  dictionary: filePath.default(DEFAULT_DICTIONARY).describe('The file of corrections for misheard terms.'),
  captions: filePath
    .default('aurora-monitor/captions')
    .describe('A folder of caption files that people supply, named VIDEO_ID*.vtt, .srt or .json3.'),
  yt_dlp: textOrFlag
    .transform((value) => (value === true ? DEFAULT_PROGRAM : value && value.replaceAll('\\', '/')))
    .prefault(DEFAULT_PROGRAM)
    .describe('The path of yt-dlp, or false to do without it.'),
  yt_dlp_timeout_ms: wholeNumber(1).default(60_000).describe('The time for one call of yt-dlp.'),
  yt_dlp_delay_ms: wholeNumber()
    .default(5000)
    .describe('The wait before yt-dlp is asked about another video. It advises 5 to 10 seconds.'),
  max_downloads: wholeNumber(1)
    .optional()
    .describe(
      `The videos that yt-dlp is asked about in one run. The rest wait. If left out, ${DAILY_DOWNLOADS} in a daily run, and all in a backfill.`,
    ),
  terms: listOf(text).default([]).describe("More words that show a video to be about the manual's subject."),
  min_terms: wholeNumber(0, 100)
    .default(3)
    .describe('The different terms of the subject that a transcript needs in order to be matched.'),
  search: textOrFlag
    .prefault(true)
    .describe("The monthly search for more channels, or false for none. By default, the subject's name."),
  tutorial_words: listOf(text)
    .default(['tutorial', 'guide', 'how to', 'explained', 'mechanic', 'beginner', 'basics', 'tip'])
    .describe("Words that mark a title as a tutorial's, for judging a candidate channel."),
});

export type YoutubeSettings = z.infer<typeof youtubeSettings>;
