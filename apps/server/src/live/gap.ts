import * as Y from 'yjs';

export type DecodedUpdate = ReturnType<typeof Y.decodeUpdateV2>;

/**
 * Whether an update rests on one that the document lacks. Yjs would apply its deletions and hold back the rest, so a
 * saved value would be gone, and the one that replaces it might never come.
 */
export function hasGap({ store }: Y.Doc, { structs, ds }: DecodedUpdate): boolean {
  const reached = new Map<number, number>();
  const endOf = (client: number): number => reached.get(client) ?? Y.getState(store, client);
  for (const struct of structs) {
    if (struct instanceof Y.Skip) continue;
    const { client, clock } = struct.id;
    if (clock > endOf(client)) return true;
    reached.set(client, Math.max(endOf(client), clock + struct.length));
  }
  const isMissing = (id: unknown): boolean => id instanceof Y.ID && id.clock >= endOf(id.client);
  return (
    structs.some(
      (each) => each instanceof Y.Item && [each.origin, each.rightOrigin, each.parent].some(isMissing),
    ) ||
    [...ds.clients].some(([client, ranges]) => ranges.some(({ clock, len }) => clock + len > endOf(client)))
  );
}
