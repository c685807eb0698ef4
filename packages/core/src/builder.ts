import {
  emptyDiagram,
  type Cardinality,
  type Check,
  type ColumnPath,
  type Constraint,
  type Default,
  type Diagram,
  type Embedded,
  type Entity,
  type Enum,
  type Exclusion,
  type Field,
  type FieldType,
  type Index,
  type IndexPart,
  type Member,
  type Relation,
  type Unique,
} from './diagram';
import { parseType } from './postgres';

// Writes diagrams as code. A class's id is its name and a member's is `Class-member`, so references read as names.
// In a class's own constraints and indexes, a path may leave out the `Class-`.

type Options<T> = Partial<Omit<T, 'kind'>>;

export const literal = (value: string | number | boolean): Default => ({
  kind: 'literal',
  value: String(value),
});
export const expression = (sql: string): Default => ({ kind: 'expression', sql });

export function field(name: string, type: string | FieldType, options: Options<Field> = {}): Field {
  return {
    kind: 'field',
    id: name,
    name,
    type: typeof type === 'string' ? parseType(type) : type,
    ...options,
  };
}

export function id(type = 'bigint', options: Options<Field> = {}): Field {
  return field('id', type, { primary: true, generation: { kind: 'auto' }, ...options });
}

export function relation(
  name: string,
  cardinality: Cardinality,
  target: string,
  options: Options<Relation> = {},
): Relation {
  return { kind: 'relation', id: name, name, cardinality, target, ...options };
}

export function embedded(name: string, embeddable: string, options: Options<Embedded> = {}): Embedded {
  return { kind: 'embedded', id: name, name, embeddable, ...options };
}

export function unique(columns: ColumnPath[], options: Options<Unique> = {}): Unique {
  return { kind: 'unique', id: '', columns, ...options };
}

export function check(sql: string, options: Options<Check> = {}): Check {
  return { kind: 'check', id: '', sql, ...options };
}

export function exclusion(parts: Exclusion['parts'], options: Options<Exclusion> = {}): Exclusion {
  return { kind: 'exclusion', id: '', parts, ...options };
}

export function index(parts: (ColumnPath | IndexPart)[], options: Options<Index> = {}): Index {
  return {
    id: '',
    parts: parts.map((part) => (typeof part === 'string' ? { column: part } : part)),
    ...options,
  };
}

export function enumeration(name: string, labels: string[], options: Options<Enum> = {}): Enum {
  const own = options.id ?? name;
  return { id: own, name, values: labels.map((label, at) => ({ id: `${own}-${at}`, label })), ...options };
}

export function entity(name: string, members: Member[], options: Partial<Entity> = {}): Entity {
  const own = options.id ?? name;
  const path = (short: ColumnPath): ColumnPath => (/^[^/]*[-$]/.test(short) ? short : `${own}-${short}`);
  const withPaths = <T extends Constraint | Index>(declared: T, suffix: string): T => ({
    ...declared,
    id: `${own}-${suffix}`,
    ...('columns' in declared && { columns: declared.columns.map(path) }),
    ...('column' in declared && declared.column !== undefined && { column: path(declared.column) }),
    ...('include' in declared && declared.include && { include: declared.include.map(path) }),
    ...('parts' in declared && {
      parts: declared.parts.map((part) => (part.column ? { ...part, column: path(part.column) } : part)),
    }),
  });
  return {
    kind: 'entity',
    id: own,
    name,
    ...options,
    members: members.map((member) => ({ ...member, id: `${own}-${member.id}` })),
    constraints: (options.constraints ?? []).map((constraint, at) =>
      withPaths(constraint, `constraint${at}`),
    ),
    indexes: (options.indexes ?? []).map((each, at) => withPaths(each, `index${at}`)),
  };
}

export function diagram(name: string, entities: Entity[], options: Partial<Diagram> = {}): Diagram {
  return { ...emptyDiagram(name), entities, ...options };
}
