// Makes the tables of docs/reference/action.md from action.yml.
import { load } from 'js-yaml';
import { code, table } from './markdown';

type Fields = Record<string, { description: string; default?: string }>;

export function actionTables(yaml: string): string {
  const { inputs, outputs } = load(yaml) as { inputs: Fields; outputs: Fields };
  return [
    '## Inputs',
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(inputs).map(([name, input]) => [
        code(name),
        input.default ? code(input.default) : '',
        input.description,
      ]),
    ),
    '## Outputs',
    table(
      ['Output', 'Meaning'],
      Object.entries(outputs).map(([name, { description }]) => [code(name), description]),
    ),
  ].join('\n\n');
}
