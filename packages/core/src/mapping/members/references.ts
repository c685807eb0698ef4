import type { ColumnPath, JoinColumn } from '../../diagram';
import { addGroup, claimColumn, columnsAt, fullPath, onDemand, place } from '../draft/columns';
import type { ReferenceDeclaration, ReferenceSpec } from '../draft/declarations';
import { isStored, sharesTable, type ClassDraft, type MemberColumn, type MemberScope } from '../draft/drafts';
import { findReferenced } from '../draft/referenced-columns';
import { reportDangling, reportError } from '../draft/report';
import type { WithMembers } from '../draft/stages';
import type { ReferenceProperty } from '../mapping';

/** Gives a scope the columns that point at another class, with their foreign key. Every kind of link is made here. */
export function addReference(
  context: WithMembers,
  scope: MemberScope,
  spec: ReferenceSpec,
): ReferenceProperty {
  const { cls } = scope;
  const property: ReferenceProperty = {
    kind: 'reference',
    origin: spec.origin,
    name: spec.name,
    target: spec.target.mapped,
    columns: [],
    referenced: [],
    nullable: false,
    oneToOne: spec.oneToOne ?? false,
    toOwner: spec.toOwner,
    behaviour: {},
  };
  const declaration: ReferenceDeclaration = {
    kind: 'reference',
    scope,
    spec,
    property,
    referencedTable: spec.target.draft.table,
  };
  const subject = `${cls.mapped.name}.${spec.name}`;
  const memberColumns = onDemand(
    () => {
      const found = findReferenced(
        context,
        spec.target,
        spec.joinColumns?.map((each) => each.references),
        spec.origin,
        subject,
      );
      if (!found) return [];
      const made = found.memberColumns.flatMap(
        (target, at) => joinColumn(context, scope, spec, property, target, spec.joinColumns?.[at]) ?? [],
      );
      if (made.length < found.memberColumns.length) {
        reportDangling(context, spec.origin, subject, 'a column');
        return [];
      }
      declaration.referencedTable = found.draft.table;
      property.columns = made.map(({ column }) => column);
      property.referenced = found.memberColumns.map(({ column }) => column);
      return made;
    },
    () =>
      reportError(context, 'key-cycle', spec.origin, `${subject} is part of the very key that it refers to.`),
  );
  const primary = spec.primary ?? false;
  const borrows = spec.joinColumns?.some(({ field }) => field !== undefined);
  if (spec.path !== undefined)
    addGroup(cls.draft, { path: fullPath(scope, spec.path), cls, primary, borrows, memberColumns });
  else {
    // One group for each member of the shared key, so that the subclass's indexes can name those members.
    const members = keyMembers(spec.target);
    cls.draft.groups.unshift({ path: '', cls, primary, memberColumns });
    for (const path of members)
      addGroup(cls.draft, {
        path,
        cls,
        primary: false,
        memberColumns: () => memberColumns().map((seen) => ({ ...seen, borrowed: true })),
      });
  }
  if (isStored(cls)) context.declarations.push(declaration);
  return property;
}

function keyMembers(cls: ClassDraft): ColumnPath[] {
  return cls.parent
    ? keyMembers(cls.parent)
    : cls.draft.groups.filter((group) => group.primary).map(({ path }) => path);
}

function joinColumn(
  context: WithMembers,
  scope: MemberScope,
  spec: ReferenceSpec,
  property: ReferenceProperty,
  target: MemberColumn,
  stated: JoinColumn | undefined,
): MemberColumn | undefined {
  const { cls } = scope;
  const { type, collation, name: targetName } = target.column;
  const { path, label, names, name, nullable } = place(scope, {
    path: spec.path === undefined ? target.path : `${spec.path}/${target.path}`,
    label: spec.path === undefined ? target.label : `${spec.name}.${target.label}`,
    name: stated?.name || spec.prefix + targetName,
    nullable: !spec.primary && (spec.nullable ?? false),
  });
  if (stated?.field !== undefined) {
    const [existing] = columnsAt(cls.draft, fullPath(scope, stated.field));
    property.nullable ||= !spec.primary && (existing?.column.nullable ?? false);
    return existing && { ...existing, path, label, borrowed: true };
  }
  property.nullable ||= nullable;
  const column = claimColumn(context, cls, {
    origin: spec.origin,
    path,
    name,
    type,
    nullable: !spec.primary && (nullable || scope.nullable || sharesTable(cls)),
    ...(collation ? { collation } : {}),
  });
  const use = context.enumUses.get(target.column);
  if (use) context.enumUses.set(column, use);
  return { path, label, column, names };
}
