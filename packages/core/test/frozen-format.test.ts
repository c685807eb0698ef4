import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { FORMAT_VERSION, compile, diagramSchema, parseDiagramFile, serializeDiagram } from '../src';

// A file in fixtures/ is never changed: users have files like it. When the model grows, add another.

const folder = new URL('fixtures/', import.meta.url);
const frozen = readdirSync(folder)
  .filter((name) => /^format-.*\.entiform\.json$/.test(name))
  .map((name) => ({ name, text: readFileSync(new URL(name, folder), 'utf8') }));

test.each(frozen)('$name opens whole, and compiles without an error', ({ text }) => {
  const diagram = parseDiagramFile(text);
  expect(diagram).toEqual(JSON.parse(text));
  expect(compile(diagram).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

/** Each property and choice that `schema` has, with a path to it, and whether any of `values` uses it. */
type Vocabulary = Map<z.core.$ZodType, Map<string, { path: string; used: boolean }>>;

function survey(schema: z.core.$ZodType, values: unknown[], path: string, found: Vocabulary): Vocabulary {
  const words = found.get(schema) ?? new Map();
  found.set(schema, words);
  const note = (word: string, used: boolean) =>
    words.set(word, { path: `${path} ${word}`, used: used || words.get(word)?.used });
  if (schema instanceof z.ZodOptional) survey(schema.unwrap(), values, path, found);
  if (schema instanceof z.ZodArray) survey(schema.element, values.flat(), path, found);
  if (schema instanceof z.ZodRecord)
    survey(
      schema.valueType,
      values.flatMap((value) => Object.values(value as object)),
      path,
      found,
    );
  if (schema instanceof z.ZodEnum)
    for (const choice of schema.options) note(String(choice), values.includes(choice));
  if (schema instanceof z.ZodUnion) {
    for (const option of schema.options)
      survey(
        option,
        values.filter((value) => z.safeParse(option, value).success),
        path,
        found,
      );
  }
  if (schema instanceof z.ZodObject) {
    for (const [key, property] of Object.entries(schema.shape)) {
      const present = values
        .map((value) => (value as Record<string, unknown>)[key])
        .filter((value) => value !== undefined);
      note(key, present.length > 0);
      survey(property, present, `${path}.${key}`, found);
    }
  }
  return found;
}

test.each(frozen)('$name is saved in its own format, whatever the diagram says', ({ text }) => {
  for (const formatVersion of [1, FORMAT_VERSION] as const)
    expect(JSON.parse(serializeDiagram({ ...parseDiagramFile(text), formatVersion }))).toEqual(
      JSON.parse(text),
    );
});

test('the frozen files use every format, every property and every choice of the model', () => {
  const files = frozen.map(({ text }) => JSON.parse(text));
  expect(new Set(files.map((file) => file.formatVersion)).size).toBe(FORMAT_VERSION);
  const words = [...survey(diagramSchema, files, '', new Map()).values()].flatMap((each) => [
    ...each.values(),
  ]);
  expect(words.length).toBeGreaterThan(300);
  expect(words.filter(({ used }) => !used).map(({ path }) => path)).toEqual([]);
});
