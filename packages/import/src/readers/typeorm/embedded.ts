import { MAX_COLUMNS, type Embedded, type Entity, type Override } from '@entiform/core';
import { stableId } from '../../reading/stable-id';
import { Options } from '../typescript/options';
import { useOf, type SourceClass, type SourceProperty, type Use } from '../typescript/source-classes';
import { is, unsettled } from '../typescript/values';
import type { Mapped, Project } from './project';

export const MAX_EMBEDDING = 8;

/** The class that a `@Column(() => Class)` embeds, or its name if it is missing, or nothing for any other column. */
export function embeddedClass(
  project: Project,
  { name, args: [first] }: Use,
): SourceClass | string | undefined {
  if (name !== 'Embedded' && (name !== 'Column' || !is(first, 'function'))) return undefined;
  const value = is(first, 'function') ? project.evaluator.call(first, []) : first;
  return project.sources.classOf(value) ?? unsettled(value) ?? 'that it names';
}

function prefixOf(project: Project, { name }: SourceProperty, use: Use): string[] {
  const prefix = Options.of(project, use).get('prefix');
  return prefix === false || prefix === '' ? [] : [typeof prefix === 'string' ? prefix : name];
}

export function readEmbedded(
  mapped: Mapped,
  property: SourceProperty,
  use: Use,
  embeddable: Mapped,
): Embedded {
  const { project, entity, stored } = mapped;
  const member: Embedded = {
    kind: 'embedded',
    id: stableId(entity.id, property.name),
    name: property.name,
    embeddable: embeddable.entity.id,
    prefix: '',
    // TypeORM makes every embedded column of a single-table hierarchy nullable.
    nullable: (stored && useOf(stored.source, 'TableInheritance') && true) ?? undefined,
  };
  // Its prefixing changes letter case too, so each column's name is stated, from the outermost use.
  if (entity.kind !== 'embeddable') {
    project.embeddedNames.push(() => {
      const overrides: Override[] = [];
      nameColumns(embeddable, prefixOf(project, property, use), [], overrides);
      member.overrides = overrides.length > 0 ? overrides : undefined;
    });
  }
  const isKey = ({ members }: Entity): boolean =>
    members.length > 0 && members.every((each) => each.kind === 'field' && each.primary);
  if (isKey(embeddable.entity)) member.primary = true;
  return member;
}

function nameColumns(
  { project, entity, declarers }: Mapped,
  prefixes: string[],
  path: string[],
  overrides: Override[],
): void {
  for (const member of path.length < MAX_EMBEDDING ? entity.members : []) {
    if (overrides.length > MAX_COLUMNS) return;
    const property = declarers
      .flatMap(({ properties }) => properties)
      .find(({ name }) => name === member.name);
    const use = property && useOf(property, 'Column', 'Embedded');
    if (member.kind === 'embedded' && property && use) {
      const inner = [...project.embeddables.values()].find((each) => each.entity.id === member.embeddable);
      if (inner && !path.includes(member.id))
        nameColumns(
          inner,
          [...prefixes, ...prefixOf(project, property, use)],
          [...path, member.id],
          overrides,
        );
    }
    const rename = (own: string | undefined, ...inner: string[]): void => {
      if (own === undefined || prefixes.length === 0) return;
      const column = project.naming.column(member.name, own, prefixes);
      overrides.push({ path: [...path, member.id, ...inner].join('/'), column });
    };
    if (member.kind === 'field') rename(member.column);
    if (member.kind === 'relation')
      project.referenced
        .get(member.id)
        ?.forEach((target, at) => rename(member.joinColumns?.[at]?.name, target));
  }
}
