import type { FieldType } from '../../diagram';
import type { ColumnType } from '../schema';
import { isPunctuation } from '../text/embed';
import { tokenize } from '../text/tokens';

/** A type of `vector` or `postgis`. Their modifiers fit no built-in form, so a diagram holds them as custom types. */
export interface ExtensionType {
  name: string;
  extension: string;
  /** As people usually write it. */
  examples: readonly string[];
  /** What its modifiers mean. */
  help: string;
  /** By index method. One whose list is empty needs none to be named. */
  operatorClasses: Partial<Record<string, readonly string[]>>;
}

function vector(name: string, help: string, methods: Record<string, string[]>): ExtensionType {
  const classes = Object.entries(methods).map(
    ([method, distances]) => [method, distances.map((distance) => `${name}_${distance}_ops`)] as const,
  );
  const operatorClasses = Object.fromEntries(classes);
  return { name, extension: 'vector', examples: [`${name}(1536)`], help, operatorClasses };
}

const DISTANCES = ['cosine', 'l2', 'ip'];
const DENSE = { hnsw: [...DISTANCES, 'l1'], ivfflat: DISTANCES };

export const EXTENSION_TYPES: readonly ExtensionType[] = [
  vector('vector', 'The number is its dimensions. HNSW and IVFFlat index up to 2,000.', DENSE),
  vector(
    'halfvec',
    'The number is its dimensions, of two bytes each. HNSW and IVFFlat index up to 4,000.',
    DENSE,
  ),
  vector('sparsevec', 'The number is its dimensions. HNSW indexes up to 1,000 that are not zero.', {
    hnsw: DENSE.hnsw,
  }),
  {
    name: 'geometry',
    extension: 'postgis',
    examples: ['geometry(Point,4326)', 'geometry(LineString,4326)', 'geometry(Polygon,4326)'],
    help: 'A shape on a plane, and the SRID of its coordinates. Index it with GiST.',
    operatorClasses: { gist: ['gist_geometry_ops_2d', 'gist_geometry_ops_nd'], spgist: [], brin: [] },
  },
  {
    name: 'geography',
    extension: 'postgis',
    examples: ['geography(Point,4326)', 'geography(Polygon,4326)'],
    help: 'A shape on the globe, measured in metres, and the SRID of its coordinates. Index it with GiST.',
    operatorClasses: { gist: [], spgist: [], brin: [] },
  },
];

/** A custom type's SQL, taken apart. */
export interface TypeReference {
  schema?: string;
  name: string;
  /** Words in lower case. */
  modifiers: string[];
}

/** @example typeReference('gis.geometry(Point, 4326)') // { schema: 'gis', name: 'geometry', modifiers: ['point', '4326'] } */
export function typeReference(sql: string): TypeReference {
  const tokens = tokenize(sql);
  const open = tokens.findIndex((token) => isPunctuation(token, '('));
  const valuesOf = (list: typeof tokens): string[] =>
    list.flatMap(({ kind, value }) => (kind === 'punctuation' ? [] : value));
  const [name = '', schema] = valuesOf(open < 0 ? tokens : tokens.slice(0, open)).reverse();
  const modifiers = open < 0 ? [] : valuesOf(tokens.slice(open)).map((word) => word.toLowerCase());
  return { schema: isPunctuation(tokens[1], '.') ? schema : undefined, name, modifiers };
}

/** A domain is none, whatever it is called. */
export function extensionType(type: FieldType | ColumnType): (ExtensionType & TypeReference) | undefined {
  if (type.kind !== 'custom' || type.base) return undefined;
  const reference = typeReference(type.sql);
  const known = EXTENSION_TYPES.find(({ name }) => name === reference.name);
  return known && { ...known, ...reference };
}
