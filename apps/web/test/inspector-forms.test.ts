import { diagramSchema, type Located } from '@entiform/core';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { erased, type AnyForm, type Shape } from '../src/features/inspector/form';
import { formFor } from '../src/features/inspector/forms';
import { DIAGRAM } from '../src/features/inspector/forms/diagram';
import { FIELD } from '../src/features/inspector/forms/field';

/** The only properties that may lack a control of their own, by where they are edited. */
const ELSEWHERE: Record<string, RegExp> = {
  kind: /\(\w+\)\.kind$/,
  'the text of the type': /\((builtin|enum|custom|embeddable)\)\.(name|enum|sql|embeddable|array)$/,
  'the canvas and the outline': /^diagram\.(entities|enums|notes|groups|areas)$/,
  'the canvas': /^diagram(\.areas)?\.(layout|display)$/,
  'the sandbox panel': /\.testData$/,
  Problems: /^diagram\.silenced$/,
  'the file format': /^diagram\.formatVersion$/,
};

function variantsOf(schema: z.ZodType): z.ZodObject[] {
  return (schema instanceof z.ZodUnion ? schema.options : [schema]) as z.ZodObject[];
}

function kindOf(schema: z.ZodObject): string | undefined {
  return schema.shape.kind instanceof z.ZodLiteral ? String(schema.shape.kind.value) : undefined;
}

function formGaps(schema: z.ZodObject, form: AnyForm | undefined, path: string): string[] {
  return Object.entries<z.ZodType>(schema.shape).flatMap(([key, property]) => {
    if (key === 'id') return [];
    const control = form?.[key];
    if (!control || (!control.Input && control.shape.kind !== 'elsewhere'))
      return [`${path}.${key} has no control`];
    return shapeGaps(property, control.shape, `${path}.${key}`);
  });
}

function elementGaps(schema: z.ZodType, path: string): string[] {
  const list = path.split('.').at(-1);
  return variantsOf((schema as z.ZodArray).element as z.ZodType).flatMap((variant) => {
    const kind = kindOf(variant);
    return formGaps(
      variant,
      formFor({ list, element: { kind } } as Located),
      kind ? `${path}(${kind})` : path,
    );
  });
}

function shapeGaps(property: z.ZodType, shape: Shape, path: string): string[] {
  const optional = property instanceof z.ZodOptional;
  const schema = (optional ? property.unwrap() : property) as z.ZodType;
  const removable =
    'required' in shape && !shape.required && !optional ? [`${path} can be emptied, but is required`] : [];
  switch (shape.kind) {
    case 'elsewhere':
      if (!ELSEWHERE[shape.where]?.test(path)) return [`${path} is not edited in ${shape.where}`];
      return shape.where === 'the canvas and the outline' ? elementGaps(schema, path) : [];
    case 'elements':
      return elementGaps(schema, path);
    case 'object':
      return formGaps(schema as z.ZodObject, shape.form, path);
    case 'variants':
      return variantsOf(schema).flatMap((variant) =>
        formGaps(variant, shape.forms[kindOf(variant) ?? ''], `${path}(${kindOf(variant)})`),
      );
    case 'list':
      return [...removable, ...shapeGaps((schema as z.ZodArray).element as z.ZodType, shape.item, path)];
    case 'value': {
      if (schema instanceof z.ZodObject || schema instanceof z.ZodUnion)
        return [`${path} is more than one value`];
      const unoffered =
        schema instanceof z.ZodEnum
          ? schema.options.filter((option) => !shape.options?.includes(String(option)))
          : [];
      return [...removable, ...unoffered.map((option) => `${path} does not offer ${option}`)];
    }
  }
}

describe('the inspector', () => {
  it('has a control for every property of the model, with every choice', () => {
    expect(formGaps(diagramSchema, erased(DIAGRAM), 'diagram')).toEqual([]);
  });

  it('is found wanting when the model gains a property or a choice', () => {
    const grown = z.strictObject({
      masked: z.boolean().optional(),
      role: z.enum(['version', 'tenant']).optional(),
      validation: z.strictObject({ url: z.boolean().optional() }).optional(),
      collation: z.string(),
    });
    expect(formGaps(grown, erased(FIELD), 'field')).toEqual([
      'field.masked has no control',
      'field.role does not offer tenant',
      'field.validation.url has no control',
      'field.collation can be emptied, but is required',
    ]);
  });
});
