import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { type BenchItem, benchItems } from './items';
import { labelsOf, storableQuote } from './labels';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { CommandDefinition } from '../command';
import { cachedItems } from '../lookup';
import { configOption, manualOption } from '../options';
import { openWorkspace, type WorkspaceOptions } from '../workspace';

interface Flags extends WorkspaceOptions {
  items?: string;
  force?: boolean;
}

function writeItems(path: string, items: readonly BenchItem[]): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, items.map((item) => `${jsonLine(item)}\n`).join(''));
  } catch (error) {
    throw new SetupError(`${path} cannot be written (${messageOf(error)}). Name another file with --items.`);
  }
}

async function exportLabels(world: World, flags: Flags): Promise<void> {
  const path = flags.items === undefined ? undefined : resolve(world.cwd, flags.items);
  // `match --items` reads its file, so someone may well name one here that they want to keep.
  if (path !== undefined && existsSync(path) && !flags.force)
    throw new SetupError(`${path} exists. Name another file with --items, or replace it with --force.`);
  const workspace = await openWorkspace(world, flags);
  const all = labelsOf(await workspace.ledger());
  // A label whose item is missing would count as evidence that the matcher missed.
  const kept = path === undefined ? all : all.filter(({ finding }) => storableQuote(finding) !== undefined);
  const scored = kept.filter(({ label }) => label.claim ?? label.kind);
  if (path !== undefined) {
    // The scorer counts any match on an item with no label as an error, so such an item stays out.
    const findings = scored.map(({ finding }) => finding);
    const items = benchItems(findings, (source) => cachedItems(world, workspace, source));
    writeItems(path, items);
    world.log.info(`Wrote ${counted(items.length, 'item')} to ${path}.`);
  }
  for (const { label } of kept) world.print(jsonLine(label));
  world.log.info(
    all.length === 0
      ? 'There are no decisions yet. They come from /monitor replies on a digest.'
      : `Labels: ${kept.length}, of which the scorer uses ${scored.length}.`,
  );
  if (kept.length < all.length)
    world.log.warn(`Left out ${counted(all.length - kept.length, 'label')} whose text may not be stored.`);
}

export const labelsCommand: CommandDefinition = (program, { world }) => {
  program
    .command('labels')
    .description("Export the maintainers' decisions as labels in the bench's format.")
    .option('--items <file>', 'also write the labelled items to this file')
    .option('--force', 'replace that file if it exists')
    .addOption(manualOption())
    .addOption(configOption())
    .option('--json', 'changes nothing: labels are always lines of JSON')
    .action((flags: Flags) => exportLabels(world, flags));
};
