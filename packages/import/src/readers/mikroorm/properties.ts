import ts from 'typescript';
import type { Subject } from '../../code/findings';
import { annotationOf, type Annotation } from '../typescript/annotations';
import type { Code } from '../typescript/code';
import { Options } from '../typescript/options';
import { chainOf, type SourceClass, type SourceProperty, type Use } from '../typescript/source-classes';
import { entriesOf, is, structure, type Value } from '../typescript/values';
import { initialValues, type Initial } from './initial-values';

type Kind = 'scalar' | 'embedded' | 'manyToOne' | 'oneToOne' | 'oneToMany' | 'manyToMany';

/** A property as MikroORM's metadata has it: one set of options, whichever decorator states them. */
export interface Property {
  name: string;
  subject: Subject;
  declarer: SourceClass;
  uses: Use[];
  /** Left out, MikroORM does not know of it. */
  kind?: Kind;
  options: Options;
  annotation: Annotation;
  initial?: Initial;
}

/** Each decorator's kind of property, the options that its arguments stand for, and those that it implies. */
const DECORATORS = new Map<string, [Kind, string[], Record<string, Value>?]>([
  ['Property', ['scalar', []]],
  ['PrimaryKey', ['scalar', [], { primary: true }]],
  ['SerializedPrimaryKey', ['scalar', [], { persist: false }]],
  ['Enum', ['scalar', ['items'], { enum: true }]],
  ['Formula', ['scalar', ['formula']]],
  ['Embedded', ['embedded', ['entity']]],
  ['ManyToOne', ['manyToOne', ['entity']]],
  ['OneToOne', ['oneToOne', ['entity', 'mappedBy']]],
  ['OneToMany', ['oneToMany', ['entity', 'mappedBy']]],
  ['ManyToMany', ['manyToMany', ['entity', 'mappedBy']]],
]);

export function readProperties(code: Code, declarer: SourceClass): Property[] {
  const initial = initialValues(code.evaluator, declarer);
  return declarer.properties.map((property) => ({
    ...property,
    ...optionsOf(code, property),
    declarer,
    annotation: annotationOf(code.evaluator, property),
    initial: initial.get(property.name),
  }));
}

function optionsOf(code: Code, property: SourceProperty): Pick<Property, 'kind' | 'options'> {
  // Each replaces what those below it said.
  const use = property.uses.findLast(({ name }) => DECORATORS.has(name));
  const [kind, positions = [], implied = {}] = DECORATORS.get(use?.name ?? '') ?? [];
  const stated = (use?.args ?? []).flatMap((argument, at): [string, Value][] => {
    if (argument === undefined) return [];
    return is(argument, 'object') ? entriesOf(argument) : [[positions[at] ?? '...', argument]];
  });
  const node = property.declaration?.node;
  if (node && ts.isMethodDeclaration(node)) stated.push(['persist', false]);
  const all = structure([...Object.entries(implied), ...stated]);
  return { kind, options: new Options(code, use?.subject ?? property.subject, all) };
}

/** The properties of a class and its bases, by name. Of two that MikroORM knows, the subclass's holds. */
export function allProperties(
  propertiesOf: (source: SourceClass) => Property[],
  source: SourceClass,
): Map<string, Property> {
  const found = new Map<string, Property>();
  for (const property of chainOf(source).flatMap(propertiesOf))
    if (property.kind ?? !found.has(property.name)) found.set(property.name, property);
  return found;
}

/** What its columns are named after: for a backing property, its accessor. */
export function storedName({ name, options }: Property): string {
  const accessor = options.raw('accessor');
  return typeof accessor === 'string' && !accessor.startsWith('_') ? accessor : name;
}

/** The column names that the options state, under any of their keys. */
export function statedNames({ options, name }: Property, ...keys: string[]): string[] {
  for (const key of keys.flatMap((each) => [`${each}s`, each])) {
    const names = [options.get(key)].flat().filter((each) => typeof each === 'string');
    if (names.length > 0 && (key !== 'name' || names[0] !== name)) return names;
  }
  return [];
}

export function isStored({ kind, options }: Property): boolean {
  return (
    kind !== undefined &&
    options.flag('persist') !== false &&
    (options.raw('formula') ?? options.raw('through')) === undefined
  );
}

/** Whether it is the end of a relation that holds the key, or names the pivot table. */
export function isOwner({ kind, options }: Property): boolean {
  if (kind !== 'oneToOne' && kind !== 'manyToMany') return kind === 'manyToOne';
  const isOtherEnd = options.raw('mappedBy') !== undefined;
  return (
    options.flag('owner') === true ||
    !isOtherEnd ||
    (kind === 'oneToOne' && options.raw('inversedBy') !== undefined)
  );
}
