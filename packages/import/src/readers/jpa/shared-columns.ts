import {
  sameNames,
  type ColumnPath,
  type EntityColumn,
  type Field,
  type JoinColumn,
  type Member,
  type Relation,
} from '@entiform/core';
import { allMembers, memberAtPath } from '../../code/class-members';
import { physical, type Mapped, type Project } from './project';

// Join columns that are also an id's, a field's or another relation's.

/** The id's fields, or those under one property of an embedded id. */
export function idFields(
  { project: { diagram }, entity }: Mapped,
  property: string | undefined,
): { path: ColumnPath; field: Field }[] {
  const leaves = (member: Member, depth: number): { path: ColumnPath; field: Field; names: string[] }[] => {
    if (member.kind === 'field') return [{ path: member.id, field: member, names: [member.name] }];
    const inner =
      member.kind === 'embedded' && depth < 4
        ? diagram.entities.find(({ id }) => id === member.embeddable)
        : undefined;
    return (inner ? allMembers(diagram, inner) : [])
      .flatMap((each) => leaves(each, depth + 1))
      .map(({ path, field, names }) => ({
        path: `${member.id}/${path}`,
        field,
        names: [member.name, ...names],
      }));
  };
  const all = allMembers(diagram, entity).flatMap((member) =>
    'primary' in member && member.primary ? leaves(member, 0) : [],
  );
  return all.filter(({ names }) => property === undefined || names.slice(0, 2).includes(property));
}

/** Under `@MapsId` the id has no column of its own: it lives in the join column. */
export function nameSharedId(
  mapped: Mapped,
  paths: ColumnPath[],
  found: JoinColumn[],
  referenced: EntityColumn[],
  relation: string,
  stated: boolean,
): void {
  const { project, entity } = mapped;
  for (const [at, path] of paths.entries()) {
    const column = stated
      ? found[at]?.name
      : (found[at]?.name ?? `${physical(project, relation)}_${referenced[at]?.name ?? ''}`);
    const [first = '', ...rest] = path.split('/');
    const own = entity.members.find(({ id }) => id === first);
    if (column === undefined) continue;
    if (own?.kind === 'field') own.column = column;
    else {
      const [holder, inner] = own?.kind === 'embedded' ? [own, rest.join('/')] : [entity, path];
      holder.overrides = [
        { path: inner, column },
        ...(holder.overrides ?? []).filter((each) => each.path !== inner),
      ];
    }
  }
}

/** One column, mapped twice: what either mapping says of it holds. */
export function shareColumn(
  { diagram, mapped: classes }: Project,
  relation: Relation,
  path: ColumnPath,
  writes: boolean,
  owner: Mapped,
): void {
  const lender = memberAtPath(diagram, path);
  if (lender?.kind !== 'field' && lender?.kind !== 'relation') return;
  if (writes && !relation.nullable) delete lender.nullable;
  if (lender.kind === 'field') {
    if (writes && lender.insertable === false) [lender.insertable, lender.updatable] = [undefined, undefined];
    return;
  }
  if (lender.target !== (relation.cardinality === 'oneToMany' ? owner.entity.id : relation.target)) return;
  if (
    !sameNames(
      (relation.joinColumns ?? []).map(({ field }) => field?.split('/')[0] ?? ''),
      (lender.joinColumns ?? [{}]).map(() => lender.id),
    )
  )
    return;
  relation.noConstraint = true;
  if (relation.cardinality !== 'oneToMany' || lender.inverse) return;
  // A one-to-many over the column of a many-to-one is that relation's other end.
  const { name, cascade, orphanRemoval, fetch, orderBy } = relation;
  lender.inverse = { name, cascade, orphanRemoval, fetch, orderBy };
  for (const { entity } of classes.values())
    entity.members = entity.members.filter((member) => member !== relation);
}
