import { resolve } from 'node:path';
import type { Config } from '../run/config/schema';
import { jsonLine } from '../base/json';
import { type FileItem, readItems, readOpenIssues } from './input-files';
import { claimLocation, detailLines, entryLocation, issueName, withIssue } from '../match/reasons';
import type { Match, Post, PostResult, Route, TriageEntry } from '../match/types';
import { oneLine } from '../base/safe-text';
import type { World } from '../base/world';
import { type CommandDefinition, configOption, EXIT, type ExitCode, manualOption } from './command';
import { addJudgeOptions, type JudgeFlags, openMatcher, withJudges } from './judges';
import { Workspace } from './workspace';

interface MatchFlags extends JudgeFlags {
  issues: string;
  items: string;
}

const PROGRESS_EVERY = { byWords: 500, withModels: 50 };

const nameKey = (name: string): string => oneLine(name).toLowerCase();

/** An author is a developer when any source's `developers` has that user name or display name. */
function postReader({ sources }: Config): (item: FileItem) => Post {
  const names = Object.values(sources).flatMap(({ developers = {} }) => Object.entries(developers).flat());
  const developers = new Set(names.map(nameKey));
  return ({ title, text, author, version: typed, links }) => {
    const byDeveloper = developers.has(nameKey(author));
    const version = typed?.trim() ? typed.trim().replace(/^v(?=\d)/i, '') : undefined;
    return { title, text, author, version, links: links ?? [], byDeveloper, official: byDeveloper };
  };
}

function headingOf(found: Match | TriageEntry): string {
  if (!('claim' in found)) return `${found.category} ${found.score}, ${entryLocation(found)}`;
  const { issue, claim, confidence, score, stance, conflict } = found;
  const values = conflict ? ` (manual: ${conflict.manual}; post: ${conflict.post})` : '';
  return `${issueName(issue)} ${confidence} ${score}, ${stance}${values}, ${claimLocation(claim)}`;
}

function describe({ id, title }: FileItem, { route, matches, triage }: PostResult): string {
  const details = [...matches, ...triage].map((found) =>
    [headingOf(found), ...detailLines(found)].map(oneLine).join('\n    '),
  );
  return [oneLine(`${id}: ${route}${title && ` (${title})`}`), ...details].join('\n  ');
}

function asJson({ id }: FileItem, { route, matches, triage }: PostResult): string {
  const { category, section } = triage[0] ?? {};
  return jsonLine({ id, route, matches: matches.map(withIssue), category, section, triage });
}

async function match(world: World, options: MatchFlags): Promise<ExitCode> {
  const workspace = new Workspace(world, options);
  const issues = readOpenIssues(resolve(world.cwd, options.issues));
  const items = readItems(resolve(world.cwd, options.items));
  const matcher = openMatcher(workspace, issues);
  if (items.length === 0) world.log.warn(`${options.items} holds no items.`);

  const routes: Record<Route, number> = { comment: 0, triage: 0, skip: 0 };
  const postOf = postReader(workspace.config);
  let unanswered = 0;
  await withJudges(workspace, { matcher, flags: options, posts: items.map(postOf) }, async (pipeline) => {
    const progressEvery = pipeline.isWorking ? PROGRESS_EVERY.withModels : PROGRESS_EVERY.byWords;
    let done = 0;
    for await (const { entry: item, result, failure } of pipeline.matchEach(items, postOf)) {
      if (failure?.scope === 'all') throw failure;
      if (failure) {
        unanswered++;
        world.log.warn(oneLine(`Item ${item.id} has no result. ${failure.message}`));
      } else {
        routes[result.route]++;
        world.print(options.json ? asJson(item, result) : describe(item, result));
      }
      if (++done % progressEvery === 0 && done < items.length)
        world.log.info(`Matched ${done} of ${items.length} items.`);
    }
  });
  const missing = unanswered > 0 ? ` No answer: ${unanswered}.` : '';
  world.log.info(
    `Items: ${items.length}. Comment: ${routes.comment}. Triage: ${routes.triage}. Skip: ${routes.skip}.${missing}`,
  );
  return unanswered > 0 ? EXIT.failed : EXIT.done;
}

export const matchCommand: CommandDefinition = (program, { world, exitWith }) => {
  addJudgeOptions(program.command('match'))
    .description("Match a file of posts against the manual's claims, and post nothing.")
    .addOption(manualOption())
    .requiredOption('--issues <file>', "the issues, as a JSON list from GitHub's REST API")
    .requiredOption('--items <file>', 'the posts, as JSON lines with id, author, title and text')
    .addOption(configOption())
    .option('--json', 'print a line of JSON for each item')
    .action(async (options: MatchFlags) => exitWith(await match(world, options)));
};
