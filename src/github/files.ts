// Reads and commits files on a branch.
import * as z from 'zod';
import { decodeText } from '../base/text-file';
import type { Connection } from './connection';
import { COMMIT, HEAD } from './documents';
import { GitHubError, hasStatus, hasType, isRefusal } from './errors';
import type { Files, Snapshot } from './types';

const oidSchema = z.object({ oid: z.string() });
const headSchema = z.object({ repository: z.object({ ref: z.object({ target: oidSchema }).nullable() }) });
const committedSchema = z.object({ createCommitOnBranch: z.object({ commit: oidSchema }) });
const shaSchema = z.object({ sha: z.string() });

const LOST_RACE = /\bis at \S+ but expected\b/i;

type Contents = ReadonlyMap<string, string>;

/** Returns undefined where the branch does not exist. */
export async function readHead(github: Connection, branch: string): Promise<string | undefined> {
  const variables = { owner: github.owner, name: github.name, qualifiedName: `refs/heads/${branch}` };
  const { repository } = await github.read(() => github.graphql(headSchema, HEAD, variables));
  return repository.ref?.target.oid;
}

/** Only status 404 means that there is no such file. Any other failure must not pass for an empty state. */
export function readFile(github: Connection, path: string, commit: string): Promise<Buffer | undefined> {
  return github
    .read(() => github.rawBytes(path, commit))
    .catch((error: unknown) => {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    });
}

/**
 * Returns the new commit, or undefined where the branch has moved on or the outcome is unknown. It is safe to
 * repeat: once one try has landed, the branch is no longer at the expected head.
 */
export async function commitOn(
  github: Connection,
  branch: string,
  head: string,
  message: string,
  files: ReadonlyMap<string, string | Buffer>,
): Promise<string | undefined> {
  const additions = [...files].map(([path, text]) => ({
    path,
    contents: Buffer.from(text).toString('base64'),
  }));
  const input = {
    branch: { repositoryNameWithOwner: `${github.owner}/${github.name}`, branchName: branch },
    expectedHeadOid: head,
    message: { headline: message },
    fileChanges: { additions },
  };
  try {
    return (await github.write(() => github.graphql(committedSchema, COMMIT, { input }))).createCommitOnBranch
      .commit.oid;
  } catch (error) {
    if (!(error instanceof GitHubError) || error.failure === 'limit') throw error;
    if (hasType(error, 'STALE_DATA') || LOST_RACE.test(error.message)) return undefined;
    // A lost race comes under several types and wordings, so only the head itself can show it.
    if ((await readHead(github, branch)) !== head) return undefined;
    throw error;
  }
}

/** A branch that does not exist yet is made by the first commit, with no parent. */
export function createFiles(github: Connection, branch: string): Files {
  const ref = `refs/heads/${branch}`;

  async function startBranch(message: string, files: Contents): Promise<string | undefined> {
    const create = async (kind: string, body: object): Promise<string> =>
      (await github.write(() => github.rest(shaSchema, `POST /git/${kind}`, body))).sha;
    const entries = [...files].map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
    const sha = await create('commits', {
      message,
      tree: await create('trees', { tree: entries }),
      parents: [],
    });
    try {
      await github.write(() => github.rest(z.unknown(), 'POST /git/refs', { ref, sha }));
      return sha;
    } catch (error) {
      if (isRefusal(error) && /already exists/i.test(error.message)) return undefined;
      throw error;
    }
  }

  function snapshotAt(head: string | undefined): Snapshot {
    return {
      read: async (path) => {
        const bytes = head === undefined ? undefined : await readFile(github, path, head);
        return bytes && decodeText(bytes);
      },
      commit: async (message, files) => {
        try {
          const made = await (head === undefined
            ? startBranch(message, files)
            : commitOn(github, branch, head, message, files));
          return made === undefined ? undefined : snapshotAt(made);
        } catch (error) {
          // How GraphQL types a protected branch's refusal is not documented, so any of its errors may be one.
          if (!(error instanceof GitHubError) || !(error.failure === 'refused' || error.details.types))
            throw error;
          throw new GitHubError(
            `${error.message}. Give the workflow "contents: write". If the branch "${branch}" is protected, set state.branch to a branch of its own, such as monitor-state`,
            error.failure,
          );
        }
      },
    };
  }

  return { snapshot: async () => snapshotAt(await readHead(github, branch)) };
}
