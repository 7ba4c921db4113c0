// These checks look at this machine alone: the manual, the local models and yt-dlp.
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { Manual } from '../../manual/types';
import { noClaimAdvice, type UnusedWord, unusedWordsIn } from '../../manual/unused-words';
import { modelsFolder } from '../../models/folder';
import { findBadComponent } from '../../models/install';
import { selfTestModels } from '../../models/self-test';
import type { Config } from '../../run/config/schema';
import type { ConfiguredSource } from '../../run/sources';
import { youtubeSettings } from '../../sources/youtube/settings';
import { YtDlp } from '../../sources/youtube/yt-dlp/client';
import { type CheckResult, failed, passed, skipped, warned } from './result';

const HARMLESS: readonly UnusedWord['reason'][] = ['work to do', 'in code', 'on a reference'];

export function checkClaims({ pages, claims }: Manual, config: Config): CheckResult {
  const tracked = claims.filter(({ issues }) => issues.length > 0).length;
  const others = claims.length > tracked ? `, and ${claims.length - tracked} with none` : '';
  const detail = `${counted(pages.length, 'page')}, with ${counted(tracked, 'claim')} tied to an issue${others}.`;
  // This is only a warning, since the issues' own text can still be matched.
  if (claims.length === 0) return warned(detail, noClaimAdvice(config.manual));
  if (tracked > 0 || !config.issues.required) return passed(detail);
  return warned(detail, 'Set issues.required to false, so that claims with no issue are matched.');
}

/** Lists the places where a marker's word yields no claim. Those that may be lost claims come first. */
export function checkMarkers(manual: Manual, config: Config): CheckResult {
  const strays = unusedWordsIn(manual, config.manual);
  if (strays.length === 0) return passed("Wherever a marker's word stands, it yields a claim.");
  const doubtful = strays.filter(({ reason }) => !HARMLESS.includes(reason));
  const places = [...new Set([...doubtful, ...strays])].map(
    ({ file, line, word, reason }) => `${file}:${line} "${word}": ${reason}`,
  );
  const detail = `A marker's word yields no claim in ${counted(strays.length, 'place')}.`;
  const cure = 'Where one is meant as a marker, put it on its statement, or add its form to manual.markers.';
  return { ...(doubtful.length > 0 ? warned(detail, cure) : passed(detail)), places };
}

/** Checks the local models without downloading. Missing ones are no failure, since the first run gets them. */
export async function checkLocalModels(world: World): Promise<CheckResult> {
  const bad = await findBadComponent(world);
  if (bad?.status === 'damaged')
    return failed(`${bad.phrase}.`, 'Fetch it again with "aurora-monitor models".');
  const cure = 'The first run fetches what is missing. To do it now, run "aurora-monitor models".';
  if (bad) return warned(`${bad.phrase}.`, cure);
  await selfTestModels(world);
  return passed(`Those in ${modelsFolder(world)} have their pinned hashes, and they run.`);
}

export async function checkYtDlp({ name, settings }: ConfiguredSource, world: World): Promise<CheckResult> {
  const youtube = youtubeSettings.parse(settings);
  if (!youtube.yt_dlp) return skipped(`sources.${name}.yt_dlp is false.`);
  const version = await new YtDlp(youtube, world).ready();
  return version
    ? passed(`Version ${version}.`)
    : failed(
        `"${youtube.yt_dlp}" does not start, so only supplied captions can be read.`,
        `Install it with: pipx install "yt-dlp[default]". Or set sources.${name}.yt_dlp to its path, or to false.`,
      );
}
