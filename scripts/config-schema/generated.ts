import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { configJsonSchema } from './json-schema';
import { keyTables } from './tables';

const SCHEMA = 'aurora-monitor/config.schema.json';
const PAGE = 'docs/configuration.md';
const TABLES_START = '<!-- "npm run schema" writes everything below from the schema in src/. -->';

/** The files that follow from the configuration's schema, by their paths from `root`. */
export async function generatedFiles(root: string): Promise<Record<string, string>> {
  const formatted = async (path: string, text: string): Promise<string> =>
    format(text, { ...(await resolveConfig(join(root, path))), filepath: path });
  const [introduction = ''] = readFileSync(join(root, PAGE), 'utf8').split(TABLES_START);
  return {
    [SCHEMA]: await formatted(SCHEMA, JSON.stringify(configJsonSchema(), undefined, 2)),
    [PAGE]: await formatted(PAGE, `${introduction}\n${TABLES_START}\n\n${keyTables()}`),
  };
}
