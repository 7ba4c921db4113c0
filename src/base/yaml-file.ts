import {
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  loadAll,
  mergeTag,
  nullCoreTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import type { z } from 'zod';
import { messageOf, SetupError } from './errors';
import { readTextFile } from './text-file';

const LIMIT_MB = 1;
const MAX_DEPTH = 20;
const MAX_ALIASES = 100;
const MAX_VALUES = 100_000;
const PROBLEMS_SHOWN = 5;
const SCALARS_AS_TEXT = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag);

/** Replaces the tabs and no-break spaces that editors put in indentation, since YAML accepts neither there. */
export function withPlainIndentation(source: string): string {
  const step = /^ +(?=[^\s#])/m.exec(source)?.[0] ?? '  ';
  return source
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll('\t', step).replaceAll('\u00a0', ' '))
    .replace(/(?<=[:-])\u00a0/g, ' ');
}

/** Drops keys that have no value. It also limits the document's size, since aliases can multiply a small file. */
function withoutEmptyValues(document: unknown): unknown {
  let values = 0;
  const visit = (value: unknown, depth: number): unknown => {
    if (++values > MAX_VALUES || depth > MAX_DEPTH) {
      throw new Error(`it expands past the limit of ${MAX_VALUES} values or ${MAX_DEPTH} levels`);
    }
    if (typeof value !== 'object' || value === null) return value;
    const filled = Object.entries(value)
      .filter(([, entry]) => entry !== null)
      .map(([key, entry]) => [key.trim(), visit(entry, depth + 1)] as const);
    return Array.isArray(value) ? filled.map(([, entry]) => entry) : Object.fromEntries(filled);
  };
  return visit(document, 0);
}

/** Returns the offset at which each value starts, keyed by its dotted path. */
function offsetsByPath(source: string): Map<string, number> {
  const offsets = new Map<string, number>();
  const open: { path: string[]; isMapping: boolean; children: number; key: string }[] = [];
  for (const event of parseEvents(source, {})) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const parent = open.at(-1);
    if (parent) {
      const position = parent.children++;
      if (!parent.isMapping) parent.key = String(position);
      else if (position % 2 === 0 && event.type === EVENT_ID.SCALAR)
        parent.key = getScalarValue(source, event);
    }
    const path = parent ? [...parent.path, parent.key] : [];
    if (event.type === EVENT_ID.ALIAS) continue;
    const start = event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
    if (!offsets.has(path.join('.'))) offsets.set(path.join('.'), start);
    if (event.type !== EVENT_ID.SCALAR) {
      open.push({ path, isMapping: event.type === EVENT_ID.MAPPING, children: 0, key: '' });
    }
  }
  return offsets;
}

function describeProblems(file: string, source: string, issues: readonly z.core.$ZodIssue[]): string {
  const offsets = offsetsByPath(source);
  const lineOf = (path: readonly string[]): number => {
    const offset = offsets.get(path.join('.'));
    if (offset !== undefined) return source.slice(0, Math.max(offset, 0)).split('\n').length;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };
  const describe = (issue: z.core.$ZodIssue): string => {
    const path = issue.path.map(String);
    const line = lineOf(issue.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path);
    const found = typeof issue.input === 'string' ? ` (found "${issue.input.slice(0, 80)}")` : '';
    return `${file}:${line}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${issue.message}${found}.`;
  };
  return issues.slice(0, PROBLEMS_SHOWN).map(describe).join(' ');
}

function plainTypeError(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'is missing; add it';
  const shapes: Record<string, string> = { array: 'a list', string: 'a single value' };
  return `must be ${shapes[issue.expected] ?? 'a group of "key: value" lines'}`;
}

/** These parse options word a schema's errors for someone who edits YAML. */
export const PLAIN_ERRORS = { reportInput: true, error: plainTypeError };

/** Parses YAML against a schema built from `fields.ts`. Errors name the file and the line. */
export function parseYaml<Value>(file: string, typed: string, schema: z.ZodType<Value>): Value {
  const source = withPlainIndentation(typed);
  let document: unknown;
  try {
    const options = { schema: SCALARS_AS_TEXT, maxDepth: MAX_DEPTH, maxAliases: MAX_ALIASES };
    const documents = loadAll(source, options).filter((entry) => entry !== null);
    if (documents.length > 1) throw new Error('it holds several documents, split by "---"');
    document = withoutEmptyValues(documents[0] ?? {});
  } catch (error) {
    const line = error instanceof YAMLException && error.mark ? error.mark.line + 1 : 1;
    const reason = error instanceof YAMLException ? error.reason : messageOf(error);
    const tabs = /^ *\t/m.test(typed)
      ? ' The file is indented with tabs in places; use spaces throughout.'
      : '';
    throw new SetupError(
      `${file}:${line}: cannot be read as YAML: ${reason}. Correct it there or just above.${tabs}`,
    );
  }
  const parsed = schema.safeParse(document, PLAIN_ERRORS);
  if (!parsed.success) throw new SetupError(describeProblems(file, source, parsed.error.issues));
  return parsed.data;
}

export function readYamlFile<Value>(path: string, cure: string, schema: z.ZodType<Value>): Value {
  return parseYaml(path, readTextFile(path, cure, LIMIT_MB), schema);
}
