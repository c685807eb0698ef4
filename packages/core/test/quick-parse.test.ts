import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { diagramSchema, withQuickParse } from '../src';
import { validDiagrams } from './support';

const plainZod = z.strictObject(diagramSchema.shape);
const REMOVE = Symbol();
const ODD_VALUES = [
  REMOVE,
  undefined,
  null,
  '',
  'a b',
  'field',
  0,
  -1,
  1.5,
  NaN,
  true,
  [],
  [null],
  {},
  new Date(0),
];

function places(value, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  for (const key of [...Object.keys(value), Array.isArray(value) ? value.length : 'unknown']) {
    found.push([value, key]);
    places(value[key], found);
  }
  return found;
}

function expectAsZod(quick, slow, value) {
  const [ours, theirs] = [quick.safeParse(value), slow.safeParse(value)];
  expect(ours.error?.issues).toEqual(theirs.error?.issues);
  expect(JSON.stringify(ours.data)).toBe(JSON.stringify(theirs.data));
  return ours.success;
}

test('a diagram with any one value changed, added or removed is parsed as zod parses it, key order too', () => {
  const verdicts = new Set();
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ODD_VALUES)), {
    minLength: 60,
    maxLength: 60,
  });
  const property = fc.property(validDiagrams(), changes, (diagram, list) => {
    expect(expectAsZod(diagramSchema, plainZod, diagram)).toBe(true);
    for (const [at, odd] of list) {
      const copy = structuredClone(diagram);
      const all = places(copy);
      const [holder, key] = all[at % all.length];
      if (odd === REMOVE) Reflect.deleteProperty(holder, key);
      else holder[key] = odd;
      verdicts.add(expectAsZod(diagramSchema, plainZod, copy));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
  expect(verdicts).toEqual(new Set([true, false]));
});

test.each([
  ['a refined object', z.strictObject({ a: z.string() }).refine(({ a }) => a !== 'no'), { a: 'no' }],
  ['a string with two checks', z.string().regex(/n/).min(3), 'no'],
  ['a string with a format', z.email(), 'no'],
  ['a list with a least length', z.array(z.string()).min(1), []],
  ['a default', z.object({ a: z.string().default('x') }), {}],
  ['a default made optional', z.object({ a: z.string().default('x').optional() }), {}],
  ['an object that strips unknown keys', z.object({ a: z.string() }), { b: 1, a: '' }],
  ['an own __proto__', z.strictObject({ a: z.string().optional() }), JSON.parse('{"__proto__":{"a":"x"}}')],
])('%s is left to zod', (_, schema, value) => {
  expectAsZod(withQuickParse(schema), schema, value);
});
