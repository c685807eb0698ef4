import type { Column } from '../../postgres';
import { isKind, visibleMembers, type Member, type PlannedClass } from './plan';

/** A property, by its dotted path, and the columns that it stands for in an index or key. */
interface Handle {
  path: string;
  columns: Column[];
}

function handlesOf(members: readonly Member[], prefix: string, skip: (member: Member) => boolean): Handle[] {
  return members.flatMap((member): Handle[] => {
    const path = prefix + member.name;
    if (member.shadowed === true || skip(member)) return [];
    if (isKind(member, 'column')) return [{ path, columns: [member.property.column] }];
    if (isKind(member, 'reference')) return [{ path, columns: member.property.columns }];
    return handlesOf(member.members, `${path}.`, skip);
  });
}

/** Finds the properties that stand for a table's columns, as one class sees them. */
export class ColumnPaths {
  private readonly byFirstColumn = new Map<string, Handle[]>();

  constructor(planned: PlannedClass, skip: (member: Member) => boolean = () => false) {
    const { table, discriminator } = planned.mapped;
    const inTable = new Set(table.columns);
    const handles = handlesOf(visibleMembers(planned), '', skip);
    // A joined subclass sees its parent's key as its own.
    const isOwn = (column: Column): boolean =>
      inTable.has(column) || (table.primaryKey?.columns.includes(column.name) ?? false);
    if (discriminator) handles.push({ path: discriminator.column.name, columns: [discriminator.column] });
    for (const handle of handles
      .filter(({ columns }) => columns.every(isOwn))
      .sort((a, b) => a.columns.length - b.columns.length)) {
      const first = handle.columns[0]?.name ?? '';
      this.byFirstColumn.set(first, [...(this.byFirstColumn.get(first) ?? []), handle]);
    }
  }

  /** The paths that give exactly these columns in this order, if there are any. */
  of(columns: readonly (string | undefined)[]): string[] | undefined {
    if (columns.length === 0) return [];
    for (const { path, columns: own } of this.byFirstColumn.get(columns[0] ?? '') ?? []) {
      const rest = own.every(({ name }, at) => name === columns[at])
        ? this.of(columns.slice(own.length))
        : undefined;
      if (rest) return [path, ...rest];
    }
    return undefined;
  }
}
