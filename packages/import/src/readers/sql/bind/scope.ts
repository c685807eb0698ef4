import type { Column, DataType, Relation, Table, View } from '../catalog/objects';

/** A column that a query gives or reads. */
export interface Field {
  name: string;
  type?: DataType;
  /** The type is known for certain, with its length and precision. */
  exact?: boolean;
  /** A NULL or a string, which takes the type of what it is combined with. */
  untyped?: boolean;
  collation?: string;
  /** The table's or view's column that it is, where it is read from one. */
  column?: Column;
  /** A `FROM` clause gave the column another name. */
  aliased?: boolean;
}

export interface Fields {
  fields: Field[];
  /** There are more, which could not be worked out. */
  open: boolean;
}

/** One item of a `FROM` clause. */
export interface Input extends Fields {
  name: string;
  /** Set when the item goes by its relation's own name. */
  relation?: Relation;
}

export interface Scope {
  inputs: Input[];
  commonTables?: ReadonlyMap<string, Fields>;
  outer?: Scope;
  /** Whether a join in its `FROM` clause may match a column by this name. */
  joinedBy?: (name: string) => boolean;
}

export function fieldsOf(relation: Relation | undefined): Fields {
  if (relation?.kind !== 'table' && relation?.kind !== 'view') return { fields: [], open: true };
  return {
    fields: relation.columns.map((column) => ({
      name: column.name,
      type: column.type,
      collation: column.collation,
      exact: !column.guessed,
      column,
    })),
    open: relation.kind === 'view' && relation.open,
  };
}

/** The scope of an expression over one table, such as a check. Triggers and rules call the row `old` and `new` too. */
export function tableScope(table: Table | View, aliases: readonly string[] = []): Scope {
  const fields = fieldsOf(table);
  return {
    inputs: [
      { ...fields, name: table.name, relation: table },
      ...aliases.map((name) => ({ ...fields, name })),
    ],
  };
}

export function* levels(scope: Scope | undefined): Generator<Scope> {
  for (let level = scope; level; level = level.outer) yield level;
}

export function findInput(scope: Scope | undefined, name: string): Input | undefined {
  for (const { inputs } of levels(scope)) {
    const input = inputs.find((candidate) => candidate.name === name);
    if (input) return input;
  }
  return undefined;
}

/** What `column`, `table.column` or `schema.table.column` stands for. */
export function findField(
  scope: Scope | undefined,
  parts: readonly string[],
): { input: Input; field: Field } | undefined {
  const qualifier = parts.at(-2);
  for (const { inputs } of levels(scope)) {
    const candidates = qualifier === undefined ? inputs : inputs.filter(({ name }) => name === qualifier);
    for (const input of candidates) {
      const field = input.fields.find(({ name }) => name === parts.at(-1));
      if (field) return { input, field };
    }
    if (candidates.some(({ open }) => open || qualifier !== undefined)) return undefined;
  }
  return undefined;
}
