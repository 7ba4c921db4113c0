import { writePages } from '../../src/commands/cite/write-pages';
import { loadManual, manualFrom } from '../../src/manual/load';
import { applyEdits, diffOf } from '../../src/edit/apply';
import { planCitations } from '../../src/edit/cite';
import { closingComment } from '../../src/render/markdown/credit';
import { planFix } from '../../src/edit/correct';
import { citationSettings } from '../../src/edit/settings';
import { manualSettings } from '../../src/manual/settings';

export const settingsOf = ({ manual = {}, citation = {} } = {}) => ({
  manual: manualSettings.parse(manual),
  citation: citationSettings.parse(citation),
});

export const findingOf = (changes = {}) => ({
  id: 'f1',
  claim: { file: '2.1-tugs.md', line: 3, text: 'A tug is slow.' },
  issue: 7,
  quote: 'I tested it: tugs crawl.',
  author: 'example_pilot',
  authority: 'community',
  url: 'https://forum.example/t/9/2',
  title: 'Tug speeds',
  date: '2026-03-07T23:30:00Z',
  siteName: 'Example Forum',
  layout: 'posts',
  version: '1.4.0',
  stance: 'supports',
  ...changes,
});

/** Cites one finding in the manual under a folder, and throws its refusal. */
export function citeClaim(finding, folder, settings, { dryRun = false, ...particulars } = {}) {
  const plan = planCitations([finding], loadManual(folder, settings.manual), settings, particulars);
  const [citation] = plan.changes;
  if (!citation) throw new Error(plan.refused[0].why);
  if (!dryRun) writePages(folder, plan.pages);
  return {
    reference: citation.reference,
    warnings: citation.warnings,
    diff: diffOf(citation.file, plan.pages.get(citation.file)),
    closingComment: closingComment(citation, settings.citation, particulars),
  };
}

/** Plans one fix, and throws its refusal. */
export function planCorrection(finding, manual, settings) {
  const { changes, refused, pages, freed } = planFix([finding], manual, settings);
  if (refused[0]) throw new Error(refused[0].why);
  return { ...changes[0], edits: pages.get(changes[0].file), freed };
}

export const FOOTNOTES = { in_text: '[^$number]', entry: '[^$number]: $source' };

export const inMemory = (pages, settings = settingsOf()) =>
  manualFrom(Object.entries(pages), settings.manual);

export const edited = (page, edits) => applyEdits(Buffer.from(page), edits).toString();

/** Without the link that ends an entry whose form has no place for it. */
export const withoutLinks = (page) => page.replace(/ \(\[forum.*\)$/gm, '');
