// Decides what becomes of each file. Nothing here writes.
import { posix } from 'node:path';
import { load } from 'js-yaml';
import { isPlainFile, isTaken, textAt } from './disk';
import { actionFiles, schemaFile, type WantedFile, workflowFiles } from './files';
import { merge } from './merge';
import { hashOf, type Originals, ORIGINALS_PATH, originalsText, readOriginals, textOf } from './originals';
import { type Placed, remoteActionIn } from './placement';
import type { Layout } from './workflows';

export interface Change {
  path: string;
  /** `same` and `kept` stay as they are; `kept` differs from what would have been written. */
  outcome: 'written' | 'updated' | 'removed' | 'same' | 'kept';
  /** What is to be written. */
  text?: string;
  note?: string;
}

const START_ANEW = 'For a new one, delete it, run "init" again and redo your edits.';

/** A file that is never overwritten. */
export function unlessThere(root: string, path: string, text: string, note?: string): Change {
  if (!isTaken(root, path)) return { path, outcome: 'written', text };
  return textAt(root, path) === text ? { path, outcome: 'same' } : { path, outcome: 'kept', note };
}

function isYaml(text: string): boolean {
  try {
    load(text);
    return true;
  } catch {
    return false;
  }
}

function merged({ path, text }: WantedFile, present: string, original: string | undefined): Change {
  if (original === undefined)
    return { path, outcome: 'kept', note: `There is no record that "init" wrote it. ${START_ANEW}` };
  const result = merge(original, present, text);
  const { dropped } = result;
  const clash =
    dropped.length > 0 &&
    `Where you changed the same lines, it lacks this release's: ${dropped.map((line) => `"${line}"`).join(', ')}.`;
  if (result.text === present)
    return clash
      ? { path, outcome: 'kept', note: clash }
      : { path, outcome: 'same', note: 'It is up to date, with your edits.' };
  if (!isYaml(result.text))
    return {
      path,
      outcome: 'kept',
      note: `With both your edits and this release's, it would be no valid YAML. ${START_ANEW}`,
    };
  const note = present === original ? undefined : `Your edits are kept.${clash ? ` ${clash}` : ''}`;
  return { path, outcome: 'updated', text: result.text, note };
}

/** The Action's files only work together, so a changed one is set aside. */
function replaced(
  root: string,
  { path, text }: WantedFile,
  present: string,
  original: string | undefined,
): Change[] {
  if (hashOf(present) === original) return [{ path, outcome: 'updated', text }];
  let aside = `${path}.edited`;
  while (isTaken(root, aside)) aside += '.edited';
  const note = `It had been changed, and edits to a generated file cannot be merged. Yours is now ${aside}.`;
  return [
    { path: aside, outcome: 'written', text: present },
    { path, outcome: 'updated', text, note },
  ];
}

function renewed(root: string, file: WantedFile, originals: Originals): Change[] {
  const present = textAt(root, file.path);
  const change = unlessThere(
    root,
    file.path,
    file.text,
    'It is a link or a folder, which is never written to.',
  );
  if (change.outcome !== 'kept' || present === undefined || !isPlainFile(root, file.path)) return [change];
  const original = textOf(originals[file.key]) ?? file.first;
  return file.isGenerated ? replaced(root, file, present, original) : [merged(file, present, original)];
}

/** The bundles that an earlier release had and this one has not, unless someone changed them. */
function obsolete(
  root: string,
  { actionFolder }: Layout,
  wanted: readonly WantedFile[],
  originals: Originals,
): [string, Change][] {
  return Object.entries(originals).flatMap(([key, hash]): [string, Change][] => {
    const path = posix.join(actionFolder, key);
    const isGone = /^action\/[\w.-]+$/.test(key) && !wanted.some((file) => file.key === key);
    return isGone && hashOf(textAt(root, path) ?? '') === hash ? [[key, { path, outcome: 'removed' }]] : [];
  });
}

/** Without `update`, an older Action gets none of this one's files, nor a workflow that it could not run. */
function wantedFiles(
  root: string,
  layout: Layout,
  workflows: readonly Placed[],
  update: boolean,
  remote: boolean,
): WantedFile[] {
  const action =
    remote && !isTaken(root, posix.join(layout.actionFolder, 'action.yml')) ? [] : actionFiles(layout);
  const isOlder = ({ path, text, isGenerated }: WantedFile): boolean =>
    Boolean(isGenerated) && isTaken(root, path) && textAt(root, path) !== text;
  const keepsOlder = !update && action.some(isOlder);
  const isThere = ({ path }: { path: string }): boolean => !keepsOlder || isTaken(root, path);
  const runnable = workflows.filter((workflow) => workflow.source ?? isThere(workflow));
  const files = [
    schemaFile(layout),
    ...runnable.flatMap((workflow) => workflowFiles(workflow, layout)),
    ...action.filter(isThere),
  ];
  // Two inboxes share one form.
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** The changes that give a repository the Action and its workflows. The record of originals comes last. */
export function runnerChanges(
  root: string,
  layout: Layout,
  workflows: readonly Placed[],
  update: boolean,
): Change[] {
  const originals = readOriginals(root);
  const remote = remoteActionIn(root, workflows);
  const wanted = wantedFiles(root, layout, workflows, update, remote !== undefined);
  const record = new Map(Object.entries(originals));
  const changes = wanted.flatMap((file) => {
    const own = update
      ? renewed(root, file, originals)
      : [unlessThere(root, file.path, file.text, 'To renew it, run "init --update".')];
    if (own.at(-1)?.outcome !== 'kept')
      record.set(file.key, file.isGenerated ? hashOf(file.text) : file.text.split('\n'));
    return own.map((change) =>
      remote && !file.isGenerated && change.outcome === 'written'
        ? { ...change, text: change.text?.replace(/\buses: \.\/.*/, () => `uses: ${remote}`) }
        : change,
    );
  });
  for (const [key, change] of update ? obsolete(root, layout, wanted, originals) : []) {
    changes.push(change);
    record.delete(key);
  }
  const text = originalsText(Object.fromEntries(record));
  const last = unlessThere(root, ORIGINALS_PATH, text);
  return [
    ...changes,
    last.outcome === 'kept' && isPlainFile(root, ORIGINALS_PATH)
      ? { ...last, outcome: 'updated', text }
      : last,
  ];
}
