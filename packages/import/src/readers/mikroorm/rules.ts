import {
  DISCRIMINATOR_PATH,
  entityColumns,
  quoteIdentifier,
  quoteLiteral,
  sameNames,
  type Column,
  type Compilation,
  type IndexPart,
  type Table,
} from '@entiform/core';
import { pathAt } from '../../code/class-members';
import { some } from '../../code/compact';
import type { Subject } from '../../code/findings';
import { stableId } from '../../reading/stable-id';
import { classesById, columnsOfPath } from '../typescript/class-columns';
import { Options } from '../typescript/options';
import { chainOf, type Use } from '../typescript/source-classes';
import { entryOf, listOf, structure, type Value } from '../typescript/values';
import { callbackSql } from './callbacks';
import { embeddableOf, MAX_EMBEDDING } from './embedded';
import { deferrableOf, wordOf } from './foreign-keys';
import { discriminatorOf } from './hierarchies';
import { nameKeys } from './implied-keys';
import { ruleName } from './naming';
import { rootOf, sharesTable, storedIn, type Mapped } from './project';
import { isStored, type Property } from './properties';
import { readExclude, readRuleSql, type StatedRule } from './rule-sql';

// Keys, checks and indexes go on the entity whichever class declares them, since their names depend on its table.

/** A decorator or a property's option, with the embedded properties that lead to it and the property that it stands on. */
interface Rule {
  kind: string;
  options: Options;
  subject: Subject;
  prefix: string;
  property?: string;
}

const MAX_RULES = 10_000;
const OPTIONS = { Index: 'index', Unique: 'unique', Check: 'check' };

function rulesIn(mapped: Mapped, prefix: string, depth: number, found: Rule[]): Rule[] {
  const { project, parent } = mapped;
  const add = (uses: readonly Use[], property?: string): void => {
    for (const use of uses.filter(({ name }) => Object.hasOwn(OPTIONS, name)))
      found.push({
        kind: use.name,
        options: Options.of(project, use),
        subject: use.subject,
        prefix,
        property,
      });
  };
  for (const source of chainOf(mapped.source).slice(parent ? chainOf(parent.source).length : 0)) {
    add(source.uses);
    for (const property of project.propertiesOf(source)) {
      add(property.uses, property.name);
      if (mapped.properties.get(property.name) !== property || !isStored(property)) continue;
      add(impliedBy(property), property.name);
      const inner =
        depth < MAX_EMBEDDING && ++project.embeddedSteps < 20 * MAX_RULES
          ? embeddableOf(mapped, property)
          : undefined;
      if (inner && found.length < MAX_RULES) rulesIn(inner, `${prefix}${property.name}.`, depth + 1, found);
    }
  }
  return found;
}

/** The decorators that `index`, `unique` and `check` stand for. A one-to-one makes its own unique constraint. */
function impliedBy({ kind, options, subject }: Property): Use[] {
  return Object.entries(OPTIONS).flatMap(([name, key]) => {
    const value =
      kind === 'manyToMany' || kind === 'oneToMany' || (kind === 'oneToOne' && key === 'unique')
        ? undefined
        : options.raw(key);
    const stated: [string, Value] =
      key === 'check' ? ['expression', value] : ['name', value === true ? undefined : value];
    return value
      ? { name, subject, args: [structure([stated, ['deferMode', options.raw('deferMode')]])] }
      : [];
  });
}

export function readRules(mapped: Mapped, compilation: Compilation): void {
  const { project, entity } = mapped;
  const table = classesById(compilation).get(entity.id)?.table;
  if (!table) return;
  const root = storedIn(mapped).entity;
  const above = mapped.parent && sharesTable(mapped) ? entityColumns(compilation, root.id) : undefined;
  for (const [at, rule] of rulesIn(mapped, '', 0, []).entries()) {
    const id = stableId(entity.id, '$rule', at);
    const read = readRule(mapped, compilation, table, rule);
    if (typeof read === 'string') {
      if (!project.hasSql)
        project.diagram.rawStatements.push({ id, phase: 'end', sql: read.trim().replace(/;$/, '') });
      project.findings.raw(rule.subject);
      continue;
    }
    if (
      !read ||
      [root, entity].some((each) =>
        [...each.constraints, ...each.indexes].some(({ name }) => name === read.name && name !== undefined),
      )
    )
      continue;
    project.findings.source(id, rule.subject);
    // On a subclass, a rule over the root's columns would be narrowed to its own rows, which MikroORM does not do.
    const paths =
      'parts' in read ? read.parts.map(({ column }) => column) : 'columns' in read ? read.columns : [];
    const holder = paths.every((path) => path === undefined || above?.some((each) => each.path === path))
      ? root
      : entity;
    if (read.kind !== 'index') holder.constraints.push({ ...read, id });
    else holder.indexes.push({ ...read, ...{ kind: undefined }, id });
  }
  nameKeys(mapped, compilation, table);
}

/** The rule, or SQL that a diagram has no form for, or nothing if it has been reported. */
function readRule(
  mapped: Mapped,
  compilation: Compilation,
  table: Table,
  rule: Rule,
): StatedRule | string | undefined {
  const { project, entity } = mapped;
  const { kind, options, subject, prefix, property } = rule;
  const columnsAt = (name: string): Column[] => {
    const isDiscriminator = name === discriminatorOf(rootOf(mapped).options);
    return columnsOfPath(
      compilation,
      entity.id,
      isDiscriminator ? DISCRIMINATOR_PATH : pathAt(project.diagram, entity, name),
      name,
    );
  };
  const pathOf = (column: string): string | undefined =>
    (
      entityColumns(compilation, entity.id).find(({ name }) => name === column) ??
      table.columns.find(({ name }) => name === column)
    )?.path;
  const ordered = listOf(options.get('columns'));
  const texts = (value: Value): string[] => listOf(value).filter((each) => typeof each === 'string');
  const listed = texts(
    options.get(kind === 'Check' ? 'property' : 'properties') ??
      property ??
      ordered.map((each) => entryOf(each, 'name')),
  );
  const keys = listed.map((name) => keysAt(prefix + name, columnsAt, pathOf));
  const label = kind === 'Index' ? 'index' : kind === 'Unique' ? 'unique' : 'check';
  const name =
    options.text('name') ??
    ruleName(
      project.major,
      table.name,
      keys.flat().map((each) => each.name),
      label,
    );
  const expression = options.raw('expression');
  if (expression !== undefined || kind === 'Check') {
    const sql = callbackSql(mapped, compilation, expression, kind === 'Check' ? undefined : name);
    if (sql === undefined)
      return void project.findings.lost(subject, 'Its SQL cannot be told from these files.');
    if (kind === 'Check') return { ...(readExclude(sql, pathOf) ?? { kind: 'check', sql }), name };
    return readRuleSql(sql, pathOf) ?? sql;
  }
  if (keys.length === 0 || keys.some(({ length }) => length === 0))
    return void project.findings.lost(
      subject,
      `${entity.name} has no column for ${listed[keys.findIndex(({ length }) => length === 0)] ?? 'it'}.`,
    );

  const parts = keys.flatMap((group, at) => {
    const stated = ordered.find((each) => entryOf(each, 'name') === listed[at]);
    const nulls = wordOf(entryOf(stated, 'nulls'));
    return group.map(({ part }): IndexPart => ({
      ...part,
      descending: wordOf(entryOf(stated, 'sort')) === 'desc' || undefined,
      nulls: nulls === 'first' || nulls === 'last' ? nulls : undefined,
      collation: texts(entryOf(stated, 'collation'))[0],
    }));
  });
  const columns = parts.flatMap(({ column }) => column ?? []);
  const include = some(
    texts(options.get('include')).flatMap((each) =>
      columnsAt(prefix + each).flatMap((column) => pathOf(column.name) ?? []),
    ),
  );
  const where = options.text('where');
  if (where === undefined && options.get('where') !== undefined) options.report('where', 'a query object');
  if (kind === 'Unique' && where === undefined && columns.length === parts.length && ordered.length === 0) {
    const isKey =
      property !== undefined &&
      sameNames(
        table.primaryKey?.columns ?? [],
        keys.flat().map((each) => each.name),
      );
    return isKey && !subject.label.startsWith('@')
      ? undefined
      : { kind: 'unique', name, columns, include, deferrable: deferrableOf(options) };
  }
  const type = options.text('type')?.toLowerCase();
  const fillFactor = options.whole('fillFactor');
  const index = { kind: 'index', name, unique: kind === 'Unique' || undefined, include, where } as const;
  const physical = fillFactor === undefined ? undefined : { with: `fillfactor=${fillFactor}` };
  if (type !== 'fulltext') return { ...index, parts, physical, method: type === 'btree' ? undefined : type };
  const texted = listed.flatMap((each) => columnsAt(prefix + each));
  const isVector =
    texted.length === 1 && texted[0]?.type.kind === 'builtin' && texted[0].type.name === 'tsvector';
  const sql = `to_tsvector('simple', ${texted.map((each) => quoteIdentifier(each.name)).join(" || ' ' || ")})`;
  return { ...index, method: 'gin', parts: isVector ? parts : [{ sql }] };
}

/** The columns of a property, or a key inside a JSON column, each with what it adds to an index's name. */
function keysAt(
  name: string,
  columnsAt: (name: string) => Column[],
  pathOf: (column: string) => string | undefined,
): { name: string; part: IndexPart }[] {
  const columns = columnsAt(name);
  if (columns.length > 0)
    return columns.map((column) => ({ name: column.name, part: { column: pathOf(column.name) } }));
  const [first = '', ...steps] = name.split('.');
  const [json] = columnsAt(first);
  if (json?.type.kind !== 'builtin' || !json.type.name.startsWith('json')) return [];
  const access = steps
    .map((step, at) => (at === steps.length - 1 ? '->>' : '->') + quoteLiteral(step))
    .join('');
  return [{ name: [json.name, ...steps].join('.'), part: { sql: quoteIdentifier(json.name) + access } }];
}
