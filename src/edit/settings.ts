// The settings of citations. Each is a form: text with placeholders such as $author. Braces would clash with LaTeX's.
import type { z } from 'zod';
import { mapping, text } from '../base/fields';
import { unknownWord } from '../base/suggest';

export const PLACEHOLDER = /\$([a-z]+|\$)/g;

export function placeholdersIn(form: string): string[] {
  return [...form.matchAll(PLACEHOLDER)].flatMap(([, name]) => (name && name !== '$' ? name : []));
}

/** Fills a form in one pass, so that a value is never read as a placeholder. `$$` is a dollar sign. */
export function fill(form: string, values: Readonly<Record<string, string>>): string {
  return form.replace(PLACEHOLDER, (_, name: string) => values[name] ?? '$');
}

/** A setting that holds a form. Of each list in `needed`, it must use one placeholder. */
function formSetting(known: readonly string[], ...needed: (readonly string[])[]): z.ZodString {
  const spelled = (names: readonly string[]): string[] => names.map((name) => `$${name}`);
  return text.superRefine((form, context) => {
    const used = placeholdersIn(form);
    const unknown = used.find((name) => !known.includes(name));
    const missing = needed.find((names) => !names.some((name) => used.includes(name)));
    if (unknown) context.addIssue(unknownWord('placeholder', `$${unknown}`, spelled(known)));
    else if (missing) context.addIssue(`must hold ${spelled(missing).join(' or ')}`);
  });
}

const NUMBERING = ['section', 'number', 'label'];
const SOURCE = ['site', 'url', 'author', 'date', 'title', 'detail', 'authority', 'timestamp', 'parent'];

export const citationSettings = mapping({
  in_text: formSetting(NUMBERING, ['number', 'label'])
    .default(String.raw`\hyperlink{ref-$section-$number}{[$label]}`)
    .describe("What takes the marker's place."),
  entry: formSetting([...NUMBERING, 'source'], ['number', 'label'], ['source'])
    .default(String.raw`\hypertarget{ref-$section-$number}{[$label]}. $source`)
    .describe('A line in the list of references. $source is one of post, developer and video.'),
  post: formSetting(SOURCE)
    .default('$site — $url — $author, $date — $detail')
    .describe('How a post or message is cited.'),
  developer: formSetting(SOURCE)
    .default('$site — $author — $url — $detail')
    .describe("How a developer's forum post is cited."),
  video: formSetting(SOURCE).default('$author $site — "$title" — $detail').describe('How a video is cited.'),
  version_note: formSetting(['version', 'text'], ['version'], ['text'])
    .default('> **v$version+:** $text')
    .describe('The note beneath a statement that a later version than manual.version changes.'),
  closing: formSetting(['claim', 'credit', 'file', 'label', 'issue', 'commit'], ['credit'])
    .default('Verified: $claim\n\nSource: $credit\n\nCited in $file as reference $label.')
    .describe("The comment for the claim's issue once it is cited."),
});

export type CitationSettings = z.infer<typeof citationSettings>;

export function usesFootnotes({ entry }: CitationSettings): boolean {
  return entry.startsWith('[^');
}
