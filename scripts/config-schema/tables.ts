// The tables of docs/configuration.md.
import { commonKeys } from '../../src/sources/source';
import { generalSchema, type JsonSchema, sourceSchemas } from './json-schema';

const HEADER = '| Key | Takes | Default | Meaning |\n| --- | --- | --- | --- |';
const WORDS: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'list',
  object: 'mapping',
};
const NO_LIMIT = 1_000_000_000;

const fieldsOf = (schema: JsonSchema): [string, JsonSchema][] =>
  Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>);

const code = (value: unknown): string => `\`${String(value).replaceAll('\n', '\\n')}\``;

function kindOf(field: JsonSchema): string {
  if (field.enum) return field.enum.map(code).join(', ');
  if (field.anyOf) return field.anyOf.map(kindOf).reverse().join(', ');
  if (field.type === 'integer' || field.type === 'number') {
    const { minimum = 0, maximum = NO_LIMIT } = field;
    return maximum < NO_LIMIT ? `${minimum} to ${maximum}` : `${minimum} or more`;
  }
  return [field.type ?? []]
    .flat()
    .map((type) => WORDS[type] ?? type)
    .reverse()
    .join(', ');
}

function defaultOf({ default: value }: JsonSchema, isRequired: boolean): string {
  if (isRequired) return '**required**';
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? Object.values(value).map(code).join(', ') : code(value);
}

function rowsOf(
  schema: JsonSchema,
  prefix: string,
  isShown: (key: string) => boolean = () => true,
): string[] {
  return fieldsOf(schema).flatMap(([key, field]) => {
    if (!isShown(key)) return [];
    if (field.properties) return rowsOf(field, `${prefix}${key}.`);
    const meaning = (field.description ?? '').replace(/\$[a-z]+|\S*\*\S*[^\s,.]/g, code);
    const isRequired = schema.required?.includes(key) ?? false;
    const cells = [code(prefix + key), kindOf(field), defaultOf(field, isRequired), meaning];
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  });
}

function section(heading: string, rows: readonly string[]): string[] {
  return rows.length === 0 ? [] : [`### ${heading}\n\n${HEADER}\n${rows.join('\n')}`];
}

export function keyTables(): string {
  const sources = sourceSchemas();
  const isCommon = (key: string): boolean => key in commonKeys;
  const common = rowsOf(sources[0]?.[1] ?? {}, '', (key) => isCommon(key) && key !== 'type');
  const typeRow = `| \`type\` | ${sources.map(([type]) => code(type)).join(', ')} | **required** | The kind of source. |`;
  return [
    '## General keys',
    ...fieldsOf(generalSchema()).flatMap(([group, schema]) =>
      section(code(group), rowsOf(schema, `${group}.`)),
    ),
    "## A source's keys",
    ...section('Every source', [typeRow, ...common]),
    ...sources.flatMap(([type, schema]) =>
      section(
        code(`type: ${type}`),
        rowsOf(schema, '', (key) => !isCommon(key)),
      ),
    ),
  ].join('\n\n');
}
