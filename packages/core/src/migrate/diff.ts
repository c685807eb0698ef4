import type { Diagram, Id } from '../diagram';
import type { Column, EnumType, QualifiedName, Table } from '../postgres';
import { columnDefaultSql, generatedSql } from '../print/ddl/column-sql';
import { rawStatementTitle } from '../print/ddl/stale-mentions';
import { compare, type Comparison } from './compare';
import { valuePairs } from './enum-steps';
import { compiled, migrateCompiled } from './migrate';
import type { Hazard, MigrateOptions, Rename } from './migration';
import { ownParts } from './own-parts';
import { Pairs } from './pairs';
import { compareRules, ruleSql } from './rules';
import type { Rule } from './rule';
import { scriptsOf, type Script } from './scripted-objects';
import { plainName } from './side';
import { comparedType, normalised } from './sql-text';

/** One way in which two schemas differ. */
export interface Change {
  kind: 'added' | 'removed' | 'changed' | 'renamed';
  /** `table`, `column`, `index`, `foreign key`, `enum`, `view`, `function` and so on. */
  object: string;
  /** As the new schema has it, if it does. A column's is `table.column`. */
  name: string;
  /** For a rename. */
  oldName?: string;
  /** The table that it is, or is part of. */
  table?: string;
  /** One sentence that says all of that. */
  text: string;
  /** Of the steps that make it. */
  hazards: Hazard[];
}

export interface Difference {
  /** Empty exactly when a migration would be. */
  changes: Change[];
  likelyRenames: Rename[];
}

type Found = Omit<Change, 'hazards'> & { origins: Id[] };
type Subject = Pick<Found, 'object' | 'name' | 'table' | 'origins'>;

const oneLine = (sql: string): string => sql.replace(/\s+/g, ' ');

function found(kind: Change['kind'], subject: Subject, detail = ''): Found {
  const { object, name } = subject;
  const text = `${object.charAt(0).toUpperCase()}${object.slice(1)} ${name} ${kind === 'changed' ? '' : `is ${kind}`}${detail}.`;
  return { kind, ...subject, text };
}

function renamed(subject: Subject, oldName: string, isRenamed = oldName !== subject.name): Found[] {
  const { text } = found('renamed', { ...subject, name: oldName }, ` to ${subject.name}`);
  return isRenamed ? [{ kind: 'renamed', ...subject, oldName, text }] : [];
}

/**
 * What differs between the databases of two diagrams, in words.
 *
 * @throws MigrationError as `migrate` does.
 * @example diff(before, after).changes[0]?.text // Column customer.email is added: text, optional.
 */
export function diff(
  before: Diagram,
  after: Diagram,
  { renames = [] }: Pick<MigrateOptions, 'renames'> = {},
): Difference {
  const [from, to] = [compiled(before, 'old'), compiled(after, 'new')];
  const { steps, manual, likelyRenames } = migrateCompiled(from, to, { renames });
  if (steps.length + manual.length === 0) return { changes: [], likelyRenames };
  const comparison = compare(...ownParts(from, to), renames);
  const told = [...tableChanges(comparison), ...typeChanges(comparison), ...scriptChanges(comparison)];
  const changes = told.map(({ origins, ...change }): Change => ({ ...change, hazards: [] }));
  for (const { origin, sql, hazards } of steps) {
    const owners = changes.filter((_, at) => told[at]?.origins.includes(origin));
    const owner =
      owners.find(({ name, object }) => object !== 'column' && object !== 'table' && sql.includes(name)) ??
      owners.find(({ kind }) => kind !== 'renamed') ??
      owners[0];
    if (owner) owner.hazards.push(...hazards);
    // What has no words of its own, such as a storage setting, is told by its statement. The rest follows from another change.
    else if (
      told.length === 0 ||
      hazards.length > 0 ||
      /^(?:COMMENT|ALTER (?:SEQUENCE|TABLE [^]* (?:SET|RESET|ENABLE|DISABLE|FORCE|NO|ATTACH|DETACH|INHERIT|REPLICA|CLUSTER) )|(?:CREATE|DROP|ALTER) (?:SCHEMA|EXTENSION))/.test(
        sql,
      )
    )
      changes.push({
        kind: 'changed',
        object: 'statement',
        name: oneLine(sql),
        text: `It takes ${oneLine(sql)}.`,
        hazards,
      });
  }
  if (changes.length === 0)
    changes.push(
      ...manual.map(({ message }): Change => ({
        kind: 'changed',
        object: 'statement',
        name: '',
        text: message,
        hazards: [],
      })),
    );
  return { changes, likelyRenames };
}

function tableChanges(comparison: Comparison): Found[] {
  const { before, after, tables, columns } = comparison;
  const rules = compareRules(comparison, new Map(), new Set());
  const whole = (table: Table): Subject => ({
    object: 'table',
    name: plainName(table),
    table: plainName(table),
    origins: [table, ...table.columns, ...rules.of(table)].map(({ origin }) => origin),
  });
  // A partition's or child's columns change with its parent's.
  const own = ({ columns: all, partitionOf }: Table): Column[] =>
    partitionOf ? [] : all.filter(({ inherited }) => !inherited);
  const kept = tables.kept(after.schema.tables).flatMap(([old, now]) => {
    const table = plainName(now);
    const column = (...both: [Column, ...Column[]]): Subject => ({
      object: 'column',
      name: plainName(now, both[0]),
      table,
      origins: both.map(({ origin }) => origin),
    });
    const rule = (...both: [Rule, ...Rule[]]): Subject => ({
      object: RULE_NAMES[both[0].kind],
      name: both[0].name,
      table,
      origins: both.map(({ origin }) => origin),
    });
    const body = (each: Rule): string =>
      oneLine(ruleSql(each, each.table)).replace(
        /^CONSTRAINT (?:"(?:[^"]|"")*"|\S+) |^CREATE (UNIQUE )?INDEX .*? ON (?:"(?:[^"]|"")*"|\S)+ /,
        '$1',
      );
    const [gone, come] = [rules.pairs.dropped(rules.of(old)), rules.pairs.added(rules.of(now))];
    const redone = new Pairs<Rule>().match(gone, come, ({ name }) => name);
    return [
      ...renamed({ ...whole(now), origins: [now.origin] }, plainName(old)),
      ...columns
        .added(own(now))
        .map((each) => found('added', column(each), `: ${columnFacts(each).filter(Boolean).join(', ')}`)),
      ...columns.dropped(own(old)).map((each) => found('removed', column(each))),
      ...columns.kept(own(now)).flatMap(([was, is]) => {
        const [had, has] = [columnFacts(was, comparison), columnFacts(is)];
        const parts = has.flatMap((fact, at) =>
          normalised(fact) === normalised(had[at] ?? '')
            ? []
            : `${fact || 'no longer has ' + (had[at] ?? '')}${fact && had[at] ? ` (was ${had[at]})` : ''}`,
        );
        return [
          ...renamed(column(is, was), plainName(old, was), was.name !== is.name),
          ...(parts.length > 0 ? [found('changed', column(is, was), `changes: ${parts.join(', ')}`)] : []),
        ];
      }),
      ...redone.added(come).map((each) => found('added', rule(each), ` to ${table}: ${body(each)}`)),
      ...redone.dropped(gone).map((each) => found('removed', rule(each), ` from ${table}`)),
      ...Array.from(redone, ([was, is]) =>
        found('changed', rule(is, was), `of ${table} changes: ${body(is)} (was ${body(was)})`),
      ),
      ...rules.pairs.kept(rules.of(now)).flatMap(([was, is]) => renamed(rule(is, was), was.name)),
    ];
  });
  return [
    ...tables
      .added(after.schema.tables)
      .map((each) =>
        found(
          'added',
          whole(each),
          `, with ${each.columns.map(({ name }) => name).join(', ') || 'no columns'}`,
        ),
      ),
    ...tables.dropped(before.schema.tables).map((each) => found('removed', whole(each))),
    ...kept,
  ];
}

const RULE_NAMES: Record<Rule['kind'], string> = {
  'PRIMARY KEY': 'primary key',
  UNIQUE: 'unique constraint',
  CHECK: 'check',
  EXCLUDE: 'exclusion constraint',
  'FOREIGN KEY': 'foreign key',
  INDEX: 'index',
};

/** Each fact has its place in the list. With a comparison, an old column's enum is given its new name. */
function columnFacts(column: Column, comparison?: Comparison): string[] {
  const { type, generation, nullable, collation, comment } = column;
  const next =
    type.kind === 'enum'
      ? comparison?.enums.next(
          comparison.before.schema.enums.find((each) => plainName(each) === plainName(type)),
        )
      : undefined;
  const value = columnDefaultSql(column);
  const filling =
    generation?.kind === 'identity' || generation?.kind === 'computed'
      ? generatedSql(generation)
      : generation?.kind === 'serial'
        ? 'serial'
        : value && `default ${value}`;
  return [
    comparedType(next && type.kind === 'enum' ? { ...type, schema: next.schema, name: next.name } : type),
    nullable ? 'optional' : 'required',
    oneLine(filling ?? ''),
    collation === undefined ? '' : `collation ${collation}`,
    comment === undefined ? '' : `comment ${JSON.stringify(comment)}`,
  ];
}

function typeChanges({ before, after, enums, sequences }: Comparison): Found[] {
  const named = <Item extends QualifiedName & { origin: Id }>(
    object: string,
    pairs: Pairs<Item>,
    old: Item[],
    now: Item[],
  ): Found[] => {
    const subject = (each: Item): Subject => ({ object, name: plainName(each), origins: [each.origin] });
    return [
      ...pairs.added(now).map((each) => found('added', subject(each))),
      ...pairs.dropped(old).map((each) => found('removed', subject(each))),
      ...pairs.kept(now).flatMap(([was, is]) => renamed(subject(is), plainName(was))),
    ];
  };
  const labels = (values: EnumType['values']): string =>
    values.map(({ label }) => JSON.stringify(label)).join(', ');
  const values = [...enums].flatMap(([old, now]) => {
    const pairs = valuePairs(old, now);
    const [come, gone, kept] = [pairs.added(now.values), pairs.dropped(old.values), pairs.kept(now.values)];
    const parts = [
      come.length > 0 && `gains ${labels(come)}`,
      gone.length > 0 && `loses ${labels(gone)}`,
      ...kept.map(([was, is]) => was.label !== is.label && `has ${labels([is])} for ${labels([was])}`),
      labels(kept.map(([was]) => was)) !== labels(old.values.filter((each) => pairs.next(each))) &&
        `is now in the order ${labels(now.values)}`,
    ].filter(Boolean);
    const origins = [old, now, ...now.values].map(({ origin }) => origin);
    return parts.length > 0
      ? found('changed', { object: 'enum', name: plainName(now), origins }, parts.join(' and '))
      : [];
  });
  return [
    ...named('enum', enums, before.schema.enums, after.schema.enums),
    ...values,
    ...named('sequence', sequences, before.schema.sequences, after.schema.sequences),
  ];
}

function scriptChanges({ before, after }: Comparison): Found[] {
  const [old, now] = [scriptsOf(before.schema), scriptsOf(after.schema)];
  const texts = [old, now].map((list) => new Set(list.map(({ text }) => text)));
  const [gone, come] = [
    old.filter(({ text }) => !texts[1]?.has(text)),
    now.filter(({ text }) => !texts[0]?.has(text)),
  ];
  const pairs = new Pairs<Script>().match(
    gone,
    come,
    ({ object }) => object?.target && `${object.kind} ${normalised(object.target)}`,
  );
  const subject = (...both: [Script, ...Script[]]): Subject => {
    const [{ object, source }] = both;
    const origins = both.map(({ origin }) => origin);
    return object?.name || !('phase' in source)
      ? { object: object?.kind.toLowerCase() ?? '', name: object?.target ?? '', origins }
      : { object: 'statement', name: `"${rawStatementTitle(source)}"`, origins };
  };
  return [
    ...pairs.added(come).map((each) => found('added', subject(each))),
    ...pairs.dropped(gone).map((each) => found('removed', subject(each))),
    ...Array.from(pairs, ([was, is]) => found('changed', subject(is, was), 'has another definition')),
  ];
}
