import type { Contents } from '@entiform/api';
import * as Y from 'yjs';

/** What `now` has that `before` lacks. Deletions are listed apart, since they move no client's clock. */
export function contentsSince(before: Y.Snapshot, now: Y.Snapshot): Contents {
  const clocks = [...now.sv].filter(([client, clock]) => before.sv.get(client) !== clock);
  const deleted: Contents['deleted'] = [];
  for (const [client, ranges] of now.ds.clients) {
    const known = before.ds.clients.get(client) ?? [];
    let at = 0;
    const fresh = ranges.filter(({ clock, len }) => {
      while ((known[at]?.clock ?? Infinity) < clock) at++;
      return known[at]?.clock !== clock || known[at]?.len !== len;
    });
    if (fresh.length > 0) deleted.push([client, fresh.map(({ clock, len }) => [clock, len])]);
  }
  return { clocks, deleted };
}

/** Whether `doc` has every one of these additions and deletions. */
export function holds({ store }: Y.Doc, { clocks, deleted }: Contents): boolean {
  const has = (client: number, clock: number): boolean => clock <= Y.getState(store, client);
  const hasDeleted = (client: number, from: number, to: number): boolean => {
    if (!has(client, to)) return false;
    for (let clock = from; clock < to;) {
      const item = Y.getItem(store, Y.createID(client, clock));
      if (!item.deleted) return false;
      clock = item.id.clock + item.length;
    }
    return true;
  };
  return (
    clocks.every(([client, clock]) => has(client, clock)) &&
    deleted.every(([client, ranges]) =>
      ranges.every(([clock, length]) => hasDeleted(client, clock, clock + length)),
    )
  );
}
