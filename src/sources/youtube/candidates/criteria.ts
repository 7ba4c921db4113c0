import { addDays, dayOf } from '../../../base/dates';
import type { Candidate } from '../cursor';
import type { Listing } from '../listing/feed';
import { reaches } from '../listing/lister';
import { Vocabulary } from '../terms/vocabulary';
import type { Tools } from '../tools';
import { isEnglish, isOtherLanguage } from '../video';

export const YEAR_DAYS = 365;
const HALF_YEAR_DAYS = 183;
const VIDEOS_NEEDED = 3;

interface Criterion {
  /** Absent where the listing cannot tell. */
  met: boolean | undefined;
  text: string;
}

/** How a channel stands against the criteria for being watched, by its newest videos. */
export function assess(
  listing: Listing,
  { vocabulary, settings, world }: Tools,
): Pick<Candidate, 'verdict' | 'details'> {
  const daysAgo = (days: number): string => addDays(world.now, -days).toISOString();
  const onSubject = listing.videos.filter((video) =>
    vocabulary.describesSubject(video.title, video.description),
  );
  if (onSubject.length === 0) return { verdict: 'unrelated' };

  const inYear = onSubject.filter((video) => video.published >= daysAgo(YEAR_DAYS)).length;
  const sawYear = reaches(listing, daysAgo(YEAR_DAYS));
  const latest = listing.videos.reduce((last, { published }) => (published > last ? published : last), '');
  const english = onSubject.filter((video) => isEnglish(video.language ?? '')).length;
  const other = onSubject.filter((video) => isOtherLanguage(video.language)).length;
  const tutorialWords = new Vocabulary(settings.tutorial_words, []);
  const tutorials = onSubject.filter((video) => tutorialWords.describesSubject(video.title, '')).length;

  const criteria: Criterion[] = [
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
