import type { Manual } from '../../manual/types';
import { nextFree, type Numbering } from './numbering';
import type { CitationSettings } from './settings';
import { sourceText } from './source';
import { fill } from './template';
import type { CitedFinding, Particulars, Reference } from './types';

/** With no numbering, as for a claim on no page, the section and the number are left for a person to fill in. */
export function numberedReference(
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
 * A finding's reference, ready to paste, with its page's next free number. The entry is one line that holds
 * no backtick from outside, so it is safe in a fenced block.
 */
export function referenceFor(
  finding: CitedFinding,
  manual: Manual,
  settings: CitationSettings,
  particulars: Particulars = {},
): Reference {
  const numbering = nextFree(manual, settings, finding.claim.file ?? '');
  return numberedReference(sourceText(finding, settings, particulars), numbering, settings);
}
