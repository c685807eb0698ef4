import type { Embedded, Entity, Id, Member } from '../diagram';
import { renameColumns } from '../postgres';
import { mapConstraints } from './constraints';
import {
  isStored,
  reportDangling,
  reportError,
  storedName,
  type Context,
  type Frame,
  type Unit,
} from './context';
import { mapElementCollection, mapParentKey, openSecondaryTable } from './dependent-tables';
import { mapDiscriminator } from './discriminator';
import { joinsKey, mapField } from './fields';
import { mapJoinTable } from './join-tables';
import type { EmbeddedProperty, FormulaProperty } from './mapping';
import { mapKeyOnTarget, mapOwnedKey, relationTarget } from './relations';
import { frameRenames } from './slots';
import { sharesTable, topFrame } from './units';

export const MAX_COLUMNS = 1600;
const MAX_EMBEDDINGS = 1000;

/** The embedded members mapped so far for one class, which nesting can multiply. */
interface Budget {
  embeddings: number;
}

/** Maps the members that a class stores: its bases', then its own. */
export function mapMembers(context: Context, unit: Unit): void {
  const { entity, bases } = unit.mapped;
  if (!entity) return;
  if (unit.parent && !sharesTable(unit)) mapParentKey(context, unit, entity, unit.parent);
  const budget = { embeddings: 0 };
  const links: (() => void)[] = [];
  for (const declarer of [...bases, entity]) {
    const frame = topFrame(unit, declarer);
    const secondaries = new Map<Id | undefined, Frame>();
    for (const secondary of isStored(unit) ? (declarer.secondaryTables ?? []) : []) {
      const { inner, link } = openSecondaryTable(context, frame, secondary);
      secondaries.set(secondary.id, inner);
      links.push(link);
    }
    for (const member of declarer.members) {
      const secondary =
        member.kind === 'field' && !member.primary ? secondaries.get(member.secondaryTable) : undefined;
      mapMember(context, secondary ?? frame, member, budget);
    }
    mapConstraints(context, frame);
  }
  mapDiscriminator(context, unit);
  for (const link of links) link();
}

function mapMember(context: Context, frame: Frame, member: Member, budget: Budget): void {
  const common = {
    origin: member.id,
    name: member.name,
    description: member.description,
    declaredBy: frame.declarer,
  };
  switch (member.kind) {
    case 'field':
      return mapField(context, frame, member);
    case 'relation': {
      const target = relationTarget(context, frame, member);
      if (!target) return;
      if (member.joinTable || member.cardinality === 'manyToMany')
        return mapJoinTable(context, frame, member, target);
      const onTarget =
        member.cardinality === 'oneToMany' || (member.cardinality === 'oneToOne' && member.keyOnTarget);
      return (onTarget ? mapKeyOnTarget : mapOwnedKey)(context, frame, member, target);
    }
    case 'embedded':
      return mapEmbedded(context, frame, member, budget);
    case 'collection': {
      const { element } = member;
      const embeddable =
        element.kind === 'embeddable' && findEmbeddable(context, frame, member, element.embeddable, budget);
      if (embeddable === undefined) return;
      const inner = mapElementCollection(context, frame, member);
      if (inner && embeddable) mapEmbeddableMembers(context, inner, embeddable, budget);
      return;
    }
    case 'formula': {
      const { sql, type, nullable = false } = member;
      const property: FormulaProperty = { kind: 'formula', ...common, sql, type, nullable };
      frame.properties.push(property);
      if (frame.unit.mapped.role === 'template') return;
      context.afterColumns.push(() => {
        property.sql = renameColumns(sql, frameRenames(frame));
        const { table } = frame.unit.draft;
        context.expressions.push({
          origin: member.id,
          what: `formula of ${member.name}`,
          sql: property.sql,
          table,
          subqueries: true,
        });
      });
      return;
    }
    case 'transient':
      frame.properties.push({ kind: 'transient', ...common, type: member.type });
  }
}

function mapEmbedded(context: Context, frame: Frame, member: Embedded, budget: Budget): void {
  const embeddable = findEmbeddable(context, frame, member, member.embeddable, budget);
  if (!embeddable) return;
  const primary = joinsKey(context, frame, member);
  const prefix = member.prefix ?? (member.primary ? '' : `${storedName(context, undefined, member.name)}_`);
  const nullable = !primary && (member.nullable ?? false);
  const property: EmbeddedProperty = {
    kind: 'embedded',
    origin: member.id,
    name: member.name,
    description: member.description,
    declaredBy: frame.declarer,
    embeddable: embeddable.entity,
    prefix,
    nullable,
    properties: [],
  };
  frame.properties.push(property);
  const inner: Frame = {
    ...frame,
    properties: property.properties,
    overrides: member.overrides ?? [],
    embedding: { outer: frame, member: member.id, label: member.name, prefix },
    nullable: frame.nullable || nullable,
    primary,
  };
  mapEmbeddableMembers(context, inner, embeddable, budget);
}

interface Embeddable {
  entity: Entity;
  bases: Entity[];
}

function mapEmbeddableMembers(
  context: Context,
  frame: Frame,
  { entity, bases }: Embeddable,
  budget: Budget,
): void {
  for (const declarer of [...bases, entity]) {
    const inner = { ...frame, declarer, within: [...frame.within, entity] };
    for (const member of declarer.members) mapMember(context, inner, member, budget);
    mapConstraints(context, inner);
  }
}

function findEmbeddable(
  context: Context,
  frame: Frame,
  member: Member,
  id: Id,
  budget: Budget,
): Embeddable | undefined {
  const { entity, bases = [] } = context.units.get(id)?.mapped ?? {};
  const subject = `${frame.declarer.name}.${member.name}`;
  const fail = (code: string, why: string): void =>
    reportError(context, code, member.id, `${subject} ${why}.`, {
      label: 'Delete it',
      edits: [{ op: 'remove', id: member.id }],
    });
  if (!entity) reportDangling(context, member.id, subject, 'an embeddable');
  else if (entity.kind !== 'embeddable')
    fail('bad-target', `cannot embed ${entity.name}, which is not an embeddable`);
  else if (frame.within.includes(entity) || frame.unit.mapped.entity === entity)
    fail('embedding-cycle', `would make ${entity.name} contain itself`);
  else if (++budget.embeddings > MAX_EMBEDDINGS || frame.unit.draft.slots.length > MAX_COLUMNS)
    fail('too-large', 'embeds more than a table can hold');
  else return { entity, bases };
  return undefined;
}
