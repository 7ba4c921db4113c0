// A GitHub on loopback. GraphQL runs against the published schema, so a wrong document fails as it would there.
import { schema as published } from '@octokit/graphql-schema';
import { buildClientSchema, graphql, GraphQLError } from 'graphql';
import { addPulls, pullRoutes } from './pulls';
import { startServer } from './server';

export const githubSchema = buildClientSchema(published.json.data ?? published.json);
export const TOKEN = 'ghs_loopback_token';
export const BOT = 'github-actions[bot]';
export const STATE_PATH = 'aurora-monitor/state.json';

const WEB = 'https://github.example/owner/manual';
const MAX_BODY = 65_536;

const refusal = (type, message) => new GraphQLError(message, { extensions: { type } });
const restUser = (login) => ({ login, type: login.endsWith('[bot]') ? 'Bot' : 'User' });
const actor = (login) => ({ login: login.replace('[bot]', ''), __typename: restUser(login).type });
const failure = (status, message) => ({ status, json: { message } });

function connection(nodes, { first, after }) {
  const start = Number(after ?? 0);
  const pageInfo = { hasNextPage: start + first < nodes.length, endCursor: String(start + first) };
  return { nodes: nodes.slice(start, start + first), pageInfo };
}

function restPage(list, url) {
  const [page, size] = [
    Number(url.searchParams.get('page') ?? 1),
    Number(url.searchParams.get('per_page') ?? 30),
  ];
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  const headers = page * size < list.length ? { link: `<${next}>; rel="next"` } : {};
  return { headers, json: list.slice((page - 1) * size, page * size) };
}

/** The repository's contents, which a test may read and change at will. */
export function createRepository(issues = []) {
  let serial = 1000;
  const commits = new Map([['0'.repeat(40), {}]]);
  const repository = {
    issues: [],
    comments: [],
    discussions: [],
    hasDiscussions: true,
    categories: ['General', 'Monitor Digests'],
    writers: ['maintainer'],
    protectedBranches: [],
    heads: { main: '0'.repeat(40) },
    commitMessages: [],
    nextId: () => ++serial,
    filesAt: (ref) => commits.get(repository.heads[ref] ?? ref),
    file: (path, branch = 'main') => repository.filesAt(branch)?.[path],
    state: (branch) => JSON.parse(repository.file(STATE_PATH, branch)),
    storeCommit(files) {
      const oid = String(++serial).padStart(40, 'a');
      commits.set(oid, files);
      // Only recent commits are asked for, and a long simulation makes thousands.
      const stale = [...commits.keys()]
        .slice(0, -20)
        .filter((key) => !Object.values(repository.heads).includes(key));
      for (const key of stale) commits.delete(key);
      return oid;
    },
    /** Commits files to a branch; `undefined` deletes one. */
    push: (files, branch = 'main') =>
      (repository.heads[branch] = repository.storeCommit({ ...repository.filesAt(branch), ...files })),
    addIssue({ number = ++serial, author = 'maintainer', labels = [{ name: 'unverified' }], ...fields }) {
      const defaults = {
        title: '',
        body: '',
        state: 'open',
        locked: false,
        created_at: '2026-01-01T00:00:00Z',
      };
      const issue = {
        ...defaults,
        number,
        labels,
        user: restUser(author),
        html_url: `${WEB}/issues/${number}`,
        ...fields,
      };
      repository.issues.push(issue);
      return issue;
    },
    issue: (number) => repository.issues.find((issue) => issue.number === number),
    addComment(issue, body, author = BOT) {
      const id = ++serial;
      const comment = {
        id,
        issue,
        body,
        user: restUser(author),
        html_url: `${WEB}/issues/${issue}#issuecomment-${id}`,
        issue_url: `https://api.github.example/repos/owner/manual/issues/${issue}`,
      };
      repository.comments.push(comment);
      return comment;
    },
    addDiscussion(title, body, author = BOT, category = 'Monitor Digests') {
      const id = ++serial;
      const discussion = {
        id: `D_${id}`,
        url: `${WEB}/discussions/${id}`,
        title,
        body,
        author,
        category,
        replies: [],
        activity: id,
      };
      repository.discussions.push(discussion);
      return discussion;
    },
    addReply(discussion, body, author = 'maintainer', parent = undefined) {
      discussion.activity = ++serial;
      const reply = {
        id: `DC_${serial}`,
        url: `${discussion.url}#discussioncomment-${serial}`,
        body,
        author,
        parent,
      };
      discussion.replies.push(reply);
      return reply;
    },
  };
  for (const issue of issues) repository.addIssue(issue);
  return addPulls(repository);
}

function graphqlRoot(repository) {
  const repliesTo = (discussion, parent) => (args) =>
    connection(
      discussion.replies
        .filter((reply) => reply.parent === parent)
        .map((reply) => replyNode(discussion, reply)),
      args,
    );
  const replyNode = (discussion, reply) => ({
    ...reply,
    __typename: 'DiscussionComment',
    author: actor(reply.author),
    replies: repliesTo(discussion, reply.id),
  });
  const discussionNode = (discussion) => ({
    ...discussion,
    __typename: 'Discussion',
    author: actor(discussion.author),
    comments: repliesTo(discussion, undefined),
  });
  const sized = (body) => {
    if (body.length > MAX_BODY)
      throw refusal('UNPROCESSABLE', 'Body is too long (maximum is 65536 characters)');
    return body;
  };
  return {
    viewer: { login: BOT },
    repository: ({ owner, name }) => {
      if (`${owner}/${name}` !== 'owner/manual')
        throw refusal('NOT_FOUND', 'Could not resolve to a Repository');
      return {
        id: 'R_1',
        isArchived: false,
        hasDiscussionsEnabled: repository.hasDiscussions,
        defaultBranchRef: { name: 'main' },
        discussionCategories: {
          nodes: repository.hasDiscussions ? repository.categories.map((id) => ({ id, name: id })) : [],
        },
        discussions: (args) => {
          const found = repository.discussions
            .filter(({ category }) => category === args.categoryId)
            .toReversed();
          if (args.orderBy.field === 'UPDATED_AT')
            found.sort((left, right) => right.activity - left.activity);
          return connection(found.map(discussionNode), args);
        },
        ref: ({ qualifiedName }) => {
          const oid = repository.heads[qualifiedName.replace('refs/heads/', '')];
          return oid && { target: { __typename: 'Commit', oid } };
        },
      };
    },
    node: ({ id }) =>
      repository.discussions
        .flatMap((each) => [discussionNode(each), ...each.replies.map((reply) => replyNode(each, reply))])
        .find((node) => node.id === id),
    createDiscussion: ({ input }) => ({
      discussion: discussionNode(
        repository.addDiscussion(input.title, sized(input.body), BOT, input.categoryId),
      ),
    }),
    addDiscussionComment: ({ input }) => {
      const discussion = repository.discussions.find(({ id }) => id === input.discussionId);
      return {
        comment: replyNode(
          discussion,
          repository.addReply(discussion, sized(input.body), BOT, input.replyToId),
        ),
      };
    },
    createCommitOnBranch: ({ input: { branch, expectedHeadOid, fileChanges, message } }) => {
      if (repository.protectedBranches.includes(branch.branchName))
        throw refusal('FORBIDDEN', 'Changes must be made through a pull request.');
      if (repository.heads[branch.branchName] !== expectedHeadOid) {
        throw refusal('STALE_DATA', `Expected branch to point to "${expectedHeadOid}" but it did not.`);
      }
      repository.commitMessages.push(message.headline);
      const files = fileChanges.additions.map(({ path, contents }) => [
        path,
        Buffer.from(contents, 'base64').toString(),
      ]);
      return { commit: { oid: repository.push(Object.fromEntries(files), branch.branchName) } };
    },
  };
}

function restRoutes(repository) {
  const onIssue = (handle) => (request, number) => {
    const issue = repository.issue(Number(number));
    return issue ? handle(request, issue) : failure(410, 'This issue was deleted');
  };
  return {
    ...pullRoutes(repository, restPage),
    'GET /issues': ({ url }) => {
      const [state, label] = [url.searchParams.get('state'), url.searchParams.get('labels')];
      const hasLabel = (issue) => !label || issue.labels.some(({ name }) => name === label);
      return restPage(
        repository.issues.filter((issue) => [issue.state, 'all'].includes(state) && hasLabel(issue)),
        url,
      );
    },
    'GET /issues/comments': ({ url }) => restPage(repository.comments.toReversed(), url),
    'POST /issues': ({ json }) => ({
      status: 201,
      json: repository.addIssue({
        ...json,
        labels: (json.labels ?? []).map((name) => ({ name })),
        author: BOT,
      }),
    }),
    'GET /issues/(\\d+)': onIssue((_, issue) => ({ json: issue })),
    'PATCH /issues/(\\d+)': onIssue(({ json }, issue) => ({ json: Object.assign(issue, json) })),
    'GET /issues/(\\d+)/comments': onIssue(({ url }, { number }) =>
      restPage(
        repository.comments.filter(({ issue }) => issue === number),
        url,
      ),
    ),
    'POST /issues/(\\d+)/comments': onIssue(({ json }, issue) => {
      if (issue.locked) return failure(403, 'Unable to create comment because issue is locked.');
      if (json.body.length > MAX_BODY) return failure(422, 'Body is too long (maximum is 65536 characters)');
      return { status: 201, json: repository.addComment(issue.number, json.body) };
    }),
    'PATCH /issues/comments/(\\d+)': ({ json }, id) => ({
      json: Object.assign(
        repository.comments.find((each) => each.id === Number(id)),
        json,
      ),
    }),
    'GET /collaborators/(.+)/permission': (_, login) => ({
      json: { permission: repository.writers.includes(login) ? 'write' : 'read' },
    }),
    'GET /contents/(.+)': ({ url, headers }, path) => {
      const body = repository.filesAt(url.searchParams.get('ref'))?.[path];
      if (body === undefined) return failure(404, 'Not Found');
      return headers.accept.includes('raw') ? { body } : { json: { content: '', encoding: 'none' } };
    },
    'POST /git/trees': ({ json }) => ({
      json: {
        sha: repository.storeCommit(
          Object.fromEntries(json.tree.map((entry) => [entry.path, entry.content])),
        ),
      },
    }),
    'POST /git/commits': ({ json }) => ({
      json: { sha: repository.storeCommit(repository.filesAt(json.tree)) },
    }),
    'POST /git/refs': ({ json }) => {
      const branch = json.ref.replace('refs/heads/', '');
      if (repository.heads[branch]) return failure(422, 'Reference already exists');
      const parent = Object.keys(repository.heads).find((name) => branch.startsWith(`${name}/`));
      if (parent) return failure(422, 'Reference update failed');
      repository.heads[branch] = json.sha;
      return { status: 201, json };
    },
  };
}

/** Such as "Commit" for GraphQL, or "POST /issues/101/comments". */
export function operationOf({ method, url, body }) {
  if (url.pathname.endsWith('/graphql')) return /^(?:query|mutation) (\w+)/.exec(JSON.parse(body).query)[1];
  return `${method} ${decodeURIComponent(url.pathname).replace('/repos/owner/manual', '')}`;
}

export const isWrite = (operation) => /^(POST|PATCH|DELETE|Create$|Reply$|Commit$)/.test(operation);

/** Answers one request as GitHub would. */
export async function answerGitHub(repository, request) {
  if (!request.headers.authorization?.endsWith(` ${TOKEN}`)) return failure(401, 'Bad credentials');
  const json = request.body ? JSON.parse(request.body) : undefined;
  if (request.url.pathname.endsWith('/graphql')) {
    const rootValue = graphqlRoot(repository);
    const { data, errors } = await graphql({
      schema: githubSchema,
      source: json.query,
      variableValues: json.variables,
      rootValue,
    });
    return {
      json: { data, errors: errors?.map(({ message, extensions }) => ({ message, type: extensions.type })) },
    };
  }
  for (const [route, handle] of Object.entries(restRoutes(repository))) {
    const found = new RegExp(`^${route}$`).exec(operationOf(request));
    if (found) return handle({ ...request, json }, found[1]);
  }
  return failure(404, 'Not Found');
}

/**
 * Set `github.intercept = ({ operation, proceed, response }) => answer` to bring in a fault. `proceed()` does
 * what was asked and gives GitHub's answer. Giving nothing leaves the response to the caller.
 */
export async function startGitHub(issues) {
  const github = createRepository(issues);
  const { url, requests } = await startServer((request, response) => {
    const proceed = () => answerGitHub(github, request);
    return github.intercept
      ? github.intercept({ operation: operationOf(request), proceed, request, response })
      : proceed();
  });
  const env = {
    GITHUB_TOKEN: TOKEN,
    GITHUB_REPOSITORY: 'owner/manual',
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
    GITHUB_SERVER_URL: 'https://github.example',
  };
  return Object.assign(github, { url, requests, env, operations: () => requests.map(operationOf) });
}
