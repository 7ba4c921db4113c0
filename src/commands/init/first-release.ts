// Release 1.0 kept no record of what `init` wrote. To renew its files, that record is worked out from today's texts.

const GENERATED_HASHES: Readonly<Record<string, string>> = {
  'action/cli.mjs': '20e9a0fb0e473641',
  'action/index.mjs': 'c2dcb10c8d653f05',
  'aurora-monitor/config.schema.json': '0a7c1c8a549f740e',
};

/** Each entry takes back one later change to the workflows or to action.yml. A test compares the result with 1.0's files. */
const LATER_CHANGES: readonly [today: RegExp, formerly: string][] = [
  // Pull requests, and commands in replies.
  [/^ {2}pull-requests: write\n/m, ''],
  [/^ {2}pull-request-url:\n(?: {4}.*\n)+/m, ''],
  [/; `commands` carries out replies and reads no source/, ''],
  // The local models and their cache.
  [/^ {4}env:\n +AURORA_MONITOR_MODELS: .*\n/m, ''],
  [/^ {6}- uses: actions\/cache\/restore.*\n +id: models\n(?: {8}.*\n)+/m, ''],
  [/^ {6}# Only where this run fetched or mended a model\.\n.*\n(?: {8}.*\n)+/m, ''],
  // The language model's key, in a workflow and in action.yml.
  [/^ +llm-key: \$.*\n/m, ''],
  [/^ {2}llm-key:\n(?: {4}.*\n)+/m, ''],
  // The longer time limits of YouTube and of the forum.
  [/(# YouTube .*\n +timeout-minutes:) 350 .*/, '$1 120'],
  [/timeout-minutes: 350 .*/, 'timeout-minutes: 60'],
  // The inbox's cache, which a run on an issue may not save.
  [/ A run on an issue may not save a cache\./, ''],
  [/github\.event_name != 'issues' && hashFiles/, 'hashFiles'],
  // The suffix on a title that another workflow has.
  [/^(name: .*) \(aurora-monitor\)$/m, '$1'],
];

/** Returns what release 1.0 wrote in place of `text`, or its hash if it is generated. It had no workflow for commands. */
export function firstReleaseOriginal(key: string, text: string): string | undefined {
  if (key === 'workflow for commands') return undefined;
  return (
    GENERATED_HASHES[key] ??
    LATER_CHANGES.reduce((earlier, [today, formerly]) => earlier.replace(today, formerly), text)
  );
}
