import { planCitations } from '../render/citation/cite';
import { closingComment as closingOf } from '../render/citation/closing';
import { diffOf } from '../render/citation/edits';
import { writePages } from './write-pages';
import type { Particulars } from '../render/citation/types';
import { SetupError } from '../base/errors';
import { isMatched } from '../ledger/finding';
import { jsonLine } from '../base/json';
import { citedFinding } from '../run/presenter';
import { shorten } from '../base/safe-text';
import type { Finding } from '../ledger/types';
import { isRejected, type Records, rejectionOf } from '../ledger/records';
import type { World } from '../base/world';
import type { CommandDefinition } from './command';
import { bareId, whereToLook, withText } from './lookup';
import { configOption, jsonOption, manualOption, positiveNumber } from './options';
import { openWorkspace, type WorkspaceOptions } from './workspace';

interface Flags extends Particulars, WorkspaceOptions {
  issue?: number;
  dryRun?: boolean;
  json?: boolean;
}

function refuseRejected(records: Records, { id }: Finding): void {
  const decision = rejectionOf(records, id);
  if (!decision) return;
  const what = decision.action === 'wrong' ? 'marked as wrong' : 'dismissed';
  throw new SetupError(
    `The finding ${id} was ${what} by ${decision.by}, so it is not cited. Cite another finding, or write the reference by hand.`,
  );
}

/** A row that was routed stands for what it became, unless it still is a match in its own right. */
function findingBehind(row: Finding, records: Records, issue: number | undefined): Finding {
  const routed = [...records.findings.values()].filter(({ routedFrom }) => routedFrom === row.id);
  const issues = [row, ...routed].flatMap(({ match }) => (match ? `#${match.issue}` : [])).join(', ');
  if (issue !== undefined) {
    const chosen = [row, ...routed].find(({ match }) => match?.issue === issue);
    if (chosen) return chosen;
    throw new SetupError(
      `The finding ${row.id} does not bear on #${issue}${issues && `, only on ${issues}`}. Reply "/monitor route ${row.id} #${issue}" on its digest first.`,
    );
  }
  if (isMatched(row) && !isRejected(records, row.id)) return row;
  const standing = routed.filter(({ id }) => !isRejected(records, id));
  if (standing.length > 1)
    throw new SetupError(`The finding ${row.id} bears on several issues (${issues}). Choose with --issue.`);
  return standing[0] ?? routed[0] ?? row;
}

async function cite(world: World, typed: string, flags: Flags): Promise<void> {
  const workspace = await openWorkspace(world, flags);
  const { config, manualFolder } = workspace;
  const records = await workspace.store.records();
  const row = records.findings.get(bareId(typed).toLowerCase());
  if (!row) throw new SetupError(`Unknown id "${shorten(typed, 40)}". ${whereToLook(workspace)}`);
  const finding = findingBehind(row, records, flags.issue);
  refuseRejected(records, finding);
  if (!finding.match) {
    throw new SetupError(
      `The finding ${row.id} is a triage entry with no claim, so there is no marker to swap. Reply "/monitor route ${row.id} #N" on its digest, and cite it after the next run.`,
    );
  }

  const { dryRun = false, detail, method, version } = flags;
  const cited = citedFinding(await withText(world, workspace, finding), config);
  const particulars = { detail, method, version };
  const { citations, refused, pages } = planCitations([cited], workspace.manual(), config, particulars);
  const [citation] = citations;
  if (!citation) throw new SetupError(refused.map(({ why }) => why).join(' '));
  if (!dryRun) writePages(manualFolder, pages);
  const copyWarning = finding.copyOf
    ? [`This finding repeats ${finding.copyOf}, whose author may be the one to credit.`]
    : [];
  const warnings = [...citation.warnings, ...copyWarning];
  const { file, line, reference, remaining } = citation;
  const diff = diffOf(file, pages.get(file) ?? []);
  const closingComment = closingOf(citation, config.citation, particulars);

  for (const warning of warnings) world.log.warn(warning);
  const { issue } = finding.match;
  world.log.info(
    dryRun
      ? `A dry run: nothing was changed. It would cite ${file}:${line}, and give a comment for #${issue}.`
      : `Cited ${file}:${line} as reference ${reference.label}. Commit it, and post this comment on #${issue}.`,
  );
  if (flags.json) {
    const result = { file, line, reference, diff, closingComment, remaining, warnings };
    world.print(jsonLine({ id: finding.id, issue, dryRun, ...result }));
  } else {
    world.print(dryRun ? `${diff.trimEnd()}\n\n${closingComment}` : closingComment);
  }
}

export const citeCommand: CommandDefinition = (program, { world }) => {
  program
    .command('cite')
    .description("Swap a claim's marker for a reference to a finding, and print the closing comment.")
    .argument('<id>', "the finding's id, from a comment or a digest")
    .option('--dry-run', 'print the diff too, and change nothing')
    .option('--detail <text>', "what was verified (default: the claim's text)")
    .option('--method <text>', 'how the author knows, such as "testing"')
    .option('--version <version>', 'the version that the source speaks of')
    .option('--issue <number>', 'the issue meant, where the row was routed to several', positiveNumber)
    .addOption(manualOption())
    .addOption(configOption())
    .addOption(jsonOption())
    .action((id: string, flags: Flags) => cite(world, id, flags));
};
