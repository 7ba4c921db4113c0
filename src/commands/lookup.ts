// These functions help the commands that take a finding's id to find its item and its text.
import { resolve } from 'node:path';
import { SetupError } from '../base/errors';
import { isReadable, type Readable } from '../ledger/finding';
import type { SourceContext } from '../sources/source';
import { restoredExcerpt } from '../run/restore';
import { selectSources, sourceOpener } from '../run/sources';
import { TextCache } from '../run/text-cache';
import type { Item } from '../ledger/item';
import type { Finding } from '../ledger/types';
import type { Workspace } from './workspace';

const needsToken = (): Promise<never> =>
  Promise.reject(new Error('It reads issues, which takes a token. Set GITHUB_TOKEN and GITHUB_REPOSITORY.'));

/** This stands in for GitHub's issues when a source is opened without a token. */
export const NO_ISSUES: SourceContext['issues'] = {
  listOpen: needsToken,
  get: needsToken,
  commentOnce: needsToken,
  close: needsToken,
  canWrite: needsToken,
};

/** Removes the backticks from an id that was copied from a digest. */
export function bareId(typed: string): string {
  return typed.replaceAll('`', '').trim();
}

export function unknownIdAdvice({ stateFrom }: Workspace): string {
  const pull =
    stateFrom === 'checkout'
      ? ' If it is newer than this checkout, run "git pull", or set GITHUB_TOKEN and GITHUB_REPOSITORY.'
      : '';
  return `Copy it from a comment, or from the first column of a digest.${pull}`;
}

/** Lists a source's cached items, oldest first. An edited item appears once for each version that was read. */
export function cachedItems({ world, config }: Workspace, source: string): Iterable<Item> {
  const folder = resolve(world.cwd, config.cache.path);
  return new TextCache(folder, source, config.sources[source]?.formerly).items();
}

/** Reads a finding's item again, for a source whose text may not be stored. */
export async function refetchItem(workspace: Workspace, finding: Finding): Promise<Item> {
  const { world, config } = workspace;
  const cause = `The text of ${finding.id} is not stored, so it must be read again from "${finding.source}"`;
  const [configured] = Object.hasOwn(config.sources, finding.source)
    ? selectSources(config, finding.source, world)
    : [];
  if (!configured) throw new SetupError(`${cause}. Put that source back into the configuration.`);
  if (configured.off !== undefined) throw new SetupError(`${cause}, which is off. ${configured.off}`);
  const issues = (await workspace.repository())?.issues ?? NO_ISSUES;
  const { sections } = await workspace.store();
  const open = sourceOpener(world, config, workspace.manual(), issues, () => sections);
  const item = (await open(configured).reread?.([finding.item]))?.find(({ id }) => id === finding.item);
  if (!item) throw new SetupError(`${cause}, where it has been deleted. Look for another source.`);
  return item;
}

export async function withText(workspace: Workspace, finding: Finding): Promise<Readable> {
  if (isReadable(finding)) return finding;
  const excerpt = restoredExcerpt(finding, await refetchItem(workspace, finding));
  if (!excerpt) {
    throw new SetupError(
      `The words of ${finding.id} have since been edited away at "${finding.source}". Look for another source.`,
    );
  }
  return { ...finding, excerpt };
}
