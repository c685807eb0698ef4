import type { Compilation, Diagram, Entity, Enum, Id } from '@entiform/core';
import type { Subject } from '../../code/findings';
import type { PendingJoin } from '../../code/join-columns';
import { stableId } from '../../reading/stable-id';
import { placeAt } from '../../reading/text-file';
import { Annotations, type Annotation, type AnnotationContext } from './annotations';
import type { ClassPath } from './class-path';
import { physicalName } from './naming';
import type { JavaClass, JavaType } from './syntax';

/** All that is known while a set of Java files is read. The diagram's elements are changed in place. */
export interface Project extends AnnotationContext {
  classPath: ClassPath;
  diagram: Diagram;
  /** `javax.persistence` means Hibernate 5 or older. With `jakarta`, the files do not tell the version. */
  isJavax: boolean;
  /** What Hibernate 6 makes of each name that 7 makes otherwise. */
  olderNames: Map<string, string>;
  /** The classes that are in the diagram. */
  mapped: Map<JavaClass, Mapped>;
  /** Copies of embeddables for uses that change their columns' types. */
  variants: Map<string, Mapped>;
  enums: Map<JavaClass, Enum>;
  converters: JavaClass[];
  generators: Annotation[];
  joins: PendingJoin[];
  /** Classes whose members are still to be read. */
  unread: Mapped[];
  afterMembers: (() => void)[];
  afterRelations: (() => void)[];
  afterColumns: ((compilation: Compilation) => void)[];
}

export interface Mapped {
  project: Project;
  source: JavaClass;
  entity: Entity;
  annotations: Annotations;
  /** JPA's entity name, from which default names are made. */
  entityName: string;
  parent?: Mapped;
  /** What the type parameters of the class and its superclasses stand for. */
  bindings: Map<JavaClass, Map<string, JavaType>>;
  /** For a copy of an embeddable: the overrides that made it. */
  overrides: Annotation[];
}

/** A persistent property. */
export interface Attribute {
  name: string;
  type: JavaType;
  annotations: Annotations;
  subject: Subject;
  declarer: JavaClass;
}

export function annotationsOf(project: Project, source: JavaClass): Annotations {
  return Annotations.of(source.annotations, source, project);
}

export function classSubject({ unit, offset, kind, name }: JavaClass): Subject {
  return { place: placeAt(unit.file, offset), label: `${kind} ${name}` };
}

export function memberId({ entity }: Mapped, { name }: Attribute): Id {
  return stableId(entity.id, name);
}

export function physical({ diagram, isJavax, olderNames }: Project, name: string): string {
  const older = physicalName(name, diagram.settings.naming, 6);
  if (isJavax) return older;
  const newer = physicalName(name, diagram.settings.naming, 7);
  if (newer !== older) olderNames.set(newer, older);
  return newer;
}

/** The database's name for what an annotation states under a key, if it does. */
export function statedName(
  project: Project,
  annotation: Annotation | undefined,
  key = 'name',
): string | undefined {
  const name = annotation?.text(key);
  return name === undefined ? undefined : physical(project, name);
}

/** No naming strategy applies to the name of a constraint or index. */
export function constraintName(annotation: Annotation | undefined, key = 'name'): string | undefined {
  const name = annotation?.text(key);
  return name === undefined ? undefined : physicalName(name, 'asTyped');
}

export function ancestry(mapped: Mapped): Mapped[] {
  return mapped.parent ? [mapped, ...ancestry(mapped.parent)] : [mapped];
}

/** The entity whose table holds this one's rows. */
export function tableOwner(mapped: Mapped): Mapped {
  const root = ancestry(mapped).findLast(({ entity }) => entity.kind === 'entity') ?? mapped;
  return (root.entity.inheritance ?? 'singleTable') === 'singleTable' ? root : mapped;
}

export function tableName(mapped: Mapped): string {
  const { entity, entityName, project } = tableOwner(mapped);
  return entity.table ?? physical(project, entityName);
}
