import { parseType, type Enum, type FieldType } from '@entiform/core';
import { unusedName } from '../../code/class-members';
import { builtin } from '../../code/loose-type';
import { stableId } from '../../reading/stable-id';
import type { Annotations } from './annotations';
import { bound, superclassesOf } from './classes';
import { annotationsOf, classSubject, type Attribute, type Project } from './project';
import { simpleName, typeText, type JavaClass, type JavaType } from './syntax';

const byName = (table: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([sql, names]) => names.split(' ').map((name) => [name, sql])));

/** As Hibernate 6 and 7 map Java's types on PostgreSQL. */
const JAVA_TYPES = byName({
  varchar: 'String Currency Locale TimeZone ZoneId ZoneOffset URL URI Class',
  'char(1)': 'char Character',
  boolean: 'boolean Boolean',
  smallint: 'byte Byte short Short DayOfWeek Month',
  integer: 'int Integer Year',
  bigint: 'long Long',
  real: 'float Float',
  'double precision': 'double Double',
  'numeric(38,2)': 'BigDecimal',
  'numeric(38,0)': 'BigInteger',
  'numeric(21,0)': 'Duration',
  date: 'LocalDate',
  time: 'LocalTime Time',
  timetz: 'OffsetTime',
  timestamp: 'LocalDateTime Date Calendar GregorianCalendar Timestamp DateTime',
  timestamptz: 'Instant OffsetDateTime ZonedDateTime',
  uuid: 'UUID',
  bytea: 'Blob Serializable',
  text: 'Clob NClob',
  inet: 'InetAddress',
  jsonb: 'JsonNode ObjectNode',
});

const JDBC_TYPES = byName({
  jsonb: 'JSON JSON_ARRAY',
  xml: 'SQLXML',
  uuid: 'UUID',
  inet: 'INET',
  interval: 'INTERVAL_SECOND',
  varchar: 'VARCHAR NVARCHAR',
  char: 'CHAR NCHAR',
  text: 'LONGVARCHAR LONGNVARCHAR LONG32VARCHAR CLOB NCLOB',
  bytea: 'BINARY VARBINARY LONGVARBINARY LONG32VARBINARY BLOB',
  smallint: 'TINYINT SMALLINT',
  integer: 'INTEGER',
  bigint: 'BIGINT',
  timestamp: 'TIMESTAMP',
  timestamptz: 'TIMESTAMP_UTC TIMESTAMP_WITH_TIMEZONE',
});

/** By a part of the name of a Hibernate `@Type` or of a library's converter. */
const NAMED_TYPES: [RegExp, string][] = [
  [/json/i, 'jsonb'],
  [/hstore/i, 'hstore'],
  [/yes_?no|true_?false/i, 'char(1)'],
  [/numeric_?boolean/i, 'integer'],
  [/uuid-?char/i, 'varchar'],
  [/^text$|TextType|ClobType|_clob/, 'text'],
  [/interval/i, 'interval'],
  [/inet/i, 'inet'],
];

const MAX_VARCHAR = 10_485_760;

export const COLLECTIONS = new Set([
  'List',
  'Set',
  'Collection',
  'SortedSet',
  'ArrayList',
  'HashSet',
  'LinkedHashSet',
  'TreeSet',
  'EnumSet',
  'Iterable',
]);

export function isPrimitive({ name, dimensions }: JavaType): boolean {
  return dimensions === 0 && /^(?:boolean|byte|char|short|int|long|float|double)$/.test(name);
}

/** The column type of a value, or nothing if it has none. */
export function columnType(
  project: Project,
  attribute: Pick<Attribute, 'type' | 'annotations' | 'subject'>,
): FieldType | undefined {
  const { annotations, subject } = attribute;
  const type = convertedType(project, attribute);
  const name = simpleName(type.name);
  const isEnum = project.classPath.classOf(type)?.kind === 'enum';
  const sql = isEnum ? undefined : (statedSql(annotations) ?? scalarSql(type, annotations));
  if (sql !== undefined) return sized(parseType(sql), annotations);

  const [element] =
    type.dimensions > 0 ? [{ ...type, dimensions: 0 }] : COLLECTIONS.has(name) ? type.args : [];
  if (element) {
    const inner =
      element.args.length === 0 ? columnType(project, { ...attribute, type: element }) : undefined;
    return inner && { ...inner, array: Math.min(6, Math.max(1, type.dimensions)) };
  }
  const source = project.classPath.classOf(type);
  const enumerated = annotations.get('Enumerated');
  const length = annotations.get('Column')?.whole('length') ?? 255;
  const asText = enumerated?.symbol() === 'STRING';
  if (source?.kind === 'enum') {
    const native =
      annotations.get('JdbcTypeCode')?.symbol() === 'NAMED_ENUM' ||
      /Postgre\w*Enum|pgsql_enum/i.test(typeName(annotations) ?? '');
    const id = enumOf(project, source).id;
    return native
      ? { kind: 'enum', enum: id }
      : asText
        ? { kind: 'enum', enum: id, storage: 'text', length }
        : { kind: 'enum', enum: id, storage: 'ordinal' };
  }
  if (!enumerated && (source ?? (type.args.length > 0 || !annotations.has('Column')))) return undefined;
  project.findings.inexact(
    subject,
    `${name} is not in these files, so it is taken to be an enum with any values.`,
  );
  return asText ? builtin('varchar', { length }) : builtin('smallint');
}

function typeName(annotations: Annotations): string | undefined {
  const custom = annotations.get('Type', 'JdbcType');
  return custom?.type()?.name ?? custom?.text('type') ?? annotations.get('Convert')?.type('converter')?.name;
}

function statedSql(annotations: Annotations): string | undefined {
  const custom =
    annotations.has('Type', 'JdbcType') ||
    /^(?:YesNo|TrueFalse|NumericBoolean)Converter$/.test(simpleName(typeName(annotations) ?? ''));
  const named = custom
    ? NAMED_TYPES.find(([pattern]) => pattern.test(typeName(annotations) ?? ''))?.[1]
    : undefined;
  return JDBC_TYPES.get(annotations.get('JdbcTypeCode')?.symbol() ?? '') ?? named;
}

function scalarSql(type: JavaType, annotations: Annotations): string | undefined {
  const name = simpleName(type.name);
  const isText =
    type.dimensions === 0
      ? name === 'String' || /^N?Clob$/.test(name)
      : type.dimensions === 1 && /^char(?:acter)?$/i.test(name);
  if (annotations.has('Lob')) return isText ? 'text' : 'bytea';
  if (type.dimensions > 0)
    return isText ? 'varchar' : type.dimensions === 1 && /^byte$/i.test(name) ? 'bytea' : undefined;
  const temporal = annotations.get('Temporal')?.symbol();
  if (temporal === 'DATE' || temporal === 'TIME') return temporal.toLowerCase();
  const { imports } = type.scope.unit;
  const isSqlDate =
    type.name === 'java.sql.Date' || (type.name === 'Date' && imports.includes('java.sql.Date'));
  return isSqlDate ? 'date' : JAVA_TYPES.get(name);
}

function sized(type: FieldType, annotations: Annotations): FieldType {
  if (type.kind !== 'builtin') return type;
  const column = annotations.get('Column');
  if ((type.name === 'varchar' || type.name === 'char') && type.length === undefined) {
    // Hibernate applies Bean Validation last, and only its default group.
    const validated = [...annotations.all('Size'), ...annotations.all('Length')]
      .map((rule) => (rule.has('groups') ? undefined : rule.whole('max')))
      .find((max) => max !== undefined && max < 2 ** 31 - 1);
    const length = validated ?? column?.whole('length') ?? 255;
    return length > MAX_VARCHAR ? builtin('text') : { ...type, length };
  }
  if (type.name.startsWith('time'))
    return {
      ...type,
      precision: column?.whole('secondPrecision') ?? annotations.get('FractionalSeconds')?.whole(),
    };
  if (type.name !== 'numeric') return type;
  const digits = annotations.get('Digits');
  const [precision, scale] = [column?.whole('precision'), column?.whole('scale')];
  if (precision) return { ...type, precision, scale: scale ?? 0 };
  const fraction = digits?.whole('fraction') ?? 0;
  return digits
    ? { ...type, precision: (digits.whole('integer') ?? 38 - fraction) + fraction, scale: fraction }
    : { ...type, scale: scale ?? type.scale };
}

/** The two types of an `AttributeConverter`, which a base class may implement for it. */
function conversion(project: Project, converter: JavaClass): JavaType[] {
  const { chain, bindings } = superclassesOf(project, converter);
  const implemented = [converter, ...chain]
    .flatMap(({ interfaces }) => interfaces)
    .find(({ name }) => simpleName(name) === 'AttributeConverter');
  return implemented ? bound(bindings, implemented).args : [];
}

/** The type that the database sees, after a stated or an automatic converter. */
function convertedType(
  project: Project,
  { type, annotations }: Pick<Attribute, 'type' | 'annotations'>,
): JavaType {
  const convert = annotations.all('Convert').find((each) => !each.has('attributeName'));
  const stated = convert?.type('converter');
  const source = stated && project.classPath.classOf(stated);
  const converted = source && conversion(project, source)[1];
  if (converted) return converted;
  if (convert && stated && !statedSql(annotations)) {
    project.findings.inexact(
      convert.subject,
      `What ${stated.name} converts to is not in these files, so the column's type is a guess.`,
    );
    return scalarSql(type, annotations) ? type : { ...type, name: 'String', args: [], dimensions: 0 };
  }
  if (convert ?? annotations.has('Id', 'Version', 'Enumerated', 'Temporal')) return type;
  const automatic = project.converters
    .filter((each) => annotationsOf(project, each).get('Converter')?.flag('autoApply'))
    .map((each) => conversion(project, each));
  return automatic.find(([from]) => from && typeText(from) === typeText(type))?.[1] ?? type;
}

function enumOf(project: Project, source: JavaClass): Enum {
  const known = project.enums.get(source);
  if (known) return known;
  const { enums, entities } = project.diagram;
  const name = unusedName([...enums, ...entities], source.name, (source.outer?.name ?? '') + source.name);
  const id = stableId('enum', name);
  const values = Array.from(new Set(source.enumConstants), (label) => ({ id: stableId(id, label), label }));
  const added: Enum = { id, name, values };
  enums.push(added);
  project.enums.set(source, added);
  project.findings.understood(classSubject(source));
  return added;
}
