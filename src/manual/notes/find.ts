import type { Marker, MarkerForm } from '../types';
import { bareFinder } from './bare';
import { bracketFinder, commentFinder } from './brackets';
import { calloutFinder } from './callouts';

const FINDERS = { bracket: bracketFinder, comment: commentFinder, bare: bareFinder, callout: calloutFinder };

/** Returns a function that finds a page's markers, in order. Of two that overlap, the outer one counts. */
export function markerFinder(forms: readonly MarkerForm[]): (source: string) => Marker[] {
  const finders = forms.map((form) => ({ form, find: FINDERS[form.shape](form) }));
  return (source) => {
    const all = finders.flatMap(({ form, find }) => find(source).map((found) => ({ ...found, form })));
    const markers: Marker[] = [];
    let line = 1;
    let lineEnd = source.indexOf('\n');
    for (const marker of all.sort((one, other) => one.start - other.start || other.end - one.end)) {
      if (marker.start < (markers.at(-1)?.end ?? 0)) continue;
      for (; lineEnd >= 0 && lineEnd < marker.start; line++) lineEnd = source.indexOf('\n', lineEnd + 1);
      markers.push({ ...marker, line, raw: source.slice(marker.start, marker.end) });
    }
    return markers;
  };
}
