// This file chooses paths for the Action and the workflows that do not collide with the repository's own files.
import { escapeRegExp } from '../../manual/markers';
import { listFolder, readTextIfAny } from './disk';
import { type Workflow, workflowPath } from './workflows';

const WORKFLOWS = '.github/workflows';
const ACTION_FOLDER = '.github/actions/aurora-monitor';
const USES_MONITOR = /^ +group: aurora-monitor *$|\buses: \S*aurora-monitor(?:@|\s)/m;
const REMOTE_ACTION = /\buses: ([\w.-]+\/[\w./-]+@\S+).*\n +with:\n(?: +\w.*\n)*? +(?:source|mode): /;

export interface PlacedWorkflow extends Workflow {
  path: string;
}

/** Earlier releases put the Action in the repository's root, and an Action that is there stays there. */
export function actionFolderIn(root: string): string {
  return /^name: aurora-monitor$/m.test(readTextIfAny(root, 'action.yml') ?? '') ? '' : ACTION_FOLDER;
}

function isMonitorWorkflow(text: string, { source, heading }: Workflow): boolean {
  const [key, value] = source ? ['source', source.name] : ['mode', 'commands'];
  const input = new RegExp(`^ +${key}: (["']?)${escapeRegExp(value)}\\1 *(?:#.*)?$`, 'm');
  return text.startsWith(heading) || (USES_MONITOR.test(text) && input.test(text));
}

const nameIn = (text = ''): string | undefined => /^name: *(["']?)(.*?)\1 *$/m.exec(text)?.[2];

/** Finds each existing workflow, even if it was renamed, and gives each new one an unused path and title. */
export function placeWorkflows(root: string, workflows: readonly Workflow[]): PlacedWorkflow[] {
  const paths = listFolder(root, WORKFLOWS)
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => `${WORKFLOWS}/${name}`);
  const texts = new Map(paths.map((path) => [path, readTextIfAny(root, path) ?? '']));
  const stem = (path: string): string => path.toLowerCase().replace(/\.ya?ml$/, '');
  const taken = new Set(paths.map(stem));
  return workflows.map((workflow) => {
    const name = workflow.source?.name ?? 'commands';
    const usual = workflowPath(name);
    const own = [usual, ...paths].find((path) => isMonitorWorkflow(texts.get(path) ?? '', workflow));
    let path = own ?? usual;
    for (let attempt = 1; !own && taken.has(stem(path)); attempt++)
      path = `${WORKFLOWS}/aurora-monitor-${name}${attempt > 1 ? `-${attempt}` : ''}.yml`;
    taken.add(stem(path));
    const isTitleTaken = paths.some(
      (other) => other !== own && nameIn(texts.get(other))?.toLowerCase() === workflow.title.toLowerCase(),
    );
    const isMoved = path.startsWith(`${WORKFLOWS}/aurora-monitor-`);
    const title = isTitleTaken || isMoved ? `${workflow.title} (aurora-monitor)` : workflow.title;
    // An existing workflow keeps its variable when its source is renamed.
    const variable = /\bvars\.(\w+_MONITOR) == 'on'/.exec(texts.get(path) ?? '')?.[1] ?? workflow.variable;
    return { ...workflow, title, path, variable };
  });
}

/** Returns `OWNER/REPOSITORY@REF` if the existing workflows all use the Action from another repository. */
export function remoteActionIn(root: string, workflows: readonly PlacedWorkflow[]): string | undefined {
  const uses = workflows
    .flatMap(({ path }) => readTextIfAny(root, path) ?? [])
    .map((text) => REMOTE_ACTION.exec(text)?.[1]);
  return uses.includes(undefined) ? undefined : uses[0];
}
