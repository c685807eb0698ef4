import { DEFAULT_SCHEMA } from '@entiform/core';
import type { ObjectType } from 'libpg-query';
import { nameText, type Name } from '../syntax/ast';
import { Journal } from './journal';
import { needs } from './needs';
import type { CatalogObject, Enum, Namespace, RawObject, Relation, Sequence, Table, View } from './objects';
import { duplicate, missing } from './refusal';

export type SearchPath = readonly string[];
export type TopLevel = Table | View | Sequence | Enum | RawObject;

export const DEFAULT_PATH: SearchPath = [DEFAULT_SCHEMA];
export const PUBLIC_COMMENT = 'standard public schema';
export const TEMPORARY = 'pg_temp';

/** A model of one database, which statements are replayed against. */
export class Catalog {
  readonly journal = new Journal();
  readonly namespaces = new Map<string, Namespace>();
  /** Holds what is in no schema: extensions, publications, casts. */
  readonly global = newNamespace('');
  /** In the order of creation, the dropped ones too. */
  readonly objects: TopLevel[] = [];
  /** Schemas whose operators, collations or extensions a statement may have used without naming the schema. */
  readonly searchedSchemas = new Set<Namespace>();
  readonly extensionSchemas = new Set<Namespace>();
  searchPath = DEFAULT_PATH;
  /** What the search path goes back to after a `SET LOCAL`. */
  sessionPath = DEFAULT_PATH;
  /** The other settings that bear on what a statement makes. */
  defaults: { tablespace?: string; accessMethod?: string; backslashEscapes?: boolean } = {};

  constructor() {
    this.addNamespace(DEFAULT_SCHEMA, true).comment = PUBLIC_COMMENT;
  }

  addNamespace(name: string, implied: boolean): Namespace {
    const namespace = { ...newNamespace(name), implied };
    this.journal.put(this.namespaces, name, namespace);
    this.journal.set(namespace, { exists: true });
    return namespace;
  }

  setDefaults(defaults: Catalog['defaults']): void {
    this.journal.set<Catalog>(this, { defaults: { ...this.defaults, ...defaults } });
  }

  /** Where a new object goes. A schema that the script takes for granted is assumed. */
  home(schema: string | undefined): Namespace {
    const path = this.searchPath.filter((name) => name !== '' && name !== '$user' && !name.startsWith('pg_'));
    const name = schema ?? path.find((entry) => this.namespaces.has(entry)) ?? path[0] ?? DEFAULT_SCHEMA;
    return this.namespaces.get(name) ?? this.addNamespace(name, true);
  }

  /** Marks an object as existing, and notes what it needs. Call it again when that changes. */
  track<Object extends CatalogObject>(object: Object): Object {
    if (!object.exists) this.journal.set<CatalogObject>(object, { exists: true });
    for (const { target } of needs(object)) if (target) (target.users ??= new Set()).add(object);
    return object;
  }

  create<Object extends TopLevel>(object: Object): Object {
    this.list(object);
    this.journal.insert<TopLevel>(this.objects, object);
    return this.track(object);
  }

  /** Enters an object under its name, which must be free. */
  list(object: Relation | Enum): void {
    this.file(object, true);
  }

  unlist(object: Relation | Enum): void {
    this.file(object, false);
  }

  countConstraint({ constraintNames }: Namespace, name: string, change: 1 | -1): void {
    this.journal.put(constraintNames, name, (constraintNames.get(name) ?? 0) + change || undefined);
  }

  findRelation(name: Name, path = this.searchPath): Relation | undefined {
    return this.search(name, path, ({ relations }) => relations.get(name.name));
  }

  relation(name: Name): Relation {
    return this.findRelation(name) ?? missing(`the relation ${nameText(name)}`);
  }

  /** A table or a view is a type too. */
  findType(name: Name, path = this.searchPath): Enum | Relation | undefined {
    return this.search(name, path, ({ types, relations }) => {
      const relation = relations.get(name.name);
      return (
        types.get(name.name) ??
        (relation?.kind === 'index' || relation?.kind === 'sequence' ? undefined : relation)
      );
    });
  }

  /** Every match along the path: functions of one name may be in several schemas. */
  findRaw(type: ObjectType, name: Name, path = this.searchPath): RawObject[] {
    const key = rawKey(type, name.name);
    const schemas = name.schema === undefined ? path : [name.schema];
    return [this.global, ...schemas.map((schema) => this.namespaces.get(schema))].flatMap(
      (namespace) => namespace?.others.get(key) ?? [],
    );
  }

  private search<Found>(
    { schema }: Name,
    path: SearchPath,
    look: (namespace: Namespace) => Found | undefined,
  ): Found | undefined {
    for (const name of schema === undefined ? [TEMPORARY, ...path] : [schema]) {
      const namespace = this.namespaces.get(name);
      const found = namespace && look(namespace);
      if (found) return found;
    }
    return undefined;
  }

  private file(object: Relation | Enum, present: boolean): void {
    const { journal } = this;
    const namespace = namespaceOf(object) ?? this.global;
    const enter = <Entry>(map: Map<string, Entry>, entry: Entry): void => {
      if (present && map.has(object.name)) duplicate(object.name);
      journal.put(map, object.name, present ? entry : undefined);
    };
    if (object.kind === 'enum') enter(namespace.types, object);
    else if (object.kind !== 'raw' || object.type === 'OBJECT_TABLE') enter(namespace.relations, object);
    else if (object.type === 'OBJECT_TYPE') enter(namespace.types, object);
    else if (object.type && !object.owner) {
      const key = rawKey(object.type, object.name);
      const others = (namespace.others.get(key) ?? []).filter((other) => other !== object);
      journal.put(namespace.others, key, present ? [...others, object] : others);
    }
    if (object.kind === 'index' && object.role !== 'index')
      this.countConstraint(namespace, object.name, present ? 1 : -1);
  }
}

export function namespaceOf(object: CatalogObject): Namespace | undefined {
  return 'namespace' in object ? object.namespace : 'table' in object ? object.table.namespace : undefined;
}

function rawKey(type: ObjectType, name: string): string {
  return `${type} ${name}`;
}

function newNamespace(name: string): Namespace {
  return {
    kind: 'namespace',
    name,
    relations: new Map(),
    types: new Map(),
    others: new Map(),
    constraintNames: new Map(),
  };
}
