import * as z from 'zod';
import { citationSettings } from '../../edit/settings';
import { httpSettings } from '../../http/settings';
import { manualSettings } from '../../manual/settings';
import { matchSettings } from '../../match/settings';
import { SOURCE_TYPES } from '../../sources/registry';
import type { CommonSettings } from '../../sources/source';
import { filePath, flag, mapping, text, wholeNumber } from '../../base/fields';
import { unknownWord } from '../../base/suggest';
import { PLAIN_ERRORS } from '../../base/yaml-file';

const sourceSettings = z
  .looseObject({ type: text.toLowerCase() })
  .transform((typed, context): CommonSettings => {
    if (!Object.hasOwn(SOURCE_TYPES, typed.type)) {
      const message = unknownWord('type', typed.type, Object.keys(SOURCE_TYPES));
      context.addIssue({ code: 'custom', path: ['type'], message });
      return z.NEVER;
    }
    const parsed = SOURCE_TYPES[typed.type]?.settings.safeParse(typed, PLAIN_ERRORS);
    for (const issue of parsed?.error?.issues ?? []) context.addIssue({ ...issue });
    return parsed?.data ?? z.NEVER;
  });

// The name goes into markers, commit messages and folder names.
const SOURCE_NAME = /^[a-z0-9][\w-]{0,39}$/i;

// This matches the names that git check-ref-format refuses.
const NO_BRANCH_NAME = /[\s\p{Cc}~^:?*[\\]|\.\.|@\{|\/\/|^[-/.]|\/\.|[/.]$|\.lock(?:\/|$)|^(?:@|HEAD)$/u;

export const configSchema = mapping({
  manual: manualSettings.prefault({}),
  issues: mapping({
    label: text.default('unverified').describe('The label of the issues that track claims.'),
    required: flag
      .default(true)
      .describe(
        'Whether a claim needs an open issue. With `false`, a marker that names none is matched too.',
      ),
  }).prefault({}),
  match: matchSettings.prefault({}),
  citation: citationSettings.prefault({}),
  digest: mapping({
    category: text.default('Monitor Digests').describe('The Discussions category for digests and reports.'),
    post_empty: flag.default(true).describe('Whether a week with no findings gets a digest.'),
    max_triage: wholeNumber(0, 500)
      .default(100)
      .describe('The triage entries kept for one digest or report.'),
    lapse_weeks: wholeNumber()
      .default(8)
      .describe('The weeks after which an undecided entry stops waiting; 0 for never.'),
  }).prefault({}),
  settle: mapping({
    pull_requests: flag.default(false).describe('Whether ready claims are cited in a rolling pull request.'),
    branch: text
      .refine(
        (name) => !NO_BRANCH_NAME.test(name),
        "must be a branch's name, such as aurora-monitor/citations",
      )
      .default('aurora-monitor/citations')
      .describe("The rolling pull request's branch."),
    max_claims: wholeNumber(1, 100)
      .default(25)
      .describe('The claims or changes in one rolling pull request.'),
    corrections: flag
      .default(false)
      .describe("Whether a language model's sure corrections collect in a rolling pull request."),
    checklists: flag.default(false).describe('Whether an issue with several claims gets a checklist.'),
    community_authors: wholeNumber(1, 100)
      .default(2)
      .describe('The independent community authors who make a claim ready.'),
  }).prefault({}),
  state: mapping({
    path: filePath
      .refine(
        (path) => !/^\/|(^|\/)\.\.\//.test(path),
        'must be inside the repository, such as aurora-monitor/state.json',
      )
      .default('aurora-monitor/state.json')
      .describe('The state file, from the root of the repository.'),
    branch: text.optional().describe('A branch for the state alone, in place of the default branch.'),
  }).prefault({}),
  cache: mapping({
    path: filePath
      .default('.aurora-monitor-cache')
      .describe('Where text that was read is kept for look-back.'),
  }).prefault({}),
  http: httpSettings.prefault({}),
  github: mapping({
    write_delay_ms: wholeNumber().default(1000).describe('The wait between two writes to GitHub.'),
    max_comments: wholeNumber().default(20).describe('The comments posted in one run. The rest wait.'),
    max_requests: wholeNumber(50)
      .default(400)
      .describe('The requests to GitHub in one run, but for those of its commits.'),
    max_writes: wholeNumber(10).default(80).describe('The writes to GitHub in one run, but for its commits.'),
  }).prefault({}),
  sources: z
    .record(z.string().regex(SOURCE_NAME), sourceSettings, {
      error: (issue) =>
        issue.code === 'invalid_key'
          ? 'a source\'s name takes up to 40 letters, digits, "-" and "_"'
          : undefined,
    })
    .default({}),
});

export type Config = z.infer<typeof configSchema>;

export const opensPulls = ({ settle }: Config): boolean => settle.pull_requests || settle.corrections;
