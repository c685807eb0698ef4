import { perObject, type BigintAs, type Field, type FieldType } from '../../diagram';
import { flatProperties } from '../../mapping/mapping';
import { baseType, typeFamily, type Column, type ColumnType, type Table } from '../../postgres';
import { readType } from '../../print/typescript/read-type';
import { stringLiteral } from '../../print/typescript/text';
import { addNote, importPath, isPrimary, type Plan, type Site } from './plan';

// The TypeScript types that the user chose, where the ORM would have had another.

interface Bigints {
  stated: Map<Column, BigintAs | undefined>;
  /** The column that each join column refers to. */
  sources: Map<Column, Column | undefined>;
  /** The columns by which the ORM tells the rows at either end of a relation apart. */
  keys: Map<Column, Table>;
}

const bigintsOf = perObject(({ compilation }: Plan) => {
  const found: Bigints = { stated: new Map(), sources: new Map(), keys: new Map() };
  for (const { properties, parentKey, table, role } of compilation.mapping.classes)
    for (const each of [...flatProperties(properties), ...(parentKey ? [parentKey] : [])]) {
      if (each.kind === 'column') found.stated.set(each.column, each.field?.bigintAs);
      if (each.kind !== 'reference') continue;
      for (const [at, column] of each.columns.entries()) found.sources.set(column, each.referenced[at]);
      for (const column of each.referenced) found.keys.set(column, each.target.table);
      for (const column of table.columns)
        if (role !== 'template' && isPrimary(table, column)) found.keys.set(column, table);
    }
  return found;
});

/**
 * What a single `bigint` is to load as, if the user said. A join column's values are those of the column that it
 * refers to, unless its own field says. A formula has no column.
 */
export function bigintAs(
  plan: Plan,
  type: ColumnType | FieldType,
  column?: Column,
  seen: Column[] = [],
): BigintAs | undefined {
  const base = baseType(type);
  if (base?.name !== 'bigint' || base.array) return undefined;
  const { bigintAs: usual } = plan.diagram.settings;
  if (!column || seen.includes(column)) return usual;
  const { stated, sources, keys } = bigintsOf(plan);
  const source = sources.get(column);
  const form =
    stated.get(column) ?? (source && bigintAs(plan, source.type, source, [...seen, column])) ?? usual;
  const table = keys.get(column);
  if (!form || !table || !plan.dialect.failsOnKeyAs(plan, table, column, form)) return form;
  const message = `${plan.dialect.title} cannot save the relations of a row whose key ${table.name}.${column.name} is a ${form}, so that key stays a string.`;
  addNote(plan, { code: 'key-stays-string', element: column.origin, message });
  return 'string';
}

/** For each name that the types of JSON import, the modules that it comes from. */
const modulesOfNames = perObject(({ diagram }: Plan) => {
  const modules = new Map<string, Set<string>>();
  for (const member of diagram.entities.flatMap(({ members }) => members)) {
    const { text = '', from } = (member.kind === 'field' && member.jsonType) || {};
    const read = from ? readType(text) : undefined;
    for (const name of read && 'names' in read ? read.names : [])
      modules.set(name, (modules.get(name) ?? new Set<string>()).add(from ?? ''));
  }
  return modules;
});

/** The type of a JSON field's value, if it has one that reads as a type. Lint reports any other. */
export function jsonType({ plan, typeImports }: Site, field: Field | undefined): string | undefined {
  if (!field?.jsonType || typeFamily(field.type) !== 'json') return undefined;
  const { text, from } = field.jsonType;
  if ('fault' in readType(text)) return undefined;
  const read = readType(text, (name) => {
    if (!from) {
      const own = [...plan.enums.values(), ...plan.classes.values()].find((each) => each.name === name);
      return own ? typeImports.type(name, importPath(plan, own)) : name;
    }
    const isTaken = plan.classNames.has(name) || modulesOfNames(plan).get(name)?.size !== 1;
    return isTaken ? `import(${stringLiteral(from)}).${name}` : typeImports.type(name, from);
  });
  return 'text' in read ? read.text : undefined;
}
