// The files that run the monitor in a repository, as this release writes them.
import { posix } from 'node:path';
import { SCHEMA_FILE } from './choices';
import { FIRST_RELEASE, textOf } from './originals';
import type { Placed } from './placement';
import { bundleFiles, PRESET_FOLDER, shipped } from './shipped';
import { fittedWorkflow, ISSUE_FORM, issueFormText, type Layout, titleOf } from './workflows';

export interface WantedFile {
  /** What it is known by in the record of originals, wherever it stands. */
  key: string;
  path: string;
  text: string;
  /** A bundle or schema: renewed whole, where any other file is merged with people's edits. */
  isGenerated?: boolean;
  /** What the first release wrote in its place, or the hash of that. */
  first: string | undefined;
}

function copied(key: string, path: string, isGenerated: boolean): WantedFile {
  return { key, path, text: shipped(key), isGenerated, first: textOf(FIRST_RELEASE[key]) };
}

export function schemaFile({ configPath }: Layout): WantedFile {
  return copied(`${PRESET_FOLDER}/${SCHEMA_FILE}`, posix.join(posix.dirname(configPath), SCHEMA_FILE), true);
}

export function actionFiles({ actionFolder }: Layout): WantedFile[] {
  return ['action.yml', ...bundleFiles()].map((key) =>
    copied(key, posix.join(actionFolder, key), key !== 'action.yml'),
  );
}

/** A workflow, and for the inbox its issue form. */
export function workflowFiles(workflow: Placed, layout: Layout): WantedFile[] {
  const { source, model, path } = workflow;
  const old = textOf(FIRST_RELEASE[model]);
  const file = {
    key: source ? `workflow of ${source.name}` : 'workflow for commands',
    path,
    text: fittedWorkflow(shipped(model), workflow, layout),
    first: old && fittedWorkflow(old, { ...workflow, title: titleOf(source) }, layout),
  };
  if (source?.settings.type !== 'inbox') return [file];
  const form = copied(ISSUE_FORM, ISSUE_FORM, false);
  const fit = (text = ''): string => issueFormText(text, source.settings);
  return [file, { ...form, text: fit(form.text), first: fit(form.first) }];
}
