/** Gives the same result for an element while its inputs are the same, so that an edit redraws only what it touched. */
export function reuser<Result>(): (element: object, inputs: unknown[], build: () => Result) => Result {
  const built = new WeakMap<object, { inputs: unknown[]; result: Result }>();
  return (element, inputs, build) => {
    const known = built.get(element);
    if (known && sameItems(known.inputs, inputs)) return known.result;
    const result = build();
    built.set(element, { inputs, result });
    return result;
  };
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}
