// This file reads the templates, the bundles and the preset from the installed package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import { SetupError } from '../../base/errors';
import { packagePath } from '../../base/package-root';
import { loadManual } from '../../manual/load';

export const PRESET_FOLDER = posix.dirname(DEFAULT_CONFIG_PATH);
export const SCHEMA_FILE = 'config.schema.json';

export function readShippedFile(path: string): string {
  if (!existsSync(packagePath(path))) {
    throw new SetupError(
      `This copy of aurora-monitor has no ${path} to copy. Run "init" from the installed package or from its checkout.`,
    );
  }
  return readFileSync(packagePath(path), 'utf8').replaceAll('\r\n', '\n');
}

export function bundleFiles(): string[] {
  return readdirSync(packagePath('action')).map((name) => `action/${name}`);
}

/** Lists the preset's files other than its configuration. */
export function presetFiles(): string[] {
  return readdirSync(packagePath(PRESET_FOLDER))
    .map((name) => `${PRESET_FOLDER}/${name}`)
    .filter((path) => path.endsWith('.yaml') && path !== DEFAULT_CONFIG_PATH);
}

/** A folder counts as the preset's manual if its pages use more than half of the preset's terms. */
export function matchesPreset(folder: string): boolean {
  try {
    const { manual } = loadConfig(packagePath(''));
    const { pages } = loadManual(resolve(folder, manual.path), manual);
    const used = manual.terms.filter((term) => pages.some(({ source }) => source.includes(term)));
    return used.length * 2 > manual.terms.length;
  } catch (error) {
    if (error instanceof SetupError) return false;
    throw error;
  }
}
