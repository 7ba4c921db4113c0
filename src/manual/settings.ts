import type { z } from 'zod';
import { address, filePath, listOf, mapping, text } from '../config/fields';

export const manualSettings = mapping({
  path: filePath.default('.').describe('The folder that holds the Markdown pages.'),
  version: text.optional().describe('The version of the subject that the manual describes.'),
  urls: listOf(address)
    .default([])
    .describe('Where the manual is published. A passage that links there is no evidence.'),
  terms: listOf(text).default([]).describe("The subject's own terms, beside the glossary's."),
});

export type ManualSettings = z.infer<typeof manualSettings>;
