import { map, type Diagram, type Difference, type Rename } from '@entiform/core';
import { InputError } from '@entiform/project';
import type { Sandbox } from '@entiform/sandbox';
import { say } from '../output/messages';
import { built, readBack, withSandboxes } from './scratch';

// Only PostgreSQL knows which spellings it takes for the same. So each side is built in a sandbox and read back.

/** Two versions of a schema, ready to be compared. */
export interface Sides {
  before: Diagram;
  after: Diagram;
  renames: Rename[];
}

/** The sides in PostgreSQL's own spelling, or as they are if one cannot be built whole. */
export async function respelled(sides: Sides, changes: Difference['changes']): Promise<Sides> {
  const respell = async (sandbox: Sandbox, diagram: Diagram, side: string): Promise<Diagram> => {
    const [standIn] = built(await sandbox.rebuild(diagram), side).standIns ?? [];
    if (standIn)
      throw new InputError(`The ${side} side does not build whole in a sandbox. ${standIn.message}`);
    return readBack(sandbox);
  };
  // What is read back has ids from its names, so the renames that ids told are passed on.
  const renames = changes.flatMap(({ object, oldName, name }) =>
    oldName !== undefined && /^(?:table|column|enum|sequence)$/.test(object)
      ? { from: oldName, to: name }
      : [],
  );
  try {
    return await withSandboxes(async (old, now) => {
      const before = await respell(old, sides.before, 'old');
      return { before, after: withValueIds(await respell(now, sides.after, 'new'), before, sides), renames };
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    say(`${error.message} So SQL is compared as it is written, and another spelling counts as a change.`);
    return sides;
  }
}

/** Gives a renamed enum value the id that it has on the old side. */
function withValueIds(after: Diagram, before: Diagram, written: Sides): Diagram {
  const values = (diagram: Diagram): { id: string; key: string }[] =>
    map(diagram).schema.enums.flatMap(({ schema, name, values: own }) =>
      own.map(({ origin, label }) => ({ id: origin, key: JSON.stringify([schema, name, label]) })),
    );
  const byId = (diagram: Diagram): Map<string, string> =>
    new Map(values(diagram).map(({ id, key }) => [id, key]));
  const byKey = (diagram: Diagram): Map<string, string> =>
    new Map(values(diagram).map(({ id, key }) => [key, id]));
  const way = [byId(after), byKey(written.after), byId(written.before), byKey(before)];
  const oldId = (id: string): string | undefined =>
    way.reduce<string | undefined>((found, step) => (found === undefined ? undefined : step.get(found)), id);
  return {
    ...after,
    enums: after.enums.map((each) => ({
      ...each,
      values: each.values.map((value) => ({ ...value, id: oldId(value.id) ?? value.id })),
    })),
  };
}
