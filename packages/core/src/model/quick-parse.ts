import * as z from 'zod';
import { $ZodCheckRegex } from 'zod/v4/core';

// zod runs every property's schema, present or not, and `z.compile` needs `new Function`, which the page forbids.

type Parser = (value: unknown) => unknown;
type Plain = Record<string, unknown>;

const INVALID: typeof z.INVALID = z.INVALID;
const parsers = new WeakMap<z.core.$ZodType, Parser>();

/**
 * The same schema, several times quicker on valid data. It only ever takes a short cut to what zod would give: a value
 * that it has any doubt about, and a kind of schema that it does not know, go to zod.
 */
export function withQuickParse<Schema extends z.ZodType>(schema: Schema): Schema {
  let parse: Parser | undefined;
  return z.withParser(schema, (value) => (parse ??= parserOf(schema))(value) as z.output<Schema>);
}

function parserOf(schema: z.core.$ZodType): Parser {
  let parser = parsers.get(schema);
  if (!parser) parsers.set(schema, (parser = shortCut(schema) ?? throughZod(schema)));
  return parser;
}

function throughZod(schema: z.core.$ZodType): Parser {
  return (value) => {
    const result = z.safeParse(schema, value);
    return result.success ? result.data : INVALID;
  };
}

function shortCut(schema: z.core.$ZodType): Parser | undefined {
  const { checks = [] } = schema._zod.def;
  if (schema instanceof z.ZodString) return stringParser(checks);
  if (checks.length > 0) return undefined;
  if (schema instanceof z.ZodBoolean) return (value) => (typeof value === 'boolean' ? value : INVALID);
  if (schema instanceof z.ZodLiteral || schema instanceof z.ZodEnum) {
    const values: ReadonlySet<unknown> = schema._zod.values;
    return (value) => (values.has(value) ? value : INVALID);
  }
  if (isLeftOutFreely(schema)) {
    const parse = parserOf(schema.unwrap());
    return (value) => (value === undefined ? value : parse(value));
  }
  if (schema instanceof z.ZodArray) return arrayParser(parserOf(schema.element));
  if (schema instanceof z.ZodDiscriminatedUnion) return unionParser(schema.def.discriminator, schema.options);
  return schema instanceof z.ZodObject ? objectParser(schema.shape) : undefined;
}

/** Optional, with no default under it. */
function isLeftOutFreely(schema: z.core.$ZodType): schema is z.ZodOptional {
  return schema instanceof z.ZodOptional && schema._zod.optin === 'optional';
}

function stringParser(checks: readonly z.core.$ZodCheck<never>[]): Parser | undefined {
  const [check, ...more] = checks;
  if (!check) return (value) => (typeof value === 'string' ? value : INVALID);
  if (more.length > 0 || !(check instanceof $ZodCheckRegex)) return undefined;
  const { pattern } = check._zod.def;
  return (value) => (typeof value === 'string' && value.search(pattern) >= 0 ? value : INVALID);
}

function arrayParser(parse: Parser): Parser {
  return (value) => {
    if (!Array.isArray(value)) return INVALID;
    const items: unknown[] = [];
    for (const item of value) items.push(parse(item));
    return items.includes(INVALID) ? INVALID : items;
  };
}

function unionParser(key: string, options: readonly z.core.$ZodType[]): Parser {
  const byKind = new Map<unknown, Parser>();
  for (const option of options)
    for (const kind of option._zod.propValues?.[key] ?? []) byKind.set(kind, parserOf(option));
  return (value) => (isPlain(value) && byKind.get(value[key])?.(value)) || INVALID;
}

/** Its result has the keys in the schema's order. */
function objectParser(shape: z.core.$ZodShape): Parser {
  const properties = Object.entries(shape).map(([key, schema]) => ({
    key,
    optional: isLeftOutFreely(schema),
    parse: parserOf(schema),
  }));
  const lastRequired = properties.findLastIndex(({ optional }) => !optional);
  return (value) => {
    if (!isPlain(value)) return INVALID;
    const result: Plain = {};
    let unread = Object.keys(value).length;
    for (let at = 0; unread > 0 || at <= lastRequired; at++) {
      const property = properties[at];
      if (!property) return INVALID;
      if (Object.hasOwn(value, property.key)) {
        if ((result[property.key] = property.parse(value[property.key])) === INVALID) return INVALID;
        unread--;
      } else if (!property.optional) return INVALID;
    }
    return result;
  };
}

function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
