// The options and the output that `cite` and `fix` share.
import type { Command } from 'commander';
import type { World } from '../../base/world';
import { namesCommit, NO_COMMIT_YET } from '../../render/markdown/closing';
import type { CitationSettings } from '../../edit/settings';
import type { Citation, EditOptions } from '../../edit/types';
import { configOption, jsonOption, manualOption, positiveNumber } from '../options';
import type { WorkspaceOptions } from '../workspace';

export interface EditFlags extends EditOptions, WorkspaceOptions {
  issue?: number;
  dryRun?: boolean;
  json?: boolean;
}

export function withEditOptions(command: Command): Command {
  return command
    .option('--dry-run', 'print the diff too, and change nothing')
    .option('--detail <text>', "what was verified (default: the source's words)")
    .option('--method <text>', 'how the author knows, such as "testing"')
    .option('--version <version>', 'the version that the source speaks of')
    .option('--issue <number>', 'the issue meant, where the row was routed to several', positiveNumber)
    .addOption(manualOption())
    .addOption(configOption())
    .addOption(jsonOption());
}

export function citationJson(
  { finding, file, line, reference, remaining, warnings }: Citation,
  { dryRun = false }: EditFlags,
  diff: string,
  closingComment: string | undefined,
): object {
  const { id, issue } = finding;
  return { id, issue, dryRun, file, line, reference, diff, closingComment, remaining, warnings };
}

export function remindOfCommit({ log }: World, settings: CitationSettings): void {
  if (namesCommit(settings)) log.info(`Put your commit's hash in place of ${NO_COMMIT_YET}.`);
}
