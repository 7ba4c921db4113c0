import { resolve } from 'node:path';
import { NO_ISSUES } from '../lookup';
import type { Config } from '../../run/config/schema';
import { connect, type Connection } from '../../github/connection';
import { Branches } from '../../github/branches';
import { Discussions } from '../../github/discussions';
import { createFiles } from '../../github/files';
import { Issues } from '../../github/issues';
import { readSetup, type Setup } from '../../github/setup';
import { loadManual } from '../../manual/load';
import type { Manual } from '../../manual/types';
import { counted, sentence } from '../../base/words';
import { type ConfiguredSource, renamesIn, sectionFor, selectSources, sourceOpener } from '../../run/sources';
import { youtubeSettings } from '../../sources/youtube/settings';
import { YtDlp } from '../../sources/youtube/yt-dlp/client';
import type { SourceState } from '../../state/format';
import { localFiles } from '../../state/local-files';
import { Store } from '../../state/store';
import type { World } from '../../base/world';
import { type Check, failed, type CheckResult, passed, skipped, tryCheck } from './result';
import { checkLanguageModel } from './llm';
import { checkClaims, checkMarkers } from './manual';
import { checkLocalModels } from './models';

const NEEDS_TOKEN = skipped('It needs a working token.');
const TRY_LATER = "Check the token's permissions, or try again later.";

/** Runs the checks in an order in which each can use what the earlier ones found. None of them writes. */
export class SetupChecks {
  private manual: Manual = { claims: [], sections: [], glossary: [], pages: [] };
  private github: { connection: Connection; setup: Setup } | undefined;
  private sections: ReadonlyMap<string, SourceState> = new Map();
  private readonly sources: ConfiguredSource[];

  constructor(
    private readonly world: World,
    private readonly config: Config,
    sourceNames: string | undefined,
  ) {
    const names = sourceNames ?? Object.keys(config.sources).join();
    this.sources = names === '' ? [] : selectSources(config, names, world);
  }

  async *run(): AsyncGenerator<Check> {
    yield tryCheck('manual', 'Check manual.path.', () => this.checkManual());
    if (this.manual.pages.length > 0) yield { name: 'markers', ...checkMarkers(this.manual, this.config) };
    if (this.config.match.meaning)
      yield tryCheck('models', 'Run "aurora-monitor models".', () => checkLocalModels(this.world));
    if (this.config.match.llm) yield* checkLanguageModel(this.config.match.llm, this.world);
    yield tryCheck('token', 'Check GITHUB_TOKEN and GITHUB_REPOSITORY.', () => this.checkToken());
    yield tryCheck('issues', TRY_LATER, () => this.checkIssues());
    yield { name: 'discussions', ...this.checkDiscussions() };
    yield tryCheck('category', TRY_LATER, () => this.checkCategory());
    yield tryCheck('state branch', TRY_LATER, () => this.checkBranch());
    yield tryCheck('state', TRY_LATER, () => this.checkState());
    if (this.sources.length === 0)
      yield { name: 'sources', ...failed('The configuration has none.', 'Add one under "sources:".') };

    const issues = this.github ? new Issues(this.github.connection, this.github.setup.viewer) : NO_ISSUES;
    const open = sourceOpener(this.world, this.config, this.manual, issues, () => this.sections);
    for (const source of this.sources) {
      const { name, off, settings } = source;
      if (settings.type === 'youtube' && off === undefined)
        yield tryCheck('yt-dlp', 'Install a current yt-dlp.', () => this.checkYtDlp(source));
      const cure = `Check sources.${name} in the configuration. If the service is down, try again later.`;
      yield tryCheck(`source ${name}`, cure, async () => {
        if (off !== undefined) return skipped(`Off. ${off}`);
        if (settings.type === 'inbox' && !this.github) return NEEDS_TOKEN;
        return passed(sentence(await open(source).check()));
      });
    }
  }

  private checkManual(): CheckResult {
    const settings = this.config.manual;
    this.manual = loadManual(resolve(this.world.cwd, settings.path), settings);
    return checkClaims(this.manual, this.config);
  }

  private async checkToken(): Promise<CheckResult> {
    const connection = await connect(this.world, this.config);
    const setup = await readSetup(connection);
    this.github = { connection, setup };
    return passed(
      `${setup.viewer} can read ${connection.owner}/${connection.name}. Write access shows only in a run.`,
    );
  }

  private async checkIssues(): Promise<CheckResult> {
    if (!this.github) return NEEDS_TOKEN;
    const { label, required } = this.config.issues;
    const open = await new Issues(this.github.connection, this.github.setup.viewer).listOpen(label);
    if (open.length === 0 && required) {
      return failed(
        `No open issue has the label "${label}", so nothing can match.`,
        'Give that label to the issues that track claims, or set issues.label to theirs. Where claims need no issue, set issues.required to false.',
      );
    }
    const numbers = new Set(open.map(({ number }) => number));
    const watched = this.manual.claims.filter(({ issues }) => issues.some((issue) => numbers.has(issue)));
    return passed(
      `${counted(open.length, 'open issue')} labelled "${label}", for ${counted(watched.length, 'marked claim')}.`,
    );
  }

  private checkDiscussions(): CheckResult {
    if (!this.github) return NEEDS_TOKEN;
    return this.github.setup.hasDiscussions
      ? passed('Discussions are on.')
      : failed(
          'Discussions are switched off, so digests wait.',
          `Switch them on under Settings > General > Features, and create the category "${this.config.digest.category}".`,
        );
  }

  private checkCategory(): CheckResult {
    if (!this.github) return NEEDS_TOKEN;
    const { connection, setup } = this.github;
    if (!setup.hasDiscussions) return skipped('It needs Discussions.');
    const { category } = this.config.digest;
    new Discussions(connection, setup, category).findCategory();
    return passed(`"${category}" exists.`);
  }

  private async checkBranch(): Promise<CheckResult> {
    if (!this.github) return NEEDS_TOKEN;
    const { connection, setup } = this.github;
    const { branch = setup.defaultBranch } = this.config.state;
    if (branch === setup.defaultBranch)
      return passed(`"${branch}" is the default branch. If it is protected, set state.branch.`);
    const head = await new Branches(connection).head(branch);
    return passed(`"${branch}" ${head ? 'exists' : 'does not exist yet. The first run makes it'}.`);
  }

  private async checkState(): Promise<CheckResult> {
    const { github, config, world } = this;
    const { path, branch } = config.state;
    const files = github
      ? createFiles(github.connection, branch ?? github.setup.defaultBranch)
      : localFiles(world.cwd);
    const store = await Store.open(files, path, world.now, renamesIn(this.config));
    const { findings } = await store.records();
    this.sections = store.sections;
    if (!github && this.sections.size === 0) return NEEDS_TOKEN;

    const waiting = this.sources.filter((source) => {
      const { digestedThrough } = sectionFor(source, this.sections.get(source.name), world.now);
      return source.off === undefined && !source.type.startsWithoutBackfill && digestedThrough === undefined;
    });
    const found =
      this.sections.size === 0
        ? `There is no ${path} yet.`
        : `${path}${github ? '' : ' in this checkout'} is valid, with ${counted(findings.size, 'finding')} on record.`;
    const names = waiting.map(({ name }) => name).join(',');
    return passed(names ? `${found} Next: aurora-monitor run --mode backfill --source ${names}` : found);
  }

  private async checkYtDlp({ name, settings }: ConfiguredSource): Promise<CheckResult> {
    const youtube = youtubeSettings.parse(settings);
    if (!youtube.yt_dlp) return skipped(`sources.${name}.yt_dlp is false.`);
    const version = await new YtDlp(youtube, this.world).ready();
    return version
      ? passed(`Version ${version}.`)
      : failed(
          `"${youtube.yt_dlp}" does not start, so only supplied captions can be read.`,
          `Install it with: pipx install "yt-dlp[default]". Or set sources.${name}.yt_dlp to its path, or to false.`,
        );
  }
}
