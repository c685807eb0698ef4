import {
  ddlStatements,
  tokenize,
  type Diagram,
  type Edit,
  type Id,
  type RawStatement,
  type Schema,
} from '@entiform/core';
import { loadModule } from 'libpg-query';
import { Binder } from '../readers/sql/bind/binder';
import type { Catalog } from '../readers/sql/catalog/catalog';
import { render } from '../readers/sql/catalog/fragment';
import type { CatalogObject, Fragment, RawObject } from '../readers/sql/catalog/objects';
import { namedInBody } from '../readers/sql/schema/mentions';
import { parseStatement } from '../readers/sql/script/parse';
import { Session } from '../readers/sql/session';
import { Source } from '../readers/sql/syntax/source';
import type { Renamed } from './find-renames';

// The reader of migrations knows what each word of a statement names. So the old DDL is replayed, the catalog's objects
// get their new names, and the statements are printed again.

interface Bound {
  fragments: Fragment[];
  object?: RawObject;
}

export async function rewriteSql(diagram: Diagram, schema: Schema, renames: Renamed[]): Promise<Edit[]> {
  const { catalog, bound } = await replay(schema);
  const targets = new Map(
    renames.flatMap((renamed) => {
      const object = objectOf(catalog, renamed);
      return object ? [[object, renamed] as const] : [];
    }),
  );
  const old = new Map(
    Array.from(bound, ([id, { fragments, object }]) => {
      const unreached = object ? [...namedInBody(catalog, object), ...triggerArguments(object)] : [];
      return [
        id,
        { texts: fragments.map(render), unreached: unreached.flatMap((each) => targets.get(each) ?? []) },
      ];
    }),
  );
  for (const [object, { name, schema: moved }] of targets) {
    object.name = name;
    if (moved !== undefined && 'namespace' in object && object.namespace)
      object.namespace = { ...object.namespace, name: moved };
  }
  const rewritten = (id: Id, sql: string): string =>
    spliced(sql, old.get(id)?.texts ?? [], bound.get(id)?.fragments.map(render) ?? []);

  const ofViews = diagram.entities.flatMap(({ id, view }): Edit[] => {
    const sql = view && rewritten(id, view.sql);
    return view && sql && sql !== view.sql ? [{ op: 'update', id, patch: { view: { ...view, sql } } }] : [];
  });
  const ofRaw = diagram.rawStatements.flatMap((statement): Edit[] => {
    const { id } = statement;
    const sql = rewritten(id, statement.sql);
    const mentions = mentionsAfter(statement, renames, old.get(id)?.unreached ?? [], sql !== statement.sql);
    const isSame = sql === statement.sql && JSON.stringify(mentions) === JSON.stringify(statement.mentions);
    return isSame ? [] : [{ op: 'update', id, patch: { sql, mentions } }];
  });
  return [...ofViews, ...ofRaw];
}

async function replay(schema: Schema): Promise<{ catalog: Catalog; bound: Map<Id, Bound> }> {
  await loadModule();
  const session = new Session();
  const { catalog } = session;
  const bound = new Map<Id, Bound>();
  const rawIds = new Set(schema.rawStatements.map(({ id }) => id));
  // An outside table is in no DDL, and its columns can be renamed like any others.
  const tables = schema.tables.map((table) => ({ ...table, outside: undefined }));
  for (const { origin, sql } of ddlStatements({ ...schema, tables })) {
    const source = new Source(sql, tokenize(sql));
    const parsed = parseStatement(source);
    if (parsed.error !== undefined) {
      if (parsed.crash) await loadModule();
      continue;
    }
    const count = catalog.objects.length;
    session.run(parsed.node, source, { file: '', line: 1, column: 1, subject: '', outcome: 'understood' });
    const made = catalog.objects[count];
    if (made?.kind === 'view') bound.set(origin, { fragments: [made.query] });
    else if (!rawIds.has(origin)) continue;
    else if (made?.kind === 'raw') bound.set(origin, { fragments: made.sql, object: made });
    else
      bound.set(origin, {
        fragments: [new Binder(catalog, source).walk(parsed.node).fragment(source.whole)],
      });
  }
  return { catalog, bound };
}

function objectOf(catalog: Catalog, { holder, part }: Renamed): CatalogObject | undefined {
  const object = catalog.findRelation(holder) ?? catalog.findType(holder);
  if (!object || part === undefined) return object;
  const parts = 'columns' in object ? object.columns : 'labels' in object ? object.labels : [];
  return parts.find(({ name }) => name === part);
}

/** A trigger hands column names to its function as strings, as `tsvector_update_trigger` takes them. */
function triggerArguments({ type, owner, sql }: RawObject): CatalogObject[] {
  if (type !== 'OBJECT_TRIGGER' || owner?.kind !== 'table') return [];
  const tokens = tokenize(sql.map(render).join(''));
  const call = tokens.slice(tokens.findLastIndex(({ value }) => value === 'execute'));
  const given = call.slice(call.findIndex(({ value }) => value === '('));
  return owner.columns.filter(({ name }) => given.some(({ value }) => value === name));
}

/** Puts each new text where the old one stands, so that the comments and the layout around them stay. */
function spliced(sql: string, old: string[], now: string[]): string {
  if (old.every((text, at) => text === now[at])) return sql;
  let [done, rest] = ['', sql];
  for (const [at, text] of old.map((each) => each.trim()).entries()) {
    const start = rest.indexOf(text);
    if (start < 0) return now.join('');
    done += rest.slice(0, start) + (now[at] ?? '').trim();
    rest = rest.slice(start + text.length);
  }
  return done + rest;
}

/** A mention keeps its old name only where the text still means the old one. */
function mentionsAfter(
  { mentions = [] }: RawStatement,
  renames: Renamed[],
  unreached: Renamed[],
  isRewritten: boolean,
): RawStatement['mentions'] {
  const asMention = ({ origin, holder, part }: Renamed): (typeof mentions)[number] => ({
    element: origin,
    name: part ?? holder.name,
  });
  const followed = mentions.map((mention) => {
    const renamed = renames.find(
      (each) => each.origin === mention.element && asMention(each).name === mention.name,
    );
    return renamed && isRewritten && !unreached.includes(renamed)
      ? { ...mention, name: renamed.name }
      : mention;
  });
  const all = new Map(
    [...followed, ...unreached.map(asMention)].map((each) => [`${each.element} ${each.name}`, each]),
  );
  return all.size > 0 ? [...all.values()] : undefined;
}
