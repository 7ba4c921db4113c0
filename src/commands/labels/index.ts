import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, SetupError } from '../../base/errors';
import { jsonLine } from '../../base/json';
import { groupBy } from '../../base/lists';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { Finding } from '../../ledger/types';
import { type CommandDefinition, configOption, manualOption, type SharedFlags } from '../command';
import { cachedItems } from '../lookup';
import { Workspace } from '../workspace';
import { itemKey, labelsOf, storableQuote } from './labels';

interface LabelsFlags extends SharedFlags {
  items?: string;
  force?: boolean;
}

/** Returns the findings' items in the bench's format. An item that the cache lacks has only its quotes as text. */
function benchItems(findings: readonly Finding[], workspace: Workspace): object[] {
  return [...groupBy(findings, ({ source }) => source)].flatMap(([source, ofSource]) => {
    const versions = groupBy(cachedItems(workspace, source), ({ id }) => id);
    return [...groupBy(ofSource, itemKey)].flatMap(([id, ofItem]) => {
      const texts = ofItem.map((finding) => {
        const quote = storableQuote(finding) ?? '';
        return versions.get(finding.item)?.findLast(({ text }) => text.includes(quote))?.text ?? quote;
      });
      const excerpt = ofItem[0]?.excerpt;
      if (!excerpt) return [];
      const { author, title, url, publishedAt } = excerpt;
      return { id, source, author, title, url, publishedAt, text: [...new Set(texts)].join('\n') };
    });
  });
}

function writeItems(path: string, items: readonly object[]): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, items.map((item) => `${jsonLine(item)}\n`).join(''));
  } catch (error) {
    throw new SetupError(`${path} cannot be written (${messageOf(error)}). Name another file with --items.`);
  }
}

async function exportLabels(world: World, flags: LabelsFlags): Promise<void> {
  const path = flags.items === undefined ? undefined : resolve(world.cwd, flags.items);
  // `match --items` reads its file, so someone may well name one here that they want to keep.
  if (path !== undefined && existsSync(path) && !flags.force)
    throw new SetupError(`${path} exists. Name another file with --items, or replace it with --force.`);
  const workspace = new Workspace(world, flags);
  const all = labelsOf(await workspace.ledger());
  // A label whose item is missing would count as evidence that the matcher missed.
  const kept = path === undefined ? all : all.filter(({ finding }) => storableQuote(finding) !== undefined);
  const scored = kept.filter(({ label }) => label.claim ?? label.kind);
  if (path !== undefined) {
    // The scorer counts any match on an item with no label as an error, so such an item stays out.
    const findings = scored.map(({ finding }) => finding);
    const items = benchItems(findings, workspace);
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
    .action((flags: LabelsFlags) => exportLabels(world, flags));
};
