import type pg from 'pg';
import type { CatalogColumn, CatalogTable } from './catalog';
import type { Declared } from './compile';
import { asDeclared, sample } from './samples';
import type { EntityClass, MappedEntity, MappedProperty, Row, Session } from './session';
import type { Subject } from './subject';

export interface Setting {
  subject: Subject;
  session: Session;
  client: pg.Client;
  declared: Declared;
  tables: CatalogTable[];
  /** The exported classes that are declared abstract. */
  abstract: Set<string>;
}

export interface Listed {
  path: string[];
  tags: string[];
  mapped: MappedProperty | undefined;
}

/** Every declared property of a class, and those inside its embedded values. */
export function listProperties({ session, declared }: Setting, type: EntityClass): Listed[] {
  const walk = (holder: EntityClass, within: string[]): Listed[] =>
    Object.entries(declared[holder.name]).flatMap(([name, tags]) => {
      const path = [...within, name];
      const mapped = session.property(type, path);
      return [{ path, tags, mapped }, ...(mapped?.kind === 'embedded' ? walk(mapped.type, path) : [])];
    });
  return walk(type, []);
}

export const valueAt = (row: Row, path: string[]) => path.reduce((inner, step) => inner?.[step], row);

export function lineage({ session }: Setting, type: EntityClass | undefined): MappedEntity[] {
  const found: MappedEntity[] = [];
  for (let entity; (entity = session.entities.find((each) => each.type === type)); type = entity.parent)
    found.push(entity);
  return found;
}

export const isConcrete = ({ abstract }: Setting, { isAbstract, isView, type }: MappedEntity) =>
  !isAbstract && !isView && !abstract.has(type.name);

/** What was put into a row, to compare with what loads. */
export interface Saved {
  row: Row;
  values: Map<string, unknown>;
  links: Map<string, Row>;
}

let counter = 0;

/** Saves an object with every property set, and before it the objects that it refers to, at most one of each class. */
export async function saveGraph(setting: Setting, root: EntityClass): Promise<Saved> {
  const { session, client, tables, subject } = setting;
  const made = new Map<EntityClass, Saved>();
  const later: [Saved, string, MappedProperty & { target: EntityClass }][] = [];

  /** The most derived class that can stand for this one, which makes a relation to it polymorphic. */
  const standIn = (type: EntityClass): EntityClass =>
    session.entities
      .filter(
        (each) =>
          isConcrete(setting, each) && lineage(setting, each.type).some((above) => above.type === type),
      )
      .map((each) => each.type)
      .sort(
        (a, b) =>
          Number(made.has(b)) - Number(made.has(a)) ||
          lineage(setting, b).length - lineage(setting, a).length,
      )[0];

  async function save(type: EntityClass, trail: EntityClass[]): Promise<Saved> {
    if (made.has(type)) return made.get(type)!;
    if (trail.includes(type))
      throw new Error(`${trail.map(({ name }) => name).join(' and ')} need each other`);
    const n = (++counter % 900) + 1;
    const saved: Saved = { row: new type(), values: new Map(), links: new Map() };
    const own = tables.filter(({ schema, name }) =>
      lineage(setting, type).some((each) => each.schema === schema && each.table === name),
    );
    const columnOf = (name: string): CatalogColumn =>
      own.flatMap(({ columns }) => columns).findLast((each) => each.name === name)!;
    const properties = listProperties(setting, type);
    const linked = new Set<string>();
    for (const {
      path: [name],
      mapped,
      tags,
    } of properties) {
      if (mapped?.kind !== 'reference' && mapped?.kind !== 'manyToMany') continue;
      if (mapped.kind === 'reference' && !tags.includes('null')) {
        const { row } = await save(standIn(mapped.target), [...trail, type]);
        session.link(saved.row, name, row);
        saved.links.set(name, row);
      } else if (mapped.kind === 'reference' || type === root) later.push([saved, name, mapped]);
      if (mapped.kind === 'reference')
        for (const each of mapped.columns)
          if (saved.links.has(name) || !columnOf(each).required) linked.add(each);
    }
    const keyed = new Map<string, unknown>();
    for (const { kind, columns, target, references } of own.flatMap(({ rules }) => rules)) {
      const table = tables.find(({ label }) => label === target);
      if (
        kind !== 'f' ||
        !table ||
        columns.every((each) => linked.has(each) && !(session.needsKeyFields && columnOf(each).required))
      )
        continue;
      if (own.includes(table) && own.length > 1) continue;
      const holder = session.entities.find(
        ({ schema, table: name, parent }) =>
          schema === table.schema &&
          name === table.name &&
          !(parent && lineage(setting, parent)[0].table === name),
      )!;
      const waits = [...trail, type].includes(standIn(holder.type));
      if (!waits) await save(standIn(holder.type), [...trail, type]);
      const list = references.map((each) => `${client.escapeIdentifier(each)}::text`);
      const { rows } = await client.query({
        text: `SELECT ${list} FROM ${target} ORDER BY ctid DESC LIMIT 1`,
        rowMode: 'array',
      });
      const optional = waits ? columns.filter((each) => !columnOf(each).required) : [];
      for (const each of optional) keyed.set(each, keyed.get(each) ?? null);
      if (optional.length === 0) columns.forEach((each, at) => keyed.set(each, rows[0][at]));
    }
    for (const { path, mapped, tags } of properties) {
      const holder = valueAt(saved.row, path.slice(0, -1));
      if (mapped?.kind === 'embedded') holder[path.at(-1)!] = new mapped.type();
      if (mapped?.kind !== 'column' || !mapped.writable) continue;
      const stated = Object.hasOwn(subject.values ?? {}, mapped.column) && subject.values![mapped.column];
      if (linked.has(mapped.column) && !stated && !(session.needsKeyFields && keyed.has(mapped.column)))
        continue;
      const column = columnOf(mapped.column);
      const given = keyed.has(column.name) ? () => keyed.get(column.name) : stated;
      if (!given && column.filled) continue;
      const value = given ? asDeclared(given(n), tags) : sample(column, tags, n);
      holder[path.at(-1)!] = value;
      saved.values.set(path.join('.'), value);
    }
    await session.save(saved.row);
    made.set(type, saved);
    return saved;
  }

  const result = await save(root, []);
  for (const [saved, name, mapped] of later) {
    const { kind, target } = mapped;
    const { row } = await save(standIn(target), []);
    session.link(saved.row, name, kind === 'manyToMany' ? [row] : row);
    saved.links.set(name, row);
    // A field on one of its columns now holds what the relation wrote.
    for (const { path, mapped: field } of listProperties(setting, saved.row.constructor as EntityClass))
      if (field?.kind === 'column' && mapped.kind === 'reference' && mapped.columns.includes(field.column))
        if (saved.values.get(path.join('.')) === null) saved.values.delete(path.join('.'));
    await session.save(saved.row);
  }
  return result;
}
