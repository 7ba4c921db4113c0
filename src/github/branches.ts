import { createHash } from 'node:crypto';
import * as z from 'zod';
import { type Connection, encodePath } from './connection';
import { isRefusal } from './errors';
import { commitOn, readFile, readHead } from './files';
import type { Branches } from './types';

const DRAFT_TRIES = 3;
const SYMBOLIC_LINK = '120000';

/** Returns the id that git gives to a file's content. */
export function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

// A proxy's own page also comes with 200, and a move that is wrongly taken as done would make the branch look like a person's.
const movedSchema = z.union([z.object({ ref: z.string() }), z.object({ object: z.object({}) })]);

const treeSchema = z.object({
  truncated: z.boolean().default(false),
  tree: z.array(
    z.object({ path: z.string(), type: z.string(), sha: z.string(), mode: z.string().optional() }),
  ),
});

export function createBranches(github: Connection, defaultBranch: string): Branches {
  const refOf = (branch: string): string => `/git/refs/heads/${encodePath(branch)}`;

  async function move(branch: string, from: string | undefined, sha: string): Promise<boolean> {
    // REST cannot force a branch on a condition, so the head is read just before every try.
    const outcome = async (): Promise<boolean | undefined> => {
      const head = await readHead(github, branch);
      return head === sha ? true : head === from ? undefined : false;
    };
    return github.writeOnce(outcome, async () => {
      await (from === undefined
        ? github.rest(movedSchema, 'POST /git/refs', { ref: `refs/heads/${branch}`, sha })
        : github.rest(movedSchema, `PATCH ${refOf(branch)}`, { sha, force: true }));
      return true;
    });
  }

  async function remove(branch: string): Promise<void> {
    try {
      await github.write(() => github.rest(z.unknown(), `DELETE ${refOf(branch)}`));
    } catch (error) {
      // It is gone already, or a rule keeps it. The next draft starts it afresh.
      if (!isRefusal(error)) throw error;
    }
  }

  return {
    defaultBranch,
    head: (branch) => readHead(github, branch),
    listFiles: async (commit) => {
      try {
        const { tree, truncated } = await github.read(() =>
          github.rest(treeSchema, `GET /git/trees/${commit}`, { recursive: 1 }),
        );
        const files = tree.filter(({ type, mode }) => type === 'blob' && mode !== SYMBOLIC_LINK);
        return truncated ? undefined : new Map(files.map(({ path, sha }) => [path, sha]));
      } catch (error) {
        if (isRefusal(error)) return undefined;
        throw error;
      }
    },
    read: (path, commit) => readFile(github, path, commit),
    // A signed commit needs a branch to land on, and resetting a pull request's own would close the pull request.
    draft: async (scratch, { parent, headline, files }) => {
      for (let tries = 0; tries < DRAFT_TRIES; tries++) {
        await move(scratch, await readHead(github, scratch), parent);
        const commit = await commitOn(github, scratch, parent, headline, files);
        if (commit === undefined) continue;
        await remove(scratch);
        return commit;
      }
      throw new Error(`the branch "${scratch}" changed under each of ${DRAFT_TRIES} tries`);
    },
    move,
  };
}
