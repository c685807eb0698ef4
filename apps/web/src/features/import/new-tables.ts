import {
  allElements,
  DIAGRAM_LISTS,
  map,
  newId,
  printDdl,
  tokenize,
  type Diagram,
  type Edit,
  type Entity,
  type Id,
  type Member,
  type Schema,
} from '@entiform/core';
import { entityById, freeName, propertyNames, replaceIds } from '@entiform/editing';
import { importFiles, mergeImported, type ImportResult } from '@entiform/import';

export interface NewTables {
  edits: Edit[];
  /** What the text added, for a summary. */
  added: Diagram;
  skipped: number;
}

/** The tables and enums that the text names, with only what a key or a column needs of them. */
function namedIn(text: string, schema: Schema): Schema {
  const words = new Set(tokenize(text).map(({ value }) => value));
  const tables = schema.tables
    .filter(({ name }) => words.has(name))
    .map(({ role, origin, schema: namespace, name, columns, primaryKey, uniques, indexes }) => ({
      ...{ role, origin, schema: namespace, name, primaryKey, uniques },
      ...{ checks: [], exclusions: [], foreignKeys: [] },
      indexes: indexes.filter(({ unique }) => unique),
      columns: columns.map(({ origin, path, name, type, nullable }) => ({
        origin,
        path,
        name,
        type,
        nullable,
      })),
    }));
  for (const { type } of tables.flatMap(({ columns }) => columns))
    if (type.kind === 'enum') words.add(type.name);
  const enums = schema.enums.filter(({ name }) => words.has(name));
  const namespaces = schema.namespaces.filter(({ name }) =>
    [...tables, ...enums].some((each) => each.schema === name),
  );
  return { namespaces, extensions: [], enums, sequences: [], tables, views: [], rawStatements: [] };
}

/** By the id that the reader gave it, the element of the diagram that each part of the context stands for. */
function idsInDiagram(context: Schema, read: Schema): Map<Id, string> {
  const ids = new Map<Id, string>();
  for (const each of [...read.tables, ...read.enums]) {
    const own = [...context.tables, ...context.enums].find(
      ({ schema, name }) => schema === each.schema && name === each.name,
    );
    if (!own) continue;
    ids.set(each.origin, own.origin);
    if (!('columns' in each && 'columns' in own)) continue;
    for (const { origin, name } of each.columns)
      ids.set(origin, own.columns.find((column) => column.name === name)?.path ?? origin);
  }
  return ids;
}

const isJoinTable = (member: Member): boolean =>
  member.kind === 'relation' && member.cardinality === 'manyToMany';

/**
 * Reads SQL after the diagram's own tables, so that its keys and types can name them. Gives nothing for SQL that has a
 * problem or would change what is there: the user should see that in a preview first.
 */
export async function readNewTables({
  text,
  into,
}: {
  text: string;
  into: Diagram;
}): Promise<NewTables | undefined> {
  const read = (sql: string): Promise<ImportResult> =>
    importFiles([{ path: 'pasted', bytes: new TextEncoder().encode(sql) }], {
      from: 'sql',
      naming: into.settings.naming,
    });
  const context = namedIn(text, map(into).schema);
  const contextSql = context.tables.length + context.enums.length > 0 ? printDdl(context) : '';
  const { diagram: both, report } = await read(`${contextSql}\n${text}`);
  if (report.some(({ problem }) => problem)) return undefined;

  const alone = contextSql ? (await read(contextSql)).diagram : undefined;
  const known = alone ? idsInDiagram(context, map(alone).schema) : new Map<Id, string>();
  const outline = ({ entities, enums }: Diagram): string =>
    JSON.stringify(
      [
        ...entities.map((each) => ({
          ...each,
          members: each.members.filter((member) => !isJoinTable(member)),
        })),
        ...enums,
      ].filter(({ id }) => known.has(id)),
      (key, value: unknown) => (['name', 'table', 'typeName'].includes(key) ? undefined : value),
    );
  if (alone && outline(alone) !== outline(both)) return undefined;

  // The reader's ids come from names, and the diagram may hold the same ones.
  const ids = new Map([...allElements(both).map(({ element }) => [element.id, newId()] as const), ...known]);
  const renamed = replaceIds(both, '', (id) => ids.get(id) ?? id);
  for (const mention of renamed.rawStatements.flatMap(({ mentions = [] }) => mentions))
    mention.element = ids.get(mention.element)?.split('/')[0] ?? mention.element;
  const old = new Set(allElements(into).map(({ element }) => element.id));
  const isNew = ({ id }: { id: Id }): boolean => !old.has(id);
  const added = { ...renamed, entities: renamed.entities.filter(isNew), enums: renamed.enums.filter(isNew) };
  const joins = renamed.entities.flatMap(({ id, members }) =>
    old.has(id) ? members.filter(isJoinTable).map((element) => ({ parent: id, element })) : [],
  );
  const merged = mergeImported(into, added, 'sql');
  const isOwn = (entity: Entity): boolean =>
    JSON.stringify(entity) === JSON.stringify(entityById(into, entity.id));
  if (merged.entities.filter(isOwn).length < into.entities.length) return undefined;
  const members = [
    ...merged.entities.filter(isNew).flatMap((each) => each.members),
    ...joins.map(({ element }) => element),
  ];
  if (members.some((member) => member.kind === 'relation' && !entityById(merged, member.target)))
    return undefined;

  const freeIn = (id: Id, name: string): string => {
    const entity = entityById(into, id);
    return entity ? freeName(name, propertyNames(into, entity)) : name;
  };
  for (const member of members)
    if (member.kind === 'relation' && member.inverse)
      member.inverse.name = freeIn(member.target, member.inverse.name);
  for (const { parent, element } of joins) element.name = freeIn(parent, element.name);
  const lists: readonly string[] = DIAGRAM_LISTS;
  return {
    added,
    skipped: report.filter(({ outcome }) => outcome === 'skipped').length,
    edits: [
      ...allElements(merged).flatMap((located): Edit[] =>
        lists.includes(located.list) && isNew(located.element) ? [{ op: 'add', ...located }] : [],
      ),
      ...joins.map((join): Edit => ({ op: 'add', list: 'members', ...join })),
    ],
  };
}
