// Makes the tables of docs/reference/configuration.md from the configuration's schema.
import { commonKeys } from '../../src/sources/source';
import { generalSchema, type JsonSchema, sourceSchemas } from './json-schema';
import { code, table } from './markdown';

type Row = [key: string, takes: string, byDefault: string, meaning: string];

const HEADINGS = ['Key', 'Takes', 'Default', 'Meaning'];
const WORDS: Record<string, string> = {
  string: 'text',
  array: 'list',
  object: 'mapping',
};
const NO_LIMIT = 1_000_000_000;

const fieldsOf = (schema: JsonSchema): [string, JsonSchema][] =>
  Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>);

function kindOf(field: JsonSchema): string {
  if (field.enum) return field.enum.map(code).join(', ');
  if (field.anyOf) return field.anyOf.map(kindOf).reverse().join(', ');
  if (field.type === 'integer' || field.type === 'number') {
    const { minimum = 0, maximum = NO_LIMIT } = field;
    return maximum < NO_LIMIT ? `${minimum}–${maximum}` : `≥${minimum}`;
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

function rowsOf(schema: JsonSchema, prefix: string, isShown: (key: string) => boolean = () => true): Row[] {
  return fieldsOf(schema).flatMap(([key, field]): Row[] => {
    if (!isShown(key)) return [];
    if (field.properties) return rowsOf(field, `${prefix}${key}.`);
    const meaning = (field.description ?? '').replace(/\$[a-z]+|\S*\*\S*[^\s,.]/g, code);
    const isRequired = schema.required?.includes(key) ?? false;
    return [[code(prefix + key), kindOf(field), defaultOf(field, isRequired), meaning]];
  });
}

function section(heading: string, rows: readonly Row[]): string[] {
  return rows.length === 0 ? [] : [`### ${heading}`, table(HEADINGS, rows)];
}

/** A key that an earlier type has in the same form is only named, since the two forums share most of theirs. */
function typeSections(sources: readonly [string, JsonSchema][]): string[] {
  const shown = new Set<string>();
  return sources.flatMap(([type, schema]) => {
    const rows = rowsOf(schema, '', (key) => !(key in commonKeys));
    const fresh = rows.filter((row) => !shown.has(row.join()));
    const repeated = rows.filter((row) => !fresh.includes(row)).map(([key]) => key);
    for (const row of fresh) shown.add(row.join());
    return [
      `### ${code(`type: ${type}`)}`,
      ...(fresh.length > 0 ? [table(HEADINGS, fresh)] : []),
      ...(repeated.length > 0 ? [`It takes ${repeated.join(', ')} as above.`] : []),
    ];
  });
}

export function keyTables(): string {
  const sources = sourceSchemas();
  const types = sources.map(([type]) => code(type)).join(', ');
  return [
    '## General keys',
    ...fieldsOf(generalSchema()).flatMap(([group, schema]) =>
      section(code(group), rowsOf(schema, `${group}.`)),
    ),
    "## A source's keys",
    ...section('Every source', [
      [code('type'), types, '**required**', 'The kind of source.'],
      ...rowsOf(sources[0]?.[1] ?? {}, '', (key) => key in commonKeys && key !== 'type'),
    ]),
    ...typeSections(sources),
  ].join('\n\n');
}
