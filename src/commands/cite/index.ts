import { SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { groupBy } from '../../base/lists';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import { readyToCite, standingsOf } from '../../ledger/standing';
import { type CitationPlan, inOrderOfPages, planCitations } from '../../edit/cite';
import { closingComment } from '../../render/markdown/closing';
import { diffOf } from '../../edit/edits';
import type { CitationSettings } from '../../edit/settings';
import type { Citation } from '../../edit/types';
import type { CommandDefinition } from '../command';
import { openWorkspace } from '../workspace';
import { findFinding } from './find-finding';
import { type EditFlags, citationJson, remindOfCommit, withEditOptions } from './output';
import { validate, type ValidFinding, type ValidationContext } from './validate';
import { writePages } from './write-pages';

interface Flags extends EditFlags {
  ready?: boolean;
  force?: boolean;
}

function refuseAny(reasons: readonly string[], asked: number): void {
  if (reasons.length > 0)
    throw new SetupError([...reasons, ...(asked > 1 ? ['None of the findings was cited.'] : [])].join(' '));
}

function refusalMessage(error: unknown): string {
  if (error instanceof SetupError) return error.message;
  throw error;
}

/** Validates the findings that were named, and returns them by id. One refusal stops them all. */
async function validateNamed(
  ids: readonly string[],
  issue: number | undefined,
  context: ValidationContext,
): Promise<Map<string, ValidFinding>> {
  const valid = new Map<string, ValidFinding>();
  const refusals: string[] = [];
  for (const typedId of ids) {
    try {
      const finding = findFinding(typedId, context.ledger, context.workspace, issue);
      valid.set(finding.id, await validate(finding, context));
    } catch (error) {
      refusals.push(refusalMessage(error));
    }
  }
  refuseAny(refusals, ids.length);
  return valid;
}

/** A ready claim whose finding cannot be read again is left for later, so that it does not hold up the rest. */
async function validateReady(
  taken: readonly ValidFinding[],
  context: ValidationContext,
): Promise<ValidFinding[]> {
  const { world, ledger, workspace } = context;
  const valid: ValidFinding[] = [];
  for (const { claim, best } of readyToCite(standingsOf(ledger, workspace.config.settle.community_authors))) {
    const isTaken = ({ cited: { claim: other } }: ValidFinding): boolean =>
      other.file === claim.file && other.line === claim.line && other.text === claim.text;
    if (taken.some(isTaken)) continue;
    try {
      valid.push(await validate(best, context));
    } catch (error) {
      world.log.warn(`${claim.file}:${claim.line} is left out. ${refusalMessage(error)}`);
    }
  }
  return valid;
}

function summarize({ file, line, reference, finding: { issue } }: Citation, { dryRun }: Flags): string {
  if (dryRun)
    return `A dry run: nothing was changed. It would cite ${file}:${line}${issue ? `, and give a comment for #${issue}` : ''}.`;
  return `Cited ${file}:${line} as reference ${reference.label}. Commit it${issue ? `, and post this comment on #${issue}` : ''}.`;
}

/** Renders one comment for each issue, under a title where there are several citations. */
function closingComments(citations: readonly Citation[], settings: CitationSettings, flags: Flags): string[] {
  return [...groupBy(citations, ({ finding }) => finding.issue)].map(([issue, own]) => {
    const body = own
      .map((each, index) =>
        closingComment(index === own.length - 1 ? each : { ...each, remaining: undefined }, settings, flags),
      )
      .join('\n\n---\n\n');
    const title = issue ? `Comment on issue #${issue}` : 'Claims with no issue';
    return citations.length > 1 ? `===== ${title} =====\n\n${body}` : body;
  });
}

function report(
  world: World,
  { citations, pages }: CitationPlan,
  settings: CitationSettings,
  flags: Flags,
): void {
  for (const citation of citations) {
    const place = citations.length > 1 ? `${citation.file}:${citation.line}: ` : '';
    for (const warning of citation.warnings) world.log.warn(place + warning);
    if (citations.length === 1) world.log.info(summarize(citation, flags));
  }
  if (citations.length > 1) {
    const what = `${counted(citations.length, 'claim')} on ${counted(pages.size, 'page')}`;
    world.log.info(
      flags.dryRun
        ? `A dry run: nothing was changed. It would cite ${what}.`
        : `Cited ${what}. Commit them, and post these comments.`,
    );
  }
  remindOfCommit(world, settings);
  const diffs = new Map([...pages].map(([file, edits]) => [file, diffOf(file, edits)]));
  if (!flags.json) {
    world.print(
      [...(flags.dryRun ? diffs.values() : []), ...closingComments(citations, settings, flags)].join('\n\n'),
    );
    return;
  }
  for (const each of citations)
    world.print(
      jsonLine(citationJson(each, flags, diffs.get(each.file) ?? '', closingComment(each, settings, flags))),
    );
}

async function cite(world: World, ids: readonly string[], flags: Flags): Promise<void> {
  if (ids.length === 0 && !flags.ready)
    throw new SetupError('Give the id of a finding, or --ready to cite every claim that is ready.');
  if (flags.detail !== undefined && (ids.length > 1 || flags.ready))
    throw new SetupError('--detail words one reference. Cite that finding by itself.');
  const workspace = await openWorkspace(world, flags);
  const { config, manualFolder, store } = workspace;
  const { findings: stored } = await store.records();
  const context = { world, workspace, ledger: await workspace.ledger(), stored, force: flags.force ?? false };

  const named = await validateNamed(ids, flags.issue, context);
  const valid = inOrderOfPages([
    ...named.values(),
    ...(flags.ready ? await validateReady([...named.values()], context) : []),
  ]);
  if (valid.length === 0) {
    world.log.info(
      'No claim can be cited as ready, so nothing was changed. "claims" shows where each stands.',
    );
    return;
  }
  const plan = planCitations(
    valid.map(({ cited }) => cited),
    workspace.manual(),
    config,
    flags,
  );
  // A claim that is merely ready and cannot be edited must not hold up the rest.
  const refusals = plan.refused.filter(({ finding }) => named.has(finding.id) || plan.citations.length === 0);
  refuseAny(
    refusals.map(({ finding, why }) => (valid.length > 1 ? `${finding.id}: ${why}` : why)),
    valid.length,
  );
  for (const { finding, why } of plan.refused) world.log.warn(`${finding.id} is left out. ${why}`);
  if (!flags.dryRun) writePages(manualFolder, plan.pages);
  const citations = plan.citations.map((citation) => ({
    ...citation,
    warnings: [
      ...citation.warnings,
      ...(valid.find(({ cited }) => cited === citation.finding)?.warnings ?? []),
    ],
  }));
  report(world, { ...plan, citations }, config.citation, flags);
}

export const citeCommand: CommandDefinition = (program, { world }) => {
  const command = program
    .command('cite')
    .description("Swap claims' markers for references to findings, and print the closing comments.")
    .argument('[id...]', "a finding's id from a comment or a digest, or a claim's for its best finding")
    .option('--ready', 'cite every claim that is ready, each by its best finding')
    .option('--force', 'cite a claim although it is disputed');
  withEditOptions(command).action((ids: string[], flags: Flags) => cite(world, ids, flags));
};
