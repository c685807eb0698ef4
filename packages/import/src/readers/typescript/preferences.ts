import { baseType, typeFamily, type Diagram, type Field, type Settings } from '@entiform/core';
import type { Annotation } from './annotations';
import type { Code } from './code';
import { jsonTypeOf } from './json-types';

// How the author writes classes, as far as an export can follow it.

type BigintAs = NonNullable<Field['bigintAs']>;

const isBigint = ({ type, role }: Field): boolean =>
  type.kind !== 'enum' && !type.array && baseType(type)?.name === 'bigint' && role !== 'version';

/** @param form What the ORM is told to load a `bigint` as, which overrules the annotation. */
export function keepValueType(
  { jsonTypes }: Code,
  field: Field,
  { parts, name }: Annotation,
  path: string,
  form = name,
): void {
  if (typeFamily(field.type) === 'json' && !field.type.array) jsonTypes.set(field.id, { parts, path });
  if (form === 'string' || form === 'number' || form === 'bigint') field.bigintAs = form;
}

/** @param own What the ORM makes of a `bigint` by itself. */
export function keepPreferences({ diagram, sources, isOwnExport, jsonTypes }: Code, own: BigintAs): void {
  const { settings } = diagram;
  const enums = new Set(diagram.enums.map(({ name }) => name));
  for (const field of fieldsOf(diagram)) {
    const json = jsonTypes.get(field.id);
    field.jsonType = json && jsonTypeOf(json.parts, json.path, enums);
    // Only now is the type of every foreign key known.
    if (!isBigint(field)) field.bigintAs = undefined;
  }
  const usual = usualBigint(diagram) ?? own;
  for (const field of fieldsOf(diagram).filter(isBigint))
    field.bigintAs = (field.bigintAs ?? own) === usual ? undefined : (field.bigintAs ?? own);
  const suffixed = sources.wanted.filter(({ path }) => /\.entity\.[cm]?ts$/i.test(path));
  const entities = sources.wanted.filter(({ text }) => /Entity\w*\s*[(<]/.test(text));
  Object.assign(settings, {
    bigintAs: usual === own ? undefined : usual,
    entitySuffix: suffixed.length * 2 > entities.length || undefined,
    modules:
      isOwnExport && sources.wanted.some(({ text }) => /from '\.\/[\w.-]+(?<!\.js)';/.test(text))
        ? 'commonjs'
        : undefined,
  } satisfies Partial<Settings>);
}

function fieldsOf({ entities }: Diagram): Field[] {
  return entities.flatMap(({ members }) => members.filter((each) => each.kind === 'field'));
}

/** The form that most have. */
function usualBigint(diagram: Diagram): BigintAs | undefined {
  const forms = fieldsOf(diagram)
    .filter(isBigint)
    .map(({ bigintAs }) => bigintAs);
  return [...new Set(forms)].find((form) => forms.filter((each) => each === form).length * 2 > forms.length);
}
