// The configuration's JSON Schema, for editors, made from the schema that the monitor itself reads with.
import { z } from 'zod';
import { configSchema } from '../../src/run/config/schema';
import { SOURCE_TYPES } from '../../src/sources/registry';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Zod leaves out the default of a field that converts its text, and cannot tell that such a field is needed. */
function complete({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
  const { def } = zodSchema._zod;
  if (def.type === 'default' || def.type === 'prefault') jsonSchema.default = def.defaultValue;
  if (def.type !== 'object') return;
  const needed = Object.entries(def.shape).filter(([, field]) => !z.safeParse(field, undefined).success);
  jsonSchema.required = needed.length > 0 ? needed.map(([key]) => key) : undefined;
}

function converted(schema: z.ZodType): JsonSchema {
  const json = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', override: complete });
  return { ...json, $schema: undefined };
}

/** Every key but `sources`, with the types as they are meant. */
export function generalSchema(): JsonSchema {
  return converted(configSchema.omit({ sources: true }));
}

export function sourceSchemas(): [type: string, schema: JsonSchema][] {
  return Object.entries(SOURCE_TYPES).map(([type, { settings }]) => [type, converted(settings)]);
}

/**
 * The monitor reads every scalar as text, takes a lone value for a list of one and skips a key with no value.
 * An editor's YAML reader does none of that, so the schema allows for it.
 */
function tolerant(strict: JsonSchema, mayBeEmpty: boolean): JsonSchema {
  const schema = { ...strict };
  const types: string[] = [strict.type ?? []].flat();
  if (strict.properties) {
    const entries = Object.entries(strict.properties as Record<string, JsonSchema>);
    schema.properties = Object.fromEntries(
      entries.map(([key, field]) => [key, tolerant(field, !strict.required?.includes(key))]),
    );
  }
  if (typeof strict.additionalProperties === 'object')
    schema.additionalProperties = tolerant(strict.additionalProperties, true);
  if (strict.anyOf) schema.anyOf = strict.anyOf.map((choice) => tolerant(choice, mayBeEmpty));
  if (strict.items) {
    const entry = tolerant(strict.items as JsonSchema, false);
    schema.items = entry;
    types.push(...[entry.type ?? []].flat());
  }
  if (types.includes('string') && !strict.enum) types.push('number');
  if (mayBeEmpty && !strict.enum && types.length > 0) types.push('null');
  return types.length > 1 ? ({ ...schema, type: [...new Set(types)] } as unknown as JsonSchema) : schema;
}

export function configJsonSchema(): object {
  const general = tolerant(generalSchema(), false);
  const types = Object.keys(SOURCE_TYPES);
  const source = {
    type: 'object',
    required: ['type'],
    properties: { type: { description: 'The kind of source.', enum: types } },
    allOf: types.map((type) => ({
      if: { required: ['type'], properties: { type: { const: type } } },
      then: { $ref: `#/definitions/${type}` },
    })),
  };
  const sources = {
    description: 'The sources to read, each under a name of your choice.',
    type: ['object', 'null'],
    additionalProperties: source,
  };
  return {
    ...general,
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'aurora-monitor configuration',
    properties: { ...general.properties, sources },
    definitions: Object.fromEntries(sourceSchemas().map(([type, schema]) => [type, tolerant(schema, false)])),
  };
}
