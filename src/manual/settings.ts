import * as z from 'zod';
import { address, filePath, listOf, mapping, text } from '../base/fields';
import { DEFAULT_MARKER, formLike } from './notes/forms';

const markerSettings = mapping({
  word: text
    .default(DEFAULT_MARKER.word)
    .describe('The word or phrase that every marker holds, in any letter case.'),
  open: text
    .default(DEFAULT_MARKER.open)
    .describe('What opens a marker. Emphasis around it needs no mention.'),
  close: text.default(DEFAULT_MARKER.close).describe('What closes a marker.'),
  issue_prefix: text
    .default(DEFAULT_MARKER.issue_prefix)
    .describe("What stands before an issue's number in a marker."),
});

const example = text
  .max(200)
  .refine((typed) => formLike(typed).word !== '', 'must hold a word, as "TODO:" does');

// Left without quotes, `TODO:` is a mapping to YAML and `[citation needed]` a list.
const markerForm = z.union([example, markerSettings.extend({ word: text })], {
  error:
    'must be an example in quotes, such as "TODO:" or "[citation needed]", or a mapping like manual.marker',
});

/** What a repository holds beside its manual. */
const NOT_THE_MANUAL = [
  'AGENTS.md',
  'CLAUDE.md',
  'CODE_OF_CONDUCT.md',
  'CONTRIBUTING.md',
  'LICENSE.md',
  '/CHANGELOG.md',
  '/SECURITY.md',
  '/aurora-monitor',
  '/vendor',
  '_site',
];

export const manualSettings = mapping({
  path: filePath.default('.').describe('The folder that holds the Markdown pages.'),
  version: text.optional().describe('The version of the subject that the manual describes.'),
  urls: listOf(address)
    .default([])
    .describe('Where the manual is published. A passage that links there is no evidence.'),
  terms: listOf(text).default([]).describe("The subject's own terms, beside the glossary's."),
  exclude: listOf(filePath)
    .default(NOT_THE_MANUAL)
    .describe('Pages and folders to leave out, as in .gitignore. Dot folders and node_modules always are.'),
  glossary: listOf(filePath)
    .default(['*glossary*'])
    .describe('The pages that define terms, as patterns like those of exclude.'),
  reference_headings: listOf(text)
    .default(['References', 'Bibliography', 'Footnotes'])
    .describe('The headings under which a page lists its sources. The first is used for a new list.'),
  marker: markerSettings.optional().describe('One bracketed form of marker, by its parts.'),
  markers: listOf(markerForm)
    .default([])
    .describe(
      'The forms of marker, each by an example. With neither this nor marker, the form is "(unverified #12)".',
    ),
});

export type ManualSettings = z.infer<typeof manualSettings>;
