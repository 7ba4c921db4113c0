// These are the changes to a repository's settings that the `setup` command makes with a maintainer's token.
import * as z from 'zod';
import type { Connection } from './connection';
import { ENABLE_DISCUSSIONS } from './documents';
import { readSetup } from './setup';

/** A change that is looked for before it is made, so that it is never made twice. */
export interface SettingChange {
  isDone: () => Promise<boolean>;
  /** Sends one request, with no retry. */
  send: () => Promise<unknown>;
}

const permissionsSchema = z.object({
  default_workflow_permissions: z.string(),
  can_approve_pull_request_reviews: z.boolean(),
});
const runsSchema = z.object({ workflow_runs: z.array(z.object({ status: z.string().nullable() })) });

export function enableDiscussions(github: Connection, repositoryId: string): SettingChange {
  return {
    isDone: async () => (await readSetup(github)).hasDiscussions,
    send: () => github.graphql(z.unknown(), ENABLE_DISCUSSIONS, { repositoryId }),
  };
}

/** Ticks "Allow GitHub Actions to create and approve pull requests". */
export function allowPullRequests(github: Connection): SettingChange {
  const path = '/actions/permissions/workflow';
  const read = (): Promise<z.infer<typeof permissionsSchema>> => github.get(permissionsSchema, path);
  return {
    isDone: async () => (await read()).can_approve_pull_request_reviews,
    // The same request sets the default permissions of all workflows, so those are sent back as they are.
    send: async () =>
      github.rest(z.unknown(), `PUT ${path}`, { ...(await read()), can_approve_pull_request_reviews: true }),
  };
}

export function createLabel(github: Connection, name: string, description: string): SettingChange {
  return {
    isDone: async () =>
      (await github.find(z.object({}), `/labels/${encodeURIComponent(name)}`)) !== undefined,
    send: () => github.rest(z.unknown(), 'POST /labels', { name, description, color: 'd4c5f9' }),
  };
}

export async function readVariable(github: Connection, name: string): Promise<string | undefined> {
  return (await github.find(z.object({ value: z.string() }), `/actions/variables/${name}`))?.value;
}

export function createVariable(github: Connection, name: string, value: string): SettingChange {
  return {
    isDone: async () => (await readVariable(github, name)) !== undefined,
    send: () => github.rest(z.unknown(), 'POST /actions/variables', { name, value }),
  };
}

/** Starts a workflow in backfill mode on `branch`, unless a run that was started by hand is still under way. */
export function startBackfill(github: Connection, workflowFile: string, branch: string): SettingChange {
  const path = `/actions/workflows/${encodeURIComponent(workflowFile)}`;
  return {
    async isDone() {
      const runs = await github.find(runsSchema, `${path}/runs`, { event: 'workflow_dispatch' });
      return runs?.workflow_runs.some(({ status }) => status !== 'completed') ?? false;
    },
    send: () =>
      github.rest(z.unknown(), `POST ${path}/dispatches`, { ref: branch, inputs: { mode: 'backfill' } }),
  };
}

export async function applyChange(github: Connection, { isDone, send }: SettingChange): Promise<void> {
  await github.write(send, async () => (await isDone()) || undefined);
}
