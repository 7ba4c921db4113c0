import { SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { oneLine } from '../../base/safe-text';
import type { World } from '../../base/world';
import type { Finding } from '../../ledger/types';
import { asCorrection, isConflict } from '../../ledger/urgency';
import { closingComment } from '../../render/markdown/credit';
import { planFix } from '../../edit/correct';
import { diffOf } from '../../edit/apply';
import type { Change } from '../../edit/types';
import { UNQUOTED } from '../../render/markdown/wording';
import { citedFinding } from '../../run/presenter';
import type { CommandDefinition } from '../command';
import { withText } from '../lookup';
import { Workspace } from '../workspace';
import { findRow, refuseWithdrawn, resolveRouting } from './find-finding';
import { type EditFlags, citationJson, remindOfCommit, withEditOptions } from './output';
import { copyWarnings, describeEvidence } from './validate';
import { writePages } from './write-pages';

/** A row that contradicts the manual is fixed as it stands, wherever it was routed. */
async function findingToFix(typedId: string, workspace: Workspace, issue?: number): Promise<Finding> {
  const [ledger, row] = [await workspace.ledger(), await findRow(typedId, workspace)];
  const finding =
    issue === undefined && isConflict(row) ? asCorrection(row) : resolveRouting(row, ledger, issue);
  refuseWithdrawn(finding, ledger);
  if (finding.outdated !== 'changed') return finding;
  throw new SetupError(
    `The claim of ${finding.id} has changed since the finding was made. It read: "${finding.match?.claim.text ?? ''}". If it now says what the source says, use "cite ${finding.id}"; if not, correct it by hand.`,
  );
}

async function evidenceWarnings(finding: Finding, workspace: Workspace): Promise<string[]> {
  const claim = (await workspace.ledger()).claimOf(finding);
  const { supports = [], objections = [] } = (await workspace.standings()).get(claim?.id ?? '') ?? {};
  const differing = objections.filter(
    ({ id, excerpt }) => id !== finding.id && excerpt?.conflict?.post !== finding.excerpt?.conflict?.post,
  );
  const others = [...supports, ...differing];
  return others.length > 0 ? [`Not all sources agree. ${describeEvidence(others)}`] : [];
}

function summarize({ file, line, reference, replaced, finding }: Change, { dryRun }: EditFlags): string {
  const place = `${file}:${line}`;
  if (dryRun)
    return `A dry run: nothing was changed. It would ${replaced ? `replace ${replaced.from} with ${replaced.to}` : 'add a reference'} at ${place}.`;
  if (replaced) {
    const comment = finding.issue ? `, and post this comment on #${finding.issue}` : '';
    return `Replaced ${replaced.from} with ${replaced.to} at ${place}, cited as reference ${reference.label}. Commit it${comment}.`;
  }
  const then = finding.claim.text ? `, then use "cite ${finding.id}" to take out its marker` : '';
  return `Added reference ${reference.label} at ${place}. The finding has no safe replacement, so reword the sentence${then}.`;
}

async function fix(world: World, typedId: string, flags: EditFlags): Promise<void> {
  const workspace = new Workspace(world, flags);
  const { config, manualFolder } = workspace;
  const finding = await withText(workspace, await findingToFix(typedId, workspace, flags.issue));
  const { changes, refused, pages } = planFix(
    [citedFinding(finding, config)],
    workspace.manual(),
    config,
    flags,
  );
  const [correction] = changes;
  if (!correction) throw new SetupError(refused[0]?.why);
  correction.warnings.push(...(await evidenceWarnings(finding, workspace)), ...copyWarnings(finding));
  const { claim, replaced, corrected, elsewhere = [] } = correction;
  if (!flags.dryRun) writePages(manualFolder, pages);

  for (const warning of correction.warnings) world.log.warn(warning);
  world.log.info(summarize(correction, flags));
  const diff = [...pages].map((page) => diffOf(...page)).join('\n');
  const comment = replaced && closingComment(correction, config.citation, flags);
  if (comment) remindOfCommit(workspace);
  const quote = finding.excerpt.linkOnly ? undefined : finding.excerpt.quote;
  if (flags.json) {
    const citation = citationJson(correction, flags, diff, comment);
    world.print(jsonLine({ ...citation, claim, quote, replaced, corrected, elsewhere }));
    return;
  }
  const places = elsewhere.map((place) => oneLine(`${place.file}:${place.line} ${place.text}`));
  const parts = [
    flags.dryRun && diff,
    comment ??
      `The manual says: ${claim}\nThe source says: ${oneLine(quote ?? `${UNQUOTED} ${finding.excerpt.url}`)}`,
    places.length > 0 &&
      ['===== Other places that give the old value, left as they are =====', ...places].join('\n'),
  ];
  world.print(parts.filter(Boolean).join('\n\n'));
}

export const fixCommand: CommandDefinition = (program, { world }) => {
  const command = program
    .command('fix')
    .description('Correct the manual from a finding that contradicts it, and cite that finding.')
    .argument('<id>', "the finding's id from a comment or a digest, or a disputed claim's");
  withEditOptions(command).action((id: string, flags: EditFlags) => fix(world, id, flags));
};
