import { resolve } from 'node:path';
import { SetupError } from '../base/errors';
import { postOf } from '../run/findings-of';
import { jsonLine } from '../base/json';
import { readOpenIssues } from './input-files';
import { claimLocation, detailLines, entryLocation, issueName, withIssue } from '../match/reasons';
import type { NearClaim, Post, Route, TriageEntry } from '../match/types';
import { oneLine, shorten } from '../base/safe-text';
import type { Item } from '../ledger/item';
import type { Finding } from '../ledger/types';
import type { World } from '../base/world';
import { type CommandDefinition, configOption, jsonOption, manualOption, positiveNumber } from './command';
import { readPipedText } from './input';
import { bareId, cachedItems, refetchItem, unknownIdAdvice } from './lookup';
import { addJudgeOptions, type JudgeFlags, openMatcher, withJudges } from './judges';
import { issuesNamedIn, Workspace } from './workspace';

interface ExplainFlags extends JudgeFlags {
  issues?: string;
  title?: string;
  developer?: boolean;
  limit: number;
}

/** The post that is to be explained. */
interface ExplainedPost {
  post: Post;
  /** Where its text came from. `quote` is a finding's quote alone. */
  from: 'passage' | 'cache' | 'source' | 'quote';
  item?: { source: string; id: string; url: string };
}

const ROUTES: Record<Route, string> = {
  comment: 'It draws a comment.',
  triage: 'It draws no comment, and goes to triage.',
  skip: 'It draws no comment, and is skipped.',
};

function subjectOfItem(source: string, item: Item, from: ExplainedPost['from']): ExplainedPost {
  return { post: postOf(item), from, item: { source, id: item.id, url: item.url } };
}

async function subjectOfFinding(workspace: Workspace, finding: Finding): Promise<ExplainedPost> {
  const { source, excerpt, authority } = finding;
  if (!excerpt) return subjectOfItem(source, await refetchItem(workspace, finding), 'source');
  const cached = [...cachedItems(workspace, source)].findLast(
    ({ id, text }) => id === finding.item && text.includes(excerpt.quote),
  );
  return cached
    ? subjectOfItem(source, cached, 'cache')
    : subjectOfItem(source, { ...excerpt, id: finding.item, text: excerpt.quote, authority }, 'quote');
}

/** Finds a post by a finding's id, an item's id with or without `source:` before it, or an item's address. */
async function lookUp(workspace: Workspace, id: string): Promise<ExplainedPost> {
  const { findings } = await workspace.records();
  const named = findings.get(id.toLowerCase());
  if (named) return subjectOfFinding(workspace, named);

  const isNamed = (source: string, item: string, url?: string): boolean =>
    [item, `${source}:${item}`, url].includes(id);
  const found: ExplainedPost[] = [];
  const { sections } = await workspace.store();
  for (const source of new Set([...Object.keys(workspace.config.sources), ...sections.keys()])) {
    const item = [...cachedItems(workspace, source)].findLast((each) => isNamed(source, each.id, each.url));
    const finding = [...findings.values()].find(
      (each) => each.source === source && isNamed(source, each.item, each.excerpt?.url),
    );
    if (item) found.push(subjectOfItem(source, item, 'cache'));
    else if (finding) found.push(await subjectOfFinding(workspace, finding));
  }
  const [subject, ...others] = found;
  if (!subject) {
    throw new SetupError(
      `Unknown id "${shorten(id, 80)}": no finding and no cached item has it. ${unknownIdAdvice(workspace)} A post that was skipped is only in the cache of the machine that read it, so give its text.`,
    );
  }
  if (others.length > 0) {
    const choices = found.map(({ item }) => `${item?.source ?? ''}:${item?.id ?? ''}`).join(', ');
    throw new SetupError(`Several sources have an item "${shorten(id, 80)}". Name one: ${choices}.`);
  }
  return subject;
}

function headingOf(found: NearClaim | TriageEntry): string {
  if (!('claim' in found))
    return `Triage: ${found.category} for ${entryLocation(found)}, score ${found.score}`;
  const { issue, claim, score, confidence = 'no match', verdict } = found;
  return `${issueName(issue)} ${claimLocation(claim)}: score ${score} (${confidence}), ${verdict}`;
}

const describe = (found: NearClaim | TriageEntry): string =>
  [headingOf(found), ...detailLines(found)].map(oneLine).join('\n  ');

async function explain(world: World, words: string[], flags: ExplainFlags): Promise<void> {
  const typed = words.join(' ');
  const text = (typed === '' || typed === '-' ? await readPipedText() : typed).trim();
  if (text === '')
    throw new SetupError('There is nothing to explain. Give a passage or an id, or pipe the text in.');
  const workspace = new Workspace(world, flags);
  const { post, from, item }: ExplainedPost = /\s/.test(text)
    ? { post: { title: '', text, byDeveloper: false }, from: 'passage' }
    : await lookUp(workspace, bareId(text));
  if (from === 'quote') world.log.info('The whole post is not in the cache, so only its quote is explained.');

  // Without a file of issues or a token, each issue that a marker names counts as open.
  const issues = flags.issues
    ? readOpenIssues(resolve(world.cwd, flags.issues))
    : await workspace.openIssues();
  const matcher = openMatcher(workspace, issues ?? issuesNamedIn(workspace.manual()));
  const asked = {
    ...post,
    title: flags.title ?? post.title,
    byDeveloper: flags.developer ?? post.byDeveloper,
    official: flags.developer ?? post.official,
  };
  // An item that is looked up by its id goes to a language model only if a run would send it.
  const isStorable = from !== 'source';
  const maySend = !item || (workspace.config.match.llm?.sources?.includes(item.source) ?? isStorable);
  const { result, claims, model } = await withJudges(
    workspace,
    { matcher, flags: maySend ? flags : { ...flags, llm: false }, posts: [asked], cacheAnswers: isStorable },
    async (pipeline, llm) => ({ ...(await pipeline.explain(asked, flags.limit)), model: llm?.model.name }),
  );
  const { route, triage } = result;
  if (flags.json) {
    world.print(jsonLine({ from, item, route, claims: claims.map(withIssue), triage }));
    return;
  }
  const heading = item ? `${item.source}:${item.id} (${item.url}). ` : '';
  const whyNone = model
    ? `It bears on no open claim, by ${model}.`
    : 'No open claim shares enough words to come near.';
  const outcome = oneLine(`${heading}${ROUTES[route]}${claims.length === 0 ? ` ${whyNone}` : ''}`);
  world.print([outcome, ...claims.map(describe), ...triage.map(describe)].join('\n\n'));
}

export const explainCommand: CommandDefinition = (program, { world }) => {
  addJudgeOptions(program.command('explain'))
    .description('Show the claims nearest to a passage or an item, and why each did or did not match.')
    .argument('[passage-or-id...]', "some text, or a finding's or item's id (default: standard input)")
    .option('--title <title>', "the title of the passage's topic")
    .option('--developer', "count it as a developer's words")
    .option('--limit <count>', 'the claims to show', positiveNumber, 5)
    .option('--issues <file>', "the issues, as a JSON list from GitHub's REST API")
    .addOption(manualOption())
    .addOption(configOption())
    .addOption(jsonOption())
    .action((words: string[], flags: ExplainFlags) => explain(world, words, flags));
};
