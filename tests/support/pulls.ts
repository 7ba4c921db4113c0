// The loopback GitHub's branches and pull requests, with what a maintainer does to them.
import { createHash } from 'node:crypto';
import { applyPatch, createPatch } from 'diff';

const NOT_PERMITTED = 'GitHub Actions is not permitted to create or approve pull requests.';

const failure = (status, message) => ({ status, json: { message } });
const invalid = (message) => ({ status: 422, json: { message: 'Validation Failed', errors: [{ message }] } });
const blobId = (text) =>
  createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0${text}`)
    .digest('hex');

/** Gives a repository its pull requests. They are among its issues too, as on GitHub. */
export function addPulls(repository) {
  // For each commit off the default branch, the files that it started from.
  const forks = new Map();
  const { push } = repository;
  const openOn = (branch) =>
    repository.pulls.find(({ head, state }) => head.ref === branch && state === 'open');

  return Object.assign(repository, {
    pulls: [],
    allowsPulls: true,
    openOn,
    isAhead: (branch) => forks.has(repository.heads[branch]),
    /** Moves or deletes a branch. As on GitHub, a pull request that is left with no commits is closed. */
    moveBranch(branch, oid) {
      if (oid) repository.heads[branch] = oid;
      else delete repository.heads[branch];
      const pull = openOn(branch);
      if (pull && forks.has(oid)) pull.head.sha = oid;
      else if (pull) pull.state = 'closed';
      return oid;
    },
    push(files, branch = 'main') {
      const base = forks.get(repository.heads[branch]) ?? repository.filesAt(branch);
      const oid = push(files, branch);
      if (branch !== 'main') forks.set(oid, base);
      return repository.moveBranch(branch, oid);
    },
    /** The files that a branch changes, as `{ path: [before, after] }`. */
    changesOn(branch) {
      const base = forks.get(repository.heads[branch]);
      const changed = Object.entries(repository.filesAt(branch)).filter(
        ([path, text]) => text !== base[path],
      );
      return Object.fromEntries(changed.map(([path, text]) => [path, [base[path], text]]));
    },
    addPull({ head, title = '', body = '' }, author = 'maintainer') {
      const pull = repository.addIssue({ title, body, author, labels: [], pull_request: {} });
      repository.pulls.push(pull);
      return Object.assign(pull, {
        html_url: pull.html_url.replace('/issues/', '/pull/'),
        head: { ref: head, sha: repository.heads[head], repo: { full_name: 'owner/manual' } },
        base: { ref: 'main' },
        merged_at: null,
        // Until the merge, GitHub gives the id of a trial merge here.
        merge_commit_sha: 'f'.repeat(40),
      });
    },
    untick(pull, id) {
      pull.body = pull.body.replace(`- [x] \`${id}\``, `- [ ] \`${id}\``).replace(/\r?\n/g, '\r\n');
    },
    /** Presses Merge, which closes the issues that the body names. Throws on a conflict. */
    merge(pull) {
      const merged = Object.entries(repository.changesOn(pull.head.ref)).map(([path, [before, after]]) => {
        const present = repository.file(path);
        const text = present === before ? after : applyPatch(present, createPatch(path, before, after));
        if (text === false) throw new Error(`${path} conflicts`);
        return [path, text];
      });
      pull.merge_commit_sha = repository.push(Object.fromEntries(merged));
      Object.assign(pull, { state: 'closed', merged_at: '2026-03-01T00:00:00Z' });
      const keywords =
        /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +(?:#|GH-|https:\/\/\S+\/issues\/)(\d+)/gi;
      for (const [, number] of pull.body.matchAll(keywords))
        repository.issue(Number(number)).state = 'closed';
      return pull.merge_commit_sha;
    },
  });
}

export function pullRoutes(repository, restPage) {
  const onPull = (handle) => (request, number) => {
    const pull = repository.pulls.find((each) => each.number === Number(number));
    return pull ? handle(request, pull) : failure(404, 'Not Found');
  };
  const onBranch = (handle) => (request, branch) =>
    repository.heads[branch] ? handle(request, branch) : failure(422, 'Reference does not exist');
  const tooLong = ({ body = '' }) => body.length > 65_536 && invalid('Body is too long');
  return {
    'GET /git/trees/(\\w+)': (_, oid) => {
      const files = Object.entries(repository.filesAt(oid)).filter(([, text]) => text !== undefined);
      const tree = files.map(([path, text]) => ({ path, mode: '100644', type: 'blob', sha: blobId(text) }));
      return { json: { tree, truncated: false } };
    },
    'PATCH /git/refs/heads/(.+)': onBranch(({ json }, branch) =>
      json.force
        ? { json: { object: { sha: repository.moveBranch(branch, json.sha) } } }
        : failure(422, 'Update is not a fast forward'),
    ),
    'DELETE /git/refs/heads/(.+)': onBranch((_, branch) => {
      repository.moveBranch(branch, undefined);
      return { status: 204 };
    }),
    'GET /pulls': ({ url }) => {
      const [state, head] = [url.searchParams.get('state') ?? 'open', url.searchParams.get('head')];
      const fits = (pull) =>
        [pull.state, 'all'].includes(state) && (!head || head === `owner:${pull.head.ref}`);
      return restPage(repository.pulls.filter(fits).toReversed(), url);
    },
    'POST /pulls': ({ json }) => {
      if (!repository.allowsPulls) return failure(403, NOT_PERMITTED);
      if (repository.openOn(json.head))
        return invalid(`A pull request already exists for owner:${json.head}.`);
      if (!repository.isAhead(json.head)) return invalid(`No commits between main and ${json.head}`);
      return tooLong(json) || { status: 201, json: repository.addPull(json, 'github-actions[bot]') };
    },
    'GET /pulls/(\\d+)': onPull((_, pull) => ({ json: pull })),
    'GET /pulls/(\\d+)/reviews': onPull(({ url }, pull) => restPage(pull.reviews ?? [], url)),
    'GET /pulls/(\\d+)/comments': onPull(({ url }, pull) => restPage(pull.lineComments ?? [], url)),
    'PATCH /pulls/(\\d+)': onPull(({ json }, pull) => tooLong(json) || { json: Object.assign(pull, json) }),
  };
}
