import { diagramSchema } from '@entiform/core';
import * as z from 'zod';

// How each part of a diagram is stored is read off the model's schemas, so a new property or list needs no code here.

/** An object whose keys are stored, and so merge, one by one. A record has no `keys`: it takes any. */
export interface Split {
  keys?: ReadonlyMap<string, Split>;
  /** A record that is there even when two people have each removed some of its keys, and none is left. */
  always?: boolean;
}

/** One kind of element, or the diagram itself. */
export interface Shape extends Split {
  schema: z.ZodObject;
  /** Its lists of elements, and whether each may be left out. */
  lists: ReadonlyMap<string, { optional: boolean }>;
}

const shapesByList = new Map<string, (kind: unknown) => Shape | undefined>();

export const DIAGRAM_SHAPE = shapeOf(diagramSchema.omit({ layout: true }));

export function elementShape(list: string, kind: unknown): Shape | undefined {
  return shapesByList.get(list)?.(kind);
}

function shapeOf(schema: z.ZodObject): Shape {
  const lists = new Map<string, { optional: boolean }>();
  for (const [key, property] of propertiesOf(schema)) {
    const variants = elementSchemas(required(property));
    if (!variants) continue;
    lists.set(key, { optional: property instanceof z.ZodOptional });
    const shapes = variants.map(shapeOf);
    const byKind = new Map<unknown, Shape>(shapes.map((shape) => [literalKind(shape.schema), shape]));
    shapesByList.set(key, (kind) => (shapes.length === 1 ? shapes[0] : byKind.get(kind)));
  }
  return { schema, lists, keys: splitKeys(schema) };
}

function elementSchemas(schema: z.core.$ZodType): z.ZodObject[] | undefined {
  if (!(schema instanceof z.ZodArray)) return undefined;
  const variants = schema.element instanceof z.ZodUnion ? schema.element.options : [schema.element];
  const elements = variants.filter(
    (item): item is z.ZodObject => item instanceof z.ZodObject && 'id' in item.shape,
  );
  return elements.length === variants.length ? elements : undefined;
}

function literalKind(schema: z.ZodObject): unknown {
  const kind: unknown = schema.shape.kind;
  return kind instanceof z.ZodLiteral ? kind.value : undefined;
}

function splitKeys(schema: z.ZodObject): Map<string, Split> {
  const keys = new Map<string, Split>();
  for (const [key, property] of propertiesOf(schema)) {
    const inner = required(property);
    if (inner instanceof z.ZodRecord) keys.set(key, { always: inner === property });
    else if (inner instanceof z.ZodObject && (inner === property || !keysBelongTogether(inner))) {
      keys.set(key, { keys: splitKeys(inner) });
    }
  }
  return keys;
}

/** Like a union or an array, `{ entity, column }` means something only as one person wrote it. */
function keysBelongTogether(schema: z.ZodObject): boolean {
  return propertiesOf(schema).filter(([, property]) => !(property instanceof z.ZodOptional)).length > 1;
}

function propertiesOf(schema: z.ZodObject): [string, z.core.$ZodType][] {
  return Object.entries<z.core.$ZodType>(schema.shape);
}

function required(schema: z.core.$ZodType): z.core.$ZodType {
  return schema instanceof z.ZodOptional ? schema.unwrap() : schema;
}
