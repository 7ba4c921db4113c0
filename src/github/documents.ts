// These are all the GraphQL documents that the monitor sends. A test checks each against GitHub's published schema.

const PAGE = 'pageInfo { hasNextPage endCursor }';
const POST = 'id url body author { __typename login }';
const THREADS = `${PAGE} nodes { ${POST} replies(first: 50) { ${PAGE} nodes { ${POST} } } }`;

export const SETUP = `query Setup($owner: String!, $name: String!) {
  viewer { login }
  repository(owner: $owner, name: $name) {
    id isArchived hasDiscussionsEnabled defaultBranchRef { name }
    discussionCategories(first: 25) { nodes { id name } }
  }
}`;

const listBy = (operation: string, field: string): string => `query ${operation}(
  $owner: String!, $name: String!, $categoryId: ID!, $after: String
) {
  repository(owner: $owner, name: $name) {
    discussions(first: 20, after: $after, categoryId: $categoryId, orderBy: { field: ${field}, direction: DESC }) {
      ${PAGE} nodes { ${POST} comments(first: 25) { ${THREADS} } }
    }
  }
}`;

export const DIGESTS = listBy('Digests', 'CREATED_AT');
export const ACTIVE_DIGESTS = listBy('ActiveDigests', 'UPDATED_AT');

export const COMMENTS = `query Comments($id: ID!, $after: String) {
  node(id: $id) { ... on Discussion { comments(first: 50, after: $after) { ${THREADS} } } }
}`;

export const REPLIES = `query Replies($id: ID!, $after: String) {
  node(id: $id) { ... on DiscussionComment { replies(first: 50, after: $after) { ${PAGE} nodes { ${POST} } } } }
}`;

export const CREATE = `mutation Create($repositoryId: ID!, $categoryId: ID!, $title: String!, $body: String!) {
  createDiscussion(input: { repositoryId: $repositoryId, categoryId: $categoryId, title: $title, body: $body }) {
    discussion { id url }
  }
}`;

export const REPLY = `mutation Reply($id: ID!, $body: String!, $replyToId: ID) {
  addDiscussionComment(input: { discussionId: $id, body: $body, replyToId: $replyToId }) { comment { id } }
}`;

export const HEAD = `query Head($owner: String!, $name: String!, $qualifiedName: String!) {
  repository(owner: $owner, name: $name) { ref(qualifiedName: $qualifiedName) { target { oid } } }
}`;

export const COMMIT = `mutation Commit($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

export const ENABLE_DISCUSSIONS = `mutation EnableDiscussions($repositoryId: ID!) {
  updateRepository(input: { repositoryId: $repositoryId, hasDiscussionsEnabled: true }) { repository { id } }
}`;
