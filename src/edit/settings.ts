import type { z } from 'zod';
import { mapping } from '../base/fields';
import { formSetting } from './template';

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
