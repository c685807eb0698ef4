import type { ColumnPath, Diagram, Entity, ForeignKey, Member, Relation } from '@entiform/core';
import { entityById, hierarchyRootOf, superclassesOf } from '@entiform/editing';
import { partitionLinks, type Link, type LinkEnd } from './box';
import { linkingMembers } from './linking-members';
import { CARDINALITY_LABELS, STRATEGY_LABELS } from './model-labels';
import { reuser } from './reuse';

const reuse = reuser<Link>();

export function entityLinks(diagram: Diagram): Link[] {
  const keyLinks = (holder: Entity, { constraints }: Entity): Link[] =>
    constraints.flatMap((key) =>
      key.kind === 'foreignKey' ? (foreignKeyLink(diagram, holder, key) ?? []) : [],
    );
  const own: Link[] = [];
  for (const entity of diagram.entities) {
    if (entity.partitionOf) continue;
    if (entity.extends ?? entity.inherits) own.push(...inheritanceLinks(diagram, entity));
    for (const member of linkingMembers(entity)) {
      const link = memberLink(diagram, entity, member);
      if (link) own.push(link);
    }
    if (entity.constraints.length > 0) own.push(...keyLinks(entity, entity));
  }
  const ofPartitions = diagram.entities.flatMap((entity) => {
    const parent = entityById(diagram, entity.partitionOf?.parent);
    return parent ? keyLinks(parent, entity) : [];
  });
  return [...own, ...partitionLinks(ofPartitions)];
}

function memberOf(path: ColumnPath | undefined): string | undefined {
  return path?.split('/')[0];
}

function membersOf(paths: ColumnPath[]): string[] {
  return paths.flatMap((path) => memberOf(path) ?? []);
}

function allMembers(diagram: Diagram, entity: Entity): Member[] {
  return entity.extends
    ? [...superclassesOf(diagram, entity).toReversed(), entity].flatMap(({ members }) => members)
    : entity.members;
}

function idRows(diagram: Diagram, entity: Entity): string[] {
  return allMembers(diagram, entity).flatMap((member) =>
    'primary' in member && member.primary ? member.id : [],
  );
}

function anyNullable(diagram: Diagram, entity: Entity, paths: ColumnPath[]): boolean {
  const ids = paths.map(memberOf);
  return allMembers(diagram, entity).some(
    (member) => ids.includes(member.id) && 'nullable' in member && member.nullable,
  );
}

function inheritanceLinks(diagram: Diagram, child: Entity): Link[] {
  const link = (parent: Entity, verb: string, label: string | undefined, dashed: boolean): Link => ({
    id: `${child.id}:${verb}:${parent.id}`,
    element: child.id,
    from: { box: child.id, end: 'plain' },
    to: { box: parent.id, end: 'triangle' },
    description: `${child.name} ${verb} ${parent.name}${label ? `: ${label}` : ''}`,
    label,
    dashed,
  });
  const links = (child.inherits ?? [])
    .flatMap((id) => entityById(diagram, id) ?? [])
    .map((table) => link(table, 'inherits', 'INHERITS', true));
  const parent = entityById(diagram, child.extends);
  if (!parent) return links;
  const strategy =
    STRATEGY_LABELS[hierarchyRootOf(diagram, parent).inheritance ?? 'singleTable'].toLowerCase();
  return [
    ...links,
    link(parent, 'extends', parent.kind === 'entity' ? strategy : undefined, parent.kind !== 'entity'),
  ];
}

function memberLink(diagram: Diagram, owner: Entity, member: Member): Link | undefined {
  if (member.kind === 'relation') {
    const target = entityById(diagram, member.target);
    const ends = target && [
      owner,
      target,
      ...superclassesOf(diagram, owner),
      ...superclassesOf(diagram, target),
    ];
    return ends && reuse(member, ends, () => relationLink(diagram, owner, member, target));
  }
  const held =
    member.kind === 'collection' ? member.element : member.kind === 'embedded' ? member : member.type;
  if (held.kind === 'builtin' || held.kind === 'custom') return undefined;
  const isEnum = held.kind === 'enum';
  const target = isEnum
    ? diagram.enums.find(({ id }) => id === held.enum)
    : entityById(diagram, held.embeddable);
  return (
    target && {
      id: member.id,
      element: member.id,
      from: { box: owner.id, row: member.id, end: isEnum ? 'plain' : 'diamond' },
      to: { box: target.id, end: 'plain' },
      description: `${owner.name}.${member.name}: ${isEnum ? 'one of' : 'embeds'} ${target.name}`,
      dashed: isEnum,
    }
  );
}

function relationLink(diagram: Diagram, owner: Entity, relation: Relation, target: Entity): Link {
  const { cardinality, joinColumns = [], joinTable } = relation;
  const keyOnTarget = cardinality === 'oneToMany' || (cardinality === 'oneToOne' && relation.keyOnTarget);
  const fields = joinColumns.flatMap(({ field }) => field ?? []);
  const optional =
    fields.length > 0 ? anyNullable(diagram, keyOnTarget ? target : owner, fields) : relation.nullable;
  const referenced: LinkEnd =
    cardinality === 'manyToMany' ? 'many' : optional || joinTable ? 'zeroOrOne' : 'one';
  const referring: LinkEnd = cardinality === 'oneToOne' ? 'zeroOrOne' : 'many';
  const named = keyOnTarget ? [] : membersOf(joinColumns.flatMap(({ references }) => references ?? []));
  const targetRows = named.length > 0 ? named : idRows(diagram, target);
  return {
    id: relation.id,
    element: relation.id,
    from: {
      box: owner.id,
      row: relation.id,
      rows: keyOnTarget ? [] : membersOf(fields),
      end: keyOnTarget ? referenced : referring,
    },
    to: {
      box: target.id,
      row: relation.inverse ? `inverse:${relation.id}` : targetRows[0],
      rows: keyOnTarget ? membersOf(fields) : targetRows,
      end: keyOnTarget ? referring : referenced,
    },
    description: `${owner.name}.${relation.name}: ${CARDINALITY_LABELS[cardinality].toLowerCase()} to ${target.name}`,
    dashed: relation.noConstraint,
  };
}

function foreignKeyLink(diagram: Diagram, owner: Entity, key: ForeignKey): Link | undefined {
  const target = entityById(diagram, key.target);
  return (
    target && {
      id: key.id,
      element: key.id,
      from: { box: owner.id, row: memberOf(key.columns[0]), rows: membersOf(key.columns), end: 'many' },
      to: {
        box: target.id,
        row: memberOf(key.references?.[0]) ?? idRows(diagram, target)[0],
        rows: membersOf(key.references ?? idRows(diagram, target)),
        end: anyNullable(diagram, owner, key.columns) ? 'zeroOrOne' : 'one',
      },
      description: `${owner.name}: foreign key to ${target.name}`,
    }
  );
}
