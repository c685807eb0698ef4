import { camelCase, type Id } from '../diagram';
import type { Column } from '../postgres';
import { nameOf, reportError, type Context, type Entry, type Unit } from './context';
import { addSlot, onDemand } from './slots';

// PostgreSQL's own partitions and INHERITS: the child table has its parents' columns without declaring them.

/** Gives each partition and inheriting table its parents' columns, ahead of its own. */
export function inheritColumns(context: Context): void {
  const done = new Set<Unit>();
  const visit = (unit: Unit, below: readonly Unit[]): void => {
    const { entity, table, role } = unit.mapped;
    if (done.has(unit) || !entity || role !== 'entity' || table.origin !== entity.id) return;
    done.add(unit);
    const find = (id: Id): Unit[] => {
      const parent = context.units.get(id);
      const isCycle = parent === unit || (parent !== undefined && below.includes(parent));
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
    for (const parent of parents) visit(parent, [...below, unit]);
    // A partition that lists columns is a table of its own, attached to the parent.
    if (!entity.partitionOf || unit.draft.slots.length === 0) copySlots(context, unit, parents);
  };
  for (const unit of context.units.values()) visit(unit, []);
}

function copySlots(context: Context, unit: Unit, parents: Unit[]): void {
  const { draft, mapped } = unit;
  const own = [...draft.slots];
  const copy = (entry: Entry): Entry => {
    const known = draft.columnsByName.get(entry.column.name);
    if (known) return { ...entry, column: known.column, borrowed: true };
    const { generation, origin, path, name, type, nullable, collation } = entry.column;
    const filling = generation?.kind === 'identity' ? {} : { generation, default: entry.column.default };
    const column: Column = { origin, path, name, type, nullable, collation, ...filling, inherited: true };
    draft.columnsByName.set(name, { column, units: [unit] });
    const use = context.enumUses.get(entry.column);
    if (use) context.enumUses.set(column, use);
    const at = mapped.properties.findLastIndex((each) => each.kind === 'column' && each.column.inherited) + 1;
    mapped.properties.splice(at, 0, { kind: 'column', origin, name: camelCase(name), column, nullable });
    return { ...entry, column, borrowed: false };
  };
  for (const slot of parents.flatMap((parent) => parent.draft.slots).toReversed()) {
    const entries = onDemand(
      () => {
        // The table's own columns claim their names first, so that one declared again is not inherited as well.
        for (const each of own) if (!each.borrows) each.entries();
        return slot.entries().map(copy);
      },
      () => undefined,
    );
    addSlot(draft, { path: slot.path, unit, primary: false, inherited: true, entries }, true);
  }
}
