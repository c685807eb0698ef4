import type * as dbml from '@dbml/parse';
import { getMultiplicities, isEndpointManySide } from '@dbml/parse';
import {
  referentialActionSchema,
  sameNames,
  typeFamily,
  typeSql,
  type Column,
  type ReferentialAction,
  type Table,
} from '@entiform/core';
import { stableId } from '../../reading/stable-id';
import { newTable, qualified, type DbmlReading } from './tables';

interface End {
  table: Table;
  columns: Column[];
  many: boolean;
}

/** The parser leaves the references of a partial's columns to whoever writes the partial out. */
function partialRefs(tables: readonly dbml.Table[], { tablePartials }: dbml.Database): dbml.Ref[] {
  const injected = new Set(tablePartials.flatMap(({ fields }) => fields));
  return tables.flatMap(({ name: tableName, schemaName, fields }) =>
    fields
      .filter((field) => injected.has(field))
      .flatMap(({ name, inline_refs: refs }) =>
        refs.map((ref): dbml.Ref => {
          const [own, other] = getMultiplicities(ref.relation) ?? ['*', '1'];
          const { token } = ref;
          return {
            name: null,
            schemaName: null,
            token,
            endpoints: [
              { ...ref, relation: other },
              { schemaName, tableName, fieldNames: [name], relation: own, token },
            ],
          };
        }),
      ),
  );
}

export function readReferences(reading: DbmlReading, sources: readonly dbml.Table[]): void {
  const { database, schema, findings } = reading;
  const tables = new Map(schema.tables.map((table) => [table.origin, table]));
  const endOf = ({ schemaName, tableName, fieldNames, relation }: dbml.RefEndpoint): End | undefined => {
    const alias = database.aliases.find(({ name }) => schemaName === null && name === tableName)?.value;
    const table = tables.get(
      newTable(qualified(alias?.schemaName ?? schemaName, alias?.tableName ?? tableName)).origin,
    );
    const columns = fieldNames.flatMap((name) => table?.columns.find((column) => column.name === name) ?? []);
    return table && columns.length === fieldNames.length
      ? { table, columns, many: isEndpointManySide(relation) }
      : undefined;
  };
  const refs = [...database.refs, ...partialRefs(sources, database)].sort(
    (a, b) => a.token.start.offset - b.token.start.offset,
  );
  for (const ref of refs) {
    const label = `Ref ${ref.endpoints.map(({ tableName, fieldNames }) => `${tableName}.${fieldNames.join()}`).join(' and ')}`;
    const subject = reading.subject(ref.token.start.offset, label);
    const [first, second] = ref.endpoints.map(endOf);
    if (ref.inactive) findings.passedOver(subject, 'It is marked inactive.');
    else {
      const fault =
        !first || !second
          ? 'One of its ends does not exist.'
          : first.many && second.many
            ? addJoinTable(reading, ref, first, second)
            : addKey(ref, first, second);
      if (fault) findings.lost(subject, fault);
      else findings.understood(subject);
    }
  }
}

const names = ({ columns }: End): string[] => columns.map(({ name }) => name);

function isUnique(end: End): boolean {
  return [end.table.primaryKey, ...end.table.uniques].some(
    (key) => key && sameNames(key.columns, names(end)),
  );
}

function notUnique(end: End): string | undefined {
  return isUnique(end)
    ? undefined
    : `A foreign key needs ${end.table.name}.${names(end).join()} to be a primary key or unique.`;
}

function action(stated: string | undefined, otherwise: ReferentialAction): ReferentialAction {
  return referentialActionSchema.safeParse(stated?.toLowerCase()).data ?? otherwise;
}

/** Gives the reason if there can be no such key. */
function addKey(ref: dbml.Ref, first: End, second: End): string | undefined {
  const oneToOne = !first.many && !second.many;
  // DBML gives a one-to-one's key to its second end, which people rarely heed when only the first can hold it.
  const isCounted = ({ columns }: End): boolean => columns.some(({ generation }) => generation);
  const flipped =
    oneToOne && isUnique(second) && (!isUnique(first) || (isCounted(second) && !isCounted(first)));
  const [from, to] = first.many || flipped ? [first, second] : [second, first];
  const kindOf = ({ type }: Column): string =>
    (typeFamily(type) ?? typeSql(type)).replace(/^(?:decimal|float)$/, 'number');
  for (const [at, column] of from.columns.entries()) {
    const target = to.columns[at] ?? column;
    const widens = kindOf(column) === 'integer' && kindOf(target) === 'number';
    if (kindOf(column) !== kindOf(target) && !widens)
      return `PostgreSQL cannot compare ${typeSql(column.type)} with ${typeSql(target.type)}.`;
  }
  const fault = notUnique(to);
  if (fault) return fault;
  const { table } = from;
  const origin = stableId(table.origin, 'ref', ...names(from), to.table.origin, ...names(to));
  if (table.foreignKeys.some((key) => key.origin === origin)) return 'It repeats another reference.';
  if (oneToOne && !isUnique(from))
    table.uniques.push({ origin: stableId(origin, 'unique'), name: '', columns: names(from) });
  table.foreignKeys.push({
    origin,
    name: table.foreignKeys.some(({ name }) => name === ref.name) ? '' : (ref.name ?? ''),
    comment: ref.note?.value,
    columns: names(from),
    target: qualified(to.table.schema, to.table.name),
    references: names(to),
    onDelete: action(ref.onDelete, 'no action'),
    onUpdate: action(ref.onUpdate, 'no action'),
  });
  return undefined;
}

/** The table and its columns are named as DBML's own SQL export names them. */
function addJoinTable({ schema }: DbmlReading, ref: dbml.Ref, first: End, second: End): string | undefined {
  const fault = notUnique(first) ?? notUnique(second);
  if (fault) return fault;
  const free = (name: string, others: readonly { name: string }[]): string => {
    let result = name;
    for (let count = 1; others.some((other) => other.name === result); count++) result = `${name}(${count})`;
    return result;
  };
  const table = newTable(
    qualified(first.table.schema, free(`${first.table.name}_${second.table.name}`, schema.tables)),
  );
  for (const end of [first, second]) {
    const columns = end.columns.map(({ name: own, type }) => {
      const name = free(`${end.table.name}_${own}`, table.columns);
      const origin = stableId(table.origin, 'column', name);
      table.columns.push({ origin, path: origin, name, type, nullable: false });
      return name;
    });
    table.foreignKeys.push({
      origin: stableId(table.origin, 'ref', ...columns),
      name: '',
      columns,
      target: qualified(end.table.schema, end.table.name),
      references: names(end),
      onDelete: action(ref.onDelete, 'no action'),
      onUpdate: action(ref.onUpdate, 'no action'),
    });
  }
  table.primaryKey = {
    origin: stableId(table.origin, 'key'),
    name: '',
    columns: table.columns.map(({ name }) => name),
  };
  schema.tables.push(table);
  return undefined;
}
