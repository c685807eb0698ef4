import {
  databaseName,
  flatProperties,
  map,
  type Column,
  type Diagram,
  type JoinColumn,
  type Member,
  type Settings,
} from '@entiform/core';

/** The same database under another naming strategy: each name that the change would move is stated. */
export function withNaming(diagram: Diagram, naming: Settings['naming']): Diagram {
  const before = diagram.settings.naming;
  if (before === naming) return diagram;
  const copy = structuredClone(diagram);
  const moved = (name: string): string | undefined =>
    databaseName(name, before) === databaseName(name, naming) ? undefined : databaseName(name, before);
  const state = <Item>(item: Item, key: keyof Item, value: Item[keyof Item] | undefined): void => {
    if (value !== undefined) item[key] ??= value;
  };
  const members = new Map<string, Member>();
  for (const each of copy.enums) state(each, 'typeName', moved(each.name));
  for (const entity of copy.entities) {
    if (entity.kind === 'entity' || entity.kind === 'view') state(entity, 'table', moved(entity.name));
    for (const member of entity.members) {
      members.set(member.id, member);
      if (member.kind === 'field') state(member, 'column', moved(member.name));
      if (member.kind === 'embedded' && !member.primary)
        state(member, 'prefix', moved(member.name)?.concat('_'));
    }
  }
  const named = (stated: JoinColumn[] | undefined, columns: Column[]): JoinColumn[] =>
    columns.map(({ name }, at) => (stated?.[at]?.field ? stated[at] : { name, ...stated?.[at] }));
  // A template comes before the classes that use it, so its columns are seen without their prefixes and overrides.
  const { classes } = map(diagram).mapping;
  for (const { role, table, properties } of classes.toSorted(
    (a, b) => Number(b.role === 'template') - Number(a.role === 'template'),
  )) {
    for (const [at, property] of flatProperties(properties).entries()) {
      const member = members.get(property.origin);
      if (member?.kind === 'collection' && role === 'collection') {
        member.table ??= table.name;
        if (property.kind === 'reference') member.joinColumns = named(member.joinColumns, property.columns);
        if (property.kind === 'column' && property.column.name !== member.orderColumn)
          member.column ??= property.column.name;
      }
      if (member?.kind !== 'relation' || property.kind !== 'reference') continue;
      if (role === 'join') {
        const joinTable = (member.joinTable = { name: table.name, ...member.joinTable });
        const side = at === 0 ? 'ownerColumns' : 'targetColumns';
        joinTable[side] = named(joinTable[side], property.columns);
      } else member.joinColumns = named(member.joinColumns, property.columns);
    }
  }
  return { ...copy, settings: { ...copy.settings, naming } };
}
