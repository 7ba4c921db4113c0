import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Config, configSchema } from './schema';
import { readYamlFile } from '../../base/yaml-file';

export const DEFAULT_CONFIG_PATH = 'aurora-monitor/config.yaml';

export function loadConfig(cwd: string, path: string = DEFAULT_CONFIG_PATH): Config {
  const cure = 'Create it with "aurora-monitor init", or name another with --config.';
  return readYamlFile(resolve(cwd, path), cure, configSchema);
}

/** Loads the configuration for a command that can do without one. Only a file that was asked for must exist. */
export function loadOptionalConfig(cwd: string, path: string | undefined): Config {
  const absent = path === undefined && !existsSync(resolve(cwd, DEFAULT_CONFIG_PATH));
  return absent ? configSchema.parse({}) : loadConfig(cwd, path);
}
