// A workspace gives the read-only commands the configuration, the manual, the stored records and the open issues.
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { loadOptionalConfig } from '../run/config/load';
import { renamesIn } from '../run/sources';
import type { Config } from '../run/config/schema';
import { hasGitHubAccess } from '../github/connection';
import { openRepository, type Repository } from '../github/repository';
import type { Files } from '../github/files';
import { once } from '../base/once';
import { buildLedger, type Ledger } from '../ledger/ledger';
import { loadManual } from '../manual/load';
import type { Manual } from '../manual/types';
import type { OpenIssue } from '../match/types';
import { localFiles, readOnlyFiles } from '../state/local-files';
import { Store } from '../state/store';
import type { World } from '../base/world';

export interface Workspace {
  config: Config;
  /** This path is absolute. */
  manualFolder: string;
  /** The manual is read on first use. */
  manual: () => Manual;
  /** The ledger joins the stored records to that manual's claims. */
  ledger: () => Promise<Ledger>;
  /** This store refuses to save. */
  store: Store;
  /** This says where the state and the evidence were read from. */
  stateFrom: 'github' | 'checkout';
  /** The repository is only read from, and is undefined without a token. */
  repository: Repository | undefined;
  /** Without a token, each issue that a marker names counts as open, with no title or body. */
  openIssues: () => Promise<OpenIssue[]>;
}

export interface WorkspaceOptions {
  config?: string | undefined;
  /** This overrides `manual.path`. */
  manual?: string | undefined;
}

export function issuesNamedIn({ claims }: Manual): OpenIssue[] {
  const numbers = new Set(claims.flatMap(({ issues }) => issues));
  return [...numbers].sort((one, other) => one - other).map((number) => ({ number, title: '', body: '' }));
}

/** Returns the state's files on GitHub, or undefined if the checkout's files are to be read. */
async function committedFiles(
  world: World,
  config: Config,
  repository: Repository | undefined,
): Promise<Files | undefined> {
  const { path, branch } = config.state;
  const isInCheckout = existsSync(resolve(world.cwd, path));
  if (!repository) {
    const advice =
      branch && !isInCheckout ? ` The state is on the branch "${branch}": set both to read it.` : '';
    world.log.info(
      `GITHUB_TOKEN and GITHUB_REPOSITORY are not both set, so only this checkout's files are read.${advice}`,
    );
    return undefined;
  }
  const snapshot = await repository.files.snapshot();
  const statePath = posix.normalize(path);
  const state = await snapshot.read(statePath);
  if (state === undefined && isInCheckout) {
    world.log.info(`GitHub has no ${path}, so this checkout's is read.`);
    return undefined;
  }
  return readOnlyFiles(async (file) => (file === statePath ? state : snapshot.read(file)));
}

export async function openWorkspace(world: World, options: WorkspaceOptions = {}): Promise<Workspace> {
  const config = loadOptionalConfig(world.cwd, options.config);
  const manualFolder = resolve(world.cwd, options.manual ?? config.manual.path);
  const manual = once(() => loadManual(manualFolder, config.manual));
  const repository = hasGitHubAccess(world.env) ? await openRepository(world, config) : undefined;
  const committed = await committedFiles(world, config, repository);
  const store = await Store.open(
    committed ?? localFiles(world.cwd),
    config.state.path,
    world.now,
    renamesIn(config),
  );
  return {
    config,
    manualFolder,
    manual,
    ledger: once(async () => buildLedger(manual(), await store.records())),
    store,
    stateFrom: committed ? 'github' : 'checkout',
    repository,
    openIssues: once(async () =>
      repository ? repository.issues.listOpen(config.issues.label) : issuesNamedIn(manual()),
    ),
  };
}
