import { addDays, dayOf } from '../../../base/dates';
import type { Suggestion } from '../cursor';
import type { VideoListing } from '../listing/feed';
import { reaches } from '../listing/lister';
import { SubjectTerms } from '../terms/subject-terms';
import type { YoutubeContext } from '../context';
import { isEnglish, isOtherLanguage } from '../video';

export const YEAR_DAYS = 365;
const HALF_YEAR_DAYS = 183;
const VIDEOS_NEEDED = 3;

/** Checks a channel's newest videos against the criteria for being watched. */
export function assess(
  listing: VideoListing,
  { subjectTerms, settings, world }: YoutubeContext,
): Pick<Suggestion, 'verdict' | 'details'> {
  const daysAgo = (days: number): string => addDays(world.now, -days).toISOString();
  const onSubject = listing.videos.filter((video) =>
    subjectTerms.describesSubject(video.title, video.description),
  );
  if (onSubject.length === 0) return { verdict: 'unrelated' };

  const inYear = onSubject.filter((video) => video.published >= daysAgo(YEAR_DAYS)).length;
  const sawYear = reaches(listing, daysAgo(YEAR_DAYS));
  const latest = listing.videos.reduce((last, { published }) => (published > last ? published : last), '');
  const english = onSubject.filter((video) => isEnglish(video.language ?? '')).length;
  const other = onSubject.filter((video) => isOtherLanguage(video.language)).length;
  const tutorialWords = new SubjectTerms(settings.tutorial_words, []);
  const tutorials = onSubject.filter((video) => tutorialWords.describesSubject(video.title, '')).length;

  // `met` is undefined if the listing does not show it.
  const criteria = [
    {
      met: inYear >= VIDEOS_NEEDED || (sawYear ? false : undefined),
      text: `${VIDEOS_NEEDED} videos on the subject in 12 months (${sawYear ? '' : 'at least '}${inYear})`,
    },
    { met: latest >= daysAgo(HALF_YEAR_DAYS), text: `an upload in 6 months (${dayOf(latest)})` },
    { met: english + other === 0 ? undefined : english >= other, text: 'English' },
    // A title can show a tutorial, but cannot rule one out.
    {
      met: tutorials * 2 > onSubject.length || undefined,
      text: `mainly tutorials or mechanics (${tutorials} of ${onSubject.length} titles say so)`,
    },
  ];
  const details = criteria
    .map(({ met, text }) => `${text}: ${met === undefined ? 'unknown' : met ? 'yes' : 'no'}`)
    .join('; ');
  if (criteria.some(({ met }) => met === false)) return { verdict: 'does not qualify', details };
  return { verdict: criteria.every(({ met }) => met) ? 'qualifies' : 'may qualify', details };
}
