import { camelCase, type Id } from '../../diagram';
import { nameOf, type Column } from '../../postgres';
import { addGroup, onDemand } from '../draft/columns';
import type { ClassDraft, MemberColumn } from '../draft/drafts';
import { reportError } from '../draft/report';
import type { WithMembers } from '../draft/stages';

// PostgreSQL's own partitions and INHERITS: the child table has its parents' columns without declaring them.

/** Gives each partition and inheriting table its parents' columns, ahead of its own. */
export function inheritColumns(context: WithMembers): void {
  const done = new Set<ClassDraft>();
  const visit = (cls: ClassDraft, below: readonly ClassDraft[]): void => {
    const { entity, table, role } = cls.mapped;
    if (done.has(cls) || !entity || role !== 'entity' || table.origin !== entity.id) return;
    done.add(cls);
    const find = (id: Id): ClassDraft[] => {
      const parent = context.classes.get(id);
      const isCycle = parent === cls || (parent !== undefined && below.includes(parent));
      if (parent?.mapped.role === 'entity' && !isCycle) return [parent];
      const why = isCycle ? 'would be its own parent table' : 'has a parent table that does not exist';
      reportError(
        context,
        isCycle ? 'inheritance-cycle' : 'dangling-reference',
        entity.id,
        `${entity.name} ${why}.`,
        {
          label: 'Detach it',
          edits: [{ op: 'update', id: entity.id, patch: { partitionOf: undefined, inherits: undefined } }],
        },
      );
      return [];
    };
    const parents = entity.partitionOf
      ? find(entity.partitionOf.parent)
      : (entity.inherits ?? []).flatMap(find);
    const [first] = parents;
    if (!first) return;
    if (entity.partitionOf)
      table.partitionOf = { parent: nameOf(first.draft.table), bound: entity.partitionOf.bound };
    else table.inherits = parents.map(({ draft }) => nameOf(draft.table));
    for (const parent of parents) visit(parent, [...below, cls]);
    // A partition that lists columns is a table of its own, attached to the parent.
    if (!entity.partitionOf || cls.draft.groups.length === 0) copyGroups(context, cls, parents);
  };
  for (const cls of context.classes.values()) visit(cls, []);
}

function copyGroups(context: WithMembers, cls: ClassDraft, parents: ClassDraft[]): void {
  const { draft, mapped } = cls;
  const own = [...draft.groups];
  const copy = (seen: MemberColumn): MemberColumn => {
    const known = draft.columnsByName.get(seen.column.name);
    if (known) return { ...seen, column: known.column, borrowed: true };
    const { generation, origin, path, name, type, nullable, collation } = seen.column;
    const filling = generation?.kind === 'identity' ? {} : { generation, default: seen.column.default };
    const column: Column = { origin, path, name, type, nullable, collation, ...filling, inherited: true };
    draft.columnsByName.set(name, { column, classes: [cls] });
    const use = context.enumUses.get(seen.column);
    if (use) context.enumUses.set(column, use);
    const at = mapped.properties.findLastIndex((each) => each.kind === 'column' && each.column.inherited) + 1;
    mapped.properties.splice(at, 0, { kind: 'column', origin, name: camelCase(name), column, nullable });
    return { ...seen, column, borrowed: false };
  };
  for (const group of parents.flatMap((parent) => parent.draft.groups).toReversed()) {
    const memberColumns = onDemand(
      () => {
        // The table's own columns claim their names first, so that one declared again is not inherited as well.
        for (const each of own) if (!each.borrows) each.memberColumns();
        return group.memberColumns().map(copy);
      },
      () => undefined,
    );
    addGroup(draft, { path: group.path, cls, primary: false, inherited: true, memberColumns }, true);
  }
}
