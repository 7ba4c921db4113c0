// Reads and commits the files of the branch that holds the state.
import * as z from 'zod';
import { decodeText } from '../base/text-file';
import { Branches } from './branches';
import type { Connection } from './connection';
import { GitHubError, isRefusal } from './errors';

type Contents = ReadonlyMap<string, string>;

export interface Files {
  /** Returns the branch as it is at this moment. Later commits do not change what the snapshot reads. */
  snapshot: () => Promise<Snapshot>;
}

export interface Snapshot {
  read: (path: string) => Promise<string | undefined>;
  /** Returns the new snapshot, or undefined where the branch has moved on or the outcome is unknown. */
  commit: (message: string, files: Contents) => Promise<Snapshot | undefined>;
}

const shaSchema = z.object({ sha: z.string() });

/** A branch that does not exist yet is made by the first commit, with no parent. */
export function createFiles(github: Connection, branch: string): Files {
  const branches = new Branches(github);
  const ref = `refs/heads/${branch}`;

  async function startBranch(message: string, files: Contents): Promise<string | undefined> {
    const create = async (kind: string, body: object): Promise<string> =>
      (await github.write(() => github.rest(shaSchema, `POST /git/${kind}`, body))).sha;
    const entries = [...files].map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
    const tree = await create('trees', { tree: entries });
    const sha = await create('commits', { message, tree, parents: [] });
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
        const bytes = head === undefined ? undefined : await branches.read(path, head);
        return bytes && decodeText(bytes);
      },
      commit: async (message, files) => {
        try {
          const made = await (head === undefined
            ? startBranch(message, files)
            : branches.commit(branch, { parent: head, headline: message, files }));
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

  return { snapshot: async () => snapshotAt(await branches.head(branch)) };
}
