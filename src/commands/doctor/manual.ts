import { counted } from '../../base/words';
import { noClaimAdvice, type UnusedWord, unusedWordsIn } from '../../manual/unused-words';
import type { Manual } from '../../manual/types';
import type { Config } from '../../run/config/schema';
import { type CheckResult, passed } from './result';

const HARMLESS: readonly UnusedWord['reason'][] = ['work to do', 'in code', 'on a reference'];

export function checkClaims({ pages, claims }: Manual, config: Config): CheckResult {
  const tracked = claims.filter(({ issues }) => issues.length > 0).length;
  const others = claims.length > tracked ? `, and ${claims.length - tracked} with none` : '';
  const detail = `${counted(pages.length, 'page')}, with ${counted(tracked, 'claim')} tied to an issue${others}.`;
  // This is only a warning, since the issues' own text can still be matched.
  if (claims.length === 0) return { status: 'warning', detail, cure: noClaimAdvice(config.manual) };
  if (tracked > 0 || !config.issues.required) return passed(detail);
  return {
    status: 'warning',
    detail,
    cure: 'Set issues.required to false, so that claims with no issue are matched.',
  };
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
  return doubtful.length > 0 ? { status: 'warning', detail, places, cure } : { ...passed(detail), places };
}
