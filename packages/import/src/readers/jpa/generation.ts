import { DEFAULT_SCHEMA, typeFamily, type Field, type Generation } from '@entiform/core';
import { stableId } from '../../reading/stable-id';
import type { Annotation } from './annotations';
import { schemaOf } from './classes';
import {
  ancestry,
  physical,
  statedName,
  tableName,
  type Attribute,
  type Mapped,
  type Project,
} from './project';

export const GENERATORS = ['SequenceGenerator', 'TableGenerator', 'GenericGenerator'];

/** JPA's default `allocationSize`, which is the sequence's increment. */
const ALLOCATION = 50;

/** `viewer` is the entity whose generators apply. */
export function readGeneration(
  viewer: Mapped,
  { annotations, subject }: Attribute,
  field: Field,
): Generation | undefined {
  const { project } = viewer;
  const family = typeFamily(field.type);
  const generated = annotations.get('GeneratedValue');
  if (!generated && !annotations.has('UuidGenerator')) return undefined;
  const name = generated?.text('generator');
  const near = [annotations, ...ancestry(viewer).map((each) => each.annotations)].flatMap((each) =>
    GENERATORS.flatMap((kind) => each.all(kind)),
  );
  const generator = [...near, ...(name === undefined ? [] : project.generators)].find(
    (each) => each.text('name') === name,
  );
  const generic =
    generator?.syntax.name === 'GenericGenerator'
      ? (generator.type('type')?.name ?? generator.text('strategy') ?? '')
      : undefined;
  if (generic === 'foreign') return undefined;
  if (family === 'uuid') return { kind: 'uuid' };
  if (family !== 'integer') {
    project.findings.understood(subject, 'The application generates this id, so the column has no default.');
    return undefined;
  }

  const strategy = generated?.symbol('strategy');
  if (strategy === 'IDENTITY' || generic === 'identity') return { kind: 'identity' };
  if (generator?.syntax.name === 'TableGenerator' || (strategy === 'TABLE' && !generator)) {
    return {
      kind: 'table',
      table: statedName(project, generator, 'table') ?? 'hibernate_sequences',
      key: generator?.text('pkColumnValue'),
    };
  }
  if (generator && generic !== undefined) {
    const parameter = (key: string): Annotation | undefined =>
      generator.nested('parameters').find((each) => each.text('name') === key);
    const sequenceName = (parameter('sequence_name') ?? parameter('sequence'))?.text();
    if (sequenceName)
      return sequence(
        project,
        qualified(project, sequenceName, statedName(project, parameter('schema'), 'value')),
        parameter('initial_value')?.whole(),
        parameter('increment_size')?.whole(),
      );
    project.findings.understood(
      generator.subject,
      'This generator is Java code, so the database generates the id in its place.',
    );
  } else if (generator ?? strategy === 'SEQUENCE') {
    const stated = generator?.text('sequenceName') ?? name;
    const schema = schemaOf(project, generator);
    return sequence(
      project,
      stated === undefined
        ? { schema, name: `${tableName(viewer)}_seq` }
        : qualified(project, stated, schema),
      generator?.whole('initialValue'),
      generator?.whole('allocationSize'),
    );
  }
  return { kind: 'auto' };
}

interface SequenceName {
  schema: string | undefined;
  name: string;
}

/** A sequence's name with a dot is `schema.name` or `catalog.schema.name`, whatever schema is stated beside it. */
function qualified(project: Project, text: string, otherwise: string | undefined): SequenceName {
  const [name = '', schema = otherwise] = (text.match(/"[^"]*"|`[^`]*`|[^.]+/g) ?? [])
    .map((part) => physical(project, part))
    .reverse();
  return { schema: schema === DEFAULT_SCHEMA ? undefined : schema, name };
}

function sequence(
  { diagram }: Project,
  { schema, name }: SequenceName,
  start = 1,
  increment = ALLOCATION,
): Generation {
  const id = stableId('sequence', schema ?? '', name);
  const stated = (value: number): string | undefined => (value === 1 ? undefined : String(value));
  const options = {
    start: stated(start),
    increment: stated(increment),
    min: start < 1 ? String(start) : undefined,
  };
  if (!diagram.sequences.some((each) => each.id === id))
    diagram.sequences.push({ id, name, schema, options });
  return { kind: 'sequence', sequence: id };
}
