// This file decides what `init` does with each file. It writes nothing.
import { posix } from 'node:path';
import { load } from 'js-yaml';
import { ignoringErrors } from '../../base/errors';
import { isPlainFile, exists, readTextIfAny } from './disk';
import { firstReleaseOriginal } from './first-release';
import { merge } from './merge';
import { hashOf, type Originals, ORIGINALS_PATH, originalsText, readOriginals } from './originals';
import { bundleFiles, PRESET_FOLDER, readShippedFile, SCHEMA_FILE } from './shipped';
import {
  ISSUE_FORM,
  renderIssueForm,
  renderWorkflow,
  type RepositoryLayout,
  type Workflow,
} from './workflows';

/** A file that `init` writes and `init --update` renews, with the text that this release gives it. */
interface ManagedFile {
  /** This is the file's key in the record of originals, which does not depend on its path. */
  key: string;
  path: string;
  text: string;
  /** An update replaces a generated file (a bundle or the schema), and merges any other with the user's edits. */
  isGenerated?: boolean;
}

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

function planMerge({ path, text }: ManagedFile, present: string, original: string | undefined): FileChange {
  const kept = (note: string): FileChange => ({ path, outcome: 'kept', note });
  if (original === undefined) return kept(`There is no record that "init" wrote it. ${RECREATE_ADVICE}`);
  const { text: merged, dropped } = merge(original, present, text);
  const lacking = dropped.map((line) => `"${line}"`).join(', ');
  const conflict = lacking && `Where you changed the same lines, it lacks this release's: ${lacking}.`;
  if (merged === present)
    return conflict ? kept(conflict) : { path, outcome: 'same', note: 'It is up to date, with your edits.' };
  if (!ignoringErrors(() => load(merged)))
    return kept(`With both your edits and this release's, it would be no valid YAML. ${RECREATE_ADVICE}`);
  const note = present === original ? undefined : `Your edits are kept. ${conflict}`.trim();
  return { path, outcome: 'updated', text: merged, note };
}

function planUpdate(root: string, file: ManagedFile, recorded: Originals[string] | undefined): FileChange[] {
  const { path, text } = file;
  const present = readTextIfAny(root, path);
  const change = writeIfAbsent(root, path, text, NOT_A_FILE);
  if (change.outcome !== 'kept' || present === undefined || !isPlainFile(root, path)) return [change];
  const original = Array.isArray(recorded)
    ? recorded.join('\n')
    : (recorded ?? firstReleaseOriginal(file.key, text));
  if (!file.isGenerated) return [planMerge(file, present, original)];
  if (hashOf(present) === original) return [{ path, outcome: 'updated', text }];

  // The Action's files only work together, so an edited one is replaced too, after it is copied to a backup.
  let backup = `${path}.edited`;
  while (exists(root, backup)) backup += '.edited';
  const note = `It had been changed, and edits to a generated file cannot be merged. Yours is now ${backup}.`;
  return [
    { path: backup, outcome: 'written', text: present },
    { path, outcome: 'updated', text, note },
  ];
}

function copiedFile(key: string, path: string): ManagedFile {
  return { key, path, text: readShippedFile(key), isGenerated: key !== 'action.yml' };
}

/** Returns a workflow's file, and for an inbox also the issue form. */
function workflowFiles(workflow: Workflow, layout: RepositoryLayout): ManagedFile[] {
  const { source, path } = workflow;
  const key = source ? `workflow of ${source.name}` : 'workflow for commands';
  const file = { key, path, text: renderWorkflow(workflow, layout) };
  if (source?.settings.type !== 'inbox') return [file];
  return [file, { key: ISSUE_FORM, path: ISSUE_FORM, text: renderIssueForm(source.settings) }];
}

/** Lists the files to manage. Without `update`, an older Action gets no new bundle, and no workflow that it cannot run. */
function managedFiles(layout: RepositoryLayout, update: boolean): ManagedFile[] {
  const { root, configPath, actionFolder, remoteAction, workflows } = layout;
  const hasCopy = !remoteAction || exists(root, posix.join(actionFolder, 'action.yml'));
  const actionKeys = hasCopy ? ['action.yml', ...bundleFiles()] : [];
  const action = actionKeys.map((key) => copiedFile(key, posix.join(actionFolder, key)));
  const isOlder = ({ path, text, isGenerated }: ManagedFile): boolean =>
    Boolean(isGenerated) && exists(root, path) && readTextIfAny(root, path) !== text;
  const keepsOlder = !update && action.some(isOlder);
  const isAllowed = ({ path }: { path: string }): boolean => !keepsOlder || exists(root, path);
  const runnable = workflows.filter((workflow) => workflow.source ?? isAllowed(workflow));
  const files = [
    copiedFile(`${PRESET_FOLDER}/${SCHEMA_FILE}`, posix.join(posix.dirname(configPath), SCHEMA_FILE)),
    ...runnable.flatMap((workflow) => workflowFiles(workflow, layout)),
    ...action.filter(isAllowed),
  ];
  // Two inboxes share one form.
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** Plans the changes that install the Action and its workflows. The record of originals is written last. */
export function planManagedFiles(layout: RepositoryLayout, update: boolean): FileChange[] {
  const { root } = layout;
  const originals = readOriginals(root);
  const wanted = managedFiles(layout, update);
  const record = new Map(Object.entries(originals));
  const changes = wanted.flatMap((file) => {
    const own = update
      ? planUpdate(root, file, originals[file.key])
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
