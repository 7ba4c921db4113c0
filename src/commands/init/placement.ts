// This file chooses paths for the Action and the workflows that do not collide with the repository's own files.
import { escapeRegExp } from '../../manual/markers';
import type { Config } from '../../run/config/schema';
import { sourceTitle } from '../../run/presenter';
import { listFolder, readTextIfAny } from './disk';
import { headingOf, type NamedSource, variableFor, type Workflow, workflowPath } from './workflows';

const WORKFLOWS = '.github/workflows';
const ACTION_FOLDER = '.github/actions/aurora-monitor';
const USES_MONITOR = /^ +group: aurora-monitor *$|\buses: \S*aurora-monitor(?:@|\s)/m;
const REMOTE_ACTION = /\buses: ([\w.-]+\/[\w./-]+@\S+).*\n +with:\n(?: +\w.*\n)*? +(?:source|mode): /;

/** Earlier releases put the Action in the repository's root, and an Action that is there stays there. */
export function actionFolderIn(root: string): string {
  return /^name: aurora-monitor$/m.test(readTextIfAny(root, 'action.yml') ?? '') ? '' : ACTION_FOLDER;
}

function isMonitorWorkflow(text: string, source: NamedSource | undefined): boolean {
  const [key, value] = source ? ['source', source.name] : ['mode', 'commands'];
  const input = new RegExp(`^ +${key}: (["']?)${escapeRegExp(value)}\\1 *(?:#.*)?$`, 'm');
  return text.startsWith(headingOf(source)) || (USES_MONITOR.test(text) && input.test(text));
}

const nameIn = (text = ''): string | undefined => /^name: *(["']?)(.*?)\1 *$/m.exec(text)?.[2];

/**
 * Lists one workflow for each enabled source, and one for commands. It finds an existing one even if it was renamed,
 * and gives a new one an unused path and title.
 */
export function placeWorkflows(root: string, { sources }: Config): Workflow[] {
  const paths = listFolder(root, WORKFLOWS)
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => `${WORKFLOWS}/${name}`);
  const texts = new Map(paths.map((path) => [path, readTextIfAny(root, path) ?? '']));
  const stem = (path: string): string => path.toLowerCase().replace(/\.ya?ml$/, '');
  const taken = new Set(paths.map(stem));
  const enabled = Object.entries(sources).flatMap(([name, settings]) =>
    settings.enabled ? { name, settings } : [],
  );
  return [...enabled, undefined].map((source) => {
    const name = source?.name ?? 'commands';
    const usual = workflowPath(name);
    const own = [usual, ...paths].find((path) => isMonitorWorkflow(texts.get(path) ?? '', source));
    let path = own ?? usual;
    for (let attempt = 1; !own && taken.has(stem(path)); attempt++)
      path = `${WORKFLOWS}/aurora-monitor-${name}${attempt > 1 ? `-${attempt}` : ''}.yml`;
    taken.add(stem(path));
    const usualTitle = source ? `${sourceTitle(name, source.settings.type)} monitor` : 'Monitor commands';
    const isTitleTaken = paths.some(
      (other) => other !== own && nameIn(texts.get(other))?.toLowerCase() === usualTitle.toLowerCase(),
    );
    const isMoved = path.startsWith(`${WORKFLOWS}/aurora-monitor-`);
    const title = isTitleTaken || isMoved ? `${usualTitle} (aurora-monitor)` : usualTitle;
    const present = texts.get(path);
    // An existing workflow keeps its variable when its source is renamed.
    const variable = /\bvars\.(\w+_MONITOR) == 'on'/.exec(present ?? '')?.[1] ?? variableFor(name);
    return { source, path, present, title, variable };
  });
}

/** Returns `OWNER/REPOSITORY@REF` if the existing workflows all use the Action from another repository. */
export function remoteActionIn(workflows: readonly Workflow[]): string | undefined {
  const uses = workflows.flatMap(({ present }) => present ?? []).map((text) => REMOTE_ACTION.exec(text)?.[1]);
  return uses.includes(undefined) ? undefined : uses[0];
}
