import { resolve } from 'node:path';
import { counted, sentence } from '../../base/words';
import type { World } from '../../base/world';
import { Branches } from '../../github/branches';
import { connect, type Connection } from '../../github/connection';
import { Discussions } from '../../github/discussions';
import { createFiles } from '../../github/files';
import { Issues } from '../../github/issues';
import { readSetup, type Setup } from '../../github/setup';
import { loadManual } from '../../manual/load';
import type { Manual } from '../../manual/types';
import type { Config } from '../../run/config/schema';
import { type ConfiguredSource, renamesIn, sectionFor, selectSources, sourceOpener } from '../../run/sources';
import type { SourceState } from '../../state/format';
import { localFiles } from '../../state/local-files';
import { Store } from '../../state/store';
import { NO_ISSUES } from '../lookup';
import { checkLanguageModel } from './llm';
import { checkClaims, checkLocalModels, checkMarkers, checkYtDlp } from './local';
import { type Check, type CheckResult, failed, passed, skipped, tryCheck } from './result';

const NEEDS_TOKEN = skipped('It needs a working token.');
const TRY_LATER = "Check the token's permissions, or try again later.";

/** This is what a working token gives access to. */
interface GitHub {
  connection: Connection;
  setup: Setup;
  issues: Issues;
}

async function checkIssues({ issues }: GitHub, config: Config, { claims }: Manual): Promise<CheckResult> {
  const { label, required } = config.issues;
  const open = await issues.listOpen(label);
  if (open.length === 0 && required) {
    return failed(
      `No open issue has the label "${label}", so nothing can match.`,
      'Give that label to the issues that track claims, or set issues.label to theirs. Where claims need no issue, set issues.required to false.',
    );
  }
  const numbers = new Set(open.map(({ number }) => number));
  const watched = claims.filter(({ issues }) => issues.some((issue) => numbers.has(issue)));
  return passed(
    `${counted(open.length, 'open issue')} labelled "${label}", for ${counted(watched.length, 'marked claim')}.`,
  );
}

function checkDiscussions({ setup }: GitHub, { digest }: Config): CheckResult {
  const cure = `Switch them on under Settings > General > Features, and create the category "${digest.category}".`;
  return setup.hasDiscussions
    ? passed('Discussions are on.')
    : failed('Discussions are switched off, so digests wait.', cure);
}

function checkCategory({ connection, setup }: GitHub, { digest }: Config): CheckResult {
  if (!setup.hasDiscussions) return skipped('It needs Discussions.');
  new Discussions(connection, setup, digest.category).findCategory();
  return passed(`"${digest.category}" exists.`);
}

async function checkBranch({ connection, setup }: GitHub, { state }: Config): Promise<CheckResult> {
  const { branch = setup.defaultBranch } = state;
  if (branch === setup.defaultBranch)
    return passed(`"${branch}" is the default branch. If it is protected, set state.branch.`);
  const head = await new Branches(connection).head(branch);
  return passed(`"${branch}" ${head ? 'exists' : 'does not exist yet. The first run makes it'}.`);
}

const GITHUB_CHECKS = {
  issues: checkIssues,
  discussions: checkDiscussions,
  category: checkCategory,
  'state branch': checkBranch,
};

/** Runs the checks in an order in which each can use what the earlier ones found. None of them writes. */
export async function* checkSetup(world: World, config: Config, names?: string): AsyncGenerator<Check> {
  const asked = names ?? Object.keys(config.sources).join();
  const sources: ConfiguredSource[] = asked === '' ? [] : selectSources(config, asked, world);

  let manual: Manual = { claims: [], sections: [], glossary: [], pages: [] };
  yield tryCheck('manual', 'Check manual.path.', () => {
    manual = loadManual(resolve(world.cwd, config.manual.path), config.manual);
    return checkClaims(manual, config);
  });
  if (manual.pages.length > 0) yield { name: 'markers', ...checkMarkers(manual, config) };
  if (config.match.meaning)
    yield tryCheck('models', 'Run "aurora-monitor models".', () => checkLocalModels(world));
  if (config.match.llm) yield* checkLanguageModel(config.match.llm, world);

  let github: GitHub | undefined;
  yield tryCheck('token', 'Check GITHUB_TOKEN and GITHUB_REPOSITORY.', async () => {
    const connection = await connect(world, config);
    const setup = await readSetup(connection);
    github = { connection, setup, issues: new Issues(connection, setup.viewer) };
    const repository = `${connection.owner}/${connection.name}`;
    return passed(`${setup.viewer} can read ${repository}. Write access shows only in a run.`);
  });
  for (const [name, check] of Object.entries(GITHUB_CHECKS))
    yield tryCheck(name, TRY_LATER, () => (github ? check(github, config, manual) : NEEDS_TOKEN));

  let sections: ReadonlyMap<string, SourceState> = new Map();
  yield tryCheck('state', TRY_LATER, async () => {
    const { path, branch } = config.state;
    const files = github && createFiles(github.connection, branch ?? github.setup.defaultBranch);
    const store = await Store.open(files ?? localFiles(world.cwd), path, world.now, renamesIn(config));
    const { findings } = await store.records();
    sections = store.sections;
    if (!github && sections.size === 0) return NEEDS_TOKEN;

    const waiting = sources.filter((source) => {
      const { digestedThrough } = sectionFor(source, sections.get(source.name), world.now);
      return source.off === undefined && !source.type.startsWithoutBackfill && digestedThrough === undefined;
    });
    const found =
      sections.size === 0
        ? `There is no ${path} yet.`
        : `${path}${github ? '' : ' in this checkout'} is valid, with ${counted(findings.size, 'finding')} on record.`;
    const next = waiting.map(({ name }) => name).join(',');
    return passed(
      next
        ? `${found} Next, unless "setup" has started it: aurora-monitor run --mode backfill --source ${next}`
        : found,
    );
  });

  if (sources.length === 0)
    yield { name: 'sources', ...failed('The configuration has none.', 'Add one under "sources:".') };
  const open = sourceOpener(world, config, manual, github?.issues ?? NO_ISSUES, () => sections);
  for (const source of sources) {
    const { name, off, settings } = source;
    if (settings.type === 'youtube' && off === undefined)
      yield tryCheck('yt-dlp', 'Install a current yt-dlp.', () => checkYtDlp(source, world));
    const cure = `Check sources.${name} in the configuration. If the service is down, try again later.`;
    yield tryCheck(`source ${name}`, cure, async () => {
      if (off !== undefined) return skipped(`Off. ${off}`);
      if (settings.type === 'inbox' && !github) return NEEDS_TOKEN;
      return passed(sentence(await open(source).check()));
    });
  }
}
