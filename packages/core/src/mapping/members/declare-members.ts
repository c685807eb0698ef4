import type { Embedded, Entity, Id, Member, SecondaryTable } from '../../diagram';
import { MAX_COLUMNS } from '../../postgres';
import { isStored, scopeOf, sharesTable, type ClassDraft, type MemberScope } from '../draft/drafts';
import { reportDangling, reportError } from '../draft/report';
import type { WithOwnMembers, WithTables } from '../draft/stages';
import { storedName } from '../draft/stored-names';
import type { EmbeddedProperty, FormulaProperty } from '../mapping';
import {
  linkSecondaryTable,
  mapElementCollection,
  mapParentKey,
  openSecondaryTable,
} from './dependent-tables';
import { mapDiscriminator } from './discriminator';
import { joinsKey, mapField } from './fields';
import { mapJoinTable } from './join-tables';
import { mapOwnedKey, relationTarget } from './relations';

const MAX_EMBEDDINGS = 1000;

/** The embedded members mapped so far for one class, which nesting can multiply. */
interface Budget {
  embeddings: number;
}

/** Gives each class a property, and its table a place for the columns, of every member that it stores. */
export function declareMembers(before: WithTables): WithOwnMembers {
  const implied = { sequences: [], rawStatements: [] };
  const context: WithOwnMembers = { ...before, enumUses: new Map(), declarations: [], implied, waiting: [] };
  for (const cls of context.classes.values()) mapMembers(context, cls);
  return context;
}

/** Its bases' members come first. */
function mapMembers(context: WithOwnMembers, cls: ClassDraft): void {
  const { entity, bases } = cls.mapped;
  if (!entity) return;
  if (cls.parent && !sharesTable(cls)) mapParentKey(context, cls, entity, cls.parent);
  const budget = { embeddings: 0 };
  const opened: [MemberScope, SecondaryTable, MemberScope][] = [];
  for (const declarer of [...bases, entity]) {
    const scope = scopeOf(cls, declarer);
    const secondaries = new Map<Id | undefined, MemberScope>();
    for (const secondary of isStored(cls) ? (declarer.secondaryTables ?? []) : []) {
      const inner = openSecondaryTable(context, scope, secondary);
      secondaries.set(secondary.id, { ...inner, overrides: scope.overrides });
      opened.push([scope, secondary, inner]);
    }
    for (const member of declarer.members) {
      const secondary =
        member.kind === 'field' && !member.primary ? secondaries.get(member.secondaryTable) : undefined;
      mapMember(context, secondary ?? scope, member, budget);
    }
    listConstraints(context, scope);
  }
  mapDiscriminator(context, cls);
  for (const each of opened) linkSecondaryTable(context, ...each);
}

function listConstraints(context: WithOwnMembers, scope: MemberScope): void {
  const { cls, declarer } = scope;
  if (cls.mapped.role !== 'template' && declarer.constraints.length + declarer.indexes.length > 0)
    context.waiting.push({ kind: 'constraints', scope });
}

function mapMember(context: WithOwnMembers, scope: MemberScope, member: Member, budget: Budget): void {
  const common = {
    origin: member.id,
    name: member.name,
    description: member.description,
    declaredBy: scope.declarer,
  };
  switch (member.kind) {
    case 'field':
      return mapField(context, scope, member);
    case 'relation': {
      const target = relationTarget(context, scope, member);
      if (!target) return;
      if (member.joinTable || member.cardinality === 'manyToMany')
        return mapJoinTable(context, scope, member, target);
      const onTarget =
        member.cardinality === 'oneToMany' || (member.cardinality === 'oneToOne' && member.keyOnTarget);
      if (!onTarget) return mapOwnedKey(context, scope, member, target);
      if (isStored(scope.cls))
        context.waiting.push({
          kind: 'keyOnTarget',
          scope,
          relation: member,
          target,
          at: scope.properties.length,
        });
      return;
    }
    case 'embedded':
      return mapEmbedded(context, scope, member, budget);
    case 'collection': {
      const { element } = member;
      const embeddable =
        element.kind === 'embeddable' && findEmbeddable(context, scope, member, element.embeddable, budget);
      if (embeddable === undefined) return;
      const inner = mapElementCollection(context, scope, member);
      if (inner && embeddable) mapEmbeddableMembers(context, inner, embeddable, budget);
      return;
    }
    case 'formula': {
      const { sql, type, nullable = false } = member;
      const property: FormulaProperty = { kind: 'formula', ...common, sql, type, nullable };
      scope.properties.push(property);
      if (scope.cls.mapped.role !== 'template')
        context.declarations.push({ kind: 'formula', scope, property });
      return;
    }
    case 'transient':
      scope.properties.push({ kind: 'transient', ...common, type: member.type });
  }
}

function mapEmbedded(context: WithOwnMembers, scope: MemberScope, member: Embedded, budget: Budget): void {
  const embeddable = findEmbeddable(context, scope, member, member.embeddable, budget);
  if (!embeddable) return;
  const primary = joinsKey(context, scope, member);
  const prefix = member.prefix ?? (member.primary ? '' : `${storedName(context, undefined, member.name)}_`);
  const nullable = !primary && (member.nullable ?? false);
  const property: EmbeddedProperty = {
    kind: 'embedded',
    origin: member.id,
    name: member.name,
    description: member.description,
    declaredBy: scope.declarer,
    embeddable: embeddable.entity,
    prefix,
    nullable,
    properties: [],
  };
  scope.properties.push(property);
  const inner: MemberScope = {
    ...scope,
    properties: property.properties,
    overrides: member.overrides ?? [],
    embedding: { outer: scope, member: member.id, label: member.name, prefix },
    nullable: scope.nullable || nullable,
    primary,
  };
  mapEmbeddableMembers(context, inner, embeddable, budget);
}

interface Embeddable {
  entity: Entity;
  bases: Entity[];
}

function mapEmbeddableMembers(
  context: WithOwnMembers,
  scope: MemberScope,
  { entity, bases }: Embeddable,
  budget: Budget,
): void {
  for (const declarer of [...bases, entity]) {
    const inner = { ...scope, declarer, within: [...scope.within, entity] };
    for (const member of declarer.members) mapMember(context, inner, member, budget);
    listConstraints(context, inner);
  }
}

function findEmbeddable(
  context: WithOwnMembers,
  scope: MemberScope,
  member: Member,
  id: Id,
  budget: Budget,
): Embeddable | undefined {
  const { entity, bases = [] } = context.classes.get(id)?.mapped ?? {};
  const subject = `${scope.declarer.name}.${member.name}`;
  const fail = (code: string, why: string): void =>
    reportError(context, code, member.id, `${subject} ${why}.`, {
      label: 'Delete it',
      edits: [{ op: 'remove', id: member.id }],
    });
  if (!entity) reportDangling(context, member.id, subject, 'an embeddable');
  else if (entity.kind !== 'embeddable')
    fail('bad-target', `cannot embed ${entity.name}, which is not an embeddable`);
  else if (scope.within.includes(entity) || scope.cls.mapped.entity === entity)
    fail('embedding-cycle', `would make ${entity.name} contain itself`);
  else if (++budget.embeddings > MAX_EMBEDDINGS || scope.cls.draft.groups.length > MAX_COLUMNS)
    fail('too-large', 'embeds more than a table can hold');
  else return { entity, bases };
  return undefined;
}
