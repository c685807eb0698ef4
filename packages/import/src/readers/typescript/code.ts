import {
  DEFAULT_SCHEMA,
  type Compilation,
  type Diagram,
  type Entity,
  type EntityKind,
  type Generation,
  type Id,
  type QualifiedName,
} from '@entiform/core';
import { allMembers, unusedName } from '../../code/class-members';
import type { Findings } from '../../code/findings';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import type { TextFile } from '../../reading/text-file';
import type { Annotation } from './annotations';
import type { Evaluator } from './evaluator';
import { chainOf, type SourceClass } from './source-classes';
import type { Sources } from './sources';

/** What is known while either ORM's classes are read. The diagram's elements are changed in place. */
export interface Code {
  findings: Findings;
  sources: Sources;
  evaluator: Evaluator;
  diagram: Diagram;
  /** Whether a schema.sql will supply what the decorators cannot say. */
  hasSql: boolean;
  /** Whether the files are Entiform's own export, whose database was made by its DDL and not by the ORM. */
  isOwnExport: boolean;
  /** The annotation of each JSON field, and its file. */
  jsonTypes: Map<Id, { parts: Annotation['parts']; path: string }>;
  /** These run last, and see all keys and indexes. */
  afterRules: ((compilation: Compilation) => void)[];
  /** Files that counted without being parsed. */
  usedFiles: Set<TextFile>;
}

export function addClass({ diagram, findings }: Code, source: SourceClass, kind: EntityKind): Entity {
  const name = unusedName(diagram.entities, source.name);
  const entity: Entity = {
    kind,
    id: stableId('class', name),
    name,
    members: [],
    constraints: [],
    indexes: [],
  };
  diagram.entities.push(entity);
  findings.understood(source.subject);
  findings.source(entity.id, source.subject);
  return entity;
}

/** The ORMs refuse an entity with no id, so one that shows none has it in a superclass that is missing. */
export function supplyMissingId({ diagram, findings }: Code, source: SourceClass, entity: Entity): void {
  if (entity.kind !== 'entity' || !chainOf(source)[0]?.lacksBase) return;
  const members = allMembers(diagram, entity);
  if (members.some((member) => member.name === 'id' || ('primary' in member && member.primary))) return;
  entity.members.unshift({
    kind: 'field',
    id: stableId(entity.id, 'id'),
    name: 'id',
    column: 'id',
    type: builtin('integer'),
    primary: true,
    generation: { kind: 'serial' },
  });
  findings.inexact(
    source.subject,
    'Its id must be in the missing superclass, and is taken to be a generated integer.',
  );
}

/** Puts the sequence that a default names into the diagram. */
export function useSequence({ diagram: { sequences } }: Code, { schema, name }: QualifiedName): Generation {
  const id = stableId('sequence', schema, name);
  if (!sequences.some((each) => each.id === id))
    sequences.push({ id, name, schema: schema === DEFAULT_SCHEMA ? undefined : schema });
  return { kind: 'sequence', sequence: id };
}
