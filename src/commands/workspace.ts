// A workspace gives the commands that write nothing to GitHub the configuration, the manual and the stored records.
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { once } from '../base/once';
import type { World } from '../base/world';
import { hasGitHubAccess } from '../github/connection';
import type { Files } from '../github/files';
import { openRepository, type Repository } from '../github/repository';
import { buildLedger, type Ledger } from '../ledger/ledger';
import { standingsOf } from '../ledger/standing';
import type { Finding } from '../ledger/types';
import { waitingEntries } from '../ledger/waiting';
import { loadManual } from '../manual/load';
import type { Manual } from '../manual/types';
import type { OpenIssue } from '../match/types';
import { loadOptionalConfig } from '../run/config/load';
import type { Config } from '../run/config/schema';
import { renamesIn } from '../run/sources';
import { localFiles, readOnlyFiles } from '../state/local-files';
import { Store } from '../state/store';
import type { SharedFlags } from './command';

export function issuesNamedIn({ claims }: Manual): OpenIssue[] {
  const numbers = new Set(claims.flatMap(({ issues }) => issues));
  return [...numbers].sort((one, other) => one - other).map((number) => ({ number, title: '', body: '' }));
}

/** Everything but the configuration is read on first use, so a command reads only what it needs. */
export class Workspace {
  readonly config: Config;
  /** This path is absolute. */
  readonly manualFolder: string;
  /** This says where the store was read from, once it has been opened. */
  stateFrom: 'github' | 'checkout' = 'checkout';

  constructor(
    readonly world: World,
    flags: SharedFlags,
  ) {
    this.config = loadOptionalConfig(world.cwd, flags.config);
    this.manualFolder = resolve(world.cwd, flags.manual ?? this.config.manual.path);
  }

  readonly manual = once((): Manual => loadManual(this.manualFolder, this.config.manual));

  /** The repository is only read from, and is undefined without a token. */
  readonly repository = once(async (): Promise<Repository | undefined> =>
    hasGitHubAccess(this.world.env) ? openRepository(this.world, this.config) : undefined,
  );

  /** This store refuses to save. */
  readonly store = once(async (): Promise<Store> => {
    const { world, config } = this;
    const committed = await this.committedFiles();
    if (committed) this.stateFrom = 'github';
    return Store.open(committed ?? localFiles(world.cwd), config.state.path, world.now, renamesIn(config));
  });

  readonly records = once(async () => (await this.store()).records());

  /** The ledger joins the stored records to the manual's claims. */
  readonly ledger = once(async (): Promise<Ledger> => buildLedger(this.manual(), await this.records()));

  /** Returns each claim's standing by its id, in the manual's order. */
  readonly standings = once(async () =>
    standingsOf(await this.ledger(), this.config.settle.community_authors),
  );

  /** Lists the findings that wait for a maintainer's decision. */
  async waiting(): Promise<Finding[]> {
    const rules = { manual: this.manual(), now: this.world.now, lapseWeeks: this.config.digest.lapse_weeks };
    return waitingEntries(await this.ledger(), rules);
  }

  /** Returns undefined without a token. */
  async openIssues(): Promise<OpenIssue[] | undefined> {
    return (await this.repository())?.issues.listOpen(this.config.issues.label);
  }

  /** Returns the state's files on GitHub, or undefined if the checkout's files are to be read. */
  private async committedFiles(): Promise<Files | undefined> {
    const { cwd, log } = this.world;
    const { path, branch } = this.config.state;
    const isInCheckout = existsSync(resolve(cwd, path));
    const snapshot = await (await this.repository())?.files.snapshot();
    if (!snapshot) {
      const advice =
        branch && !isInCheckout ? ` The state is on the branch "${branch}": set both to read it.` : '';
      log.info(
        `GITHUB_TOKEN and GITHUB_REPOSITORY are not both set, so only this checkout's files are read.${advice}`,
      );
      return undefined;
    }
    const statePath = posix.normalize(path);
    const state = await snapshot.read(statePath);
    if (state === undefined && isInCheckout) {
      log.info(`GitHub has no ${path}, so this checkout's is read.`);
      return undefined;
    }
    return readOnlyFiles(async (file) => (file === statePath ? state : snapshot.read(file)));
  }
}
