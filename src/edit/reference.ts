import type { Manual } from '../manual/types';
import { NumberAllocator, type Numbering } from './numbering';
import { type CitationSettings, fill } from './settings';
import { sourceText } from './source';
import type { CitedFinding, Reference } from './types';

/** Formats a reference. For a claim on no page, the section and the number are left for a person to fill in. */
export function formatReference(
  source: string,
  numbering: Numbering | undefined,
  settings: CitationSettings,
): Reference {
  const number = String(numbering?.number ?? 'N');
  const label = (numbering?.labelPrefix ?? '') + number;
  const values = { section: numbering?.section ?? 'X.Y', number, label, source };
  return { label, entry: fill(settings.entry, values), inText: fill(settings.in_text, values) };
}

/**
 * Returns a function that formats a finding's reference for pasting. Each finding keeps its number, which no
 * other on its page gets. The entry is one line that holds no backtick from outside, so it is safe in a fenced block.
 */
export function referencesToPaste(
  manual: Manual,
  settings: CitationSettings,
): (finding: CitedFinding) => Reference {
  const numbers = new NumberAllocator(manual, settings);
  const given = new Map<string, Numbering | undefined>();
  return (finding) => {
    if (!given.has(finding.id)) given.set(finding.id, numbers.take(finding.claim.file ?? ''));
    return formatReference(sourceText([finding], settings, {}), given.get(finding.id), settings);
  };
}
