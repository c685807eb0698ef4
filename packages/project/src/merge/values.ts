import { isDeepStrictEqual } from 'node:util';

export type Side = 'ours' | 'theirs';
export type Plain = Record<string, unknown>;

export function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** As a file would hold it, with no key that is set to `undefined`, so that equal data compares as equal. */
export function asStored<Value extends object>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

/**
 * Merges two versions of an element's properties. Where both changed one, `winner` has it, and its name is in `clashes`.
 * A list, or a value with a `kind` such as a type, means something only as one side wrote it, and is taken whole.
 */
export function mergeProperties(
  [base, ours, theirs]: readonly [Plain, Plain, Plain],
  winner: Side,
): { merged: Plain; clashes: string[] } {
  const entries: [string, unknown][] = [];
  const clashes: string[] = [];
  if (ours.kind !== theirs.kind) {
    if (isDeepStrictEqual(base, ours)) return { merged: theirs, clashes };
    if (isDeepStrictEqual(base, theirs)) return { merged: ours, clashes };
    return { merged: winner === 'ours' ? ours : theirs, clashes: ['kind'] };
  }
  for (const key of Object.keys({ ...ours, ...theirs })) {
    const [was, our, their] = [base[key], ours[key], theirs[key]];
    let value = our;
    if (isDeepStrictEqual(was, our)) value = their;
    else if (!isDeepStrictEqual(was, their) && !isDeepStrictEqual(our, their)) {
      const inner =
        isPlain(our) && isPlain(their) && !('kind' in our)
          ? mergeProperties([isPlain(was) ? was : {}, our, their], winner)
          : undefined;
      if (inner?.clashes.length !== 0) clashes.push(key);
      value = inner?.merged ?? (winner === 'ours' ? our : their);
    }
    if (value !== undefined) entries.push([key, value]);
  }
  return { merged: Object.fromEntries(entries), clashes };
}

/** The `kept` items in the order of the side that reordered them, with the other side's new ones after their neighbours. */
export function mergeOrder(
  [base, ours, theirs]: readonly [string[], string[], string[]],
  kept: (item: string) => boolean,
): string[] {
  const old = new Set(base);
  const reordered = (side: string[]): boolean => {
    const own = new Set(side);
    return String(side.filter((item) => old.has(item))) !== String(base.filter((item) => own.has(item)));
  };
  const [first, second] = reordered(theirs) && !reordered(ours) ? [theirs, ours] : [ours, theirs];
  const order = first.filter(kept);
  const inSecond = new Set(second);
  let at = 0;
  for (const item of second.filter(kept)) {
    const found = order.indexOf(item, order[at] === item ? at : 0);
    if (found >= 0) at = found + 1;
    else {
      while (at < order.length && !inSecond.has(order[at] ?? '')) at++;
      order.splice(at++, 0, item);
    }
  }
  return order;
}
