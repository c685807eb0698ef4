import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { admits } from './compile';
import { isConcrete, lineage, listProperties, saveGraph, valueAt, type Saved, type Setting } from './rows';
import type { EntityClass, Row } from './session';

/** Saves a row of every entity and loads it again, through its own class and each superclass that the ORM knows. */
export async function proveRows(setting: Setting): Promise<void> {
  const { session, subject } = setting;
  const unknown = session.entities.flatMap(({ type }) =>
    listProperties(setting, type).flatMap(({ path, mapped }) => (mapped ? [] : [path.join('.')])),
  );
  assert.deepEqual(
    [...new Set(unknown)],
    subject.transient ?? [],
    `Properties that the ORM does not know: ${unknown}`,
  );

  for (const { type } of session.entities.filter((each) => isConcrete(setting, each))) {
    if (subject.savedByUse?.includes(type.name)) continue;
    try {
      await checkLoaded(setting, type, await saveGraph(setting, type));
    } catch (error) {
      throw new Error(`${type.name}: ${(error as Error).message}`, { cause: error });
    }
  }
  for (const { type } of session.entities.filter(
    (each) => each.isView || subject.savedByUse?.includes(each.type.name),
  )) {
    const [row] = await session.all(type);
    assert.ok(row, `${type.name} loads no row`);
    checkTypes(setting, type, row);
  }
}

async function checkLoaded(
  setting: Setting,
  type: EntityClass,
  { row, values, links }: Saved,
): Promise<void> {
  const { session } = setting;
  const properties = listProperties(setting, type);
  const lazy = properties.flatMap(({ path, mapped }) =>
    mapped?.kind === 'column' && mapped.lazy ? [path.join('.')] : [],
  );
  for (const above of lineage(setting, type)) {
    const isOwn = above.type === type;
    const loaded = await session.load(above.type, row, isOwn ? [...links.keys(), ...lazy] : []);
    assert.equal(
      loaded.constructor.name,
      type.name,
      `loads through ${above.type.name} as a ${loaded.constructor.name}`,
    );
    checkTypes(setting, type, loaded);
    for (const [path, value] of values) {
      if (!isOwn && lazy.includes(path)) continue;
      const found = valueAt(loaded, path.split('.'));
      assert.deepEqual(
        plain(found),
        plain(value),
        `${path} was saved as ${inspect(value)} and loads as ${inspect(found)}`,
      );
    }
    if (!isOwn) continue;
    for (const [name, target] of links) {
      const identity = (each: Row) => `${each.constructor.name} ${session.keyOf(each)}`;
      const found = (await session.related(loaded, name)).map(identity);
      assert.deepEqual(found, [identity(target)], `${name} loads [${found}] in place of ${identity(target)}`);
      const mapped = session.property(type, [name]);
      if (!mapped || !('inverse' in mapped) || !mapped.inverse) continue;
      const other = await session.load(target.constructor as EntityClass, target, [mapped.inverse]);
      const back = (await session.related(other, mapped.inverse)).map(identity);
      assert.ok(
        back.includes(identity(row)),
        `the inverse of ${name} loads [${back}] in place of ${identity(row)}`,
      );
    }
  }
}

/** Intervals, points and circles may be saved as text and load as objects. */
function plain(value: unknown): unknown {
  if (Array.isArray(value))
    return value[0]?.x === undefined ? value.map(plain) : `{${value.map(({ x, y }) => `"(${x},${y})"`)}}`;
  const { x, y, radius } = (value ?? {}) as Row;
  if (x !== undefined) return radius === undefined ? `(${x},${y})` : `<(${x},${y}),${radius}>`;
  return (value as Row | null)?.toPostgres?.() ?? value;
}

function checkTypes(setting: Setting, type: EntityClass, loaded: Row): void {
  for (const { path, tags, mapped } of listProperties(setting, type)) {
    if (!mapped || !['column', 'formula', 'discriminator', 'embedded'].includes(mapped.kind)) continue;
    const value = valueAt(loaded, path);
    assert.ok(
      admits(tags, value),
      `${path.join('.')} is declared ${tags.join(' | ')} and loads as ${inspect(value)}`,
    );
    if (mapped.kind === 'formula') assert.notEqual(value, undefined, `${path.join('.')} is not computed`);
  }
}
