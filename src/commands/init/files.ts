// Which files a repository needs, and writing those that it lacks.
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { messageOf } from '../../base/errors';
import { decodeText } from '../../base/text-file';
import { bundleFiles, shipped } from './shipped';
import { ISSUE_FORM, issueFormText, type Layout, workflowPath, workflowText } from './workflows';

/** By path from the root of the repository. */
export type FileSet = Map<string, string>;

export interface FileOutcome {
  path: string;
  /** `same` and `kept` were there already; `kept` differs from what would have been written. */
  outcome: 'written' | 'same' | 'kept';
}

const SPARE_ACTION_FOLDER = '.github/actions/aurora-monitor';

/** A link counts even where it leads nowhere, since writing would follow it. */
export function isTaken(root: string, path: string): boolean {
  try {
    lstatSync(resolve(root, path));
    return true;
  } catch {
    return false;
  }
}

function textAt(root: string, path: string): string | undefined {
  try {
    return decodeText(readFileSync(resolve(root, path)));
  } catch {
    return undefined;
  }
}

/** The root, unless the repository has an Action of its own there. */
export function actionFolderIn(root: string): string {
  if (/^name: aurora-monitor$/m.test(textAt(root, 'action.yml') ?? '')) return '';
  const isForeign = (path: string): boolean => isTaken(root, path) && textAt(root, path) !== shipped(path);
  const isInUse =
    ['action.yml', 'action.yaml', SPARE_ACTION_FOLDER].some((path) => isTaken(root, path)) ||
    textAt(root, 'action') !== undefined ||
    bundleFiles().some(isForeign);
  return isInUse ? SPARE_ACTION_FOLDER : '';
}

/** The workflows of the enabled sources, and the Action that they call. */
export function runnerFiles(layout: Layout): FileSet {
  const files: FileSet = new Map();
  for (const [name, settings] of Object.entries(layout.config.sources)) {
    if (!settings.enabled) continue;
    files.set(workflowPath(name), workflowText(name, settings, layout));
    if (settings.type === 'inbox') files.set(ISSUE_FORM, issueFormText(settings));
  }
  for (const path of ['action.yml', ...bundleFiles()])
    files.set(posix.join(layout.actionFolder, path), shipped(path));
  return files;
}

export function writeMissing(root: string, files: FileSet, dryRun: boolean): FileOutcome[] {
  return [...files].map(([path, text]) => {
    if (isTaken(root, path)) return { path, outcome: textAt(root, path) === text ? 'same' : 'kept' };
    try {
      if (!dryRun) {
        mkdirSync(dirname(resolve(root, path)), { recursive: true });
        writeFileSync(resolve(root, path), text, { flag: 'wx' });
      }
    } catch (error) {
      throw new Error(
        `${path} cannot be written (${messageOf(error)}). Mend that, and run "init" again for the rest.`,
        { cause: error },
      );
    }
    return { path, outcome: 'written' };
  });
}
