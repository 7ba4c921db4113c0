// Reads the repository's branches and their files, commits to them, and moves them.
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { type Connection, encodePath } from './connection';
import { COMMIT, HEAD } from './documents';
import { GitHubError, hasStatus, hasType, isRefusal } from './errors';

const DRAFT_TRIES = 3;
const SYMBOLIC_LINK = '120000';
const LOST_RACE = /\bis at \S+ but expected\b/i;

export interface NewCommit {
  parent: string;
  headline: string;
  files: ReadonlyMap<string, string | Buffer>;
}

const oidSchema = z.object({ oid: z.string() });
const headSchema = z.object({ repository: z.object({ ref: z.object({ target: oidSchema }).nullable() }) });
const committedSchema = z.object({ createCommitOnBranch: z.object({ commit: oidSchema }) });
// A proxy's own page also comes with 200, and a move that is wrongly taken as done would make the branch look like a person's.
const movedSchema = z.union([z.object({ ref: z.string() }), z.object({ object: z.object({}) })]);
const treeSchema = z.object({
  truncated: z.boolean().default(false),
  tree: z.array(
    z.object({ path: z.string(), type: z.string(), sha: z.string(), mode: z.string().optional() }),
  ),
});

/** Returns the id that git gives to a file's content. */
export function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

const refOf = (branch: string): string => `/git/refs/heads/${encodePath(branch)}`;

export class Branches {
  constructor(private readonly github: Connection) {}

  /** Returns undefined where the branch does not exist. */
  async head(branch: string): Promise<string | undefined> {
    const { owner, name } = this.github;
    const variables = { owner, name, qualifiedName: `refs/heads/${branch}` };
    return (await this.github.query(headSchema, HEAD, variables)).repository.ref?.target.oid;
  }

  /** Returns the blob id of each file of a commit, by path, or undefined where GitHub will not list them all. */
  async listFiles(commit: string): Promise<Map<string, string> | undefined> {
    try {
      const { tree, truncated } = await this.github.get(treeSchema, `/git/trees/${commit}`, { recursive: 1 });
      const files = tree.filter(({ type, mode }) => type === 'blob' && mode !== SYMBOLIC_LINK);
      return truncated ? undefined : new Map(files.map(({ path, sha }) => [path, sha]));
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** Only status 404 means that there is no such file. Any other failure must not pass for an empty state. */
  read(path: string, commit: string): Promise<Buffer | undefined> {
    return this.github.bytes(path, commit).catch((error: unknown) => {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    });
  }

  /**
   * Returns the new commit, or undefined where the branch has moved on or the outcome is unknown. It is safe to
   * repeat: once one try has landed, the branch is no longer at `parent`.
   */
  async commit(branch: string, { parent, headline, files }: NewCommit): Promise<string | undefined> {
    const { github } = this;
    const additions = [...files].map(([path, text]) => ({
      path,
      contents: Buffer.from(text).toString('base64'),
    }));
    const input = {
      branch: { repositoryNameWithOwner: `${github.owner}/${github.name}`, branchName: branch },
      expectedHeadOid: parent,
      message: { headline },
      fileChanges: { additions },
    };
    try {
      const answer = await github.write(() => github.graphql(committedSchema, COMMIT, { input }));
      return answer.createCommitOnBranch.commit.oid;
    } catch (error) {
      if (!(error instanceof GitHubError) || error.failure === 'limit') throw error;
      if (hasType(error, 'STALE_DATA') || LOST_RACE.test(error.message)) return undefined;
      // A lost race comes under several types and wordings, so only the head itself can show it.
      if ((await this.head(branch)) !== parent) return undefined;
      throw error;
    }
  }

  /**
   * Makes a commit that no branch points to yet. A signed commit needs a branch to land on, and resetting a pull
   * request's own would close the pull request, so the branch `scratch` exists meanwhile.
   */
  async draft(scratch: string, commit: NewCommit): Promise<string> {
    const { github } = this;
    for (let tries = 0; tries < DRAFT_TRIES; tries++) {
      await this.move(scratch, await this.head(scratch), commit.parent);
      const made = await this.commit(scratch, commit);
      if (made === undefined) continue;
      try {
        await github.write(() => github.rest(z.unknown(), `DELETE ${refOf(scratch)}`));
      } catch (error) {
        // It is gone already, or a rule keeps it. The next draft starts it afresh.
        if (!isRefusal(error)) throw error;
      }
      return made;
    }
    throw new Error(`the branch "${scratch}" changed under each of ${DRAFT_TRIES} tries`);
  }

  /** Points a branch at a commit. Returns false, and changes nothing, where it is no longer at `from`. */
  move(branch: string, from: string | undefined, sha: string): Promise<boolean> {
    const send = async (): Promise<boolean> => {
      await (from === undefined
        ? this.github.rest(movedSchema, 'POST /git/refs', { ref: `refs/heads/${branch}`, sha })
        : this.github.rest(movedSchema, `PATCH ${refOf(branch)}`, { sha, force: true }));
      return true;
    };
    // REST cannot force a branch on a condition, so the head is read just before every try.
    return this.github.write(send, async () => {
      const head = await this.head(branch);
      return head === sha ? true : head === from ? undefined : false;
    });
  }
}
