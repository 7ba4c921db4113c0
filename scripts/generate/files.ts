import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { actionTables } from './action';
import { commandSections } from './commands';
import { configJsonSchema } from './json-schema';
import { keyTables } from './keys';

const START = '<!-- generated: npm run schema -->';
const END = '<!-- /generated -->';

/** Returns the files that follow from the code, by their paths from `root`. A page keeps its text around the markers. */
export async function generatedFiles(root: string): Promise<Record<string, string>> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const page = (name: string, generated: string): [string, string] => {
    const path = `docs/reference/${name}.md`;
    const [before, , after] = read(path).split(new RegExp(`${START}|${END}`));
    if (after === undefined) throw new Error(`${path} needs the lines ${START} and ${END}.`);
    return [path, [before, START, generated, END, after].join('\n\n')];
  };
  const files: [string, string][] = [
    ['aurora-monitor/config.schema.json', JSON.stringify(configJsonSchema(), undefined, 2)],
    page('configuration', keyTables()),
    page('commands', commandSections()),
    page('action', actionTables(read('action.yml'))),
  ];
  const formatted: Record<string, string> = {};
  for (const [path, text] of files)
    formatted[path] = await format(text, { ...(await resolveConfig(join(root, path))), filepath: path });
  return formatted;
}
