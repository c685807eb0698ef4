const OPTIONAL = new Set([
  'foreignKey',
  'ownerKey',
  'targetKey',
  'primaryKey',
  'parentKey',
  'validation',
  'options',
]);

/** A deep copy without `undefined` values, and without the objects that this leaves empty under optional keys. */
export function compact<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(compact) as Data;
  // A loop, as this runs over the whole diagram before each compilation.
  const copy: Partial<Data> = {};
  for (const key in data) {
    if (data[key] === undefined) continue;
    const item = compact(data[key]);
    if (!OPTIONAL.has(key) || JSON.stringify(item) !== '{}') copy[key] = item;
  }
  return copy as Data;
}

/** A list, or nothing in place of an empty one. */
export function some<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
