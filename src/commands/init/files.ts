// This file lists the files that `init` manages in a repository, with the text that this release gives them.
import { posix } from 'node:path';
import { SCHEMA_FILE } from './choices';
import { FIRST_RELEASE, textOf } from './originals';
import type { PlacedWorkflow } from './placement';
import { bundleFiles, PRESET_FOLDER, readShippedFile } from './shipped';
import { renderWorkflow, ISSUE_FORM, renderIssueForm, type RepositoryLayout, titleOf } from './workflows';

export interface ManagedFile {
  /** This is the file's key in the record of originals, which does not depend on its path. */
  key: string;
  path: string;
  text: string;
  /** An update replaces a generated file (a bundle or the schema), and merges any other with the user's edits. */
  isGenerated?: boolean;
  /** This is the text that release 1.0 wrote for the file, or its hash if the file is generated. */
  firstReleaseText: string | undefined;
}

function copiedFile(key: string, path: string, isGenerated: boolean): ManagedFile {
  return { key, path, text: readShippedFile(key), isGenerated, firstReleaseText: textOf(FIRST_RELEASE[key]) };
}

export function schemaFile({ configPath }: RepositoryLayout): ManagedFile {
  return copiedFile(
    `${PRESET_FOLDER}/${SCHEMA_FILE}`,
    posix.join(posix.dirname(configPath), SCHEMA_FILE),
    true,
  );
}

export function actionFiles({ actionFolder }: RepositoryLayout): ManagedFile[] {
  return ['action.yml', ...bundleFiles()].map((key) =>
    copiedFile(key, posix.join(actionFolder, key), key !== 'action.yml'),
  );
}

/** Returns a workflow's file, and for an inbox also the issue form. */
export function workflowFiles(workflow: PlacedWorkflow, layout: RepositoryLayout): ManagedFile[] {
  const { source, template, path } = workflow;
  const old = textOf(FIRST_RELEASE[template]);
  const file = {
    key: source ? `workflow of ${source.name}` : 'workflow for commands',
    path,
    text: renderWorkflow(readShippedFile(template), workflow, layout),
    firstReleaseText: old && renderWorkflow(old, { ...workflow, title: titleOf(source) }, layout),
  };
  if (source?.settings.type !== 'inbox') return [file];
  const form = copiedFile(ISSUE_FORM, ISSUE_FORM, false);
  const fit = (text = ''): string => renderIssueForm(text, source.settings);
  return [file, { ...form, text: fit(form.text), firstReleaseText: fit(form.firstReleaseText) }];
}
