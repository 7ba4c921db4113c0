import { SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import { groupBy } from '../../ledger/finding';
import { readyToCite, standingsOf } from '../../ledger/standing';
import { type CitationPlan, inOrderOfPages, planCitations } from '../../edit/cite';
import { closingComment } from '../../edit/closing';
import { diffOf } from '../../edit/edits';
import type { CitationSettings } from '../../edit/settings';
import type { Citation } from '../../edit/types';
import type { CommandDefinition } from '../command';
import { openWorkspace } from '../workspace';
import { findingNamed } from './named';
import { type EditFlags, jsonOf, remindOfCommit, withEditOptions } from './output';
import { vet, type Vetted, type Vetting } from './vetting';
import { writePages } from './write-pages';

interface Flags extends EditFlags {
  ready?: boolean;
  force?: boolean;
}

function refuseAny(reasons: readonly string[], asked: number): void {
  if (reasons.length > 0)
    throw new SetupError([...reasons, ...(asked > 1 ? ['None of the findings was cited.'] : [])].join(' '));
}

function refusalIn(error: unknown): string {
  if (error instanceof SetupError) return error.message;
  throw error;
}

/** By the finding's id. */
async function vetNamed(
  ids: readonly string[],
  issue: number | undefined,
  vetting: Vetting,
): Promise<Map<string, Vetted>> {
  const vetted = new Map<string, Vetted>();
  const refusals: string[] = [];
  for (const typed of ids) {
    try {
      const finding = findingNamed(typed, vetting.ledger, vetting.workspace, issue);
      vetted.set(finding.id, await vet(finding, vetting));
    } catch (error) {
      refusals.push(refusalIn(error));
    }
  }
  refuseAny(refusals, ids.length);
  return vetted;
}

/** A ready claim whose finding cannot be read again is left for later, so that it does not hold up the rest. */
async function vetReady(taken: readonly Vetted[], vetting: Vetting): Promise<Vetted[]> {
  const { world, ledger, workspace } = vetting;
  const vetted: Vetted[] = [];
  for (const { claim, best } of readyToCite(standingsOf(ledger, workspace.config.settle.community_authors))) {
    if (
      taken.some(
        ({ cited }) =>
          cited.claim.file === claim.file &&
          cited.claim.line === claim.line &&
          cited.claim.text === claim.text,
      )
    )
      continue;
    try {
      vetted.push(await vet(best, vetting));
    } catch (error) {
      world.log.warn(`${claim.file}:${claim.line} is left out. ${refusalIn(error)}`);
    }
  }
  return vetted;
}

function whatWasDone({ file, line, reference, finding: { issue } }: Citation, { dryRun }: Flags): string {
  if (dryRun)
    return `A dry run: nothing was changed. It would cite ${file}:${line}${issue ? `, and give a comment for #${issue}` : ''}.`;
  return `Cited ${file}:${line} as reference ${reference.label}. Commit it${issue ? `, and post this comment on #${issue}` : ''}.`;
}

/** One comment for each issue, under a title where there are several citations. */
function commentsOf(citations: readonly Citation[], settings: CitationSettings, flags: Flags): string[] {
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
    if (citations.length === 1) world.log.info(whatWasDone(citation, flags));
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
      [...(flags.dryRun ? diffs.values() : []), ...commentsOf(citations, settings, flags)].join('\n\n'),
    );
    return;
  }
  for (const each of citations)
    world.print(
      jsonLine(jsonOf(each, flags, diffs.get(each.file) ?? '', closingComment(each, settings, flags))),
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
  const vetting = { world, workspace, ledger: await workspace.ledger(), stored, force: flags.force ?? false };

  const named = await vetNamed(ids, flags.issue, vetting);
  const vetted = inOrderOfPages([
    ...named.values(),
    ...(flags.ready ? await vetReady([...named.values()], vetting) : []),
  ]);
  if (vetted.length === 0) {
    world.log.info(
      'No claim can be cited as ready, so nothing was changed. "claims" shows where each stands.',
    );
    return;
  }
  const plan = planCitations(
    vetted.map(({ cited }) => cited),
    workspace.manual(),
    config,
    flags,
  );
  refuseAny(
    plan.refused.map(({ finding, why }) => (vetted.length > 1 ? `${finding.id}: ${why}` : why)),
    vetted.length,
  );
  if (!flags.dryRun) writePages(manualFolder, plan.pages);
  const citations = plan.citations.map((citation, index) => ({
    ...citation,
    warnings: [...citation.warnings, ...(vetted[index]?.warnings ?? [])],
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
