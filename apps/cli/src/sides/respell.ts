import type { StandIn } from '@entiform/api';
import { map, type Diagram, type Difference, type Rename } from '@entiform/core';
import { InputError } from '@entiform/project';
import type { Sandbox } from '@entiform/sandbox';
import { say } from '../output/messages';
import { withBorrowedSpelling, withoutExtensionComments } from './borrow-spelling';
import { built, readBack, withSandboxes } from './scratch';

// Only PostgreSQL knows which spellings it takes for the same. So each side is built in a sandbox and read back.

/** Two versions of a schema, ready to be compared. */
export interface Sides {
  before: Diagram;
  after: Diagram;
  renames: Rename[];
}

/** The sides in PostgreSQL's own spelling, or as near to that as sandboxes can build them. */
export async function respelled(sides: Sides, changes: Difference['changes']): Promise<Sides> {
  const standIns: StandIn[] = [];
  const respell = async (sandbox: Sandbox, diagram: Diagram, side: string): Promise<Diagram> => {
    standIns.push(...(built(await sandbox.rebuild(diagram), side).standIns ?? []));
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
      const after = await respell(now, sides.after, 'new');
      if (standIns.length === 0) return { before, after: withValueIds(after, before, sides), renames };
      const omission = standIns.find(({ kind }) => kind === 'omission');
      if (omission) say(`What a sandbox cannot build is compared as it is written. ${omission.message}`);
      const kept = withoutExtensionComments(sides.before);
      const borrowing = withBorrowedSpelling(kept, withoutExtensionComments(sides.after), [before, after]);
      return { ...sides, before: kept, after: borrowing };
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
