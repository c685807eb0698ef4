import { MAX_COLUMNS, type Embedded, type Field, type Override } from '@entiform/core';
import { allMembers } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import { columnName, isNullable, readDefault } from './columns';
import { isLoose, type Mapped } from './project';
import { statedNames, type Property } from './properties';
import { targetOf } from './targets';

export const MAX_EMBEDDING = 8;

/** Whether the embedded value is kept in one column. */
export function isJson({ options, annotation }: Property): boolean {
  return options.flag('object') === true || (options.flag('array') ?? annotation.array);
}

export function embeddableOf({ project }: Mapped, property: Property): Mapped | undefined {
  const target = property.kind === 'embedded' && !isJson(property) ? targetOf(project, property) : undefined;
  return typeof target === 'object' ? project.embeddables.get(target) : undefined;
}

export function readEmbedded(mapped: Mapped, property: Property): Embedded | Field | undefined {
  const { project, entity } = mapped;
  const { name, subject, options } = property;
  const common = {
    id: stableId(entity.id, name),
    name,
    nullable: isLoose(mapped) || isNullable(project, property) || undefined,
  };
  if (isJson(property)) {
    const type = builtin('jsonb');
    project.jsonTypes.set(common.id, { parts: property.annotation.parts, path: subject.place.file });
    return {
      kind: 'field',
      ...common,
      column: columnName(project, property),
      type,
      default: readDefault(project, property),
      description: options.text('comment'),
    };
  }
  const embeddable = embeddableOf(mapped, property);
  if (!embeddable) {
    const target = targetOf(project, property);
    return void project.findings.lost(
      subject,
      `${typeof target === 'string' ? target : target.name} is not an embeddable in these files.`,
    );
  }
  if (nestsDeeper(embeddable, MAX_EMBEDDING - 1, new Map()))
    return void project.findings.lost(subject, `Classes are embedded more than ${MAX_EMBEDDING} deep.`);
  const member: Embedded = {
    kind: 'embedded',
    ...common,
    embeddable: embeddable.entity.id,
    prefix: ownPrefix(mapped, property),
  };
  if (entity.kind !== 'embeddable') {
    project.afterMembers.push(() => {
      const overrides: Override[] = [];
      const prefix = member.prefix ?? '';
      nameColumns(embeddable, { theirs: prefix, ours: prefix, path: [] }, overrides);
      member.overrides = overrides.length > 0 ? overrides : undefined;
    });
  }
  return member;
}

/** @param cleared The least room that each class has been found to fit in. */
function nestsDeeper(mapped: Mapped, room: number, cleared: Map<Mapped, number>): boolean {
  if ((cleared.get(mapped) ?? Infinity) <= room) return false;
  const inner = [...mapped.properties.values()].flatMap((each) => embeddableOf(mapped, each) ?? []);
  if (inner.some((each) => room === 0 || nestsDeeper(each, room - 1, cleared))) return true;
  cleared.set(mapped, room);
  return false;
}

function ownPrefix({ project }: Mapped, property: Property): string {
  const prefix = property.options.get('prefix');
  return typeof prefix === 'string' ? prefix : prefix === false ? '' : `${columnName(project, property)}_`;
}

/** A diagram joins the prefixes as they are. MikroORM may drop the outer ones, and changes their letter case. */
function nameColumns(
  mapped: Mapped,
  { theirs, ours, path }: { theirs: string; ours: string; path: string[] },
  overrides: Override[],
): void {
  const { project, entity, properties } = mapped;
  for (const member of allMembers(project.diagram, entity)) {
    const property = properties.get(member.name);
    if (!property || ++project.embeddedSteps > 100 * MAX_COLUMNS) continue;
    const inner = embeddableOf(mapped, property);
    if (inner) {
      const own = ownPrefix(mapped, property);
      const mode = property.options.text('prefixMode');
      const isAbsolute =
        typeof property.options.raw('prefix') === 'string' &&
        (mode ? mode === 'absolute' : project.hasAbsolutePrefixes);
      nameColumns(
        inner,
        { theirs: isAbsolute ? own : theirs + own, ours: ours + own, path: [...path, member.id] },
        overrides,
      );
    } else if (member.kind === 'field') {
      const isStated = statedNames(property, 'fieldName', 'name').length > 0;
      const column = isStated ? theirs + (member.column ?? '') : project.naming.column(theirs + member.name);
      if (column !== ours + (member.column ?? ''))
        overrides.push({ path: [...path, member.id].join('/'), column });
    }
  }
}
