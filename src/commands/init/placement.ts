// Where the Action and each workflow go, beside what the repository has already.
import { escapeRegExp } from '../../manual/markers';
import { isTaken, namesIn, textAt } from './disk';
import { bundleFiles, shipped } from './shipped';
import { type Workflow, workflowPath } from './workflows';

const WORKFLOWS = '.github/workflows';
const SPARE_ACTION_FOLDER = '.github/actions/aurora-monitor';
const CALLS_US = /^ +group: aurora-monitor *$|\buses: \S*aurora-monitor(?:@|\s)/m;
const REMOTE_ACTION = /\buses: ([\w.-]+\/[\w./-]+@\S+).*\n +with:\n(?: +\w.*\n)*? +(?:source|mode): /;

export interface Placed extends Workflow {
  path: string;
  /** As the Actions tab lists it. */
  shownAs: string;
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

function isOurs(text: string, { source, heading }: Workflow): boolean {
  const [key, value] = source ? ['source', source.name] : ['mode', 'commands'];
  const input = new RegExp(`^ +${key}: (["']?)${escapeRegExp(value)}\\1 *(?:#.*)?$`, 'm');
  return text.startsWith(heading) || (CALLS_US.test(text) && input.test(text));
}

const nameIn = (text = ''): string | undefined => /^name: *(["']?)(.*?)\1 *$/m.exec(text)?.[2];

/** A workflow of ours is found under any name. A new one gets a path and a title that no other has. */
export function placeWorkflows(root: string, workflows: readonly Workflow[]): Placed[] {
  const paths = namesIn(root, WORKFLOWS)
    .filter((name) => /\.ya?ml$/i.test(name))
    .map((name) => `${WORKFLOWS}/${name}`);
  const texts = new Map(paths.map((path) => [path, textAt(root, path) ?? '']));
  const stem = (path: string): string => path.toLowerCase().replace(/\.ya?ml$/, '');
  const taken = new Set(paths.map(stem));
  return workflows.map((workflow) => {
    const name = workflow.source?.name ?? 'commands';
    const usual = workflowPath(name);
    const own = [usual, ...paths].find((path) => isOurs(texts.get(path) ?? '', workflow));
    let path = own ?? usual;
    for (let attempt = 1; !own && taken.has(stem(path)); attempt++)
      path = `${WORKFLOWS}/aurora-monitor-${name}${attempt > 1 ? `-${attempt}` : ''}.yml`;
    taken.add(stem(path));
    const isTitleTaken = paths.some(
      (other) => other !== own && nameIn(texts.get(other))?.toLowerCase() === workflow.title.toLowerCase(),
    );
    const isMoved = path.startsWith(`${WORKFLOWS}/aurora-monitor-`);
    const title = isTitleTaken || isMoved ? `${workflow.title} (aurora-monitor)` : workflow.title;
    return { ...workflow, title, path, shownAs: nameIn(texts.get(path)) ?? title };
  });
}

/** `OWNER/REPOSITORY@REF`, where our workflows call the Action that way and none calls a copy. */
export function remoteActionIn(root: string, workflows: readonly Placed[]): string | undefined {
  const uses = workflows
    .flatMap(({ path }) => textAt(root, path) ?? [])
    .map((text) => REMOTE_ACTION.exec(text)?.[1]);
  return uses.includes(undefined) ? undefined : uses[0];
}
