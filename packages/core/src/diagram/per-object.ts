/**
 * `compute`, run once for each object, which must never change. An edit shares all that it left alone, so what every
 * keystroke asks of every entity is worked out again only for the edited one.
 *
 * @example const names = perObject((entity: Entity) => entity.members.map(({ name }) => name));
 */
export function perObject<Key extends object, Result extends object>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (!result) known.set(key, (result = compute(key)));
    return result;
  };
}
