// The options and the output that `cite` and `fix` share.
import type { Command } from 'commander';
import { namesCommit, NO_COMMIT_YET } from '../../render/markdown/credit';
import type { Change, EditOptions } from '../../edit/types';
import { configOption, jsonOption, manualOption, positiveNumber, type SharedFlags } from '../command';
import type { Workspace } from '../workspace';

export interface EditFlags extends EditOptions, SharedFlags {
  issue?: number;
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
  { finding, file, line, reference, remaining, warnings }: Change,
  { dryRun = false }: EditFlags,
  diff: string,
  closingComment: string | undefined,
): object {
  const { id, issue } = finding;
  return { id, issue, dryRun, file, line, reference, diff, closingComment, remaining, warnings };
}

export function remindOfCommit({ world, config }: Workspace): void {
  if (namesCommit(config.citation)) world.log.info(`Put your commit's hash in place of ${NO_COMMIT_YET}.`);
}
