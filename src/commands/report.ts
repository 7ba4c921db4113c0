import { resolve } from 'node:path';
import { SetupError } from '../base/errors';
import { fileUrlOn } from '../github/repository';
import { repositoryUrl } from '../base/user-agent';
import { buildModel } from '../render/site/build-model';
import { PAGE_FILE, type Site } from '../render/site/site';
import { webUrl } from '../render/site/links';
import { writeSite } from '../render/site/write';
import { createPresenter, knownSources } from '../run/presenter';
import { openPullsIn } from '../state/settle';
import { oneLine } from '../base/safe-text';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { atTime, type CommandDefinition, configOption, manualOption, type SharedFlags } from './command';
import { Workspace } from './workspace';

const DEFAULT_TITLE = 'Evidence for the manual';

interface ReportFlags extends SharedFlags {
  out: string;
  title?: string;
  url?: string;
}

/** Returns the address of the report's folder. The user may have given that of its page. */
function folderUrl(typed: string): string {
  const address = webUrl(typed);
  if (!address)
    throw new SetupError(`--url "${typed}" is no address; write it like https://example.org/evidence/.`);
  const { origin, pathname } = new URL(address);
  const folder = pathname.endsWith(`/${PAGE_FILE}`) ? pathname.slice(0, -PAGE_FILE.length) : pathname;
  return `${origin}${folder}${folder.endsWith('/') ? '' : '/'}`;
}

async function report(world: World, options: ReportFlags): Promise<void> {
  if (options.out.trim() === '') throw new SetupError('--out is empty; name a folder, such as "site".');
  const url = options.url ? folderUrl(options.url) : undefined;
  const workspace = new Workspace(world, options);
  const { config } = workspace;
  const store = await workspace.store();
  const { now, cwd } = world;
  const manual = workspace.manual();
  const { lineUrl } = createPresenter('', {
    cwd,
    config: { ...config, manual: { ...config.manual, path: workspace.manualFolder } },
    manual,
    fileUrl: (await workspace.repository())?.fileUrl ?? fileUrlOn(world, 'HEAD'),
  });
  const openPulls = openPullsIn(store.shared.settle);
  const site: Site = {
    title: oneLine(options.title ?? '') || DEFAULT_TITLE,
    now,
    url,
    repositoryUrl: repositoryUrl(world.env),
    config,
    manual,
    ledger: await workspace.ledger(),
    standings: await workspace.standings(),
    // What a pull request proposes is decided there.
    waiting: (await workspace.waiting()).filter(({ id }) => !openPulls.has(id)),
    sources: knownSources(config, store.sections),
    openIssues: await workspace.openIssues(),
    openPulls,
    lineUrl,
  };
  const model = buildModel(site);
  for (const path of writeSite(site, model, resolve(cwd, options.out))) world.print(path);
  const claims = model.claims.filter(({ standing }) => standing !== 'former').length;
  world.log.info(
    `The report shows ${counted(claims, 'claim')} and ${counted(model.findings.length, 'finding')}.`,
  );
}

export const reportCommand: CommandDefinition = (program, { world }) => {
  program
    .command('report')
    .description('Write a web page and an Atom feed of the claims and their evidence')
    .requiredOption('--out <dir>', 'the folder for index.html and feed.xml')
    .option('--title <text>', `the title of both (default: ${DEFAULT_TITLE})`)
    .option('--url <address>', "where the folder will be published, for the feed's links")
    .addOption(manualOption())
    .addOption(configOption())
    .option('--now <iso>', 'the time that the report is made for')
    .action((options: ReportFlags) => report(atTime(world, options.now), options));
};
