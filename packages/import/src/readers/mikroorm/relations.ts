import { entityColumns, type Member, type Relation, type RelationEnd } from '@entiform/core';
import { membersAt, pathAt } from '../../code/class-members';
import { some } from '../../code/compact';
import { stableId } from '../../reading/stable-id';
import { propertyPaths } from '../typescript/property-paths';
import { entriesOf, is, listOf, type Value } from '../typescript/values';
import { cascadesOf, hasConstraint, isKeyNullable, keyOptions, wordOf } from './foreign-keys';
import { entityAt, isToOne, joinTo, readKeyField, renameBeside, soleColumn, twinsOf } from './key-columns';
import { addPivot } from './pivots';
import type { Mapped } from './project';
import { isOwner, isStored, type Property } from './properties';
import { SEVERAL } from './targets';

function endOf({ project }: Mapped, property: Property, target: Mapped): RelationEnd {
  const { name, options, annotation } = property;
  const isRef =
    options.flag('ref') ?? annotation.wrappers.some((each) => /^(?:Ref|Reference|EntityRef)$/.test(each));
  const end: RelationEnd = {
    name,
    cascade: options.raw('cascade') === undefined ? undefined : some(cascadesOf(property)),
    orphanRemoval: options.flag('orphanRemoval') || undefined,
    fetch: options.flag('eager') ? 'eager' : isRef ? 'lazy' : undefined,
  };
  const order = (value: Value, prefix: string, depth: number): [string, Value][] =>
    listOf(value)
      .flatMap(entriesOf)
      .flatMap(([key, item]) =>
        is(item, 'object') && depth < 4 ? order(item, `${prefix}${key}.`, depth + 1) : [[prefix + key, item]],
      );
  const stated = order(options.raw('orderBy'), '', 0);
  if (stated.length === 0) return end;
  const orderBy: NonNullable<RelationEnd['orderBy']> = (end.orderBy = []);
  project.afterColumns.push((compilation) => {
    for (const [dotted, direction] of stated) {
      const path = pathAt(project.diagram, target.entity, dotted);
      const column = entityColumns(compilation, target.entity.id).find((each) =>
        `${each.path}/`.startsWith(`${path ?? ''}/`),
      )?.path;
      if (column === undefined)
        project.findings.passedOver(
          property.subject,
          `Its order by ${dotted} is by no column of ${target.entity.name}.`,
        );
      else
        orderBy.push({
          column,
          descending: direction === -1 || wordOf(direction)?.startsWith('desc') || undefined,
        });
    }
  });
  return end;
}

/** Gives the members that the property makes. An inverse end makes none: it becomes part of its owner's relation. */
export function readRelation(mapped: Mapped, property: Property): Member[] {
  const { project, entity } = mapped;
  const { name, subject, options, kind = 'manyToOne' } = property;
  const target = entityAt(project, property);
  const twins = isToOne(property) ? twinsOf(mapped, property) : [];
  const storing = isStored(property)
    ? property
    : twins.find((each) => isStored(each) && each.kind !== 'scalar');
  const hasField = twins.some((each) => each.kind === 'scalar' || each.options.flag('mapToPk'));
  if (typeof target === 'string') return withoutTarget(mapped, property, target, hasField);
  if (kind === 'scalar' || kind === 'embedded') return [];
  if (!isOwner(property)) {
    project.afterMembers.push(() => addInverse(mapped, property, target));
    return [];
  }
  const isComposite = isToOne(property) && soleColumn(project, property) === undefined;
  if (!storing && !hasField && !(isComposite && options.raw('formula') === undefined)) {
    project.findings.passedOver(subject, 'It is worked out when rows are loaded, and stores nothing.');
    return [];
  }
  const holdsKey = options.flag('mapToPk') === true && !isComposite;
  // Another property is the relation, and this one its column.
  if (holdsKey && twins.some((each) => each.kind !== 'scalar' && !each.options.flag('mapToPk')))
    return [readKeyField(mapped, property, storing ?? property)];
  const relation: Relation = {
    kind: 'relation',
    id: stableId(entity.id, name),
    ...endOf(mapped, property, target),
    cardinality: kind,
    target: target.entity.id,
  };
  if (kind === 'manyToMany') return addPivot(mapped, property, relation, target);

  const keyed = storing ?? property;
  relation.nullable = isKeyNullable(mapped, keyed) || undefined;
  relation.primary = (keyed.options.flag('primary') && !mapped.parent) || undefined;
  if (storing && hasConstraint(project, storing)) relation.foreignKey = keyOptions(mapped, storing, target);
  else relation.noConstraint = true;

  const isBare = holdsKey && kind === 'manyToOne' && !hasField && !hasInverse(property, target);
  const saysMore =
    !isComposite && ['default', 'defaultRaw', 'comment'].some((key) => options.raw(key) !== undefined);
  const own = isBare || (saysMore && !hasField) ? readKeyField(mapped, property, keyed) : undefined;
  if (own && !isBare) renameBeside(mapped, own);
  if (isBare) relation.id = stableId(entity.id, name, '$key');
  project.keys.set(relation.id, { relation, property: keyed, holder: entity, isBare });
  joinTo(mapped, keyed, relation, target);
  return own ? [own, relation] : [relation];
}

function hasInverse({ name }: Property, { properties }: Mapped): boolean {
  return [...properties.values()].some(
    (each) => !isOwner(each) && propertyPaths(each.options.raw('mappedBy'))[0] === name,
  );
}

function withoutTarget(mapped: Mapped, property: Property, target: string, hasField: boolean): Member[] {
  const { project } = mapped;
  const { subject } = property;
  if (target === SEVERAL) {
    project.findings.lost(subject, "It is polymorphic, so its columns are left out. Import the table's SQL.");
    return [];
  }
  const missing = `${target} is not an entity in these files`;
  if (!isToOne(property) || !isStored(property)) {
    project.findings.lost(subject, `${missing}.`);
    return [];
  }
  const field = readKeyField(mapped, property, property);
  const guess = project.untyped.has(field) ? ', taken to be an integer' : '';
  project.findings.inexact(
    subject,
    `${missing}, so ${field.column ?? field.name} is a plain column${guess}.`,
  );
  return hasField ? [] : [field];
}

function addInverse(mapped: Mapped, property: Property, target: Mapped): void {
  const { findings, diagram } = mapped.project;
  const [name = ''] = propertyPaths(property.options.raw('mappedBy'));
  const named = membersAt(diagram, target.entity, name).at(-1);
  const stated = target.properties.get(name);
  // It may name the column of a relation, and not the relation.
  const twin =
    named?.kind === 'field' && stated
      ? twinsOf(target, stated).find(({ kind }) => kind !== 'scalar')
      : undefined;
  const owner = twin ? membersAt(diagram, target.entity, twin.name).at(-1) : named;
  if (owner?.kind !== 'relation')
    findings.passedOver(
      property.subject,
      `No relation of ${target.entity.name} holds the key for it, so it stores nothing.`,
    );
  else if (!owner.inverse) owner.inverse = endOf(mapped, property, target);
  else if (owner.inverse.name !== property.name)
    findings.passedOver(
      property.subject,
      `${target.entity.name}.${owner.name} has ${owner.inverse.name} as its other end already, and this one stores nothing.`,
    );
}
