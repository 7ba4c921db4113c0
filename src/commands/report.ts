import { resolve } from 'node:path';
import { DEFAULT_CONFIG_PATH } from '../run/config/load';
import { SetupError } from '../base/errors';
import { fileUrlOn } from '../github/repository';
import { repositoryUrl } from '../base/user-agent';
import { isClaim } from '../render/site/entries';
import { webUrl } from '../render/site/markup';
import { buildSite, PAGE_FILE } from '../render/site/site';
import { writeSite } from '../render/site/write';
import { parseNow } from '../run/real-world';
import { createPresenter, knownSources } from '../run/presenter';
import { oneLine } from '../base/safe-text';
import { counted } from '../base/words';
import type { World } from '../base/world';
import type { CommandDefinition } from './command';
import { openWorkspace } from './workspace';

const DEFAULT_TITLE = 'Evidence for the manual';

interface Options {
  out: string;
  title?: string;
  url?: string;
  manual?: string;
  config?: string;
  now?: string;
}

/** The address of the folder, whether the folder or its page was named. */
function folderUrl(typed: string): string {
  const address = webUrl(typed);
  if (!address)
    throw new SetupError(`--url "${typed}" is no address; write it like https://example.org/evidence/.`);
  const { origin, pathname } = new URL(address);
  const folder = pathname.endsWith(`/${PAGE_FILE}`) ? pathname.slice(0, -PAGE_FILE.length) : pathname;
  return `${origin}${folder}${folder.endsWith('/') ? '' : '/'}`;
}

async function report(world: World, options: Options): Promise<void> {
  if (options.out.trim() === '') throw new SetupError('--out is empty; name a folder, such as "site".');
  const url = options.url ? folderUrl(options.url) : undefined;
  const workspace = await openWorkspace(world, options);
  const { config, store, repository } = workspace;
  const manual = workspace.manual();
  const { lineUrl } = createPresenter('', {
    cwd: world.cwd,
    config: { ...config, manual: { ...config.manual, path: workspace.manualFolder } },
    manual,
    fileUrl: repository?.fileUrl ?? fileUrlOn(world, 'HEAD'),
  });
  const site = buildSite(
    {
      title: oneLine(options.title ?? '') || DEFAULT_TITLE,
      now: world.now,
      url,
      repositoryUrl: repositoryUrl(world.env),
      lineUrl,
    },
    {
      manualVersion: config.manual.version,
      manual,
      records: await store.records(),
      sources: knownSources(config, store.sections),
      openIssues: repository && (await workspace.openIssues()),
    },
  );
  for (const path of writeSite(site, resolve(world.cwd, options.out))) world.print(path);
  const findings = site.entries.flatMap(({ evidence }) => evidence).length;
  const claims = site.entries.filter(isClaim).length;
  world.log.info(`The report shows ${counted(claims, 'claim')} and ${counted(findings, 'finding')}.`);
}

export const reportCommand: CommandDefinition = (program, { world }) => {
  program
    .command('report')
    .description('Write a web page and an Atom feed of the claims and their evidence')
    .requiredOption('--out <dir>', 'the folder for index.html and feed.xml')
    .option('--title <text>', `the title of both (default: ${DEFAULT_TITLE})`)
    .option('--url <address>', "where the folder will be published, for the feed's links")
    .option('--manual <dir>', "the manual's folder (default: manual.path of the configuration)")
    .option('--config <file>', `the configuration (default: ${DEFAULT_CONFIG_PATH}, if there is one)`)
    .option('--now <iso>', 'the time that the report is made for')
    .action((options: Options) =>
      report(options.now ? { ...world, now: parseNow(options.now) } : world, options),
    );
};
