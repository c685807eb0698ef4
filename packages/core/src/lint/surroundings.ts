import { newId, type Diagnostic, type Diagram, type Fix, type RawStatement } from '../diagram';
import {
  comesWithPostgres,
  createdExtensions,
  DEFAULT_SCHEMA,
  quoteIdentifier,
  quoteQualified,
  spelledType,
  type ColumnType,
  type EnumType,
  type Schema,
} from '../postgres';

/** A diagnostic without its subject: `why` follows that in the message. */
export type Finding = Omit<Diagnostic, 'message' | 'element'> & { why: string };

export const fault = (code: string, why: string, fix?: Fix): Finding => ({
  severity: 'error',
  code,
  why,
  ...(fix && { fix }),
});

export function about(element: string, subject: string, findings: Iterable<Finding>): Diagnostic[] {
  return Array.from(findings, ({ why, ...rest }) => ({ ...rest, element, message: `${subject} ${why}.` }));
}

/** The warning for something that the DDL uses and does not create. */
export function outside(kind: string, name: string, verb = 'uses'): Finding {
  return {
    severity: 'warning',
    code: `outside-${kind.replaceAll(' ', '-')}`,
    why: `${verb} the ${kind} ${name}, which the diagram does not define, so the DDL runs only where that ${kind} exists`,
  };
}

/** Extensions that add nothing to built-in types which lint does not know of. */
const INERT = /^(btree_gi(n|st)|citext|hstore|ltree|pg_stat_statements|pgcrypto|plpgsql|unaccent|uuid-ossp)$/;

/** What the DDL creates besides its tables, and so what their SQL may name. */
export class Surroundings {
  readonly extensions: ReadonlySet<string>;
  /** Raw statements may have given built-in types more functions, operators and casts. */
  readonly isExtended: boolean;
  private readonly enums: ReadonlyMap<string, EnumType>;
  private relations?: ReadonlySet<string>;

  constructor(
    readonly diagram: Diagram,
    readonly schema: Schema,
  ) {
    const stated = [...createdExtensions(schema.rawStatements).keys()];
    this.extensions = new Set([...stated, ...schema.extensions.map(({ name }) => name)]);
    this.isExtended =
      stated.some((name) => !INERT.test(name)) ||
      schema.rawStatements.some(({ sql }) => /create\s+(operator|cast)/i.test(sql));
    this.enums = new Map(schema.enums.map((each) => [`enum ${quoteQualified(each)}`, each]));
  }

  /** As the catalog's functions take it. Nothing for a type that they do not know. */
  typeName(type: ColumnType): string | undefined {
    const element =
      type.kind === 'custom'
        ? spelledType(type.sql)
        : type.kind === 'enum'
          ? `enum ${quoteQualified(type)}`
          : type.name.replace('bpchar', 'char');
    return element && type.array ? `${element}[]` : element;
  }

  labels(type: string): string[] | undefined {
    return this.enums.get(type.replace(/\[\]$/, ''))?.values.map(({ label }) => label);
  }

  /** Whether a table, view, sequence or enum has this name. */
  has({ schema = DEFAULT_SCHEMA, name }: { schema?: string; name: string }): boolean {
    const { tables, views, sequences, enums } = this.schema;
    this.relations ??= new Set([...tables, ...views, ...sequences, ...enums].map(quoteQualified));
    return this.relations.has(quoteQualified({ schema, name }));
  }

  needs(extension: string, what: string): Finding[] {
    const isCreated = this.extensions.has(extension);
    if (isCreated && comesWithPostgres(extension)) return [];
    const sql = `CREATE EXTENSION IF NOT EXISTS ${quoteIdentifier(extension)}`;
    const element = { id: newId(), phase: 'setup' as const, sql };
    const fix: Fix = { label: `Create ${extension}`, edits: [{ op: 'add', list: 'rawStatements', element }] };
    const why = `uses ${what} from the extension ${extension}, so the DDL runs only where that ${isCreated ? 'is installed' : 'exists'}`;
    return [{ severity: 'warning', code: 'outside-extension', why, ...(!isCreated && { fix }) }];
  }

  /** For what `CREATE TABLE` needs and a raw statement creates. Where anything states an order, that is trusted. */
  tooLate({ id, phase }: RawStatement, name: string): Finding[] {
    const { tables, rawStatements } = this.schema;
    if (phase === 'setup' || phase === 'beforeTables') return [];
    if (
      tables.some(({ physical }) => physical?.after) ||
      rawStatements.some(({ after }) => after?.includes(id))
    )
      return [];
    return [
      fault('created-too-late', `uses ${name}, which a raw statement creates only after the tables`, {
        label: 'Run it before the tables',
        edits: [{ op: 'update', id, patch: { phase: 'beforeTables' } }],
      }),
    ];
  }
}
