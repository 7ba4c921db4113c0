// This file decides what `init` does with each file. It writes nothing.
import { posix } from 'node:path';
import { load } from 'js-yaml';
import { isPlainFile, exists, readTextIfAny } from './disk';
import { actionFiles, schemaFile, type ManagedFile, workflowFiles } from './files';
import { merge } from './merge';
import { hashOf, type Originals, ORIGINALS_PATH, originalsText, readOriginals, textOf } from './originals';
import type { PlacedWorkflow } from './placement';
import type { RepositoryLayout } from './workflows';

export interface FileChange {
  path: string;
  /** Both `same` and `kept` leave the file alone, but a `kept` file differs from what `init` would write. */
  outcome: 'written' | 'updated' | 'removed' | 'same' | 'kept';
  /** This is the text to write. */
  text?: string;
  note?: string;
}

const NOT_A_FILE = 'It is a link or a folder, which is never written to.';
const RECREATE_ADVICE = 'For a new one, delete it, run "init" again and redo your edits.';

/** Plans to write a file unless it exists. */
export function writeIfAbsent(root: string, path: string, text: string, note?: string): FileChange {
  if (!exists(root, path)) return { path, outcome: 'written', text };
  return readTextIfAny(root, path) === text ? { path, outcome: 'same' } : { path, outcome: 'kept', note };
}

function isYaml(text: string): boolean {
  try {
    load(text);
    return true;
  } catch {
    return false;
  }
}

function planMerge({ path, text }: ManagedFile, present: string, original: string | undefined): FileChange {
  if (original === undefined)
    return { path, outcome: 'kept', note: `There is no record that "init" wrote it. ${RECREATE_ADVICE}` };
  const result = merge(original, present, text);
  const { dropped } = result;
  const conflictNote =
    dropped.length > 0 &&
    `Where you changed the same lines, it lacks this release's: ${dropped.map((line) => `"${line}"`).join(', ')}.`;
  if (result.text === present)
    return conflictNote
      ? { path, outcome: 'kept', note: conflictNote }
      : { path, outcome: 'same', note: 'It is up to date, with your edits.' };
  if (!isYaml(result.text))
    return {
      path,
      outcome: 'kept',
      note: `With both your edits and this release's, it would be no valid YAML. ${RECREATE_ADVICE}`,
    };
  const note =
    present === original ? undefined : `Your edits are kept.${conflictNote ? ` ${conflictNote}` : ''}`;
  return { path, outcome: 'updated', text: result.text, note };
}

/** The Action's files only work together, so an edited one is replaced too, after it is copied to a backup. */
function planReplacement(
  root: string,
  { path, text }: ManagedFile,
  present: string,
  original: string | undefined,
): FileChange[] {
  if (hashOf(present) === original) return [{ path, outcome: 'updated', text }];
  let backup = `${path}.edited`;
  while (exists(root, backup)) backup += '.edited';
  const note = `It had been changed, and edits to a generated file cannot be merged. Yours is now ${backup}.`;
  return [
    { path: backup, outcome: 'written', text: present },
    { path, outcome: 'updated', text, note },
  ];
}

function planUpdate(root: string, file: ManagedFile, originals: Originals): FileChange[] {
  const present = readTextIfAny(root, file.path);
  const change = writeIfAbsent(root, file.path, file.text, NOT_A_FILE);
  if (change.outcome !== 'kept' || present === undefined || !isPlainFile(root, file.path)) return [change];
  const original = textOf(originals[file.key]) ?? file.firstReleaseText;
  return file.isGenerated
    ? planReplacement(root, file, present, original)
    : [planMerge(file, present, original)];
}

/** Lists the files to manage. Without `update`, an older Action gets no new bundle, and no workflow that it cannot run. */
function managedFiles(
  root: string,
  layout: RepositoryLayout,
  workflows: readonly PlacedWorkflow[],
  update: boolean,
): ManagedFile[] {
  const action =
    layout.remoteAction && !exists(root, posix.join(layout.actionFolder, 'action.yml'))
      ? []
      : actionFiles(layout);
  const isOlder = ({ path, text, isGenerated }: ManagedFile): boolean =>
    Boolean(isGenerated) && exists(root, path) && readTextIfAny(root, path) !== text;
  const keepsOlder = !update && action.some(isOlder);
  const isAllowed = ({ path }: { path: string }): boolean => !keepsOlder || exists(root, path);
  const runnable = workflows.filter((workflow) => workflow.source ?? isAllowed(workflow));
  const files = [
    schemaFile(layout),
    ...runnable.flatMap((workflow) => workflowFiles(workflow, layout)),
    ...action.filter(isAllowed),
  ];
  // Two inboxes share one form.
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** Plans the changes that install the Action and its workflows. The record of originals is written last. */
export function planManagedFiles(
  root: string,
  layout: RepositoryLayout,
  workflows: readonly PlacedWorkflow[],
  update: boolean,
): FileChange[] {
  const originals = readOriginals(root);
  const wanted = managedFiles(root, layout, workflows, update);
  const record = new Map(Object.entries(originals));
  const changes = wanted.flatMap((file) => {
    const own = update
      ? planUpdate(root, file, originals)
      : [writeIfAbsent(root, file.path, file.text, 'To renew it, run "init --update".')];
    if (own.at(-1)?.outcome !== 'kept')
      record.set(file.key, file.isGenerated ? hashOf(file.text) : file.text.split('\n'));
    return own;
  });
  // An update removes the bundles that only an earlier release had, unless someone has edited them.
  for (const [key, hash] of update ? Object.entries(originals) : []) {
    const path = posix.join(layout.actionFolder, key);
    const isObsolete = /^action\/[\w.-]+$/.test(key) && !wanted.some((file) => file.key === key);
    if (!isObsolete || hashOf(readTextIfAny(root, path) ?? '') !== hash) continue;
    changes.push({ path, outcome: 'removed' });
    record.delete(key);
  }
  const text = originalsText(Object.fromEntries(record));
  const last = writeIfAbsent(root, ORIGINALS_PATH, text);
  if (last.outcome === 'kept' && isPlainFile(root, ORIGINALS_PATH))
    return [...changes, { ...last, outcome: 'updated', text }];
  return [...changes, last];
}
