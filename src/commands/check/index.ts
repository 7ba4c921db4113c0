// The `check` command lists the statements of a manual that release notes make wrong.
import { join, relative, resolve, sep } from 'node:path';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import { ManualDraft } from '../../edit/draft';
import type { Manual } from '../../manual/types';
import { writePages } from '../cite/write-pages';
import { type CommandDefinition, configOption, EXIT, type ExitCode, manualOption } from '../command';
import { addJudgeOptions, type JudgeFlags } from '../judges';
import { Workspace } from '../workspace';
import { findStale, type StaleReport } from './find';
import { isAhead, readNotes, type ReleaseNote } from './notes';
import { annotation, describePages, jsonLines } from './output';
import { type ProposedFix, propose } from './propose';

const CHANGELOG_PAGE = /(?:^|\/)(?:change[-_]?log|release[-_]?notes)s?(?:\.\w+$|\/)/i;

const WITHOUT_MODEL =
  'Without a language model, check finds only names in code that were removed or renamed, and plain conflicts of values. A model also finds changed behaviour, formulas and worked examples, and words their corrections: add --llm URL --llm-model NAME, or --llm-command PROGRAM.';

interface CheckFlags extends JudgeFlags {
  items?: string;
  since?: string;
  write?: boolean;
}

/** Leaves out the release notes that lie in the manual's folder, since they are right to tell of old versions. */
function withoutNotes({ world, manualFolder, manual: load }: Workspace, files: string[]): Manual {
  const notePaths = files.map((file) => resolve(world.cwd, file));
  const isPage = ({ file }: { file: string }): boolean =>
    !CHANGELOG_PAGE.test(file) && !notePaths.includes(join(manualFolder, file));
  const manual = load();
  const { claims, sections, pages } = manual;
  return {
    ...manual,
    claims: claims.filter(isPage),
    sections: sections.filter(isPage),
    pages: pages.filter(isPage),
  };
}

const isMended = ({ isWritten, isIncomplete }: ProposedFix): boolean => isWritten === true && !isIncomplete;

function summarize(proposals: readonly ProposedFix[], notes: number, hasWritten: boolean): string {
  const high = proposals.filter(({ confidence }) => confidence === 'high').length;
  const checked = `Read ${counted(notes, 'release note')}`;
  if (proposals.length === 0) return `${checked}, and found no stale statement.`;
  const found = `${checked}, and found ${counted(proposals.length, 'stale statement')}: ${high} High, ${proposals.length - high} Low.`;
  const changes = proposals.filter((each) => (hasWritten ? each.isWritten : each.isApplicable)).length;
  if (hasWritten)
    return `${found} Wrote ${counted(changes, 'change')}, which leaves ${high - proposals.filter(isMended).length} High.`;
  return changes > 0 ? `${found} --write would make ${counted(changes, 'change')}.` : found;
}

/** `world.print` defuses workflow commands, so annotations go round it. With --json, standard output is left to that. */
function annotate({ world, manualFolder }: Workspace, proposals: ProposedFix[], json = false): void {
  const { env, cwd } = world;
  if (env.GITHUB_ACTIONS !== 'true') return;
  for (const proposal of proposals) {
    const path = relative(env.GITHUB_WORKSPACE ?? cwd, join(manualFolder, proposal.file)).replaceAll(
      sep,
      '/',
    );
    (json ? process.stderr : process.stdout).write(`${annotation(proposal, path)}\n`);
  }
}

/** Checks the pages as they are on disk against some notes, and writes the changes if that is asked for. */
async function checkAgainst(
  workspace: Workspace,
  notes: readonly ReleaseNote[],
  files: string[],
  flags: CheckFlags,
): Promise<StaleReport & { proposals: ProposedFix[]; hasWritten: boolean }> {
  const manual = withoutNotes(workspace, files);
  const report = await findStale(workspace, notes, manual, flags);
  const draft = new ManualDraft(manual, workspace.config);
  // A release that was not judged may overrule any finding, so nothing is written after a failure.
  const hasWritten = flags.write === true && report.failures.length === 0;
  const proposals = report.stale
    .flatMap((found) => propose(found, draft))
    .map((proposal) => ({ ...proposal, isWritten: hasWritten && proposal.isApplicable }));
  if (hasWritten) writePages(workspace.manualFolder, draft.editedPages());
  return { ...report, proposals, hasWritten };
}

export async function check(world: World, files: string[], flags: CheckFlags): Promise<ExitCode> {
  const workspace = new Workspace(world, flags);
  const notes = readNotes(world.cwd, files, flags.items, flags.since);
  const pageOrder = new Map(workspace.manual().pages.map(({ file }, index) => [file, index]));
  if (notes.length === 0) {
    world.log.warn(
      `There are no release notes${flags.since ? ` after ${flags.since}` : ''}, so nothing was checked.`,
    );
    return EXIT.done;
  }
  // The manual is first put right for its own version, which no later release overrules. Those then add their notes.
  const baseline = workspace.config.manual.version;
  const ahead = notes.filter((note) => isAhead(note, baseline));
  const due = notes.filter((note) => !isAhead(note, baseline));
  const first = await checkAgainst(workspace, due.length > 0 ? due : ahead, files, flags);
  const reports = [first];
  if (due.length > 0 && ahead.length > 0)
    reports.push(
      await checkAgainst(new Workspace(world, flags), ahead, files, { ...flags, write: first.hasWritten }),
    );
  const failures = reports.flatMap((report) => report.failures);
  const unchecked = reports.reduce((sum, report) => sum + report.unchecked, 0);
  const proposals = reports
    .flatMap((report) => report.proposals)
    .sort(
      (one, other) =>
        (pageOrder.get(one.file) ?? 0) - (pageOrder.get(other.file) ?? 0) || one.line - other.line,
    );

  for (const text of flags.json ? jsonLines(proposals) : describePages(proposals)) world.print(text);
  const left = proposals.filter((proposal) => !isMended(proposal));
  annotate(workspace, left, flags.json);
  for (const failure of failures) world.log.error(failure);
  if (flags.write && failures.length > 0)
    world.log.error(
      `${first.hasWritten ? 'No version note' : 'Nothing'} was written. Run the check again, which repeats only the failed questions.`,
    );
  if (unchecked < notes.length || proposals.length > 0)
    world.log.info(summarize(proposals, notes.length - unchecked, first.hasWritten));
  if (unchecked > 0) world.log.info(`${counted(unchecked, 'release note')} could not be checked.`);
  if (!first.usedLanguageModel) world.log.info(WITHOUT_MODEL);
  const hasHigh = left.some(({ confidence }) => confidence === 'high');
  return hasHigh || failures.length > 0 ? EXIT.failed : EXIT.done;
}

export const checkCommand: CommandDefinition = (program, { world, exitWith }) => {
  const command = program
    .command('check')
    .description('List the statements of the manual that release notes make wrong.')
    .argument('[file...]', 'a changelog, or the notes of one release')
    .option('--items <file>', 'release notes as JSON lines with id, title, version and text')
    .addOption(manualOption())
    .option('--since <version>', 'leave out this release and all earlier ones')
    .option('--write', "apply the High findings' replacements to the pages")
    .addOption(configOption())
    .option('--json', 'print a line of JSON for each stale statement');
  addJudgeOptions(command, 'no').action(async (files: string[], flags: CheckFlags) => {
    exitWith(await check(world, files, flags));
  });
};
