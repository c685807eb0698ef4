/** A deep copy without `undefined` values, and without the objects that this leaves empty under optional keys. */
export function compact<Data>(data: Data): Data {
  const OPTIONAL = /^(?:foreignKey|ownerKey|targetKey|primaryKey|parentKey|validation|options)$/;
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, item]) => [key, copy(item)] as const);
    return Object.fromEntries(
      entries.filter(
        ([key, item]) => item !== undefined && !(OPTIONAL.test(key) && JSON.stringify(item) === '{}'),
      ),
    );
  };
  return copy(data) as Data;
}

/** A list, or nothing in place of an empty one. */
export function some<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
