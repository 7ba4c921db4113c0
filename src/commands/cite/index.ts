import { SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { groupBy } from '../../base/lists';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import { readyToCite } from '../../ledger/standing';
import { inOrderOfPages, planCitations } from '../../edit/cite';
import { closingComment } from '../../render/markdown/credit';
import { diffOf } from '../../edit/apply';
import type { CitationSettings } from '../../edit/settings';
import type { Change, EditPlan } from '../../edit/types';
import type { CommandDefinition } from '../command';
import { Workspace } from '../workspace';
import { findRow, refuseWithdrawn, resolveRouting } from './find-finding';
import { type EditFlags, citationJson, remindOfCommit, withEditOptions } from './output';
import { validate, type ValidFinding } from './validate';
import { writePages } from './write-pages';

interface CiteFlags extends EditFlags {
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

/** Validates the findings that were named. One refusal stops them all. */
async function validateNamed(ids: string[], workspace: Workspace, flags: CiteFlags): Promise<ValidFinding[]> {
  const ledger = await workspace.ledger();
  const valid = new Map<string, ValidFinding>();
  const refusals: string[] = [];
  for (const typedId of ids) {
    try {
      const finding = resolveRouting(await findRow(typedId, workspace), ledger, flags.issue);
      refuseWithdrawn(finding, ledger);
      valid.set(finding.id, await validate(finding, workspace, flags.force));
    } catch (error) {
      refusals.push(refusalMessage(error));
    }
  }
  refuseAny(refusals, ids.length);
  return [...valid.values()];
}

/** A ready claim whose finding cannot be read again is left for later, so that it does not hold up the rest. */
async function validateReady(taken: ValidFinding[], workspace: Workspace): Promise<ValidFinding[]> {
  const valid: ValidFinding[] = [];
  for (const { claim, best } of readyToCite(await workspace.standings())) {
    const isTaken = ({ cited: { claim: other } }: ValidFinding): boolean =>
      other.file === claim.file && other.line === claim.line && other.text === claim.text;
    if (taken.some(isTaken)) continue;
    try {
      valid.push(await validate(best, workspace));
    } catch (error) {
      workspace.world.log.warn(`${claim.file}:${claim.line} is left out. ${refusalMessage(error)}`);
    }
  }
  return valid;
}

function summarize({ changes: citations, pages }: EditPlan, { dryRun }: CiteFlags): string {
  const only = citations.length === 1 ? citations[0] : undefined;
  const issue = only?.finding.issue;
  const what = only
    ? `${only.file}:${only.line}`
    : `${citations.length} claims on ${counted(pages.size, 'page')}`;
  if (dryRun)
    return `A dry run: nothing was changed. It would cite ${what}${issue ? `, and give a comment for #${issue}` : ''}.`;
  if (!only) return `Cited ${what}. Commit them, and post these comments.`;
  return `Cited ${what} as reference ${only.reference.label}. Commit it${issue ? `, and post this comment on #${issue}` : ''}.`;
}

/** Renders one comment for each issue, under a title where there are several citations. */
function closingComments(
  citations: readonly Change[],
  settings: CitationSettings,
  flags: CiteFlags,
): string[] {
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

function report(workspace: Workspace, plan: EditPlan, flags: CiteFlags): void {
  const { world, config } = workspace;
  const { changes: citations, pages } = plan;
  for (const { file, line, warnings } of citations) {
    const place = citations.length > 1 ? `${file}:${line}: ` : '';
    for (const warning of warnings) world.log.warn(place + warning);
  }
  world.log.info(summarize(plan, flags));
  remindOfCommit(workspace);
  const diffs = new Map([...pages].map(([file, edits]) => [file, diffOf(file, edits)]));
  if (flags.json) {
    for (const each of citations) {
      const comment = closingComment(each, config.citation, flags);
      world.print(jsonLine(citationJson(each, flags, diffs.get(each.file) ?? '', comment)));
    }
  } else {
    const comments = closingComments(citations, config.citation, flags);
    world.print([...(flags.dryRun ? diffs.values() : []), ...comments].join('\n\n'));
  }
}

async function cite(world: World, ids: string[], flags: CiteFlags): Promise<void> {
  if (ids.length === 0 && !flags.ready)
    throw new SetupError('Give the id of a finding, or --ready to cite every claim that is ready.');
  if (flags.detail !== undefined && (ids.length > 1 || flags.ready))
    throw new SetupError('--detail words one reference. Cite that finding by itself.');
  const workspace = new Workspace(world, flags);
  const named = await validateNamed(ids, workspace, flags);
  const valid = inOrderOfPages([...named, ...(flags.ready ? await validateReady(named, workspace) : [])]);
  if (valid.length === 0) {
    world.log.info(
      'No claim can be cited as ready, so nothing was changed. "claims" shows where each stands.',
    );
    return;
  }
  const findings = valid.map(({ cited }) => cited);
  const plan = planCitations(findings, workspace.manual(), workspace.config, flags);
  // A claim that is merely ready and cannot be edited must not hold up the rest.
  const refusals = plan.refused
    .filter(({ finding }) => plan.changes.length === 0 || named.some(({ cited }) => cited === finding))
    .map(({ finding, why }) => (valid.length > 1 ? `${finding.id}: ${why}` : why));
  refuseAny(refusals, valid.length);
  for (const { finding, why } of plan.refused) world.log.warn(`${finding.id} is left out. ${why}`);
  if (!flags.dryRun) writePages(workspace.manualFolder, plan.pages);
  for (const { finding, warnings } of plan.changes)
    warnings.push(...(valid.find(({ cited }) => cited === finding)?.warnings ?? []));
  report(workspace, plan, flags);
}

export const citeCommand: CommandDefinition = (program, { world }) => {
  const command = program
    .command('cite')
    .description("Swap claims' markers for references to findings, and print the closing comments.")
    .argument('[id...]', "a finding's id from a comment or a digest, or a claim's for its best finding")
    .option('--ready', 'cite every claim that is ready, each by its best finding')
    .option('--force', 'cite a claim although it is disputed');
  withEditOptions(command).action((ids: string[], flags: CiteFlags) => cite(world, ids, flags));
};
