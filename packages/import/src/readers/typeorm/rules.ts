import {
  DISCRIMINATOR_PATH,
  entityColumns,
  flatProperties,
  sameNames,
  type Column,
  type Compilation,
  type Entity,
  type Table,
} from '@entiform/core';
import { memberAtPath, pathAt } from '../../code/class-members';
import { tablesByClass } from '../../code/join-columns';
import { stableId } from '../../reading/stable-id';
import { classesById, columnsOfPath } from '../typescript/class-columns';
import { readExclusion } from '../typescript/exclusion';
import { Options } from '../typescript/options';
import { propertyPaths } from '../typescript/property-paths';
import { chainOf, useOf, type SourceClass, type Use } from '../typescript/source-classes';
import { is } from '../typescript/values';
import { COLUMNS } from './columns';
import { embeddedClass, MAX_EMBEDDING } from './embedded';
import { discriminatorPath } from './hierarchies';
import { hashedName } from './naming';
import { targetOf, type Mapped } from './project';
import { deferrableOf, keyOptions } from './relations';

// Keys, checks and indexes go on the entity whichever class declares them, since their names depend on its table.

/** A decorator, with the embedded properties that lead to it and the property that it stands on. */
interface Rule {
  use: Use;
  prefix: string;
  property?: string;
}

const MAX_RULES = 10_000;

function rulesIn(
  mapped: Mapped,
  classes: readonly SourceClass[],
  prefix: string,
  within: readonly SourceClass[],
  found: Rule[],
): Rule[] {
  for (const { uses, properties } of within.length <= MAX_EMBEDDING ? classes : []) {
    found.push(...uses.map((use) => ({ use, prefix })));
    for (const property of found.length < MAX_RULES ? properties : []) {
      const column = useOf(property, ...COLUMNS, 'Embedded');
      const inner = column && embeddedClass(mapped.project, column);
      if (typeof inner === 'object' && !within.includes(inner))
        rulesIn(mapped, chainOf(inner), `${prefix}${property.name}.`, [...within, inner], found);
      found.push(...property.uses.map((use) => ({ use, prefix, property: property.name })));
    }
  }
  return found;
}

/** The columns of a property, or the column of that name. */
function columnsAt(mapped: Mapped, compilation: Compilation, name: string): Column[] {
  const { project, entity } = mapped;
  const path = discriminatorPath(mapped, name) ?? pathAt(project.diagram, entity, name);
  return columnsOfPath(compilation, entity.id, path, name);
}

const namesOf = (columns: readonly { name: string }[]): string[] => columns.map(({ name }) => name);
const pathsOf = (columns: readonly Column[]): string[] => columns.map(({ path }) => path);

export function readRules(mapped: Mapped, compilation: Compilation): void {
  const { project, entity, stored = mapped } = mapped;
  const table = tablesByClass(compilation).get(entity.id);
  if (!table) return;
  const root = stored.entity;
  const shared = new Set(
    [...project.entities.values()]
      .filter((each) => each.stored === stored && !chainOf(each.source).includes(mapped.source))
      .flatMap((each) => namesOf(entityColumns(compilation, each.entity.id))),
  );
  // On a subclass, a rule over columns that others have too would be narrowed to its own rows, which TypeORM does not do.
  const holderOf = (columns: readonly Column[]): Entity =>
    columns.every(({ name }) => shared.has(name)) ? root : entity;
  const rules = rulesIn(mapped, mapped.declarers, '', [], []);

  for (const [at, { use, prefix, property }] of rules.entries()) {
    const { args, subject } = use;
    // The other column decorators take the option too, and ignore it.
    const kind = use.name === 'Column' && Options.of(project, use).flag('unique') ? 'Unique' : use.name;
    if (!['Unique', 'Index', 'Check', 'Exclusion', 'ForeignKey'].includes(kind)) continue;
    const id = stableId(entity.id, '$rule', at);
    const options = Options.of(project, use);
    project.findings.source(id, subject);
    if (kind === 'Check' || kind === 'Exclusion') {
      const [first, second] = args;
      const [stated, sql] =
        typeof second === 'string'
          ? [first, second]
          : [undefined, second === undefined || is(second, 'object') ? first : second];
      const name =
        typeof stated === 'string'
          ? stated
          : typeof sql === 'string'
            ? hashedName(kind === 'Check' ? 'CHK' : 'XCL', table.name, [], sql)
            : '';
      const exclusion =
        kind === 'Exclusion' && typeof sql === 'string'
          ? readExclusion(sql, (column) => table.columns.find((each) => each.name === column)?.path)
          : undefined;
      if (exclusion)
        root.constraints.push({
          kind: 'exclusion',
          id,
          name,
          ...exclusion,
          deferrable: deferrableOf(options),
        });
      else if (kind === 'Check' && typeof sql === 'string')
        root.constraints.push({ kind: 'check', id, name, sql });
      else project.findings.lost(subject, 'Its SQL cannot be told from these files.');
      continue;
    }

    const own = kind === 'ForeignKey' ? args.slice(1) : args;
    const listed =
      property === undefined
        ? propertyPaths(own.find((each) => Array.isArray(each) || is(each, 'function')))
        : [property];
    const groups = listed.map((name) => columnsAt(mapped, compilation, prefix + name));
    const columns = groups.flat();
    if (
      kind === 'Index' &&
      options.flag('synchronize') === false &&
      columns[0]?.path !== DISCRIMINATOR_PATH
    ) {
      if (!project.hasSql)
        project.findings.lost(
          subject,
          'TypeORM is told to leave this index alone, so the class does not describe it.',
        );
      continue;
    }
    if (columns.length === 0 || groups.some(({ length }) => length === 0)) {
      project.findings.lost(
        subject,
        `${entity.name} has no column for ${listed[groups.findIndex(({ length }) => length === 0)] ?? 'it'}.`,
      );
      continue;
    }
    const stated =
      kind === use.name && kind !== 'ForeignKey' && typeof args[0] === 'string' ? args[0] : undefined;
    const holder = holderOf(columns);
    if (kind === 'Index') {
      const where = options.text('where');
      const method = options.flag('spatial') ? 'gist' : options.text('type');
      const name = stated ?? hashedName('IDX', table.name, namesOf(columns), where);
      if (!isFirst(mapped, name)) continue;
      holder.indexes.push({
        id,
        name,
        parts: pathsOf(columns).map((column) => ({ column })),
        unique: options.flag('unique') || undefined,
        where,
        method: method === 'btree' ? undefined : method,
      });
    } else if (kind === 'Unique') {
      // PostgreSQL makes one constraint of several over the same columns.
      if (uniqueOver(mapped, table, columns, true) || !isFirst(mapped, `unique ${namesOf(columns).join()}`))
        continue;
      holder.constraints.push({
        kind: 'unique',
        id,
        name: stated ?? keyName(mapped, 'UQ', table, namesOf(columns)),
        columns: pathsOf(columns),
        deferrable: deferrableOf(options),
      });
    } else {
      const target = targetOf(project, args[0]);
      if (typeof target === 'string')
        project.findings.lost(subject, `${target} is not an entity in these files.`);
      else {
        const references = propertyPaths(own[property === undefined ? 1 : 0]).flatMap((name) =>
          pathsOf(columnsAt(target, compilation, name)),
        );
        const name = options.text('name') ?? hashedName('FK', table.name, namesOf(columns));
        holder.constraints.push({
          kind: 'foreignKey',
          id,
          name,
          columns: pathsOf(columns),
          target: target.entity.id,
          references: references.length > 0 ? references : undefined,
          ...keyOptions(options),
        });
      }
    }
  }
  nameKeys(mapped, compilation, table, rules);
}

function isFirst({ stored, ruleNames }: Mapped, name: string): boolean {
  const names = stored?.ruleNames ?? ruleNames;
  return names.size < names.add(name).size;
}

/** Where our own export leaves a key unnamed, its DDL gave it PostgreSQL's default name. */
function keyName(
  { project }: Mapped,
  prefix: 'PK' | 'UQ' | 'REL',
  table: Table,
  columns: readonly string[],
): string | undefined {
  return project.isOwnExport ? undefined : hashedName(prefix, table.name, columns);
}

function uniqueOver(
  { entity, stored }: Mapped,
  table: Table,
  columns: readonly Column[],
  inOrder: boolean,
): boolean {
  const keys = [entity, stored?.entity]
    .flatMap((each) => each?.constraints ?? [])
    .flatMap((each) => (each.kind === 'unique' && !each.deferrable ? [each.columns] : []));
  const same = (a: readonly string[], b: readonly string[]): boolean =>
    inOrder ? a.join() === b.join() : sameNames(a, b);
  return (
    same(table.primaryKey?.columns ?? [], namesOf(columns)) || keys.some((key) => same(key, pathsOf(columns)))
  );
}

/** Names what TypeORM makes without a decorator of its own. */
function nameKeys(mapped: Mapped, compilation: Compilation, table: Table, rules: readonly Rule[]): void {
  const { project, entity } = mapped;
  const key = table.primaryKey?.columns ?? [];
  if (mapped.stored === mapped && entity.kind === 'entity') {
    const stated = rules.flatMap(({ use }) =>
      COLUMNS.includes(use.name) ? (Options.of(project, use).text('primaryKeyConstraintName') ?? []) : [],
    );
    if (key.length > 0)
      entity.primaryKey = {
        name: stated[0] ?? keyName(mapped, 'PK', table, key),
      };
    else {
      entity.keyless = true;
      project.findings.inexact(
        mapped.source.subject,
        'It has no primary column, so its table has no primary key.',
      );
    }
    const { discriminatorProperty: property } = mapped;
    const [column] = property === undefined ? [] : columnsAt(mapped, compilation, property);
    if (
      column &&
      !entity.indexes.some(({ parts }) => parts.length === 1 && parts[0]?.column === column.path)
    ) {
      entity.indexes.push({
        id: stableId(entity.id, DISCRIMINATOR_PATH),
        name: hashedName('IDX', table.name, [column.name]),
        parts: [{ column: column.path }],
      });
    }
  }
  const properties = classesById(compilation).get(entity.id)?.properties ?? [];
  for (const { origin, columns } of flatProperties(properties).filter((each) => each.kind === 'reference')) {
    const relation = entity.members.find(({ id }) => id === origin) ?? memberAtPath(project.diagram, origin);
    if (relation?.kind !== 'relation' || relation.joinTable) continue;
    const names = namesOf(columns);
    const name = relation.foreignKey?.name ?? hashedName('FK', table.name, names);
    if (!isFirst(mapped, `foreign key ${name}`)) relation.noConstraint = true;
    relation.foreignKey = relation.noConstraint ? undefined : { ...relation.foreignKey, name };
    if (relation.cardinality !== 'oneToOne' || uniqueOver(mapped, table, columns, false)) continue;
    if (relation.noConstraint ?? names.every((name) => key.includes(name)))
      relation.cardinality = 'manyToOne';
    else relation.uniqueName ??= keyName(mapped, 'REL', table, names);
  }
}
