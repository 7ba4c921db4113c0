// The loopback GitHub's labels, variables, permissions and workflow runs, which `setup` changes.
export const DISPATCH = 'POST /actions/workflows/forum-monitor.yml/dispatches';
export const PERMISSIONS = '/actions/permissions/workflow';
export const NOT_FOUND = { status: 404, json: { message: 'Not Found' } };

export const isChange = (operation) => /^(POST|PUT|PATCH|DELETE|EnableDiscussions)/.test(operation);

/** The part of GitHub's API that holds a repository's settings. It returns nothing for any other request. */
export function answerSettings(github, operation, json) {
  const { settings } = github;
  const [, kind, name] = /^GET \/(labels|actions\/variables)\/(.+)/.exec(operation) ?? [];
  if (kind === 'labels') return settings.labels.includes(name) ? { json: { name } } : NOT_FOUND;
  if (kind) return name in settings.variables ? { json: { value: settings.variables[name] } } : NOT_FOUND;
  if (operation === `GET ${PERMISSIONS}`) return { json: settings.permissions };
  if (operation.endsWith('/runs')) return { json: { workflow_runs: settings.runs } };
  if (!isChange(operation)) return undefined;
  if (operation === 'EnableDiscussions') {
    github.hasDiscussions = true;
    return { json: { data: { updateRepository: { repository: { id: json.variables.repositoryId } } } } };
  }
  if (operation === `PUT ${PERMISSIONS}`) settings.permissions = json;
  else if (operation === 'POST /labels') settings.labels.push(json.name);
  else if (operation === 'POST /actions/variables') settings.variables[json.name] = json.value;
  else if (operation === DISPATCH) settings.runs.push({ status: 'queued', ...json });
  else return undefined;
  return { status: 204 };
}
